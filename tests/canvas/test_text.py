import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont

from paint_gl import Canvas
from paint_gl.support.errors import PaintWarning
from paint_gl.text import fonts
from tests.pictures import ink, inked


def written(text, size=40, **options):
    canvas = Canvas(300, 160)
    canvas.add("text", [(149.5, 79.5)], text=text, size=size, **options)
    return ink(canvas.render())


@pytest.mark.parametrize("face", ["regular", "bold", "italic", "bold-italic"])
@pytest.mark.parametrize("letter", "gR8")
def test_glyphs_match_freetype(face, letter):
    large = Image.new("L", (2400, 1280))
    ImageDraw.Draw(large).text((1200, 640), letter, 255, ImageFont.truetype(fonts.default_font(face), 480), anchor="ls")
    expected = np.asarray(large.reduce(8)) / 255
    assert abs(written(letter, 60, face=face) - expected).sum() < 0.05 * expected.sum()


def test_centred_text_is_centred_both_ways():
    for text in ("H", "HOH\nH"):
        x, y = np.array(list(inked(written(text, align="center", middle=True) > 0.5))).T
        assert ((x.min() + x.max()) / 2, (y.min() + y.max()) / 2) == pytest.approx((149.5, 79.5), abs=1)


def test_chinese_comes_from_a_system_font():
    if not any(fonts.fonts_with("中")):
        pytest.skip("no system font has Chinese")
    one, three = (written(character)[:, 170] > 0.5 for character in "一三")
    assert [np.count_nonzero(np.diff(column.astype(int)) > 0) for column in (one, three)] == [1, 3]


def test_a_character_that_no_font_has_still_takes_room():
    with pytest.warns(PaintWarning, match="no installed font has U.10FFFD"):
        assert written("\U0010fffdI").any()
    assert not written(" \n").any()
