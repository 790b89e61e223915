"""Makes paths of other shapes, and gives shapes new contours while keeping the key points that still fit."""

from collections.abc import Iterable
from itertools import groupby

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas import edits
from paint_gl.canvas.engine import Engine
from paint_gl.display import items_of
from paint_gl.geometry import fitting, sketching
from paint_gl.geometry.outline import Contour, Outline
from paint_gl.geometry.path import snapped
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.image import Image
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill, Path, Pencil, Picture, Shape
from paint_gl.model.shapes.path import path_along
from paint_gl.model.style import Style
from paint_gl.support.errors import PaintError, require

FURTHEST = 1e9  # pixels from the page
BY_HAND = 1.5  # pixels that the path of a pencil stroke may stray
_ROUND_ENOUGH = 0.05  # pixels that cubics may stray from an ellipse; four then do for a radius of 130


class Rebuilder:
    """Where old shapes had a key point, new ones take it, and with it its name and its neighbours."""

    def __init__(self, drawing: Drawing, shapes: Iterable[Shape]) -> None:
        self._drawing = drawing
        self._nodes: dict[bytes, int] = {}
        self._handles: dict[bytes, int] = {}
        for shape in shapes:
            handles = shape.handles if isinstance(shape, Path) else ()
            for point, position in zip(shape.points, drawing.at(shape), strict=True):
                (self._handles if point in handles else self._nodes).setdefault(_spot(position), point)

    def node(self, position: np.ndarray) -> int:
        """Nodes in one place are one key point."""
        if (spot := _spot(position)) not in self._nodes:
            self._nodes[spot] = self._drawing.add_point(*snapped(position))
        return self._nodes[spot]

    def handle(self, position: np.ndarray) -> int:
        point = self._handles.pop(_spot(position), None)
        return self._drawing.add_point(*position) if point is None else point

    def path(self, shape: Shape, contours: Iterable[Contour]) -> Path:
        return path_along(shape, contours, self.node, self.handle)


def redraw(drawing: Drawing, key: int, contours: list[Contour]) -> None:
    """Make a shape a path with these contours. With none, it goes."""
    shape = drawing.shapes[key]
    edits.replace_with(drawing, key, [Rebuilder(drawing, [shape]).path(shape, contours)] if contours else [])


def contours_of(drawing: Drawing, key: int) -> list[Contour]:
    outline = drawing.outline(key)
    require(
        abs(outline.points).max(initial=0) <= FURTHEST, "an outline can be edited only within 10⁹ pixels of the page"
    )
    return list(outline.contours(_ROUND_ENOUGH))


def to_paths(engine: Engine, key: int) -> list[int]:
    """A text in several colours gives a path for each."""
    drawing, shape = engine.drawing, engine.drawing.shapes[key]
    if isinstance(shape, Pencil):
        simplify(drawing, key, BY_HAND)
    elif not shape.outlined:
        paths = [
            Rebuilder(drawing, ()).path(replace(shape, style=style_of(area)), area.outline.contours())
            for area in areas_of(engine, key)
        ]
        return edits.replace_with(drawing, key, paths)
    elif not isinstance(shape, Path):
        redraw(drawing, key, contours_of(drawing, key))
    return [key]


def simplify(drawing: Drawing, key: int, tolerance: float) -> None:
    """Fewer nodes, unless it has few already."""
    contours = contours_of(drawing, key)
    fitted = [sketching.simplified(contour, tolerance) for contour in contours]
    fewer = [new if len(new.segments) < len(old.segments) else old for old, new in zip(contours, fitted, strict=True)]
    if any(new is not old for old, new in zip(contours, fewer, strict=True)) or isinstance(drawing.shapes[key], Pencil):
        redraw(drawing, key, fewer)


def areas_of(engine: Engine, key: int) -> list[Item]:
    """What a text or a fill paints, with neighbouring parts in one paint as one item."""
    shape = engine.drawing.shapes[key]
    engine.fills.settle()
    items = [item for item in items_of(engine.fills, np.array([key])) if item.outline]
    if any(isinstance(item.paint, Image) for item in items):
        what = "a picture" if isinstance(shape, Picture) else f"this {shape.label.lower()}"
        raise PaintError(f"{what} is made of pixels, so it has no outline for a path")
    require(items, f"this {shape.label.lower()} shows nothing, so it has no outline for a path")
    if isinstance(shape, Fill):
        return [items[0]._replace(outline=_region(engine, key), even_odd=False)]
    runs = (list(run) for _, run in groupby(items, lambda item: (item.paint, item.even_odd)))
    return [run[0]._replace(outline=Outline.together(item.outline for item in run)) for run in runs]


def style_of(area: Item) -> Style:
    assert not isinstance(area.paint, Image)
    return Style(width=0.0, interior=area.paint, even_odd=area.even_odd)


def _region(engine: Engine, key: int) -> Outline:
    """A fill's region is made of short lines, and gets its curves back."""
    from paint_gl.fills import Fills
    from paint_gl.geometry import areas

    fine = Fills(engine.drawing, fitting.FINE)
    fine.settle(notify=False)
    return fitting.fitted(areas.border(fine.region(key).geometry))


def _spot(position: np.ndarray) -> bytes:
    return (snapped(position) + 0.0).tobytes()  # the sum makes −0 plain 0
