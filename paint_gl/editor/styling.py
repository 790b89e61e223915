"""What the style panel shows and changes: the selection if there is one, and the settings for new shapes."""

from typing import Any

from paint_gl.editor.desk import Desk
from paint_gl.model.shapes import Brush, Shape
from paint_gl.model.style import STYLE_FIELDS, StrokeStyle

DASHES = {"Solid": (), "Dashed": (4.0, 3.0), "Dotted": (0.0, 2.5), "Dash and dot": (5.0, 2.5, 0.0, 2.5)}


class Styling:
    """A run of changes, such as the drag of a slider, is one undo step that `finish` ends."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._changes: dict[str, Any] = {}

    @property
    def subject(self) -> Shape | None:
        """The earliest of the selected shapes."""
        chosen = self._desk.selection.chosen
        return self._desk.drawing.shapes[chosen[0]] if chosen else None

    def get(self, name: str, kind: type[Shape] | None = None) -> Any:
        """A field of the style, or an option; `kind` is what the current tool makes."""
        settings, subject = self._desk.settings, self.subject
        style = subject.style if subject else settings.style
        if name == "width" and kind is Brush and not subject:
            return settings.brush_width
        if name in STYLE_FIELDS:
            return getattr(style.stroke if name in StrokeStyle.__struct_fields__ else style, name)
        return getattr(subject if hasattr(subject, name) else settings, name)

    def set(self, name: str, value: Any, kind: type[Shape] | None = None) -> None:
        desk, settings = self._desk, self._desk.settings
        if chosen := desk.selection.chosen:
            self._changes[name] = value
            with desk.engine.attempt():
                desk.engine.restyle(chosen, self._changes)
        if name == "width" and kind is Brush:
            settings.brush_width = max(value, 1.0)
        elif name in STYLE_FIELDS:
            settings.style = settings.style.changed(**{name: value})
        elif hasattr(settings, name):
            setattr(settings, name, value)

    def finish(self) -> None:
        if self._changes:
            self._desk.engine.commit()
            self._changes = {}
