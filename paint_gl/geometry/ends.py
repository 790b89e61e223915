"""The ends of an open path: stopping short of a circle's centre, and arrowheads."""

from functools import lru_cache
from typing import Literal, NamedTuple, get_args

import numpy as np

from paint_gl.geometry.path import BREAK, NO_PATH, contours, joined, path_of
from paint_gl.geometry.stroke import stroke

Head = Literal["filled", "open", "hollow", "diamond", "dot", "bar"]
HEADS: tuple[Head, ...] = get_args(Head)
Heads = tuple[str, str]  # at the start and at the end
Rims = tuple[float, float]  # the radii of the circles at which the start and the end stop
NO_HEADS, NO_RIMS = ("none", "none"), (0.0, 0.0)

_ENDS = ((0, -1), (-1, 1))  # the contour that has each end, and the step that runs towards it


class Arrow(NamedTuple):
    shaft: np.ndarray  # the path to stroke
    heads: np.ndarray  # closed contours to fill


def stopped_at_rims(path: np.ndarray, rims: Rims) -> np.ndarray:
    if not (any(rims) and (lines := contours(path))):
        return path
    for (line, step), radius in zip(_ENDS, rims, strict=True):
        if radius:
            lines[line] = end_at_circle(lines[line][::step], radius)[::step]
    return joined(map(path_of, lines))


def with_heads(path: np.ndarray, heads: Heads, width: float, scale: float = 1.0) -> Arrow:
    """`width` is the line's before the path was enlarged by `scale`. Heads shrink to fit a short line."""
    lines, tips = contours(path), []
    if not lines:
        return Arrow(NO_PATH, NO_PATH)
    sharing = 2 if len(lines) == 1 and "none" not in heads else 1
    rooms = [np.hypot(*np.diff(lines[line], axis=0).T).sum() / sharing for line, _ in _ENDS]
    for (line, step), head, room in zip(_ENDS, heads, rooms, strict=True):
        if head != "none":
            shaft, tip = _with_arrowhead(lines[line][::step], head, min((7 + 3 * width) * scale, room), width * scale)
            lines[line] = shaft[::step]
            tips.append(tip)
    return Arrow(joined(map(path_of, lines)), joined(tips))


def end_at_circle(points: np.ndarray, radius: float) -> np.ndarray:
    """The polyline up to where it last enters the circle of `radius` round its own end."""
    if not len(points):
        return points
    center = points[-1]
    outside = np.flatnonzero(np.hypot(*(points - center).T) > radius)
    if not len(outside):
        return points[:0]
    far, near = points[outside[-1]], points[outside[-1] + 1]
    direction, inside = (far - near) / np.hypot(*(far - near)), near - center
    ahead = inside @ direction
    run = -ahead + np.sqrt(max(ahead**2 - inside @ inside + radius**2, 0))  # solves |inside + run·direction| = radius
    return np.vstack((points[: outside[-1] + 1], near + run * direction))


def _with_arrowhead(points: np.ndarray, head: str, length: float, width: float) -> Arrow:
    """The polyline shortened to make room, and the contours of a head whose tip is its old end."""
    if len(points) < 2 or (points == points[-1]).all():
        return Arrow(points, NO_PATH)
    tip = points[-1]
    length = min(length, np.hypot(*(points - tip).T).max() * (1 - 1e-9))
    shaft = end_at_circle(points, length)
    back = (shaft[-1] if len(shaft) else points[np.argmax(np.hypot(*(points - tip).T))]) - tip
    back = back * (length / np.hypot(*back))
    contour, shaft_end = _head(head, min(width / length, 0.25))
    along, across = contour.T[..., None]
    placed = tip + along * back + across * np.array((-back[1], back[0]))
    placed[np.isnan(contour[:, 0])] = BREAK
    return Arrow(np.vstack((shaft, tip + shaft_end * back)) if len(shaft) else shaft, placed)


@lru_cache(maxsize=256)
def _head(head: str, width: float) -> tuple[np.ndarray, float]:
    """Its contours, and where the shaft ends. The tip is at the origin, and the line comes from x = 1.

    Contours run clockwise, as those of strokes do.
    """
    half = width / 2
    if head in ("open", "hollow"):
        barbs = np.array(((1 - half, -0.42), (half, 0), (1 - half, 0.42)))
        contour = stroke(path_of(barbs, closed=head == "hollow"), width, "round", "round", 4.0, 0.002)
        return contour, 1 - half / 2 if head == "hollow" else 1.5 * width
    turns = np.linspace(0, 2 * np.pi, 40, endpoint=False)
    corners, shaft_end = {
        "filled": (((0, 0), (1, -0.38), (0.8, 0), (1, 0.38)), 0.7),
        "diamond": (((0, 0), (0.6, -0.36), (1.2, 0), (0.6, 0.36)), 0.7),
        "dot": (0.35 * np.column_stack((1 + np.cos(turns), np.sin(turns))), 0.35),
        "bar": (((0, -0.5), (width, -0.5), (width, 0.5), (0, 0.5)), half),
    }[head]
    return path_of(np.array(corners, float), closed=True), shaft_end
