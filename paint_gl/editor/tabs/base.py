"""What the window needs from anything that it shows in a tab."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import Overlay
from paint_gl.editor.view import View
from paint_gl.formats import files
from paint_gl.formats.figure import PLAIN
from paint_gl.paper import Paper


@dataclass(frozen=True)
class Sheet:
    """A Paper laid in the view: its top left corner at (left, top), each pixel `size` wide.

    All three count pixels of the view's picture, whose own top left corner is (0, 0).
    """

    paper: Paper
    left: float = 0.0
    top: float = 0.0
    size: float = 1.0
    grid: bool = True  # show the pixel grid when zoomed in far enough


class Tab(ABC):
    """A drawing, a model, a fractal or an inspector. The default for each event suits a plain picture."""

    has_table: ClassVar[bool] = False  # in its side panel, which is then wider

    def __init__(self, title: str) -> None:
        self.title = title
        self.view = View()
        self.seen: dict[Path, str | None] = {}  # the fingerprint of each file as this tab last read or wrote it
        self.export_options = PLAIN  # with which Save writes an editable export back to itself
        self.watched: Path | None = None  # a file that is edited beside the window

    def file_changed(self) -> None:
        """The `watched` file was saved."""

    def is_behind(self, path: Path) -> bool:
        """Whether the file holds something that this tab has not seen."""
        return files.fingerprint(path) not in (None, self.seen.get(path))

    @abstractmethod
    def sheets(self) -> list[Sheet]:
        """What to show, bottom first. Called for every frame; only each Paper's dirty part is uploaded."""

    @abstractmethod
    def picture(self, scale: float = 1.0) -> Paper:
        """The finished picture, for export or for placing in a drawing."""

    @abstractmethod
    def picture_size(self) -> tuple[int, int]:
        """The size of `picture()`."""

    @abstractmethod
    def hint(self) -> str:
        """What the next click does, for the status line."""

    @abstractmethod
    def fit(self) -> None:
        """Bring everything into view."""

    def overlay(self) -> Iterable[Overlay]:
        return ()

    def resize(self, width: float, height: float, density: float) -> None:
        """Called before every frame with the size of the picture area."""
        self.view.width, self.view.height, self.view.density = width, height, density

    def tick(self, now: float) -> float | None:
        """Do timed work. Returns the seconds until the next frame is wanted, or None to wait for input."""
        return None

    def press(self, pointer: Pointer) -> None:
        """The left button went down."""

    def move(self, pointer: Pointer) -> None:
        """The pointer moved, with the button down or not."""

    def release(self, pointer: Pointer) -> None:
        """The left button came up."""

    def leave(self) -> None:
        """The pointer left the picture area."""

    @property
    def needs_every_move(self) -> bool:
        """Otherwise only the last of the moves between two frames is passed on."""
        return False

    def point_out(self, pointer: Pointer) -> None:
        """The menu is about to open here."""

    @property
    def is_writing(self) -> bool:
        """Whether text is being typed, so that a paste is for `write`."""
        return False

    @property
    def selected_text(self) -> str:
        """What Copy takes while text is being typed. Cut then presses Delete."""
        return ""

    def write(self, text: str) -> None:
        """Characters were typed or pasted."""

    def key(self, key: Key) -> bool:
        """Handle a key ahead of the command table, and say whether it was used."""
        return False

    def pan(self, dx: float, dy: float) -> None:
        """Space-drag or middle drag."""
        self.view.pan(dx, dy)

    def zoom(self, steps: float, about: tuple[float, float] | None = None) -> None:
        """The wheel at the pointer, or a zoom command."""
        self.view.zoom_by(steps, about)

    def finish(self) -> None:
        """End any gesture under way, keeping what is worth keeping: on leaving the tab, and before a command."""
        self.cancel()

    def cancel(self) -> None:
        """Give up any gesture under way: on Esc, and after an error."""

    def close(self) -> None:
        """Stop any background work."""
