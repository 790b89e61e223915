"""The `.paint` format: JSON that keeps everything editable. `docs/file-format.md` describes it."""

import json
import operator
from collections import defaultdict
from functools import cache, lru_cache, reduce
from itertools import chain
from typing import Any, NamedTuple

import msgspec
import numpy as np
from msgspec.structs import asdict, replace

from paint_gl.formats.files import decode_text
from paint_gl.formats.texts import TextTable, each_fault_once
from paint_gl.model.drawing import Drawing, Page
from paint_gl.model.points import Point
from paint_gl.model.relations import BINDINGS, Binding
from paint_gl.model.shapes import KINDS, Shape
from paint_gl.model.style import Style
from paint_gl.model.tree import ROOT, Group
from paint_gl.support import progress
from paint_gl.support.bulk import in_bulk
from paint_gl.support.color import WHITE, Color
from paint_gl.support.errors import PaintError, blame, require
from paint_gl.support.limits import MAX_FILE_BYTES, MAX_GROUP_DEPTH, MAX_SHAPES

FORMAT, VERSION = "paint-gl", 2


class _Header(msgspec.Struct):
    format: str = ""
    version: int = 0


class _File(_Header, kw_only=True, forbid_unknown_fields=True):
    width: int
    height: int
    background: Color = WHITE
    points: list[Point] = []
    derived: list[tuple[int, msgspec.Raw]] = []
    shapes: list[msgspec.Raw] = []


class _SavedGroup(Group, frozen=True, kw_only=True, tag="group"):
    members: tuple[int, ...] = ()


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
            return _SavedGroup(**asdict(record.relinked(places)), members=tuple(places[one] for one in members[key]))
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


@in_bulk()
def decode(data: bytes) -> Drawing:
    """Version 2 only adds to version 1, whose fills get their walls when the drawing gets its Engine."""
    text = data if data.isascii() and data[:2] == b'{"' else decode_text(data)
    header = _parse(text, msgspec.json.Decoder(_Header))
    require(header.format == FORMAT and header.version >= 1, "this is not a Paint GL drawing")
    if header.version > VERSION:
        raise PaintError(
            f"the drawing has format version {header.version} and needs a newer Paint GL; this reads up to {VERSION}"
        )
    file = _parse(text, msgspec.json.Decoder(_File))
    require(len(file.shapes) <= MAX_SHAPES, f"a drawing holds at most {MAX_SHAPES:,} shapes")
    drawing = Drawing(Page(file.width, file.height, file.background))
    points = _add_points(drawing, file.points)
    with each_fault_once():
        ids = _add_records(drawing, _records(file.shapes, len(points)))
    for point, raw in file.derived:
        with blame(f"derived point {point}"):
            require(BINDINGS and point in points, "it is not in the file")
            binding = _parse(raw, _decoder(*BINDINGS))
            own = binding.relinked({key: key for key in binding.points if key in points}, _known(binding.shapes, ids))
            require(own, "it hangs on something that is not in the file")
            drawing.set_binding(point, own)
    drawing.relations.settle()
    if (top := drawing.tree.members(ROOT)[-1:] if drawing.groups else []) and getattr(
        drawing.groups.get(top[0]), "is_layer", False
    ):
        drawing.current_parent = top[0]
    return drawing


def _add_points(drawing: Drawing, points: list[Point]) -> range:
    """A new drawing numbers its points from 0, as the file does. The list is emptied, to free its memory."""
    positions = np.empty((len(points), 2))
    for axis in range(2):
        positions[:, axis] = np.fromiter(map(operator.itemgetter(axis), points), float, len(points))
    ids = drawing.add_points(positions)
    for key in np.flatnonzero(np.fromiter(map(bool, map(operator.itemgetter(2), points)), bool, len(points))).tolist():
        name = points[key].name or ""
        require(not drawing.named("point", name), f"two key points are named {name!r}")
        drawing.name_point(key, name)
    points.clear()
    return ids


def _records(raws: list[msgspec.Raw], points: int) -> list[Any]:
    decoder, records, styles = _decoder(*KINDS.values(), _SavedGroup), [], dict[Style, Style]()
    texts = TextTable()
    try:
        for raw in progress.counted(raws):
            record = texts.read(decoder.decode(raw))
            if type(record) is not _SavedGroup:
                record.check_content()
                style = styles.setdefault(record.style, record.style)  # a drawing has few different styles
                if style is not record.style:
                    msgspec.structs.force_setattr(record, "style", style)
            records.append(record)
    except (PaintError, msgspec.MsgspecError, RecursionError, UnicodeError):
        with blame(f"shape {len(records) + 1}"):
            _parse(raws[len(records)], decoder)
            raise
    shapes = [record for record in records if type(record) is not _SavedGroup]
    used = [
        *chain.from_iterable(map(operator.attrgetter("points"), shapes)),
        *(key for style in styles for key in style.handles),
    ]
    if used and (min(used) < 0 or max(used) >= points):
        wrong = next(shape for shape in shapes if min(shape.key_points) < 0 or max(shape.key_points) >= points)
        raise PaintError(f"shape {records.index(wrong) + 1}: it uses a key point that is not in the file")
    return records


def _add_records(drawing: Drawing, records: list[Any]) -> range:
    first = drawing.new_ids(0).start
    ids, start = range(first, first + len(records)), 0
    groups = [place for place, record in enumerate(records) if type(record) is _SavedGroup]
    for place in [place for place, record in enumerate(records) if record.links]:
        links = _known(records[place].links, ids)
        require(
            links.keys() == set(records[place].links), f"shape {place + 1}: it names a shape that is not in the file"
        )
        records[place] = records[place].relinked(links)
    levels: dict[int, int] = {}
    for place in groups:
        drawing.add_shapes(records[start:place])
        saved, start = asdict(records[place]), place + 1
        members = list(_known(listed := saved.pop("members"), ids[:place]).values())
        with blame(f"shape {place + 1}"):
            is_free = (drawing.tree.parents(np.array(members, np.int64)) == ROOT).all()
            require(len(members) == len(listed) and is_free, "a group's members come before it, and are in no other")
            require(set(members).issuperset(records[place].links), "a group's clip and mask are among its members")
            levels[ids[place]] = 1 + max((levels.get(member, 0) for member in members), default=0)
            require(levels[ids[place]] <= MAX_GROUP_DEPTH, f"groups nest at most {MAX_GROUP_DEPTH} deep")
        key = drawing.add_group(Group(**saved))
        drawing.set_places(
            np.array(members, np.int64), np.array([(key, depth) for depth in range(len(members))]).reshape(-1, 2)
        )
    drawing.add_shapes(records[start:])
    for key in drawing.dependents_of(ids) & drawing.shapes.keys():
        with blame(f"shape {key - first + 1}"):
            drawing.shapes[key].check_links(drawing)
    return ids


def _known(places: tuple[int, ...], ids: range) -> dict[int, int]:
    return {place: ids[place] for place in places if 0 <= place < len(ids)}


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


@cache
def _decoder(*kinds: type) -> msgspec.json.Decoder:
    return msgspec.json.Decoder(reduce(operator.or_, kinds))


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


def _parse(text: str | bytes | msgspec.Raw, decoder: msgspec.json.Decoder) -> Any:
    try:
        return decoder.decode(text)
    except msgspec.ValidationError as error:
        raise PaintError(f"the drawing is damaged: {error}") from error
    except (msgspec.DecodeError, RecursionError, UnicodeError) as error:
        raise PaintError(f"the drawing is damaged: {_syntax_error(text) or error}") from error


def _syntax_error(text: str | bytes | msgspec.Raw) -> str | None:
    """msgspec counts bytes; people look for a line."""
    try:
        json.loads(text if isinstance(text, str) else bytes(text))
    except json.JSONDecodeError as error:
        return f"line {error.lineno}: {error.msg}"
    except (RecursionError, ValueError):
        pass
    return None
