"""The page that a fill reaches from its picture. It is painted over all that lies below that picture."""

import shapely
from shapely import Geometry

from paint_gl.display.kinds.text import lettered
from paint_gl.display.styles import styled
from paint_gl.fills import Fills, edges
from paint_gl.geometry import areas
from paint_gl.geometry.flatten import TOLERANCE
from paint_gl.geometry.outline import ANY_PAGE
from paint_gl.graphics.display_list import Item
from paint_gl.model.relations.rims import rims_of
from paint_gl.model.shapes import Brush, Text
from paint_gl.model.shapes.fill import Memory
from paint_gl.support.color import BLACK


def overflow(
    fills: Fills, memory: Memory, within: Geometry, picture: Geometry, is_opaque: bool
) -> tuple[Geometry, list[Item]]:
    """Its area, which leaves room for those shapes. An opaque fill covers their lines, which then come again."""
    assert memory.ground is not None
    drawing, walls, letters, lines = fills.drawing, list[Geometry](), list[Geometry](), list[Item]()
    for key in filter(drawing.is_shown, memory.under):
        shape = drawing.shapes[key]
        if drawing.tree.order(key) > drawing.tree.order(memory.ground):
            continue
        if isinstance(shape, Text):
            glyphs = lettered(*shape.laid_out_in(drawing, key), BLACK)
            letters += (areas.enclosed(item.outline.flattened()) for item in glyphs)
            continue
        line = fills.line(key)
        walls.append(line.geometry.buffer(max(line.half_width, 0.5)))
        walls += [line.area] * (not shape.outlined or shape.style.interior is not None)
        if is_opaque and shape.outlined and not isinstance(shape, Brush):
            lines += styled(drawing, shape, drawing.outline(key), rims_of(drawing, shape))
    page = within - areas.grown(picture, -1 if is_opaque else -0.001)  # only an opaque one can overlap itself unseen
    parts = shapely.get_parts(page - areas.merged(walls))
    area, again = areas.merged(parts[shapely.intersects(parts, picture)]), []
    for item in lines:
        if stroke := item.stroke:
            centre = item.outline.flattened()
            ink = areas.enclosed(stroke.ink(centre, TOLERANCE, 1, ANY_PAGE))
            area |= area.buffer(max(stroke.width, 1) / 2) & page & ink.buffer(0.5)
            again.append((ink, item.paint))
    shown = area.buffer(0.75) - picture
    outlines = ((edges.outline_of(ink & shown, False), paint) for ink, paint in again)
    return area - areas.merged(letters), [Item(outline, paint, even_odd=True) for outline, paint in outlines if outline]
