"""Walks the elements in the order of painting, and turns each into shapes and groups on the page."""

import re
from functools import cache
from xml.etree.ElementTree import Element

from msgspec.structs import replace

from paint_gl.formats.svg.markup import INKSCAPE
from paint_gl.formats.svg.read import geometry, values
from paint_gl.formats.svg.read.assembly import pruned
from paint_gl.formats.svg.read.filters import filtered
from paint_gl.formats.svg.read.gradients import faded_paint, plain_color
from paint_gl.formats.svg.read.html import labels_of
from paint_gl.formats.svg.read.painting import FARTHEST, Painter
from paint_gl.formats.svg.read.parts import Bundle, Item, Part, bounds, solid, with_effects, within
from paint_gl.formats.svg.read.pictures import image_of
from paint_gl.formats.svg.read.source import Bounds, Place, Source, TooMuch
from paint_gl.formats.svg.read.stencils import clipped, masked
from paint_gl.formats.svg.read.text import texts_of
from paint_gl.formats.svg.read.tree import MAX_DEPTH, TOO_DEEP, XHTML
from paint_gl.geometry import affine
from paint_gl.graphics.effects import BLENDS, Effects
from paint_gl.model.shapes import Picture, Text
from paint_gl.model.tree import Group
from paint_gl.support import progress
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_GROUP_DEPTH

_LEAVES = {*geometry.SHAPES, "text", "image", "foreignObject"}
_DRAWN = {*_LEAVES, "g", "a", "switch", "svg", "use"}
_CLIPPING = {*geometry.SHAPES, "text", "use"}
_ANIMATIONS = {"animate", "animateTransform", "animateMotion", "set"}
_NEVER_DRAWN = {
    "defs", "title", "desc", "metadata", "style", "symbol", "marker", "clipPath", "mask", "pattern", "filter",
    "linearGradient", "radialGradient", "view", "font", "font-face", "color-profile", "script", *_ANIMATIONS,
}  # fmt: skip
_OUT_OF_RANGE = "shapes with numbers out of range are left out"
_NESTED_WORK = 500  # in elements; measuring inside a measurement doubles the work at each level
_LABEL, _MODE = f"{{{INKSCAPE}}}label", f"{{{INKSCAPE}}}groupmode"
_LOCKED = "{http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd}insensitive"
_NUMBERED = re.compile(r"[A-Za-z_]*[-_\d]+")  # an id that a program made up
_ISOLATED = Effects(color_matrix=(1, 0, 0, 0, 0, 0) * 3 + (1, 0))  # changes nothing, but has a group painted apart


def draw_root(source: Source, place: Place, size: values.Size) -> list[Part]:
    """A whole file as an image, with its background."""
    color = plain_color(place.properties.get("background-color", "none"), place.properties)
    backdrop = [Item.box((0, 0, *size), place.matrix, solid(color))] if color else []
    return [*backdrop, *Walker(source).root(place, size)]


class Walker:
    def __init__(self, source: Source) -> None:
        self._source, self._painter = source, Painter(source, self.children)
        self._has_blends = False
        if not _ANIMATIONS.isdisjoint(node.tag for node in source.tree.lines):
            source.notes.add("animations are not played")

    def root(self, place: Place, size: values.Size | None) -> list[Part]:
        source, node = self._source, self._source.tree.root
        if place.properties["display"] == "none" or not _is_wanted(node):
            return []
        if size:
            place = source.inside(node, place.under(source.transform(node, place._replace(viewport=size))), size)
        return self._finished(self.children(node, place), place)

    def children(self, node: Element, place: Place) -> list[Part]:
        parts = []
        for child in node:
            if child.tag not in _DRAWN:
                if child.tag[0] != "{" and child.tag not in _NEVER_DRAWN:
                    self._source.notes.add("unknown elements are left out", child.tag)
            elif _is_wanted(child) and (node.tag != "clipPath" or child.tag in _CLIPPING):
                parts += self._draw(child, place)
                if node.tag == "switch":
                    break
        return parts

    def _draw(self, node: Element, outer: Place) -> list[Part]:
        source = self._source
        progress.report()
        if len(outer.trail) >= MAX_DEPTH:
            raise TooMuch(TOO_DEEP)
        properties = source.cascade.of(node, outer.properties)
        place = Place(properties, outer.matrix, outer.viewport, (*outer.trail, node), outer.context, outer.clipping)
        is_hidden = properties["display"] == "none"
        if is_hidden and (_LABEL not in node.attrib or place.clipping):
            return []
        if properties["transform"] != "none":
            place = place.under(source.transform(node, place, self._bounds(node, place)))
        if node.tag == "use":
            place = place.under(affine.translation(*source.position(node, place)))
        if (place.matrix is not outer.matrix or outer.trail[-1].tag != "g") and not self._in_range(node, place):
            return []
        try:
            content = self._content(node, place)
            parts = self._finished(content, place)
        except PaintError:
            source.note(_OUT_OF_RANGE, node)
            return []
        if is_hidden:  # what somebody has named and hidden is kept for them, but counts in no bounding box
            return [Bundle(parts, _group(node, place, visible=False), is_ornament=True)]
        return _named(node, place, parts, has_effects=parts is not content)

    def _content(self, node: Element, place: Place) -> list[Part]:
        match node.tag:
            case tag if tag in geometry.SHAPES:
                return self._painter.shape(node, place)
            case "text":
                return texts_of(self._source, self._painter, node, place)
            case "foreignObject":
                return labels_of(self._source, node, place)
            case "image":
                return image_of(self._source, node, place, draw_root)
            case "use":
                return self._copy(node, place)
            case "svg" | "symbol":
                return self._viewport(node, place)
        return self.children(node, place)

    def _bounds(self, node: Element, place: Place) -> Bounds:
        """For what must be known before an element is drawn. It is drawn once more to find out."""

        def measured() -> values.Box:
            self._source.spend(self._source.tree.size(node) + _NESTED_WORK * place.clipping)
            return bounds(self._content(node, place._replace(clipping=True)), place.matrix)

        return measured

    def _finished(self, parts: list[Part], place: Place) -> list[Part]:
        """With the element's filter, clip, mask, opacity and blend mode."""
        source, properties = self._source, place.properties
        if not parts:
            return parts
        if properties["filter"] != "none" and not place.clipping:
            parts = filtered(source, parts, place)
        if properties["clip-path"] != "none":
            parts = clipped(source, self.children, parts, place)
        if place.clipping:
            return parts
        if properties["mask"] != "none":
            parts = masked(source, self.children, parts, place)
        if properties["opacity"] != "1":
            opacity = values.fraction(properties["opacity"])
            parts = (
                with_effects(parts, Effects(opacity=opacity))
                if _is_own_group(place.trail[-1])
                else _faded(parts, opacity)
            )
        if (mode := properties["mix-blend-mode"]) != "normal":
            if mode not in BLENDS:
                source.notes.add("unknown blend modes are not applied", mode)
                return parts
            self._has_blends = True
            return with_effects(parts, Effects(blend=BLENDS[BLENDS.index(mode)]))
        return with_effects(parts, _ISOLATED) if self._has_blends and properties["isolation"] == "isolate" else parts

    def _in_range(self, node: Element, place: Place) -> bool:
        if abs(place.matrix).max() < FARTHEST:
            return place.scale > 1 / FARTHEST  # a transform that flattens everything hides it
        self._source.note(_OUT_OF_RANGE, node)
        return False

    def _copy(self, node: Element, place: Place) -> list[Part]:
        target = self._source.follow(node.get("href", "").strip())
        allowed = _CLIPPING if place.trail[-2].tag == "clipPath" else {*_DRAWN, "symbol"}
        if node in self._source.tree.circular:
            self._source.notes.add("elements that use themselves are not copied")
        elif target is not None and target.tag in allowed and _is_wanted(target):
            self._source.spend(1)  # the count made beforehand can fall short where copies lead in a circle
            return self._draw(target, place._replace(context=(place, cache(self._bounds(node, place)))))
        return []

    def _viewport(self, node: Element, place: Place) -> list[Part]:
        """An inner `svg` or a `symbol`. A `use` of one can give it another size."""
        source, user = self._source, place.trail[-2] if place.trail[-2].tag == "use" else node
        width, height = (
            source.length(user if name in user.attrib else node, place, name, whole)
            for name, whole in zip(("width", "height"), place.viewport, strict=True)
        )
        if min(width, height) <= 0:
            return []
        place = place.under(affine.translation(*source.position(node, place)))
        parts = self.children(node, source.inside(node, place, (width, height)))
        is_open = place.properties["overflow"] in ("visible", "auto")
        return parts if is_open else within(parts, (0, 0, width, height), place.matrix)


def _named(node: Element, place: Place, parts: list[Part], has_effects: bool) -> list[Part]:
    """A shape takes its element's name. A group is kept if it has one, unless it is a number on a lone shape."""
    name = node.get(_LABEL) or node.get("id")
    if not (name or _MODE in node.attrib) or place.clipping:
        return parts
    if node.tag in _LEAVES:
        return [_with_name(part, name) for part in parts]
    if has_effects and len(parts) == 1 and isinstance(own := parts[0], Bundle) and not own.group.name:
        return [own._replace(group=replace(_group(node, place), effects=own.group.effects))]
    is_given = _is_own_group(node) or len(parts) > 1 or not _NUMBERED.fullmatch(name or "")
    return [Bundle(parts, _group(node, place))] if is_given and len(place.trail) < MAX_GROUP_DEPTH // 2 else parts


def _with_name(part: Part, name: str | None) -> Part:
    if isinstance(part, Item):
        return part.changed(name=name)
    return part if part.is_ornament else part._replace(members=[_with_name(member, name) for member in part.members])


def _is_own_group(node: Element) -> bool:
    """Whether somebody made it a layer or gave it a label."""
    return node.tag == "g" and (_LABEL in node.attrib or _MODE in node.attrib)


def _group(node: Element, place: Place, visible: bool = True) -> Group:
    name = node.get(_LABEL) or node.get("data-name") or (node.findtext("title") or "").strip() or node.get("id")
    is_layer = node.get(_MODE) == "layer" and all(outer.get(_MODE) or outer.tag == "svg" for outer in place.trail)
    return Group(name=name, is_layer=is_layer, visible=visible, locked=_LOCKED in node.attrib)


def _faded(parts: list[Part], opacity: float) -> list[Part]:
    """A lone shape with one paint takes the opacity into that, and needs no group."""
    if opacity == 1:
        return parts
    if len(parts) == 1 and isinstance(item := parts[0], Item) and pruned(parts):
        shape, style = item.shape, item.shape.style
        if shape.outlined and style.interior and not style.width:
            return [item.changed(style=style.changed(interior=faded_paint(style.interior, opacity)))]
        if not (style.interior or isinstance(shape, Picture) or (isinstance(shape, Text) and shape.spans)):
            return [item.changed(style=style.changed(color=faded_paint(style.color, opacity)))]
    return with_effects(parts, Effects(opacity=opacity))


def _is_wanted(node: Element) -> bool:
    """Whether an element's conditions hold for a reader of English that knows HTML."""
    languages, extensions = node.get("systemLanguage"), node.get("requiredExtensions")
    if languages is not None and "en" not in (one.strip().split("-")[0].lower() for one in languages.split(",")):
        return False
    return extensions is None or extensions.strip() == XHTML[1:-1]
