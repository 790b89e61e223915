"""The drawings that benchmarks edit and redraw."""

import math
import os
from pathlib import Path

import numpy as np
import shapely

from paint_gl import Canvas, load

_CELL = 76  # pixels a side; 2,000 cells make a page of about 4,500 × 2,500


def crowd(shapes: int, fills: bool = True) -> Canvas:
    """Cells of ten shapes: a circle or a pentagon, and nine lines and curves across it. Each cell has a fill."""
    random, cells = np.random.default_rng(shapes), shapes // 10
    columns = math.ceil(math.sqrt(cells * 16 / 9))
    canvas = Canvas(columns * _CELL, math.ceil(cells / columns) * _CELL)
    centres = (np.column_stack(np.divmod(np.arange(cells), columns))[:, ::-1] + 0.5) * _CELL
    turns = np.arange(5) * 2 * np.pi / 5
    with canvas.step():
        for cell, centre in enumerate(centres):
            if cell % 2:
                canvas.add("circle", [centre, centre + random.uniform(14, 22, 2)])
            else:
                canvas.add(
                    "polygon", centre + random.uniform(22, 32, (5, 1)) * np.column_stack((np.cos(turns), np.sin(turns)))
                )
            for kind, count in [("line", 2)] * 5 + [("bezier", 4)] * 4:
                points = centre + random.uniform(-30, 30, 2) + random.uniform(-20, 20, (count, 2))
                canvas.add(kind, points, width=random.choice((1, 1, 1, 3)))
        for centre in centres if fills else ():
            canvas.add("fill", [centre], color=random.integers(80, 256, 3))
    return canvas


def counties(count: int = 3_000) -> Canvas:
    """A map of coloured regions with winding borders of about 50 points each."""
    random, page = np.random.default_rng(count), shapely.box(0, 0, 1600, 1000)
    cells = shapely.voronoi_polygons(shapely.multipoints(random.uniform(0, (1600, 1000), (count, 2))))
    canvas = Canvas(1600, 1000)
    with canvas.step():
        for cell in shapely.segmentize(shapely.intersection(shapely.get_parts(cells), page), 2):
            border = shapely.get_coordinates(cell)[:-1]
            canvas.add("polygon", border + np.sin(border[:, ::-1] / 2), interior=random.integers(120, 256, 3))
    return canvas


def on_a_background(kind: str) -> Canvas:
    """A large filled outline named "outline" among 200 small ones, with a fill over the rest of 1920×1080."""
    random, canvas = np.random.default_rng(1), Canvas(1920, 1080)
    corners = [(960, 540), (1260, 540)] if kind == "circle" else [(700, 300), (1250, 280), (1300, 800), (650, 760)]
    with canvas.step():
        for centre in random.uniform(40, (1880, 1040), (200, 2)):
            canvas.add("circle", [centre, centre + random.uniform(4, 16, 2)])
        canvas.add(kind, corners, name="outline", width=2)
        canvas.add("fill", [(960, 560)], color="#e8590c")
        canvas.add("fill", [(3, 3)], color="#a5d8ff")
    return canvas


def tiger(size: int = 900) -> Canvas | None:
    """The Ghostscript tiger, if PAINT_GL_SAMPLES names a folder that has it as svg/tiger.svg."""
    file = Path(os.environ.get("PAINT_GL_SAMPLES", ""), "svg", "tiger.svg")
    if not file.exists():
        print("\nThe tiger is left out: set PAINT_GL_SAMPLES to a folder that has svg/tiger.svg.")
        return None
    canvas = load(file)
    factor = size / max(canvas.size)
    canvas.scale(canvas.shapes(), 0, 0, factor)
    for key, shape in list(canvas.drawing.shapes.items()):
        canvas.restyle(key, width=shape.style.width * factor)
    canvas.resize(size, size, "#ffffff")
    return canvas
