"""Runs the real window on a private Xvfb and drives it with xdotool, as a user would."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from PIL import ImageGrab

ROOT = Path(__file__).parents[2]
SCREEN = (1340, 840)
BACKDROP = (223, 226, 231)


@contextmanager
def xvfb(size=SCREEN):
    """Yields the name of a new display."""
    reader, writer = os.pipe()
    command = f"Xvfb -displayfd {writer} -nolisten tcp -noreset -screen 0 {size[0]}x{size[1]}x24".split()
    server = subprocess.Popen(command, pass_fds=[writer], stderr=subprocess.DEVNULL)
    os.close(writer)
    try:
        with os.fdopen(reader) as announcement:
            yield f":{int(announcement.readline())}"
    finally:
        server.terminate()
        server.wait()


def wait_for(condition, what, seconds=90):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return result


class Program:
    """Positions are screen pixels; `page(x, y)` gives the one that shows a pixel of the drawing."""

    python = (sys.executable,)
    module = "paint_gl"

    def __init__(self, display, folder, *arguments, **environment):
        self.display, self.folder = display, Path(folder)
        self.home = self.folder / "home"
        self.home.mkdir(exist_ok=True)
        if not (settings := self.home / "settings.json").exists():
            settings.write_text('{"system_dialogs": false}')
        self.environment = os.environ | {
            "DISPLAY": display,
            "PAINT_GL_HOME": str(self.home),
            "PYTHONPATH": str(ROOT),
            "LC_ALL": "C.UTF-8",
        }
        self.environment |= {"XDG_SESSION_TYPE": "x11"} | environment
        self.environment.pop("WAYLAND_DISPLAY", None)
        command = [*self.python, "-m", self.module, *map(str, arguments)]
        self.errors = self.folder / f"stderr-{time.monotonic_ns()}.txt"
        with self.errors.open("w") as errors:
            self.process = subprocess.Popen(command, cwd=folder, env=self.environment, stderr=errors)
        self.window = wait_for(self._find_window, "the window")
        self.xdotool("windowmove", self.window, 0, 0, "windowfocus", self.window)
        self._corner = None

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.process.kill()
        self.process.wait()
        if failure[0] is None:
            assert self.errors.read_text() == ""
            log = self.home / "paint-gl.log"
            assert not log.exists(), log.read_text()

    def xdotool(self, *arguments):
        command = ["xdotool", *map(str, arguments)]
        return subprocess.run(command, env=self.environment, capture_output=True, text=True, timeout=60).stdout.strip()

    @property
    def title(self):
        return self.xdotool("getwindowname", self.window)

    def wait_for_title(self, text):
        wait_for(lambda: self.title.startswith(text), f"the title {text!r}")

    def key(self, *keys):
        self.xdotool("key", *keys)

    def type(self, text):
        self.xdotool("type", "--", text)

    def move(self, place):
        self.xdotool("mousemove", *place)

    def click(self, *places, button=1):
        for place in places:
            self.xdotool("mousemove", *place, "click", button)

    def double_click(self, place):
        self.xdotool("mousemove", *place, "click", "--repeat", 2, "--delay", 40, 1)

    def drag(self, start, *places, button=1):
        moves = [word for place in places for word in ("mousemove", *place)]
        self.xdotool("mousemove", *start, "mousedown", button, *moves, "mouseup", button)

    @contextmanager
    def paused(self):
        self.settle()
        self.process.send_signal(signal.SIGSTOP)
        yield
        self.process.send_signal(signal.SIGCONT)

    def choose_file(self, name):
        """Type a name over the one that the open file dialog suggests."""
        self.type(str(name))
        self.key("Return")

    def export(self, name):
        self.key("ctrl+e", "Return")
        self.choose_file(name)
        wait_for((self.folder / name).exists, name)
        return self.folder / name

    def children(self):
        tasks = Path(f"/proc/{self.process.pid}/task").glob("*/children")
        return [child for task in tasks for child in _read(task).split()]

    def compilers(self):
        """The children that compile kernels on a first start. Libraries start other short ones as they load."""
        return [child for child in self.children() if "warmup" in _read(Path(f"/proc/{child}/cmdline"))]

    def cpu_seconds(self):
        total = 0
        for process in [self.process.pid, *self.children()]:
            total += sum(map(int, _read(Path(f"/proc/{process}/stat")).rpartition(")")[2].split()[11:13]))
        return total / os.sysconf("SC_CLK_TCK")

    def settle(self):
        """Wait until the program has dealt with everything and gone to sleep."""

        def is_asleep():
            before = self.cpu_seconds()
            time.sleep(0.3)
            return self.cpu_seconds() == before

        wait_for(is_asleep, "the program to rest", 180)
        assert self.process.poll() is None, self.errors.read_text()

    def screenshot(self, path=None):
        self.settle()
        picture = ImageGrab.grab(xdisplay=self.display).convert("RGB")
        if path:
            picture.save(path)
        return np.asarray(picture)

    def dialog_shot(self):
        """The open dialog alone. It is white, and all else is dimmed."""
        screen = self.screenshot()
        rows, columns = np.nonzero((screen == 255).all(axis=2))
        return screen[rows.min() + 3 : rows.max() - 2, columns.min() + 3 : columns.max() - 2]

    def find_page(self):
        """Locate a page that shows whole, by the backdrop round it."""
        backdrop = (self.screenshot() == BACKDROP).all(axis=2)
        rows, columns = (np.flatnonzero(count > 0.9 * count.max()) for count in (backdrop.sum(1), backdrop.sum(0)))
        # The backdrop's full rows and columns stop at the one-pixel edge round the page.
        self._corner = tuple(int(full[np.diff(full).argmax()]) + 2 for full in (columns, rows))

    def page(self, x, y):
        if self._corner is None:
            self.find_page()
        return self._corner[0] + x, self._corner[1] + y

    def quit(self):
        self.key("ctrl+q")
        return self.process.wait(60)

    def _find_window(self):
        assert self.process.poll() is None, self.errors.read_text()
        return self.xdotool("search", "--onlyvisible", "--all", "--pid", self.process.pid, "--name", "Paint GL")


def _read(path):
    try:
        return path.read_text()
    except OSError:  # the process or thread has just ended
        return ""
