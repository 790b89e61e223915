"""Makes one path of several shapes: their union, difference, intersection or exclusion."""

from collections.abc import Sequence

from msgspec.structs import replace

from paint_gl.canvas import converting, edits, grouping
from paint_gl.canvas.engine import Engine
from paint_gl.canvas.moving import companions
from paint_gl.geometry.booleans import Filled, Operation, combined
from paint_gl.geometry.outline import Outline
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill
from paint_gl.support.errors import PaintError, require


def operands(drawing: Drawing, keys: Sequence[int]) -> list[list[int]]:
    """The shapes of each shape or group, from the bottom up. Fills and labels only come along with their shapes."""
    attached = companions(drawing, [key for key in drawing.shapes_in(keys) if not drawing.shapes[key].links])
    parts = (drawing.stack(drawing.shapes_in([key]) - attached) for key in grouping.outermost(drawing, keys))
    return [part for part in parts if part]


def combine(engine: Engine, keys: Sequence[int], operation: Operation) -> int:
    """The result takes the id, the style and the place of the lowest."""
    drawing, parts = engine.drawing, operands(engine.drawing, keys)
    shapes = [key for part in parts for key in part]
    fewest = 1 if operation == "union" else 2
    require(len(parts) >= fewest, f"the {operation} needs at least {'one shape' if fewest == 1 else 'two shapes'}")
    outline = combined([[area for key in part for area in _areas(engine, key)] for part in parts], operation)
    require(outline, f"the {operation} of these shapes is empty")
    lowest = drawing.shapes[shapes[0]]
    if not lowest.outlined:
        lowest = replace(lowest, style=converting.style_of(converting.areas_of(engine, shapes[0])[0]))
    with engine.reshaping(shapes):
        rebuilder = converting.Rebuilder(drawing, map(drawing.shapes.__getitem__, shapes))
        path = rebuilder.path(lowest, outline.contours())
        edits.reshape(drawing, shapes[0], replace(path, style=path.style.changed(arrows="none", stop_at_rim=False)))
        _hand_over(drawing, set(shapes[1:]), shapes[0])
        edits.delete(drawing, shapes[1:])
    return shapes[0]


def _hand_over(drawing: Drawing, absorbed: set[int], heir: int) -> None:
    """Labels and connectors pass to the result, but for a connector that would lead from it to itself."""
    for key in drawing.shapes.keys() & drawing.dependents_of(absorbed) - drawing.of_kind[Fill]:
        shape = drawing.shapes[key]
        ids = {link: heir if link in absorbed else link for link in shape.links}
        if len(set(ids.values())) == len(ids) and (relinked := shape.relinked(ids)):
            edits.reshape(drawing, key, relinked)


def _areas(engine: Engine, key: int) -> list[Filled]:
    """An open outline counts as closed by a straight line, as it does for its interior."""
    shape = engine.drawing.shapes[key]
    if not shape.outlined:
        return [Filled(item.outline, item.even_odd) for item in converting.areas_of(engine, key)]
    filled = Filled(Outline.of_contours(converting.contours_of(engine.drawing, key)), shape.style.even_odd)
    if filled.area().is_empty:
        raise PaintError(f"this {shape.label.lower()} encloses no area, so it cannot be combined")
    return [filled]
