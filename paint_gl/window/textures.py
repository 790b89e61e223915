"""Keeps pictures on the graphics card, in tiles, since a canvas may be larger than any one texture."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from OpenGL import GL

from paint_gl.support import imaging
from paint_gl.support.rect import Rect

_SIDE = 1000  # texels; with its margins, within the 1,024 that every OpenGL 3.3 card holds
_MARGIN = 4  # texels that a tile shares with each neighbour, so that filtering leaves no seam
_MOST_TAPS = 4  # the shader averages this many texels each way


class Tile(NamedTuple):
    """Both rectangles count the picture's pixels, of which a texel holds `shrink` each way."""

    texture: int
    shown: Rect
    held: Rect
    shrink: int


def make_texture(pixels: np.ndarray) -> int:
    height, width, _ = pixels.shape
    texture = int(GL.glGenTextures(1))
    GL.glBindTexture(GL.GL_TEXTURE_2D, texture)
    for name in (GL.GL_TEXTURE_MIN_FILTER, GL.GL_TEXTURE_MAG_FILTER):
        GL.glTexParameteri(GL.GL_TEXTURE_2D, name, GL.GL_LINEAR)
    for name in (GL.GL_TEXTURE_WRAP_S, GL.GL_TEXTURE_WRAP_T):
        GL.glTexParameteri(GL.GL_TEXTURE_2D, name, GL.GL_CLAMP_TO_EDGE)
    GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGBA8, width, height, 0, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, pixels)
    return texture


class Textures:
    def __init__(self) -> None:
        self._tiles: dict[
            tuple[int, Rect, int], tuple[Tile, np.ndarray]
        ] = {}  # the array is kept, so its id is its own
        self._used: set[tuple[int, Rect, int]] = set()

    def sweep(self) -> None:
        """Call between frames. Tiles that the last one did not use go."""
        for key in self._tiles.keys() - self._used:
            GL.glDeleteTextures([self._tiles.pop(key)[0].texture])
        self._used = set()

    def refresh(self, pixels: np.ndarray, dirty: Rect) -> None:
        """Send just the changed rectangle again."""
        for tile, source in self._tiles.values():
            if source is pixels and (part := _in_whole_texels(dirty, tile.shrink) & tile.held):
                patch = _texels(pixels, part, tile.shrink)
                corner = (part.left - tile.held.left) // tile.shrink, (part.top - tile.held.top) // tile.shrink
                GL.glBindTexture(GL.GL_TEXTURE_2D, tile.texture)
                GL.glTexSubImage2D(
                    GL.GL_TEXTURE_2D, 0, *corner, *patch.shape[1::-1], GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, patch
                )

    def tiles(self, pixels: np.ndarray, visible: Rect, zoom: float) -> Iterator[Tile]:
        """Those that show. Far out, they are averaged beforehand, so that no thin line falls between two taps."""
        bounds, shrink = Rect(0, 0, *pixels.shape[1::-1]), 1
        while zoom * shrink * _MOST_TAPS < 1:
            shrink *= _MOST_TAPS
        for shown in _squares(visible & bounds, _SIDE * shrink):
            key = (id(pixels), shown, shrink)
            if key not in self._tiles:
                held = shown.grown(_MARGIN * shrink) & bounds
                texture = make_texture(_texels(pixels, held, shrink))
                self._tiles[key] = (Tile(texture, shown & bounds, held, shrink), pixels)
            self._used.add(key)
            yield self._tiles[key][0]


def _squares(area: Rect, side: int) -> Iterator[Rect]:
    if area:
        left, top, right, bottom = _in_whole_texels(area, side)
        for y in range(top, bottom, side):
            for x in range(left, right, side):
                yield Rect(x, y, x + side, y + side)


def _in_whole_texels(area: Rect, side: int) -> Rect:
    return Rect(*(edge // side * side for edge in area[:2]), *(math.ceil(edge / side) * side for edge in area[2:]))


def _texels(pixels: np.ndarray, area: Rect, shrink: int) -> np.ndarray:
    part = pixels[area.top : area.bottom, area.left : area.right]
    if shrink == 1:
        return np.ascontiguousarray(part)
    rows = 64 * shrink  # in strips, which need little memory
    strips = (part[top : top + rows] for top in range(0, len(part), rows))
    padded = (np.pad(strip, ((0, -len(strip) % shrink), (0, -area.width % shrink), (0, 0)), "edge") for strip in strips)
    return np.concatenate([imaging.reduce(strip, (shrink, shrink)) for strip in padded])
