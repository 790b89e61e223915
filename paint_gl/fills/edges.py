"""The edges that need more than ink over them: beside and on interiors, and in exports.

Under ink an edge is "tucked": each pixel goes wholly to the side that has its centre, so two fills meet with no
paper between them and neither crosses the line. That needs nothing from this file.
"""

from shapely import Geometry

from paint_gl.fills.choosing import Pairs
from paint_gl.fills.lines import Line
from paint_gl.geometry import areas, fitting
from paint_gl.geometry.outline import Outline

_STRIP = 1.5  # pixels; more than a soft edge is wide
_UNDERLAP = 0.75  # pixels
_ROUNDING = 0.002  # more than rounding can part two copies of one edge


def under_interiors(area: Geometry, walls: Pairs) -> Geometry:
    """The area, running on beneath each opaque interior beside it whose soft edge would show the paper."""
    beside = [(wall, line) for wall, line in walls if not wall.inside and line.is_soft and line.is_opaque]
    parts = [
        line.area if wall.island and wall.inside is False else _under(area, line.area, _STRIP) for wall, line in beside
    ]
    return areas.merged([area, *parts]) if parts else area


def under_fills(area: Geometry, later: list[Geometry]) -> Geometry:
    """A viewer smooths both edges where two fills meet, so the paper would show unless one ran on under the other."""
    covers = [cover for cover in later if cover.dwithin(area, _UNDERLAP)]
    return areas.solid(area | _under(area, areas.merged(covers), _UNDERLAP)).simplify(2 * _ROUNDING) if covers else area


def without_ink(area: Geometry, lines: list[Line]) -> Geometry:
    return area - areas.merged(line.geometry.buffer(line.half_width) for line in lines)


def without_edge(interior: Line, recolored: list[Geometry]) -> Geometry:
    """An interior without the soft edge that opaque fills replace, since its old colour would show as a fringe."""
    return interior.area - (areas.grown(areas.merged(recolored), _ROUNDING) & _along([interior]))


def up_to_bare_edges(area: Geometry, bare: list[Line]) -> list[tuple[Geometry, str]]:
    """An opaque fill as a tucked core and a smooth rim, which overlap to leave no seam."""
    return [(area - _along(bare), "tucked"), (area & _along(bare, 2), "wu")]


def outline_of(area: Geometry, with_curves: bool) -> Outline:
    """For the even-odd rule."""
    return fitting.fitted(areas.border(area)) if with_curves else Outline.of_path(areas.rings_of(area))


def _under(area: Geometry, cover: Geometry, reach: float) -> Geometry:
    near = area & areas.grown(cover.envelope, 2 * reach)
    return areas.solid(areas.grown(near, reach) & areas.grown(cover, _ROUNDING))


def _along(lines: list[Line], strips: float = 1) -> Geometry:
    return areas.merged(line.geometry.buffer(strips * _STRIP, quad_segs=3) for line in lines)
