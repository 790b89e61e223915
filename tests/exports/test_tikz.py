"""What a person reads in the TikZ source. `test_pdflatex` compiles it."""

import re
import warnings

import pytest

from paint_gl import Canvas
from paint_gl.formats.figure import Figure
from paint_gl.formats.tikz.formulas import plain_maths
from paint_gl.formats.tikz.plain_text import escaped
from paint_gl.formats.tikz.writer import tikz_picture
from paint_gl.support.errors import PaintWarning

from ..svg.drawings import made, pixels
from .drawings import filters, grouped

# Our typesetter accepts each of these.
NOT_PLAIN = (
    r"\def\a{b}\a", "^^5cinput", "a%b", "a&b", r"a\\b", r"\text{\alpha}", r"\ce{H2O}", r"x^2'", r"a\limits_b",
    r"\begin{cases}a&b&c\end{cases}", r"\begin{align}a\end{align}", r"a\over b\over c", r"\textcolor{#f00}{x}",
    r"a\hline", r"\newcommand{\b}{c}\b",
)  # fmt: skip


def source(canvas):
    with warnings.catch_warnings(action="error"):
        return tikz_picture(Figure(canvas))


def test_it_reads_as_if_written_by_hand():
    canvas = Canvas(300, 200)
    a, b = canvas.add_point(20, 30, "A"), canvas.add_point(120.123456, 80, "β.2")
    canvas.add("circle", [a, (35, 30)], interior="#ff6347")
    canvas.add("rectangle", [a, b], color="#0000ff")
    canvas.add("bezier", [a, (50, 0), (90, 10), b], name="arch")
    canvas.add("line", [b, a], arrows="end", stop_at_rim=True)
    canvas.add("text", [b], text=r"area $\pi r^2$", math=True)
    text = (
        source(canvas)
        .replace(", line join=round", "")
        .replace("[line join=round]", "")
        .replace("line join=round, ", "")
    )
    for statement in (
        r"\definecolor{Tomato}{HTML}{FF6347}",
        r"\coordinate (A) at (20,30);",
        r"\coordinate (beta2) at (120.12,80);",
        r"\filldraw[fill=Tomato] (A) circle[radius=15];",
        r"\draw[blue] (A) rectangle (beta2);",
        "% arch",
        r"\draw (A) .. controls (50,0) and (90,10) .. (beta2);",
        r"\draw[->, shorten >=11.625bp] (beta2) -- (A);",
        r"\node[anchor=base west, font1] at (beta2) {area $\pi r^2$};",
    ):
        assert f"\n  {statement}\n" in text


def test_plain_text_is_escaped():
    assert escaped(r"\input{x} 5% $6 a_b") == r"\textbackslash{}input\{x\} 5\% \$6 a\_b"
    assert escaped("^^M -- α") == r"\textasciicircum{}\textasciicircum{}M -{}- \ensuremath{\alpha}"
    assert escaped("汉") is None


def test_names_and_dollars_cannot_become_commands():
    canvas, attack = Canvas(300, 200), "x\n\\input{secret}^^M\r"
    point = canvas.add_point(20, 30, f"){attack}")
    grouped(canvas, [canvas.add("text", [point], text=r"$\input{secret}$", name=attack)], name=attack)
    assert not re.search(r"\\input|\^\^|\r", source(canvas))


@pytest.mark.parametrize("tex", NOT_PLAIN)
def test_a_formula_that_is_more_than_maths_goes_out_as_curves(tex):
    canvas = Canvas(300, 200)
    canvas.add("text", [(10, 100)], text=f"${tex}$", math=True)
    with pytest.warns(PaintWarning, match=r"formulas that are more than plain maths \(drawn as curves\)"):
        text = tikz_picture(Figure(canvas))
    assert "$" not in text and ".. " in text


@pytest.mark.parametrize(
    ("tex", "written"),
    [
        (r"\sum_{i=0}^n \binom{n}{i} t^i P_i", None),
        (r"\left( \frac{a}{b} \middle| c \right)", None),
        (r"f(x) = \begin{cases}1 & x > 0 \\ 0 & \text{if not}\end{cases}", None),
        (r"x^\frac12", r"x^{\frac{1}{2}}"),
        (r"αx≤\text{a_b}", r"\alpha x\le\text{a\_b}"),
    ],
)
def test_plain_maths_keeps_its_spelling_where_tex_takes_it(tex, written):
    assert plain_maths(tex) == (written or tex)


def test_all_that_is_lost_is_named_in_one_warning():
    canvas = made(pixels)
    filters(canvas)
    canvas.add("text", [(10, 100)], text="汉字")
    with pytest.warns(PaintWarning) as caught:
        tikz_picture(Figure(canvas))
    assert [str(warning.message) for warning in caught] == [
        "TikZ cannot hold pictures, soft brush strokes, blurs, shadows, colour filters (included as graphics); "
        "characters that pdflatex lacks (drawn as curves)"
    ]
