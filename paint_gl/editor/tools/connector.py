"""The connector tool, and the flowchart's own shapes."""

from collections.abc import Iterable

from paint_gl.canvas import attaching
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams import targets
from paint_gl.editor.diagrams.nodes import ConnectorOptions, connector_style
from paint_gl.editor.diagrams.targets import Target
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import Overlay
from paint_gl.editor.tools.base import Tool
from paint_gl.editor.tools.shapes import ShapeTool
from paint_gl.model.shapes.attached import Connector
from paint_gl.model.shapes.flowchart import Cylinder, Diamond


class ConnectorTool(Tool):
    """Idle until the first press, and then seeking the end, which a release after a drag or another click places."""

    name, label, shortcut, kind = "connector", "Connector", "W", Connector
    place = 300

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._start: Target | None = None
        self._target: Target | None = None
        self._pressed: Pointer | None = None
        self._has_left = False  # whether the pointer has been off the first shape

    @property
    def busy(self) -> bool:
        return self._start is not None

    def hint(self) -> str:
        if not self._start:
            return "Drag from one shape to another. A dot on an outline is a port; with Alt, any place is."
        return "End on a shape, on the same one for a loop, or anywhere. Ctrl leaves the end free."

    def press(self, pointer: Pointer) -> None:
        self.move(pointer)
        if self._start:
            self._has_left = True
            self._keep()
        else:
            self.desk.require_open_layer()
            self._start, self._pressed, self._has_left = self._target, pointer, False

    def move(self, pointer: Pointer) -> None:
        self._target = targets.target_at(self.desk, pointer)
        if self._start:
            self._has_left |= self._target[1:] != self._start[1:]

    def release(self, pointer: Pointer) -> None:
        pressed, self._pressed = self._pressed, None
        if pressed and self.has_dragged(pressed, pointer):
            self.move(pointer)
            self._keep()

    def leave(self) -> None:
        self._target = None

    def prepare(self) -> None:
        start, end = self._start, self._target
        if not start:
            return
        with self.desk.engine.attempt() as drawing:
            if end and (end.host != start.host or (end.place != start.place if end.host is None else self._has_left)):
                route = self.desk.settings.part(ConnectorOptions).route
                ends, style = (start.key_in(drawing), end.key_in(drawing)), connector_style(self.desk)
                attaching.connect(drawing, *ends, style, route=route, start_port=start.port, end_port=end.port)

    def overlay(self) -> Iterable[Overlay]:
        for target in (self._start, self._target):
            yield from targets.overlay(self.desk, target)
        if self._target and self._target.host is None:
            yield from self.target_ring(self._target.place)

    def cancel(self) -> None:
        super().cancel()
        self._start = self._pressed = None

    def _keep(self) -> None:
        self.prepare()
        self.desk.engine.commit()
        self.cancel()


class DiamondTool(ShapeTool):
    name, label, shortcut, kind = "diamond", "Diamond", "Y", Diamond
    place, family = 112, "Boxes"
    steps = ("Drag the diamond's box, or click one corner.", "Place the opposite corner. Shift makes it square.")


class CylinderTool(ShapeTool):
    name, label, shortcut, kind = "cylinder", "Cylinder", "Shift+Y", Cylinder
    place, family = 113, "Boxes"
    steps = ("Drag the cylinder's box, or click one corner.", "Place the opposite corner.")
