"""The choices of the path tools, which are remembered between runs."""

from typing import Annotated

import msgspec
from msgspec import Meta

from paint_gl.model.shapes.arc import Closure
from paint_gl.model.shapes.regular import MOST_CORNERS

_Corners = Annotated[int, Meta(ge=3, le=MOST_CORNERS)]


class PathOptions(msgspec.Struct):
    radius: Annotated[float, Meta(ge=0, le=1e6)] = 12.0
    sides: _Corners = 6
    tips: _Corners = 5
    inner: Annotated[float, Meta(ge=0, le=1)] = 0.382
    closure: Closure = "open"
    fits_pencil: bool = False
    eraser_size: Annotated[float, Meta(ge=1, le=1000)] = 20.0
    erases_interiors: bool = False
    guides: bool = True
