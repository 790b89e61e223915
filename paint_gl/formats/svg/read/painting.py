"""Paints a path or a basic shape: as one shape where that will do, and else its fill, stroke and markers apart."""

from collections.abc import Callable
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.display.styles import stroke_of
from paint_gl.formats.svg.read import geometry, values
from paint_gl.formats.svg.read.markers import markers_on
from paint_gl.formats.svg.read.paints import Paint, is_fixed_width, paint_of, paint_order, style_of
from paint_gl.formats.svg.read.parts import STENCIL, UNPAINTED, Bundle, Item, Part, bounds
from paint_gl.formats.svg.read.patterns import Pattern, tiles_under
from paint_gl.formats.svg.read.properties import MARKERS
from paint_gl.formats.svg.read.source import Bounds, Place, Source, Walk
from paint_gl.geometry import affine, fitting
from paint_gl.geometry.fitting import FINE
from paint_gl.model.shapes import Line
from paint_gl.model.style import Style, require
from paint_gl.support.color import WHITE

FARTHEST = 1e15
_UNEVEN = 0.25  # pixels by which a stretched stroke's width may vary and still count as even


class Painter:
    def __init__(self, source: Source, walk: Walk) -> None:
        self._source, self._walk = source, walk
        self._simple: dict[object, Style] = {}  # the styles that need only one shape, wherever it lies

    def shape(self, node: Element, place: Place) -> list[Part]:
        source, properties = self._source, place.properties
        key = properties, place.matrix[:2, :2].tobytes(), place.viewport, place.clipping
        if (style := self._simple.get(key)) and "pathLength" not in node.attrib:
            item = self._item(node, place, style)
            return [_on_page(item, place)] if item else []
        if not (item := self._item(node, place, UNPAINTED)):
            return []
        bare = _on_page(item, place)
        if properties["visibility"] != "visible":
            return [bare]

        def box() -> values.Box:
            return bounds([bare], place.matrix)

        fill, ink = (paint_of(source, place, role, box) for role in ("fill", "stroke"))
        if properties["shape-rendering"] == "auto" and _is_simple(place):
            self._simple[key] = self._style(node, place, item, fill, ink, measured=False)
        return self.painted(node, place, item, (fill, ink), lambda: self._markers(node, place, box))

    def painted(
        self, node: Element, place: Place, item: Item, paints: tuple[Paint | None, Paint | None],
        markers: Callable[[], list[Part]] = list,
    ) -> list[Part]:  # fmt: skip
        """An outline in user units, with its fill and its stroke."""
        fill, ink = None if isinstance(item.shape, Line) else paints[0], paints[1]
        bare, order, marked = _on_page(item, place), paint_order(place), markers()
        style = self._style(node, place, item, fill, ink)
        is_stretched = _is_stretched(place, style)
        if not (is_stretched or isinstance(fill, Pattern) or isinstance(ink, Pattern)):
            whole = bare.changed(style=style)
            if not (style.interior and style.width) or "fill stroke" in " ".join(
                order if marked else [role for role in order if role != "markers"]
            ):
                first = "fill" if style.interior else "stroke"
                return [*marked, whole] if order.index("markers") < order.index(first) else [whole, *marked]

        line = item.changed(style=self._style(node, place, item, None, ink))
        inside = bare.changed(style=self._style(node, place, item, fill, None))
        layers = {
            "fill": self.patterned(inside, fill),
            "stroke": self.patterned(self._outlined(line, place) if is_stretched else _on_page(line, place), ink),
            "markers": marked,
        }
        return [bare, Bundle([part for role in order for part in layers[role]], is_ornament=True)]

    def _item(self, node: Element, place: Place, style: Style) -> Item | None:
        if node.tag in geometry.BOXED:
            item = geometry.boxed(self._source, node, place, style)
        else:
            item = geometry.along(geometry.path_of(self._source, node, place), style)
        if item and type(item.shape) is Line and style.interior:
            return item.changed(style=style.changed(interior=None) if style.width else UNPAINTED)
        return item

    def _style(
        self, node: Element, place: Place, item: Item, fill: Paint | None, ink: Paint | None, measured: bool = True
    ) -> Style:
        """White stands for a pattern, which the shape will then let through."""
        plain = (WHITE if isinstance(paint, Pattern) else paint for paint in (fill, ink))
        style = style_of(self._source, node, place, *plain)
        if (
            measured
            and style.stroke.dashes
            and (stated := self._source.read(node, "pathLength", values.length, 0.0)) > 0
        ):
            steps = np.diff(_on_page(item, place).outline.flattened(FINE), axis=0)
            share = min(np.nansum(np.hypot(*steps.T)) / place.scale / stated, 1e6)
            dashes = np.multiply(style.stroke.dashes, share).clip(0, 1e9)
            return style.changed(dashes=dashes, dash_offset=style.stroke.dash_offset * share)
        return style

    def patterned(self, item: Item, paint: Paint | None) -> list[Part]:
        """The item, or else a pattern that shows through it."""
        style = item.shape.style
        if not isinstance(paint, Pattern) or style is UNPAINTED:
            return [item]
        tiles = tiles_under(self._source, self._walk, paint, item)
        if style.width:
            return [Bundle(tiles, mask=item)]
        return [Bundle(tiles, clip=item.changed(style=STENCIL.changed(even_odd=style.even_odd)))]

    def _outlined(self, line: Item, place: Place) -> Item:
        """Our strokes are of one width, so one that a transform stretches becomes its own outline."""
        # Stroke it evenly scaled and in sight of the page, then apply the rest of the transform.
        even = affine.scaling(place.scale, place.scale) @ affine.translation(*-line.at.min(axis=0))
        upright, style = line.transformed(even), line.shape.style
        ink = stroke_of(style, type(upright.shape)).ink(upright.outline.flattened(FINE), FINE)
        outline = fitting.fitted(ink).spelling()
        if not outline.verbs:
            return _on_page(line.changed(style=UNPAINTED), place)
        self._source.notes.add("stretched strokes become filled outlines")
        filled = Style(width=0, interior=style.color, algorithm=style.algorithm)
        return Item.path(outline, filled).transformed(place.matrix @ np.linalg.inv(even))

    def _markers(self, node: Element, place: Place, box: Bounds) -> list[Part]:
        if place.clipping or all(place.properties[name] == "none" for name in MARKERS):
            return []
        return markers_on(self._source, self._walk, geometry.path_of(self._source, node, place), place, box)


def _on_page(item: Item, place: Place) -> Item:
    moved = item.transformed(place.matrix)
    require(abs(moved.positions).max() < FARTHEST, "out of range")
    return moved


def _is_simple(place: Place) -> bool:
    properties = place.properties
    paints = (properties["fill"] + properties["stroke"]).lower()
    is_bare = properties["marker-start"] == properties["marker-mid"] == properties["marker-end"] == "none"
    is_even = properties["stroke"] == "none" or affine.keeps_circles(place.matrix)
    return (
        is_bare
        and is_even
        and properties["paint-order"] == "normal"
        and "url" not in paints
        and "context" not in paints
    )


def _is_stretched(place: Place, style: Style) -> bool:
    if not style.width or is_fixed_width(place) or affine.keeps_circles(place.matrix):
        return False
    longest, shortest = np.linalg.svd(place.matrix[:2, :2], compute_uv=False) / place.scale
    return style.width * (longest - shortest) > _UNEVEN
