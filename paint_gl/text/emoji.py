"""Glyphs in colour. A font has them as PNG pictures, or as layers of outlines (its COLR table)."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from paint_gl.geometry.outline import Outline
from paint_gl.support.color import Color
from paint_gl.text.font import Font
from paint_gl.text.pieces import Piece

_FLIP = np.diag((1.0, -1.0, 1.0))


class Bitmap(NamedTuple):
    png: bytes
    left: float
    top: float
    width: float
    height: float


@lru_cache(maxsize=1024)
def bitmap(font: Font, glyph: int) -> Bitmap | None:
    """In ems from the glyph's origin."""
    png = font.harfbuzz.get_glyph_color_png(glyph).data
    if not png:
        return None
    box = font.harfbuzz.get_glyph_extents(glyph)
    return Bitmap(png, *(value / font.units for value in (box.x_bearing, -box.y_bearing, box.width, -box.height)))


@lru_cache(maxsize=1024)
def layers(font: Font, glyph: int) -> tuple[Piece, ...]:
    """From the bottom up, in ems. A layer with a gradient takes the mean of its colours."""
    import uharfbuzz as hb

    face = font.harfbuzz.face
    if not (face.glyph_has_color_paint(glyph) or face.get_glyph_color_layers(glyph)):
        return (Piece(font.outline(glyph), None),)
    painter, calls = _Painter(font), hb.PaintFuncs()
    for name in ("push_transform", "pop_transform", "push_clip_glyph", "push_clip_rectangle", "pop_clip", "color"):
        getattr(calls, f"set_{name}_func")(getattr(painter, name))
    for kind in ("linear", "radial", "sweep"):
        getattr(calls, f"set_{kind}_gradient_func")(painter.gradient)
    calls.set_push_group_func(painter.push_group)
    calls.set_pop_group_func(painter.pop_group)
    font.harfbuzz.paint_glyph(glyph, calls)
    return tuple(painter.pieces)


class _Painter:
    """HarfBuzz paints by clipping to a glyph and then flooding the clip. Each call ends with its user data."""

    def __init__(self, font: Font) -> None:
        self._font = font
        self._transforms = [np.eye(3)]
        self._clips: list[Outline | None] = [None]
        self._groups: list[int] = []  # how many pieces there were when each began
        self.pieces: list[Piece] = []

    def push_transform(self, xx: float, yx: float, xy: float, yy: float, dx: float, dy: float, _: None) -> None:
        matrix = np.array([(xx, xy, dx / self._font.units), (yx, yy, dy / self._font.units), (0, 0, 1)])
        self._transforms.append(self._transforms[-1] @ _FLIP @ matrix @ _FLIP)

    def pop_transform(self, _: None) -> None:
        self._transforms.pop()

    def push_clip_glyph(self, glyph: int, _: None) -> None:
        self._clips.append(self._font.outline(glyph).transformed(self._transforms[-1]))

    def push_clip_rectangle(self, *_: float) -> None:
        self._clips.append(self._clips[-1])  # it only bounds the glyph

    def pop_clip(self, _: None) -> None:
        self._clips.pop()

    def push_group(self, _: None) -> None:
        self._groups.append(len(self.pieces))

    def pop_group(self, mode: Any, _: None) -> None:
        """What is blended in another way is shading, which would hide the picture if it were painted plainly."""
        first = self._groups.pop()
        if mode.name != "SRC_OVER":
            del self.pieces[first:]

    def color(self, color: Any, is_text_color: bool, _: None) -> None:
        self._flood(None if is_text_color else (color.red, color.green, color.blue, color.alpha))

    def gradient(self, line: Any, *_: float) -> None:
        colors = [(stop.color.red, stop.color.green, stop.color.blue, stop.color.alpha) for stop in line.color_stops]
        red, green, blue, alpha = map(round, np.mean(colors or [(0, 0, 0, 0)], axis=0))
        self._flood((red, green, blue, alpha))

    def _flood(self, color: Color | None) -> None:
        if self._clips[-1] is not None:
            self.pieces.append(Piece(self._clips[-1], color))
