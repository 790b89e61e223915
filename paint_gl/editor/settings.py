"""The choices that all tabs share, remembered between runs."""

import logging
import os
from pathlib import Path
from typing import Annotated, Literal

import msgspec
import platformdirs
from msgspec import Meta

from paint_gl.formats.files import decode_text, read_bytes, write_atomically
from paint_gl.model.style import Style
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_GAP, MAX_SIDE, MAX_WIDTH
from paint_gl.text.fonts import Face

POINT_SIZES = range(4, 25)
_MOST_RECENT = 10
_Side = Annotated[int, Meta(ge=1, le=MAX_SIDE)]


def home() -> Path:
    """The folder of the settings, the log and the copies of unsaved work."""
    return Path(os.environ.get("PAINT_GL_HOME") or platformdirs.user_state_dir("paint-gl", appauthor=False))


class Settings(msgspec.Struct):
    style: Style = msgspec.field(default_factory=lambda: Style(width=2.0))
    brush_width: Annotated[float, Meta(gt=0, le=MAX_WIDTH)] = 24.0
    # Options of new shapes, under the names of their fields:
    gap: Annotated[int, Meta(ge=0, le=MAX_GAP)] = 0
    tolerance: Annotated[int, Meta(ge=0, le=255)] = 48
    degree: Literal[2, 3] = 3
    size: Annotated[float, Meta(gt=0, le=10_000)] = 24.0
    face: Face = "regular"

    clipper: Literal["cohen-sutherland", "liang-barsky"] = "cohen-sutherland"
    show_points: bool = True
    point_size: Annotated[int, Meta(ge=POINT_SIZES[0], le=POINT_SIZES[-1])] = 8
    multiple: bool = False
    snap_to_points: bool = True
    snap_to_grid: bool = False
    grid_step: Annotated[int, Meta(ge=2, le=1000)] = 20
    sharp: bool = False
    system_dialogs: bool = True
    canvas_size: tuple[_Side, _Side] = (960, 680)
    window_size: tuple[_Side, _Side] = (1340, 840)
    recent: list[str] = []

    @staticmethod
    def load() -> "Settings":
        """Missing or damaged settings are no reason not to start."""
        try:
            settings = msgspec.json.decode(decode_text(read_bytes(home() / "settings.json")), type=Settings)
        except (PaintError, msgspec.DecodeError):
            return Settings()
        settings.multiple = False
        return settings

    def save(self) -> None:
        try:
            home().mkdir(parents=True, exist_ok=True)
            write_atomically(home() / "settings.json", msgspec.json.format(msgspec.json.encode(self)))
        except (PaintError, OSError, UnicodeError) as error:
            logging.getLogger(__name__).warning("The settings were not saved: %s", error)

    def remember(self, path: Path) -> None:
        name = str(path.absolute())
        self.recent = [name, *(other for other in self.recent if other != name)][:_MOST_RECENT]

    @property
    def folder(self) -> Path:
        """Where a file dialog starts when the tab has no file."""
        return next((Path(name).parent for name in self.recent if Path(name).parent.is_dir()), Path.cwd())
