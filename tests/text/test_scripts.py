"""Order and shaping, against Pillow's raqm, which has its own bidirectional algorithm and rasteriser."""

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont, features

from paint_gl import Canvas
from paint_gl.text import catalogue
from paint_gl.text.layout import lay_out
from paint_gl.text.passage import Passage
from paint_gl.text.spans import Span
from tests.pictures import ink

SIZE, FINER = 32, 4
BOLD = {"face": "bold"}


def installed(family):
    return catalogue.find(family) or pytest.skip(f"{family} is not installed")


def written(text, **options):
    canvas = Canvas(420, 70)
    canvas.add("text", [(9.5, 47.5)], text=text, size=SIZE, **options)
    return canvas.render()


@pytest.mark.skipif(not features.check("raqm"), reason="Pillow has no raqm, which needs FriBiDi")
@pytest.mark.parametrize(
    ("family", "text"),
    [
        ("DejaVu Sans", "חדר 12 גדול"),
        ("DejaVu Sans", "בוקר טוב, חבר"),
        ("DejaVu Sans", "صفحة ١٢٣"),
        ("DejaVu Sans", "a (אב [cd] 3.5%) e!"),
        ("DejaVu Sans", "שלום (world), 1-2?"),
        ("Noto Sans Arabic", "می\u200cخواهم لا\u200d بِسْمِ"),
        ("Noto Sans Hebrew", "בְּרֵאשִׁית"),
        ("Noto Sans Devanagari", "हिन्दी क्षत्रिय कर्म"),
        ("Noto Sans Thai", "สวัสดี ที่นี่ น้ำ"),
        ("WenQuanYi Micro Hei", "中文，排版。abc"),
        ("Roboto", "office AVA e\u0301 Жω"),
    ],
)
def test_a_line_matches_raqm(family, text):
    large = Image.new("L", (420 * FINER, 70 * FINER))
    font = ImageFont.truetype(installed(family).source, SIZE * FINER, layout_engine=ImageFont.Layout.RAQM)
    ImageDraw.Draw(large).text((10 * FINER, 48 * FINER), text, 255, font, anchor="ls", language="und")
    expected = np.asarray(large.reduce(FINER)) / 255
    assert abs(ink(written(text, family=family)) - expected).sum() < 0.2 * expected.sum()
    assert abs(ink(written(text[::-1], family=family)) - expected).sum() > 0.5 * expected.sum()


def test_letters_stay_joined_across_fallback_fonts_and_colours():
    installed("Noto Sans Arabic")
    (whole,) = lay_out(Passage("مـــرحبا")).parts
    parts = lay_out(Passage("مـــرحبا", spans=(Span(0, 2, color="#f00"),))).parts
    assert [glyph for part in parts for glyph in part.glyphs] == list(whole.glyphs)


def test_a_direction_can_be_given():
    def order(direction):
        return [part.text for part in lay_out(Passage("a!", direction=direction)).parts]

    assert (order("auto"), order("rtl")) == (["a!"], ["!", "a"])


@pytest.mark.parametrize("emoji", ["👍", "✅", "🇫🇷", "👍🏽", "❤\ufe0f", "1\ufe0f\u20e3"])
def test_an_emoji_is_one_picture_as_freetype_draws_it(emoji):
    path = installed("Noto Color Emoji").source
    (run,) = lay_out(Passage(emoji)).parts
    assert len(list(run.bitmaps())) == 1
    if features.check("raqm"):
        scale, font = 109 / SIZE, ImageFont.truetype(path, 109)  # the one size that it has
        large = Image.new("RGB", (round(64 * scale), round(70 * scale)), "white")
        ImageDraw.Draw(large).text((10 * scale, 48 * scale), emoji, font=font, anchor="ls", embedded_color=True)
        expected = np.asarray(large.resize((64, 70), Image.Resampling.BOX), float)
        assert abs(written(emoji).pixels[:, :64, :3] - expected).sum() < 0.1 * (255 - expected).sum()


def test_borrowed_letters_are_bold_unless_the_text_could_be_from_version_1():
    installed("WenQuanYi Micro Hei")
    regular, old, new = (ink(written("中文", **options)).sum() for options in ({}, BOLD, BOLD | {"math": True}))
    assert old == regular < 0.8 * new


def test_a_stretched_arrow_is_evenly_dark():
    shaft = ink(written(r"$\xrightarrow{\hspace{8em}}$", math=True)).sum(axis=0)[30:180]
    assert shaft.min() > 1 and np.ptp(shaft) < 0.03


def test_chinese_inside_a_formula_is_drawn():
    installed("WenQuanYi Micro Hei")
    one, three = (ink(written(rf"$\text{{{character}}}$", math=True))[:, 28] > 0.4 for character in "一三")
    assert [np.count_nonzero(np.diff(column.astype(int)) > 0) for column in (one, three)] == [1, 3]
