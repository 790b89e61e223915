"""What the panels show and change for text: of the one being typed, of the selected ones, or of the next."""

from typing import Annotated, Any

from msgspec import Meta, Struct
from msgspec.structs import asdict

from paint_gl.editor.desk import Desk
from paint_gl.editor.settings import Settings
from paint_gl.editor.styling import Styling
from paint_gl.editor.writing.session import Session
from paint_gl.model.shapes import Shape, Text
from paint_gl.text.catalogue import SANS
from paint_gl.text.passage import LINE_SPACING, Align, Passage, face_with


class TextSettings(Struct):
    family: str = SANS
    math: bool = True
    align: Align = "left"
    line_spacing: Annotated[float, Meta(ge=0, le=1000)] = LINE_SPACING


def for_new_text(settings: Settings) -> dict[str, Any]:
    return {"size": settings.size, "face": settings.face, **asdict(settings.part(TextSettings))}


class TypingStyling(Styling):
    """While typing, the colour panel and the text panel act on the selected letters, or else on the whole text."""

    def __init__(self, desk: Desk, session: Session) -> None:
        super().__init__(desk)
        self.session = session

    @property
    def subject(self) -> Shape:
        return self.session.shape

    def get(self, name: str, kind: type[Shape] | None = None) -> Any:
        field = self.session.field
        return field.look.color or field.color if name == "color" else super().get(name, kind)

    def set(self, name: str, value: Any, kind: type[Shape] | None = None) -> None:
        field = self.session.field
        if name == "color":
            field.recolor(value)
            if not field.is_partly_selected and isinstance(value, tuple):
                self._desk.settings.style = self._desk.settings.style.changed(color=value)


class TextOptions:
    """An option is a field of a Passage, or "bold", "italic" or "underline". A change is kept for the next text too."""

    def __init__(self, desk: Desk, styling: Styling) -> None:
        self._settings, self._styling = desk.settings, styling
        self.field = styling.session.field if isinstance(styling, TypingStyling) else None
        shapes = (styling.subject,) if self.field else map(desk.drawing.shapes.get, desk.selection.chosen)
        self.text = next((shape for shape in shapes if isinstance(shape, Text)), None)

    @property
    def passage(self) -> Passage:
        if self.field:
            return self.field.passage
        return self.text.passage if self.text else Passage("", **for_new_text(self._settings))

    def get(self, name: str) -> Any:
        look = self.field.look if self.field else self.passage.look
        if name == "size":
            return self.passage.size * (look.scale if self.field and self.field.is_partly_selected else 1)
        return getattr(look if name in look._fields else self.passage, name)

    def set(self, name: str, value: Any) -> None:
        field = self.field
        if field and (name in ("bold", "italic", "underline") or (name == "family" and field.selected)):
            field.restyle(**{name: value})
            return
        if field and name == "size" and field.is_partly_selected:
            field.restyle(scale=min(round(value / field.passage.size, 4), 1000) or 1e-4)
            return
        if name in ("bold", "italic"):
            name, value = "face", face_with(self.passage.face, **{name: value})
        if field:
            field.reset(**{name: value})
        elif self.text:
            self._styling.set(name, value)
        for remembered in (self._settings, self._settings.part(TextSettings)):
            if name in remembered.__struct_fields__:
                setattr(remembered, name, value)
