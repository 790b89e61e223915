"""The statements of a TikZ picture. What TikZ cannot draw is a small PDF, which the document unpacks and includes."""

import hashlib
import textwrap
from itertools import groupby

import numpy as np

from paint_gl.display.extent import extent_of
from paint_gl.display.kinds.text import Lettering
from paint_gl.formats.figure import Figure
from paint_gl.formats.pdf.file import File
from paint_gl.formats.pdf.writer import Sheet
from paint_gl.formats.tikz import paths
from paint_gl.formats.tikz.arrows import with_tips
from paint_gl.formats.tikz.names import Names
from paint_gl.formats.tikz.nodes import Nodes, Phrase
from paint_gl.formats.tikz.plain_text import comment
from paint_gl.formats.tikz.shadings import shaded
from paint_gl.formats.vector import geometry, pixels
from paint_gl.formats.vector.numbers import number
from paint_gl.formats.vector.painter import VectorPainter
from paint_gl.formats.vector.ramps import ramp_of
from paint_gl.graphics.display_list import DisplayList, Item, Push
from paint_gl.graphics.gradient import Gradient
from paint_gl.graphics.image import Image

_INCLUDED, _AS_CURVES, _DROPPED = "included as graphics", "drawn as curves", "left out"


class TikzPainter(VectorPainter):
    def __init__(self, figure: Figure, names: Names) -> None:
        super().__init__(figure.drawn)
        self._figure, self._names, self._depth = figure, names, 0
        self.lines: list[str] = []
        self.files: dict[str, str] = {}
        self.losses: dict[str, str] = {}

    def begin(self, group: Push) -> None:
        effects, options = group.effects, ["transparency group"] * self.is_composited(group)
        options += [f"opacity={number(effects.opacity)}"] * (effects.opacity < 1)
        options += [f"blend mode={effects.blend.replace('-', ' ')}"] * (effects.blend != "normal")
        self._open_scope(options, group.name)
        if group.clip is not None:
            self._write(*paths.clipped(self._names, geometry.covered(group.clip, self._names.window)))
        if group.mask is not None:
            self.pass_over(group)
            self._include(self.contents(group, pixels.filters_of(group), group.mask), "masks")
        elif pictures := pixels.filtered(self, group, self._figure.frame):
            what = "blurs" if effects.blur else "colour filters" if effects.color_matrix else "shadows"
            self._include(DisplayList.of(pictures), what)

    def end(self, group: Push) -> None:
        self._close_scope()

    def shape(self, items: list[Item]) -> None:
        if name := self._figure.name_of(items[0]):
            self._write(comment(name))
        if isinstance(items[0].source, Lettering) and not self._figure.options.outlines:
            self._text(items, items[0].source)
        elif geometry.is_solid_pair(items):
            self._solid(items[0], items[1])
        else:
            self._plain(items)

    def _text(self, items: list[Item], source: Lettering) -> None:
        nodes, phrases, rest = Nodes(self._names, source), list[Phrase](), list[Item]()
        for _, group in groupby(items, lambda item: id(_lettering(item).part)):
            own = list(group)
            part = _lettering(own[0]).part
            if isinstance(phrase := nodes.phrase(part, own[0]), str):
                self.losses[phrase] = _AS_CURVES
                rest += own
                continue
            phrases.append(phrase)
            rest += own[-1:] if part.look.strike and _lettering(own[-1]).role == "rule" else []
            if part.look.spacing:
                self.losses["letter spacing"] = _DROPPED
        is_whole = all(_lettering(item).role == "rule" for item in rest) and len({one.color[3] for one in phrases}) == 1
        self._write(*(nodes.whole(phrases) if is_whole else map(nodes.alone, phrases)))
        self._plain(rest)

    def _plain(self, items: list[Item]) -> None:
        for item in items:
            if isinstance(item.paint, Image):
                self._include(DisplayList.of([item._replace(source=None)]), "pictures")
            elif item.stroke and item.stroke.soft:
                self._include(DisplayList.of([item]), "soft brush strokes")
            elif isinstance(item.paint, Gradient):
                self._shaded(geometry.as_area(item._replace(source=None), self._names.window), item.paint)
            elif item.stroke and item.stroke.has_ends:
                self._arrow(item, item.paint[3])
            else:
                self._solid(None, item) if item.stroke else self._solid(item, None)

    def _solid(self, interior: Item | None, line: Item | None, options: list[str] | None = None) -> None:
        interior, line = (one and geometry.within(one, self._names.window) for one in (interior, line))
        if (item := line or interior) and item.outline:
            self._write(paths.painted(self._names, interior, line, options or []))

    def _arrow(self, item: Item, alpha: int) -> None:
        """A translucent one fades as one, so that its shaft and heads do not darken each other."""
        assert isinstance(item.paint, tuple)
        if alpha < 255:
            self._open_scope(["transparency group", f"opacity={number(alpha / 255)}"])
            self._arrow(item._replace(paint=(*item.paint[:3], 255)), 255)
            self._close_scope()
        elif tipped := with_tips(self._names, item):
            self._solid(None, *tipped)
        else:
            self._plain(geometry.shaft_and_heads(item, self._names.window))

    def _shaded(self, area: Item, gradient: Gradient) -> None:
        if not (box := geometry.bounds(area.outline, self._figure.frame)):
            return
        ramp = ramp_of(gradient, box.box)
        name = "shade" + _digest(
            repr((ramp and ramp.stops, gradient.kind, ramp and ramp.focus))
        )  # a document shares them
        if not (lines := ramp and shaded(self._names, gradient, ramp, name)):
            self._include(DisplayList.of([area]), "some gradients")
            return
        self._open_scope([])
        self._write(*paths.clipped(self._names, area), *lines)
        self._close_scope()

    def _include(self, drawn: DisplayList, what: str) -> None:
        if not (box := extent_of(drawn) & self._figure.frame):
            return
        pdf = Sheet(File(textual=True), box).written(drawn, self._names.unit).decode("ascii")
        name, corner = f"paint-gl-{_digest(pdf)}.pdf", self._names.pair(np.array((box.left, box.bottom)) - 0.5)
        self.files[name], self.losses[what] = pdf, _INCLUDED
        self._write(f"\\node[anchor=south west] at {corner} {{\\includegraphics{{{name}}}}};")

    def _open_scope(self, options: list[str], name: str | None = None) -> None:
        self._write(f"\\begin{{scope}}{paths.bracketed(options)}" + (f" {comment(name)}" if name else ""))
        self._depth += 1

    def _close_scope(self) -> None:
        self._depth -= 1
        self._write("\\end{scope}")

    def _write(self, *lines: str) -> None:
        self.lines += (textwrap.indent(line, "  " * self._depth) for line in lines)


def _lettering(item: Item) -> Lettering:
    assert isinstance(item.source, Lettering)
    return item.source


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:10]
