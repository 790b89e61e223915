"""Files that open as something other than a drawing. Each module here lists its `OPENERS`."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from paint_gl.editor.workspace import Workspace
from paint_gl.support.discovery import gathered


class Opener(NamedTuple):
    suffixes: tuple[str, ...]
    open: Callable[[Workspace, Path], object]


@cache
def by_suffix() -> dict[str, Opener]:
    return {suffix: opener for opener in gathered(__name__, "OPENERS") for suffix in opener.suffixes}
