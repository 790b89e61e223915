"""What is shown is what is drawn: the traced pixels against those of the compiled kernels."""

import random
from fractions import Fraction

import numpy as np
import pytest
from scipy.ndimage import label

from paint_gl import Canvas, Paper, Pen
from paint_gl.geometry import clip
from paint_gl.geometry.path import path_of, snapped
from paint_gl.graphics.algorithms import ALGORITHMS, CIRCLES, LINES
from paint_gl.inspector import conics
from paint_gl.inspector.lines import LineTrace
from paint_gl.inspector.scanline import ScanlineTrace
from paint_gl.inspector.topics import topics
from paint_gl.inspector.traced import clip as traced_clip
from paint_gl.inspector.traced import flood
from paint_gl.support.rect import Rect

PAGE = Rect(0, 0, 64, 48)


def shown(trace):
    covers = np.zeros((PAGE.height, PAGE.width), int)
    x, y, cover = trace.covers(PAGE).T
    covers[y, x] = cover
    return covers


def drawn(paper):
    return 255 - paper.pixels[..., 0].astype(int)


def penned(method, *arguments):
    paper = Paper(PAGE.width, PAGE.height)
    getattr(Pen(paper), method)(*arguments)
    return drawn(paper)


def places(rng, count):
    """On and off the page; whole, half and arbitrary."""
    points = rng.uniform(-12, 72, (count, 2))
    return [np.rint(points), np.rint(2 * points) / 2, points][rng.integers(3)]


@pytest.mark.parametrize("algorithm", LINES.names)
def test_lines(algorithm):
    rng = np.random.default_rng(1)
    for _ in range(200):
        points = places(rng, rng.integers(2, 5)) / rng.choice((1, 1, 16))
        trace = LineTrace(algorithm, path_of(points))
        assert (shown(trace) == penned("polyline", points, algorithm)).all(), points
        steps = list(trace.steps())
        assert len(steps) == trace.count
        assert trace.step(k := int(rng.integers(trace.count))) == steps[k]


@pytest.mark.parametrize("algorithm", CIRCLES.names)
def test_circles(algorithm):
    rng = np.random.default_rng(2)
    for r in [*np.arange(0, 50, 0.5).tolist(), *rng.uniform(0, 40, 100).tolist()]:
        x, y = snapped(places(rng, 1))[0].tolist()
        trace = conics.circle_trace(algorithm, x, y, r)
        assert (shown(trace) == penned("circle", x, y, r, algorithm)).all(), (x, y, r)
        steps = list(trace.steps())
        assert [trace.step(k) for k in range(trace.count)] == steps


def test_midpoint_ellipses():
    rng = np.random.default_rng(3)
    for _ in range(200):
        box = (np.sort(places(rng, 2), axis=0) / rng.choice((1, 1, 12), 2)).ravel().tolist()
        assert (shown(conics.EllipseTrace(*box)) == penned("ellipse", *box, "midpoint")).all(), box


def test_huge_shapes_where_they_cross_the_page():
    """Producing these traces whole would take hours."""
    far = 10**9
    for algorithm in LINES.names:
        ends = np.array([(-far, -far // 3 + 9), (far, far // 3 + 12)], float)
        trace = LineTrace(algorithm, path_of(ends))
        expected = penned("line", *ends.ravel(), algorithm)
        assert expected.any()
        assert abs(shown(trace) - expected).max() <= (algorithm == "wu")  # the kernel's fixed point may tip a level
        assert trace.count == 2 * far + 1
        assert trace.step(trace.count - 1).pixel == tuple(ends[1])
    for algorithm in CIRCLES.names:
        for x, y in ((0.6, 0.8), (-0.8, 0.6), (0, -1), (0.5**0.5, 0.5**0.5)):
            circle = round(30 + far * x), round(20 + far * y), far
            expected = penned("circle", *circle, algorithm)
            assert expected.any()
            assert (shown(conics.circle_trace(algorithm, *circle)) == expected).all()


@pytest.mark.parametrize(
    ("kind", "count", "options"),
    [
        ("line", 2, {}),
        ("polygon", 5, {}),
        ("rectangle", 2, {"angle": 20}),
        ("circle", 2, {}),
        ("ellipse", 2, {}),
        ("ellipse", 2, {"angle": 35}),
        ("ellipse3", 3, {}),
        ("bezier", 5, {}),
        ("bspline", 6, {}),
        ("path", 7, {"verbs": "MCZMLL"}),
        ("pencil", 1, {"samples": [(0, 0), (5, 1), (9, 7), (4, 12)]}),
    ],
)
def test_the_first_topic_is_what_the_drawing_shows(kind, count, options):
    rng = np.random.default_rng(4)
    for algorithm in ALGORITHMS * 6:
        canvas = Canvas(PAGE.width, PAGE.height)
        shape = canvas.add(kind, places(rng, count), algorithm=algorithm, **options)
        topic = topics(canvas.engine, shape)[0]
        assert not topic.remark
        # The kernel keeps Wu's y in fixed point, which can tip a cover that lies on a tie.
        difference = abs(shown(topic.make()) - drawn(canvas.render()))
        assert difference.max() <= (algorithm == "wu")
        assert difference.sum() <= 2


@pytest.mark.parametrize("rule", ["nonzero", "evenodd"])
def test_scanline_fill(rule):
    rng = np.random.default_rng(5)
    for _ in range(100):
        vertices = places(rng, rng.integers(3, 9))
        trace = ScanlineTrace(path_of(vertices, closed=True), rule == "evenodd")
        assert (255 * trace.inside(PAGE) == penned("fill_polygon", vertices, rule, "scanline")).all()


def test_plain_flood():
    rng = np.random.default_rng(6)
    for _ in range(50):
        is_open = np.pad(rng.random((30, 40)) < 0.7, 1)
        is_open[9, 9] = True
        paper = Paper(42, 32)
        paper.pixels[~is_open] = (255, 0, 0, 255)
        Pen(paper).flood(9, 9)
        times = np.zeros(is_open.shape, int)
        for step in flood.flood([bytearray(row) for row in is_open], 9, 9):
            times[step.span.y, step.span.left : step.span.right] += 1
        assert (255 * times == drawn(paper)).all()


def test_the_flood_of_a_live_fill():
    rng = np.random.default_rng(7)
    for algorithm in ("wu", "bresenham") * 20:
        canvas = Canvas(PAGE.width, PAGE.height)
        canvas.add("polygon", places(rng, 7), algorithm=algorithm)
        fill = canvas.add("fill", [rng.uniform(2, 45, 2)], color="#f00", gap=int(rng.choice((0, 0, 4))))
        trace = topics(canvas.engine, fill)[0].make()
        shown = canvas.render().pixels[trace.bounds.within(PAGE)].astype(int)
        filled = trace.filled(trace.count - 1)[1:-1, 1:-1]
        assert filled[shown[..., 0] > shown[..., 1]].all() and not shown[filled, 1].any()
        assert label(trace.filled(trace.count - 2))[1] == 1


def test_clippers():
    rng = random.Random(8)
    for _ in range(500):
        a, b, c = [(Fraction(rng.randint(-4, 12)), Fraction(rng.randint(-4, 12))) for _ in range(3)]
        window = [Fraction(side) for side in (0, 1, 8, 7)]
        kept = clip.liang_barsky(a, b, window)
        *_, codes = traced_clip.cohen_sutherland(a, b, window)
        *_, bounds = traced_clip.liang_barsky(a, b, window)
        assert codes.verdict == bounds.verdict == ("accept" if kept else "reject")
        if kept:
            assert (codes.a, codes.b) == kept
            assert (bounds.u1, bounds.u2) == clip.liang_barsky_range(a, b, window)
        *_, (_, polygon) = traced_clip.sutherland_hodgman([a, b, c], window)
        assert set(polygon) == set(clip.sutherland_hodgman([a, b, c], window))
