"""Remakes the pictures of algorithms.md with the inspector: `python -m docs.make_algorithm_pictures`."""

from pathlib import Path

import numpy as np

from paint_gl import Canvas, Paper, Pen
from paint_gl.geometry.path import path_of
from paint_gl.geometry.stroke import stroke
from paint_gl.inspector.pictures import Pane, picture
from paint_gl.inspector.sketch import CURRENT, IDEAL, INK, WASH, Note, Spots, strokes
from paint_gl.inspector.topics import topics
from paint_gl.inspector.trace import Trace
from paint_gl.support import imaging
from paint_gl.support.color import WHITE
from paint_gl.support.rect import Rect

FOLDER = Path(__file__).parent / "images"
WIDTH, HEIGHT = 288, 192

LINE = "line", [(1, 9), (16, 2)]
STEEP = "line", [(6, 10), (10, 1)]
CIRCLE = "circle", [(18, 12), (28, 12)]
ELLIPSE = "ellipse", [(2, 2), (33, 21)]
TILTED = "ellipse3", [(144, 96), (254, 60), (164, 156)]
SMALL_CURVE = "bezier", [(2, 20), (8, -14), (24, 38), (33, 3)]
BEZIER = "bezier", [(34, 168), (70, 34), (210, 30), (256, 164)]
SPLINE = "bspline", [(50, 170), (40, 30), (236, 26), (246, 160), (130, 176)]
POLYGON = "polygon", [(3, 20), (8, 2), (18, 13), (28, 3), (33, 21)]
LONG_LINE = "line", [(24, 160), (250, 36)]
STAR = "polygon", [(20, 120), (110, 14), (160, 80), (270, 40), (200, 180)]

# The file, the shape, the start of the trace's title, the step and the zoom.
PICTURES = [
    ("naive", STEEP, "Naive", 3, 16),
    ("dda", LINE, "DDA", 9, 16),
    ("bresenham", LINE, "Bresenham", 9, 16),
    ("wu", LINE, "Wu", 10, 16),
    ("midpoint-circle", CIRCLE, "Midpoint", 4, 8),
    ("bresenham-circle", CIRCLE, "Bresenham", 6, 8),
    ("wu-circle", CIRCLE, "Wu", 5, 8),
    ("midpoint-ellipse", ELLIPSE, "Midpoint", 13, 8),
    ("parametric", TILTED, "Parametric", 130, 1),
    ("chain", SMALL_CURVE, "DDA", 28, 8),
    ("de-casteljau", BEZIER, "De Casteljau", 40, 1),
    ("de-boor", SPLINE, "De Boor", 50, 1),
    ("scanline", POLYGON, "Scanline", 5, 8),
    ("four-neighbours", POLYGON, "Flood fill by four", 42, 8),
    ("flood", POLYGON, "Flood fill by spans", 11, 8),
    ("cohen-sutherland", LONG_LINE, "Cohen", 1, 1),
    ("liang-barsky", LONG_LINE, "Liang", 3, 1),
    ("sutherland-hodgman", STAR, "Sutherland", 3, 1),
]


class Still(Trace):
    """Finished pixels, with annotations on them."""

    count = 1

    def __init__(self, paper, *annotations):
        self.paper, self.annotations = paper, annotations

    def rows(self, start=0):
        return iter(())

    def explain(self, k):
        return []

    def paint(self, k, rect):
        return self.paper.packed

    def sketch(self, k, rect, zoom):
        return iter(self.annotations)


def stroking():
    line = np.array([(45.0, 150.0), (115.0, 62.0), (200.0, 140.0)])
    for cap, join in (("butt", "miter"), ("round", "round"), ("square", "bevel")):
        Pen(paper := Paper(250, 192), WASH, 40, cap=cap, join=join).polyline(line)
        outline = stroke(path_of(line), 40, cap, join, 10, 0.05)
        yield Still(paper, *strokes(outline, CURRENT), *strokes(path_of(line), IDEAL), Spots(line, IDEAL))


def coverage():
    corners = np.array([(0.2, 3.9), (2.6, -0.2), (7.2, 3.1)])
    Pen(black := Paper(8, 5)).fill_polygon(corners)
    Pen(paper := Paper(8, 5), WASH).fill_polygon(corners)
    covers = 1 - black.pixels[..., 0] / 255
    notes = [Note(x, y, f"{cover:.0%}") for (y, x), cover in np.ndenumerate(covers) if cover >= 0.005]
    yield Still(paper, *strokes(path_of(corners, closed=True), IDEAL), *notes)


def fill_edge():
    line, seeds = np.array([(-3.0, 13.5), (20.0, 0.5)]), {(16, 12): "#ffc94d", (1, 1): "#8fb8ff"}

    def drawn(ink, filled):
        canvas = Canvas(18, 14)
        canvas.add("line", line, width=1.5, color=ink)
        for seed, color in seeds.items() if filled else ():
            canvas.add("fill", [seed], color=color)
        return canvas.render()

    flooded = drawn(INK, filled=False)
    for seed, color in seeds.items():
        Pen(flooded, color).flood(*seed)
    yield Still(flooded)
    yield Still(drawn((*WHITE[:3], 1), filled=True), *strokes(path_of(line), IDEAL))
    yield Still(drawn(INK, filled=True))


def main() -> None:
    for name, stills, zoom in (("stroking", stroking(), 1), ("coverage", coverage(), 52), ("edge", fill_edge(), 14)):
        panes = [Pane(still, 0) for still in stills]
        paper = picture(panes, panes[0].trace.paper.bounds, zoom)
        (FOLDER / f"algorithm-{name}.png").write_bytes(imaging.encode(paper.pixels, ".png"))
    for name, (kind, points), title, step, zoom in PICTURES:
        canvas = Canvas(WIDTH, HEIGHT)
        shape = canvas.add(kind, points)
        if title.startswith("Flood"):
            shape = canvas.add("fill", [(10, 12)])
        trace = next(topic for topic in topics(canvas.engine, shape) if topic.title.startswith(title)).make()
        paper = picture([Pane(trace, step)], Rect(0, 0, WIDTH // zoom, HEIGHT // zoom), zoom)
        (FOLDER / f"algorithm-{name}.png").write_bytes(imaging.encode(paper.pixels, ".png"))


if __name__ == "__main__":
    main()
