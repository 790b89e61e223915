"""What each key does in a field. The window renames those of a Mac, and works the clipboard."""

from paint_gl.editor.events import Key
from paint_gl.editor.writing.field import Field, Unit

_TOGGLES = {"b": "bold", "i": "italic", "u": "underline"}
_PAGE = 10  # lines


def press(field: Field, key: Key) -> None:
    name, extend = key.name, key.shift
    unit: Unit = "word" if key.ctrl else "grapheme"
    if name in ("left", "right"):
        field.move_across(name == "right", unit, extend)
    elif name in ("up", "down", "pageup", "pagedown"):
        field.move_down((1 if "down" in name else -1) * (_PAGE if "page" in name else 1), extend)
    elif name in ("home", "end"):
        field.move_on(name == "end", "text" if key.ctrl else "line", extend)
    elif name in ("backspace", "delete"):
        field.erase(name == "delete", unit)
    elif name in ("enter", "tab"):
        field.write("\n" if name == "enter" else "\t")
    elif key.ctrl and not key.alt:  # some systems report AltGr as both
        _chord(field, key)


def _chord(field: Field, key: Key) -> None:
    if style := _TOGGLES.get(key.name):
        field.restyle(**{style: not getattr(field.look, style)})
    elif key.name == "a":
        field.select_all()
    elif key.name == "z" and not key.shift:
        field.undo()
    elif key.name in ("y", "z"):
        field.redo()
