import math

import numpy as np
import pytest

from paint_gl import Canvas, Gradient, Paper, Pen
from paint_gl.display import display_list
from paint_gl.graphics.effects import BLENDS
from paint_gl.pen import Projection
from paint_gl.render import Renderer
from paint_gl.support.rect import Rect
from tests.paints.against import box, by_resvg, difference, rect
from tests.pictures import assert_same_pixels

BELOW, FIRST, SECOND = (0, 20, 90, 60, "#30a0c0"), (20, 10, 70, 70, "#e04010"), (50, 40, 100, 90, "#2060f0")


def scene(background="#fff", **effects):
    canvas = Canvas(120, 100, background)
    box(canvas, *BELOW)
    return canvas, canvas.group([box(canvas, *FIRST), box(canvas, *SECOND)], **effects)


def judged(attributes, definitions="", background="#fff"):
    return by_resvg(
        f"{definitions}{rect(*BELOW)}<g {attributes}>{rect(*FIRST)}{rect(*SECOND)}</g>", background=background
    )


def gaussian(low, high, sigma, count):
    """A run of pixels after a blur, in closed form."""
    erf, at = np.vectorize(math.erf), np.arange(count) + 0.5
    return (erf((at - low) / sigma / 2**0.5) - erf((at - high) / sigma / 2**0.5)) / 2


@pytest.mark.parametrize("blend", BLENDS)
@pytest.mark.parametrize(("ours", "theirs"), [("#d8c890", "#d8c890"), ("#00000000", "none")])
def test_a_translucent_group_blends_as_one_like_resvg(blend, ours, theirs):
    canvas, _ = scene(ours, opacity=0.7, blend=blend)
    expected = judged(f'opacity=".7" style="mix-blend-mode:{blend}"', background=theirs)
    assert difference(canvas.render().pixels, expected) <= 2


def test_a_clip_is_the_inside_of_its_shape_and_a_mask_its_lightness():
    canvas, group = scene()
    window = canvas.add("rectangle", [(29.5, 29.5), (79.5, 79.5)], color="#00000010", width=9)
    canvas.restyle(group, clip=window)
    clip = f'<clipPath id="c">{rect(30, 30, 80, 80, "#000")}</clipPath>'
    assert difference(canvas.render().pixels, judged('clip-path="url(#c)"', clip)) == 0
    canvas.restyle(
        group, mask=canvas.group([box(canvas, 0, 0, 60, 99, "#40ff80"), box(canvas, 0, 60, 99, 70, "#ff000080")])
    )
    mask = f'<mask id="m">{rect(0, 0, 60, 99, "#40ff80")}{rect(0, 60, 99, 70, "#ff000080")}</mask>'
    assert difference(canvas.render().pixels, judged('clip-path="url(#c)" mask="url(#m)"', clip + mask)) <= 2


def test_a_colour_matrix_matches_resvg():
    matrix = (0.2, 0.7, 0.1, 0, 0, 0, 0, 1, 0, 0.1, 1, 0, 0, 0, -0.2, 0, 0, 0, 0.8, 0)
    definition = f'<filter id="f"><feColorMatrix values="{" ".join(map(str, matrix))}"/></filter>'
    assert difference(scene(color_matrix=matrix)[0].render().pixels, judged('filter="url(#f)"', definition)) <= 2


@pytest.mark.parametrize("sigma", [1.5, 3.9, 4, 7, 20, 45, 150])
def test_a_blur_is_a_gaussian_and_brings_in_what_lies_off_the_page(sigma):
    canvas = Canvas(300, 200)
    canvas.group(box(canvas, -400, 60, 130, 171, "#000"), blur=sigma)
    truth = 255 * (1 - np.outer(gaussian(60, 171, sigma, 200), gaussian(-400, 130, sigma, 300)))
    assert abs(canvas.render().pixels[..., 0] - truth).max() < 3


@pytest.mark.parametrize("ink", ["#000", Gradient.linear((0, 0), (200, 0), [(0, "#000"), (1, "#00f")])])
def test_thin_lines_keep_their_weight_under_a_wide_blur(ink):
    canvas = Canvas(200, 200)
    canvas.group([canvas.add("line", [(x, -500), (x, 700)], color=ink) for x in range(-300, 500, 16)], blur=40)
    assert abs(canvas.render().pixels[..., 0] - 255 * 15 / 16).max() < 2


@pytest.mark.parametrize(("dx", "sigma"), [(9, 4), (-700, 2), (5, 70)])
def test_a_shadow_is_the_blurred_silhouette_beneath(dx, sigma):
    canvas = Canvas(200, 150)
    canvas.group(box(canvas, 50 - dx, 40, 120 - dx, 90, "#f00"), shadow=(dx, 12, sigma, "#00000080"))
    truth = np.repeat(
        255 - 128 * np.outer(gaussian(52, 102, sigma, 150), gaussian(50, 120, sigma, 200))[..., None], 3, 2
    )
    truth[40:90, 50 - dx : 120 - dx] = 255, 0, 0
    assert abs(canvas.render().pixels[..., :3] - truth).max() < 3


def rich_scene():
    canvas, group = scene(blur=2, shadow=(6, -4, 5), opacity=0.8)
    disc = canvas.add(
        "circle", [(60, 50), (100, 50)], interior=Gradient.radial((60, 50), 40, [(0, "#fff"), (1, "#444")])
    )
    canvas.group(group, mask=disc, blend="multiply")
    return canvas


def test_effects_scale_with_the_projection():
    canvas = rich_scene()
    shrunk = canvas.render(4).pixels.reshape(100, 4, 120, 4, 4).mean(axis=(1, 3))
    assert abs(shrunk - canvas.render().pixels).mean() < 0.5 and difference(shrunk, canvas.render().pixels) < 12


def test_a_part_of_a_magnified_page_equals_that_part_of_the_whole():
    canvas = rich_scene()
    part = Renderer(canvas.engine.fills, Projection(canvas.drawing.page.bounds, Rect(400, 300, 700, 500), 9.0))
    assert difference(part.render().pixels, canvas.render(9).pixels[300:500, 400:700]) <= 3


def test_the_pen_composites_a_display_list_as_the_canvas_does():
    canvas, paper = rich_scene(), Paper(240, 200)
    Pen(paper).draw(display_list(canvas.drawing), Projection.of(canvas.drawing.page.bounds, 2))
    assert_same_pixels(paper.pixels, canvas.render(2).pixels)
