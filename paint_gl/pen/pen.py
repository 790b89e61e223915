"""The Pen: draws shapes straight onto a Paper, one at a time or thousands in a call."""

import numpy as np
from numpy.typing import ArrayLike

from paint_gl.algorithms import flood
from paint_gl.algorithms.spans import nearest
from paint_gl.geometry import curve
from paint_gl.geometry.flatten import CONTROL
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.stroke import CAPS, JOINS, Cap, Join
from paint_gl.graphics.algorithms import BOXED, CIRCLES, CONIC, CORNERS, CURVE, CURVES, ELLIPSES, LINES, Family
from paint_gl.graphics.display_list import DisplayList, Item
from paint_gl.graphics.gradient import Gradient, as_paint
from paint_gl.graphics.stroke import Stroke
from paint_gl.paper import Paper
from paint_gl.pen import surface
from paint_gl.pen.compositing import composite
from paint_gl.pen.marks import Marks, marks_of
from paint_gl.pen.projection import Projection
from paint_gl.support.color import BLACK, Color, ColorLike, as_color, pack
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_BEZIER_POINTS, MAX_COORDINATE, MAX_WIDTH
from paint_gl.support.rect import Rect

_WORTH_THREADS = 300  # rows of paths
_AREAS = Family("area", "scanline")


class Pen:
    """Draws in `color`, blended by its alpha. Pixel centres lie on whole numbers.

    "wu" is antialiased and every other algorithm is not. At widths other than 1 a shape is outlined
    with `cap` and `join` and then filled, and the algorithm only chooses between those two looks.
    """

    def __init__(
        self,
        paper: Paper,
        color: ColorLike | Gradient = BLACK,
        width: float = 1,
        cap: Cap = "round",
        join: Join = "miter",
    ) -> None:
        self.paper, self.color, self.width, self.cap, self.join = paper, color, width, cap, join
        self._stroke()
        as_paint(color)

    def line(self, x0: float, y0: float, x1: float, y1: float, algorithm: str = "wu") -> None:
        self.lines([(x0, y0, x1, y1)], algorithm)

    def lines(self, segments: ArrayLike, algorithm: str = "wu") -> None:
        """(n, 4): x0, y0, x1, y1. By "wu", "bresenham", "dda" or "naive"."""
        self.polylines(_numbers(segments, 4).reshape(-1, 2, 2), algorithm)

    def polyline(self, points: ArrayLike, algorithm: str = "wu") -> None:
        self.polylines(_numbers(points, 2)[None], algorithm)

    def polylines(self, points: ArrayLike, algorithm: str = "wu") -> None:
        """(n, points, 2)."""
        batch = _numbers(points, None, 2)
        self._outline(Outline.through(batch), len(batch), LINES.checked(algorithm), CORNERS)

    def polygon(self, vertices: ArrayLike, algorithm: str = "wu") -> None:
        self.polygons(_numbers(vertices, 2)[None], algorithm)

    def polygons(self, vertices: ArrayLike, algorithm: str = "wu") -> None:
        """(n, points, 2): closed outlines."""
        batch = _numbers(vertices, None, 2)
        self._outline(Outline.through(batch, closed=True), len(batch), LINES.checked(algorithm), CORNERS)

    def circle(self, x: float, y: float, radius: float, algorithm: str = "wu") -> None:
        self.circles([(x, y, radius)], algorithm)

    def circles(self, circles: ArrayLike, algorithm: str = "wu") -> None:
        """(n, 3): x, y, radius. By "wu", "midpoint" or "bresenham"."""
        rows = _numbers(circles, 3)
        if (rows[:, 2] < 0).any():
            raise PaintError("a radius cannot be negative")
        axes = np.zeros((len(rows), 3, 2))
        axes[:, 0], axes[:, 1, 0], axes[:, 2, 1] = rows[:, :2], rows[:, 2], rows[:, 2]
        self._outline(Outline.ellipses(axes), len(rows), CIRCLES.checked(algorithm), CONIC)

    def ellipse(self, x0: float, y0: float, x1: float, y1: float, algorithm: str = "wu") -> None:
        self.ellipses([(x0, y0, x1, y1)], algorithm)

    def ellipses(self, boxes: ArrayLike, algorithm: str = "wu") -> None:
        """(n, 4): two opposite corners of each upright box. By "wu" or "midpoint"."""
        algorithm, corners = ELLIPSES.checked(algorithm), _numbers(boxes, 4).reshape(-1, 2, 2)
        halves = (corners[:, 1] - corners[:, 0]) / 2
        axes = np.stack((corners[:, 0] + halves, halves * (1, 0), halves * (0, 1)), axis=1)
        self._outline(Outline.ellipses(axes), len(axes), algorithm, CURVE if algorithm == "wu" else BOXED)

    def ellipse3(self, center: ArrayLike, a: ArrayLike, b: ArrayLike, algorithm: str = "wu") -> None:
        self.ellipses3(np.array([(center, a, b)]), algorithm)

    def ellipses3(self, points: ArrayLike, algorithm: str = "wu") -> None:
        """(n, 3, 2): the centre and the ends of two half-axes, at any angle. By "wu" or "dda"."""
        axes = _numbers(points, 3, 2)
        axes[:, 1:] -= axes[:, :1]
        self._outline(Outline.ellipses(axes), len(axes), CURVES.checked(algorithm), CURVE)

    def bezier(self, controls: ArrayLike, algorithm: str = "wu") -> None:
        self.beziers(_numbers(controls, 2)[None], algorithm)

    def beziers(self, controls: ArrayLike, algorithm: str = "wu") -> None:
        """(n, points, 2), of any degree. By "wu" or "dda"."""
        batch = _numbers(controls, None, 2)
        if batch.shape[1] > MAX_BEZIER_POINTS:
            raise PaintError(f"a Bézier curve takes at most {MAX_BEZIER_POINTS:,} control points")
        outline = Outline.through(batch)
        outline.verbs.reshape(batch.shape[:2])[:, 1:-1] = CONTROL
        self._outline(outline, len(batch), CURVES.checked(algorithm), CURVE)

    def bspline(self, controls: ArrayLike, degree: int = 3, algorithm: str = "wu") -> None:
        self.bsplines(_numbers(controls, 2)[None], degree, algorithm)

    def bsplines(self, controls: ArrayLike, degree: int = 3, algorithm: str = "wu") -> None:
        """(n, points, 2): uniform, of degree 2 or 3. By "wu" or "dda"."""
        batch = _numbers(controls, None, 2)
        if degree not in (2, 3) or (len(batch) and batch.shape[1] <= degree):
            raise PaintError("a B-spline has degree 2 or 3, and more control points than its degree")
        outline = Outline.together(Outline.chain(curve.bspline_pieces(one, degree)) for one in batch)
        self._outline(outline, len(batch), CURVES.checked(algorithm), CURVE)

    def fill_polygon(self, vertices: ArrayLike, rule: str = "nonzero", algorithm: str = "area") -> None:
        self.fill_polygons(_numbers(vertices, 2)[None], rule, algorithm)

    def fill_polygons(self, vertices: ArrayLike, rule: str = "nonzero", algorithm: str = "area") -> None:
        """(n, points, 2), by the "nonzero" or "evenodd" rule. By exact "area", or aliased by "scanline"."""
        if rule not in ("nonzero", "evenodd"):
            raise PaintError(f"the rule {rule!r} is not one of nonzero, evenodd")
        batch, hint = _numbers(vertices, None, 2), "wu" if _AREAS.checked(algorithm) == "area" else "dda"
        item = Item(Outline.through(batch, closed=True), as_paint(self.color), None, rule == "evenodd", hint)
        self.draw(DisplayList.alike(item, len(batch)))

    def flood(self, x: float, y: float) -> None:
        """Give the pen's colour to the connected pixels that have the colour of (x, y)."""
        if seed := self._seed(x, y):
            flood.flood_fill(self.paper.packed, *seed, self._plain_color())
            self.paper.touch(self.paper.bounds)

    def boundary_fill(self, x: float, y: float, boundary: ColorLike) -> None:
        """Give the pen's colour to everything round (x, y), up to pixels of the `boundary` colour."""
        if seed := self._seed(x, y):
            inside = flood.reached(self.paper.packed != pack(as_color(boundary)), *seed)
            self.paper.packed[inside] = self._plain_color()
            self.paper.touch(self.paper.bounds)

    def draw(self, drawn: DisplayList, projection: Projection | None = None) -> None:
        """Paint a display list's items, each with its own paint and stroke."""
        bounds, widest = self.paper.bounds, max((stroke.width for stroke in drawn.strokes), default=0)
        marks, _ = marks_of(drawn, projection or Projection(bounds, bounds, margin=widest + 2.0))
        if rect := marks.extent & bounds:
            surface.in_bands(lambda band: self.draw_marks(marks, band), rect, len(marks.paths) > _WORTH_THREADS)
            self.paper.touch(rect)

    def wipe(self, band: Rect, color: Color) -> None:
        self.paper.packed[band.within(self.paper.bounds)] = pack(color)

    def draw_marks(self, marks: Marks, band: Rect) -> None:
        """Paint one band of kept marks. Threads may take a band each, so the caller touches the Paper."""
        composite(self.paper, marks, band)

    def _seed(self, x: float, y: float) -> tuple[int, int] | None:
        column, row = map(nearest, _numbers([(x, y)], 2)[0])
        return (column, row) if self.paper.bounds.holds(column, row) else None

    def _plain_color(self) -> int:
        if isinstance(self.color, Gradient):
            raise PaintError("a flood takes a plain colour")
        return pack(as_color(self.color))

    def _stroke(self) -> Stroke:
        if not 0 < self.width <= MAX_WIDTH:
            raise PaintError(f"the width must be above 0 and at most {MAX_WIDTH:,}, not {self.width}")
        if self.cap not in CAPS or self.join not in JOINS:
            raise PaintError(f"the cap is one of {', '.join(CAPS)} and the join one of {', '.join(JOINS)}")
        return Stroke(self.width, self.cap, self.join)

    def _outline(self, outline: Outline, count: int, algorithm: str, form: int) -> None:
        """Stroke `count` shapes that have as many rows each. Each is blended over the ones before it."""
        stroke = self._stroke() if form == CORNERS else self._stroke()._replace(join="round")
        self.draw(DisplayList.alike(Item(outline, as_paint(self.color), stroke, False, algorithm, form), count))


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
