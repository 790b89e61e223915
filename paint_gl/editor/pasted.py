"""Turns whatever another program left on the clipboard into shapes."""

import os
import re
import sys
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote_to_bytes

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas import Canvas, copying
from paint_gl.display import display_list
from paint_gl.display.extent import extent_of
from paint_gl.editor.clipboard import FILES, PICTURES, SVG, Clipboard
from paint_gl.formats import documents, files, paint
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Picture
from paint_gl.model.tree import ROOT, Group
from paint_gl.support import imaging, progress
from paint_gl.support.errors import PaintError, blame
from paint_gl.support.rect import Rect

_SHAPES = re.compile(r'\s*\{\s*"format":\s*"paint-gl"')
_SVG = re.compile(r"\s*(<\?xml[^>]*>\s*)?((<!--(?:[^-]|-[^-])*-->|<!DOCTYPE[^>\[]*(\[[^\]]*\]\s*)?>)\s*)*<svg[\s>]")
_SHARE = 0.8  # of the page, for what would not fit it
_STAGGER = 16  # pixels between files that are pasted together


class Spot(NamedTuple):
    """Where things from outside land, and how text looks there."""

    x: float
    y: float
    page: Rect
    text_style: dict[str, object]


def as_text(copied: copying.Copied) -> str:
    """Shapes travel as the text of a `.paint` file, which every clipboard can carry."""
    canvas = Canvas()
    canvas.engine.paste(copied, 0, 0)
    return paint.encode(paint.Snapshot.of(canvas.drawing)).decode()


def read(clipboard: Clipboard, spot: Spot, ours: tuple[str, copying.Copied] | None) -> copying.Copied | None:
    """The richest form on offer. `ours` is the latest copy made here, as text and as it was."""
    on_offer = clipboard.may_hold()

    def get(kind: str) -> bytes:
        return (kind in on_offer and clipboard.get(kind)) or b""

    if paths := list(_paths(get(FILES))):
        canvas = Canvas()
        for place, path in enumerate(progress.counted(paths)):
            canvas.engine.paste(_file(path, spot), place * _STAGGER, place * _STAGGER)
        return _whole(canvas.drawing)
    with blame("the clipboard"):
        if svg := get(SVG):
            return _svg(svg, spot)
        if picture := next(filter(None, map(get, PICTURES)), None):
            return _picture(picture, spot)
        text = clipboard.text().lstrip("\ufeff")
        if ours and text == ours[0]:
            return ours[1]
        if _SHAPES.match(text):
            return _whole(Canvas.holding(paint.decode(text.encode())).drawing)
        if _SVG.match(text):  # which is Unicode by now, whatever its declaration says
            return _svg(re.sub(r"^\s*<\?xml[^>]*>", "", text).encode(), spot)
        return _text(text, spot) if text.strip() else None


def _paths(listing: bytes) -> Iterator[Path]:
    """Of files on this computer. A browser lists addresses too."""
    for host, quoted in re.findall(rb"(?m)^file:(?://([^/\s]*))?(/[^\r\n\0]*)", listing):
        name = os.fsdecode(unquote_to_bytes(quoted))
        if host in (b"", b"localhost"):
            yield Path(name[1:] if re.match("/[A-Za-z]:", name) else name)
        elif sys.platform == "win32":
            yield Path(f"//{os.fsdecode(host)}{name}")


def _file(path: Path, spot: Spot) -> copying.Copied:
    if path.suffix.lower() in (*imaging.READABLE, *imaging.UNREADABLE):
        with blame(path):
            return _picture(files.read_bytes(path), spot)
    if documents.is_instruction_file(path) and path.suffix.lower() != ".txt":
        raise PaintError(f"{path.name} is neither a picture nor a drawing")
    return _centred(documents.load(path), spot)


def _svg(data: bytes, spot: Spot) -> copying.Copied:
    from paint_gl.formats.svg import read_svg

    return _centred(Canvas.holding(read_svg(data, "the pasted SVG")), spot)


def _picture(data: bytes, spot: Spot) -> copying.Copied:
    """Made smaller if it would not fit the page."""
    imaging.warn_of_losses(data)
    size, room = np.array(Picture(points=(0,), data=data).size), np.array((spot.page.width, spot.page.height))
    factor, canvas = 1.0 if (size <= room).all() else float((_SHARE * room / size).min()), Canvas()
    canvas.add("picture", [_corner(size * factor, spot)], data=data, basis=(factor, 0, 0, factor))
    return _whole(canvas.drawing)


def _text(text: str, spot: Spot) -> copying.Copied:
    """Wrapped if it would be wider than the page."""
    canvas = Canvas()
    text = "".join(c for c in text.strip("\n") if c in "\n\t" or unicodedata.category(c) != "Cc")
    key = canvas.add("text", [(0, 0)], text=text, **spot.text_style)
    if _extent(canvas).width > spot.page.width:
        canvas.restyle(key, wrap=_SHARE * spot.page.width)
    return _centred(canvas, spot)


def _centred(canvas: Canvas, spot: Spot) -> copying.Copied:
    drawing = canvas.drawing
    if not drawing.shapes:
        raise PaintError("there are no shapes in it")
    area = _extent(canvas)
    dx, dy = _corner(np.array((area.width, area.height)), spot) - area[:2]
    copied = _whole(drawing)
    return copied._replace(points={key: at._replace(x=at.x + dx, y=at.y + dy) for key, at in copied.points.items()})


def _extent(canvas: Canvas) -> Rect:
    return extent_of(display_list(canvas.drawing))


def _corner(size: np.ndarray, spot: Spot) -> np.ndarray:
    """Of a box round the spot, pushed onto the page as far as it will go."""
    return np.rint(np.minimum(spot[:2] - size / 2, spot.page[2:] - size).clip(0))


def _whole(drawing: Drawing) -> copying.Copied:
    """Its layers become groups, so that all of it lands in the current layer."""
    copied = copying.copy(drawing, drawing.tree.members(ROOT))
    layers = {key: replace(one, is_layer=False) for key, one in copied.records.items() if isinstance(one, Group)}
    return copied._replace(records=copied.records | layers)
