"""Scan-converts triangles and strokes into a band of rows, keeping whatever is nearest at each sample.

`screen` holds a column of x, y and nearness for each vertex. `pixels` and `nearest` hold the band, whose
first row is row `top` of the picture.
"""

import math

import numpy as np

from paint_gl.scenes.solids.vectors import Vector, minus, plus, row, times
from paint_gl.support.jit import inline, kernel


@inline
def _vertex(screen: np.ndarray, index: int) -> Vector:
    return screen[0, index], screen[1, index], screen[2, index]


@inline
def _first_from(position: float, low: int, high: int) -> int:
    """The first sample at or after `position`, kept within low to high."""
    return math.ceil(min(max(position, low), high))


@inline
def _packed(color: Vector) -> int:
    red, green, blue = min(color[0], 255.0), min(color[1], 255.0), min(color[2], 255.0)
    return int(red + 0.5) | int(green + 0.5) << 8 | int(blue + 0.5) << 16 | 0xFF000000


@kernel
def find_rows(screen: np.ndarray, shapes: np.ndarray, reach: float, height: int, rows: np.ndarray) -> None:
    """Fill (2, n) `rows` with the first row of each triangle or stroke and the row after its last."""
    for shape in range(len(shapes)):
        low, high = math.inf, -math.inf
        for k in range(shapes.shape[1]):
            y = screen[1, shapes[shape, k]]
            low, high = min(low, y), max(high, y)
        first, end = _first_from(low - reach, 0, height), _first_from(high + reach, 0, height)
        rows[0, shape], rows[1, shape] = first, end if end > first else 0


@kernel
def fill_triangles(
    screen: np.ndarray,
    triangles: np.ndarray,
    shades: np.ndarray,
    convergence: float,
    setback: float,
    top: int,
    pixels: np.ndarray,
    nearest: np.ndarray,
) -> None:
    """Gouraud shading: blend each triangle's three rows of `shades` across it.

    A triangle is pushed back by as much as its nearness changes over `setback` samples, so that a line
    of that radius along its edge stays in front.
    """
    height, width = pixels.shape
    for t in range(len(triangles)):
        i, j, k = 0, 1, 2  # the corners from top to bottom
        if screen[1, triangles[t, i]] > screen[1, triangles[t, j]]:
            i, j = j, i
        if screen[1, triangles[t, j]] > screen[1, triangles[t, k]]:
            j, k = k, j
        if screen[1, triangles[t, i]] > screen[1, triangles[t, j]]:
            i, j = j, i
        a = _vertex(screen, triangles[t, i])
        b = _vertex(screen, triangles[t, j])
        c = _vertex(screen, triangles[t, k])
        ab, ac, bc = minus(b, a), minus(c, a), minus(c, b)
        area = ab[0] * ac[1] - ac[0] * ab[1]
        if abs(area) < 1e-9:
            continue

        # The weights of b and c are linear on screen, and so is all that they blend.
        b_dx, b_dy, c_dx, c_dy = ac[1] / area, -ac[0] / area, -ab[1] / area, ab[0] / area
        z_dx, z_dy = ab[2] * b_dx + ac[2] * c_dx, ab[2] * b_dy + ac[2] * c_dy
        z_back = setback * (abs(z_dx) + abs(z_dy) + 1e-6)
        # In perspective colour itself is not linear, but colour times the magnification is.
        shade = times(row(shades, 3 * t + i), 1 + convergence * a[2])
        to_b = minus(times(row(shades, 3 * t + j), 1 + convergence * b[2]), shade)
        to_c = minus(times(row(shades, 3 * t + k), 1 + convergence * c[2]), shade)
        shade_dx = plus(times(to_b, b_dx), times(to_c, c_dx))
        shade_dy = plus(times(to_b, b_dy), times(to_c, c_dy))

        ab_slope, ac_slope, bc_slope = ab[0] / ab[1], ac[0] / ac[1], bc[0] / bc[1]
        for y in range(_first_from(a[1], top, top + height), _first_from(c[1], top, top + height)):
            # Neighbours follow a shared edge from the same end, so no sample falls between them.
            down = y - a[1]
            long_side = a[0] + down * ac_slope
            short_side = a[0] + down * ab_slope if y < b[1] else b[0] + (y - b[1]) * bc_slope
            left, right = min(long_side, short_side), max(long_side, short_side)
            row_z, row_shade = a[2] + down * z_dy, plus(shade, times(shade_dy, down))
            for x in range(_first_from(left, 0, width), _first_from(right, 0, width)):
                z = row_z + (x - a[0]) * z_dx
                if z - z_back > nearest[y - top, x]:
                    nearest[y - top, x] = z - z_back
                    color = plus(row_shade, times(shade_dx, x - a[0]))
                    pixels[y - top, x] = _packed(times(color, 1 / (1 + convergence * z)))


@kernel
def draw_strokes(
    screen: np.ndarray,
    ends: np.ndarray,
    colors: np.ndarray,
    radius: float,
    haze: Vector,
    top: int,
    pixels: np.ndarray,
    nearest: np.ndarray,
) -> None:
    """Lines with round ends, and so dots too. Far ones fade toward `haze`, which shows their depth."""
    height, width = pixels.shape
    for stroke in range(len(ends)):
        a, b = _vertex(screen, ends[stroke, 0]), _vertex(screen, ends[stroke, 1])
        if a[1] > b[1]:
            a, b = b, a
        dx, dy, dz = minus(b, a)
        per_length_squared, per_row = 1 / max(dx * dx + dy * dy, 1e-12), 1 / max(dy, 1e-12)
        color = times(row(colors, stroke), 1.0)
        first_row = _first_from(a[1] - radius, top, top + height)
        for y in range(first_row, _first_from(b[1] + radius, top, top + height)):
            # Only the part of the line within `radius` of this row can reach it.
            enters = a[0] + dx * min(max((y - radius - a[1]) * per_row, 0.0), 1.0)
            leaves = a[0] + dx * min(max((y + radius - a[1]) * per_row, 0.0), 1.0)
            left, right = min(enters, leaves) - radius, max(enters, leaves) + radius
            for x in range(_first_from(left, 0, width), _first_from(right, 0, width)):
                along = min(max(((x - a[0]) * dx + (y - a[1]) * dy) * per_length_squared, 0.0), 1.0)
                off_x, off_y, z = a[0] + along * dx - x, a[1] + along * dy - y, a[2] + along * dz
                if off_x * off_x + off_y * off_y <= radius * radius and z >= nearest[y - top, x]:
                    nearest[y - top, x] = z
                    fade = min(max(0.25 - 0.5 * z, 0.0), 0.7)
                    pixels[y - top, x] = _packed(plus(times(color, 1 - fade), times(haze, fade)))


@kernel
def average_samples(samples: np.ndarray, side: int, pixels: np.ndarray) -> None:
    """Shrink each square of side × side samples to a pixel. Clear samples lend it no colour."""
    for y in range(pixels.shape[0]):
        for x in range(pixels.shape[1]):
            red = green = blue = alpha = 0
            for j in range(side):
                for i in range(side):
                    sample = int(samples[y * side + j, x * side + i])
                    weight = sample >> 24
                    red += weight * (sample & 255)
                    green += weight * (sample >> 8 & 255)
                    blue += weight * (sample >> 16 & 255)
                    alpha += weight
            color = _packed(times((red, green, blue), 1 / max(alpha, 1)))
            pixels[y, x] = color & 0xFFFFFF | int(alpha / (side * side) + 0.5) << 24
