"""Lights the corners of triangles: colour · (ambient + k · cos θ), and a highlight on glossy things."""

import numpy as np

from paint_gl.scenes.solids.camera import Rotation
from paint_gl.scenes.solids.vectors import Vector, dot, plus, row, set_row, times, unit
from paint_gl.support.jit import inline, kernel

# The lamps keep their place beside the viewer. A weak second one gives shape to the side in shade.
AMBIENT = 0.36
KEY, KEY_DIRECTION = 0.66, unit((-0.42, 0.54, 0.73))
FILL, FILL_DIRECTION = 0.22, unit((0.78, -0.35, 0.52))
_HALFWAY = unit(plus(KEY_DIRECTION, (0.0, 0.0, 1.0)))  # the normal that mirrors the key lamp into the eye
_SHININESS = 48


def lamps_for(rotation: Rotation) -> np.ndarray:
    """The directions of light as the model sees them: three vectors to turn instead of every normal."""
    return np.array([KEY_DIRECTION, FILL_DIRECTION, _HALFWAY]) @ np.array(rotation)


@inline
def _lit(color: Vector, normal: Vector, lamps: np.ndarray, gloss: float) -> Vector:
    diffuse = KEY * max(dot(normal, row(lamps, 0)), 0.0) + FILL * max(dot(normal, row(lamps, 1)), 0.0)
    # Below 0.75 the power is too small to see, and would sink into slow subnormal numbers.
    highlight = 255 * gloss * max(dot(normal, row(lamps, 2)), 0.75) ** _SHININESS
    return plus(times(color, AMBIENT + diffuse), (highlight, highlight, highlight))


@kernel
def light_corners(
    screen: np.ndarray,
    triangles: np.ndarray,
    triangle_corners: np.ndarray,
    normals: np.ndarray,
    colors: np.ndarray,
    lamps: np.ndarray,
    gloss: float,
    shades: np.ndarray,
) -> None:
    """Fill `shades` with three RGB rows a triangle. Whichever side shows is lit, so winding cannot matter."""
    for t in range(len(triangles)):
        a, b, c = triangles[t, 0], triangles[t, 1], triangles[t, 2]
        x, y = screen[0, a], screen[1, a]
        clockwise = (screen[0, b] - x) * (screen[1, c] - y) > (screen[0, c] - x) * (screen[1, b] - y)
        side = -1.0 if clockwise else 1.0
        for k in range(3):
            corner = triangle_corners[t, k]
            shade = _lit(row(colors, corner), times(row(normals, corner), side), lamps, gloss)
            set_row(shades, 3 * t + k, shade)
