"""What is checked: each of the course's functions, with each of its algorithms."""

from paint_gl.check.subjects.base import Subject
from paint_gl.check.subjects.clipping import Clip
from paint_gl.check.subjects.curves import Bezier, BSpline
from paint_gl.check.subjects.ellipses import Ellipse
from paint_gl.check.subjects.lines import Line, Polygon
from paint_gl.check.subjects.transforms import Rotate, Scale, Translate


def subjects(flip_y: bool = False) -> list[Subject]:
    """In the order of the course's file. With `flip_y`, y points up."""
    return [
        *(kind(algorithm) for kind in (Line, Polygon) for algorithm in kind.algorithms),
        Ellipse(flip_y),
        Bezier("Bezier"),
        BSpline("B-spline"),
        Translate(),
        Rotate(flip_y),
        Scale(),
        *map(Clip, Clip.algorithms),
    ]
