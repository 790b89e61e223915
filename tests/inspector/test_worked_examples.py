"""Traces against tables worked by hand, and against each decision value's definition."""

import csv
import io
import random
from fractions import Fraction
from itertools import islice, pairwise
from math import comb

import numpy as np
import pytest
from scipy.interpolate import BSpline

from paint_gl.cli import main
from paint_gl.geometry.clip import BOTTOM, LEFT, RIGHT, TOP
from paint_gl.geometry.path import path_of
from paint_gl.inspector.constructions import DeBoorTrace
from paint_gl.inspector.scanline import ScanlineTrace
from paint_gl.inspector.traced import circle, clip, curve, ellipse, line


@pytest.fixture
def table(capsys):
    def run(command):
        assert main(["trace", *command.split()]) == 0
        header, *rows = csv.reader(io.StringIO(capsys.readouterr().out))
        assert header[:4] == ["step", "x", "y", "decision"]
        assert [row[0] for row in rows] == [str(k) for k in range(len(rows))]
        return [tuple(float(cell) if cell else None for cell in row[1:]) for row in rows]

    return run


def test_bresenham_line(table):
    x, y, p = zip(*table("line 20 10 30 18"), strict=True)
    assert x == tuple(range(20, 31))
    assert y == (10, 11, 12, 12, 13, 14, 15, 16, 16, 17, 18)
    assert p == (None, 6, 2, -2, 14, 10, 6, 2, -2, 14, 10)


def test_dda_and_naive_on_a_steep_line(table):
    assert table("line 0 0 -1 4 --algorithm DDA") == [
        (0, 0, None),
        (0, 1, -0.25),
        (0, 2, -0.5),
        (-1, 3, -0.75),
        (-1, 4, -1),
    ]
    assert table("line 0 0 2 7 --algorithm naive") == [(0, 0, None), (1, 4, 3.5), (2, 7, 7)]


def test_wu_line_shares_each_column(table):
    expected = [(1, 0, 0.25, 0.75, 1, 1, 0.25), (3, 1, 0.75, 0.75, 3, 0, 0.25)]
    assert np.allclose(table("line 0 0 4 1 --algorithm wu")[1::2], expected, atol=1 / 255)


def test_circles(table):
    x, y, p = zip(*table("circle 100 50 10"), strict=True)
    assert x == tuple(range(100, 108))
    assert y == (60, 60, 60, 60, 59, 59, 58, 57)
    assert p == (None, -9, -6, -1, 6, -3, 8, 5)
    assert [row[2] for row in table("circle 0 0 10 --algorithm bresenham")] == [None, -17, -11, -1, 13, -5, 17, 11]
    assert table("circle 0 0 5 --algorithm wu")[1][:3] == pytest.approx((1, 5, 24**0.5 - 4), abs=1e-6)


def test_ellipses(table):
    x, y, p, region = zip(*table("ellipse 0 0 8 6"), strict=True)
    assert x == (0, 1, 2, 3, 4, 5, 6, 7, 8, 8, 8)
    assert y == (6, 6, 6, 6, 5, 5, 4, 3, 2, 1, 0)
    assert p == (None, -332, -224, -44, 208, -108, 288, 244, -23, 361, 297)
    assert region == (1,) * 8 + (2,) * 3
    smooth = table("ellipse 10 20 8 6 --algorithm wu")
    assert (smooth[0][:3], smooth[-1][:2]) == ((10, 26, None), (18, 20))


def test_shapes_of_no_size(table):
    for command in ("line 3 -4 3 -4", "circle 3 -4 0", "ellipse 3 -4 0 0", "line 3e0 -4e0 3 -4 --algorithm wu"):
        assert [row[:3] for row in table(command)] == [(3, -4, None)]


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("line 0 0 5", "X0 Y0 X1 Y1"),
        ("circle 0 0 -1", "negative"),
        ("circle 0 0 nan", "'nan' is not a number"),
        ("circle 0 0 1e200", "1e15"),
        ("circle 0 0 5 --algorithm dda", "midpoint"),
        ("ellipse 0 0 1e12 5 --algorithm wu", "up to 1e9"),
        ("square 1 2", "ellipse"),
    ],
)
def test_bad_input(capsys, command, cause):
    assert main(["trace", *command.split()]) == 2
    out, err = capsys.readouterr()
    assert not out
    assert cause in err


def test_decisions_are_the_curves_function_at_the_midpoint():
    rng = random.Random(1)

    def midpoints(steps):
        for step in islice(steps, 1, 200):
            if step.other:
                yield step.decision, *(Fraction(a + b, 2) for a, b in zip(step.pixel, step.other, strict=True))

    for _ in range(40):
        dy, dx = sorted(rng.randint(1, 10 ** rng.randint(1, 9)) for _ in "xy")
        for p, x, y in midpoints(line.bresenham(0, 0, dx, dy, rng.randrange(dx))):
            assert p == 2 * (dy * x - dx * y)
        for p, x, y in midpoints(circle.midpoint(0, 0, dx, rng.randint(0, dx // 2))):
            assert p == x * x + y * y - dx * dx - Fraction(1, 4)
        for d, x, y in midpoints(circle.bresenham(0, 0, dx, rng.randint(0, dx // 2))):
            assert d == 2 * (x * x + y * y - dx * dx) + Fraction(1, 2)
        a, b = Fraction(rng.randint(1, 90), 2), Fraction(rng.randint(1, 90), 2)
        for p, x, y in midpoints(ellipse.midpoint(a, b, a, b)):
            assert p == (b * (x - a)) ** 2 + (a * (y - b)) ** 2 - (a * b) ** 2


def test_constructions_give_the_polynomials():
    rng = np.random.default_rng(2)
    for degree in range(1, 8):
        controls, t = rng.uniform(0, 100, (degree + 1, 2)), rng.random()
        weights = [comb(degree, i) * t**i * (1 - t) ** (degree - i) for i in range(degree + 1)]
        levels = list(curve.de_casteljau(controls, t))
        assert [len(level) for level in levels] == list(range(degree + 1, 0, -1))
        assert np.allclose(levels[-1], weights @ controls)
    for degree in (1, 2, 3):
        controls = rng.uniform(0, 100, (7, 2))
        spline = BSpline(np.arange(8 + degree) - degree, controls, degree)
        rows = np.array(list(DeBoorTrace(controls, degree, None).rows()))
        assert rows[-1, 0] == 7 - degree
        assert np.allclose(rows[:, 1:], spline(rows[:, 0]))


def test_active_edges_of_a_notched_polygon():
    trace = ScanlineTrace(path_of(np.array([(0, 0), (4, 2), (8, 0), (8, 3), (0, 3)], float), closed=True))
    assert list(trace.rows()) == [
        (0, "e1, e5, e2, e3", "none"),
        (1, "e5, e1, e2, e3", "0 to 1, 6 to 7"),
        (2, "e5, e3", "0 to 7"),
    ]
    assert "Leaving: e1, e2" in trace.explain(2)[1]


def test_clippers():
    a, b, window = (Fraction(-5), Fraction(3)), (Fraction(15), Fraction(13)), (0, 0, 10, 10)
    assert [step[:5] for step in clip.cohen_sutherland(a, b, window)] == [
        (a, b, LEFT, RIGHT | BOTTOM, "go on"),
        ((0, 5.5), b, 0, RIGHT | BOTTOM, "go on"),
        ((0, 5.5), (10, 10.5), 0, BOTTOM, "go on"),
        ((0, 5.5), (9, 10), 0, 0, "accept"),
    ]
    assert list(clip.liang_barsky(a, b, window)) == [
        (LEFT, -20, -5, 0.25, 1, "go on"),
        (RIGHT, 20, 15, 0.25, 0.75, "go on"),
        (TOP, -10, 3, 0.25, 0.75, "go on"),
        (BOTTOM, 10, 7, 0.25, Fraction(7, 10), "accept"),
    ]
    polygons = [polygon for _, polygon in clip.sutherland_hodgman([(-4, 4), (8, 4), (8, 16)], window)]
    assert polygons[0] == [(0, 8), (0, 4), (8, 4), (8, 16)]
    assert all(before == after for before, after in pairwise(polygons[:3]))
    assert polygons[3] == [(2, 10), (0, 8), (0, 4), (8, 4), (8, 10)]
