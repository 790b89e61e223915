"""The select tool."""

from collections.abc import Callable, Iterable
from functools import partial

from paint_gl.canvas import picking
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import ARROWS, Key, Pointer
from paint_gl.editor.overlay import ACCENT, Overlay, Wire
from paint_gl.editor.selection import Selection
from paint_gl.editor.snapping import Snap
from paint_gl.editor.tools import drags
from paint_gl.editor.tools.base import Tool
from paint_gl.editor.tools.frame import TURN, Frame
from paint_gl.editor.tools.gesture import Gesture, Under
from paint_gl.geometry import affine
from paint_gl.geometry.path import contours
from paint_gl.model.shapes.fill import holders
from paint_gl.support.discovery import gathered


class SelectTool(Tool):
    """Idle, then pointing from a press until the pointer has moved, then dragging."""

    name, label, shortcut = "select", "Select and move", "V"
    place = 0
    uses_selection = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._hover: Pointer | None = None
        self._pressed: Pointer | None = None
        self._begin_drag: Callable[[], drags.Drag] | None = None
        self._on_click: Callable[[], object] | None = None
        self._drag: drags.Drag | None = None
        kinds = sorted(gathered("paint_gl.editor.gestures", "GESTURES"), key=lambda kind: kind.place)
        self._gestures: list[Gesture] = [kind(desk) for kind in kinds]
        self._found: tuple[object, Under] | None = None  # with all that it depends on

    @property
    def busy(self) -> bool:
        return self._pressed is not None

    def hint(self) -> str:
        if self._drag:
            return self._drag.hint
        under = self._hover and self._under(self._hover)
        if hint := next(filter(None, (gesture.hint(under) for gesture in self._gestures)), None):
            return hint
        if Frame.of(self.desk):
            return "Drag to move. Squares scale, the round handle turns, and Ctrl+click places the pivot."
        adding = "Clicks add to the selection." if self.desk.settings.multiple else "Shift adds to the selection."
        return f"Click or drag a key point or an outline, or drag a box. {adding}"

    def press(self, pointer: Pointer) -> None:
        self.cancel()
        desk, frame = self.desk, Frame.of(self.desk)
        adding = pointer.shift or desk.settings.multiple
        under = self._under(pointer)
        point, unit = under.point, under.shape if under.group is None else under.group
        handle = frame.handle_at(pointer) if frame and point is None else None
        self._pressed = pointer
        if frame and handle:
            turning = partial(drags.Turning, desk, pointer, frame)
            self._begin_drag = turning if handle == TURN else partial(drags.Scaling, desk, pointer, frame, handle)
        elif response := next(filter(None, (gesture.press(under) for gesture in self._gestures)), None):
            self._begin_drag, self._on_click = response
            return
        elif point is not None:
            self._press_point(pointer, point, adding)
        elif unit is not None:
            self._press_shape(pointer, unit, adding)
        elif frame and frame.is_on_pivot(pointer):
            self._begin_drag = partial(drags.MovingPivot, desk, pointer)
        else:
            self._press_nothing(pointer, adding)
        if frame and pointer.ctrl and not handle:
            self._on_click = lambda: drags.MovingPivot(desk, pointer).move(pointer)

    def move(self, pointer: Pointer) -> None:
        self._hover = pointer
        if self._pressed and self._begin_drag and not self._drag and self.has_dragged(self._pressed, pointer):
            self._drag = self._begin_drag()
        if self._drag:
            self._drag.move(pointer)

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        drag, on_click = self._drag, self._on_click
        self._pressed = self._begin_drag = self._on_click = self._drag = None
        if drag:
            drag.drop()
        elif on_click:
            on_click()

    def leave(self) -> None:
        self._hover = None

    def key(self, key: Key) -> bool:
        if not self.busy and any(gesture.key(key) for gesture in self._gestures):
            return True
        if key.name not in ARROWS or key.ctrl or self.busy or not self.desk.selection:
            return False
        settings = self.desk.settings
        step = settings.grid_step if settings.snap_to_grid else 10 if key.shift else 1
        self.desk.transform(affine.translation(*(step * way for way in ARROWS[key.name])))
        return True

    def overlay(self) -> Iterable[Overlay]:
        if self._drag:
            yield from self._drag.overlay()
            yield from self.target_ring(self._drag.target)
            return
        desk, under = self.desk, self._hover and self._under(self._hover)
        if under and under.point is not None:
            yield from self.target_ring(Snap(*desk.drawing.points[under.point][:2], under.point))
        elif under and under.shape is not None:
            outline = desk.drawing.outline(under.shape).flattened()
            yield from (Wire(points, (*ACCENT[:3], 170), thickness=1.5) for points in contours(outline))
        if frame := Frame.of(desk):
            yield from frame.overlay()
        for gesture in self._gestures:
            yield from gesture.overlay(under)

    def cancel(self) -> None:
        super().cancel()
        if self._drag:
            self.desk.selection = self._drag.selection.plus()
        self._pressed = self._begin_drag = self._on_click = self._drag = None

    def _under(self, pointer: Pointer) -> Under:
        desk, drawing = self.desk, self.desk.drawing
        state = pointer, drawing.clock.now, drawing.current_parent, desk.point_reach, desk.settings.show_points
        if self._found is None or self._found[0] != state:
            shape = desk.shape_at(pointer)
            hit = picking.fill_at(desk.engine, pointer.x, pointer.y) if shape is None and drawing.groups else shape
            group = None if hit is None or (unit := picking.unit_of(drawing, hit)) == hit else unit
            self._found = state, Under(pointer, desk.point_at(pointer), shape if group is None else None, group)
        return self._found[1]

    def _replace(self, selection: Selection) -> None:
        self.desk.selection = selection

    def _press_point(self, pointer: Pointer, point: int, adding: bool) -> None:
        desk = self.desk
        was_selected = point in desk.selection.points
        if adding and was_selected:
            self._on_click = partial(self._replace, desk.selection.without_point(point))
        elif adding:
            desk.selection = desk.selection.plus(loose=[point])
        else:
            self._on_click = partial(desk.select, [point])

        def begin() -> drags.Drag:
            # A point of a shape picked by its outline reshapes it; one of several boxed points takes them along.
            if (adding or point in desk.selection.loose) and len(desk.selection.points) > 1:
                return drags.Moving(desk, pointer)
            desk.select([point])
            return drags.MovingPoint(desk, pointer, point)

        self._begin_drag = begin

    def _press_shape(self, pointer: Pointer, shape: int, adding: bool) -> None:
        """Or a group."""
        desk, record = self.desk, self.desk.drawing.shapes.get(shape)
        was_selected = shape in desk.selection.chosen or shape in desk.selection.groups
        if pointer.double and not adding and record and record.takes_vertices:
            self._on_click = lambda: desk.select([desk.canvas.insert_vertex(shape, *desk.snap(pointer)[:2])])
        elif adding and was_selected:
            self._on_click = partial(self._replace, desk.selection.without_shape(shape))
        elif was_selected:
            self._on_click = partial(desk.select, picked=[shape])
        elif adding:
            desk.selection = desk.selection.plus(picked=[shape])
        elif not pointer.ctrl:
            desk.select(picked=[shape])
        self._begin_drag = partial(drags.Moving, desk, pointer) if desk.selection else None

    def _press_nothing(self, pointer: Pointer, adding: bool) -> None:
        """A drag on a fill moves it with its walls, but boxes on a background fill, which is everywhere."""
        desk = self.desk
        before = desk.selection
        if not (adding or pointer.ctrl):
            desk.select()
        fill = picking.fill_at(desk.engine, pointer.x, pointer.y)
        held_by = (
            []
            if fill is None
            else [key for key in holders(desk.drawing.shapes[fill]) if not desk.drawing.is_locked(key)]
        )
        if fill is not None and (adding or held_by or not before):
            self._on_click = partial(self._replace, desk.selection.plus(picked=[fill]))
        elif not (adding or pointer.ctrl):
            self._on_click = desk.leave_groups

        def carry() -> drags.Drag:
            desk.selection = before if before.shapes.issuperset(held_by) else desk.selection.plus(picked=held_by)
            return drags.Moving(desk, pointer)

        self._begin_drag = carry if held_by and not adding else partial(drags.Boxing, desk, pointer)
