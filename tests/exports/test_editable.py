import base64
import io
import re
import struct
import warnings
import zlib

import numpy as np
import pypdfium2
import pytest
from PIL import Image

from paint_gl import Canvas, PaintError, load, save
from paint_gl.formats import editable
from paint_gl.formats.documents import encode, open_document
from paint_gl.support.errors import PaintWarning

from ..pictures import contents
from .drawings import box, disc, layer
from .judges import needs_poppler, said

SUFFIXES = [".png", ".svg", ".pdf"]


@pytest.fixture
def canvas():
    made = Canvas(120, 80)
    made.add("circle", [made.add_point(40, 40, "centre"), (60, 40)], name="ball")
    made.add("fill", [(40, 40)], color="#ff0000")
    layer(made, [made.add("text", [(70, 40)], text="Swordfish")], "notes", visible=False)
    box(made, 90, 10, 110, 30, "#0000ff")
    return made


def quietly(path):
    with warnings.catch_warnings(action="error"):
        return open_document(path)


def chunks(png):
    start = 8
    while start < len(png):
        length, name = struct.unpack_from(">I4s", png, start)
        yield name, png[start : (start := start + length + 12)]


def with_our_chunk(png, ours):
    return png[:-12] + dict(chunks(ours))[b"paGl"] + png[-12:]


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_it_opens_as_its_drawing_and_saves_back_to_itself(canvas, suffix, tmp_path):
    save(canvas, path := tmp_path / f"图 1{suffix.upper()}", 2, crop=3, editable=True)
    back, options = quietly(path)
    assert contents(back) == contents(canvas)
    assert encode(back, suffix, options) == path.read_bytes()


@pytest.mark.parametrize("suffix", [*SUFFIXES, ".tex"])
def test_hidden_layers_stay_at_home_unless_it_is_editable(canvas, suffix):
    plain = encode(canvas, suffix)
    canvas.delete("notes")
    assert plain == encode(canvas, suffix)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_an_editable_selection_carries_nothing_else(canvas, suffix, tmp_path):
    save(canvas, path := tmp_path / f"a{suffix}", only="ball", editable=True)
    back = quietly(path).canvas
    assert [back.drawing.shapes[key].kind() for key in back.shapes()] == ["circle", "fill"]
    assert not back.drawing.groups and len(back.drawing.points) == 3
    assert back.render().get_pixel(40, 40) == (255, 0, 0, 255)


def test_a_png_that_was_painted_on_opens_as_what_it_shows(canvas, tmp_path):
    save(canvas, path := tmp_path / "a.png", editable=True)
    ours, other = path.read_bytes(), io.BytesIO()
    picture = Image.open(io.BytesIO(ours))
    picture.save(other, "PNG", compress_level=1)
    path.write_bytes(with_our_chunk(other.getvalue(), ours))
    assert quietly(path).options  # packed anew, but the same picture
    picture.putpixel((5, 5), (0, 255, 0))
    picture.save(other := io.BytesIO(), "PNG")
    path.write_bytes(with_our_chunk(other.getvalue(), ours))
    with pytest.warns(PaintWarning, match="another program has changed a.png"):
        back, options = open_document(path)
    assert options is None and back.render().get_pixel(5, 5) == (0, 255, 0, 255)


def test_an_svg_that_was_edited_opens_as_what_it_shows(canvas, tmp_path):
    save(canvas, path := tmp_path / "a.svg", editable=True)
    path.write_text(path.read_text().replace("#0000ff", "#00ff00"))
    with pytest.warns(PaintWarning, match="another program has changed"):
        back, options = open_document(path)
    assert options is None and back.render().get_pixel(100, 20) == (0, 255, 0, 255)


@pytest.mark.parametrize(
    ("encoding", "ending"), [("utf-8", "\r\n"), ("utf-8-sig", "\r"), ("utf-16", "\n"), ("utf-16-be", "\r\n")]
)
def test_another_encoding_or_line_ending_is_no_change(canvas, encoding, ending, tmp_path):
    save(canvas, path := tmp_path / "a.svg", editable=True)
    path.write_bytes(path.read_text().replace("\n", ending).encode(encoding))
    assert contents(quietly(path).canvas) == contents(canvas)


def test_a_pdf_that_was_edited_opens_as_what_it_shows(canvas, tmp_path):
    save(canvas, path := tmp_path / "a.pdf", editable=True)
    with pypdfium2.PdfDocument(path.read_bytes()) as document:
        document[0].set_rotation(90)
        document.save(path)
    with pytest.warns(PaintWarning) as caught:
        back, options = open_document(path)
    assert "another program has changed" in str(caught[0].message) and "picture" in str(caught[1].message)
    assert (options, back.size) == (None, (160, 240))
    assert back.render().get_pixel(120, 200) == (0, 0, 255, 255)


@needs_poppler
def test_pdf_viewers_offer_the_drawing_as_an_attachment(canvas, tmp_path):
    save(canvas, tmp_path / "a.pdf", editable=True)
    said("pdfdetach", "-saveall", "-o", tmp_path, tmp_path / "a.pdf")
    assert contents(load(tmp_path / "drawing.paint")) == contents(canvas)


def test_a_drawing_that_cannot_be_read_leaves_the_picture(canvas, tmp_path, monkeypatch):
    save(canvas, path := tmp_path / "a.svg", editable=True)
    whole = path.read_text()
    carried = re.search(r"drawing:([^<]*)", whole)[1]
    digest = base64.b64decode(carried)[:32]
    newer = zlib.compress(b'{}\n{"format": "paint-gl", "version": 99}')
    monkeypatch.setattr(editable, "MAX_FILE_BYTES", 1000)
    for packed, cause in ((newer, "newer Paint GL"), (b"nonsense", "damaged"), (zlib.compress(bytes(2000)), "limit")):
        path.write_text(whole.replace(carried, base64.b64encode(digest + packed).decode()))
        with pytest.warns(PaintWarning, match=cause):
            assert load(path).render().get_pixel(100, 20) == (0, 0, 255, 255)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_damage_anywhere_gives_a_drawing_or_a_clear_error(suffix, tmp_path):
    disc(canvas := Canvas(30, 30), 15, 15, 10, "#ff0000")
    save(canvas, path := tmp_path / f"a{suffix}", editable=True)
    whole, opened = path.read_bytes(), 0
    for place in np.random.default_rng(1).integers(len(whole), size=15).tolist():
        for damaged in (whole[:place], whole[:place] + b"7" + whole[place + 1 :]):
            path.write_bytes(damaged)
            with warnings.catch_warnings(action="ignore", category=PaintWarning):
                try:
                    opened += bool(load(path).render())
                except PaintError as error:
                    assert str(path) in str(error)
    assert opened


@pytest.mark.parametrize(("name", "cause"), [("a.pdf", "not a PDF"), ("a.tex", "writes TikZ but cannot read it")])
def test_what_cannot_be_opened_is_named(name, cause, tmp_path):
    (tmp_path / name).write_text("Hello")
    with pytest.raises(PaintError, match=cause):
        load(tmp_path / name)
