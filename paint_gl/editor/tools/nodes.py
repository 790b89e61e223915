"""The node tool."""

from paint_gl.editor.events import Pointer
from paint_gl.editor.tools.select import SelectTool


class NodeTool(SelectTool):
    """The select tool, but a drag on an outline bends it, as it does there with Alt. See `gestures/nodes.py`."""

    name, label, shortcut = "nodes", "Bend and edit nodes", "Shift+U"
    place, family = 141, "Curves"

    def hint(self) -> str:
        if self.busy:
            return super().hint()
        return (
            "Drag an outline to bend it, or double-click it for a new node. Double-click a node for smooth or corner."
        )

    def press(self, pointer: Pointer) -> None:
        super().press(pointer._replace(alt=True))
