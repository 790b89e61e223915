"""Black outlines, red inside and blue outside: any green is a trace of the white paper."""

from pathlib import Path

import numpy as np
import pytest
import shapely
from PIL import Image, ImageDraw, ImageFilter

from paint_gl import Canvas, load
from paint_gl.support import imaging
from tests.pictures import BLUE, GREEN, RED, WHITE, assert_same_pixels, color_at, where

SIZE = 128
Y, X = np.mgrid[:SIZE, :SIZE]


def star(spikes, inner, turn=0.0):
    angles = np.arange(2 * spikes) * np.pi / spikes + turn
    return 64 + np.where(np.arange(2 * spikes) % 2, inner, 58)[:, None] * np.column_stack(
        (np.cos(angles), np.sin(angles))
    )


OUTLINES = {
    "circle": ("circle", [(64, 64), (104, 64)]),
    "fractional circle": ("circle", [(63.3, 64.6), (101.2, 70.9)]),
    "ellipse": ("ellipse", [(8, 40), (119, 91)]),
    "turned ellipse": ("ellipse3", [(64, 64), (110, 30), (70, 80)]),
    "rectangle": ("rectangle", [(20.5, 30), (100, 90.25)]),
    "loop": ("bezier", [(64, 10), (-90, 140), (220, 140), (64, 10)]),
    "diamond": ("polygon", [(64, 14), (114, 64), (64, 114), (14, 64)]),
    "star": ("polygon", star(7, 12)),
    "needle star": ("polygon", star(11, 5, 0.3)),
}


def fill(canvas, place, color, **options):
    return canvas.add("fill", [place], color=color, **options)


def inside_of(canvas, shape):
    return shapely.make_valid(shapely.Polygon(canvas.drawing.outline(shape).flattened()[1:]))


def assert_no_fringe(canvas, inside, slack=0.01):
    red, green, blue, _ = np.moveaxis(canvas.render().pixels, 2, 0)
    assert green.max() == 0
    assert not red[~shapely.contains_xy(inside.buffer(slack), X, Y)].any()
    assert not blue[shapely.contains_xy(inside.buffer(-slack), X, Y)].any()


@pytest.mark.parametrize("name", OUTLINES)
@pytest.mark.parametrize(
    ("algorithm", "width"), [("wu", 1), ("wu", 0.5), ("wu", 2), ("wu", 4.5), ("bresenham", 1), ("dda", 3)]
)
def test_no_fringe_and_no_colour_across_the_line(name, algorithm, width):
    canvas = Canvas(SIZE, SIZE)
    outline = canvas.add(*OUTLINES[name], algorithm=algorithm, width=width)
    fill(canvas, (64, 64), RED)
    fill(canvas, (1, 1), BLUE)
    # Where a needle is narrower than a pixel, the inked pockets in it go to whichever fill is beside them.
    slack = 0.75 if algorithm != "wu" else 0.5 if name == "needle star" else 0.01
    assert_no_fringe(canvas, inside_of(canvas, outline), slack)


@pytest.mark.parametrize("name", OUTLINES)
@pytest.mark.parametrize(
    "style", [{}, {"interior": GREEN}, {"interior": GREEN, "width": 0}, {"color": (0, 0, 0, 128), "width": 7}]
)
def test_filling_again_leaves_no_trace_of_the_old_colours(name, style):
    canvas = Canvas(SIZE, SIZE)
    canvas.add(*OUTLINES[name], **style)
    fill(canvas, (64, 64), GREEN)
    fill(canvas, (64, 64), RED)
    fill(canvas, (1, 1), BLUE)
    assert canvas.render().pixels[..., 1].max() <= 8
    assert (color_at(canvas, 64, 64)[2], color_at(canvas, 126, 126)) == (0, BLUE)


def test_an_interior_keeps_its_smooth_edge_against_a_fill():
    filled, plain = Canvas(SIZE, SIZE), Canvas(SIZE, SIZE, BLUE)
    for canvas in (filled, plain):
        canvas.add(*OUTLINES["turned ellipse"], interior=RED, width=0)
    fill(filled, (1, 1), BLUE)
    assert abs(filled.render().pixels.astype(int) - plain.render().pixels).max() <= 1


@pytest.mark.parametrize("seed", range(6))
def test_every_region_of_crossing_shapes_fills_cleanly(seed):
    random, canvas = np.random.default_rng(seed), Canvas(SIZE, SIZE)
    for kind in ("circle", "polygon", "circle", "polygon", "ellipse3"):
        canvas.add(kind, random.uniform(10, 118, (2 if kind == "circle" else 3, 2)), width=random.choice((1, 1, 3)))
    for _ in range(200):
        bare = np.argwhere(where(canvas.render(), WHITE))
        if not len(bare):
            break
        fill(canvas, bare[len(bare) // 2][::-1], RED)
    assert canvas.render().pixels[..., 1].max() == 0


@pytest.mark.parametrize(("width", "short"), [(1, 0.9), (6, 5), (2, 1.5)])
def test_outlines_that_touch_only_by_their_width_hold(width, short):
    canvas = Canvas(SIZE, SIZE)
    canvas.add("rectangle", [(10.3, 10), (110.3, 110)], width=width)
    canvas.add("line", [(10.3 + short, 50.5), (110.3 - short, 70.2)], width=width)
    fill(canvas, (60, 30), RED)
    assert not where(canvas.render(), RED)[72:].any()
    fill(canvas, (60, 90), BLUE)
    assert canvas.render().pixels[11:110, 11:110, 1].max() == 0


def open_triangle(gap, **style):
    """`gap` bare pixels in the bottom side, and a corner of 20°."""
    canvas = Canvas(SIZE * 2, SIZE)
    canvas.add("polyline", [(60, 100), (10, 100), (10, 15), (240, 100), (61 + gap, 100)], cap="butt", **style)
    return canvas


@pytest.mark.parametrize(("opening", "gap"), [(3, 4), (3, 3), (12, 12), (30, 32)])
@pytest.mark.parametrize("seed", [(50, 60), (12, 98), (225, 98)])
def test_a_gap_leaks_unless_closed_and_the_corners_still_fill(opening, gap, seed):
    canvas, closed = open_triangle(opening), open_triangle(-1)
    shape = fill(canvas, seed, RED)
    assert color_at(canvas, 200, 20) == RED
    canvas.restyle(shape, gap=gap)
    fill(closed, seed, RED)
    different = (canvas.render().pixels != closed.render().pixels).any(axis=2)
    different[97:104, 58 : 64 + opening] = False
    assert not different.any()


def test_a_region_too_small_for_the_gap_still_fills():
    canvas = Canvas(SIZE, SIZE)
    canvas.add("polyline", [(64, 70), (58, 70), (58, 58), (72, 58), (72, 70), (67, 70)])
    fill(canvas, (60, 60), RED, gap=32)
    assert where(canvas.render(), RED)[59:70, 59:72].all()
    assert where(canvas.render(), RED).sum() < 160


def test_dashes_and_freehand_strokes_bound_fills_and_text_does_not():
    ring = [(40 * np.cos(t) - 40, 40 * np.sin(t)) for t in np.linspace(0, 2 * np.pi + 0.2, 40)]
    for kind, points, options in (
        ("circle", [(64, 64), (104, 64)], {"dashes": (4, 4)}),
        ("pencil", [(104, 64)], {"samples": ring}),
        ("brush", [(104, 64)], {"samples": ring, "width": 16}),
    ):
        canvas = Canvas(SIZE, SIZE)
        canvas.add(kind, points, **options)
        canvas.add("text", [(64, 64)], text="08", size=30, align="center", middle=True)
        fill(canvas, (64, 40), RED)
        assert color_at(canvas, 1, 1) == WHITE
        fill(canvas, (1, 1), BLUE)
        assert canvas.render().pixels[..., 1].max() == 0


def test_a_fill_is_the_same_when_everything_is_shifted():
    pictures = []
    for dx, dy in ((0, 0), (37, 11)):
        canvas = Canvas(200, 160)
        canvas.add("polygon", np.add(star(9, 7), (dx, dy)), width=1.5)
        fill(canvas, (64 + dx, 64 + dy), RED, gap=3)
        pictures.append(canvas.render().pixels[dy : dy + SIZE, dx : dx + SIZE])
    assert_same_pixels(*pictures)


def test_a_fill_on_a_transparent_canvas_is_opaque_up_to_the_line():
    canvas = Canvas(SIZE, SIZE, (0, 0, 0, 0))
    circle = canvas.add(*OUTLINES["fractional circle"])
    fill(canvas, (64, 64), RED)
    alpha, inside = canvas.render().pixels[..., 3], inside_of(canvas, circle)
    assert (alpha[shapely.contains_xy(inside.buffer(-0.01), X, Y)] == 255).all()
    assert not alpha[~shapely.contains_xy(inside.buffer(1.2), X, Y)].any()


def scanned_circle(background=(250, 248, 244, 255)):
    """Blurred ink on noisy paper."""
    large = Image.new("RGBA", (4 * SIZE, 4 * SIZE), background)
    ImageDraw.Draw(large).ellipse((90, 90, 422, 422), outline="black", width=16)
    pixels = np.array(large.resize((SIZE, SIZE), Image.Resampling.BOX).filter(ImageFilter.GaussianBlur(0.7))).astype(
        int
    )
    pixels[..., :3] += np.random.default_rng(1).integers(-5, 6, (SIZE, SIZE, 1))
    canvas = Canvas(SIZE, SIZE, (0, 0, 0, 0))
    canvas.add("picture", [(0, 0)], data=imaging.encode(pixels.clip(0, 255).astype(np.uint8), ".png"))
    return canvas


def test_scanned_line_art_colours_cleanly_and_keeps_its_soft_edge():
    canvas, radius = scanned_circle(), np.hypot(X - 63.5, Y - 63.5)
    fill(canvas, (64, 64), RED)
    fill(canvas, (1, 1), BLUE)
    red, green, blue, _ = np.moveaxis(canvas.render().pixels, 2, 0)
    assert green.max() <= 24  # the grey of the ink itself
    assert red[radius > 41].max() <= 24 and blue[radius < 38].max() <= 24
    assert ((red > 60) & (red < 200)).sum() > 150


def test_a_pale_line_in_a_picture_keeps_its_colour_and_a_smooth_edge():
    canvas = load(Path(__file__).with_name("pale-outline.jpg"))
    before = canvas.render().pixels[:, 80:, :3].astype(float)
    fill(canvas, (2, 2), "#00ffff")
    after = canvas.render().pixels[:, 80:, :3].astype(float)
    pink, cyan = np.median(before[before[..., 1] < 150], axis=0), np.array((0, 255, 255))
    changed = after[(after != before).any(axis=2)]
    share = ((changed - cyan) @ (pink - cyan) / np.sum((pink - cyan) ** 2)).clip(0, 1)
    # Every pixel that changed is a mix of the two, so none is a dark rim, and many are part way.
    assert np.abs(changed - cyan - share[:, None] * (pink - cyan)).max() < 40
    assert ((share > 0.2) & (share < 0.8)).sum() > 80
    assert np.abs(after - before)[np.abs(before - pink).max(axis=2) < 6].mean() < 4


def test_a_fill_that_runs_off_a_picture_spares_the_shapes_below_it():
    canvas = Canvas(SIZE, SIZE)
    canvas.add("circle", [(30, 30), (50, 30)], width=3)
    canvas.add("text", [(20, 110)], text="I", size=60)
    before = canvas.render().pixels.copy()
    canvas.add("picture", [(80, 80)], data=imaging.encode(np.full((20, 20, 4), 255, np.uint8), ".png"))
    fill(canvas, (90, 90), RED)
    assert [color_at(canvas, *place) for place in ((90, 90), (120, 5), (30, 30))] == [RED, RED, (255, 255, 255)]
    assert canvas.render().pixels[before[..., 0] == 0, 0].max() < 20


def test_without_tolerance_a_fill_stops_at_the_noise():
    canvas = scanned_circle()
    fill(canvas, (64, 64), RED, tolerance=0)
    assert where(canvas.render(), RED).sum() < 30


@pytest.mark.parametrize("scale", [0.5, 2, 3.5])
@pytest.mark.parametrize("name", ["fractional circle", "star", "loop"])
def test_at_another_scale_fills_have_no_fringe_either(name, scale):
    canvas = Canvas(SIZE, SIZE)
    outline = canvas.add(*OUTLINES[name])
    fill(canvas, (64, 64), RED)
    fill(canvas, (1, 1), BLUE)
    pixels = canvas.render(scale).pixels
    y, x = (np.mgrid[: len(pixels), : len(pixels)] + 0.5) / scale - 0.5
    assert pixels[..., 1].max() == 0
    assert not pixels[~shapely.contains_xy(inside_of(canvas, outline).buffer(0.1), x, y), 0].any()


def test_a_chink_that_opens_at_a_larger_scale_does_not_leak():
    canvas = Canvas(SIZE, SIZE)
    canvas.add("polyline", [(60, 100), (20, 100), (20, 20), (100, 20), (100, 100), (61.6, 100)], cap="butt")
    fill(canvas, (50, 50), RED)
    assert color_at(canvas, 5, 5) == WHITE
    assert where(canvas.render(8), RED).sum() / 64 == pytest.approx(79 * 79, rel=0.003)


@pytest.mark.parametrize("seed", range(6))
def test_closing_gaps_takes_no_colour_across_a_line(seed):
    """Without a gap to close, the same click reaches all that can be reached."""
    random, canvases = np.random.default_rng(seed), (Canvas(SIZE, SIZE), Canvas(SIZE, SIZE))
    outlines = [(random.uniform(8, 120, (4, 2)), random.choice((2, 3, 6))) for _ in range(3)]
    for canvas, gap in zip(canvases, (0, 10), strict=True):
        for corners, width in outlines:
            canvas.add("polygon", corners, width=width)
        fill(canvas, (1, 1), RED, gap=gap)
    leaky, closed = (where(canvas.render(), RED) for canvas in canvases)
    assert closed.any()
    assert not (closed & ~leaky).any()


@pytest.mark.parametrize("kind", ["rectangle", "polygon"])
def test_a_fill_recolours_exactly_the_pixels_of_an_aliased_interior(kind):
    canvas, corners = Canvas(SIZE, SIZE), [(20, 30), (100, 90), (20, 110)]
    canvas.add(kind, corners[: 2 + (kind == "polygon")], width=0, interior=BLUE, algorithm="bresenham")
    interior = where(canvas.render(), BLUE)
    fill(canvas, (30, 60), RED)
    assert np.array_equal(where(canvas.render(), RED), interior)


def test_a_line_below_a_picture_stays_whole_where_the_fill_runs_onto_the_page():
    canvas = Canvas(SIZE, SIZE)
    canvas.add("line", [(5, 100), (120, 110)])
    ink = 255 - canvas.render().pixels[..., 0].astype(int)
    canvas.add("picture", [(30, 20)], data=imaging.encode(np.full((40, 40, 4), 255, np.uint8), ".png"))
    fill(canvas, (40, 30), RED)
    pixels = canvas.render().pixels.astype(int)
    assert pixels[..., 1].max() == 0
    assert np.abs(255 - pixels[..., 0] - ink)[:, 8:118].max() < 16
