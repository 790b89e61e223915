import io
import math
from typing import ClassVar
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
from PIL import Image
from scipy.stats import binom
from svg.path import parse_path

from paint_gl import PaintError, load, save
from paint_gl.canvas import Canvas
from paint_gl.formats.svg import write_svg
from paint_gl.geometry import cubics
from paint_gl.geometry.outline import Outline
from paint_gl.graphics.algorithms import CURVE
from paint_gl.model.shapes import Line

from ..exports import drawings as painted
from . import drawings
from .drawings import DRAWINGS, made, scribble
from .judge import assert_alike, on_white, opened, resvg, shapes_of, unlike, visibly_different


def elements(canvas):
    """All that is drawn after the background."""
    return [node for node in ElementTree.fromstring(write_svg(canvas))[1:] if not node.tag.endswith(("style", "defs"))]


def tags(canvas):
    return [node.tag.split("}")[1] for node in elements(canvas)]


def sampled(d, steps=60):
    """Points along path data, in the page's coordinates."""
    points = np.array([part.point(t) for part in parse_path(d)[1:] for t in np.linspace(0, 1, steps)])
    return np.column_stack((points.real, points.imag)) - 0.5


@pytest.mark.parametrize("draw", [*DRAWINGS, *painted.DRAWINGS])
def test_resvg_shows_what_we_export(draw, tmp_path):
    canvas = made(draw)
    assert_alike(visibly_different, canvas.render(4).pixels, resvg(write_svg(canvas), 4), 0.001, tmp_path)


@pytest.mark.parametrize("seed", range(12))
def test_resvg_shows_random_fills_as_we_do(seed, tmp_path):
    canvas = scribble(seed)
    data = write_svg(canvas)
    assert b"<image" not in data
    assert_alike(visibly_different, canvas.render(4).pixels, resvg(data, 4), 0.001, tmp_path)


@pytest.mark.parametrize("seed", range(12, 17))
def test_resvg_shows_random_groups_as_we_do(seed, tmp_path):
    canvas = painted.nested(seed)
    assert_alike(visibly_different, canvas.render(4).pixels, resvg(write_svg(canvas), 4), 0.001, tmp_path)


@pytest.mark.parametrize("draw", DRAWINGS)
def test_our_svg_reads_back_to_the_same_picture(draw, tmp_path):
    canvas = made(draw)
    back, warning = opened(write_svg(canvas))
    assert not warning
    assert back.drawing.page == canvas.drawing.page
    assert_alike(unlike, back.render().pixels, canvas.render().pixels, 0.001, tmp_path)
    assert_alike(visibly_different, back.render(4).pixels, canvas.render(4).pixels, 0.001, tmp_path)


def test_shapes_become_their_natural_elements():
    assert tags(made(drawings.kinds))[:12] == [
        *("line", "polyline", "polygon", "rect", "circle", "ellipse", "ellipse"),
        *["path"] * 5,
    ]
    assert [node.get("rx") for node in elements(made(painted.rounded))] == ["12", "15", "15", None, "10", "20"]
    assert tags(made(drawings.words)) == ["text"] * 3


def test_paints_and_effects_become_their_natural_elements():
    def used(draw):
        return {node.tag.split("}")[1] for node in ElementTree.fromstring(write_svg(made(draw))).iter()}

    assert {"linearGradient", "radialGradient"} <= used(painted.gradients)
    assert {"clipPath", "mask"} <= used(painted.groups)
    assert {"feGaussianBlur", "feDropShadow", "feColorMatrix"} <= used(painted.filters)
    assert not any("image" in used(draw) for draw in painted.DRAWINGS)


def test_layers_keep_their_names_and_hidden_ones_are_left_out():
    canvas, inkscape = made(painted.groups), "{http://www.inkscape.org/namespaces/inkscape}"
    (layer,) = (node for node in elements(canvas) if node.get(f"{inkscape}groupmode") == "layer")
    assert layer.get(f"{inkscape}label") == "ink & <paper>"
    assert (layer[0].get("id"), layer[0].get("opacity"), len(layer[0])) == ("pair", "0.5", 2)
    assert b"secret" not in write_svg(canvas)


def test_only_pixels_are_embedded():
    assert tags(made(drawings.pixels)) == ["image"] * 3
    # The fill inside the scanned ring is an image. The one inside a circle drawn on the scan is not.
    assert sorted(tags(made(drawings.fills_on_a_picture))) == ["circle", "image", "image", "line", "path"]


def test_pixel_centres_move_by_a_half():
    canvas = Canvas(20, 20)
    canvas.add("line", [(2, 5), (17, 5)], name="ruler")
    assert [elements(canvas)[0].get(name) for name in ("x1", "y1", "id")] == ["2.5", "5.5", "ruler"]
    assert resvg(write_svg(canvas))[4:7, 10, 0].tolist() == [255, 0, 255]


@pytest.mark.parametrize("count", [5, 9, 60, 1000])
def test_a_bezier_of_any_degree_stays_within_a_twentieth_of_a_pixel(count):
    controls = np.random.default_rng(count).uniform(0, 1000, (count, 2))
    canvas = Canvas(1000, 1000)
    canvas.add("bezier", controls)
    t = (1 - np.cos(np.linspace(0, np.pi, 4000)))[:, None] / 2  # a high degree moves fastest at its ends
    truth = binom.pmf(np.arange(count), count - 1, t) @ controls
    ours = shapely.LineString(sampled(elements(canvas)[0].get("d"), 100))
    assert shapely.distance(ours, shapely.points(truth[::4])).max() < 0.05


@pytest.mark.parametrize("radius", [2, 100, 20_000])
def test_cubic_arcs_keep_their_radius(radius):
    pieces = cubics.arc(np.array([(0, 0), (radius, 0), (0, radius)], float), 0.3, 5)
    points = binom.pmf(np.arange(4), 3, np.linspace(0, 1, 50)[:, None]) @ pieces
    assert abs(np.hypot(*points.T) - radius).max() < 0.011


def test_a_fill_is_a_few_curves_along_the_centre_line_with_a_hole():
    canvas = Canvas(300, 300)
    for radius in (40, 130):
        canvas.add("circle", [(150, 150), (150 + radius, 150)], width=5)
    canvas.add("fill", [(150, 60)], color="#ff0000")
    assert tags(canvas) == ["path", "circle", "circle"]
    d = elements(canvas)[0].get("d")
    assert d.count("M") == 2 and d.count("C") + d.count("L") <= 24
    radii = np.hypot(*(sampled(d) - 150).T)
    assert np.minimum(abs(radii - 40), abs(radii - 130)).max() < 0.06


@pytest.mark.parametrize("zoom", [0.5, 1, 3.7, 16])
@pytest.mark.parametrize("outline", [{}, {"width": 0.1}, {"dashes": (4, 6)}, {"color": "#00000040"}])
def test_no_hairline_of_paper_shows_at_any_zoom(zoom, outline):
    canvas = Canvas(100, 100)
    canvas.add("ellipse3", [(50, 50), (90, 58), (45, 80)], **outline)
    canvas.add("fill", [(50, 50)], color="#ff0000")
    canvas.add("fill", [(2, 2)], color="#0000ff")
    green = resvg(write_svg(canvas), zoom)[..., 1]  # only the white paper has any
    assert green.max() <= (0 if zoom > 1 else 32)


def test_a_filled_interior_leaves_no_fringe_of_its_old_colour():
    canvas = Canvas(100, 100, "#000000")
    canvas.add("circle", [(50, 50), (90, 50)], interior="#00ff00", width=0)
    canvas.add("fill", [(50, 50)], color="#ff0000")
    pixels = resvg(write_svg(canvas), 3)
    assert pixels[..., 1].max() == 0 and pixels[150, 150, 0] == 255


def test_an_unknown_kind_goes_out_through_its_outline(tmp_path):
    class Wave(Line, frozen=True, kw_only=True):
        form: ClassVar[int] = CURVE

        def outline(self, at):
            t = np.linspace(0, 1, 400)[:, None]
            return Outline.through(at[0] + t * (at[1] - at[0]) + np.sin(20 * t) * (0, 30))

    canvas = Canvas(200, 200)
    with canvas.engine.edit() as drawing:
        drawing.add_shape(Wave(points=(drawing.add_point(10, 100), drawing.add_point(190, 100))))
    assert_alike(visibly_different, canvas.render(4).pixels, resvg(write_svg(canvas), 4), 0.001, tmp_path)


def test_shapes_far_beyond_the_page_are_right_where_they_show(tmp_path):
    canvas = Canvas(200, 200)
    canvas.add("line", [(-1e9, -1e9 + 30), (1e9, 1e9 + 30)], width=3)
    canvas.add("circle", [(100, 1e9), (100, 120)], interior="#ffcc00")
    canvas.add("bezier", [(10, 10), (1e300, 50), (50, -1e300), (90, 10), (100, 60)])
    canvas.add("text", [(1e300, 5)], text="far")
    canvas.add("fill", [(5, 100)], color="#00aa00")
    assert_alike(visibly_different, canvas.render(4).pixels, resvg(write_svg(canvas), 4), 0.001, tmp_path)


@pytest.mark.parametrize("words", ["</svg>&", "]]><!-- &amp; \"'", "  two  spaces ", "汉字 é", "one\n\nthree"])
def test_text_stays_text(words):
    canvas = Canvas(200, 100)
    canvas.add("text", [(5, 30)], text=words, name='"><x')
    assert [shape.text for shape in shapes_of(opened(write_svg(canvas))[0])] == [words]


def test_control_characters_cannot_break_the_file():
    canvas = Canvas(200, 100)
    canvas.add("text", [(5, 30)], text="a\x00b\x1b", name="x²\x00")
    canvas.add("line", [(0, 0), (5, 5)], name="x²")
    assert elements(canvas)[0].get("aria-label") == "a\ufffdb\ufffd"


def test_a_turned_photo_goes_out_upright():
    photo, exif = io.BytesIO(), Image.Exif()
    exif[0x0112] = 6
    halves = np.repeat([[(255, 0, 0)] * 32 + [(0, 0, 255)] * 32], 32, axis=0).astype(np.uint8)
    Image.fromarray(halves).save(photo, "JPEG", exif=exif)
    canvas = Canvas(32, 64)
    canvas.add("picture", [(0, 0)], data=photo.getvalue())
    assert abs(on_white(resvg(write_svg(canvas)))[[8, 56], 16] - [(255, 0, 0), (0, 0, 255)]).max() < 10


def test_scale_sets_the_size_and_a_clear_page_stays_clear(tmp_path):
    canvas = Canvas(101, 50, (0, 0, 0, 0))
    canvas.add("circle", [(50, 25), (70, 25)], interior="#ff0000")
    save(canvas, tmp_path / "圆 1.SVG", scale=2.5)
    pixels = resvg((tmp_path / "圆 1.SVG").read_bytes())
    assert pixels[0, 0, 3] == 0
    assert_alike(visibly_different, canvas.render(2.5).pixels, pixels, 0.001, tmp_path)
    assert load(tmp_path / "圆 1.SVG").size == (252, 125)


@pytest.mark.parametrize("scale", [0, -1, math.nan, math.inf, 1e300])
def test_a_bad_scale_is_refused(scale):
    with pytest.raises(PaintError, match="scale"):
        write_svg(Canvas(), scale)
