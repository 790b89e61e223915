"""Which traces suit a shape. They work on a snapshot, so later edits to the drawing do not reach them."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from paint_gl.algorithms import marks
from paint_gl.canvas.clip import can_clip
from paint_gl.canvas.engine import Engine
from paint_gl.canvas.renderer import Renderer
from paint_gl.geometry.clip import within_reach
from paint_gl.geometry.path import closed_up, contours
from paint_gl.inspector import clippers, conics, constructions
from paint_gl.inspector.flood import FloodTrace
from paint_gl.inspector.lines import ChainTrace, LineTrace
from paint_gl.inspector.pixels import Ideal
from paint_gl.inspector.scanline import ScanlineTrace
from paint_gl.inspector.trace import Trace
from paint_gl.model.drawing import Drawing
from paint_gl.model.lens import Lens
from paint_gl.model.shapes import Bezier, Brush, BSpline, Fill, Polyline, Rectangle, Shape
from paint_gl.model.shapes.conics import Conic
from paint_gl.nib import CIRCLE_METHODS, LINES, TOLERANCE, Nib
from paint_gl.paper import Paper
from paint_gl.support.errors import PaintError


class Topic(NamedTuple):
    """A trace, made when it is first looked at. `remark` says how it stands to what the drawing shows."""

    title: str
    make: Callable[[], Trace]
    remark: str = ""
    plots_pixels: bool = False  # such topics can be compared with each other


def topics(engine: Engine, key: int) -> list[Topic]:
    """The first is the algorithm that draws the shape."""
    drawing = engine.drawing
    if (shape := drawing.shapes.get(key)) is None:
        raise PaintError("there is no such shape to inspect")
    if isinstance(shape, Fill):
        return [_flood_topic(engine, key)]
    if not shape.outlined or isinstance(shape, Brush):
        raise PaintError(
            f"a {shape.label.lower()} has no steps to inspect: choose a line, a curve, an outline or a fill"
        )
    at, lens = drawing.at(shape), Lens.of(drawing.page.bounds)
    outline = within_reach(shape.outline(at, lens))
    if not contours(outline):
        raise PaintError(f"this {shape.label.lower()} has no outline near the page to inspect")

    ideal = _ideal(shape, at, lens)
    found: dict[str, Topic] = {}
    for algorithm in (shape.style.algorithm, *shape.algorithms, *(("dda",) if shape.curved else ())):
        title, make = _pixel_trace(shape, at, outline, ideal, lens, algorithm)
        found.setdefault(title, Topic(title, make, _remark(shape, own=not found), plots_pixels=True))
    others = [*_constructions(shape, at, ideal), *_clippers(shape, at)]
    if shape.closed or shape.solid or all((points[0] == points[-1]).all() for points in contours(outline)):
        scanline = partial(ScanlineTrace, closed_up(outline), shape.style.even_odd)
        others.insert(0, Topic(ScanlineTrace.title, scanline, _scanline_remark(shape)))
    return [*found.values(), *others]


def _ideal(shape: Shape, at: np.ndarray, lens: Lens) -> Ideal:
    if isinstance(shape, Conic):
        return conics.ideal_conic(shape.axes(at))
    fine = lens._replace(scale=TOLERANCE / conics.IDEAL_TOLERANCE)
    path = cache(lambda: within_reach(shape.outline(at, fine)))
    return lambda area: path()


def _pixel_trace(
    shape: Shape, at: np.ndarray, outline: np.ndarray, ideal: Ideal, lens: Lens, algorithm: str
) -> tuple[str, Callable[[], Trace]]:
    """The shape itself says how it would be drawn, so the trace cannot pick differently."""
    own = shape.thin_marks(at, Nib(0, algorithm=algorithm))
    if own is not None:
        (_, tag), (x0, y0), (x1, y1) = own.tolist()
        method = int(tag) >> 32 & 255
        if method == marks.MIDPOINT_ELLIPSE:
            return conics.EllipseTrace.title, partial(conics.EllipseTrace, x0, y0, x1, y1)
        name = next(name for name, code in CIRCLE_METHODS.items() if code == method)
        return conics.circle_title(name), partial(
            conics.circle_trace, name, (x0 + x1) / 2, (y0 + y1) / 2, (x1 - x0) / 2
        )
    if shape.curved and algorithm != "wu":
        return ChainTrace.title, partial(ChainTrace, outline, ideal, lens.bounds)
    name, curved = algorithm if algorithm in LINES else LINES[1], not isinstance(shape, Polyline | Rectangle)
    return LineTrace.title_of(name, curved), partial(LineTrace, name, outline, ideal if curved else None)


def _remark(shape: Shape, own: bool) -> str:
    style = shape.style
    if not style.width:
        return "The shape has no outline. This is how one would be drawn."
    if not Nib(0, style.width, style.algorithm).thin:
        return f"At a width of {style.width:g} the shape is outlined and filled. This is how a width of 1 is drawn."
    if not own:
        return "The drawing uses another algorithm for this shape."
    if style.stroke.dashes or (not shape.closed and (style.arrows != "none" or style.stop_at_rim)):
        return "This is the whole outline, without its dashes, arrowheads or shortened ends."
    return ""


def _scanline_remark(shape: Shape) -> str:
    if shape.style.interior is None:
        return "The shape has no interior colour. This is how an aliased one would be filled."
    return "The drawing antialiases this interior by exact areas instead." if shape.style.algorithm == "wu" else ""


def _constructions(shape: Shape, at: np.ndarray, ideal: Ideal) -> list[Topic]:
    make: Callable[[], Trace]
    if isinstance(shape, Bezier):
        return [Topic(constructions.DeCasteljauTrace.title, partial(constructions.DeCasteljauTrace, at, ideal))]
    if isinstance(shape, BSpline):
        make = partial(constructions.DeBoorTrace, at, min(shape.degree, len(at) - 1), ideal)
        return [Topic(constructions.DeBoorTrace.title, make)]
    if isinstance(shape, Conic):
        make = partial(constructions.ParametricTrace, shape.axes(at), ideal)
        return [Topic(constructions.ParametricTrace.title, make)]
    return []


def _clippers(shape: Shape, at: np.ndarray) -> list[Topic]:
    if not can_clip(shape):
        return []
    vertices = shape.corners(at) if isinstance(shape, Rectangle) else at
    kinds: list[type[clippers.ClipTrace]] = [clippers.CohenSutherlandTrace, clippers.LiangBarskyTrace]
    if shape.closed:
        kinds = [clippers.SutherlandHodgmanTrace]
    return [Topic(kind.title, partial(kind, vertices, clippers.first_window(vertices))) for kind in kinds]


def _flood_topic(engine: Engine, key: int) -> Topic:
    engine.renderer.settle()
    region = engine.renderer.regions.get(key)
    if region is None:
        raise PaintError("this fill's seed lies off the page, so it floods nothing")
    window, page = region.window, _below(engine.drawing, key)
    shown, below = window & page.bounds, np.zeros((window.height, window.width), np.uint32)
    below[shown.within(window)] = page.packed[shown.within(page.bounds)]
    return Topic(FloodTrace.title, partial(FloodTrace, region, below))


def _below(drawing: Drawing, key: int) -> Paper:
    """The picture of the shapes under one, on an opaque page."""
    page = drawing.page
    lower = Drawing(page if page.background[3] == 255 else page._replace(background=(255, 255, 255, 255)))
    for other, depth in drawing.depths.items():
        if depth < drawing.depths[key]:
            for point in drawing.shapes[other].points:
                lower.set_point(point, drawing.points[point])
            lower.set_shape(other, drawing.shapes[other])
            lower.set_depth(other, depth)
    return Renderer(lower, Lens.of(page.bounds)).render()
