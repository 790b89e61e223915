"""Input, as the window hands it to a tab."""

import re
import sys
from typing import NamedTuple

ARROWS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}


class Pointer(NamedTuple):
    """The pointer at (x, y), measured in interface pixels from the top left of the picture area."""

    x: float
    y: float
    shift: bool = False
    ctrl: bool = False
    double: bool = False  # this press is the second of a double click
    alt: bool = False


class Key(NamedTuple):
    """A key by its lower-case name, such as "a", "+", "left", "enter", "escape", "delete" or "f1"."""

    name: str
    shift: bool = False
    ctrl: bool = False
    alt: bool = False


def shown(text: str) -> str:
    """A shortcut or a hint, with the keys named as this keyboard has them. macOS keeps Cmd+Tab for itself."""
    if sys.platform != "darwin":
        return text
    text = re.sub(r"\bCtrl(?=(\+Shift)?\+Tab\b)", "Control", text)
    return re.sub(r"\bAlt\b", "Option", re.sub(r"\bCtrl\b", "Cmd", text))
