"""Writes a drawing as an SVG file, by walking its display list."""

from functools import partial
from xml.etree.ElementTree import Element, tostring

from paint_gl.canvas import Canvas
from paint_gl.display.extent import BLUR_REACH, extent_of
from paint_gl.display.kinds.text import Lettering
from paint_gl.formats.figure import MM_PER_INCH, Figure, Options
from paint_gl.formats.svg.markup import BACKGROUND, INKSCAPE, SVG, XLINK, Attributes, element, legal, paint
from paint_gl.formats.svg.write.definitions import Definitions
from paint_gl.formats.svg.write.elements import Elements
from paint_gl.formats.svg.write.text import TextWriter
from paint_gl.formats.vector import geometry
from paint_gl.formats.vector.numbers import number, numbers
from paint_gl.formats.vector.painter import VectorPainter
from paint_gl.formats.vector.pixels import filters_of
from paint_gl.graphics.display_list import DisplayList, Item, Push
from paint_gl.graphics.effects import NO_EFFECTS, Effects
from paint_gl.support.rect import Rect

_HOLDERS = ("svg", "g", "defs", "mask", "clipPath", "filter", "linearGradient", "radialGradient")


def write_svg(canvas: Canvas, scale: float = 1, outlines: bool = False) -> bytes:
    """`scale` sets the size that viewers show it at; the coordinates stay those of the drawing."""
    return svg_of(Figure(canvas, Options(scale=scale, outlines=outlines)))


def svg_of(figure: Figure) -> bytes:
    root = element("svg", _size(figure) | {"xmlns": SVG, "xmlns:xlink": XLINK})
    file, frame = _File(figure), figure.frame
    if figure.drawn.groups:
        root.set("xmlns:inkscape", INKSCAPE)
    if figure.background[3]:
        sheet = {"width": "100%", "height": "100%", **paint("fill", figure.background), BACKGROUND: ""}
        root.append(element("rect", sheet, **({"x": frame.left, "y": frame.top} if any(frame[:2]) else {})))
    root.extend(SvgPainter(figure.drawn, file).written())
    root.extend([file.definitions.element] if len(file.definitions.element) else [])
    root.extend(file.texts.styles())
    _break_lines(root)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, "utf-8") + b"\n"


class _File:
    """What the painters of one file share."""

    def __init__(self, figure: Figure) -> None:
        self.figure, self.definitions = figure, Definitions()
        self.elements = Elements(self.definitions, figure.frame)
        fill = partial(self.definitions.paint, "fill")
        self.texts = TextWriter(fill, lambda item: self.elements.of([item]), figure.options.outlines)


class SvgPainter(VectorPainter):
    def __init__(self, drawn: DisplayList, file: _File) -> None:
        super().__init__(drawn)
        self._file, self._open = file, [Element("g")]

    def written(self) -> list[Element]:
        self.run()
        return list(self._open[0])

    def begin(self, group: Push) -> None:
        label = {"inkscape:label": legal(group.name)} if group.name else {}
        made = element("g", {"inkscape:groupmode": "layer"} | label if group.is_layer else label)
        made.attrib |= self._effects(group)
        self._open[-1].append(self._file.definitions.named(made, group.name))
        self._open.append(made)

    def shape(self, items: list[Item]) -> None:
        file, is_text = self._file, isinstance(items[0].source, Lettering)
        for made in file.texts.elements(items) if is_text else file.elements.of(items):
            self._open[-1].append(file.definitions.named(made, file.figure.name_of(items[0])))

    def end(self, group: Push) -> None:
        self._open.pop()

    def _effects(self, group: Push) -> Attributes:
        file, effects, attributes = self._file, group.effects, {}
        if effects.opacity < 1:
            attributes["opacity"] = number(effects.opacity)
        if effects.blend != "normal":
            attributes["style"] = f"mix-blend-mode:{effects.blend}"
        if (filters := filters_of(group)) != NO_EFFECTS:
            attributes["filter"] = file.definitions.filter(filters, self._region(group, filters))
        if group.clip is not None:
            attributes["clip-path"] = file.definitions.clip(self._areas(group.clip))
        if group.mask is not None:
            region = extent_of(group.mask).grown(1)
            attributes["mask"] = file.definitions.mask(SvgPainter(group.mask, file).written(), region)
        return attributes

    def _region(self, group: Push, filters: Effects) -> Rect:
        """What a filter works on: all that it paints, as far as that can reach the frame."""
        frame, reach = self._file.figure.frame, BLUR_REACH * filters.blur
        if shadow := filters.shadow:
            reach += BLUR_REACH * shadow.blur + max(abs(shadow.dx), abs(shadow.dy))
        return extent_of(self.contents(group, filters)).grown(2) & frame.grown(int(reach) + 2) or frame

    def _areas(self, clip: DisplayList) -> list[Element]:
        elements = self._file.elements
        areas = clip if geometry.is_unclipped(clip) else [geometry.covered(clip, elements.window)]
        return [made for area in areas if area for made in elements.of([area])]


def _size(figure: Figure) -> Attributes:
    """In pixels, unless it has a size in print."""
    sides, scale = [max(side, 1) for side in figure.size], figure.options.scale
    view = numbers((*figure.frame[:2], *(side / scale for side in sides)), 6)
    dpi = figure.print_dpi
    width, height = (f"{number(side / dpi * MM_PER_INCH)}mm" if dpi else str(side) for side in sides)
    return {"width": width, "height": height, "viewBox": view}


def _break_lines(holder: Element) -> None:
    """One element a line, but for those inside a text, where a break would show."""
    if holder.tag in _HOLDERS and len(holder):
        holder.text = "\n"
        for made in holder:
            made.tail = "\n"
            _break_lines(made)
