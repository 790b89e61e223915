"""The parts of a file that are not records of the model."""

import msgspec

from paint_gl.model.tree import Group
from paint_gl.support.color import WHITE, Color

FORMAT, VERSION = "paint-gl", 2


class Header(msgspec.Struct):
    format: str = ""
    version: int = 0


class SavedPoint(msgspec.Struct, array_like=True, gc=False, forbid_unknown_fields=True):
    x: float
    y: float
    name: str | None = None


class File(Header, kw_only=True, forbid_unknown_fields=True):
    width: int
    height: int
    background: Color = WHITE
    points: list[SavedPoint] = []
    derived: list[tuple[int, msgspec.Raw]] = []
    shapes: list[msgspec.Raw] = []


class SavedGroup(Group, frozen=True, kw_only=True, tag="group"):
    members: tuple[int, ...] = ()
