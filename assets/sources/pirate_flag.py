"""A pirate flag at sunset. The emblem is laid out flat, and the wave in the cloth bends it."""

import math
from itertools import pairwise

import numpy as np

from assets.sources import emblem, seascape
from assets.sources.sketch import Pair, Segments, Sketch, closed_path, evenly
from paint_gl import Canvas, Gradient

WIDTH, HEIGHT = 700, 410  # of the cloth, laid flat
CLOTH = "#26253a"
CREASES = (0, 50, 90, 130, 175, 225, 290, 360, 420, 470, 520, 570, 620, 660)  # distances from the mast
TATTERS = (
    "684 -2 706 4, 700 40 680 62, 696 66 712 78, 704 104 690 118, 676 130 660 152, 684 154 706 148, "
    "712 190 696 222, 708 236, 694 262 668 284, 684 286 712 300, 702 336 684 350, 698 376 706 410, 660 410"
)
# Translucent folds, from a span of creases at the top edge to one at the bottom. Where they overlap they deepen.
LIGHT, SHADOW = (186, 170, 255, 22), (4, 2, 20, 36)
FOLDS = (
    (LIGHT, 0, 0, 1, 3),
    (LIGHT, 0, 2, 2, 4),
    (SHADOW, 2, 5, 4, 6),
    (SHADOW, 3, 4, 4, 5),
    (LIGHT, 6, 8, 7, 9),
    (LIGHT, 7, 8, 9, 9),
    (SHADOW, 8, 11, 9, 12),
    (SHADOW, 9, 10, 10, 12),
    (SHADOW, 9, 9, 10, 11),
    (LIGHT, 11, 13, 12, 13),
    (LIGHT, 12, 13, 13, 13),
)


def waved(x: float, y: float) -> Pair:
    """Where a point of the cloth is on the page. The wave grows with the distance from the mast."""
    free, down = x / WIDTH, y / HEIGHT
    phase = x / 56 - 1.3 * down
    billow = 16 * math.sin(math.pi * down) * (1 - free) + 12 * free * math.sin(2 * math.pi * down)
    across = 130 + x + 16 * free * math.cos(phase) - 14 * down + billow
    return across, 62 + y * (1 - 0.06 * free) + 8 * free + 27 * free**0.6 * math.sin(phase)


def draw() -> Canvas:
    canvas = Canvas(1000, 680, "#544e86")
    seascape.draw(canvas)
    canvas.add_layer("Flag")
    page = Sketch(canvas)
    with page.group("Mast"):
        _mast(page)
    cloth = Sketch(canvas, waved)
    top, bottom = ([_bend(cloth, (a, y), (b, y)) for a, b in pairwise(CREASES)] for y in (0, HEIGHT))
    fly = map(cloth.points, TATTERS.split(","))
    edge = [*top, *fly, *_backwards(bottom), _bend(cloth, (0, HEIGHT), (0, 0))]
    dye = cloth.fade((0, 0), (WIDTH, HEIGHT), "#1f1e32", CLOTH, "#3a2c44")
    closed_path(canvas, _chained(edge), dye, 2.5, color=emblem.INK, name="cloth")
    emblem.draw(Sketch(canvas, lambda x, y: waved(340 + 0.95 * x, 154 + 0.95 * y)))
    with page.group("Folds", blur=9, locked=True):
        for tint, top_left, top_right, bottom_left, bottom_right in FOLDS:
            down = _bend(cloth, (CREASES[top_right], 0), (CREASES[bottom_right], HEIGHT))
            up = _bend(cloth, (CREASES[bottom_left], HEIGHT), (CREASES[top_left], 0))
            fold = [*top[top_left:top_right], down, *_backwards(bottom[bottom_left:bottom_right]), up]
            closed_path(canvas, _chained(fold), tint)
        closed_path(canvas, _chained(edge), CLOTH, name="hem")  # on the cloth's own key points, so that it follows
    canvas.restyle("Folds", clip="hem")
    with page.group("Ropes"):
        _lash(cloth)
    return canvas


def _mast(page: Sketch) -> None:
    wood = page.fade((85, 367), (107, 368), "#5a3024", "#8a5034", "#d08a54")
    page.patch("100 44, 116 44, 96 690, 70 690", wood, 2.5, color=emblem.INK, name="pole")
    brass = Gradient.radial((113, 27), 22, evenly("#fff6d6", emblem.GOLD, "#a86a20"))
    page.add("circle", "108 32 123 32", interior=brass, color=emblem.INK, width=2.5, name="finial")


def _lash(cloth: Sketch) -> None:
    """Rope from an eyelet at each corner, round the mast."""
    for down, mast in ((16, "96 70, 108 78 118 72"), (HEIGHT - 16, "78 462, 92 468 105 460")):
        page, eyelet = Sketch(cloth.canvas), cloth.point(13, down)
        cloth.canvas.add("circle", [eyelet, cloth.point(19, down)], color=emblem.GOLD, width=3)
        for color, width in ((emblem.INK, 8), (emblem.SHADE, 4.5)):
            page.curves(mast, color=color, width=width)
            cloth.canvas.add("line", [page.points(mast.replace(",", ""))[-1], eyelet], color=color, width=width)


def _bend(cloth: Sketch, start: Pair, end: Pair) -> list[int]:
    """The cubic that a straight line on the cloth becomes: it meets the wave at its ends and its thirds."""
    p0, p1, p2, p3 = (np.array(waved(*at)) for at in np.linspace(start, end, 4))
    controls = ((-5 * p0 + 18 * p1 - 9 * p2 + 2 * p3) / 6, (2 * p0 - 9 * p1 + 18 * p2 - 5 * p3) / 6)
    return [cloth.point(*start), *(cloth.canvas.add_point(*at.round(1)) for at in controls), cloth.point(*end)]


def _backwards(curves: Segments) -> Segments:
    return [curve[::-1] for curve in curves[::-1]]


def _chained(curves: Segments) -> Segments:
    """Without the start that each cubic repeats."""
    return [curves[0][:1], *(curve[-3:] for curve in curves)]


EXAMPLES = [("pirate-flag", draw)]
