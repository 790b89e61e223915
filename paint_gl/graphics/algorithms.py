"""The names by which a shape asks for an algorithm, and the hints that say what it is."""

from typing import NamedTuple

from paint_gl.support.errors import require_one_of

# "tucked" is for an edge that lies under ink: the Pen gives each pixel wholly to the side that has its centre.
ALGORITHMS = ("wu", "bresenham", "dda", "naive", "midpoint")
HINTS = (*ALGORITHMS, "tucked")

# Forms tell the one-pixel algorithms what an outline is, since each suits only some.
CORNERS = 0  # lines whose vertices show
CURVE = 1  # its flattened vertices must not show
CONIC = 2  # a curve that takes the circle algorithms while it is round
BOXED = 3  # a conic that takes the midpoint ellipse even then, as its box may be of odd size


class Family(NamedTuple):
    """The algorithms for one kind of shape."""

    smooth: str
    aliased: str  # also stands in for the names of other families
    others: tuple[str, ...] = ()

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((self.smooth, self.aliased, *self.others)))

    def own(self, name: str) -> str:
        return name if name in self.names else self.aliased

    def checked(self, name: str) -> str:
        require_one_of("the algorithm", name.lower(), self.names)
        return name.lower()


LINES = Family("wu", "bresenham", ("dda", "naive"))
CIRCLES = Family("wu", "midpoint", ("bresenham",))
ELLIPSES = Family("wu", "midpoint")
CURVES = Family("wu", "dda")
SMOOTH_ONLY = Family("wu", "wu")
