"""The ends of an open path: stopping short of a circle's centre, and arrowheads."""

from typing import NamedTuple

import numpy as np

from paint_gl.geometry.path import NO_PATH, contours, joined, path_of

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
            shaft, tip = _with_arrowhead(lines[line][::step], min((7 + 3 * width) * scale, room))
            lines[line] = shaft[::step]
            tips.append(path_of(tip, closed=True))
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


def _with_arrowhead(points: np.ndarray, length: float) -> tuple[np.ndarray, np.ndarray]:
    """The polyline shortened to make room, and the outline of a head whose tip is its old end."""
    if len(points) < 2 or (points == points[-1]).all():
        return points, points[:0]
    tip = points[-1]
    length = min(length, np.hypot(*(points - tip).T).max() * (1 - 1e-9))
    shaft = end_at_circle(points, length)
    back = (shaft[-1] if len(shaft) else points[np.argmax(np.hypot(*(points - tip).T))]) - tip
    back = back * (length / np.hypot(*back))
    side, notch = 0.38 * np.array((-back[1], back[0])), tip + 0.8 * back
    head = np.array((tip, tip + back - side, notch, tip + back + side))  # clockwise, as strokes run
    return (np.vstack((shaft, tip + 0.7 * back)) if len(shaft) else shaft), head
