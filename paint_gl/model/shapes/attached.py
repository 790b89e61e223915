"""Connectors and labels: the kinds whose geometry `model/relations/` works out from other shapes."""

from collections.abc import Container, Mapping
from typing import TYPE_CHECKING, ClassVar, Literal, Self, get_args

import numpy as np
from msgspec.structs import asdict, replace

from paint_gl.geometry.outline import Outline
from paint_gl.model.shapes.base import NewPoint, Shape
from paint_gl.model.shapes.fill import Fill
from paint_gl.model.shapes.text import Text
from paint_gl.support.errors import require, require_one_of
from paint_gl.text.layout import Layout
from paint_gl.text.passage import Align

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing

Route = Literal["straight", "curved", "elbow"]
ROUTES: tuple[Route, ...] = get_args(Route)
Port = tuple[float, float]  # across and down its shape's box, from −1 to 1
PORTS: dict[str, Port] = {"top": (0.0, -1.0), "right": (1.0, 0.0), "bottom": (0.0, 1.0), "left": (-1.0, 0.0)}


class Connector(Shape, frozen=True, kw_only=True):
    """Joins the shapes or groups `start` and `end`. An end that has none lies at its key point.

    A curve passes through `bend`, which counts along the line between the ends from its middle, and then to the right
    of it, in lengths of that line. A loop reaches that far from its shape's centre, in hundreds of pixels.
    """

    start: int | None = None
    end: int | None = None
    route: Route = "straight"
    start_port: Port | None = None
    end_port: Port | None = None
    bend: tuple[float, float] | None = None

    label: ClassVar[str] = "Connector"
    internal: ClassVar[tuple[str, ...]] = (*Shape.internal, "start", "end")

    def __post_init__(self) -> None:
        super().__post_init__()
        require_one_of("the route", self.route, ROUTES)
        ports = (*(self.start_port or ()), *(self.end_port or ()))
        require(all(abs(value) <= 1 for value in ports), "a port is two numbers from −1 to 1")
        require(all(abs(value) <= 1e6 for value in self.bend or ()), "a bend is two numbers within a million")

    @property
    def hosts(self) -> tuple[int | None, int | None]:
        return self.start, self.end

    @property
    def ports(self) -> tuple[Port | None, Port | None]:
        return self.start_port, self.end_port

    @property
    def is_loop(self) -> bool:
        return self.start is not None and self.start == self.end

    def with_end(self, end: int, host: int | None, port: Port | None = None) -> Self:
        """`end` is 0 for the start and 1 for the end."""
        return replace(self, end=host, end_port=port) if end else replace(self, start=host, start_port=port)

    def outline(self, at: np.ndarray) -> Outline:
        return Outline.through(at)

    def outline_in(self, drawing: "Drawing", key: int) -> Outline:
        course = drawing.relations.course(key)
        return course.outline if course else self.outline(drawing.at(self))

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> Self:
        if self.bend and self.is_loop:
            x, y = matrix[:2, :2] @ self.bend
            return replace(self, bend=(round(float(x), 10), round(float(y), 10)))
        return replace(self, bend=(self.bend[0], -self.bend[1])) if self.bend and np.linalg.det(matrix) < 0 else self

    @property
    def links(self) -> tuple[int, ...]:
        return tuple(host for host in self.hosts if host is not None)

    def check_links(self, drawing: "Drawing") -> None:
        _check_hosts(self, drawing)

    def relinked(self, ids: Mapping[int, int]) -> Self | None:
        if not all(host in ids for host in self.links):
            return None
        start, end = (None if host is None else ids[host] for host in self.hosts)
        return replace(self, start=start, end=end)

    def goes_with(self, keys: Container[int]) -> bool:
        return self.start in keys and self.end in keys

    def held_only_by(self, keys: Container[int]) -> Self:
        """With its other ends free."""
        loose = self if self.start in keys else self.with_end(0, None)
        return loose if self.end in keys else loose.with_end(1, None)


class Label(Text, frozen=True, kw_only=True):
    """Text in the middle of its `host`, or `along` one that is a line. With no host it stands beside its key point.

    That is on the `side` given in degrees clockwise from the right, or else wherever there is most room.
    """

    align: Align = "center"
    middle: bool = True
    size: float = 18.0
    host: int | None = None
    along: float = 0.5
    side: float | None = None

    label: ClassVar[str] = "Label"
    internal: ClassVar[tuple[str, ...]] = (*Shape.internal, "host", "basis", "middle")

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 <= self.along <= 1, "a label lies from 0 to 1 along its line")
        require(abs(self.side or 0) <= 360, "a label's side is an angle from −360 to 360")

    def laid_out_in(self, drawing: "Drawing", key: int) -> tuple[Layout, np.ndarray]:
        setting = drawing.relations.setting(key)
        return (setting.layout, setting.placement) if setting else super().laid_out_in(drawing, key)

    @classmethod
    def reacts_to(cls, matrix: np.ndarray) -> bool:
        """Its letters keep their size, as lines keep their width."""
        return False

    @property
    def links(self) -> tuple[int, ...]:
        return () if self.host is None else (self.host,)

    def check_links(self, drawing: "Drawing") -> None:
        _check_hosts(self, drawing)

    def relinked(self, ids: Mapping[int, int]) -> Self | None:
        if self.host is None:
            return self
        return replace(self, host=ids[self.host]) if self.host in ids else None

    def goes_with(self, keys: Container[int]) -> bool:
        return self.host in keys

    def held_only_by(self, keys: Container[int]) -> Text:
        """Without its host, it is plain text."""
        if self.host is None or self.host in keys:
            return self
        return Text(**{name: value for name, value in asdict(self).items() if name in Text.__struct_fields__})


def can_host(drawing: "Drawing", key: int) -> bool:
    return not isinstance(drawing.shapes.get(key), Fill | Label)


def _check_hosts(shape: Shape, drawing: "Drawing") -> None:
    require(all(can_host(drawing, host) for host in shape.links), f"a {shape.kind()} cannot hang on a fill or a label")
