"""The textbook's plain forms against the traced and the compiled ones, and the lines that the inspector marks."""

import ast
import sys
from fractions import Fraction
from itertools import product
from pathlib import Path

import numpy as np
import pytest

from paint_gl import Paper, Pen, textbook
from paint_gl.geometry import clip
from paint_gl.geometry.path import path_of
from paint_gl.inspector import clippers, conics, constructions, flood
from paint_gl.inspector.lines import ChainTrace, LineTrace
from paint_gl.inspector.scanline import ScanlineTrace
from paint_gl.inspector.traced import chain
from paint_gl.support.rect import Rect
from tests.inspector.test_twins import PAGE, drawn, penned, places, shown


def covers(plotted, origin=(0, 0)):
    """As `shown` and `penned` give them."""
    found = np.zeros((PAGE.height, PAGE.width))
    for x, y, *share in plotted:
        x, y = x + origin[0], y + origin[1]
        if PAGE.holds(x, y):
            found[y, x] = max(found[y, x], 255 * (share[0] if share else 1))
    return found


def test_every_module_stands_alone():
    for file in Path(textbook.__file__).parent.glob("[a-z]*.py"):
        tree = ast.parse(file.read_text(encoding="utf-8"))
        modules = {node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)}
        assert {module.split(".")[0] for module in modules} <= sys.stdlib_module_names
        assert all(node.end_lineno - node.lineno < 40 for node in tree.body)


@pytest.mark.parametrize("algorithm", ["naive", "dda", "bresenham", "wu"])
def test_lines(algorithm):
    rng, slack = np.random.default_rng(1), 2 * (algorithm == "wu")  # the others keep Wu's shares in 256ths
    for _ in range(150):
        ends = places(rng, 2) / rng.choice((1, 1, 8))
        ends = np.rint(256 * ends) / 256 if slack else np.rint(ends).astype(int)
        plain = covers(getattr(textbook.line, algorithm)(*ends.ravel().tolist()))
        assert abs(plain - shown(LineTrace(algorithm, path_of(ends.astype(float))))).max() <= slack
        assert abs(plain - penned("line", *ends.ravel().tolist(), algorithm)).max() <= slack


@pytest.mark.parametrize("algorithm", ["midpoint", "bresenham", "wu"])
def test_circles(algorithm):
    for r in range(1, 36):
        plain, slack = covers(getattr(textbook.circle, algorithm)(r), (30, 20)), 2 * (algorithm == "wu")
        assert abs(plain - shown(conics.circle_trace(algorithm, 30, 20, r))).max() <= slack
        assert abs(plain - penned("circle", 30, 20, r, algorithm)).max() <= slack


def test_midpoint_ellipses():
    for a, b in product((0, 1, 2, 3, 5, 8, 13, 21, 30), repeat=2):
        plain, box = covers(textbook.ellipse.midpoint(a, b), (31, 22)), (31 - a, 22 - b, 31 + a, 22 + b)
        assert (plain == shown(conics.EllipseTrace(*box))).all()
        assert (plain == penned("ellipse", *box, "midpoint")).all()


def test_curves():
    rng = np.random.default_rng(2)
    for count in range(4, 9):
        controls = rng.uniform(3, 44, (count, 2))
        points = list(map(tuple, controls.tolist()))
        for plain, trace, method in (
            (textbook.curve.de_casteljau, constructions.DeCasteljauTrace(controls, None), "bezier"),
            (textbook.curve.de_boor, constructions.DeBoorTrace(controls, 3, None), "bspline"),
        ):
            ink = penned(method, controls)
            for k in range(0, trace.count, 10):
                x, y = plain(points, trace.t(k))
                assert (x, y) == pytest.approx(trace.point(k))
                assert ink[int(y) : int(y) + 2, int(x) : int(x) + 2].max() > 60
        traced = [step.pixel for step in chain.samples(points, PAGE)]
        assert list(textbook.curve.along_chords(points)) == traced
        trace = constructions.ParametricTrace(controls[:3], None)
        assert textbook.ellipse.parametric(*points[:3], 7 * count) == pytest.approx(trace.point(7 * count))


@pytest.mark.parametrize("rule", ["nonzero", "evenodd"])
def test_scanline_fill(rule):
    rng = np.random.default_rng(3)
    for _ in range(40):
        vertices = places(rng, rng.integers(3, 9))
        plain = covers(textbook.polygon.scanline_fill(vertices.tolist(), rule == "evenodd"))
        assert (plain == 255 * ScanlineTrace(path_of(vertices, closed=True), rule == "evenodd").inside(PAGE)).all()
        assert (plain == penned("fill_polygon", vertices, rule, "scanline")).all()


@pytest.mark.parametrize("kind", [flood.NeighbourFloodTrace, flood.FloodTrace])
def test_floods(kind, monkeypatch):
    monkeypatch.setattr(flood, "_BATCH", 64)
    rng, window = np.random.default_rng(4), Rect(0, 0, 40, 30)
    for _ in range(20):
        is_wall = rng.random((30, 40)) < 0.35
        is_wall[9, 9] = False
        paper = Paper(40, 30)
        paper.pixels[is_wall] = (255, 0, 0, 255)
        trace = kind(window, ~is_wall, paper.packed.copy(), (9, 9))
        Pen(paper).flood(9, 9)
        trace.reach(window.area)
        last, listings = trace.count - 1 - (kind is flood.FloodTrace), list(map(trace.listing, range(trace.count)))
        run = lines_run(listings[0].function, image := is_wall.astype(int).tolist(), 9, 9, 255)
        assert ((np.array(image) == 255) == (drawn(paper) == 255)).all()
        assert ((np.array(image) == 255) == trace.filled(last)[1:-1, 1:-1]).all()
        once_a_step = "x, y = queue.popleft()" if kind is not flood.FloodTrace else listings[0].current
        assert run.count(listings[0]._replace(current=once_a_step).marked.number) == last + 1
        assert {listing.marked.number for listing in listings} <= set(run)
        assert len(list(trace.rows())) == trace.count


def test_clippers():
    rng, window = np.random.default_rng(5), (0, 1, 8, 7)
    exact_window = [Fraction(side) for side in window]
    for _ in range(300):
        vertices = rng.integers(-4, 13, (3, 2)).astype(float)
        a, b, c = clip.exact(vertices)
        kept = clip.liang_barsky(a, b, exact_window)
        assert textbook.clip.cohen_sutherland(a, b, exact_window) == kept
        assert np.allclose(
            np.array(textbook.clip.liang_barsky(a, b, exact_window) or 0, float), np.array(kept or 0, float)
        )
        polygon = textbook.clip.sutherland_hodgman([a, b, c], exact_window)
        assert polygon == list(clippers.SutherlandHodgmanTrace(vertices, window).steps[-1][1])
        assert set(polygon) == set(clip.sutherland_hodgman([a, b, c], exact_window))


def lines_run(function, *arguments):
    numbers = []

    def follow(frame, event, _):
        if frame.f_code is function.__code__ and event == "line":
            numbers.append(frame.f_lineno)
        return follow

    before = sys.gettrace()
    sys.settrace(follow)
    try:
        list(function(*arguments) or ())
    finally:
        sys.settrace(before)
    return numbers


def marked_cases():
    zigzag, window = [(1.0, 2.0), (9.0, 30.0), (20.0, 1.0), (30.0, 12.0)], (4, 5, 14, 18)
    for algorithm, ends in product(["naive", "dda", "bresenham", "wu"], [(9, 2, 1, 5), (3, 1, 3, 6), (0, 0, 4, 11)]):
        yield LineTrace(algorithm, path_of(np.reshape(ends, (2, 2)).astype(float))), ends
    for algorithm in ("midpoint", "bresenham", "wu"):
        yield conics.circle_trace(algorithm, 0, 0, 17), (17,)
    for a, b in ((12, 7), (30, 1)):
        yield conics.EllipseTrace(-a, -b, a, b), (a, b)
    yield ChainTrace(path_of(np.array(zigzag)), None, PAGE), (zigzag,)
    yield ScanlineTrace(path_of(np.array(zigzag), closed=True)), (zigzag, False)
    yield constructions.DeCasteljauTrace(np.array(zigzag), None), (zigzag, 0.5)
    yield constructions.DeBoorTrace(np.array(zigzag), 3, None), (zigzag, 0.5)
    yield constructions.ParametricTrace(np.array(zigzag[:3]), None), (*zigzag[:3], 30)
    yield clippers.SutherlandHodgmanTrace(np.array(zigzag), window), (zigzag, window)
    for kind, ends in product([clippers.CohenSutherlandTrace, clippers.LiangBarskyTrace], [zigzag[:2], zigzag[2:]]):
        yield kind(np.array(ends), window), (*ends, window)


@pytest.mark.parametrize(("trace", "arguments"), list(marked_cases()), ids=lambda value: getattr(value, "title", ""))
def test_the_marked_lines_are_those_that_the_textbook_runs(trace, arguments):
    listings = [trace.listing(k) for k in range(trace.count)]
    marked, run = [listing.marked.number for listing in listings], lines_run(listings[0].function, *arguments)
    assert set(marked) <= set(run)
    if trace.columns[2:3] == ("decision",) and trace.title.startswith(("Bresenham", "Midpoint")):
        assert [number for number in run if number in marked][: trace.count] == marked
    assert '"""' not in "".join(line.text for line in listings[0].lines)
