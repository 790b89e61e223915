import numpy as np
import pytest
from msgspec.structs import replace

from paint_gl import Canvas, Gradient, PaintError, Paper, Pen
from tests.paints.against import box, by_resvg, difference, rect
from tests.pictures import assert_same_pixels, reloaded

STOPS = [(0, "#124"), (0.4, "#f808"), (1, "#124")]
SVG_STOPS = (
    '<stop stop-color="#124"/><stop offset=".4" stop-color="#f80" stop-opacity=".533"/>'
    '<stop offset="1" stop-color="#124"/>'
)
RAMP = [(0, "#000"), (1, "#fff")]


def filled(gradient, background="#fff"):
    canvas = Canvas(120, 100, background)
    box(canvas, 0, 0, 120, 100, gradient)
    return canvas.render().pixels


def svg(kind, attributes):
    element = f'<{kind}Gradient id="g" gradientUnits="userSpaceOnUse" {attributes}>{SVG_STOPS}</{kind}Gradient>'
    return element + rect(0, 0, 120, 100, "url(#g)")


@pytest.mark.parametrize("spread", ["pad", "repeat", "reflect"])
@pytest.mark.parametrize(("ours", "theirs"), [("#fff", "#fff"), ("#00000000", "none")])
def test_both_kinds_and_every_spread_match_resvg(spread, ours, theirs):
    linear = svg("linear", f'x1="40" y1="30" x2="75" y2="50" spreadMethod="{spread}"')
    assert (
        difference(
            filled(Gradient.linear((40, 30), (75, 50), STOPS, spread), ours), by_resvg(linear, background=theirs)
        )
        <= 3
    )
    radial = svg("radial", f'cx="50" cy="45" r="35" spreadMethod="{spread}"')
    assert (
        difference(filled(Gradient.radial((50, 45), 35, STOPS, spread), ours), by_resvg(radial, background=theirs)) <= 3
    )


@pytest.mark.parametrize("focus", [(0.5, -0.3), (1.6, 0.2)])
def test_a_focus_inside_or_outside_the_circle_matches_resvg(focus):
    ours = filled(replace(Gradient.radial((50, 45), 30, STOPS), focus=focus))
    theirs = by_resvg(svg("radial", f'cx="50" cy="45" r="30" fx="{50 + 30 * focus[0]}" fy="{45 + 30 * focus[1]}"'))
    assert (abs(ours.astype(int) - theirs).max(axis=2) > 3).mean() < 0.002


def test_a_linear_gradient_follows_its_closed_form_and_a_sudden_stop_is_sharp():
    assert (
        abs(
            filled(Gradient.linear((10, 0), (110, 0), RAMP))[7, :, 0] - np.clip(np.arange(120) - 10, 0, 100) * 2.55
        ).max()
        < 1
    )
    halves = Gradient.linear((0, 0), (101, 0), [(0.5, "#000"), (0.5, "#fff")])
    assert filled(halves)[0, :, 0].tolist() == [0] * 51 + [255] * 69


def test_one_with_no_extent_shows_its_last_colour():
    assert (filled(Gradient.linear((5, 5), (5, 5), [(0, "#f00"), (1, "#00f")])) == (0, 0, 255, 255)).all()


@pytest.mark.parametrize("width", [1, 7])
def test_the_pen_draws_with_a_gradient_as_it_does_with_each_of_its_colours(width):
    def drawn(color):
        pen = Pen(Paper(120, 100), color, width)
        pen.circle(60, 50, 40)
        pen.fill_polygon([(5, 5), (110, 20), (30, 60)])
        return pen.paper.pixels

    halves = drawn(Gradient.linear((0, 0), (119, 0), [(0.5, "#c00"), (0.5, "#0000ff80")]))
    assert_same_pixels(halves[:, :60], drawn("#c00")[:, :60])
    assert_same_pixels(halves[:, 60:], drawn("#0000ff80")[:, 60:])


@pytest.mark.parametrize(
    ("kind", "points", "options"),
    [
        ("text", [(10, 60)], {"text": "HH", "size": 60}),
        ("brush", [(10, 50)], {"samples": [(0, 0), (100, 0)], "width": 30}),
        ("line", [(10, 50), (110, 50)], {"width": 9, "dashes": (2, 2), "arrows": "end"}),
    ],
)
def test_every_kind_of_ink_takes_one(kind, points, options):
    canvas = Canvas(120, 100)
    canvas.add(kind, points, color=Gradient.linear((0, 0), (119, 0), [(0.5, "#f00"), (0.5, "#00f")]), **options)
    pixels = canvas.render().pixels
    assert (pixels[:, :60] == (255, 0, 0, 255)).all(axis=2).any() and (pixels[:, :60, 0] == 255).all()
    assert (pixels[:, 60:] == (0, 0, 255, 255)).all(axis=2).any() and (pixels[:, 60:, 2] == 255).all()


def test_it_moves_turns_and_is_saved_with_its_shape():
    canvas = Canvas(100, 100)
    shape = box(canvas, 10, 30, 70, 50, Gradient.radial((30, 40), 35, STOPS))
    before = canvas.render().pixels.copy()
    canvas.rotate(shape, 49.5, 49.5, 90)
    assert difference(canvas.render().pixels, np.rot90(before, -1)) <= 2
    assert_same_pixels(reloaded(canvas).render().pixels, canvas.render().pixels)


def test_a_gradient_fill_leaves_no_fringe_at_its_wall():
    canvas = Canvas(100, 100)
    canvas.add("circle", [(50, 50), (85.3, 50)])
    outline = canvas.render().pixels.copy()
    canvas.add("fill", [(50, 50)], color=Gradient.linear((15, 0), (85, 0), [(0, "#f00"), (1, "#00f")]))
    pixels, distance = canvas.render().pixels, np.hypot(*(np.indices((100, 100)) - 50))
    assert pixels[distance < 35.2, 1].max() == 0
    assert_same_pixels(pixels[distance > 35.4][None], outline[distance > 35.4][None])


def test_bad_gradients_are_refused():
    for make in (
        lambda: Gradient.linear((0, 0), (1, 1), []),
        lambda: Gradient.linear((0, 0), (1, 1), [(2, "#000")]),
        lambda: Gradient.linear((0, 0), (np.nan, 1), RAMP),
        lambda: Gradient.linear((0, 0), (1, 1), ["#000", "#fff"]),
        lambda: Gradient.radial(3, 5, RAMP),
        lambda: Gradient.radial((0, 0), 0, RAMP),
        lambda: Gradient.radial((0, 0), 5, RAMP, "mirror"),
    ):
        with pytest.raises(PaintError):
            make()
