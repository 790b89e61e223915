"""What lay under a fill in version 1, pixel by pixel: ground that it could recolour, and lines that held it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from paint_gl.canvas.version_1 import links
from paint_gl.display import items_of
from paint_gl.display.styles import styled
from paint_gl.fills import Fills
from paint_gl.fills.lines import NUDGE
from paint_gl.fills.unmixing import difference
from paint_gl.geometry import affine
from paint_gl.geometry.ends import stopped_at_rims
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import extent
from paint_gl.graphics.algorithms import CURVE
from paint_gl.graphics.display_list import DisplayList, Item, Paint
from paint_gl.graphics.gradient import hides
from paint_gl.graphics.image import Image
from paint_gl.graphics.stroke import Stroke
from paint_gl.model.relations.rims import rims_of
from paint_gl.model.shapes import Brush, Fill, Picture
from paint_gl.paper import Paper
from paint_gl.pen import Pen, Projection
from paint_gl.support.color import BLACK, CLEAR, WHITE, Color, pack
from paint_gl.support.rect import Rect

_FAINT = 51  # an alpha at which the covers of overlapping lines all but add up
_SOLID = 48  # of that alpha
_PICTURE = 1 << 23  # a flag beside a rank


@dataclass(eq=False)
class Patch:
    window: Rect
    mask: np.ndarray

    def items(self, within: Rect, color: Color) -> Iterator[Item]:
        if rect := self.window & within:
            words = self.mask[rect.within(self.window)] * np.uint32(pack(color))
            image = Image(words.view(np.uint8).reshape(*words.shape, 4), affine.translation(rect.left, rect.top))
            yield Item(image.outline, image)


class Ground(NamedTuple):
    """Masks over a window of the page."""

    is_foreign: np.ndarray  # its colour is not the marker's, or it lies on the window's edge
    is_inked: np.ndarray
    is_solid: np.ndarray  # ink covers all of it
    on_picture: np.ndarray
    cuts: np.ndarray  # the bits of its links that a centre line crosses

    @property
    def is_barrier(self) -> np.ndarray:
        return self.is_foreign | self.is_inked | (self.cuts != 0)


class Below:
    """Some shapes under a fill, sorted by what they are to it. A shape's rank counts from the bottom."""

    def __init__(self, fills: Fills, window: Rect) -> None:
        self._fills, self._window, self._rank = fills, window, 0
        self._grounds: list[Item] = []
        self._inks: list[Item] = []  # white, and black for the interiors that bury them
        self._covers: list[Item] = []  # opaque interiors, each with its rank for a colour
        self._patches: set[Patch] = set()
        self._lines: list[tuple[int, np.ndarray]] = []

    def add(self, key: int, patch: Patch | None) -> None:
        """On top. A fill may come with the pixels that it covered, which those that were split off it share."""
        fills, shape, self._rank = self._fills, self._fills.drawing.shapes[key], self._rank + 1
        if patch:
            self._grounds += () if patch in self._patches else patch.items(self._window, _plain(shape.style.color))
            self._patches.add(patch)
        elif isinstance(shape, Fill):
            self._grounds += area_of(fills, key, _plain(shape.style.color))
        elif isinstance(shape, Picture):
            self._grounds += items_of(fills, np.array([key]))
            self._inks += [Item(fills.drawing.outline(key), BLACK)] * shape.is_opaque
            rank = _PICTURE | self._rank * shape.is_opaque
            self._covers.append(_by_centres(Item(fills.drawing.outline(key), _as_color(rank))))
        elif shape.is_wall:
            for item in _parts(fills, key):
                self._add_part(item, is_bare=shape.style.width < 2)

    def ground(self, marker: tuple[int, int], tolerance: int) -> Ground:
        """For a marker in this row and column of the window."""
        colors = self._painted(self._grounds, self._fills.drawing.page.background)
        ranks, is_foreign = self._painted(self._covers, CLEAR).packed, colors.packed != colors.packed[marker]
        if (on_picture := ranks & _PICTURE != 0).any():
            is_foreign[on_picture] = difference(colors.pixels[on_picture], colors.pixels[marker]) > tolerance
        is_foreign[[0, -1]] = is_foreign[:, [0, -1]] = True
        faint = (item._replace(paint=(255, 255, 255, _FAINT)) if item.stroke else item for item in self._inks)
        return Ground(
            is_foreign,
            self._painted(self._inks, BLACK).pixels[..., 0] > 0,
            self._painted(faint, BLACK).pixels[..., 0] >= _SOLID,
            on_picture,
            links.cut_by(self._lines, ranks & _PICTURE - 1, self._window[:2]),
        )

    def _add_part(self, item: Item, is_bare: bool) -> None:
        if item.stroke:
            self._lines.append((self._rank, stopped_at_rims(item.outline.flattened(), item.stroke.rims)))
            self._inks.append(item._replace(paint=WHITE))
            return
        color, rank = _plain(item.paint), _as_color(self._rank)
        hard = self._half_covered(item, color) if is_bare else [item if item.algorithm != "wu" else _by_centres(item)]
        self._grounds += hard
        if hides(color):
            self._inks.append(item._replace(paint=BLACK))
            self._covers += self._half_covered(item, rank) if is_bare else [hard[0]._replace(paint=rank)]

    def _half_covered(self, interior: Item, color: Color) -> list[Item]:
        """The pixels whose ground it was. At a sharp tip, those are not the ones whose centres it holds."""
        if not (rect := Rect.around(*extent(interior.outline.flattened())) & self._window):
            return []
        cover = painted(self._fills, [interior._replace(paint=WHITE)], rect, BLACK).pixels[..., 0]
        return list(Patch(rect, cover >= 128).items(rect, color))

    def _painted(self, items: Iterable[Item], background: Color) -> Paper:
        return painted(self._fills, items, self._window, background)


def area_of(fills: Fills, key: int, color: Color) -> Iterable[Item]:
    """All that a fill colours, whatever is painted over it."""
    if fills.flood(key):
        return items_of(fills, np.array([key]))
    return [_by_centres(Item(Outline.of_path(fills.region(key).path), color))]


def painted(fills: Fills, items: Iterable[Item], window: Rect, background: Color) -> Paper:
    paper = Paper(window.width, window.height, background)
    Pen(paper).draw(DisplayList.of(items), Projection(fills.drawing.page.bounds, window))
    return paper


def _parts(fills: Fills, key: int) -> Iterator[Item]:
    """A shape's interior and its line. Only the middle of a brush stroke held a fill."""
    drawing, shape = fills.drawing, fills.drawing.shapes[key]
    if isinstance(shape, Brush):
        yield Item(drawing.outline(key), BLACK, Stroke(max(shape.style.width / 2, 0.01), join="round"), form=CURVE)
    else:
        yield from styled(drawing, shape, drawing.outline(key), rims_of(drawing, shape))


def _by_centres(item: Item) -> Item:
    return item._replace(outline=Outline(item.outline.verbs, item.outline.points + NUDGE), algorithm="tucked")


def _plain(paint: Paint) -> Color:
    """Version 1 had no gradients."""
    return paint if isinstance(paint, tuple) else BLACK


def _as_color(rank: int) -> Color:
    return rank & 255, rank >> 8 & 255, rank >> 16, 255
