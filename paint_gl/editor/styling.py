"""What the style panel shows and changes: the selection if there is one, and the settings for new shapes."""

from typing import Any

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas import gradients
from paint_gl.display import items_of
from paint_gl.editor.desk import Desk
from paint_gl.geometry.path import extent, path_of
from paint_gl.graphics.gradient import Gradient
from paint_gl.model.shapes import Brush, Fill, Shape
from paint_gl.model.style import STYLE_FIELDS, StrokeStyle
from paint_gl.support.color import as_color

DASHES = {"Solid": (), "Dashed": (4.0, 3.0), "Dotted": (0.0, 2.5), "Dash and dot": (5.0, 2.5, 0.0, 2.5)}


class Styling:
    """A run of changes, such as the drag of a slider, is one undo step that `finish` ends."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self.tool_kind: type[Shape] | None = None  # what the current tool makes
        self._changes: dict[str, Any] = {}
        self._has_set_effects = False

    @property
    def subject(self) -> Shape | None:
        """The earliest of the selected shapes."""
        chosen = self._desk.selection.painted
        return self._desk.drawing.shapes[chosen[0]] if chosen else None

    @property
    def is_for_fills(self) -> bool:
        """Fills remember a colour of their own, so that the next line is not as pale as they are."""
        chosen = self._desk.selection.painted
        return self._desk.drawing.of_kind[Fill].issuperset(chosen) if chosen else self.tool_kind is Fill

    def get(self, name: str, kind: type[Shape] | None = None) -> Any:
        """A field of the style, or an option; `kind` is what the current tool makes."""
        settings, subject = self._desk.settings, self.subject
        style = subject.style if subject else settings.style
        if name == "width" and kind is Brush and not subject:
            return settings.brush_width
        if name == "color" and self.tool_kind is Fill and not subject:
            return settings.fill_color
        if name in STYLE_FIELDS:
            return getattr(style.stroke if name in StrokeStyle.__struct_fields__ else style, name)
        return getattr(subject if hasattr(subject, name) else settings, name)

    def set(self, name: str, value: Any, kind: type[Shape] | None = None) -> None:
        desk, settings = self._desk, self._desk.settings
        if chosen := desk.selection.painted:
            self._changes[name] = value
            with desk.engine.attempt():
                self._apply(chosen)
        if isinstance(value, Gradient):  # it has no place until there is a shape
            return
        if name == "width" and kind is Brush:
            settings.brush_width = max(value, 1.0)
        elif name == "color" and self.is_for_fills:
            settings.fill_color = as_color(value)
        elif name in STYLE_FIELDS:
            settings.style = settings.style.changed(**{name: value})
        elif hasattr(settings, name):
            setattr(settings, name, value)

    def set_effects(self, groups: list[int], changes: dict[str, Any]) -> None:
        with self._desk.engine.going_on():
            self._desk.canvas.restyle(groups, **changes)
        self._has_set_effects = True

    def finish(self) -> None:
        if self._changes or self._has_set_effects:
            self._desk.engine.commit()
            self._changes, self._has_set_effects = {}, False

    def _apply(self, chosen: list[int]) -> None:
        graded = {name: value for name, value in self._changes.items() if isinstance(value, Gradient)}
        self._desk.engine.restyle(chosen, {name: self._changes[name] for name in self._changes if name not in graded})
        for name, gradient in graded.items():
            placed = {key: self._placed(gradient, key, name) for key in chosen}
            for key, own in placed.items():
                self._desk.engine.restyle([key], {name: own})

    def _placed(self, gradient: Gradient, key: int, name: str) -> Gradient:
        """A shape keeps its own handles, or gets some that fit it."""
        drawing = self._desk.drawing
        own = getattr(drawing.shapes[key].style, name)
        if isinstance(own, Gradient) and own.kind == gradient.kind:
            return replace(own, stops=gradient.stops, spread=gradient.spread)
        self._desk.engine.fills.settle()
        outline = items_of(self._desk.engine.fills, np.array([key])).outline
        path = outline.flattened() if len(outline.verbs) else path_of(drawing.at(drawing.shapes[key]))
        return gradients.fitted(replace(gradient, focus=(0.0, 0.0), focus_radius=0.0), extent(path))
