"""Remakes the pictures of algorithms.md with the inspector: `python -m docs.make_algorithm_pictures`."""

from pathlib import Path

from paint_gl import Canvas
from paint_gl.inspector.pictures import Pane, picture
from paint_gl.inspector.topics import topics
from paint_gl.support import imaging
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
    ("flood", POLYGON, "Flood", 11, 8),
    ("cohen-sutherland", LONG_LINE, "Cohen", 1, 1),
    ("liang-barsky", LONG_LINE, "Liang", 3, 1),
    ("sutherland-hodgman", STAR, "Sutherland", 3, 1),
]


def main() -> None:
    for name, (kind, points), title, step, zoom in PICTURES:
        canvas = Canvas(WIDTH, HEIGHT)
        shape = canvas.add(kind, points)
        if title == "Flood":
            shape = canvas.add("fill", [(10, 12)])
        trace = next(topic for topic in topics(canvas.engine, shape) if topic.title.startswith(title)).make()
        paper = picture([Pane(trace, step)], Rect(0, 0, WIDTH // zoom, HEIGHT // zoom), zoom)
        (FOLDER / f"algorithm-{name}.png").write_bytes(imaging.encode(paper.pixels, ".png"))


if __name__ == "__main__":
    main()
