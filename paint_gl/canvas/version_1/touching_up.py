"""Adds pixels to a face and takes others away, where version 1 closed a gap in another place."""

import numpy as np
import shapely
from shapely import Geometry

from paint_gl.canvas.version_1.reach import Flood
from paint_gl.fills.gaps import grown
from paint_gl.fills.lines import Line
from paint_gl.fills.regions import Region
from paint_gl.geometry import areas
from paint_gl.geometry.path import contours
from paint_gl.model.shapes.fill import TouchUp

_HAIR = 1e-4  # pixels


def touch_up(
    face: Region, old: Flood, covered: np.ndarray, gained: np.ndarray, lost: np.ndarray, lines: list[Line]
) -> TouchUp:
    """`covered` has the pixels of the face."""
    area = face.geometry - _up_to_lines(old, lost, ~covered, lines) | _up_to_lines(old, gained, covered & ~lost, lines)
    rings = (ring[:-1] - face.bounds[:2] for ring in contours(areas.border(area.simplify(10 * _HAIR))))
    return TouchUp(
        signature=tuple(round(value, 3) for value in face.signature),  # type: ignore[arg-type]
        rings=tuple(tuple(map(tuple, ring.round(4).tolist())) for ring in rings),
    )


def _up_to_lines(old: Flood, pixels: np.ndarray, alike: np.ndarray, lines: list[Line]) -> Geometry:
    """Some bare pixels, running on under the ink beside them as far as its centre line, and a little into `alike`."""
    if not pixels.any():
        return areas.NOTHING
    widest = max((line.half_width for line in lines), default=0)
    zone = _squares(pixels | (grown(pixels, 1.5) & alike) | (grown(pixels, widest + 2) & old.ground.is_inked), old)
    cuts = areas.merged(line.geometry & zone.envelope for line in lines).buffer(_HAIR, quad_segs=1)
    parts = shapely.get_parts(zone - cuts)
    centres = shapely.multipoints(np.argwhere(pixels)[:, ::-1] + old.window[:2])
    return areas.grown(areas.merged(parts[shapely.intersects(parts, centres)]), 2 * _HAIR)


def _squares(mask: np.ndarray, old: Flood) -> Geometry:
    rows, columns = np.nonzero(np.diff(mask, prepend=False, append=False))
    x, y = columns + old.window.left - 0.5, rows[::2] + old.window.top - 0.5
    return areas.merged(shapely.box(x[::2], y, x[1::2], y + 1)).simplify(0)
