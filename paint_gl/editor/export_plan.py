"""What the user has chosen to export, and a private copy of the tab to make it from on another thread."""

import threading
from collections.abc import Collection
from contextlib import suppress
from functools import cached_property
from typing import Literal, NamedTuple, get_args

import msgspec
import numpy as np

from paint_gl.canvas import Canvas
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.formats import documents, exports, paint
from paint_gl.formats.figure import MM_PER_INCH, SCREEN_DPI, Figure, Options
from paint_gl.support import imaging
from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect

Area = Literal["page", "drawing", "selection"]
_MOST_ENLARGED = 4  # in a preview


class Plan(msgspec.Struct, kw_only=True):
    """The size is `scale`, or else `millimetres` across, which holds when the drawing's extent changes."""

    suffix: str = ".jpg"
    area: Area = "page"
    margin: int = 10
    transparent: bool = False
    scale: float = 1.0
    millimetres: float | None = None
    dpi: float = 300.0
    quality: int = imaging.DEFAULT_QUALITY
    editable: bool = False
    outlines: bool = False

    @property
    def format(self) -> exports.Format:
        return exports.format_of(self.suffix)

    def scale_for(self, frame: Rect) -> float:
        if self.millimetres is None:
            return self.scale
        return self.millimetres / MM_PER_INCH * self._dpi / frame.width

    def options(self, frame: Rect, suffix: str) -> Options:
        """`suffix` is that of the file's name, which may overrule the chosen format."""
        is_lossless = suffix.lower() == ".webp" and self.quality == 100
        return Options(
            scale=self.scale_for(frame),
            dpi=None if self.millimetres is None else self._dpi,
            transparent=self.transparent and self.format.has_alpha,
            quality=self.quality if exports.format_of(suffix).has_quality and not is_lossless else None,
            editable=self.editable and bool(self.format.write_with),
            outlines=self.outlines and self.format.is_vector,
        )

    @property
    def _dpi(self) -> float:
        return SCREEN_DPI if self.format.is_vector else self.dpi


class Preview(NamedTuple):
    frame: Rect  # what is exported, in the drawing's pixels
    pixels: np.ndarray
    runs_off: bool = False  # part of the drawing lies off the page


class Subject:
    """A model, a fractal or an inspector, which can only give its whole picture."""

    areas: tuple[Area, ...] = ("page",)
    selected: Collection[int] = ()

    def __init__(self, tab: Tab) -> None:
        self.tab, self.page = tab, Rect(0, 0, *tab.picture_size())
        self._in_use = threading.Lock()

    def preview(self, plan: Plan, room: tuple[float, float]) -> Preview:
        with self._in_use:
            return Preview(self.page, self.tab.picture(_scale_into(self.page, room)).pixels.copy())

    def encode(self, plan: Plan, suffix: str) -> bytes:
        options = plan.options(self.page, suffix)
        with self._in_use:
            picture = self.tab.picture(options.scale)
        return documents.encode(picture, suffix, Options(quality=options.quality, dpi=options.dpi))

    def for_clipboard(self, plan: Plan) -> bytes:
        return self.encode(plan, plan.suffix)


class DrawingSubject(Subject):
    """The copy lets the user go on drawing while a cancelled export runs out."""

    def __init__(self, tab: DrawingTab, selected: Collection[int] | None = None) -> None:
        """`selected` shapes stand in for the tab's selection."""
        super().__init__(tab)
        drawing = tab.canvas.drawing
        self.selected = drawing.shapes.keys() & (tab.desk.selection.shapes if selected is None else selected)
        self.areas = get_args(Area)[: 1 + bool(drawing.shapes) + bool(self.selected)]
        self._snapshot = paint.Snapshot.of(drawing)
        self._rows = [row for row, key in enumerate(drawing.stack()) if key in self.selected] if self.selected else []

    def preview(self, plan: Plan, room: tuple[float, float]) -> Preview:
        with self._in_use:
            frame, runs_off = self._figure(plan, Options()).frame, False
            with suppress(PaintError):  # nothing is drawn
                runs_off = plan.area == "page" and not frame.grown(1).covers(self._extent)
            options = Options(scale=_scale_into(frame, room), transparent=plan.transparent and plan.format.has_alpha)
            return Preview(frame, self._figure(plan, options).render().pixels, runs_off)

    def encode(self, plan: Plan, suffix: str) -> bytes:
        with self._in_use:
            return documents.encode(self._canvas, suffix, self._planned(plan, suffix).options)

    def for_clipboard(self, plan: Plan) -> bytes:
        """TikZ is the picture alone, to go into a document."""
        if plan.suffix != ".tex":
            return super().for_clipboard(plan)
        from paint_gl.formats.tikz.writer import tikz_picture

        with self._in_use:
            return tikz_picture(self._planned(plan, plan.suffix)).encode()

    def encode_with(self, suffix: str, options: Options) -> bytes:
        if suffix.lower() == ".paint":
            return paint.encode(self._snapshot)
        with self._in_use:
            return documents.encode(self._canvas, suffix, options)

    def _planned(self, plan: Plan, suffix: str) -> Figure:
        return self._figure(plan, plan.options(self._figure(plan, Options()).frame, suffix))

    def _figure(self, plan: Plan, options: Options) -> Figure:
        shapes = self._canvas.shapes() if plan.area == "selection" else []
        only = tuple(shapes[row] for row in self._rows) if shapes else None
        crop = None if plan.area == "page" else plan.margin
        return Figure(self._canvas, msgspec.structs.replace(options, crop=crop, only=only))

    @cached_property
    def _extent(self) -> Rect:
        return Figure(self._canvas, Options(crop=0)).frame

    @cached_property
    def _canvas(self) -> Canvas:
        return Canvas.holding(paint.decode(paint.encode(self._snapshot)))


def subject_of(tab: Tab, selected: Collection[int] | None = None) -> Subject:
    return DrawingSubject(tab, selected) if isinstance(tab, DrawingTab) else Subject(tab)


def _scale_into(frame: Rect, room: tuple[float, float]) -> float:
    """Never so small that a side is left with no pixel."""
    fitting = min(room[0] / frame.width, room[1] / frame.height, _MOST_ENLARGED)
    return max(fitting, 1 / min(frame.width, frame.height))
