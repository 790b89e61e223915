"""The colour picker."""

from paint_gl.algorithms.spans import nearest
from paint_gl.editor.events import Pointer
from paint_gl.editor.tools.base import Tool


class PickerTool(Tool):
    name, label, shortcut = "picker", "Colour picker", "I"
    place, family = 225, "Colour"

    def hint(self) -> str:
        return "Click to take a pixel's colour for lines and fills. Shift+click takes it for interiors."

    def press(self, pointer: Pointer) -> None:
        color = self.desk.canvas.render().get_pixel(nearest(pointer.x), nearest(pointer.y))
        if color and color[3]:
            settings = self.desk.settings
            settings.style = settings.style.changed(**{"interior" if pointer.shift else "color": color})
            settings.fill_color = settings.fill_color if pointer.shift else color
