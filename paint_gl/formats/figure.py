"""What is to be exported: which part of a drawing, on what, and at what size."""

import math
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from msgspec import Struct

from paint_gl.canvas import Canvas
from paint_gl.canvas.moving import companions
from paint_gl.display import display_list
from paint_gl.display.builder import in_order, items_of, shown
from paint_gl.display.extent import extent_of
from paint_gl.graphics.display_list import DisplayList, Item
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Picture
from paint_gl.paper import Paper
from paint_gl.pen import Pen, Projection
from paint_gl.support import imaging
from paint_gl.support.bulk import as_ids
from paint_gl.support.color import CLEAR, Color
from paint_gl.support.errors import require
from paint_gl.support.limits import MAX_SIDE, check_size
from paint_gl.support.rect import Rect

SCREEN_DPI = 96.0  # as in CSS
MM_PER_INCH = 25.4
_MOST_DPI = 65_535


class Options(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """`crop` is the margin round the drawing's extent, and None means the page. `only` holds ids, and is cropped.

    The output has `scale` pixels for each of the drawing's, and `dpi` of those make an inch.
    """

    scale: float = 1.0
    crop: float | None = None
    only: tuple[int, ...] | None = None
    transparent: bool = False
    dpi: float | None = None
    quality: int | None = None
    editable: bool = False
    outlines: bool = False  # of letters, instead of text

    def __post_init__(self) -> None:
        require(0 < self.scale < math.inf, f"the scale must be above 0, not {self.scale:g}")
        if self.crop is not None:
            require(0 <= self.crop <= MAX_SIDE, f"the margin must be from 0 to {MAX_SIDE:,}, not {self.crop:g}")
        if self.dpi is not None:
            require(1 <= self.dpi <= _MOST_DPI, f"the dpi must be from 1 to {_MOST_DPI:,}, not {self.dpi:g}")


PLAIN = Options()


class Figure:
    """A drawing as one export sees it. Each part is worked out when it is first asked for."""

    def __init__(self, canvas: Canvas, options: Options = PLAIN) -> None:
        self.canvas, self.drawing, self.options = canvas, canvas.drawing, options

    @cached_property
    def shapes(self) -> set[int] | None:
        """The chosen shapes, with the fills and labels that go with them. None means all."""
        if self.options.only is None:
            return None
        chosen = self.drawing.tree.below(self.options.only)
        return self.drawing.shapes_in(chosen | companions(self.drawing, chosen))

    @cached_property
    def drawn(self) -> DisplayList:
        """For outputs that keep curves."""
        return display_list(self.drawing, self.shapes)

    @cached_property
    def frame(self) -> Rect:
        """The pixels of the page's plane that are exported."""
        if self.options.crop is None and self.shapes is None:
            return self.drawing.page.bounds
        rect = extent_of(self._for_pen)
        require(rect, "nothing is drawn, so there is nothing to crop to")
        rect = rect.grown(math.ceil(self.options.crop or 0))
        far = max(rect.width, rect.height) > 16 * MAX_SIDE
        require(not far, f"the drawing spreads over more than {16 * MAX_SIDE:,} pixels, so export its page instead")
        return rect

    @property
    def background(self) -> Color:
        return CLEAR if self.options.transparent else self.drawing.page.background

    @property
    def size(self) -> tuple[int, int]:
        """In pixels of the output."""
        frame, scale = self.frame, self.options.scale
        require(max(frame.width, frame.height) * scale < 1e9, f"the scale {scale:g} makes it over 10⁹ pixels a side")
        return round(frame.width * scale), round(frame.height * scale)

    @property
    def picture_dpi(self) -> float | None:
        """What a picture file states. An enlarged scan has more pixels, and prints at the size that it had."""
        if self.options.dpi or not (own := natural_dpi(self.drawing)):
            return self.options.dpi
        return own * self.options.scale

    @property
    def print_dpi(self) -> float | None:
        """The same for a vector file, which a scale enlarges. A camera's 72 dpi are no size in print."""
        own = natural_dpi(self.drawing) or 0
        return self.options.dpi or (own if own > SCREEN_DPI + 1 else None)

    @property
    def points_per_pixel(self) -> float:
        """The printed size of one of the drawing's pixels, in 72ths of an inch."""
        return 72 * self.options.scale / (self.print_dpi or SCREEN_DPI)

    def name_of(self, item: Item) -> str | None:
        """That of its shape."""
        return self.drawing.shapes[item.key].name

    def named_points(self) -> list[tuple[str, np.ndarray]]:
        """Those of the shapes that show and, unless some were chosen, those that belong to no shape."""
        drawing, keys = self.drawing, set(self.drawn.items["key"].tolist())
        return [
            (name, drawing.settled([point])[0])
            for point, name in sorted(drawing.points.names.items())
            if point not in drawing.relations.lost
            and (not keys.isdisjoint(users) if (users := drawing.users([point])) else self.shapes is None)
        ]

    def render(self) -> Paper:
        frame, scale, page = self.frame, self.options.scale, self.drawing.page
        if frame == page.bounds and self.shapes is None and self.background == page.background:
            return self.canvas.render(scale)
        check_size(*self.size)
        paper = Paper(*self.size, self.background)
        corner = round(frame.left * scale), round(frame.top * scale)
        Pen(paper).draw(self._for_pen, Projection(frame | page.bounds, paper.bounds.moved(*corner), scale))
        return paper

    @cached_property
    def _for_pen(self) -> DisplayList:
        """With the fills that the canvas has worked out already, whose edges suit pixels."""
        fills = self.canvas.engine.fills
        fills.settle()
        keys: Iterable[int] = self.drawing.shapes if self.shapes is None else self.shapes
        return in_order(fills, items_of(fills, shown(self.drawing, as_ids(keys))))


def natural_dpi(drawing: Drawing) -> float | None:
    """The resolution of the scan that a drawing was made on: its lowest picture, if that is locked or page-sized."""
    for key in drawing.stack(drawing.of_kind[Picture])[:1]:
        picture = drawing.shapes[key]
        assert isinstance(picture, Picture)
        if (picture.locked or picture.size == drawing.page[:2]) and (dpi := imaging.resolution(picture.data)):
            (a, b), (c, d) = picture.placement(drawing.at(picture))[:2, :2].tolist()
            dpi *= math.sqrt(abs(a * d - b * c))
            return dpi if 1 <= dpi <= _MOST_DPI else None
    return None
