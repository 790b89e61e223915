import base64
import re
import shutil
import subprocess
import warnings
from xml.etree.ElementTree import fromstring

import numpy as np
import pytest
from PIL import Image

from paint_gl import Canvas, PaintError, load, save
from paint_gl.formats.svg.write.writer import write_svg
from paint_gl.support.errors import PaintWarning
from paint_gl.text.embedding import read_font
from paint_gl.text.font import Font
from tests.pictures import ink
from tests.text.made_fonts import box_font


def texts(canvas):
    return [canvas.drawing.shapes[key] for key in canvas.shapes()]


def warned(action):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return action(), [str(warning.message) for warning in caught]


def sheet():
    canvas = Canvas(520, 330)
    lines = {
        r"area $\pi r^2$ of $\frac{a}{b}$": {"math": True},
        "חדר 12 גדול (abc)! صفحة ١٢٣": {},
        "हिन्दी สวัสดี 中文，「排版」。": {},
        "serif αβ\tand": {"family": "serif", "face": "italic"},
        "mono 👍 bold": {"family": "monospace", "face": "bold", "letter_spacing": 0.1},
        "one two three four five six": {"wrap": 200, "spans": [{"start": 4, "end": 7, "bold": True, "color": "#c00"}]},
    }
    for row, (text, options) in enumerate(lines.items()):
        warned(lambda: canvas.add("text", [(10, 39.5 + 46 * row)], text=text, size=30, **options))  # noqa: B023
    return canvas


def test_every_property_is_saved(tmp_path):
    save(canvas := sheet(), tmp_path / "a.paint")
    opened, _ = warned(lambda: load(tmp_path / "a.paint"))
    assert [text.passage for text in texts(opened)] == [text.passage for text in texts(canvas)]
    assert texts(opened)[-1].spans[0].color == (204, 0, 0, 255)


def test_a_missing_family_is_named_once_and_kept(tmp_path):
    canvas = Canvas(100, 100)
    for y in (20, 60):
        with pytest.warns(PaintWarning, match="'No Such' is not installed; Roboto stands in"):
            canvas.add("text", [(5, y)], text="a", family="No Such")
    save(canvas, tmp_path / "a.paint")
    opened, messages = warned(lambda: load(tmp_path / "a.paint"))
    assert len(messages) == 1 and "No Such" in messages[0]
    assert [text.family for text in texts(opened)] == ["No Such"] * 2


def test_a_font_that_many_texts_carry_is_saved_once(tmp_path):
    canvas, font = Canvas(100, 100), read_font("Boxes", box_font())
    for y in (20, 50, 80):
        canvas.add("text", [(5, y)], text="AB", family="Boxes", fonts=[font])
    save(canvas, tmp_path / "a.paint")
    assert (tmp_path / "a.paint").read_bytes().count(base64.b64encode(font.data)) == 1
    assert ink(load(tmp_path / "a.paint").render()).sum() == pytest.approx(3 * 24 * 0.7 * 24, rel=0.01)


@pytest.mark.parametrize(
    "options",
    [
        {"wrap": -1},
        {"wrap": float("nan")},
        {"line_spacing": float("inf")},
        {"direction": "up"},
        {"spans": [{"start": 3, "end": 1}]},
        {"spans": [{"start": 0, "end": 1, "color": "red?"}]},
        {"spans": [{"start": 0, "end": 1, "scale": 0}]},
        {"fonts": [{"family": "X", "data": b"junk"}]},
    ],
)
def test_bad_properties_are_refused(options):
    with pytest.raises(PaintError):
        Canvas().add("text", [(0, 0)], text="a", **options)


def test_a_script_sets_fonts_and_maths_and_is_warned_by_line(tmp_path):
    lines = ["resetCanvas 99 99", "drawText a 0 9 9 $x$", "setMath on", "setFont Roboto Mono", "setTextAlign right"]
    lines += [r"drawText b 0 9 9 $\foo$", "setFont No Such", "drawText c 0 9 9 c", "drawText d 0 9 9 d"]
    (tmp_path / "a.txt").write_text("\n".join(lines))
    canvas, messages = warned(lambda: load(tmp_path / "a.txt"))
    assert [(text.math, text.family) for text in texts(canvas)[:2]] == [(False, "Roboto"), (True, "Roboto Mono")]
    assert [message.split("a.txt: ")[1] for message in messages] == [
        r"line 6: the formula $\foo$ is faulty: unsupported command: \foo; its source is shown",
        "line 8: the font 'No Such' is not installed; Roboto stands in for it",
    ]


def embedded(svg):
    return [Font(base64.b64decode(data)) for data in re.findall(rb"data:font/\w+;base64,([^)]*)", svg)]


def test_svg_embeds_only_the_letters_that_it_uses():
    canvas = Canvas(100, 100)
    canvas.add("text", [(5, 20)], text="ab")
    canvas.add("text", [(5, 50)], text="c")
    (font,) = embedded(svg := write_svg(canvas))
    assert set(map(chr, font.harfbuzz.face.unicodes)) == set("abc") and len(svg) < 6000
    assert b"<text" not in (svg := write_svg(canvas, outlines=True)) and not embedded(svg)


def test_a_font_that_may_not_be_embedded_goes_out_as_outlines():
    canvas = Canvas(100, 100)
    canvas.add("text", [(5, 20)], text="A", family="X", fonts=[read_font("X", box_font(licence=2))])
    assert b"<text" not in (svg := write_svg(canvas)) and not embedded(svg)


def test_a_family_name_stays_a_name_in_svg():
    canvas, family = Canvas(100, 100), "a'}</style>b"
    canvas.add("text", [(5, 20)], text="A", family=family, fonts=[read_font(family, box_font())])
    rules = fromstring(write_svg(canvas)).findtext("{*}style")
    assert r"font-family:'a\000027\00007d\00003c\00002fstyle\00003eb';" in rules


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
def test_chromium_shows_the_svg_alike_without_our_fonts(tmp_path, monkeypatch):
    save(canvas := sheet(), tmp_path / "a.svg")
    (tmp_path / "boxes.ttf").write_bytes(box_font())  # it needs one font to start
    (tmp_path / "fonts.conf").write_text(
        f"<fontconfig><dir>{tmp_path}</dir><cachedir>{tmp_path}</cachedir></fontconfig>"
    )
    monkeypatch.setenv("FONTCONFIG_FILE", str(tmp_path / "fonts.conf"))
    switches = "headless no-sandbox disable-gpu disable-background-networking disable-lcd-text window-size=600,500"
    command = ["chromium", *(f"--{switch}" for switch in switches.split()), "--user-data-dir=profile"]
    command += ["--screenshot=a.png", (tmp_path / "a.svg").as_uri()]
    subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=120, check=True)
    theirs = np.asarray(Image.open(tmp_path / "a.png").convert("RGB"), float)[:330, :520]
    ours = canvas.render().pixels[..., :3].astype(float)
    for top in range(6, 280, 46):
        rows = slice(top, top + 46)
        assert abs(theirs[rows] - ours[rows]).sum() < 0.25 * (255 - ours[rows]).sum(), top
