"""What one frame of a drag costs: the edit and the redraw, without showing it."""

import statistics
import time
from collections.abc import Callable
from functools import partial

import numpy as np

from benchmarks.drawings import crowd, on_a_background, tiger
from benchmarks.timing import print_table, take_turns
from paint_gl import Canvas
from paint_gl.geometry import affine

FRAME_MS = 1000 / 60


def frames(canvas: Canvas, move: Callable[[np.ndarray], object], radius: float) -> list[float]:
    """Drag round a circle as the select tool does, and roll it back. Returns each frame's milliseconds."""
    canvas.render()
    times = []
    for turn in np.linspace(0.1, 2 * np.pi - 0.1, 30):
        start = time.perf_counter()
        with canvas.engine.attempt():
            move(radius * np.array((np.cos(turn) - 1, np.sin(turn))))
        canvas.render()
        times.append((time.perf_counter() - start) * 1000)
    canvas.engine.cancel()
    return times


def dragging_point(canvas: Canvas, point: int, radius: float) -> list[float]:
    start = np.array(canvas.position(point))
    return frames(canvas, lambda offset: canvas.engine.move_point(point, *(start + offset)), radius)


def dragging_shape(canvas: Canvas, shape: str, radius: float) -> list[float]:
    points = set(canvas.points(shape))
    return frames(canvas, lambda offset: canvas.engine.transform(points, affine.translation(*offset)), radius)


def anywhere(canvas: Canvas) -> list[float]:
    """Twenty drags of the last point of a shape. Every other one bounds a fill."""
    shapes = [key for key in canvas.shapes() if len(canvas.points(key)) > 1]
    cells = np.random.default_rng(0).integers(len(shapes) // 10, size=20)
    chosen = [shapes[10 * cell + 7 * (turn % 2)] for turn, cell in enumerate(cells)]
    return [ms for key in chosen for ms in dragging_point(canvas, canvas.points(key)[-1], 8)]


def main() -> None:
    polygon, circle = on_a_background("polygon"), on_a_background("circle")
    drags = {
        "A point among 2,000 shapes and 200 fills": partial(anywhere, crowd(2_000)),
        "A point among 20,000 shapes and 2,000 fills": partial(anywhere, crowd(20_000)),
        "A polygon's vertex, on a 1920×1080 background fill": partial(
            dragging_point, polygon, polygon.points("outline")[2], 60
        ),
        "The whole polygon, 650 px wide": partial(dragging_shape, polygon, "outline", 60),
        "The rim of a circle 600 px wide, on the same": partial(
            dragging_point, circle, circle.points("outline")[1], 40
        ),
    }
    if drawing := tiger():
        points = np.random.default_rng(0).choice(sorted(drawing.drawing.points), 20).tolist()
        drags["A node of the tiger, 900 px wide"] = lambda: [
            ms for key in points for ms in dragging_point(drawing, key, 10)
        ]
    rows: list[list[object]] = []
    medians = []
    for title, rounds in take_turns(drags, 6).items():
        times = [ms for each in rounds[1:] for ms in each]  # the first round warms up
        medians.append(statistics.median(times))
        rows.append([title, medians[-1], float(np.percentile(times, 95)), medians[-1] / FRAME_MS])
    print_table("One frame of a drag", ["Dragging", "Median ms", "95th percentile", "Median ÷ a 60 Hz frame"], rows)
    print(f"\nTen times the drawing costs {medians[1] / medians[0]:.2f} times as much.")
