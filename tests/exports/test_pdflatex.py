"""pdflatex compiles our TikZ, and Poppler draws the result. `make test-tex` runs these."""

import os
import warnings
from contextlib import suppress

import numpy as np
import pytest

from assets.sources.__main__ import EXAMPLES
from paint_gl import Canvas, PaintError, load, save
from paint_gl.formats.figure import Figure, Options
from paint_gl.formats.tikz import vocabulary
from paint_gl.formats.tikz.formulas import plain_maths
from paint_gl.formats.tikz.plain_text import escaped
from paint_gl.formats.tikz.writer import tikz_document, tikz_picture
from paint_gl.support.errors import PaintWarning
from paint_gl.support.resources import resource
from paint_gl.text.formulas import typeset

from ..svg import drawings as plain
from ..svg.drawings import made, scribble
from ..svg.judge import assert_alike, on_white, visibly_different
from . import drawings
from .judges import BOUND, pdflatex, poppler, said
from .test_pdf import SHAPES
from .test_tikz import NOT_PLAIN

pytestmark = [
    pytest.mark.skipif(not os.environ.get("PAINT_GL_TEX"), reason="`make test-tex` installs TeX and runs these"),
    pytest.mark.filterwarnings("ignore:TikZ cannot hold"),
]
TOKENS = r"""x 2 ^ _ ' { } { } [ ] & \\ \frac \sqrt \hat \sum \limits \left( \right) \middle| \big| \text \over \, α ₂ ″
    \begin{matrix} \end{matrix} \begin{aligned} \end{aligned} \not \mathbb \color{red} \displaystyle \dots \pmod \bmod
    \operatorname \overbrace \boldsymbol \cfrac \xrightarrow \substack ~ @ ′"""


def compiled(canvas, folder, **options):
    save(canvas, folder / "a.tex", **options)
    return pdflatex(folder / "a.tex")


def assert_within_bound(canvas, folder, program="pdftoppm", **options):
    """LaTeX sets labels in its own fonts, so here they go out as curves."""
    ours = Figure(canvas, Options(scale=4, **options)).render().pixels
    theirs = poppler(compiled(canvas, folder, outlines=True, **options), ours.shape[1::-1], program=program)
    assert_alike(visibly_different, ours, theirs, BOUND, folder)


def compile_lines(lines, folder):
    preamble = tikz_document(Figure(Canvas())).partition("\\begin{document}")[0]
    body = "\n".join(
        ("\\begin{document}", *(f"\\setbox0\\hbox{{\\sffamily {line}}}" for line in lines), "x\\end{document}")
    )
    (folder / "lines.tex").write_text(preamble + body, encoding="utf-8")
    pdflatex(folder / "lines.tex")


@pytest.mark.parametrize("draw", [*SHAPES, plain.words, *drawings.DRAWINGS])
def test_shapes_meet_the_bound(draw, tmp_path):
    assert_within_bound(made(draw), tmp_path)


@pytest.mark.parametrize("seed", range(4))
def test_random_fills(seed, tmp_path):
    assert_within_bound(scribble(seed), tmp_path, "pdftocairo")


@pytest.mark.parametrize("seed", range(12, 17))
def test_random_groups(seed, tmp_path):
    assert_within_bound(drawings.nested(seed), tmp_path)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example(name, tmp_path):
    canvas = load(resource("assets", "examples", f"{name}.paint"))
    assert_within_bound(canvas, tmp_path)
    compiled(canvas, tmp_path)


def test_coordinates_beyond_those_of_tex(tmp_path):
    canvas = made(plain.kinds)
    canvas.translate(canvas.shapes(), 50_000, -20_000)
    assert_within_bound(canvas, tmp_path, crop=5)
    canvas.add("line", [canvas.add_point(-1e9, -1e9, "far"), (1e9, 1e9)], width=3, arrows="end")
    canvas.add("text", [(1e9, 0)], text="far")
    assert_within_bound(canvas, tmp_path)


def test_pictures_travel_inside_the_document(tmp_path):
    save(canvas := made(plain.pixels), tmp_path / "direct.pdf")
    direct = poppler(tmp_path / "direct.pdf")
    assert_alike(visibly_different, direct, poppler(compiled(canvas, tmp_path), (800, 800)), 3 * BOUND, tmp_path)


@pytest.mark.parametrize("align", ["left", "center", "right"])
@pytest.mark.parametrize("angle", [0, 30])
def test_a_label_stands_where_it_stood(align, angle, tmp_path):
    canvas = Canvas(300, 200)
    canvas.rotate(canvas.add("text", [(150, 70)], text="HELL\n\n[HE]", align=align, size=24), 150, 70, angle)
    boxes = []
    for picture in (canvas.render().pixels, poppler(compiled(canvas, tmp_path), dpi=96)):
        rows, columns = np.nonzero(on_white(picture).min(axis=2) < 128)
        boxes.append(np.array((columns.min(), rows.min(), columns.max(), rows.max())))
    assert abs(boxes[0] - boxes[1]).max() <= 4


def test_text_prints_as_it_was_typed(tmp_path):
    words = [r"\input{x} #1 & 50% a_b ~ ^^41 {", '<a|b> "q" -- $5 and $6', "Škoda naïve ß"]
    canvas = Canvas(500, 200)
    canvas.add("text", [(10, 40)], text="\n".join(words), math=True)
    assert said("pdftotext", "-raw", compiled(canvas, tmp_path), "-").splitlines()[:3] == words


def test_every_character_that_we_let_through_prints(tmp_path):
    compile_lines(filter(None, map(escaped, map(chr, range(0x2800)))), tmp_path)


def test_every_word_of_the_vocabulary_compiles(tmp_path):
    formulas = [
        *(f"a {word} b" for word in vocabulary.SYMBOLS | vocabulary.CHARACTERS.keys()),
        *(word + "{x}" * count for word, count in vocabulary.ARGUMENTS.items()),
        *(f"\\left{word} x \\big{word} \\right{word}" for word in vocabulary.DELIMITERS),
        *(f"{word}( {text}{{a}}" for word in vocabulary.SIZES for text in vocabulary.TEXTS),
        *(f"\\color{{{name}}} x" for name in vocabulary.COLORS),
        *(f"\\begin{{{name}}}{{c}} a \\\\ b \\end{{{name}}}" for name in vocabulary.ENVIRONMENTS),
    ]
    assert all(map(plain_maths, formulas))
    compile_lines((f"${plain_maths(tex)}$" for tex in formulas), tmp_path)


def test_any_formula_that_we_let_through_compiles(tmp_path):
    random, passed = np.random.default_rng(0), set()
    for _ in range(30_000):
        tex = " ".join(random.choice(TOKENS.split(), random.integers(1, 7)))
        with suppress(PaintError):
            if (maths := plain_maths(tex)) and typeset(tex):
                passed.add(f"${maths}$")
    assert len(passed) > 1000
    compile_lines(sorted(passed), tmp_path)


def test_it_compiles_in_an_article_as_a_file_and_pasted(tmp_path):
    canvas = made(plain.pixels)
    drawings.gradients(canvas)
    canvas.add("text", [(10, 100)], text=" ".join(f"${tex}$" for tex in NOT_PLAIN) + r" 汉 $\sqrt{x}$ <b>", math=True)
    with warnings.catch_warnings(action="ignore", category=PaintWarning):
        picture = tikz_picture(Figure(canvas))
        save(canvas, tmp_path / "figure.tex")
    needs = "\\documentclass{article}\\usepackage{standalone, tikz, amsmath, amssymb}\\usetikzlibrary{arrows.meta}"
    article = f"{needs}\n\\begin{{document}}\n\\input{{figure}}\n{picture}\\end{{document}}"
    (tmp_path / "a.tex").write_text(article, encoding="utf-8")
    pdflatex(tmp_path / "a.tex")
