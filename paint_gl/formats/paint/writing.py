"""Writes `.paint` files."""

import json
from collections import defaultdict
from functools import cache, lru_cache
from typing import Any, NamedTuple

import msgspec
import numpy as np
from msgspec.structs import asdict, replace

from paint_gl.formats.paint.layout import FORMAT, VERSION, SavedGroup
from paint_gl.formats.paint.texts import TextTable
from paint_gl.model.drawing import Drawing, Page
from paint_gl.model.relations import Binding
from paint_gl.model.shapes import Shape
from paint_gl.model.tree import ROOT, Group
from paint_gl.support.bulk import in_bulk
from paint_gl.support.errors import PaintError, require
from paint_gl.support.limits import MAX_FILE_BYTES


class Snapshot(NamedTuple):
    """A drawing at one moment. It is quick to take, and can then be encoded on another thread."""

    page: Page
    positions: np.ndarray
    names: dict[int, str]
    bindings: dict[int, Binding]
    records: dict[int, Shape | Group]
    places: np.ndarray

    @staticmethod
    def of(drawing: Drawing) -> "Snapshot":
        drawing.relations.settle()
        points, records = drawing.points, drawing.shapes | drawing.groups
        tables = points.table.values.copy(), points.names.copy(), drawing.bindings.copy()
        return Snapshot(drawing.page, *tables, records, drawing.tree.table.values.copy())


@in_bulk()
def encode(snapshot: Snapshot) -> bytes:
    """One point or shape a line, so that versions of a file compare well."""
    ids = np.flatnonzero(~np.isnan(snapshot.positions[:, 0]))
    numbers = {key: number for number, key in enumerate(ids.tolist())}
    points: list[Any] = snapshot.positions[ids].tolist()
    for key, name in snapshot.names.items():
        points[numbers[key]].append(name)
    members, texts = _members(snapshot), TextTable()
    order = _members_first(members, ROOT)
    places = {key: place for place, key in enumerate(order)}

    def saved(key: int) -> Any:
        record = snapshot.records[key]
        if isinstance(record, Group):
            return SavedGroup(**asdict(record.relinked(places)), members=tuple(places[one] for one in members[key]))
        return (record.relinked(places) or record if record.links else record).rebound(numbers)

    head = json.dumps({"format": FORMAT, "version": VERSION, **snapshot.page._asdict()})[:-1].encode()
    derived = [(numbers[key], _terse(one.relinked(numbers, places))) for key, one in sorted(snapshot.bindings.items())]
    lists = {
        "points": points,
        **({"derived": derived} if derived else {}),
        "shapes": [_terse(texts.written(saved(key))) for key in order],
    }
    try:
        parts = (
            b'"%b": [\n%b\n]' % (name.encode(), b",\n".join(map(msgspec.json.encode, rows)))
            for name, rows in lists.items()
        )
        data = b",\n".join((head, *parts)) + b"}\n"
    except UnicodeError as error:
        raise PaintError("a text or a name holds a broken character") from error
    require(len(data) <= MAX_FILE_BYTES, "the drawing would be past the limit of 512 MB a file")
    return data


def _members(snapshot: Snapshot) -> dict[int, list[int]]:
    keys, members = np.fromiter(snapshot.records, np.int64), defaultdict(list)
    keys = keys[snapshot.places[keys, 1].argsort(kind="stable")]
    for key, parent in zip(keys.tolist(), snapshot.places[keys, 0].astype(np.int64).tolist(), strict=True):
        members[parent].append(key)
    return members


def _members_first(members: dict[int, list[int]], parent: int) -> list[int]:
    return [
        one for key in members[parent] for one in ((*_members_first(members, key), key) if key in members else (key,))
    ]


def _terse(record: Any) -> Any:
    """msgspec leaves out only the very object that is a field's default, not one equal to it."""
    changes = {}
    for name, default in _defaults(record.__class__):
        value = getattr(record, name)
        if value is not default and value == default:
            changes[name] = default
        elif value is not default and isinstance(value, msgspec.Struct):
            changes[name] = _terse_part(value)
    return replace(record, **changes) if changes else record


_terse_part = lru_cache(maxsize=1024)(_terse)  # a drawing has few different styles


@cache
def _defaults(kind: type[msgspec.Struct]) -> list[tuple[str, Any]]:
    return [(field.name, field.default) for field in msgspec.structs.fields(kind) if not field.required]
