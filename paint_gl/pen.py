"""The Pen: draws shapes straight onto a Paper, one at a time or thousands in a call."""

import numpy as np
from numpy.typing import ArrayLike

from paint_gl.algorithms import ellipse, flood
from paint_gl.algorithms.spans import nearest
from paint_gl.geometry import curve
from paint_gl.geometry.clip import FAR
from paint_gl.geometry.path import Area, extent, joined, path_of, paths_of
from paint_gl.geometry.stroke import CAPS, JOINS, Cap, Join
from paint_gl.nib import CIRCLES, CURVES, ELLIPSES, LINES, TOLERANCE, Nib, checked_algorithm
from paint_gl.paper import Paper
from paint_gl.support import threads
from paint_gl.support.color import BLACK, ColorLike, as_color, pack
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_BEZIER_POINTS, MAX_COORDINATE, MAX_WIDTH
from paint_gl.support.rect import Rect, union
from paint_gl.surface import Surface, in_bands

_WORTH_THREADS = 300  # curves, or rows of marks


class Pen:
    """Draws in `color`, blended by its alpha. Pixel centres lie on whole numbers.

    "wu" is antialiased and every other algorithm is not. At widths other than 1 a shape is outlined
    with `cap` and `join` and then filled, and the algorithm only chooses between those two looks.
    """

    def __init__(
        self, paper: Paper, color: ColorLike = BLACK, width: float = 1, cap: Cap = "round", join: Join = "miter"
    ) -> None:
        self.paper, self.color, self.width, self.cap, self.join = paper, color, width, cap, join
        self._nib("wu", LINES)

    def line(self, x0: float, y0: float, x1: float, y1: float, algorithm: str = "wu") -> None:
        self.lines([(x0, y0, x1, y1)], algorithm)

    def lines(self, segments: ArrayLike, algorithm: str = "wu") -> None:
        """(n, 4): x0, y0, x1, y1. By "wu", "bresenham", "dda" or "naive"."""
        self.polylines(_numbers(segments, 4).reshape(-1, 2, 2), algorithm)

    def polyline(self, points: ArrayLike, algorithm: str = "wu") -> None:
        self.polylines(_numbers(points, 2)[None], algorithm)

    def polylines(self, points: ArrayLike, algorithm: str = "wu") -> None:
        """(n, points, 2)."""
        self._draw(self._nib(algorithm, LINES).polyline(paths_of(_numbers(points, None, 2))))

    def polygon(self, vertices: ArrayLike, algorithm: str = "wu") -> None:
        self.polygons(_numbers(vertices, 2)[None], algorithm)

    def polygons(self, vertices: ArrayLike, algorithm: str = "wu") -> None:
        """(n, points, 2): closed outlines."""
        self._draw(self._nib(algorithm, LINES).polyline(paths_of(_numbers(vertices, None, 2), closed=True)))

    def circle(self, x: float, y: float, radius: float, algorithm: str = "wu") -> None:
        self.circles([(x, y, radius)], algorithm)

    def circles(self, circles: ArrayLike, algorithm: str = "wu") -> None:
        """(n, 3): x, y, radius. By "wu", "midpoint" or "bresenham"."""
        nib, rows = self._nib(algorithm, CIRCLES), _numbers(circles, 3)
        if (rows[:, 2] < 0).any():
            raise PaintError("a radius cannot be negative")
        if nib.thin and abs(rows).max(initial=0) <= 2 * FAR:
            self._draw(nib.thin_circles(rows[:, :2], rows[:, 2]))
        else:
            self._ellipses(nib, np.array([((x, y), (r, 0), (0, r)) for x, y, r in rows]))

    def ellipse(self, x0: float, y0: float, x1: float, y1: float, algorithm: str = "wu") -> None:
        self.ellipses([(x0, y0, x1, y1)], algorithm)

    def ellipses(self, boxes: ArrayLike, algorithm: str = "wu") -> None:
        """(n, 4): two opposite corners of each upright box. By "wu" or "midpoint"."""
        nib, corners = self._nib(algorithm, ELLIPSES), _numbers(boxes, 4).reshape(-1, 2, 2)
        halves = (corners[:, 1] - corners[:, 0]) / 2
        if nib.thin and not nib.smooth and ellipse.suits_midpoint(corners):
            self._draw(nib.midpoint_ellipses(corners))
        else:
            self._ellipses(nib, np.stack((corners[:, 0] + halves, halves * (1, 0), halves * (0, 1)), axis=1))

    def ellipse3(self, center: ArrayLike, a: ArrayLike, b: ArrayLike, algorithm: str = "wu") -> None:
        self.ellipses3(np.array([(center, a, b)]), algorithm)

    def ellipses3(self, points: ArrayLike, algorithm: str = "wu") -> None:
        """(n, 3, 2): the centre and the ends of two half-axes, at any angle. By "wu" or "dda"."""
        axes = _numbers(points, 3, 2)
        axes[:, 1:] -= axes[:, :1]
        self._ellipses(self._nib(algorithm, CURVES), axes)

    def bezier(self, controls: ArrayLike, algorithm: str = "wu") -> None:
        self.beziers(_numbers(controls, 2)[None], algorithm)

    def beziers(self, controls: ArrayLike, algorithm: str = "wu") -> None:
        """(n, points, 2), of any degree. By "wu" or "dda"."""
        nib, batch = self._nib(algorithm, CURVES), _numbers(controls, None, 2)
        if batch.shape[1] > MAX_BEZIER_POINTS:
            raise PaintError(f"a Bézier curve takes at most {MAX_BEZIER_POINTS:,} control points")

        def marks_of(part: np.ndarray) -> np.ndarray:
            return nib.curve(curve.flatten(paths_of(part), TOLERANCE, self._area), self.paper.bounds)

        parts = np.array_split(batch, threads.count() if len(batch) > _WORTH_THREADS else 1)
        self._draw(*threads.for_each(marks_of, parts))

    def bspline(self, controls: ArrayLike, degree: int = 3, algorithm: str = "wu") -> None:
        self.bsplines(_numbers(controls, 2)[None], degree, algorithm)

    def bsplines(self, controls: ArrayLike, degree: int = 3, algorithm: str = "wu") -> None:
        """(n, points, 2): uniform, of degree 2 or 3. By "wu" or "dda"."""
        nib, batch = self._nib(algorithm, CURVES), _numbers(controls, None, 2)
        if degree not in (2, 3) or (len(batch) and batch.shape[1] <= degree):
            raise PaintError("a B-spline has degree 2 or 3, and more control points than its degree")
        chains = (curve.flatten_chain(curve.bspline_pieces(one, degree), TOLERANCE, self._area) for one in batch)
        self._draw(nib.curve(joined(chains), self.paper.bounds))

    def fill_polygon(self, vertices: ArrayLike, rule: str = "nonzero", algorithm: str = "area") -> None:
        self.fill_polygons(_numbers(vertices, 2)[None], rule, algorithm)

    def fill_polygons(self, vertices: ArrayLike, rule: str = "nonzero", algorithm: str = "area") -> None:
        """(n, points, 2), by the "nonzero" or "evenodd" rule. By exact "area", or aliased by "scanline"."""
        if rule not in ("nonzero", "evenodd"):
            raise PaintError(f"the rule {rule!r} is not one of nonzero, evenodd")
        nib = self._nib("wu" if checked_algorithm(algorithm, ("area", "scanline")) == "area" else "dda", LINES)
        self._draw(nib.area(paths_of(_numbers(vertices, None, 2), closed=True), rule == "evenodd"))

    def flood(self, x: float, y: float) -> None:
        """Give the pen's colour to the connected pixels that have the colour of (x, y)."""
        if seed := self._seed(x, y):
            flood.flood_fill(self.paper.packed, *seed, pack(as_color(self.color)))
            self.paper.touch(self.paper.bounds)

    def boundary_fill(self, x: float, y: float, boundary: ColorLike) -> None:
        """Give the pen's colour to everything round (x, y), up to pixels of the `boundary` colour."""
        if seed := self._seed(x, y):
            inside = flood.boundary_fill(self.paper.packed, *seed, pack(as_color(boundary)))
            self.paper.packed[inside] = pack(as_color(self.color))
            self.paper.touch(self.paper.bounds)

    def _seed(self, x: float, y: float) -> tuple[int, int] | None:
        column, row = map(nearest, _numbers([(x, y)], 2)[0])
        return (column, row) if self.paper.bounds.holds(column, row) else None

    @property
    def _area(self) -> Area:
        margin = self.width + 2.0
        return -margin, -margin, self.paper.width + margin, self.paper.height + margin

    def _nib(self, algorithm: str, family: tuple[str, ...]) -> Nib:
        if not 0 < self.width <= MAX_WIDTH:
            raise PaintError(f"the width must be above 0 and at most {MAX_WIDTH:,}, not {self.width}")
        if self.cap not in CAPS or self.join not in JOINS:
            raise PaintError(f"the cap is one of {', '.join(CAPS)} and the join one of {', '.join(JOINS)}")
        algorithm = checked_algorithm(algorithm, family)
        return Nib(pack(as_color(self.color)), self.width, algorithm, self.cap, self.join, apart=True)

    def _ellipses(self, nib: Nib, axes: np.ndarray) -> None:
        outlines = (path_of(ellipse.parametric(center, u, v, TOLERANCE, self._area)) for center, u, v in axes)
        self._draw(nib.curve(joined(outlines), self.paper.bounds))

    def _draw(self, *parts: np.ndarray) -> None:
        """Draw arrays of marks, one after the other."""

        def draw_band(band: Rect) -> None:
            for marks in parts:
                Surface(band, self.paper.packed).draw_marks(marks)

        rect = union(Rect.around(*extent(marks)) for marks in parts).grown(2) & self.paper.bounds
        in_bands(draw_band, rect, len(parts[0]) > _WORTH_THREADS)
        self.paper.touch(rect)


def _numbers(values: ArrayLike, *shape: int | None) -> np.ndarray:
    """A float array of shape (n, *shape), where None stands for any length."""
    wanted = f"({', '.join(('n', *(str(size or 'points') for size in shape)))})"
    try:
        array = np.asarray(values, float)
    except (TypeError, ValueError, OverflowError) as error:
        raise PaintError(f"expected an array of numbers with shape {wanted}") from error
    if not array.size:
        return np.empty((0, *(size or 1 for size in shape)))
    if array.ndim != len(shape) + 1 or any(
        size not in (None, got) for size, got in zip(shape, array.shape[1:], strict=True)
    ):
        raise PaintError(f"expected an array with shape {wanted}, not {array.shape}")
    if not np.isfinite(array).all():
        raise PaintError("coordinates must be finite numbers")
    return np.ascontiguousarray(array.clip(-MAX_COORDINATE, MAX_COORDINATE))
