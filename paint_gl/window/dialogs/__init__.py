"""How each dialog looks. A module here lists its `LOOKS`: pairs of a dialog's type and a function that shows it."""

from slimgui import imgui

from paint_gl.editor.dialogs import Action
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import check_size
from paint_gl.window import theme, widgets

WIDTH = 380
Answer = tuple[bool, Action | None]  # whether the dialog is done, and what to do then


def paragraph(text: str) -> None:
    imgui.push_text_wrap_pos(WIDTH + 80 if len(text) > 160 else WIDTH + 20)
    imgui.text(theme.glyphs.readable(text))
    imgui.pop_text_wrap_pos()
    imgui.dummy((0, 6))


def fits(width: float, height: float) -> bool:
    try:
        check_size(width, height)
    except PaintError as error:
        widgets.note(f"T{str(error)[1:]}.", theme.WARNING)
        return False
    return True


def confirm(verb: str, enabled: bool, action: Action) -> Answer:
    imgui.dummy((0, 4))
    answer = widgets.answer_buttons([verb, "Cancel"], enabled=enabled)
    return answer is not None, action if answer == verb else None
