"""Text comes in as text that can be edited."""

import base64
import random

import pytest

from paint_gl.text import catalogue
from paint_gl.text.embedding import subset

from .judge import document, opened, shapes_of
from .test_bad_files import damaged, outcome

# The two ways in which draw.io and Mermaid wrap a label.
FLEXED = """<switch><foreignObject width="100%" height="100%" style="overflow:visible">
<div xmlns="http://www.w3.org/1999/xhtml" style="display:flex; align-items:unsafe center; justify-content:unsafe center;
 width:100px; height:1px; padding-top:80px; margin-left:20px"><div style="font-size:0; text-align:center">
<div style="display:inline-block; font-size:12px; color:light-dark(#c00, #fff); line-height:1.2">{}</div>
</div></div></foreignObject><text>cut…</text></switch>"""
CELL = """<style>p{{margin:0}} .edge p{{background-color:silver}}</style><foreignObject x="10" width="180" height="24">
<div xmlns="http://www.w3.org/1999/xhtml" style="display:table-cell; white-space:nowrap; line-height:1.5">
<span class="edge"><p>{}</p></span></div></foreignObject>"""


def texts_of(canvas):
    return [shape for shape in shapes_of(canvas) if shape.kind() == "text"]


def middle_of(canvas, key):
    corners = canvas.drawing.outline(key).points
    return tuple((corners.min(axis=0) + corners.max(axis=0)) / 2 + 0.5)


def test_a_label_wraps_in_the_middle_of_its_box():
    canvas, warning = opened(document(FLEXED.format("Several words that need <b>two</b> lines")))
    (text,) = shapes_of(canvas)
    assert not warning
    assert (text.text, text.size, text.align) == ("Several words that need two lines", 12, "center")
    assert text.style.color == (204, 0, 0, 255) and len(text.layout().lines) == 2
    assert [(text.text[span.start : span.end], span.bold) for span in text.spans] == [("two", True)]
    assert middle_of(canvas, canvas.shapes()[0]) == pytest.approx((70, 80.5), abs=0.5)


def test_breaks_and_blocks_make_one_text():
    canvas, _ = opened(document(FLEXED.format("one <br/> two<div>three</div><div><br/></div><div>five</div>")))
    (text,) = shapes_of(canvas)
    assert [line.strip() for line in text.text.split("\n")] == ["one", "two", "three", "", "five"]
    assert text.line_spacing == 1.2


def test_a_background_lies_under_its_own_words():
    canvas, _ = opened(document(CELL.format('plain <span style="background:red">marked</span>')))
    (whole, marked, text), (a, b, _) = shapes_of(canvas), map(canvas.drawing.outline, canvas.shapes())
    assert (whole.style.interior, marked.style.interior) == ((192, 192, 192, 255), (255, 0, 0, 255))
    assert a.points.max(axis=0) == pytest.approx((9.5 + text.layout().width, 23.5), abs=0.01)
    assert b.points[:, 0].min() > 40 and b.points[:, 0].max() == pytest.approx(a.points[:, 0].max(), abs=0.01)


def test_the_lines_of_a_text_element_stay_together():
    lines = '<tspan x="9" y="20">one</tspan><tspan x="9" dy="1.5em" fill="red">two</tspan><tspan x="9" y="68">3</tspan>'
    (text,) = shapes_of(opened(document(f"<text>{lines}</text>"))[0])
    assert (text.text, text.line_spacing) == ("one\ntwo\n3", 1.5)


def test_letters_with_places_of_their_own_are_one_word():
    (text,) = shapes_of(opened(document('<text x="10 30 70" y="20">fit</text>'))[0])
    assert text.text == "fit"
    assert [x for run in text.layout().parts for x in run.positions[:, 0]] == pytest.approx([0, 20, 60], abs=0.01)


def test_an_embedded_font_travels_with_its_text():
    font, _ = subset(catalogue.bundled(catalogue.MONOSPACE), characters="iW")
    rule = f"@font-face{{font-family:Hand;src:url(data:font/ttf;base64,{base64.b64encode(font).decode()})}}"
    canvas, warning = opened(document(f'<style>{rule}</style><text font-family="Hand">iiW</text><text>W</text>'))
    own, plain = shapes_of(canvas)
    assert not warning and not plain.fonts
    assert own.layout().width == pytest.approx(3 * 0.6 * 16, abs=0.05)


def test_a_family_of_the_same_widths_stands_in():
    if not (catalogue.find("Liberation Sans") or catalogue.find("Arial")):
        pytest.skip("neither Arial nor Liberation Sans is installed")
    canvas, warning = opened(document('<text font-family="Helvetica" font-size="1000">Wi</text>'))
    assert not warning and shapes_of(canvas)[0].layout().width == pytest.approx(944 + 222, abs=25)


@pytest.mark.parametrize("label", [FLEXED, CELL], ids=["flexed", "cell"])
def test_a_damaged_label_gives_a_picture_or_a_message(label):
    data = document(label.format('a <font size="5">big</font><ul><li style="padding:2px;width:50%">item</li></ul>'))
    assert [outcome(damaged(data, random.Random(seed))) for seed in range(40)].count("drawn") > 10


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("mermaid-flow", "Go shopping"),
        ("drawio-fledex", "Fledex.Animation.\nManager"),
        ("drawio-pushprox", "POST metrics to /push"),
        ("drawio-exparso", "Power Point"),
        ("excalidraw-gateway", "Load Balancer"),
        ("plantuml-sequence", "LengthFieldFrameDecoder"),
    ],
)
def test_the_labels_of_public_diagrams_are_texts(name, label, samples):
    canvas, warning = opened((samples / "svg-real" / f"{name}.svg").read_bytes())
    assert label in [text.text for text in texts_of(canvas)]
    assert "become pictures" not in warning
