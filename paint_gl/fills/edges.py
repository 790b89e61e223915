"""Gives a region an edge with no fringe.

Under ink, the edge is "tucked": each pixel goes wholly to the side that has its centre, so two fills meet with
no paper between them and neither crosses the line. Only where no ink hides it does an edge need more.
"""

import numpy as np
from shapely import Geometry

from paint_gl.fills.choosing import Pairs
from paint_gl.fills.lines import Line
from paint_gl.geometry import areas, fitting
from paint_gl.geometry.outline import Outline

_STRIP = 1.5  # pixels; more than a soft edge is wide
_ROUNDING = 0.002  # more than rounding can part two copies of one edge
_NUDGE = np.array((0.000_618_034, 0.000_271_828))  # puts a centre that is exactly on a line on one definite side


def under_neighbors(region: Geometry, walls: Pairs) -> Geometry:
    """The region, running on beneath each opaque interior beside it whose soft edge would show the paper."""
    beside = [(wall, line) for wall, line in walls if wall.inside is False and line.is_soft and line.is_opaque]
    parts = [line.area if wall.island else reaching_under(region, line.area, _STRIP) for wall, line in beside]
    return areas.merged([region, *parts]) if parts else region


def reaching_under(region: Geometry, cover: Geometry, reach: float) -> Geometry:
    """The part of `cover` that lies within reach of the region."""
    near = region & areas.grown(cover.envelope, 2 * reach)
    return areas.solid(areas.grown(near, reach) & areas.grown(cover, _ROUNDING))


def soft_edges(walls: Pairs) -> list[Line]:
    """The interiors that a fill recolours right up to their own soft edge."""
    return [line for wall, line in walls if wall.inside and line.is_soft]


def along(lines: list[Line], widths: float = 1) -> Geometry:
    return areas.merged(line.geometry.buffer(widths * _STRIP, quad_segs=3) for line in lines)


def pieces(region: Geometry, soft: list[Line], is_opaque: bool) -> list[tuple[Geometry, str]]:
    """Areas that make up the region, each with its algorithm. Those of an opaque fill overlap, to leave no seam."""
    if not soft:
        return [(region, "tucked")]
    return [(region - along(soft), "tucked"), (region & along(soft, 2), "wu")] if is_opaque else [(region, "wu")]


def outline_of(area: Geometry, algorithm: str, with_curves: bool) -> Outline:
    if with_curves:
        return fitting.fitted(areas.border(area))
    rings = areas.rings_of(area)
    return Outline.of_path(rings + _NUDGE if algorithm == "tucked" else rings)
