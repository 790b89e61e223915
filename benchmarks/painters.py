"""The Pen and its peers behind one interface. Each builds its paths first, outside the timing.

All draw opaque black with round caps into four bytes a pixel, and blend each shape by itself.
"""

import ctypes
import subprocess
from collections.abc import Callable
from functools import cache, partial
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

import cairo
import cv2
import numpy as np
import skia

from benchmarks.timing import OUT
from benchmarks.workloads import HEIGHT, WIDTH, Workload
from paint_gl import Paper, Pen

_SHIFT = 4  # OpenCV takes fixed-point coordinates


class Job(NamedTuple):
    draw: Callable[[], object]
    pixels: np.ndarray  # (height, width, 4); filling it with 255 makes it white again


def _white() -> np.ndarray:
    return np.full((HEIGHT, WIDTH, 4), 255, np.uint8)


def _on_edges(work: Workload) -> list:
    """The shapes for libraries whose whole numbers lie on pixel edges."""
    return (work.shapes + ((0.5, 0.5, 0) if work.kind == "circles" else 0.5)).tolist()


def with_pen(work: Workload) -> Job:
    pen = Pen(Paper(WIDTH, HEIGHT), width=work.width)
    arguments = work.shapes[0].tolist() if work.kind == "flood" else [work.shapes]
    return Job(lambda: getattr(pen, work.kind)(*arguments), pen.paper.pixels)


def with_skia(work: Workload) -> Job | None:
    if work.kind == "flood":
        return None
    pixels, shapes = _white(), _on_edges(work)
    canvas = skia.Canvas(pixels, skia.kBGRA_8888_ColorType, skia.kPremul_AlphaType)
    style = skia.Paint.kFill_Style if work.kind == "fill_polygons" else skia.Paint.kStroke_Style
    paint = skia.Paint(AntiAlias=True, Style=style, StrokeWidth=work.width, StrokeCap=skia.Paint.kRound_Cap)
    if work.kind == "lines":  # one call for them all, as its quickest way
        ends = [skia.Point(*end) for x0, y0, x1, y1 in shapes for end in ((x0, y0), (x1, y1))]
        paint.setStrokeCap(skia.Paint.kButt_Cap)
        return Job(lambda: canvas.drawPoints(skia.Canvas.kLines_PointMode, ends, paint), pixels)
    if work.kind == "circles":
        paths = [skia.Path().addCircle(*circle) for circle in shapes]
    elif work.kind == "beziers":
        paths = [skia.Path().moveTo(*a).cubicTo(*b, *c, *d) for a, b, c, d in shapes]
    else:
        paths = [skia.Path().addPoly([skia.Point(*point) for point in points], True) for points in shapes]
    return Job(lambda: [canvas.drawPath(path, paint) for path in paths], pixels)


def with_cairo(work: Workload) -> Job | None:
    if work.kind == "flood":
        return None
    pixels, paths = _white(), []
    context = cairo.Context(cairo.ImageSurface.create_for_data(pixels.data, cairo.FORMAT_ARGB32, WIDTH, HEIGHT))
    context.set_line_width(work.width)
    context.set_line_cap(cairo.LINE_CAP_ROUND if work.width > 1 else cairo.LINE_CAP_BUTT)
    for shape in _on_edges(work):
        if work.kind == "circles":
            context.arc(*shape, 0, 2 * np.pi)
        elif work.kind == "beziers":
            context.move_to(*shape[0])
            context.curve_to(*shape[1], *shape[2], *shape[3])
        else:
            for x, y in np.reshape(shape, (-1, 2)):
                context.line_to(x, y)
        paths.append(context.copy_path())
        context.new_path()
    finish = context.fill if work.kind == "fill_polygons" else context.stroke
    return Job(lambda: [(context.append_path(path), finish()) for path in paths], pixels)


def with_opencv(work: Workload) -> Job:
    pixels, black = _white(), (0, 0, 0, 255)
    if work.kind == "flood":  # it floods one or three channels only, so it gets each pixel as one number
        packed, seed = pixels.view(np.int32)[..., 0], work.shapes[0].tolist()
        return Job(lambda: cv2.floodFill(packed, None, seed, -(2**24)), pixels)
    shapes = work.shapes
    if work.kind == "beziers":  # it has no curves, and is not charged for flattening them
        t = np.linspace(0, 1, 33)[:, None]
        shapes = np.hstack(((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3)) @ shapes
    fixed = np.rint(shapes * 2**_SHIFT).astype(np.int32)
    if work.kind == "circles":
        circles = fixed.tolist()
        return Job(lambda: [cv2.circle(pixels, c[:2], c[2], black, 1, cv2.LINE_AA, _SHIFT) for c in circles], pixels)
    lines = list(fixed.reshape(len(fixed), -1, 2))
    if work.kind == "fill_polygons":
        return Job(lambda: [cv2.fillPoly(pixels, [line], black, cv2.LINE_AA, _SHIFT) for line in lines], pixels)
    return Job(lambda: cv2.polylines(pixels, lines, False, black, int(work.width), cv2.LINE_AA, _SHIFT), pixels)


@cache
def _blend2d() -> ctypes.CDLL:
    """Links `blend2d.c` with the static library that comes in the wheel."""
    archive, linked = distribution("blend2d-python").locate_file("blend2d/libblend2d.a"), OUT / "blend2d.so"
    sources = [Path(__file__).with_name("blend2d.c"), archive]
    OUT.mkdir(parents=True, exist_ok=True)
    subprocess.run(["cc", "-O2", "-shared", "-fPIC", *sources, "-lstdc++", "-lm", "-pthread", "-o", linked], check=True)
    return ctypes.CDLL(str(linked))


def with_blend2d(work: Workload, threads: int = 0) -> Job | None:
    if work.kind == "flood":
        return None
    library, pixels, shapes = _blend2d(), _white(), np.array(_on_edges(work))
    kind, count = ("lines", "circles", "beziers", "fill_polygons").index(work.kind), len(shapes)
    context, paths = np.zeros(2, np.uint64).ctypes, np.zeros((count, 2), np.uint64).ctypes
    library.build_paths(paths, count, kind, shapes.ctypes, shapes[0].size)
    if library.begin(context, pixels.ctypes, WIDTH, HEIGHT, threads, ctypes.c_double(work.width)):
        raise RuntimeError("Blend2D could not make a context")
    return Job(lambda: library.draw(context, paths, count, kind), pixels)


PEERS = {  # on one thread
    "Skia": with_skia,
    "Cairo": with_cairo,
    "OpenCV": with_opencv,
    "Blend2D": with_blend2d,
    "Blend2D, queued": partial(with_blend2d, threads=1),
}
