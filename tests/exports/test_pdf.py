import io
import re

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageCms

from assets.sources.__main__ import EXAMPLES
from paint_gl import Canvas, Gradient, load, save
from paint_gl.support.resources import resource
from paint_gl.text.spans import Span

from ..svg import drawings as plain
from ..svg.drawings import made, scribble
from ..svg.judge import assert_alike, on_white, unlike, visibly_different
from . import drawings
from .judges import BOUND, needs_poppler, poppler, said

pytestmark = needs_poppler
SHAPES = (plain.kinds, plain.dashes_and_arrows, plain.fills_with_holes, plain.fills_on_interiors, plain.fills_and_gaps)


@pytest.fixture
def pdf(tmp_path):
    def written(canvas, **options):
        save(canvas, tmp_path / "a.pdf", **options)
        return tmp_path / "a.pdf"

    return written


def images(path):
    return [line for line in said("pdfimages", "-list", path).splitlines()[2:] if "smask" not in line]


@pytest.mark.parametrize("draw", [*SHAPES, *drawings.DRAWINGS])
def test_poppler_shows_what_we_export(draw, pdf, tmp_path):
    path = pdf(canvas := made(draw))
    assert_alike(visibly_different, canvas.render(4).pixels, poppler(path), BOUND, tmp_path)
    assert len(images(path)) == (4 if draw is drawings.filters else 0)


@pytest.mark.parametrize("draw", [plain.pixels, plain.fills_on_a_picture])
def test_pictures_lie_where_they_lay(draw, pdf, tmp_path):
    path = pdf(canvas := made(draw))
    assert_alike(visibly_different, canvas.render(4).pixels, poppler(path, program="pdftocairo"), BOUND, tmp_path)


def test_aliased_shapes_go_out_smooth(pdf, tmp_path):
    path = pdf(canvas := made(plain.aliased))
    assert_alike(unlike, canvas.render(4).pixels, poppler(path), BOUND, tmp_path)


def test_each_glyph_is_the_right_one_in_the_right_place(pdf, tmp_path):
    """PDFium is the judge, since Poppler moves each glyph by up to a pixel."""
    canvas = made(plain.words)
    spans = [Span(0, 2, italic=True, bold=True), Span(2, 3, turn=20), Span(4, 6, rise=0.3, scale=0.6, underline=True)]
    canvas.add("text", [(5, 190)], text="汉字A e\u0301x سلام", size=20, spans=spans, letter_spacing=0.05)
    canvas.add("text", [(5, 140)], text="Serif fi", family="Source Serif Pro", color="#00000080")
    with pypdfium2.PdfDocument(pdf(canvas).read_bytes()) as document:
        theirs = np.array(document[0].render(scale=800 / 150 - 1e-9).to_pil().convert("RGBA"))
    assert_alike(visibly_different, canvas.render(4).pixels, theirs, BOUND, tmp_path)


@pytest.mark.parametrize("seed", range(4))
def test_random_fills(seed, pdf, tmp_path):
    canvas = scribble(seed)
    assert_alike(
        visibly_different, canvas.render(4).pixels, poppler(pdf(canvas), program="pdftocairo"), BOUND, tmp_path
    )


@pytest.mark.parametrize("seed", range(12, 17))
def test_random_groups(seed, pdf, tmp_path):
    canvas = drawings.nested(seed)
    assert_alike(visibly_different, canvas.render(4).pixels, poppler(pdf(canvas)), BOUND, tmp_path)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example(name, pdf, tmp_path):
    canvas = load(resource("assets", "examples", f"{name}.paint"))
    assert_alike(visibly_different, canvas.render(4).pixels, poppler(pdf(canvas)), BOUND, tmp_path)


def test_shapes_far_beyond_the_page_are_right_where_they_show(pdf, tmp_path):
    canvas = Canvas(200, 200)
    canvas.add("line", [(-1e9, -1e9 + 30), (1e9, 1e9 + 30)], width=3)
    canvas.add("circle", [(100, 1e9), (100, 120)], interior="#ffcc00", width=0)
    canvas.add("text", [(1e300, 5)], text="far")
    assert_alike(visibly_different, canvas.render(4).pixels, poppler(pdf(canvas)), BOUND, tmp_path)


@pytest.mark.parametrize("words", ["Office (fluffy) \\ AV", "汉字和 text", "Ελληνικά, кириллица", "שלום", "so 😀 glad"])
def test_text_can_be_found_and_its_fonts_are_small(words, pdf):
    canvas = Canvas(400, 60)
    canvas.add("text", [(10, 40)], text=words)
    path = pdf(canvas)
    assert re.sub("[\u202a-\u202c]", "", said("pdftotext", path, "-")).strip() == words
    assert all(re.search(r"CID TrueType .* yes yes yes", line) for line in said("pdffonts", path).splitlines()[2:])
    assert path.stat().st_size < 40_000


def test_formulas_and_painted_letters_are_curves_that_can_be_found(pdf, tmp_path):
    canvas = Canvas(300, 120)
    canvas.add("text", [(10, 40)], text=r"$\frac{\pi}{2} r^2$", math=True)
    canvas.add("text", [(10, 100)], text="Sunset", size=30, color=Gradient.linear((10, 0), (100, 0), drawings.SMOOTH))
    path = pdf(canvas)
    assert "".join(said("pdftotext", path, "-").split()) == r"$\frac{\pi}{2}r^2$Sunset"
    assert not images(path)
    assert_alike(visibly_different, canvas.render(4).pixels, poppler(path), BOUND, tmp_path)


def test_outlines_leave_no_font(pdf, tmp_path):
    path = pdf(canvas := made(plain.words), outlines=True)
    assert len(said("pdffonts", path).splitlines()) == 2
    assert_alike(visibly_different, canvas.render(4).pixels, poppler(path), BOUND, tmp_path)


def photo(mode="RGB", orientation=1, **more):
    file, exif = io.BytesIO(), Image.Exif()
    exif[0x0112] = orientation
    quarters = np.array([[(220, 30, 30), (30, 160, 60)], [(30, 60, 200), (240, 200, 40)]], np.uint8)
    Image.fromarray(quarters.repeat(16, axis=0).repeat(24, axis=1)).convert(mode).save(file, "JPEG", exif=exif, **more)
    return file.getvalue()


@pytest.mark.parametrize(
    "options",
    [
        *({"orientation": orientation} for orientation in range(1, 9)),
        {"mode": "L"},
        {"mode": "CMYK"},
        {"progressive": True, "icc_profile": ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()},
    ],
)
def test_a_jpeg_goes_in_unchanged_once_and_upright(options, pdf):
    canvas, data = Canvas(100, 50), photo(**options)
    for x in (0, 50):
        canvas.add("picture", [(x, 0)], data=data)
    path, spots = pdf(canvas), np.ix_([6, 28], [6, 28, 56])
    assert path.read_bytes().count(data) == 1
    limit = 64 if options.get("mode") == "CMYK" else 6  # each program guesses at inks that have no profile
    assert abs(on_white(poppler(path, dpi=96))[spots] - on_white(canvas.render().pixels)[spots]).max() < limit


def test_a_page_longer_than_pdf_allows_has_larger_units(pdf):
    data = pdf(Canvas(16_000, 100), scale=2).read_bytes()
    assert b"/UserUnit 2" in data and b"/MediaBox [0 0 12000 75]" in data
