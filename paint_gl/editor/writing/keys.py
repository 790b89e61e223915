"""What each key does in a field, as in the text fields of each system."""

import sys

from paint_gl.editor.events import Key
from paint_gl.editor.writing.field import Field, Unit

_TOGGLES = {"b": "bold", "i": "italic", "u": "underline"}
_PAGE = 10  # lines


def press(field: Field, key: Key, mac: bool = sys.platform == "darwin") -> None:
    """On a Mac, `ctrl` is the Command key, which reaches the end of the line, and Option goes by words."""
    name, extend = key.name, key.shift
    unit: Unit = "word" if (key.alt if mac else key.ctrl) else "line" if key.ctrl else "grapheme"
    if name in ("left", "right"):
        field.move_across(name == "right", unit, extend)
    elif name in ("up", "down") and mac and key.ctrl:
        field.move_on(name == "down", "text", extend)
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
    elif key.name == "x" and field.selected:  # the window has copied it
        field.erase()
    elif key.name == "z" and not key.shift:
        field.undo()
    elif key.name in ("y", "z"):
        field.redo()
