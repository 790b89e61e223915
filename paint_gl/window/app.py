"""The main loop. It sleeps until something happens, and draws only then."""

import logging
import logging.handlers
import math
from contextlib import suppress
from pathlib import Path

import glfw
from slimgui import imgui
from slimgui.integrations.opengl import OpenGLRenderer

from paint_gl.editor import filing
from paint_gl.editor.commands import Command
from paint_gl.editor.settings import Settings, home
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.tools import SelectTool, TextTool
from paint_gl.editor.warmup import WarmUp
from paint_gl.editor.watching import INTERVAL, Watcher
from paint_gl.editor.workspace import Workspace, log_file
from paint_gl.support import imaging
from paint_gl.support.rect import Rect
from paint_gl.support.resources import resource
from paint_gl.window import interface, system, theme
from paint_gl.window.clipboards import SystemClipboard
from paint_gl.window.dialog_box import DialogBox
from paint_gl.window.dialogs import Answer
from paint_gl.window.display import Display
from paint_gl.window.events import Events
from paint_gl.window.picture_area import PictureArea

_PATIENCE = 0.3  # seconds that work may keep the window waiting
_COMPILING = "Welcome. Large drawings are slow for the next minute, while Paint GL compiles for this computer."


class App:
    def __init__(self, window: system.Window, settings: Settings) -> None:
        _start_log()
        self._window, self._workspace = window, Workspace(settings)
        self._workspace.patience, self._workspace.system_clipboard = _PATIENCE, SystemClipboard()
        self._context = imgui.create_context()
        io = imgui.get_io()
        io.ini_filename = None
        io.backend_flags |= imgui.BackendFlags.RENDERER_HAS_VTX_OFFSET | imgui.BackendFlags.RENDERER_HAS_TEXTURES
        io.config_input_trickle_event_queue = False  # Events does the pacing
        io.config_input_text_cursor_blink = False  # it would need frames while nothing happens
        io.config_error_recovery_enable_assert = io.config_error_recovery_enable_tooltip = False
        theme.apply()
        self._imgui, self._display = OpenGLRenderer(), Display()
        self._events = Events(window, self._workspace)
        self._interface, self._dialogs = interface.Interface(self._workspace), DialogBox()
        self._watcher, self._warm_up = Watcher(self._workspace), WarmUp()
        self._cursors = {
            shape: glfw.create_standard_cursor(shape)
            for shape in (glfw.CROSSHAIR_CURSOR, glfw.IBEAM_CURSOR, glfw.HAND_CURSOR)
        }
        self._last_frame, self._title = glfw.get_time(), ""
        self._stale, self._stopped = True, False
        self._drawn_size: tuple[int, int] | None = None  # None during a frame, and before the first
        self._last_look = -math.inf
        self._due: float | None = None  # when timed work next wants a frame
        glfw.set_window_refresh_callback(window, self._refresh)
        glfw.set_framebuffer_size_callback(window, self._invalidate)
        glfw.set_window_content_scale_callback(window, self._invalidate)

    def run(self, paths: list[Path]) -> None:
        system.on_signal(self._stop)
        try:
            self._draw()
            glfw.set_window_icon(self._window, 1, [_window_icon()])
            self._open(paths)
            if self._warm_up.is_compiling:
                self._workspace.notify(_COMPILING)
            while not (self._workspace.finished or self._stopped):
                self._turn()
        finally:
            self._close()

    def _open(self, paths: list[Path]) -> None:
        for path in paths:
            with self._workspace.guard():
                filing.open_file(self._workspace, path, create=True)
        with self._workspace.guard():
            filing.offer_recovery(self._workspace)
        self._events.frames_owed = 2

    def _turn(self) -> None:
        events, workspace = self._events, self._workspace
        if glfw.window_should_close(self._window):
            glfw.set_window_should_close(self._window, False)
            if not workspace.dialogs:
                filing.leave(workspace)
            self._stale = True
        self._stale |= system.was_woken()
        look_again = self._look_at_files()
        if self._stale or events.waiting or self._is_due():
            self._stale = events.deliver()
            self._draw()
        if self._stale or events.waiting or workspace.finished:
            glfw.poll_events()
            return
        self._warm_up.start()  # only now, so that the first frames need not share the interpreter with it
        waits = [wait for wait in (look_again, self._due and self._due - glfw.get_time()) if wait is not None]
        if waits:
            glfw.wait_events_timeout(max(min(waits), 1e-4))
        else:
            glfw.wait_events()
            self._stale = True

    def _look_at_files(self) -> float | None:
        """Returns the seconds until the next look, or None to wait for the user."""
        if glfw.get_time() >= self._last_look + INTERVAL:
            self._last_look = glfw.get_time()
            self._stale |= self._watcher.check()
        return INTERVAL if self._watcher.is_eager else None

    def _is_due(self) -> bool:
        return self._due is not None and glfw.get_time() >= self._due

    def _draw(self) -> None:
        size, self._drawn_size = glfw.get_framebuffer_size(self._window), None
        self._draw_frame()
        self._drawn_size = size

    def _draw_frame(self) -> None:
        window, workspace, events, io = self._window, self._workspace, self._events, imgui.get_io()
        screen, density, now = glfw.get_framebuffer_size(window), system.density(window), glfw.get_time()
        if not all(screen) or glfw.get_window_attrib(window, glfw.ICONIFIED):
            wait = workspace.recovery.tick(workspace.drawings, now)
            self._due = None if wait is None else now + wait
            events.frame_drawn()
            return
        io.display_size, io.display_framebuffer_scale = (screen[0] / density, screen[1] / density), (density, density)
        io.delta_time, self._last_frame = max(now - self._last_frame, 1e-4), now
        places = interface.layout(round(io.display_size[0]), round(io.display_size[1]), workspace.tab)
        events.area = area = places.picture
        self._display.begin(screen, Rect(*(round(side * density) for side in area)), theme.BACKDROP)

        imgui.new_frame()
        before = (workspace.tab, len(workspace.tabs), workspace.dialogs[:1])
        chosen: list[Command] = []
        answer: Answer = (False, None)
        with workspace.guard():
            chosen = self._interface.show(places, events.wants_menu)
        if workspace.dialogs:
            answer = self._dialogs.show(workspace)
        with workspace.guard():
            workspace.tab.resize(area.width, area.height, density)
        wait = workspace.tick(now, events.dragging)
        self._due = None if wait is None else now + wait
        with workspace.guard():
            PictureArea(self._display, area, workspace.tab.view).show(workspace.tab)
        events.covered, events.wants_menu = imgui.is_popup_open("", imgui.PopupFlags.ANY_POPUP), False
        self._set_cursor()
        imgui.render()
        self._imgui.render(imgui.get_draw_data())
        glfw.swap_buffers(window)
        events.frame_drawn()

        if answer[0]:
            workspace.answer(answer[1])
        for command in chosen:
            command.run(workspace)
        if (
            theme.glyphs.load()
            or answer[0]
            or chosen
            or before != (workspace.tab, len(workspace.tabs), workspace.dialogs[:1])
        ):
            events.frames_owed = 3
        self._set_title()

    def _set_cursor(self) -> None:
        tab, over = self._workspace.tab, self._events.cursor
        tool = tab.tool if isinstance(tab, DrawingTab) and over == "tab" else None
        if over == "pan":
            shape = glfw.HAND_CURSOR
        elif isinstance(tool, TextTool) or imgui.get_mouse_cursor() == imgui.MouseCursor.TEXT_INPUT:
            shape = glfw.IBEAM_CURSOR
        else:
            shape = glfw.CROSSHAIR_CURSOR if tool and not isinstance(tool, SelectTool) else None
        glfw.set_cursor(self._window, self._cursors.get(shape))

    def _set_title(self) -> None:
        tab = self._workspace.tab
        unsaved = "*" if isinstance(tab, DrawingTab) and tab.modified else ""
        title = f"{unsaved}{theme.glyphs.readable(tab.title)} - Paint GL"
        if title != self._title:
            self._title = title
            glfw.set_window_title(self._window, title)

    def _refresh(self, window: system.Window) -> None:
        """Windows and macOS keep the loop waiting while an edge is dragged, so a new size is drawn from here."""
        self._stale = True
        if self._drawn_size not in (None, glfw.get_framebuffer_size(window)):
            self._draw()

    def _invalidate(self, *_: object) -> None:
        self._stale = True

    def _stop(self) -> None:
        """On a signal there is nobody to ask, so unsaved work stays aside for the next start."""
        self._stopped = True

    def _close(self) -> None:
        width, height = imgui.get_io().display_size
        if min(width, height) >= 1:
            self._workspace.settings.window_size = (round(width), round(height))
        self._workspace.close()
        self._warm_up.stop()
        self._imgui.shutdown()
        imgui.destroy_context(self._context)


def _window_icon() -> tuple[int, int, list]:
    pixels = imaging.decode_icon(resource("assets", "icons", "paint-gl.png").read_bytes())
    return pixels.shape[1], pixels.shape[0], pixels.tolist()


def _start_log() -> None:
    with suppress(OSError):
        home().mkdir(parents=True, exist_ok=True)
        handler = logging.handlers.RotatingFileHandler(
            log_file(), maxBytes=2**20, backupCount=1, encoding="utf-8", delay=True
        )
        handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
        logging.getLogger("paint_gl").addHandler(handler)
