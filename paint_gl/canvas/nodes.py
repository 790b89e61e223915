"""Adding, removing and converting the nodes of paths, and bending their segments."""

import math
from collections.abc import Callable

import numpy as np

from paint_gl.canvas import converting, smoothness
from paint_gl.geometry import segments, sketching
from paint_gl.geometry.affine import SAME
from paint_gl.geometry.outline import Contour
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Path

Change = Callable[
    [list[np.ndarray], int, bool], None
]  # gets a contour's segments, a node's number, and if it is closed

_OFF_END = 0.02  # of a segment: how near to its ends a node can be added
_FIRM_END = 0.1  # and how near it can be bent; any nearer, the handles would fly off


def paths_at(drawing: Drawing, point: int) -> list[int]:
    """The paths that have this key point as a node."""
    paths = ((key, drawing.shapes[key]) for key in sorted(drawing.users([point])))
    return [key for key, path in paths if isinstance(path, Path) and point not in path.handles]


def insert(drawing: Drawing, key: int, x: float, y: float) -> int:
    """At the nearest place on the outline, which keeps its form."""
    contours = converting.contours_of(drawing, key)
    which, place = segments.nearest(contours, x, y)
    number, t = segments.located(contours[which], place)
    own = contours[which].segments
    own[number : number + 1] = segments.split(own[number], min(max(t, _OFF_END), 1 - _OFF_END))
    converting.redraw(drawing, key, contours)
    path = drawing.shapes[key]
    return path.points[abs(drawing.at(path) - own[number][-1]).sum(axis=1).argmin()]


def remove(drawing: Drawing, key: int, point: int) -> None:
    """One segment takes the place of its two, as closely as it can. A contour with one node left goes."""

    def without(own: list[np.ndarray], number: int, closed: bool) -> None:
        if closed and len(own) <= 2:
            own.clear()
        elif closed or 0 < number < len(own):
            own[number - 1] = sketching.merged(own[number - 1], own[number])
            del own[number]
        else:
            del own[min(number, len(own) - 1)]

    _change(drawing, key, point, without)


def make_smooth(drawing: Drawing, key: int, point: int) -> None:
    """Its handles line up between their old directions. New ones reach a third of the way to the next node."""

    def smooth(own: list[np.ndarray], number: int, closed: bool) -> None:
        sides = _sides(own, number, closed)
        arms = [side[1] - side[0] if (side[1] != side[0]).any() else (side[3] - side[0]) / 3 for side in sides]
        lengths = [max(math.hypot(*arm), 1e-12) for arm in arms]
        across = arms[0] / lengths[0] - (arms[1] / lengths[1] if len(arms) > 1 else 0)
        across = across / size if (size := math.hypot(*across)) > 1e-9 else arms[0][::-1] * (1, -1) / lengths[0]
        for side, length, sign in zip(sides, lengths, (1, -1), strict=False):
            side[1] = side[0] + across * length * sign

    _change(drawing, key, point, smooth)


def make_corner(drawing: Drawing, key: int, point: int) -> None:
    """It loses its handles, and a segment that has none left is a line again."""

    def corner(own: list[np.ndarray], number: int, closed: bool) -> None:
        for side in _sides(own, number, closed):
            side[1] = side[0]
        own[:] = [one[[0, 3]] if len(one) == 4 and (one[[1, 2]] == one[[0, 3]]).all() else one for one in own]

    _change(drawing, key, point, corner)


def bend(drawing: Drawing, key: int, x: float, y: float, dx: float, dy: float) -> None:
    """Pull the place nearest to (x, y) by (dx, dy). The segment's nodes stay, and the nearer handle moves most."""
    contours = converting.contours_of(drawing, key)
    which, place = segments.nearest(contours, x, y)
    (number, t), (own, closed) = segments.located(contours[which], place), contours[which]
    t = min(max(t, _FIRM_END), 1 - _FIRM_END)
    pulls = segments.weights(3, np.array([t]))[0, 1:3]
    before = segments.as_cubic(own[number])
    own[number] = before + np.outer((0, *pulls / (pulls @ pulls), 0), (dx, dy))
    for step in (-1, 1):
        if len(own) > 1 and (closed or 0 <= number + step < len(own)):
            other = (number + step) % len(own)
            own[other] = _kept_smooth(own[other][::step], before[::-step], own[number][::-step])[::step]
    converting.redraw(drawing, key, contours)


def _kept_smooth(neighbour: np.ndarray, was: np.ndarray, now: np.ndarray) -> np.ndarray:
    """All three segments start at one node. The neighbour's handle turns with the other's, if they were in line."""
    if len(neighbour) < 4 or not smoothness.goes_straight(neighbour[1], was[0], was[1]):
        return neighbour
    away, turned = now[0] - now[1], neighbour.copy()
    turned[1] = now[0] + away * math.dist(neighbour[0], neighbour[1]) / max(math.hypot(*away), 1e-12)
    return turned


def _sides(own: list[np.ndarray], number: int, closed: bool) -> list[np.ndarray]:
    """Makes cubics of the segments after a node and before it, and gives views of them that start at the node."""
    sides: list[np.ndarray] = []
    for place, step in ((number, 1), (number - 1, -1)):
        if closed or 0 <= place < len(own):
            place %= len(own)
            if not sides or len(own) > 1:
                own[place] = own[place][[0, 0, 1, 1]] if len(own[place]) == 2 else segments.as_cubic(own[place]).copy()
            sides.append(own[place][::step])
    return sides


def _change(drawing: Drawing, key: int, point: int, change: Change) -> None:
    contours, position = converting.contours_of(drawing, key), drawing.settled([point])[0]
    for own, closed in contours:
        nodes = np.array([*(segment[0] for segment in own), *own[-1][-1:][: not closed]])
        for number in np.flatnonzero(abs(nodes - position).max(axis=1) < SAME)[::-1].tolist():
            if own:
                change(own, number, closed)
    converting.redraw(drawing, key, [Contour(own, closed) for own, closed in contours if own])
