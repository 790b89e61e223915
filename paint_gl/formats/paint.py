"""The `.paint` format: JSON that keeps everything editable. `docs/file-format.md` describes it."""

import json
import operator
from functools import cache, lru_cache, reduce
from typing import Any, NamedTuple

import msgspec
from msgspec.structs import replace

from paint_gl.formats.files import decode_text
from paint_gl.model.drawing import Drawing, Page, Point
from paint_gl.model.shapes import KINDS, Shape
from paint_gl.model.style import Record, require
from paint_gl.support.bulk import in_bulk
from paint_gl.support.color import WHITE, Color
from paint_gl.support.errors import PaintError, blame
from paint_gl.support.limits import MAX_FILE_BYTES, MAX_SHAPES

FORMAT, VERSION = "paint-gl", 1


class _Header(msgspec.Struct):
    format: str = ""
    version: int = 0


class _File(_Header, kw_only=True, forbid_unknown_fields=True):
    width: int
    height: int
    background: Color = WHITE
    points: list[Point] = []
    shapes: list[msgspec.Raw] = []


class Snapshot(NamedTuple):
    """A drawing at one moment. It is quick to take, and can then be encoded on another thread."""

    page: Page
    points: dict[int, Point]
    shapes: dict[int, Shape]
    depths: dict[int, float]

    @staticmethod
    def of(drawing: Drawing) -> "Snapshot":
        return Snapshot(drawing.page, drawing.points.copy(), drawing.shapes.copy(), drawing.depths.copy())


def encode(snapshot: Snapshot) -> bytes:
    """One point or shape a line, so that versions of a file compare well."""
    places = {key: place for place, key in enumerate(sorted(snapshot.points))}
    points = [point if point.name else point[:2] for point in map(snapshot.points.__getitem__, places)]
    stack = (snapshot.shapes[key] for key in sorted(snapshot.shapes, key=snapshot.depths.__getitem__))
    shapes = [_terse(replace(shape, points=tuple(places[key] for key in shape.points))) for shape in stack]
    head = json.dumps({"format": FORMAT, "version": VERSION, **snapshot.page._asdict()})[:-1].encode()
    try:
        data = b'%b,\n"points": [\n%b\n],\n"shapes": [\n%b\n]}\n' % (head, _lines(points), _lines(shapes))
    except UnicodeError as error:
        raise PaintError("a text or a name holds a broken character") from error
    require(len(data) <= MAX_FILE_BYTES, "the drawing would be past the limit of 512 MB a file")
    return data


@in_bulk()
def decode(data: bytes) -> Drawing:
    text = decode_text(data)
    header = _parse(text, msgspec.json.Decoder(_Header))
    require(header.format == FORMAT and header.version >= 1, "this is not a Paint GL drawing")
    if header.version > VERSION:
        raise PaintError(
            f"the drawing has format version {header.version} and needs a newer Paint GL; this reads up to {VERSION}"
        )
    file = _parse(text, msgspec.json.Decoder(_File))
    require(len(file.shapes) <= MAX_SHAPES, f"a drawing holds at most {MAX_SHAPES:,} shapes")

    drawing = Drawing(Page(file.width, file.height, file.background))
    for point in file.points:  # a new drawing numbers its points from 0, as the file does
        require(not (point.name and drawing.named("point", point.name)), f"two key points are named {point.name!r}")
        drawing.add_point(*point)
    for number, raw in enumerate(file.shapes, 1):
        with blame(f"shape {number}"):
            shape = _parse(raw, _shape_decoder(tuple(KINDS.values())))
            require(
                min(shape.points) >= 0 and max(shape.points) < len(file.points),
                "it uses a key point that is not in the file",
            )
            shape.check_content()
        drawing.add_shape(shape)
    return drawing


@cache
def _shape_decoder(kinds: tuple[type[Shape], ...]) -> msgspec.json.Decoder:
    return msgspec.json.Decoder(reduce(operator.or_, kinds))


def _terse(record: Any) -> Any:
    """msgspec leaves out only the very object that is a field's default, not one equal to it."""
    changes = {}
    for name, default in _defaults(record.__class__):
        value = getattr(record, name)
        if value is not default and value == default:
            changes[name] = default
        elif value is not default and isinstance(value, Record):
            changes[name] = _terse_style(value)
    return replace(record, **changes) if changes else record


_terse_style = lru_cache(maxsize=1024)(_terse)  # a drawing has few different styles


@cache
def _defaults(kind: type[Record]) -> list[tuple[str, Any]]:
    return [(field.name, field.default) for field in msgspec.structs.fields(kind) if not field.required]


def _lines(records: list[Any]) -> bytes:
    return b",\n".join(map(msgspec.json.encode, records))


def _parse(text: str | msgspec.Raw, decoder: msgspec.json.Decoder) -> Any:
    try:
        return decoder.decode(text)
    except msgspec.ValidationError as error:
        raise PaintError(f"the drawing is damaged: {error}") from error
    except (msgspec.DecodeError, RecursionError, UnicodeError) as error:
        raise PaintError(f"the drawing is damaged: {_syntax_error(text) or error}") from error


def _syntax_error(text: str | msgspec.Raw) -> str | None:
    """msgspec counts bytes; people look for a line."""
    try:
        json.loads(text if isinstance(text, str) else bytes(text))
    except json.JSONDecodeError as error:
        return f"line {error.lineno}: {error.msg}"
    except (RecursionError, ValueError):
        pass
    return None
