import random
from itertools import pairwise

import numpy as np
import pytest

from paint_gl import PaintError
from paint_gl.text import catalogue, emoji, fitting, formulas
from paint_gl.text.embedding import may_embed, read_font, subset
from paint_gl.text.font import Font
from paint_gl.text.layout import lay_out, widest_word
from paint_gl.text.passage import FAULT_COLOR, Passage
from paint_gl.text.runs import Formula
from paint_gl.text.spans import Span
from tests.text.made_fonts import box_font

RED, BLUE = (255, 0, 0, 255), (0, 0, 255, 255)


def boxes(text, **fields):
    """In a font whose every letter is 10 pixels wide."""
    font = read_font("Boxes", box_font("AB \xa0-。（中"))
    return Passage(text, size=20, family="Boxes", fonts=(font,), **fields)


def lines(passage):
    return [passage.text[line.start : line.ink_end] for line in lay_out(passage).lines]


@pytest.mark.parametrize(
    ("text", "wrap", "expected"),
    [
        ("AA BB AA", 50, ["AA BB", "AA"]),
        ("AA BB AA", 49, ["AA", "BB", "AA"]),
        ("AA    BB", 20, ["AA", "BB"]),
        ("AA-BB", 40, ["AA-", "BB"]),
        ("A AAAAA", 30, ["A", "AAA", "AA"]),
        ("A\xa0A B", 40, ["A\xa0A", "B"]),
        ("AB\n\nA", 1, ["A", "B", "", "A"]),
        ("中中中。中", 30, ["中中", "中。中"]),
        ("中中（中", 30, ["中中", "（中"]),
    ],
)
def test_wrapping(text, wrap, expected):
    assert lines(boxes(text, wrap=wrap)) == expected


def test_thai_wraps_between_words_and_a_soft_hyphen_shows_at_a_break():
    thai = Passage("สวัสดีครับ")
    assert lines(thai._replace(wrap=widest_word(thai))) == ["สวัสดี", "ครับ"]
    assert [run.text for run in lay_out(boxes("AAA\xadBBB", wrap=45)).parts] == ["AAA-", "BBB"]


def test_wrapped_lines_fit_and_lose_nothing():
    chance = random.Random(1)
    words = ["a", "office", "中文。", "שלום", "$x^2$,", "12", " ", "\n", "e\u0301", "long" * 6]
    for _ in range(40):
        text = " ".join(chance.choices(words, k=12))
        passage = Passage(text, wrap=chance.uniform(50, 300), math=True)
        layout = lay_out(passage)
        assert layout.width <= passage.wrap + 1  # a cut word loses its kerning
        shown = sorted(index for part in layout.parts for index in range(part.start, part.end))
        assert [i for i in shown if not text[i].isspace()] == [i for i, c in enumerate(text) if not c.isspace()]


def test_alignment_and_spacing():
    layout = lay_out(boxes("AAA B", wrap=40, align="right", line_spacing=2))
    assert [(line.x, line.y) for line in layout.lines] == [(-30, 0), (-10, 40)]
    assert layout.box == (-40, -19, 0, 45)
    assert lay_out(boxes("A\tB", letter_spacing=0.1)).parts[0].positions[:, 0].tolist() == [0, 12, 44]


def test_a_line_is_fitted_to_places():
    passage = Passage("office AV")
    spans = fitting.spans_for_places(passage, {1: 30, 2: 50, 3: 55, 8: 200})
    (run,) = lay_out(passage._replace(spans=spans)).parts
    assert run.positions[[1, 2, 3, 8], 0] == pytest.approx([30, 50, 55, 200], abs=0.01)


def test_later_spans_win():
    spans = (Span(0, 4, bold=True, color=RED), Span(2, 9, color=BLUE), Span(3, 4, bold=False, scale=2, rise=0.5))
    runs = lay_out(Passage("abcde", size=10, spans=spans)).parts
    assert [(run.text, run.font.postscript_name, run.look.color, run.size, run.y) for run in runs] == [
        ("ab", "Roboto-Bold", RED, 10, 0),
        ("c", "Roboto-Bold", BLUE, 10, 0),
        ("d", "Roboto-Regular", BLUE, 20, -5),
        ("e", "Roboto-Regular", BLUE, 10, 0),
    ]


def test_glyphs_say_their_characters():
    (run,) = lay_out(Passage(r"fix \$", math=True)).parts
    assert run.characters() == ["fi", "x", " ", "$"]


@pytest.mark.parametrize(
    ("family", "used", "missing"),
    [
        ("serif", "Source Serif Pro", None),
        ("ROBOTO MONO", "Roboto Mono", None),
        ("No Such Times", "Source Serif Pro", "No Such Times"),
        ("'No Such', monospace", "Roboto Mono", "No Such"),
        ("No Such, Roboto", "Roboto", None),
    ],
)
def test_families(family, used, missing):
    layout = lay_out(Passage("a", family=family))
    assert layout.parts[0].font.family == used
    assert [missing in fault.message for fault in layout.faults] == ([True] if missing else [])


def test_bundled_fonts_need_no_look_at_the_machines(monkeypatch):
    monkeypatch.setattr(catalogue, "_installed", None)
    monkeypatch.setattr(catalogue, "font_files", None)
    for family in catalogue.BUNDLED:
        assert not lay_out(Passage("Café Ж", family=family, face="bold-italic")).faults


def test_installed_families_are_listed_and_found():
    if "DejaVu Sans" not in catalogue.families():
        pytest.skip("DejaVu is not installed")
    assert catalogue.find("dejavu sans").postscript_name == "DejaVuSans"
    assert catalogue.find("DejaVu Sans", bold=True).postscript_name == "DejaVuSans-Bold"


@pytest.mark.parametrize("text", ["\ufe0f", "\u200d", "\u202e", "\r"])
def test_invisible_characters_take_no_room(text):
    layout = lay_out(Passage(text))
    assert (layout.width, layout.faults) == (0, ())


def test_a_character_that_no_font_has_is_named():
    (fault,) = lay_out(Passage("a\U0010fffd")).faults
    assert fault == (1, 2, "no installed font has U+10FFFD", "a box is shown")


@pytest.mark.parametrize("flavor", [None, "woff", "woff2"])
def test_carried_fonts_come_first_and_others_fill_their_gaps(flavor):
    fonts = tuple(read_font("Roboto", box_font(letter, width, flavor)) for letter, width in (("A", 100), ("B", 200)))
    first, second, third = lay_out(Passage("ABC", size=10, fonts=fonts)).parts
    assert (first.width, second.width, third.font) == (1, 2, catalogue.bundled())


@pytest.mark.parametrize("data", [b"", b"no font", box_font(flavor="woff2")[:100]], ids=["empty", "text", "cut short"])
def test_a_damaged_font_is_refused(data):
    with pytest.raises(PaintError, match="'X' is damaged"):
        read_font("X", data)


@pytest.mark.parametrize("family", catalogue.BUNDLED)
def test_a_subset_is_small_and_has_the_same_outlines(family):
    (run,) = lay_out(Passage("figure", family=family, face="bold")).parts
    data, new_ids = subset(run.font, run.glyphs.tolist())
    assert len(data) < 6000
    for glyph in run.glyphs.tolist():
        assert Font(data).outline(new_ids[glyph]).points == pytest.approx(run.font.outline(glyph).points, abs=1e-3)
    assert may_embed(run.font) and not may_embed(Font(box_font(licence=2)))


def test_layered_emoji_keep_their_colours_and_places():
    gradient = {"Format": 4, "ColorLine": {"ColorStop": [(0, 0), (1, 1)]}, "x0": 0, "y0": 0}
    gradient |= {"x1": 9, "y1": 0, "x2": 0, "y2": 9}
    moved = {"Format": 14, "dx": 100, "dy": 200, "Paint": {"Format": 10, "Glyph": "low", "Paint": gradient}}
    font = Font(box_font(colors={"A": [("low", 0), ("high", 0xFFFF)], "B": moved}))
    assert [piece.color for piece in emoji.layers(font, 1)] == [RED, None]
    ((outline, color),) = emoji.layers(font, 2)
    assert color == (128, 0, 128, 255)
    assert [*outline.points.min(axis=0), *outline.points.max(axis=0)] == pytest.approx([0.1, -0.55, 0.6, -0.2])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("$5 and $6", []),
        ("$5-$6", []),
        ("a $ b$ and $c $", []),
        ("$5 or $x$", ["x"]),
        (r"\$a$b$", ["b"]),
        ("$a$$b$", ["a", "b"]),
        (r"$a\$b$", [r"a\$b"]),
        (r"$\text{if $x$}$", [r"\text{if $x$}"]),
        ("$$ a $$", [" a "]),
        ("$a\nb$", ["a\nb"]),
        ("$a\n\nb$", []),
    ],
)
def test_when_a_dollar_means_maths(text, expected):
    assert [source.tex for source in formulas.find(text)] == expected


def test_maths_is_off_unless_asked_for():
    assert [part.text for part in lay_out(Passage(r"$x$ \$")).parts] == [r"$x$ \$"]


def test_a_formula_stands_on_the_baseline_between_its_neighbours():
    parts = lay_out(Passage(r"a $\mathrm{H}$ b", size=100, math=True)).parts
    assert all(left.x + left.width == pytest.approx(right.x) for left, right in pairwise(parts))
    x, y = parts[1].pieces()[0].outline.points.T
    assert y.max() == pytest.approx(0, abs=0.01)
    assert parts[1].x < x.min() < x.max() < parts[2].x


def test_a_tall_formula_pushes_the_lines_apart():
    layout = lay_out(Passage("gy\n" + r"$$\sum_{i=1}^n \frac{a}{b}$$" + "\nTh", math=True))
    heights = [np.concatenate([piece.outline.points[:, 1] for piece in part.pieces()]) for part in layout.parts]
    assert all(above.max() < below.min() for above, below in pairwise(heights))


@pytest.mark.parametrize(
    ("tex", "reason"),
    [
        (r"\foo", r"unsupported command: \foo"),
        (r"\frac{a", "without a matching"),
        ("{" * 500 + "}" * 500, "nesting"),
        ("x+" * 3000 + "x", "at most 4,000"),
        (r"\def\a{\a\a}\a", "macro"),
        (r"\rule{9999em}{1em}", "too large"),
        (r"\smash{\sqrt{\rule{1em}{1e300em}}}", "too large"),
    ],
    ids=range(7),
)
def test_a_faulty_formula_shows_its_source_marked(tex, reason):
    layout = lay_out(Passage(f"a ${tex}$", math=True))
    assert not any(isinstance(part, Formula) for part in layout.parts)
    assert (layout.parts[1].text, layout.parts[1].look.color) == (f"${tex}$", FAULT_COLOR)
    assert reason in layout.faults[0].message
