"""Reads `.paint` files of every version."""

import json
import operator
from functools import cache, reduce
from itertools import chain, compress
from typing import Any

import msgspec
import numpy as np
from msgspec.structs import asdict

from paint_gl.formats.files import decode_text
from paint_gl.formats.paint.layout import FORMAT, VERSION, File, Header, SavedGroup, SavedPoint
from paint_gl.formats.paint.texts import TextTable, each_fault_once
from paint_gl.model.drawing import Drawing, Page
from paint_gl.model.relations import BINDINGS
from paint_gl.model.shapes import KINDS, Shape
from paint_gl.model.tree import ROOT, Group
from paint_gl.support import progress
from paint_gl.support.bulk import in_bulk
from paint_gl.support.errors import PaintError, blame, require
from paint_gl.support.limits import MAX_GROUP_DEPTH, MAX_SHAPES

_AT_ONCE = 20_000  # shapes between two reports of progress


@in_bulk()
def decode(data: bytes) -> Drawing:
    """Version 2 only adds to version 1, whose fills get their walls when the drawing gets its Engine."""
    text = data if data.isascii() and data[:2] == b'{"' else decode_text(data)
    file = _file(text)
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
    drawing.current_parent = drawing.top_layer
    return drawing


def _file(text: str | bytes) -> File:
    try:
        file: File = msgspec.json.decode(text, type=File)
    except (msgspec.MsgspecError, RecursionError, UnicodeError):  # it may be of another kind or version
        _check_header(_parse(text, msgspec.json.Decoder(Header)))
        file = _parse(text, msgspec.json.Decoder(File))
    _check_header(file)
    return file


def _check_header(header: Header) -> None:
    require(header.format == FORMAT and header.version >= 1, "this is not a Paint GL drawing")
    if header.version > VERSION:
        raise PaintError(
            f"the drawing has format version {header.version} and needs a newer Paint GL; this reads up to {VERSION}"
        )


def _add_points(drawing: Drawing, points: list[SavedPoint]) -> range:
    """A new drawing numbers its points from 0, as the file does. The list is emptied, to free its memory."""
    positions = np.empty((len(points), 2))
    for axis, field in enumerate("xy"):
        positions[:, axis] = np.fromiter(map(operator.attrgetter(field), points), float, len(points))
    ids = drawing.add_points(positions)
    for key in compress(ids, map(operator.attrgetter("name"), points)):
        name = points[key].name or ""
        require(not drawing.named("point", name), f"two key points are named {name!r}")
        drawing.name_point(key, name)
    points.clear()
    return ids


def _records(raws: list[msgspec.Raw], points: int) -> list[Any]:
    """Only the kinds that have something to check are looked at one by one."""
    kinds, records, texts = (*KINDS.values(), SavedGroup), list[Any](), TextTable()
    for start in progress.counted(range(0, len(raws), _AT_ONCE)):
        records += _decoded(raws[start : start + _AT_ONCE], start, kinds)
    with_content = {kind for kind in KINDS.values() if kind.check_content is not Shape.check_content}
    for place in _places_of(records, with_content):
        with blame(f"shape {place + 1}"):
            records[place] = texts.read(records[place])
            records[place].check_content()
    shapes = [record for record in records if type(record) is not SavedGroup]
    styles = set(map(operator.attrgetter("style"), shapes))
    used = [
        *chain.from_iterable(map(operator.attrgetter("points"), shapes)),
        *(key for one in styles for key in one.handles),
    ]
    if used and (min(used) < 0 or max(used) >= points):
        wrong = next(shape for shape in shapes if min(shape.key_points) < 0 or max(shape.key_points) >= points)
        raise PaintError(f"shape {records.index(wrong) + 1}: it uses a key point that is not in the file")
    return records


def _decoded(raws: list[msgspec.Raw], first: int, kinds: tuple[Any, ...]) -> list[Any]:
    try:
        return _decoder(*kinds).decode_lines(b"\n".join(raws))
    except (PaintError, msgspec.MsgspecError, RecursionError, UnicodeError):  # find which it is
        found = []
        for number, raw in enumerate(raws, first + 1):
            with blame(f"shape {number}"):
                found.append(_parse(raw, _decoder(*kinds)))
        return found


def _places_of(records: list[Any], kinds: set[type]) -> list[int]:
    return list(compress(range(len(records)), map(kinds.__contains__, map(type, records))))


def _add_records(drawing: Drawing, records: list[Any]) -> range:
    first = drawing.new_ids(0).start
    ids, start = range(first, first + len(records)), 0
    groups = _places_of(records, {SavedGroup})
    for place in _places_of(records, {SavedGroup, *(kind for kind in KINDS.values() if kind.can_link())}):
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


@cache
def _decoder(*kinds: type) -> msgspec.json.Decoder:
    return msgspec.json.Decoder(reduce(operator.or_, kinds))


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
