"""The one place that chooses the algorithm for an item of the display list."""

import math

import numpy as np

from paint_gl.algorithms import scan
from paint_gl.algorithms.ellipse import MOST_SIDE
from paint_gl.geometry.affine import SAME
from paint_gl.geometry.clip import FAR
from paint_gl.geometry.flatten import CENTER, axes_of
from paint_gl.graphics.algorithms import BOXED, CONIC, CORNERS, HINTS
from paint_gl.support.jit import helper

WU, BRESENHAM, DDA, NAIVE, MIDPOINT = map(HINTS.index, ("wu", "bresenham", "dda", "naive", "midpoint"))
CIRCLE_METHODS = {"wu": scan.WU_CIRCLE, "midpoint": scan.MIDPOINT_CIRCLE, "bresenham": scan.BRESENHAM_CIRCLE}
LINE_METHODS = {"wu": scan.WU, "bresenham": scan.BRESENHAM, "dda": scan.DDA, "naive": scan.NAIVE}


@helper
def is_thin(width: float, algorithm: int) -> bool:
    """Whether the one-pixel algorithms draw a stroke; other widths are outlined and filled."""
    return width == 1 if algorithm == WU else width < 1.5


@helper
def area_method(algorithm: int, even_odd: bool) -> int:
    if algorithm == WU:
        return scan.AREA_EVEN_ODD if even_odd else scan.AREA
    return scan.SCANLINE_EVEN_ODD if even_odd else scan.SCANLINE


@helper
def thin_method(verbs: np.ndarray, points: np.ndarray, algorithm: int, form: int) -> int:
    """A conic is drawn by what it is, not by how it was made, so an ellipse that is round again draws as its circle."""
    if form in (CONIC, BOXED) and len(verbs) == 3 and verbs[0] == CENTER:
        cx, cy, ux, uy, vx, vy = axes_of(points)
        furthest = max(abs(cx), abs(cy), abs(ux), abs(uy))
        is_round = min(math.hypot(ux - vy, uy + vx), math.hypot(ux + vy, uy - vx)) < SAME and furthest <= 2 * FAR
        upright = min(abs(uy) + abs(vx), abs(ux) + abs(vy)) <= SAME
        small = furthest <= FAR and 2 * max(abs(ux + vx), abs(uy + vy)) <= MOST_SIDE
        if algorithm == MIDPOINT and upright and small and (form == BOXED or not is_round):
            return scan.MIDPOINT_ELLIPSE
        if is_round and algorithm == WU:
            return scan.WU_CIRCLE
        if is_round:
            return scan.BRESENHAM_CIRCLE if algorithm == BRESENHAM else scan.MIDPOINT_CIRCLE
    if algorithm == WU:
        return scan.WU
    if form != CORNERS:
        return scan.PIXELS
    return scan.DDA if algorithm == DDA else scan.NAIVE if algorithm == NAIVE else scan.BRESENHAM


@helper
def takes_box(method: int) -> bool:
    """Whether a method is given two corners of a conic's box instead of a flattened path."""
    return method in (scan.WU_CIRCLE, scan.MIDPOINT_CIRCLE, scan.BRESENHAM_CIRCLE, scan.MIDPOINT_ELLIPSE)


@helper
def conic_box(points: np.ndarray, method: int) -> tuple[float, float, float, float]:
    cx, cy, ux, uy, vx, vy = axes_of(points)
    if method == scan.MIDPOINT_ELLIPSE:
        return cx - abs(ux + vx), cy - abs(uy + vy), cx + abs(ux + vx), cy + abs(uy + vy)
    cx, cy, radius = _snapped(cx), _snapped(cy), _snapped(math.hypot(ux, uy))  # so that the corners give them back
    return cx - radius, cy - radius, cx + radius, cy + radius


@helper
def _snapped(value: float) -> float:
    return np.rint(value * 65536) / 65536
