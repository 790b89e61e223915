"""Labels and connectors as the window makes them, and the next node of a diagram."""

from typing import Any, Literal

import numpy as np
from msgspec import Struct

from paint_gl.canvas import attaching, copying, edits
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams.outlines import is_open, lines_near, shape_round, shapes_round
from paint_gl.editor.events import Pointer
from paint_gl.editor.writing.options import for_new_text
from paint_gl.editor.writing.session import Maker
from paint_gl.geometry.elbows import grown
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.bindings import Placed
from paint_gl.model.relations.hosts import track_of
from paint_gl.model.shapes import Fill, Path, Text
from paint_gl.model.shapes.attached import Connector, Label, Route
from paint_gl.model.style import Arrows, Style
from paint_gl.support.color import BLACK, WHITE, Color
from paint_gl.support.rect import Rect

_GAP, _BESIDE = 64, 32  # pixels from a node to the next, and between two that follow the same one
_MOST_TRIES = 40
_LOOK: tuple[Literal["size", "face", "family", "math"], ...] = ("size", "face", "family", "math")


class ConnectorOptions(Struct):
    route: Route = "straight"
    arrows: Arrows = "end"


def connector_style(desk: Desk) -> Style:
    arrows = desk.settings.part(ConnectorOptions).arrows
    return desk.style_for(Connector).changed(arrows=arrows, cap="butt", stop_at_rim=False)


def owner_at(desk: Desk, pointer: Pointer) -> int | None:
    """What a double click writes the label of. On an outline or a path's node, it has other work."""
    drawing, top, point = desk.drawing, desk.shape_at(pointer), desk.point_at(pointer)
    if point is not None and not isinstance(drawing.bindings.get(point), Placed):
        users = [drawing.shapes[key] for key in drawing.users([point])]
        if not any(isinstance(user, Path | Fill) or type(user) is Text for user in users):
            return point
        if any(isinstance(user, Path) for user in users):
            return None
    is_on_outline = any(drawing.shapes[line.key].takes_vertices for line in lines_near(desk, pointer, desk.reach))
    if top is not None and isinstance(drawing.shapes[top], Label | Connector):
        key: int | None = top
    elif is_on_outline or (top is not None and isinstance(drawing.shapes[top], Text)):
        return None
    else:
        key = shape_round(desk, pointer, shapes_round(desk, pointer, 0))
    return key if key is not None and is_open(drawing, key) else None


def selected_owner(desk: Desk) -> int | None:
    """The one shape, group or key point that is selected, apart from its label."""
    drawing, selection = desk.drawing, desk.selection
    if len(selection.units) > 2:
        return None
    units = [key for key in selection.units if not isinstance(drawing.shapes.get(key), Label)]
    if not units and len(selection.points) == 1:
        return selection.units[0] if selection.units else min(selection.points)
    return units[0] if len(units) == 1 and not isinstance(drawing.shapes.get(units[0]), Fill) else None


def label_maker(desk: Desk, owner: int, like: int | None = None) -> Maker:
    """Finds the label of `owner`, or adds an empty one, which may look like that of another shape."""
    drawing = desk.drawing
    existing = owner if isinstance(drawing.shapes.get(owner), Text) else attaching.label_of(drawing, owner)
    options: dict[str, Any] = for_new_text(desk.settings) | {"align": "center"}
    if options["size"] == Text(points=(0,)).size:  # until a size is chosen, labels are smaller than free text
        del options["size"]
    style = Style(color=_legible(desk, owner))
    if like is not None and (model := attaching.label_of(drawing, like)) is not None:
        style = edits.placed(drawing, drawing.shapes[model].style)
        options |= {name: getattr(drawing.shapes[model], name) for name in _LOOK}
    return lambda drawing: attaching.add_label(drawing, owner, style, **options) if existing is None else existing


def selected_node(desk: Desk) -> int | None:
    key = selected_owner(desk)
    shape = None if key is None else desk.drawing.shapes.get(key)
    return key if shape and shape.outlined and (track := track_of(desk.drawing, key or 0)) and track.closed else None


def add_next(desk: Desk, node: int, way: tuple[int, int]) -> int:
    """A bare copy of a node, connected to it, in the nearest free place in that direction."""
    drawing = desk.drawing
    desk.require_open_layer()
    shift, whole = _free_shift(desk, node, np.array(way)), copying.copy(drawing, [node])
    bare = {key: record for key, record in whole.records.items() if not isinstance(record, Label | Connector)}
    with desk.engine.edit():
        made = desk.engine.paste(whole._replace(records=bare, bindings={}), *shift)[node]
        route = desk.settings.part(ConnectorOptions).route
        attaching.connect(drawing, node, made, connector_style(desk), route=route)
    _bring_into_view(desk, made)
    return made


def _box(drawing: Drawing, key: int) -> np.ndarray:
    track = track_of(drawing, key)
    return np.reshape(track.box if track else (0, 0, 0, 0), (2, 2))


def _free_shift(desk: Desk, node: int, way: np.ndarray) -> np.ndarray:
    drawing, box = desk.drawing, _box(desk.drawing, node)
    size = box[1] - box[0]
    ahead, aside = way * (size + _GAP), abs(way[::-1]) * (size + _BESIDE)

    def is_frame(key: int) -> bool:
        other = _box(drawing, key)
        return bool((other[0] < box[0]).all() and (other[1] > box[1]).all())

    for attempt in range(_MOST_TRIES):
        shift = np.rint(ahead + aside * ((attempt + 1) // 2) * (1 if attempt % 2 else -1))
        near = desk.engine.renderer.near(Rect.around(*grown(tuple((box + shift).ravel()), 4)))
        if not any(drawing.shapes[key].closed and drawing.shapes[key].is_wall and not is_frame(key) for key in near):
            return shift
    return ahead


def _bring_into_view(desk: Desk, key: int) -> None:
    view, box = desk.view, _box(desk.drawing, key)
    left, top, right, bottom = view.visible()
    beyond = np.maximum(box[1] + _BESIDE - (right, bottom), 0) - np.maximum((left, top) - box[0] + _BESIDE, 0)
    if beyond.any():
        view.pan(*(-beyond * view.zoom).tolist())


def _legible(desk: Desk, owner: int) -> Color:
    """The current colour, unless it would be lost on the shape's interior."""
    shape, color = desk.drawing.shapes.get(owner), desk.settings.style.color
    color, ground = color if isinstance(color, tuple) else BLACK, shape and shape.style.interior
    if not isinstance(ground, tuple) or ground[3] < 128:
        return color
    ink, paper = (0.3 * red + 0.59 * green + 0.11 * blue for red, green, blue, _ in (color, ground))
    return color if abs(ink - paper) > 100 else WHITE if paper < 128 else BLACK
