"""The tools for rounded rectangles, regular polygons, stars and arcs."""

from typing import Any, ClassVar

from paint_gl.editor.path_options import PathOptions
from paint_gl.editor.snapping import Snap
from paint_gl.editor.tools.shapes import ShapeTool
from paint_gl.model.shapes import Rectangle
from paint_gl.model.shapes.arc import Arc
from paint_gl.model.shapes.regular import RegularPolygon, Star


class ShapeToolWithOptions(ShapeTool):
    remembered: ClassVar[dict[str, str]]  # the field of PathOptions that holds each option of its kind

    def options(self) -> dict[str, Any]:
        stored = self.desk.settings.part(PathOptions)
        return {option: getattr(stored, field) for option, field in self.remembered.items()}

    def _draw(self, places: list[Snap]) -> None:
        if len(places) < self.kind.fewest:
            super()._draw(places)
            return
        with self.desk.engine.attempt():
            self.desk.engine.add(self.desk.new_shape(self.kind, places, **self.options()))


class RoundedTool(ShapeToolWithOptions):
    name, label, shortcut, kind = "rounded", "Rounded rectangle", "Alt+R", Rectangle
    place, family = 111, "Boxes"
    steps = ("Drag a rounded rectangle, or click one corner.", "Place the opposite corner. Shift makes a square.")
    remembered: ClassVar = {"radius": "radius"}


class RegularPolygonTool(ShapeToolWithOptions):
    name, label, shortcut, kind = "regular", "Regular polygon", "Shift+P", RegularPolygon
    place, family = 121, "Polygons"
    steps = ("Drag out from the centre, or click it.", "Place a corner. Shift keeps to steps of 15°.")
    remembered: ClassVar = {"corners": "sides"}


class StarTool(ShapeToolWithOptions):
    name, label, shortcut, kind = "star", "Star", "Shift+S", Star
    place, family = 122, "Polygons"
    steps = ("Drag out from the centre, or click it.", "Place a tip. Shift keeps to steps of 15°.")
    remembered: ClassVar = {"corners": "tips", "inner": "inner"}


class ArcTool(ShapeToolWithOptions):
    name, label, shortcut, kind = "arc", "Arc", "Shift+O", Arc
    place, family = 133, "Circles"
    steps = ("Drag from one end of the arc to the other, or click one.", "Place the other end.", "Click a point on it.")
    remembered: ClassVar = {"closure": "closure"}

    def options(self) -> dict[str, Any]:
        options, desk = super().options(), self.desk
        if options["closure"] != "open":
            options["style"] = desk.style_for(Rectangle).changed(algorithm=desk.style_for(Arc).algorithm)
        return options

    def _draw(self, places: list[Snap]) -> None:
        super()._draw([*places[::2], *places[1:2]])  # the ends are placed first
