"""The Canvas's edits to derived points, connectors and labels."""

from collections.abc import Sequence
from numbers import Integral
from typing import Any

from paint_gl.canvas import attaching, constructing, edits
from paint_gl.canvas.api.core import CanvasCore, Place, Ref, checked_options, finite
from paint_gl.model.relations.bindings import Binding, Center, Circumcenter, Foot, Midpoint, On, Proportion
from paint_gl.model.shapes import Circle, Line, Shape
from paint_gl.model.shapes.attached import PORTS, ROUTES
from paint_gl.model.style import STYLE_FIELDS, Style
from paint_gl.support.errors import require, require_one_of


class RelationEdits(CanvasCore):
    def connect(self, a: Place, b: Place, route: str = "straight", **properties: Any) -> int:
        """An arrow between two shapes, groups, key points or (x, y) pairs, which follows them."""
        require_one_of("the route", route, ROUTES)
        for name in ("start_port", "end_port"):
            if isinstance(port := properties.get(name), str):
                require_one_of("a port", port, tuple(PORTS))
                properties[name] = PORTS[port]
        style, options = _parted("connector", {"arrows": "end", "cap": "butt", "route": route} | properties)
        with self.engine.edit() as drawing:
            return attaching.connect(drawing, self._anything(a), self._anything(b), style, **options)

    def label(self, shape: Ref, text: str, **properties: Any) -> int:
        """Write the label of a shape, a group or a key point, or change the one that it has."""
        style, options = _parted("label", {"text": text} | properties)
        with self.engine.edit() as drawing:
            if (key := attaching.label_of(drawing, owner := self._anything(shape))) is None:
                key = attaching.add_label(drawing, owner, style, **options)
            else:
                self.engine.restyle([key], properties | options)
            drawing.shapes[key].check_content()
            return key

    def midpoint(self, p: Place, q: Place, name: str | None = None) -> int:
        with self.engine.edit():
            return self._derived(Midpoint(points=(self._place(p), self._place(q))), name)

    def between(self, p: Place, q: Place, like: Ref, name: str | None = None) -> int:
        """The point that divides the way from p to q as the point `like` divides the line that it is on."""
        with self.engine.edit() as drawing:
            ends = constructing.line_under(drawing, slider := self._point(like))
            return self._derived(Proportion(points=(self._place(p), self._place(q), slider, *ends)), name)

    def point_on(self, shape: Ref, x: float, y: float, name: str | None = None) -> int:
        """The place on its outline that is nearest to (x, y). `move_point` slides it along."""
        key = self._one(shape)
        place = constructing.track(self.drawing, key).nearest(complex(*finite(x, y)))
        return self._derived(On(shapes=(key,), place=place), name)

    def center(self, shape: Ref, name: str | None = None) -> int:
        constructing.track(self.drawing, key := self._one(shape))
        return self._derived(Center(shapes=(key,)), name)

    def intersection(self, a: Ref, b: Ref, x: float, y: float, name: str | None = None) -> int:
        """The crossing nearest to (x, y). Lines count as endless."""
        near = complex(*finite(x, y))
        return self._derived(constructing.crossing(self.drawing, self._one(a), self._one(b), near), name)

    def foot(self, p: Place, line: Ref, name: str | None = None) -> int:
        """Of the perpendicular from p to a line, or to the nearest straight side of any shape."""
        with self.engine.edit():
            point, key, edge = self._point_and_edge(p, line)
            return self._derived(Foot(points=(point,), shapes=(key,), edge=edge), name)

    def set_free(self, point: Ref) -> None:
        """Make a derived point an ordinary one, where it is."""
        with self.engine.edit() as drawing:
            edits.set_free(drawing, self._point(point))

    def parallel(self, p: Place, line: Ref, **properties: Any) -> int:
        """A line through p, whose ends slide along it."""
        with self.engine.edit() as drawing:
            return self._built(Line, constructing.ends_through(drawing, *self._point_and_edge(p, line)), properties)

    def perpendicular(self, p: Place, line: Ref, **properties: Any) -> int:
        with self.engine.edit() as drawing:
            ends = constructing.ends_through(drawing, *self._point_and_edge(p, line), across=True)
            return self._built(Line, ends, properties)

    def tangent(self, p: Place, shape: Ref, near: Sequence[float] | None = None, **properties: Any) -> int:
        """At a point on an outline, or from outside a circle or an ellipse to the side of it that is `near` a place."""
        with self.engine.edit() as drawing:
            side = None if near is None else complex(*finite(*near))
            return self._built(
                Line, constructing.tangent_ends(drawing, self._place(p), self._one(shape), side), properties
            )

    def circle_through(self, p: Place, q: Place, r: Place, **properties: Any) -> int:
        with self.engine.edit() as drawing:
            points = tuple(map(self._place, (p, q, r)))
            center = self._derived(Circumcenter(points=points), None)
            drawing.relations.settle()
            require(center not in drawing.relations.lost, "three points in a line have no circle through them")
            return self._built(Circle, (center, points[0]), properties)

    def _derived(self, binding: Binding, name: str | None) -> int:
        with self.engine.edit() as drawing:
            return constructing.add_derived(drawing, binding, name)

    def _built(self, kind: type[Shape], points: tuple[int, ...], properties: dict[str, Any]) -> int:
        style, options = _parted(kind.kind(), properties)
        return self.engine.add(kind(points=points, style=style, **options))

    def _point_and_edge(self, p: Place, line: Ref) -> tuple[int, int, int]:
        point, key = self._place(p), self._one(line)
        return point, key, constructing.edge_near(self.drawing, key, constructing.position(self.drawing, point))

    def _one(self, shape: Ref) -> int:
        return self._keys(shape)[0]

    def _anything(self, thing: Any) -> int:
        """A name means a shape or a group before it means a key point."""
        drawing = self.drawing
        if isinstance(thing, str):
            is_point = drawing.named("point", thing) and not (
                drawing.named("shape", thing) or drawing.named("group", thing)
            )
        else:
            is_point = not isinstance(thing, Integral) or thing in drawing.points
        return self._place(thing) if is_point else self._one(thing)


def _parted(kind: str, properties: dict[str, Any]) -> tuple[Style, dict[str, Any]]:
    options = checked_options(kind, {name: value for name, value in properties.items() if name not in STYLE_FIELDS})
    return Style().changed(**{name: properties[name] for name in properties.keys() - options.keys()}), options
