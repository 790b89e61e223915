"""Which traces suit a shape. They work on a snapshot, so later edits to the drawing do not reach them."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from paint_gl.algorithms import scan
from paint_gl.algorithms.spans import nearest
from paint_gl.canvas.clip import can_clip
from paint_gl.canvas.engine import Engine
from paint_gl.display import display_list, items_of
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import closed_up, contours
from paint_gl.graphics.algorithms import CORNERS, HINTS
from paint_gl.graphics.display_list import DisplayList, Item
from paint_gl.inspector import clippers, conics, constructions
from paint_gl.inspector.flood import FloodTrace, NeighbourFloodTrace
from paint_gl.inspector.lines import ChainTrace, LineTrace
from paint_gl.inspector.pixels import Ideal
from paint_gl.inspector.scanline import ScanlineTrace
from paint_gl.inspector.trace import Trace
from paint_gl.model.shapes import Bezier, BSpline, Fill, Shape
from paint_gl.paper import Paper
from paint_gl.pen import Pen, Projection
from paint_gl.pen.choice import CIRCLE_METHODS, LINE_METHODS, conic_box, is_thin, takes_box, thin_method
from paint_gl.support.color import CLEAR, WHITE
from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect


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
    engine.fills.settle()
    if isinstance(shape, Fill):
        return _fill_topics(engine, key)
    items, page = list(items_of(engine.fills, np.array([key]))), drawing.page.bounds
    item = items[-1] if items else Item(drawing.outline(key), WHITE, algorithm=shape.style.algorithm, form=shape.form)
    if not shape.outlined or (item.stroke and item.stroke.soft):
        raise PaintError(
            f"a {shape.label.lower()} has no steps to inspect: choose a line, a curve, an outline or a fill"
        )
    path = item.outline.flattened(area=Projection.of(page).area)
    if not contours(path):
        raise PaintError(f"this {shape.label.lower()} has no outline near the page to inspect")
    ideal, found = _ideal(item.outline, page), dict[str, Topic]()
    for algorithm in (item.algorithm, *shape.algorithms.names, *(() if item.form == CORNERS else ("dda",))):
        title, make = _pixel_trace(item._replace(algorithm=algorithm), path, ideal, page, can_clip(shape))
        found.setdefault(title, Topic(title, make, _remark(item, own=not found), plots_pixels=True))
    others = [*_constructions(shape, drawing.at(shape), item.outline, ideal), *_clippers(shape, item.outline)]
    if shape.closed or shape.solid or all((points[0] == points[-1]).all() for points in contours(path)):
        scanline = partial(ScanlineTrace, closed_up(path), shape.style.even_odd)
        others.insert(0, Topic(ScanlineTrace.title, scanline, _scanline_remark(shape)))
    return [*found.values(), *others]


def _ideal(outline: Outline, page: Rect) -> Ideal:
    if (axes := outline.axes) is not None:
        return conics.ideal_conic(axes)
    path = cache(lambda: outline.flattened(conics.IDEAL_TOLERANCE, Projection.of(page).area))
    return lambda area: path()


def _pixel_trace(
    item: Item, path: np.ndarray, ideal: Ideal, page: Rect, straight: bool
) -> tuple[str, Callable[[], Trace]]:
    """The Pen says how it would draw the item, so the trace cannot pick differently."""
    method = thin_method(*item.outline, HINTS.index(item.algorithm), item.form)
    if method == scan.PIXELS:
        return ChainTrace.title, partial(ChainTrace, path, ideal, page)
    name = next((name for name, own in (*CIRCLE_METHODS.items(), *LINE_METHODS.items()) if own == method), "")
    if not takes_box(method):
        return LineTrace.title_of(name, not straight), partial(LineTrace, name, path, None if straight else ideal)
    x0, y0, x1, y1 = map(float, conic_box(item.outline.points, method))
    if method == scan.MIDPOINT_ELLIPSE:
        return conics.EllipseTrace.title, partial(conics.EllipseTrace, x0, y0, x1, y1)
    return conics.circle_title(name), partial(conics.circle_trace, name, (x0 + x1) / 2, (y0 + y1) / 2, (x1 - x0) / 2)


def _remark(item: Item, own: bool) -> str:
    if not (stroke := item.stroke):
        return "The shape has no outline. This is how one would be drawn."
    if not is_thin(stroke.width, HINTS.index(item.algorithm)):
        return f"At a width of {stroke.width:g} the shape is outlined and filled. This is how a width of 1 is drawn."
    if not own:
        return "The drawing uses another algorithm for this shape."
    if stroke.dashes or stroke.has_ends:
        return "This is the whole outline, without its dashes, arrowheads or shortened ends."
    return ""


def _scanline_remark(shape: Shape) -> str:
    if shape.style.interior is None:
        return "The shape has no interior colour. This is how an aliased one would be filled."
    return "The drawing antialiases this interior by exact areas instead." if shape.style.algorithm == "wu" else ""


def _constructions(shape: Shape, at: np.ndarray, outline: Outline, ideal: Ideal) -> list[Topic]:
    make: Callable[[], Trace]
    if isinstance(shape, Bezier):
        return [Topic(constructions.DeCasteljauTrace.title, partial(constructions.DeCasteljauTrace, at, ideal))]
    if isinstance(shape, BSpline):
        make = partial(constructions.DeBoorTrace, at, min(shape.degree, len(at) - 1), ideal)
        return [Topic(constructions.DeBoorTrace.title, make)]
    if (axes := outline.axes) is not None:
        make = partial(constructions.ParametricTrace, axes, ideal)
        return [Topic(constructions.ParametricTrace.title, make)]
    return []


def _clippers(shape: Shape, outline: Outline) -> list[Topic]:
    if not can_clip(shape):
        return []
    vertices = outline.points[: -1 if shape.closed else None]
    kinds: list[type[clippers.ClipTrace]] = [clippers.CohenSutherlandTrace, clippers.LiangBarskyTrace]
    if shape.closed:
        kinds = [clippers.SutherlandHodgmanTrace]
    return [Topic(kind.title, partial(kind, vertices, clippers.first_window(vertices))) for kind in kinds]


def _fill_topics(engine: Engine, key: int) -> list[Topic]:
    drawing, page = engine.drawing, engine.drawing.page.bounds
    region = engine.fills.region(key)
    if region.is_empty or not (window := Rect.around(*region.bounds).grown(4) & page):
        raise PaintError("this fill is asleep or off the page, so it colours nothing")
    paper, own = Paper(window.width, window.height, WHITE), list(items_of(engine.fills, np.array([key])))
    others = set(engine.renderer.near(window)) - drawing.of_kind[Fill]
    Pen(paper).draw(display_list(drawing, others), Projection(page, window))
    reached = Paper(window.width, window.height, CLEAR)
    Pen(reached).draw(DisplayList.of(own), Projection(page, window))
    x, y = map(nearest, drawing.at(drawing.shapes[key])[0].tolist())
    remark = "The drawing finds this region from its walls. This is how a flood would reach the same pixels."
    is_flood, pixels = bool(engine.fills.flood(key)), (window, reached.pixels[..., 3] > 0, paper.packed, (x, y))
    floods = [
        Topic(kind.title, partial(kind, *pixels), remark * (not is_flood)) for kind in (FloodTrace, NeighbourFloodTrace)
    ]
    if is_flood:
        return floods
    scanline = partial(ScanlineTrace, Outline.together(item.outline for item in own).flattened(), True)
    return [*floods, Topic(ScanlineTrace.title, scanline)]
