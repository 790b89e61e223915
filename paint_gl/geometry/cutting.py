"""Finds the stretches of a contour that are left when some are rubbed out or trimmed away."""

from itertools import pairwise

import numpy as np
import shapely

from paint_gl.geometry.outline import Contour
from paint_gl.geometry.path import contours
from paint_gl.geometry.segments import Trace, traced

Stretch = tuple[float, float]  # from one place to a later one, as `segments.between` takes them

_CRUMB = 0.05  # pixels; a shorter stretch is only rounding
_AT_NODE = 1e-6  # of a segment


def swept(points: np.ndarray, radius: float) -> shapely.Geometry:
    """What a disc covers on its way through the points."""
    way = shapely.linestrings(points) if len(points) > 1 else shapely.points(points[0])
    return way.buffer(radius, quad_segs=int(np.clip(8 * np.sqrt(radius), 8, 256)))


def outside(contour: Contour, area: shapely.Geometry) -> list[Stretch] | None:
    """None if all of it is."""
    trace = traced(contour)
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(area))]
    places = sorted({0.0, *_crossings(trace, _edges_of(rings)), float(len(contour.segments))})
    middles = (np.interp(np.add(places[:-1], places[1:]) / 2, trace.places, values) for values in trace.points.T)
    is_gone = shapely.intersects_xy(area, *middles)
    if not is_gone.any():
        return None
    return _left(contour, trace, [stretch for stretch, gone in zip(pairwise(places), is_gone, strict=True) if gone])


def trimmed(contour: Contour, place: float, others: list[np.ndarray], slack: float) -> tuple[Stretch, list[Stretch]]:
    """The stretch round a place up to the next crossings, with itself or these paths, and the stretches left.

    A line that stops within `slack` of it crosses it too.
    """
    trace, end = traced(contour), float(len(contour.segments))
    lines = [_lengthened(points, slack) for path in others for points in contours(path)]
    found = [*_crossings(trace, _edges_of(lines)), *_crossings(trace, trace.edges, is_own=True)]
    if contour.closed and found:
        found = [one + turn * end for one in found for turn in (-1, 0, 1)]
    place = min(place, end - _AT_NODE)  # a crossing at the very end has no stretch after it
    start = max((one for one in found if one <= place), default=0.0)
    stop = min((one for one in found if one > place), default=end)
    gone = [(max(start + turn * end, 0), min(stop + turn * end, end)) for turn in (-1, 0, 1)]
    cut = (start + end, stop + end) if start < 0 else (start, stop)
    return cut, _left(contour, trace, [(low, high) for low, high in gone if low < high])


def _left(contour: Contour, trace: Trace, gone: list[Stretch]) -> list[Stretch]:
    """`gone` is in order. A closed contour's last stretch runs on into its first."""
    end = float(len(contour.segments))
    bounds = [0.0, *(place for stretch in gone for place in stretch), end]
    lengths = np.append(0, np.hypot(*np.diff(trace.points, axis=0).T).cumsum())
    spans = np.diff(np.interp(bounds, trace.places, lengths))[::2]
    left = [(start, stop) for start, stop, span in zip(bounds[::2], bounds[1::2], spans, strict=True) if span > _CRUMB]
    if contour.closed and len(left) > 1 and left[0][0] == 0 and left[-1][1] == end:
        return [*left[1:-1], (left[-1][0], left[0][1] + end)]
    return left


def _crossings(trace: Trace, edges: np.ndarray, is_own: bool = False) -> list[float]:
    own = trace.edges
    mine, theirs = shapely.STRtree(shapely.linestrings(edges)).query(shapely.linestrings(own))
    if is_own:  # neighbouring edges always touch, and so do the two ends of a loop
        apart, is_loop = abs(mine - theirs), (own[0, 0] == own[-1, 1]).all()
        mine, theirs = (numbers[(apart > 1) & (apart < len(own) - is_loop)] for numbers in (mine, theirs))
    (a, b), (c, d) = (own[mine] @ (1, 1j)).T, (edges[theirs] @ (1, 1j)).T
    with np.errstate(all="ignore"):  # parallel edges give no number, and are left out
        across = ((b - a).conj() * (d - c)).imag
        s, t = ((c - a).conj() * (d - c)).imag / across, ((c - a).conj() * (b - a)).imag / across
    meet = (np.maximum(abs(s - 0.5), abs(t - 0.5)) <= 0.5 + 1e-9) & (abs(across) > 1e-9 * abs(b - a) * abs(d - c))
    places = trace.place_on(mine[meet], s[meet].clip(0, 1))
    return np.where(abs(places - places.round()) < _AT_NODE, places.round(), places).tolist()


def _edges_of(polylines: list[np.ndarray]) -> np.ndarray:
    return np.concatenate([np.empty((0, 2, 2)), *(np.stack((one[:-1], one[1:]), axis=1) for one in polylines)])


def _lengthened(points: np.ndarray, extra: float) -> np.ndarray:
    if (points[0] == points[-1]).all():
        return points
    arms = points[[0, -1]] - points[[1, -2]]
    first, last = points[[0, -1]] + arms * extra / np.maximum(np.hypot(*arms.T), 1e-12)[:, None]
    return np.concatenate(([first], points, [last]))
