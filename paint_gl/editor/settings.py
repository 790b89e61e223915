"""The choices that all tabs share, remembered between runs."""

import json
import logging
import os
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar

import msgspec
import platformdirs
from msgspec import Meta

from paint_gl.formats.files import decode_text, is_open_folder, read_bytes, write_atomically
from paint_gl.model.style import Style
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_GAP, MAX_SIDE, MAX_WIDTH
from paint_gl.text.passage import Face

Part = TypeVar("Part", bound=msgspec.Struct)

POINT_SIZES = range(4, 25)
_MOST_RECENT = 10
_Channel = Annotated[int, Meta(ge=0, le=255)]
_Side = Annotated[int, Meta(ge=1, le=MAX_SIDE)]


def home() -> Path:
    """The folder of the settings, the log and the copies of unsaved work."""
    return Path(os.environ.get("PAINT_GL_HOME") or platformdirs.user_state_dir("paint-gl", appauthor=False))


class Settings(msgspec.Struct, dict=True):
    style: Style = msgspec.field(default_factory=lambda: Style(width=2.0))
    fill_color: tuple[_Channel, _Channel, _Channel, _Channel] = (183, 208, 252, 255)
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
    theme: Literal["system", "light", "dark"] = "system"
    all_points: bool = False
    wheel_pans: bool = False
    system_dialogs: bool = True
    canvas_size: tuple[_Side, _Side] = (960, 680)
    window_size: tuple[_Side, _Side] = (1340, 840)
    recent: list[str] = []
    parts: dict[str, Any] = {}

    def __post_init__(self) -> None:
        self._at_start = msgspec.to_builtins(self)

    def part(self, kind: type[Part]) -> Part:
        """A module's own settings: a Struct with a default for every field, remembered under its class's name."""
        stored = self.parts.get(kind.__name__)
        if not isinstance(stored, kind):
            stored = self.parts[kind.__name__] = _sound_fields(kind, stored)
            self._at_start["parts"][kind.__name__] = msgspec.to_builtins(stored)
        return stored

    @staticmethod
    def load() -> "Settings":
        """Missing or damaged settings are no reason not to start."""
        settings = _sound_fields(Settings, _stored())
        settings.multiple = False
        return settings

    def save(self) -> None:
        """Writes only what changed here, so that another window's choices and recent files last."""
        stored, mine = _stored(), msgspec.to_builtins(self)
        theirs = _sound_fields(Settings, stored)
        stored |= _changed(mine, self._at_start)
        stored["parts"] = theirs.parts | _changed(mine["parts"], self._at_start["parts"])
        new_there = [name for name in theirs.recent if name not in self._at_start["recent"]]
        order = [*(name for name in self.recent if name not in self._at_start["recent"]), *new_there, *self.recent]
        stored["recent"] = list(dict.fromkeys(order))[:_MOST_RECENT] if new_there else self.recent
        try:
            home().mkdir(parents=True, exist_ok=True)
            write_atomically(home() / "settings.json", json.dumps(stored, indent=2).encode())
        except (PaintError, OSError) as error:
            logging.getLogger(__name__).warning("The settings were not saved: %s", error)

    def remember(self, path: Path) -> None:
        name = str(path.absolute())
        self.recent = [name, *(other for other in self.recent if other != name)][:_MOST_RECENT]

    @property
    def folder(self) -> Path:
        """Where a file dialog starts when the tab has no file."""
        folders = [Path(name).parent for name in self.recent]
        with suppress(OSError):  # it may have been removed
            folders.append(Path.cwd())
        return next(filter(is_open_folder, folders), Path.home())


def _stored() -> dict[str, Any]:
    try:
        stored = json.loads(decode_text(read_bytes(home() / "settings.json")))
    except (ValueError, RecursionError):
        return {}
    return stored if isinstance(stored, dict) else {}


def _sound_fields(kind: type[Part], stored: object) -> Part:
    """One damaged field takes its default, and the others stay."""
    fields = {}
    for name, value in stored.items() if isinstance(stored, dict) else ():
        with suppress(ValueError):
            msgspec.convert({name: value}, kind)
            fields[name] = value
    return msgspec.convert(fields, kind)


def _changed(now: dict[str, Any], before: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in now.items() if value != before.get(name)}
