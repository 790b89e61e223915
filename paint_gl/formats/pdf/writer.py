"""Writes a drawing as a PDF file of one page, by walking its display list."""

import math
from dataclasses import replace
from itertools import groupby
from typing import Any

import msgspec
import numpy as np

from paint_gl.display.extent import extent_of
from paint_gl.display.kinds.text import Lettering
from paint_gl.formats.figure import Figure
from paint_gl.formats.pdf import paths
from paint_gl.formats.pdf.file import GROUP, Content, File
from paint_gl.formats.pdf.images import Images
from paint_gl.formats.pdf.shadings import shade
from paint_gl.formats.pdf.text import Letters
from paint_gl.formats.vector import geometry, pixels
from paint_gl.formats.vector.numbers import numbers
from paint_gl.formats.vector.painter import VectorPainter
from paint_gl.formats.vector.ramps import ramp_of
from paint_gl.geometry import affine
from paint_gl.geometry.outline import MARGIN
from paint_gl.graphics.display_list import DisplayList, Item, Paint, Push
from paint_gl.graphics.gradient import Gradient
from paint_gl.graphics.image import Image
from paint_gl.support.color import CLEAR, Color
from paint_gl.support.rect import Rect

_LONGEST_SIDE = 14_400  # units of a page


def pdf_of(figure: Figure, file: File | None = None) -> bytes:
    sheet = Sheet(file or File(), figure.frame, figure.options.outlines)
    return sheet.written(figure.drawn, figure.points_per_pixel, figure.background)


class Sheet:
    """The page, and what its painters share. Its coordinates are the drawing's."""

    def __init__(self, file: File, frame: Rect, outlines: bool = False) -> None:
        self.file, self.frame, self.window, self.outlines = file, frame, frame.grown(int(MARGIN)).box, outlines
        self.images, self.letters = Images(file), Letters(file)

    def written(self, drawn: DisplayList, points_per_pixel: float, background: Color = CLEAR) -> bytes:
        frame, content = self.frame, Content(self.file)
        unit = math.ceil(max(frame.width, frame.height) * points_per_pixel / _LONGEST_SIDE)
        scale, corner = points_per_pixel / unit, affine.translation(0.5 - frame.left, 0.5 - frame.bottom)
        content.write(paths.transform(affine.scaling(scale, -scale) @ corner))
        if background[3]:
            paths.set_fill(content, background)
            content.set_alpha(background[3] / 255)
            content.write(f"{numbers((frame.left - 1, frame.top - 1, frame.width + 1, frame.height + 1))} re f")
        PdfPainter(drawn, self, content).run()
        self.letters.finish()
        page: dict[str, Any] = {"UserUnit": unit} if unit > 1 else {}
        if any(outer.effects.blend != "normal" for group in drawn.groups for outer in group.nesting):
            page["Group"] = GROUP  # or the figure would blend with whatever a document has under it
        size = f"[0 0 {numbers((frame.width * scale, frame.height * scale), 7)}]"
        return self.file.finished(
            MediaBox=size, Contents=self.file.stream(content.data), Resources=content.resources, **page
        )


class PdfPainter(VectorPainter):
    def __init__(self, drawn: DisplayList, sheet: Sheet, content: Content) -> None:
        super().__init__(drawn)
        self._sheet, self._open = sheet, [content]

    @property
    def _content(self) -> Content:
        return self._open[-1]

    def begin(self, group: Push) -> None:
        self._content.save()
        if group.clip is not None:
            self._content.write(paths.clip(geometry.covered(group.clip, self._sheet.window)))
        if self.is_composited(group):
            self._open.append(Content(self._sheet.file))
        self._plain(pixels.filtered(self, group, self._sheet.frame))

    def end(self, group: Push) -> None:
        sheet = self._sheet
        if self.is_composited(group):
            inner, box = self._open.pop(), extent_of(self.contents(group, pixels.filters_of(group))) & sheet.frame
            if box:
                self._lay_down(inner, group, box)
        self._content.restore()

    def shape(self, items: list[Item]) -> None:
        if isinstance(items[0].source, Lettering):
            for _, own in groupby(items, lambda item: id(getattr(item.source, "part", None))):
                self._lettered(list(own))
        elif geometry.is_solid_pair(items):
            self._solid(*items)
        else:
            self._plain(items)

    def _lay_down(self, inner: Content, group: Push, box: Rect) -> None:
        content, effects = self._content, group.effects
        if group.mask is not None:
            greys = replace(group.mask, paints=list(map(_grey, group.mask.paints)))
            PdfPainter(greys, self._sheet, mask := Content(content.file)).run()
            content.mask_by(mask, box)
        if effects.blend != "normal":
            content.write(content.state(BM="/" + effects.blend.title().replace("-", "")))
        content.set_alpha(effects.opacity)
        content.draw(inner.as_group(box))

    def _lettered(self, items: list[Item]) -> None:
        """The items of one run or formula."""
        sheet, first, source = self._sheet, items[0], items[0].source
        assert isinstance(source, Lettering)
        is_near = geometry.lies_in(first.outline, sheet.window) and abs(source.placement).max() < 1e7
        if is_near and not sheet.outlines and sheet.letters.can_show(first):
            self._set_fill(first.paint)
            sheet.letters.show(self._content, source)
            self._plain(items[1:])
            return
        self._plain(items)
        if is_near and not sheet.outlines:
            sheet.letters.hint(self._content, source)

    def _plain(self, items: list[Item]) -> None:
        window = self._sheet.window
        for item in items:
            stroke, paint = item.stroke, item.paint
            if isinstance(paint, Image):
                self._image(item, paint)
            elif stroke and stroke.soft:
                self._plain(pixels.soft_stroke(item, self._sheet.frame))
            elif isinstance(paint, Gradient):
                self._shaded(geometry.as_area(item, window), paint)
            elif stroke and stroke.has_ends:  # as one area, a translucent shaft and its heads do not darken each other
                self._plain(
                    geometry.shaft_and_heads(item, window) if paint[3] == 255 else [geometry.as_area(item, window)]
                )
            else:
                self._solid(None, item) if stroke else self._solid(item, None)

    def _solid(self, interior: Item | None, line: Item | None) -> None:
        content, item = self._content, line or interior
        assert item
        if not (outline := geometry.within(item, self._sheet.window).outline):
            return
        if interior:
            self._set_fill(interior.paint)
        if line and line.stroke and isinstance(line.paint, tuple):
            paths.set_stroke(content, line.stroke, line.paint)
            content.set_alpha(line.paint[3] / 255)
        operator = ("B" if line else "f") + "*" * interior.even_odd if interior else "S"
        content.write(f"{paths.path(outline)} {operator}")

    def _set_fill(self, color: Paint) -> None:
        assert isinstance(color, tuple)
        paths.set_fill(self._content, color)
        self._content.set_alpha(color[3] / 255)

    def _shaded(self, area: Item, gradient: Gradient) -> None:
        if not (box := geometry.bounds(area.outline, self._sheet.frame)):
            return
        if not (ramp := ramp_of(gradient, box.box)):
            self._plain(pixels.rasterised(DisplayList.of([area]), self._sheet.frame))
            return
        self._content.set_alpha(1)
        with self._content.saved():
            self._content.write(paths.clip(area))
            shade(self._content, gradient, ramp, box)

    def _image(self, item: Item, image: Image) -> None:
        sheet, content = self._sheet, self._content
        if not geometry.bounds(item.outline, sheet.frame) or not abs(np.linalg.det(image.matrix)) > 1e-12:
            return
        reference, matrix = sheet.images.placed(image)
        content.set_alpha(1)
        with content.saved():
            content.write(paths.transform(matrix))
            content.draw(reference)


def _grey(paint: Paint) -> Paint:
    """As light as it is in a mask. PDF weighs red, green and blue otherwise than the Pen and SVG do."""
    weights = np.array((0.2125, 0.7154, 0.0721))

    def grey(color: Color) -> Color:
        level = round(weights @ color[:3])
        return level, level, level, color[3]

    if isinstance(paint, Gradient):
        return msgspec.structs.replace(paint, stops=tuple((at, grey(color)) for at, color in paint.stops))
    if isinstance(paint, Image):
        levels = np.rint(paint.pixels[..., :3] @ weights).astype(np.uint8)
        return replace(paint, pixels=np.dstack((levels, levels, levels, paint.pixels[..., 3])), file=None)
    return grey(paint)
