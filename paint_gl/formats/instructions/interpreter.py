"""What each instruction does: a pen's settings, the file's ids, and edits to a Canvas."""

import math
from functools import cached_property, lru_cache
from typing import Any

from paint_gl.canvas import Canvas
from paint_gl.formats.instructions.backlog import Backlog
from paint_gl.formats.instructions.fields import Place
from paint_gl.formats.instructions.notes import Notes, quoted
from paint_gl.formats.instructions.output import Output
from paint_gl.model.shapes import KINDS
from paint_gl.model.style import Style, require
from paint_gl.support.color import Color
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_BEZIER_POINTS
from paint_gl.text import faults

_SPLINE_DEGREES = {"b-spline": 3, "b-spline2": 2}


class Interpreter:
    """Methods take coordinates as the file has them. Without an `output`, nothing is saved."""

    def __init__(self, notes: Notes, output: Output | None, flip_y: bool) -> None:
        self.notes, self._output, self._flip_y = notes, output, flip_y
        self.pen: dict[str, Any] = {}  # style for every outline
        self._for_closed: dict[str, Any] = {}
        self.for_open: dict[str, Any] = {}
        self.for_text: dict[str, Any] = {}
        self._styles: dict[tuple[str, str | None], Style] = {}  # of each kind and algorithm, as those now stand
        self._told: set[str] = set()
        self._antialias = False
        self.ids: set[str] = set()  # with those whose shapes were clipped away
        self._gone: dict[str, str] = {}  # why an id is no longer among them

    @property
    def canvas(self) -> Canvas:
        return self._backlog.cleared()

    @cached_property
    def _backlog(self) -> Backlog:
        """Until a `resetCanvas` makes one."""
        canvas = Canvas()
        self.notes.warn("no resetCanvas has set a size", "the canvas is {}×{}".format(*canvas.size))
        return Backlog(canvas)

    def reset_canvas(self, width: int, height: int) -> None:
        self._backlog = Backlog(Canvas(width, height))
        self._gone |= dict.fromkeys(self.ids, f"was cleared by the resetCanvas on line {self.notes.line}")
        self.ids = set()

    def save_canvas(self, name: str) -> None:
        if self._output:
            self._output.add(name, self.canvas)

    # The pen

    def set_color(self, color: Color) -> None:
        self.set_style(self.pen, color=color)

    def set_width(self, width: float) -> None:
        self.set_style(self.pen, width=width)

    def set_dash(self, lengths: tuple[float, ...] | None) -> None:
        self.set_style(self.pen, dashes=lengths or ())

    def set_fill(self, color: Color | None) -> None:
        self.set_style(self._for_closed, interior=color)

    def set_arrows(self, ends: str) -> None:
        self.set_style(self.for_open, arrows=ends)

    def set_stop_at_rim(self, switch: str) -> None:
        self.set_style(self.for_open, stop_at_rim=switch == "on")

    def set_antialias(self, switch: str) -> None:
        self._antialias, self._styles = switch == "on", {}

    def set_text_align(self, across: str, down: str | None) -> None:
        self.for_text |= {"align": across, "middle": down == "middle"}

    # Key points

    def point(self, name: str, place: Place) -> None:
        require(name, "the key point needs a name")
        if self.canvas.drawing.named("point", name):
            raise PaintError(f"a key point is already named {quoted(name)}; movePoint moves it")
        self.canvas.add_point(*self.position(place), name)

    def move_point(self, name: str, place: Place) -> None:
        self.canvas.move_point(name, *self.position(place))

    # Shapes

    def draw_line(self, name: str, start: Place, end: Place, algorithm: str | None) -> None:
        self._outline(name, "line", [start, end], algorithm)

    def draw_polyline(self, name: str, places: list[Place], algorithm: str | None) -> None:
        self._expect(2, places, "polyline")
        self._outline(name, "polyline", places, algorithm)

    def draw_polygon(self, name: str, places: list[Place], algorithm: str | None) -> None:
        self._expect(3, places, "polygon")
        self._outline(name, "polygon" if len(places) > 2 else "line", places, algorithm)

    def draw_rectangle(self, name: str, corner: Place, opposite: Place, algorithm: str | None) -> None:
        self._outline(name, "rectangle", [corner, opposite], algorithm)

    def draw_circle(self, name: str, center: Place, rim: Place, algorithm: str | None) -> None:
        self._outline(name, "circle", [center, rim], algorithm)

    def draw_ellipse(self, name: str, corner: Place, opposite: Place, algorithm: str | None) -> None:
        self._outline(name, "ellipse", [corner, opposite], algorithm)

    def draw_ellipse_by_radii(self, name: str, center: Place, rx: float, ry: float, algorithm: str | None) -> None:
        x, y = self._flipped(self.position(center))
        if isinstance(center, str):  # a box has no centre to share
            self._outline(name, "ellipse3", [center, (x + rx, y), (x, y + ry)], algorithm or self.usual("ellipse"))
        else:
            self.draw_ellipse(name, (x - rx, y - ry), (x + rx, y + ry), algorithm)

    def draw_ellipse3(self, name: str, center: Place, a: Place, b: Place) -> None:
        self._outline(name, "ellipse3", [center, a, b], None)

    def draw_curve(self, name: str, places: list[Place], kind: str | None) -> None:
        if degree := _SPLINE_DEGREES.get(kind or ""):
            self._expect(degree + 1, places, f"B-spline of degree {degree}")
            self._outline(name, "bspline", places, None, degree=degree)
        else:
            require(len(places) <= MAX_BEZIER_POINTS, f"a Bézier curve takes at most {MAX_BEZIER_POINTS:,} points")
            self._expect(2, places, "Bézier curve")
            self._outline(name, "bezier", places, None)

    def draw_text(self, name: str, place: Place, size: float, text: str) -> None:
        with faults.reported_to(self.warn_of):
            self._add(name, "text", [place], text=text, size=size, **self.color, **self.for_text)

    def warn_of(self, fault: faults.Fault) -> None:
        """A missing font is named once, though every text after it lacks it."""
        if fault.message not in self._told or fault.cause.startswith("the formula"):
            self._told.add(fault.message)
            self.notes.warn(fault.cause, fault.remedy)

    def fill(self, name: str, marker: Place, gap: float | None) -> None:
        self._add(name, "fill", [marker], gap=math.ceil(gap or 0), **self.color)

    # Edits

    def translate(self, name: str, dx: float, dy: float) -> None:
        self.canvas.translate(self.named(name), dx, -dy if self._flip_y else dy)

    def rotate(self, name: str, center: Place, degrees: float) -> None:
        self.canvas.rotate(self.named(name), *self.position(center), degrees)

    def scale(self, name: str, center: Place, sx: float, sy: float | None) -> None:
        self.canvas.scale(self.named(name), *self.position(center), sx, sy)

    def clip(self, name: str, corner: Place, opposite: Place, algorithm: str | None) -> None:
        self.canvas.clip(self.named(name), *self.position(corner), *self.position(opposite), algorithm)

    def delete(self, name: str) -> None:
        self.canvas.delete(self.named(name))
        self.ids.remove(name.casefold())
        self._gone[name.casefold()] = f"was deleted on line {self.notes.line}"

    @property
    def color(self) -> dict[str, Any]:
        return {"color": self.pen.get("color", Style().color)}

    def set_style(self, settings: dict[str, Any], **style: Any) -> None:
        _style(**style)  # a bad value is this line's fault, not the next shape's
        settings.update(style)
        self._styles = {}

    def _expect(self, count: int, places: list[Place], what: str) -> None:
        if len(places) < count:
            remedy = "as much as can be is drawn" if places else "nothing is drawn"
            self.notes.warn(f"a {what} needs {count} points and this has {len(places)}", remedy)

    def usual(self, kind: str) -> str:
        return KINDS[kind].algorithms.smooth if self._antialias else KINDS[kind].algorithms.aliased

    def _outline(self, name: str, kind: str, places: list[Place], algorithm: str | None, **options: Any) -> None:
        places = places * 2 if len(places) == 1 else places  # a dot
        points = self._on_canvas(places) if self._flip_y else places
        if not (style := self._styles.get((kind, algorithm))):
            style = self._styles[kind, algorithm] = _style(**self._properties(kind, algorithm))
        folded = name.casefold()
        if folded not in self.ids and self._backlog.took(KINDS[kind], points, name, style, options):
            self.ids.add(folded)
        else:
            self._add(name, kind, places, **self._properties(kind, algorithm), **options)

    def _properties(self, kind: str, algorithm: str | None) -> dict[str, Any]:
        own = self._for_closed if KINDS[kind].closed else self.for_open
        return {**self.pen, **own, "algorithm": algorithm or self.usual(kind)}

    def _add(self, name: str, kind: str, places: list[Place], **properties: Any) -> None:
        """A reused id keeps its place in the stack, as in the course's program."""
        canvas, old = self.canvas, self.canvas.drawing.named("shape", name)
        self.ids.add(name.casefold())
        if not places:
            canvas.delete(old)
            return
        points = self._on_canvas(places)
        if not old:
            canvas.add(kind, points, name=name, **properties)
            return
        with canvas.engine.reshaping(old) as drawing:
            place = drawing.tree.place(drawing.stack(old)[0])
            canvas.delete(old)
            drawing.set_place(canvas.add(kind, points, name=name, **properties), place)

    def named(self, name: str) -> set[int]:
        """Clipping leaves an id with any number of pieces, or with none."""
        if name.casefold() not in self.ids:
            raise PaintError(f"the shape {quoted(name)} {self._gone.get(name.casefold(), 'has not been drawn')}")
        return self.canvas.drawing.named("shape", name) or self.canvas.drawing.named("group", name)

    def position(self, place: Place) -> tuple[float, float]:
        return self.canvas.position(place) if isinstance(place, str) else self._flipped(place)

    def _on_canvas(self, places: list[Place]) -> list[Place]:
        return [place if isinstance(place, str) else self._flipped(place) for place in places]

    def _flipped(self, pair: tuple[float, float]) -> tuple[float, float]:
        """From the file's coordinates to the canvas's, or back."""
        x, y = pair
        return (x, self._backlog.size[1] - 1 - y) if self._flip_y else (x, y)


@lru_cache(maxsize=1024)
def _style(**fields: Any) -> Style:
    return Style().changed(**fields)
