"""Walks the elements in the order of painting, and turns each into items on the page."""

from xml.etree.ElementTree import Element

import numpy as np
from msgspec.structs import replace
from shapely import Geometry

from paint_gl.formats.svg.read import effects, geometry, markers, values
from paint_gl.formats.svg.read.cascade import MARKERS
from paint_gl.formats.svg.read.paints import Paints, stroke_width
from paint_gl.formats.svg.read.path_data import Segment
from paint_gl.formats.svg.read.pictures import picture_of
from paint_gl.formats.svg.read.source import Item, Place, Source
from paint_gl.formats.svg.read.text import Typesetter
from paint_gl.formats.svg.read.tree import MAX_DEPTH, TOO_DEEP
from paint_gl.geometry import affine
from paint_gl.geometry.path import extent, joined
from paint_gl.model.style import require
from paint_gl.support.color import Color
from paint_gl.support.errors import PaintError

_GROUPS = ("g", "a", "switch", "svg", "use")
_LEAVES = (*geometry.BOXED, *geometry.MARKABLE, "text", "image")
_NEVER_DRAWN = (
    "defs", "title", "desc", "metadata", "style", "symbol", "marker", "clipPath", "mask", "pattern", "filter",
    "linearGradient", "radialGradient", "view", "font", "font-face", "color-profile",
)  # fmt: skip
_ANIMATIONS = ("animate", "animateTransform", "animateMotion", "set")
_LEFT_OUT = "elements are left out"
_OUT_OF_RANGE = "shapes with numbers out of range are left out"
_ORIGINS = {"left": "0%", "top": "0%", "center": "50%", "right": "100%", "bottom": "100%"}
_FARTHEST = 1e15
_NESTED_CLIP_WORK = 1_000  # in elements; clips of clips can multiply, and each takes much longer than a shape


class Walker:
    def __init__(self, source: Source) -> None:
        self.source, self.paints = source, Paints(source)
        self._typesetter = Typesetter(source, self.paints)
        self._clips: dict[tuple[Element, bytes], Geometry] = {}
        if any(node.tag in _ANIMATIONS for node in source.tree.root.iter()):
            source.notes.add("animations are not played")

    def children(self, node: Element, place: Place) -> list[Item]:
        items = []
        for child in filter(_is_wanted, node):
            if child.tag in _GROUPS or child.tag in _LEAVES:
                items += self.draw(child, place)
                if node.tag == "switch":
                    break
            elif not (child.tag.startswith("{") or child.tag in _NEVER_DRAWN or child.tag in _ANIMATIONS):
                self.source.notes.add(_LEFT_OUT, child.tag)
        return items

    def draw(self, node: Element, outer: Place) -> list[Item]:
        require(len(outer.trail) < MAX_DEPTH, TOO_DEEP)
        place = outer._replace(properties=self.source.cascade.of(node, outer.properties), trail=(*outer.trail, node))
        if place.properties["transform"] != "none":
            place = place.under(self._transform(node, place))
        if node.tag == "use":
            place = place.under(affine.translation(*self.source.position(node, place)))
        if place.properties["display"] == "none" or not self._in_range(node, place):
            return []
        if node.tag == "use":
            items = self._copy(node, place)
        elif node.tag in ("svg", "symbol"):
            items = self._viewport(node, place)
        else:
            items = self._leaf(node, place) if node.tag in _LEAVES else self.children(node, place)
        return self.with_effects(items, place)

    def with_effects(self, items: list[Item], place: Place) -> list[Item]:
        source, properties = self.source, place.properties
        if items and (clip := source.referred(place, "clip-path", "clipPath")) is not None:
            items = effects.clipped(source, items, self._clip_area(clip, place, items))
        if place.clipping or not items:
            return items
        if (mask := source.referred(place, "mask", "mask")) is not None:
            source.notes.add("masks become hard-edged clips")
            items = effects.clipped(source, items, self._clip_area(mask, place, items))
        if properties["filter"] != "none":
            source.notes.add("filters are not applied")
        if properties["mix-blend-mode"] != "normal":
            source.notes.add("blend modes are not applied")
        opacity = 1 if properties["opacity"] == "1" else values.fraction(properties["opacity"])
        return items if opacity == 1 else effects.with_opacity(source, items, opacity)

    def _in_range(self, node: Element, place: Place) -> bool:
        if abs(place.matrix).max() < _FARTHEST:
            return place.scale > 1 / _FARTHEST  # a transform that flattens everything hides it
        self.source.notes.add(_OUT_OF_RANGE, f"line {self.source.tree.lines[node]}")
        return False

    def _transform(self, node: Element, place: Place) -> np.ndarray:
        matrix, origin = values.transform(place.properties["transform"]), place.properties["transform-origin"]
        if origin == "0 0":
            return matrix
        words = [*origin.split(), "center"][:2]
        if words[0] in ("top", "bottom") or words[1] in ("left", "right"):
            words.reverse()
        if place.properties["transform-box"] != "view-box":
            self.source.note_unreadable(node, "transform-box")
        try:
            (x,), (y,) = (place.lengths(axis, _ORIGINS.get(word, word)) for axis, word in zip("xy", words, strict=True))
        except ValueError:
            self.source.note_unreadable(node, "transform-origin")
            return matrix
        return affine.translation(x, y) @ matrix @ affine.translation(-x, -y)

    def _leaf(self, node: Element, place: Place) -> list[Item]:
        source, segments = self.source, []
        if place.properties["visibility"] != "visible" and node.tag != "text":
            return []
        if node.tag in geometry.MARKABLE:
            segments = geometry.segments_of(source, node, place)
        try:
            items = self._shapes(node, place, segments)
            require(all(abs(item.positions).max() < _FARTHEST for item in items), _OUT_OF_RANGE)
        except PaintError:
            source.notes.add(_OUT_OF_RANGE, f"line {source.tree.lines[node]}")
            return []
        if name := node.get("id"):
            items = [item._replace(shape=replace(item.shape, name=name)) for item in items]
        return items + self._markers(segments, place) if segments and not place.clipping else items

    def _shapes(self, node: Element, place: Place, segments: list[Segment]) -> list[Item]:
        source = self.source
        if node.tag == "text":
            return self._typesetter.items(node, place)
        if node.tag == "image":
            found = picture_of(source, node, place)
            return effects.clipped(source, [found[0]], effects.box_area(found[1], place.matrix)) if found else []
        style = self.paints.style(node, place)
        if "pathLength" in node.attrib and style.stroke.dashes:
            source.note_unreadable(node, "pathLength")
        item = (
            geometry.boxed(source, node, place, style)
            if node.tag in geometry.BOXED
            else geometry.along(segments, place, style)
        )
        require(item is None or abs(item.positions).max() * abs(place.matrix[:2, :2]).max() < _FARTHEST, _OUT_OF_RANGE)
        return geometry.on_page(source, item, place) if item else []

    def _copy(self, node: Element, place: Place) -> list[Item]:
        target = self.source.follow(node.get("href", "").strip())
        if node in self.source.tree.circular:
            self.source.notes.add("elements that use themselves are not copied")
        elif target is not None and target.tag in (*_GROUPS, *_LEAVES, "symbol"):
            self.source.spend(1)  # the count made beforehand can fall short where copies lead in a circle
            return self.draw(target, place._replace(context=self._context(place)))
        return []

    def _viewport(self, node: Element, place: Place) -> list[Item]:
        """An inner `svg` or a `symbol`. A `use` of one can give it another size."""
        user = place.trail[-2] if place.trail[-2].tag == "use" else node
        width, height = (
            self.source.length(user if name in user.attrib else node, place, name, whole)
            for name, whole in zip(("width", "height"), place.viewport, strict=True)
        )
        place = place.under(affine.translation(*self.source.position(node, place)))
        return self._framed(node, place, (width, height)) if min(width, height) > 0 else []

    def _framed(self, node: Element, place: Place, size: values.Size) -> list[Item]:
        """An element's children, with its viewBox fitted into `size`."""
        items = self.children(node, self.inside(node, place, size))
        if place.properties["overflow"] in ("visible", "auto"):
            return items
        return effects.clipped(self.source, items, effects.box_area((0, 0, *size), place.matrix))

    def inside(self, node: Element, place: Place, size: values.Size) -> Place:
        box = self.source.read(node, "viewBox", values.view_box, (0.0, 0.0, *size))
        return place.under(values.fitting(box, size, node.get("preserveAspectRatio", "")))._replace(viewport=box[2:])

    def _context(self, place: Place) -> tuple[Color | None, Color | None]:
        return self.paints.color(place, "fill"), self.paints.color(place, "stroke")

    def _markers(self, segments: list[Segment], place: Place) -> list[Item]:
        source, items = self.source, []
        for name, part in zip(MARKERS, (slice(1), slice(1, -1), slice(-1, None)), strict=True):
            if (marker := source.referred(place, name, "marker")) is None:
                continue
            if any(node.tag == "marker" for node in place.trail):
                source.notes.add(_LEFT_OUT, "markers on markers")
                continue
            vertices = list(markers.vertices(segments))[part]
            source.spend(len(vertices) * source.tree.size(marker))
            size = source.length(marker, place, "markerWidth", 3), source.length(marker, place, "markerHeight", 3)
            if min(size) <= 0:
                continue
            own = Place(
                source.cascade.in_place(marker), np.eye(3), place.viewport, (*place.trail, marker), self._context(place)
            )
            inner = self.inside(marker, own, size)
            tip = affine.apply(inner.matrix, source.position(marker, inner, "refX", "refY"))
            scale = 1 if marker.get("markerUnits") == "userSpaceOnUse" else stroke_width(place)
            to_tip, orient = affine.scaling(scale, scale) @ affine.translation(*-tip), marker.get("orient", "").strip()
            for position, degrees in vertices:
                if not orient.startswith("auto"):
                    degrees = source.read(marker, "orient", values.degrees, 0.0)
                elif orient == "auto-start-reverse" and name == "marker-start":
                    degrees += 180
                turned = affine.translation(position.real, position.imag) @ affine.rotation(degrees)
                items += self._framed(marker, own._replace(matrix=place.matrix @ turned @ to_tip), size)
        return items

    def _clip_area(self, node: Element, place: Place, items: list[Item]) -> Geometry:
        """What a clip path or a mask lets through, on the page. `items` are those that it applies to."""
        source, is_clip = self.source, node.tag == "clipPath"
        own = Place(source.cascade.in_place(node), place.matrix, place.viewport, (*place.trail, node), clipping=is_clip)
        inner = own.under(values.transform(own.properties["transform"]))
        if node.get("clipPathUnits" if is_clip else "maskContentUnits") == "objectBoundingBox":
            outlines = joined(item.shape.outline(item.at).flattened() for item in items)
            left, top, right, bottom = extent(affine.apply(np.linalg.pinv(place.matrix), outlines))
            inner = inner.under(affine.translation(left, top) @ affine.scaling(right - left, bottom - top))
        key = (node, inner.matrix.tobytes())
        if key not in self._clips:
            nested = any(outer.tag in ("clipPath", "mask") for outer in place.trail)
            source.spend(source.tree.size(node) + nested * _NESTED_CLIP_WORK)
            self._clips[key] = effects.let_through(source, self.children(node, inner), is_clip or _by_alpha(node))
        if is_clip and (further := source.referred(own, "clip-path", "clipPath")) is not None:
            require(len(own.trail) < MAX_DEPTH, TOO_DEEP)
            return self._clips[key] & self._clip_area(further, own, items)
        return self._clips[key]


def _by_alpha(mask: Element) -> bool:
    return "alpha" in mask.get("mask-type", "") + mask.get("style", "")


def _is_wanted(node: Element) -> bool:
    """Whether an element's conditions hold for a reader of English with no extensions."""
    languages = [language.strip()[:2] for language in node.get("systemLanguage", "en").split(",")]
    return "en" in languages and "requiredExtensions" not in node.attrib
