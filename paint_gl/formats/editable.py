"""What an editable export carries. It is sealed with a digest of what the file shows, so that a change is noticed."""

import hashlib
import zlib
from typing import NamedTuple

import msgspec

from paint_gl.canvas import Canvas, edits
from paint_gl.formats import paint
from paint_gl.formats.figure import Options
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_FILE_BYTES


class Changed(Exception):
    """The file carried a drawing, but no longer shows it."""


class Parcel(NamedTuple):
    """A `.paint` file, and the JSON of the options with which it was exported."""

    drawing: bytes
    options: bytes

    @staticmethod
    def of(canvas: Canvas, options: Options) -> "Parcel":
        return Parcel(paint.encode(paint.Snapshot.of(canvas.drawing)), msgspec.json.encode(options))

    def opened(self) -> tuple[Canvas, Options]:
        try:
            options = msgspec.json.decode(self.options, type=Options)
        except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
            raise PaintError(f"its export options are damaged: {error}") from error
        return Canvas.holding(paint.decode(self.drawing)), msgspec.structs.replace(options, only=None, editable=True)

    def sealed(self, shown: bytes) -> bytes:
        return hashlib.sha256(shown).digest() + zlib.compress(self.options + b"\n" + self.drawing)

    @staticmethod
    def unsealed(sealed: bytes, shown: bytes) -> "Parcel":
        digest = hashlib.sha256(shown).digest()
        if not sealed.startswith(digest):
            raise Changed
        options, _, drawing = inflated(sealed[len(digest) :]).partition(b"\n")
        return Parcel(drawing, options)


def inflated(data: bytes) -> bytes:
    inflater = zlib.decompressobj()
    try:
        whole = inflater.decompress(data, MAX_FILE_BYTES)
    except zlib.error as error:
        raise PaintError("it is damaged") from error
    if not inflater.eof:
        raise PaintError("it is cut short, or past the limit of 512 MB")
    return whole


def reduced_to(canvas: Canvas, shapes: set[int]) -> Canvas:
    """A copy in which all else is deleted, but for the clips and masks that these shapes are seen through."""
    drawing, copy = canvas.drawing, Canvas.holding(paint.decode(paint.encode(paint.Snapshot.of(canvas.drawing))))
    twins = dict(zip(drawing.stack(), copy.drawing.stack(), strict=True))
    groups = {group for key in shapes for group in drawing.tree.ancestors(key)}
    limits = drawing.shapes_in(link for group in groups for link in drawing.groups[group].links)
    kept = {twins[key] for key in shapes | limits}
    with copy.engine.edit() as own:
        edits.delete(own, own.shapes.keys() - kept)
        holding = {group for key in own.shapes for group in own.tree.ancestors(key)}
        edits.delete(own, own.groups.keys() - holding, [key for key in own.points if not own.is_used(key)])
    return copy
