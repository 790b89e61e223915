"""What every format shares: the part that is exported, its background and its size."""

import io
import math
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from paint_gl import Canvas, PaintError, load, save
from paint_gl.cli import main
from paint_gl.formats.figure import Figure, Options
from paint_gl.graphics.effects import Shadow

from ..svg.drawings import kinds, made
from ..svg.judge import resvg, visibly_different
from .drawings import box, disc, grouped
from .judges import needs_poppler, poppler, said

SCAN = Path(__file__).parents[1] / "files" / "pictures" / "scan300.jpg"


def pixels(path):
    return np.array(Image.open(io.BytesIO(path.read_bytes())).convert("RGBA"))


def inked(paper):
    rows, columns = np.nonzero(paper.pixels[..., 3])
    return columns.min(), rows.min(), columns.max() + 1, rows.max() + 1


def test_a_crop_is_the_extent_and_its_margin_even_off_the_page(tmp_path):
    canvas = Canvas(100, 100)
    box(canvas, -30, 20, 10, 50, "#ff0000")
    save(canvas, tmp_path / "a.png", crop=5)
    expected = np.full((40, 50, 4), 255)
    expected[5:35, 5:45] = 255, 0, 0, 255
    assert np.array_equal(pixels(tmp_path / "a.png"), expected)


@pytest.mark.parametrize("seed", range(20))
def test_the_extent_is_what_gets_inked(seed):
    random, canvas = np.random.default_rng(seed), Canvas(400, 400, (0, 0, 0, 0))
    kind, count = [("polyline", 3), ("bezier", 4), ("ellipse3", 3), ("circle", 2)][seed % 4]
    arrows = {"arrows": "both"} if seed % 8 < 2 else {}
    canvas.add(kind, random.uniform(150, 250, (count, 2)), width=random.choice((2, 5, 14)), cap="square", **arrows)
    assert np.abs(np.subtract(Figure(canvas, Options(crop=0)).frame, inked(canvas.render()))).max() <= 1


def test_the_extent_has_shadows_and_stops_at_clips_and_hidden_layers():
    canvas = Canvas(200, 200)
    grouped(canvas, [box(canvas, 0, 0, 200, 200, "#000")], clip=box(canvas, 20, 30, 40, 50, "#000"))
    grouped(canvas, [box(canvas, 60, 60, 80, 80, "#000")], shadow=Shadow(10, 20, 2))
    grouped(canvas, [box(canvas, 150, 150, 190, 190, "#000")], visible=False)
    assert Figure(canvas, Options(crop=0)).frame == (20, 30, 96, 106)


@pytest.mark.parametrize("scale", [1, 3])
def test_a_cropped_picture_is_a_part_of_the_whole(scale):
    canvas = Canvas(200, 200)
    canvas.add("ellipse3", [(100, 100), (150, 120), (90, 140)])
    canvas.add("fill", [(100, 100)], color="#20a040")
    canvas.add("text", [(60, 60)], text="Hg")
    figure = Figure(canvas, Options(crop=4, scale=scale))
    left, top, right, bottom = (side * scale for side in figure.frame)
    whole = canvas.render(scale).pixels.astype(int)
    assert abs(figure.render().pixels - whole[top:bottom, left:right]).max() <= 1


@needs_poppler
def test_vectors_are_cropped_alike(tmp_path):
    canvas = made(kinds)
    canvas.add("circle", [(-40, 230), (-20, 230)], width=3)
    for suffix, scale in ((".png", 4), (".svg", 1), (".pdf", 1)):
        save(canvas, tmp_path / f"a{suffix}", scale, crop=7)
    ours = pixels(tmp_path / "a.png")
    assert visibly_different(ours, resvg((tmp_path / "a.svg").read_bytes(), 4)) < 0.001
    assert visibly_different(ours, poppler(tmp_path / "a.pdf")) < 0.002


def test_a_selection_comes_with_its_fill_and_without_the_rest(tmp_path):
    canvas = Canvas(200, 200)
    canvas.add("circle", [(50, 50), (70, 50)], width=3, name="ball")
    canvas.add("fill", [(50, 50)], color="#ff0000")
    box(canvas, 0, 45, 200, 55, "#0000ff")
    save(canvas, tmp_path / "a.png", only="ball", transparent=True)
    picture = pixels(tmp_path / "a.png")
    assert picture.shape == (43, 43, 4)
    assert (picture[21, 21].tolist(), picture[0, 0, 3]) == ([255, 0, 0, 255], 0)


@pytest.mark.parametrize(("scale", "dpi", "stated"), [(1, None, 300), (2, None, 600), (2, 150, 150)])
@pytest.mark.parametrize("suffix", [".png", ".jpg"])
def test_a_scan_keeps_its_size_in_print(suffix, scale, dpi, stated, tmp_path):
    save(load(SCAN), tmp_path / "scan.paint")
    save(load(tmp_path / "scan.paint"), path := tmp_path / f"a{suffix}", scale, dpi=dpi)
    with Image.open(path) as picture:
        assert picture.info["dpi"] == pytest.approx((stated, stated), abs=0.02)


@needs_poppler
def test_vectors_have_a_size_in_print(tmp_path):
    scan = load(SCAN)
    for canvas, options, points in (
        (Canvas(96, 48), {}, 72),
        (Canvas(96, 48), {"dpi": 48, "scale": 2}, 288),
        (scan, {}, scan.size[0] * 0.24),
    ):
        save(canvas, tmp_path / "a.pdf", **options)
        assert f" {points:g} x " in said("pdfinfo", tmp_path / "a.pdf")
    save(Canvas(300, 150), tmp_path / "a.svg", dpi=300)
    assert 'width="25.4mm" height="12.7mm"' in (tmp_path / "a.svg").read_text()


def test_the_page_fits_the_drawing_in_one_step():
    canvas = Canvas(100, 100)
    canvas.add("circle", [(-50, 300), (-20, 300)], width=3)
    disc(canvas, 90, 10, 20, "#0000ff")
    canvas.add("line", [(-50, 300), (90, 10)])
    cropped = Figure(canvas, Options(crop=10)).render().pixels
    canvas.fit_page(10)
    assert np.array_equal(canvas.render().pixels, cropped)
    canvas.undo()
    assert (canvas.size, canvas.position(canvas.points(canvas.shapes()[0])[0])) == ((100, 100), (-50, 300))


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("a.png", {"crop": -1}, "margin"),
        ("a.pdf", {"crop": math.nan}, "margin"),
        ("a.svg", {"crop": 0}, "nothing is drawn"),
        ("a.png", {"dpi": 0}, "dpi"),
        ("a.png", {"only": "nobody"}, "no shape"),
        ("a.jpg", {"transparent": True}, "JPEG cannot be transparent"),
        ("a.tex", {"editable": True}, "TikZ cannot carry"),
        ("a.tex", {"scale": 100}, "too large for TeX"),
        ("a.paint", {"crop": 5}, "saved whole"),
        ("a.eps", {}, r"\.pdf"),
    ],
)
def test_bad_options_are_refused_and_nothing_is_written(name, options, cause, tmp_path):
    with pytest.raises(PaintError, match=cause):
        save(Canvas(), tmp_path / name, **options)
    assert not list(tmp_path.iterdir())


def test_the_command_passes_its_options_on(tmp_path):
    box(canvas := Canvas(100, 100), 10, 10, 30, 40, "#ff0000")
    save(canvas, tmp_path / "a.paint")
    flags = ["--crop", "2", "--scale", "2", "--transparent", "--editable", "--dpi", "254"]
    assert main(["export", str(tmp_path / "a.paint"), str(tmp_path / "a.png"), *flags]) == 0
    with Image.open(tmp_path / "a.png") as picture:
        assert (picture.size, picture.getpixel((0, 0))[3], picture.info["dpi"]) == ((48, 68), 0, (254, 254))
    assert load(tmp_path / "a.png").size == (100, 100)
