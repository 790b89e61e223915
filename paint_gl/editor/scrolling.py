"""A wheel zooms and two fingers pan, though both arrive as the same event."""

import math
from typing import NamedTuple

from paint_gl.editor.events import Pointer
from paint_gl.editor.tabs.base import Tab

_GESTURE = 0.5  # seconds without an event that end a trackpad's gesture
_NOTCH = 40  # pixels that a wheel pans
_PIXELS_A_STEP, _GENTLEST = 120, 0.5  # of the zoom, for a trackpad


class Scroll(NamedTuple):
    """In notches for a wheel, and in interface pixels for a trackpad."""

    across: float
    down: float
    by_trackpad: bool


class Scrolling:
    def __init__(self, pixels_a_unit: float) -> None:
        self._pixels_a_unit = pixels_a_unit
        self._last_swipe = -math.inf
        self._left_over = (0.0, 0.0)

    def read(self, across: float, down: float, now: float, precise: bool | None = None) -> Scroll:
        """Where the system does not say, fingers show by fractions of a notch, or by moving both ways at once."""
        if precise is None:
            in_notches = (across + down) % 1 == 0 or (across + down) % 1.5 == 0  # some Wayland desktops send 1.5
            precise = not in_notches or bool(across and down) or now - self._last_swipe < _GESTURE
        if not precise:
            return Scroll(_notches(across), _notches(down), False)
        self._last_swipe = now
        return Scroll(across * self._pixels_a_unit, down * self._pixels_a_unit, True)

    def apply(self, scroll: Scroll, tab: Tab, pointer: Pointer, wheel_pans: bool) -> None:
        across, down, by_trackpad = scroll
        if by_trackpad and pointer.ctrl:
            tab.zoom(min(max(down / _PIXELS_A_STEP, -_GENTLEST), _GENTLEST), pointer[:2])
        elif by_trackpad:  # in whole pixels, which keeps the picture crisp
            across, down = across + self._left_over[0], down + self._left_over[1]
            self._left_over = (across - round(across), down - round(down))
            tab.pan(round(across), round(down))
        elif down and (pointer.ctrl or not (wheel_pans or pointer.shift)):
            tab.zoom(down, pointer[:2])
        elif pointer.shift:
            tab.pan(_NOTCH * (across + down), 0)
        else:
            tab.pan(_NOTCH * across, _NOTCH * down)


def _notches(amount: float) -> float:
    """macOS speeds a wheel up, from a tenth of a notch to dozens."""
    return math.copysign(min(max(int(abs(amount)), 1), 2), amount) if amount else 0
