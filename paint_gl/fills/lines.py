"""The centre line of a wall, as the arrangement needs it."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from paint_gl.fills.crossings import crossings
from paint_gl.fills.walls import Walls
from paint_gl.geometry.ends import stopped_at_rims
from paint_gl.geometry.path import NO_PATH, Area, box_corners, closed_up, contours, extent, joined, path_of, winding
from paint_gl.graphics.algorithms import CORNERS
from paint_gl.graphics.gradient import hides
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.rims import rims_of
from paint_gl.model.shapes import Brush, Picture, Shape
from paint_gl.support.rect import Rect

if TYPE_CHECKING:
    from shapely import Geometry

PAGE = -1  # the key of the page's edge
NUDGE = np.array((0.000_618_034, 0.000_271_828))  # puts a centre that is exactly on a line on one definite side
_AS_ALIASED = NUDGE + np.array((1e-7, 1e-10))  # back again, so that a fill takes the very pixels of an aliased interior
_HIDES_EDGE = 2.0  # pixels of ink that cover every pixel which their centre line crosses


@dataclass(eq=False)
class Line:
    key: int
    path: np.ndarray
    half_width: float = 0.0  # of the ink that holds a fill back
    even_odd: bool = False
    is_opaque: bool = False  # its inside hides what is below
    is_soft: bool = False  # it has an inside whose antialiased edge can be seen, if only through a thin line
    is_bare: bool = False  # no ink hides its edge
    is_plain: bool = False  # it is known not to meet itself

    def __post_init__(self) -> None:
        steps = self.path[1:] != self.path[:-1]
        if not (moves := steps[:, 0] | steps[:, 1]).all():  # a repeated point has no direction
            self.path = self.path[np.append(True, moves)]

    @staticmethod
    def round_page(page: Rect) -> "Line":
        return Line(PAGE, path_of(box_corners(*page) - 0.5, closed=True))

    @staticmethod
    def of(drawing: Drawing, key: int, tolerance: float) -> "Line":
        shape, outline = drawing.shapes[key], drawing.outline(key)
        style = shape.style
        if not shape.outlined:
            return Line(key, outline.flattened(tolerance), is_opaque=is_opaque(shape), is_soft=True, is_bare=True)
        if isinstance(shape, Brush):  # fills run under its faint edge, and meet its solid middle
            return Line(key, outline.flattened(tolerance), style.width / 4)
        has_inside = style.interior is not None
        path = stopped_at_rims(outline.flattened(tolerance, close=has_inside), rims_of(drawing, shape))
        if not style.width and len(outline.verbs) < 3:  # nothing of it shows
            path = NO_PATH
        if style.algorithm != "wu" and 0 < style.width < 1.5 and shape.form == CORNERS:
            path = np.floor(path + 0.5)  # where the aliased lines put their ends
        if style.algorithm != "wu" and not style.width:
            path = path - _AS_ALIASED
        all_round = shape.closed or not has_inside or bool((outline.points[:1] == outline.points[-1:]).all())
        inked = style.width >= 0.5 and all_round and not style.stroke.dashes and hides(style.color)
        is_soft = has_inside and style.algorithm == "wu" and not (inked and style.width >= _HIDES_EDGE)
        return Line(
            key,
            path,
            style.width / 2,
            style.even_odd,
            is_opaque(shape),
            is_soft,
            not inked,
            is_plain=outline.axes is not None and _is_plump(outline.axes),
        )

    @property
    def hides_seams(self) -> bool:
        return not self.is_bare and 2 * self.half_width >= _HIDES_EDGE

    @cached_property
    def ring(self) -> np.ndarray:
        return closed_up(self.path)

    @cached_property
    def ink_box(self) -> Area:
        left, top, right, bottom = extent(self.path)
        return left - self.half_width, top - self.half_width, right + self.half_width, bottom + self.half_width

    def holds(self, x: float, y: float) -> bool:
        turns = winding(self.ring, float(x), float(y))
        return bool(turns % 2 if self.even_odd else turns)

    def crosses(self, other: "Line") -> bool:
        walls = Walls.of([self.path, other.path], [0, 0], [False, False])
        blocks = walls.near_blocks(0)
        return (
            len(
                crossings(
                    walls, blocks[(blocks[:, 0] < walls.first_blocks[1]) & (blocks[:, 1] >= walls.first_blocks[1])]
                )
            )
            > 0
        )

    # Plain fills need none of these, and so do not wait for shapely.

    @cached_property
    def geometry(self) -> "Geometry":
        import shapely

        return shapely.MultiLineString([points for points in contours(self.path) if len(points) > 1])

    @cached_property
    def area(self) -> "Geometry":
        from paint_gl.geometry import areas

        return areas.enclosed(self.ring, self.even_odd)

    def outside(self, cover: "Geometry") -> "Line":
        """What is left to see of it."""
        import shapely

        if not cover.intersects(self.geometry):
            return self
        parts = shapely.get_parts(shapely.line_merge(self.geometry - cover))
        return replace(self, path=joined(path_of(shapely.get_coordinates(part)) for part in parts))


def _is_plump(axes: np.ndarray) -> bool:
    """Whether an ellipse is too wide to be taken for a narrow passage."""
    _, (ux, uy), (vx, vy) = axes.tolist()
    return abs(ux * vy - uy * vx) > 0.25 * (ux * ux + uy * uy + vx * vx + vy * vy)


def is_opaque(shape: Shape) -> bool:
    if isinstance(shape, Picture):
        return shape.is_opaque
    return shape.outlined and not isinstance(shape, Brush) and hides(shape.style.interior)
