"""Keeps the theme as the user chose it, or as the system has it."""

import math
import threading
from contextlib import suppress

import glfw

from paint_gl.editor.settings import Settings
from paint_gl.window import system, theme

_PAUSE = 2.0  # seconds without a frame, in which the user may have changed the system's theme
_LONGEST_TRUST = 60.0  # seconds; some systems turn dark at dusk
_WAIT = 0.1  # seconds that the first frame waits for the answer, so that a dark window does not open light


class Appearance:
    """The system is asked on a thread, since on Linux that means running a program. An idle window never asks."""

    def __init__(self, settings: Settings) -> None:
        self._settings, self._system_is_dark = settings, False
        self._last_frame = self._last_asked = -math.inf
        self._asking = threading.Thread()
        self.update()
        if self._asking.is_alive():
            self._asking.join(_WAIT)
        self.update()

    def update(self) -> None:
        """Call it for each frame."""
        choice, now = self._settings.theme, glfw.get_time()
        if choice == "system":
            is_stale = now > min(self._last_frame + _PAUSE, self._last_asked + _LONGEST_TRUST)
            if is_stale and not self._asking.is_alive():
                self._last_asked, self._asking = now, threading.Thread(target=self._ask, daemon=True)
                self._asking.start()
            self._last_frame = now
        if (dark := self._system_is_dark if choice == "system" else choice == "dark") != theme.is_dark():
            theme.use_palette(dark)
            system.wake()  # part of this frame is drawn already

    def _ask(self) -> None:
        with suppress(Exception):  # a system that cannot say is light
            import darkdetect

            if (dark := bool(darkdetect.isDark())) != self._system_is_dark:
                self._system_is_dark = dark
                system.wake()
