"""The tab of a drawing: it passes input to the current tool and gathers what there is to show."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from paint_gl.canvas import Canvas
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams import nodes
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.handles import Handles
from paint_gl.editor.overlay import FAINT, SELECTED, Dots, Overlay, Wire
from paint_gl.editor.settings import Settings
from paint_gl.editor.sharp import SharpView
from paint_gl.editor.styling import Styling
from paint_gl.editor.tabs.base import Sheet, Tab
from paint_gl.editor.tools import SelectTool, TextTool, Tool
from paint_gl.model.shapes import Text
from paint_gl.paper import Paper

_FINEST_GRID = 7  # interface pixels between lines


class DrawingTab(Tab):
    def __init__(self, title: str, canvas: Canvas, settings: Settings, path: Path | None = None) -> None:
        super().__init__(title)
        self.settings = settings
        self.path = path  # where Save writes
        self.source = path  # the file that it came from, in any format
        self.pointer: Pointer | None = None  # on the drawing
        self._fitted: tuple[float, float, float] | None = (self.view.zoom, self.view.left, self.view.top)
        self.show(canvas)

    def show(self, canvas: Canvas) -> None:
        self.canvas, self.desk = canvas, Desk(canvas, self.view, self.settings)
        self._styling = Styling(self.desk)
        self.tool: Tool = SelectTool(self.desk)
        self._labelled: int | None = None  # whose label is being typed
        self.handles, self._sharp = Handles(canvas.drawing), SharpView(canvas.engine)
        self.saved: object = canvas.engine.history.state

    @property
    def styling(self) -> Styling:
        return (isinstance(self.tool, TextTool) and self.tool.styling) or self._styling

    @property
    def modified(self) -> bool:
        return self.saved is not self.canvas.engine.history.state

    def use(self, tool: type[Tool]) -> None:
        self.finish()
        self.tool, self._labelled = tool(self.desk), None
        self._styling.tool_kind = tool.kind
        if not tool.uses_selection:
            self.desk.select()
        if self.pointer:
            self.tool.move(self.pointer)

    def write_label(self, owner: int, like: int | None = None) -> None:
        """Type the label of a shape, a group or a key point, which is selected again afterwards."""
        self.use(TextTool)
        assert isinstance(self.tool, TextTool)
        self.tool.begin(nodes.label_maker(self.desk, owner, like)).field.select_all()
        self._labelled = owner

    def finish(self) -> None:
        """End whatever is under way, keeping its result."""
        self.styling.finish()
        self.tool.finish()

    def cancel(self) -> None:
        self.styling.finish()
        self.tool.cancel()
        self.desk.engine.cancel()

    def sheets(self) -> list[Sheet]:
        sharp = self._sharp.sheet()
        return [sharp] if sharp else [Sheet(self.canvas.render(), grid=not self.settings.sharp)]

    def picture(self, scale: float = 1.0) -> Paper:
        return self.canvas.render(scale)

    def picture_size(self) -> tuple[int, int]:
        return self.canvas.size

    def hint(self) -> str:
        return self.tool.hint()

    def fit(self) -> None:
        self.view.fit(self.canvas.drawing.page.bounds)

    def resize(self, width: float, height: float, density: float) -> None:
        """The page stays centred and wholly in view until the user zooms or pans."""
        view = self.view
        untouched = self._fitted == (view.zoom, view.left, view.top)
        super().resize(width, height, density)
        if untouched:
            view.fit(self.canvas.drawing.page.bounds, most=1.0)
        self._fitted = (view.zoom, view.left, view.top) if untouched else None

    def tick(self, now: float) -> float | None:
        self._leave_label()
        self.tool.prepare()
        return self._sharp.tick(self.view, self.settings.sharp, now)

    def overlay(self) -> Iterable[Overlay]:
        settings, selection = self.settings, self.desk.selection
        if settings.snap_to_grid:
            yield from self._grid()
        if settings.show_points:
            yield from self.handles.overlay(
                selection, settings.point_size, self.view, self.pointer, settings.all_points
            )
        elif len(selection.points) == 1:  # it has no frame, and would not show at all
            yield Dots(selection.positions, SELECTED, settings.point_size)
        yield from self.tool.overlay()

    def press(self, pointer: Pointer) -> None:
        self.styling.finish()
        pointer = self._on_drawing(pointer)
        if self._labelled is not None and isinstance(tool := self.tool, TextTool):
            if tool.session and not tool.session.holds(pointer):
                tool.finish()
            self._leave_label()
        if pointer.double and isinstance(self.tool, SelectTool):
            if not pointer.shift and (owner := nodes.owner_at(self.desk, pointer)) is not None:
                self.write_label(owner)
                return
            unit = self.desk.unit_at(pointer)
            if unit is not None and isinstance(self.canvas.drawing.shapes.get(unit), Text):
                self.use(TextTool)
        self.tool.press(pointer)

    def move(self, pointer: Pointer) -> None:
        self.tool.move(self._on_drawing(pointer))

    def release(self, pointer: Pointer) -> None:
        self.tool.release(self._on_drawing(pointer))

    def leave(self) -> None:
        self.pointer = None
        self.tool.leave()

    @property
    def needs_every_move(self) -> bool:
        return self.tool.needs_every_move

    def point_out(self, pointer: Pointer) -> None:
        """Select what the menu is opened on, unless it is selected already."""
        desk, pointer = self.desk, self._on_drawing(pointer)
        if isinstance(self.tool, SelectTool):
            point, shape = desk.point_at(pointer), desk.unit_at(pointer)
            if point is not None and point not in desk.selection.points:
                desk.select([point])
            elif point is None and shape is not None and shape not in desk.selection.shapes | desk.selection.groups:
                desk.select(picked=[shape])

    @property
    def is_writing(self) -> bool:
        return isinstance(self.tool, TextTool) and self.tool.busy

    @property
    def selected_text(self) -> str:
        return self.tool.selected_text if isinstance(self.tool, TextTool) else ""

    def write(self, text: str) -> None:
        self.tool.write(text)

    def key(self, key: Key) -> bool:
        self.styling.finish()
        self._leave_label()
        is_taken = self.tool.key(key)
        self._leave_label()
        return is_taken

    def _leave_label(self) -> None:
        """Once a label is finished, the select tool is back."""
        if (owner := self._labelled) is not None and not self.tool.busy:
            self.use(SelectTool)
            label = self.canvas.drawing.shapes.get(owner)
            self.desk.select([owner], [label.links[0] if isinstance(label, Text) and label.links else owner])

    def _on_drawing(self, pointer: Pointer) -> Pointer:
        x, y = self.view.to_picture(pointer.x, pointer.y)
        self.pointer = pointer._replace(x=x, y=y)
        return self.pointer

    def _grid(self) -> Iterator[Overlay]:
        step = self.settings.grid_step
        while step * self.view.zoom < _FINEST_GRID:
            step *= 2
        left, top, right, bottom = self.view.visible() & self.canvas.drawing.page.bounds
        for x in range(left + -left % step, right, step):
            yield Wire(np.array(((x, top), (x, bottom - 1))), (*FAINT[:3], 50))
        for y in range(top + -top % step, bottom, step):
            yield Wire(np.array(((left, y), (right - 1, y))), (*FAINT[:3], 50))
