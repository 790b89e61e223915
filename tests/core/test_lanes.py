"""Each function on lanes gives the same numbers compiled as it does in plain Python."""

import numpy as np

from paint_gl import Paper, Pen
from paint_gl.graphics.gradient import Gradient
from paint_gl.support import lanes
from paint_gl.support.jit import kernel
from tests.pictures import assert_same_pixels


def every_function(wholes, reals, numbers, start):
    a, x = lanes.load(numbers, 3, 8), lanes.steps(start, 0.25, 8)
    lanes.store(wholes, 0, lanes.wide(lanes.running_sum(abs(a) * 3 - (a >> 2))))
    lanes.store(wholes, 8, lanes.wide(lanes.moved_up(lanes.at_most(a, 5) | lanes.repeated(64, 8), lanes.item(a, 7))))
    lanes.store(wholes, 16, (lanes.wide(lanes.narrow(x)) << 33) + lanes.steps(7, -2, 8) & -2)
    lanes.store(reals, 0, lanes.floor(x) + 1 / lanes.sqrt(lanes.at_least(x, 0.5)))
    return lanes.append(wholes, 24, lanes.wide(a), lanes.positive(a))


def test_compiled_lanes_equal_numpys():
    compiled = kernel(every_function)
    for seed in range(20):
        random, results = np.random.default_rng(seed), []
        numbers, start = random.integers(-99, 99, 11, np.int32), float(random.integers(-8, 8) / 4)
        for function in (every_function, compiled):
            wholes, reals = np.zeros(32, np.int64), np.zeros(8)
            results.append((function(wholes, reals, numbers, start), wholes.tolist(), reals.tolist()))
        assert results[0] == results[1]


def test_painting_chunks_in_strips_equals_painting_spans():
    """A gradient goes by way of spans. The paper is wide enough for several strips, and shapes run off its sides."""
    random, color = np.random.default_rng(1), (10, 200, 90, 255)
    points, papers = random.uniform((-900, -20), (7000, 120), (6, 4, 2)), []
    for paint in (color, Gradient.linear((0, 0), (9, 9), [(0, color), (1, color)])):
        papers.append(Paper(6001, 100))
        pen = Pen(papers[-1], paint)
        pen.fill_polygons(points[:2], "evenodd")
        pen.beziers(points[2:4])
        pen.polygons(points[4:])
        pen.circle(5990, 40, 50)
    assert_same_pixels(papers[0].pixels, papers[1].pixels)
