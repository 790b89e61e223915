"""An item's geometry in the terms that other formats have."""

import math
from typing import NamedTuple

import numpy as np
import shapely

from paint_gl.geometry import affine, areas, fitting
from paint_gl.geometry.ends import NO_HEADS, NO_RIMS
from paint_gl.geometry.flatten import CLOSE, NODE
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import Area, contours, extent
from paint_gl.geometry.rounding import rounded_box_of
from paint_gl.graphics.algorithms import CORNERS
from paint_gl.graphics.display_list import NONE, DisplayList, Item
from paint_gl.graphics.image import Image
from paint_gl.graphics.stroke import Stroke
from paint_gl.support.rect import Rect

TINY = 1e-3  # pixels
_RAISED = np.array([(3, 0, 0), (1, 2, 0), (0, 2, 1), (0, 0, 3)]) / 3


class Box(NamedTuple):
    """A rectangle, which is turned about its top left corner by `angle` degrees clockwise."""

    corner: np.ndarray
    size: np.ndarray
    angle: float
    radius: float  # of its corners


class Oval(NamedTuple):
    """An ellipse, whose first radius points `angle` degrees clockwise from the x axis."""

    center: np.ndarray
    radii: tuple[float, float]
    angle: float


def lies_in(outline: Outline, window: Area) -> bool:
    points = outline.points
    return not len(points) or bool(((points >= window[:2]) & (points <= window[2:])).all())


def bounds(outline: Outline, frame: Rect) -> Rect:
    """The pixels of the frame that its area may touch."""
    return Rect.around(*extent(outline.flattened(area=frame.box))).grown(1) & frame.grown(1)


def within(item: Item, window: Area) -> Item:
    """The item with all that lies outside the window moved onto its sides, since formats limit their numbers."""
    if lies_in(item.outline, window):
        return item
    return item._replace(outline=refitted(item.outline.flattened(fitting.FINE, window, not item.stroke), window))


def refitted(path: np.ndarray, window: Area) -> Outline:
    return fitting.fitted(areas.folded(path, window))


def is_pair(items: list[Item]) -> bool:
    """Whether they are an interior and the plain line along it."""
    if len(items) != 2 or items[0].stroke or isinstance(items[0].paint, Image):
        return False
    stroke = items[1].stroke
    is_plain = stroke is not None and not (stroke.has_ends or stroke.soft)
    return is_plain and np.array_equal(items[0].outline.points, items[1].outline.points)


def is_solid_pair(items: list[Item]) -> bool:
    """The same, in opaque colours. Through a translucent line, PDF would not show the interior of its own path."""
    return is_pair(items) and all(isinstance(item.paint, tuple) and item.paint[3] == 255 for item in items)


def shaft_and_heads(item: Item, window: Area) -> list[Item]:
    """A line that stops at rims or carries arrowheads, as a plain line and areas."""
    assert item.stroke
    shaft, heads = item.stroke.with_ends(item.outline.flattened(fitting.FINE, window))
    line = item._replace(outline=refitted(shaft, window), stroke=item.stroke._replace(heads=NO_HEADS, rims=NO_RIMS))
    tips = item._replace(outline=_polygons(heads, window), stroke=None, even_odd=False, form=CORNERS)
    return [part for part in (line, tips) if part.outline]


def as_cubic(curve: np.ndarray) -> np.ndarray:
    """The four control points of a quadratic or cubic Bézier curve."""
    return _RAISED @ curve if len(curve) == 3 else curve


def dash_phase(stroke: Stroke) -> float:
    """The offset of its dashes as a length that is not negative."""
    period = sum(stroke.dashes) * (1 + len(stroke.dashes) % 2)
    return stroke.dash_offset % period if period else 0


def as_area(item: Item, window: Area) -> Item:
    """What it paints, as an outline to fill."""
    if not item.stroke:
        return within(item, window)
    ink = item.stroke.ink(item.outline.flattened(fitting.FINE, window), fitting.FINE, area=window)
    return item._replace(outline=refitted(ink, window), stroke=None, even_odd=False, form=CORNERS)


def is_unclipped(drawn: DisplayList) -> bool:
    return all(outer.clip is None for group in drawn.groups for outer in group.nesting)


def covered(clip: DisplayList, window: Area) -> Item | None:
    """One area for all those of a clip."""
    if len(clip) == 1 and is_unclipped(clip):
        return area if (area := within(clip[0], window)).outline else None
    outline = fitting.fitted(areas.border(_region(clip, window)))
    return Item(outline, clip.paints[0]) if outline else None


def box_of(outline: Outline, from_first: bool = False) -> Box | None:
    """The rectangle that it is, if any. With `from_first`, only one that starts at its corner and runs clockwise."""
    (verbs, corners), radius = rounded_box_of(outline) or (outline, 0)
    if len(verbs) != 5 or verbs[-1] != CLOSE or (verbs[1:-1] != NODE).any():
        return None
    u, v = corners[1] - corners[0], corners[3] - corners[0]
    shortest, longest = sorted((math.hypot(*u), math.hypot(*v)))
    if shortest < TINY or abs(u @ v) > TINY * longest or math.dist(corners[2], corners[1] + v) > TINY:
        return None
    if from_first and not _clockwise(u, v):
        return None
    along = u if from_first else max((u, v, -u, -v), key=lambda side: side[0] / math.hypot(*side))
    along = along / math.hypot(*along)
    own = corners @ np.array((along, (-along[1], along[0]))).T
    return Box(corners[own.sum(axis=1).argmin()], np.ptp(own, axis=0), _angle(along), radius)


def oval_of(outline: Outline, from_first: bool = False) -> Oval | None:
    """The ellipse that it is, if any. With `from_first`, only one that starts on its first radius, clockwise."""
    if (axes := outline.axes) is None:
        return None
    center, u, v = axes
    directions, radii, _ = np.linalg.svd(axes[1:].T)
    square = abs(u @ v) <= TINY * radii.min()
    if radii.min() < TINY or (from_first and not (square and _clockwise(u, v))):
        return None
    if (radius := affine.radius_if_round(u, v)) is not None:
        return Oval(center, (radius, radius), _angle(u) if from_first else 0)
    along, (rx, ry) = (u, np.hypot(*axes[1:].T)) if square else (directions[:, 0], radii)
    return Oval(center, (rx, ry), _angle(along if from_first or along[0] >= 0 else -along))


def _angle(along: np.ndarray) -> float:
    return round(math.degrees(math.atan2(along[1], along[0])), 6)


def _clockwise(u: np.ndarray, v: np.ndarray) -> bool:
    return u[0] * v[1] > u[1] * v[0]


def _polygons(path: np.ndarray, window: Area) -> Outline:
    """Those with many corners are round, and become curves."""
    rings = contours(folded := areas.folded(path, window))
    if any(len(ring) > 12 for ring in rings):
        return fitting.fitted(folded)
    return Outline.together(Outline.through(ring[:-1], closed=True) for ring in rings if len(ring) > 3)


def _region(clip: DisplayList, window: Area) -> shapely.Geometry:
    parts = []
    for item, place in zip(clip, clip.items["group"].tolist(), strict=True):
        path = item.outline.flattened(fitting.FINE, window, close=True)
        part = areas.enclosed(areas.folded(path, window), item.even_odd)
        for group in clip.groups[place].nesting if place != NONE else ():
            part = part if group.clip is None else part & _region(group.clip, window)
        parts.append(part)
    return areas.merged(parts)
