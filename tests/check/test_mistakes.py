"""Right solutions in three styles pass, and every mistake seeded into one of them is found and explained."""

import pytest

from paint_gl.check.checker import check_file
from tests.check.conftest import RIGHT, SOLUTIONS, edited

DDA, BRESENHAM, POLYGON, ELLIPSE = "draw_line DDA", "draw_line Bresenham", "draw_polygon DDA", "draw_ellipse"
BEZIER, SPLINE, COHEN, LIANG = "draw_curve Bezier", "draw_curve B-spline", "clip Cohen-Sutherland", "clip Liang-Barsky"
DDA_PIXEL = "[round(x0 + i * (x1 - x0) / steps), round(y0 + i * (y1 - y0) / steps)]"
STEPS = "steps = max(abs(x1 - x0), abs(y1 - y0), 1)"
STEEP = "steep = abs(y1 - y0) > abs(x1 - x0)"
HALF_AXES = "abs(x1 - x0) // 2, abs(y1 - y0) // 2"
SPANS = "for i in range(len(p_list) - 3)"
JOINED = '[pixel for i in range(1, len(corners)) for pixel in draw_line(corners[i - 1 : i + 1], "DDA")]'
SCALED = "[round(x + (px - x) * s), round(y + (py - y) * s)]"

# What is checked, the right text, the wrong text, and words that the reason or the hint must have.
MISTAKES = [
    (DDA, "range(steps + 1)", "range(steps)", "stops one pixel early"),
    (DDA, "range(steps + 1)", "range(1, steps + 1)", "misses its start"),
    (DDA, "range(steps + 1)", "range(steps + 2)", "1.0 px from the line"),
    (DDA, STEPS, "steps = abs(x1 - x0) or abs(y1 - y0)", "steep lines"),
    (DDA, STEPS, "steps = max(x1 - x0, y1 - y0, 1)", "leaves a gap"),
    (DDA, STEPS, STEPS + "; slope = (y1 - y0) / (x1 - x0)", "vertical lines"),
    (DDA, DDA_PIXEL, DDA_PIXEL.replace("round", ""), "whole numbers"),
    (DDA, DDA_PIXEL, DDA_PIXEL.replace("round(", "int(0.5 + "), "negative coordinates"),
    (DDA, "i * (y1 - y0) / steps", "i * round((y1 - y0) / steps, 2)", "misses its end"),
    (DDA, "    return result\n", "", "returns no pixels"),
    (DDA, "result = []", "result = globals().setdefault('kept', [])", "kept from one call"),
    (BRESENHAM, STEEP, "steep = False", "steep lines"),
    (BRESENHAM, STEEP, "if not 0 <= y1 - y0 <= x1 - x0: return []\n        " + STEEP, "one octant only"),
    (BRESENHAM, STEEP, "if abs(y1 - y0) == abs(x1 - x0): return []\n        " + STEEP, "diagonals"),
    (BRESENHAM, "if x0 > x1:", "if False:", "run backwards"),
    (BRESENHAM, "1 if y1 > y0 else -1", "1", "negative slopes"),
    (BRESENHAM, "p -= 2 * dx", "p -= dx", "draw_line("),
    (BRESENHAM, "p = 2 * dy - dx", "p = 2 * dy", "misses its"),
    (BRESENHAM, "[y, x] if steep else [x, y]", "[x, y]", "steep lines"),
    (POLYGON, "for i in range(len(p_list)):", "for i in range(1, len(p_list)):", "not closed"),
    (POLYGON, "p_list[i - 1], p_list[i]]", "p_list[0], p_list[i]]", "leaves out the edge"),
    (POLYGON, STEPS, "steps = max(abs(x1 - x0), 1)", "mend that first"),
    (ELLIPSE, HALF_AXES, "abs(x1 - x0), abs(y1 - y0)", "not the whole"),
    (ELLIPSE, HALF_AXES, "abs(y1 - y0) // 2, abs(x1 - x0) // 2", "swapped"),
    (ELLIPSE, HALF_AXES, "abs(x1 - x0) // 2 + 1, abs(y1 - y0) // 2 + 1", "draw_ellipse("),
    (ELLIPSE, HALF_AXES, "abs(x1 - x0) // 2 - 1, abs(y1 - y0) // 2 - 1", "draw_ellipse("),
    (ELLIPSE, "(x0 + x1) // 2, (y0 + y1) // 2", "(x1 - x0) // 2, (y1 - y0) // 2", "draw_ellipse("),
    (ELLIPSE, "(x0 + x1) // 2, (y0 + y1) // 2", "(x0 + x1) / 2, (y0 + y1) / 2", "odd side"),
    (ELLIPSE, "range(x, a + 1)", "()", "go on along the axis"),
    (ELLIPSE, "    while y > 0:", "    a = 0\n    while False:", "Region 2 is missing"),
    (ELLIPSE, "(1, -1), (-1, -1)]", "(1, -1), (1, -1)]", "One quadrant is missing"),
    (ELLIPSE, "p += a * a - 2 * a * a * y", "p += a * a + 2 * a * a * y", "draw_ellipse("),
    (ELLIPSE, "for i, j in signs]", "for i, j in signs if a < 9 or (i * x, y) != (a, 0)]", "leaves a gap"),
    (BEZIER, JOINED, "corners", "too few samples"),
    (BEZIER, "range(101)", "range(100)", "misses its end"),
    (BEZIER, "bezier(p_list, t) for", "bezier(p_list[:4], t) for", "Only four points"),
    (BEZIER, "i / 100 for i in range(101)", "i / 5 for i in range(6)", "px from the curve"),
    (SPLINE, SPANS, "for i in range(max(len(p_list) - 4, 1))", "last span is missing"),
    (SPLINE, 'if algorithm == "Bezier":', "if True:", "Bézier curve of these points"),
    (SPLINE, "range(4)) / 6", "range(4))", "1/6"),
    (SPLINE, "3 * t + 1, t**3]", "3 * t + 1, t**2]", "draw_curve("),
    (SPLINE, '== "B-spline"', '== "B-Spline"', "the course spells it 'B-spline'"),
    ("translate", "y + dy", "y - dy", "wrong sign"),
    ("translate", "y + dy", "y + dx", "both coordinates"),
    ("rotate", "math.radians(r)", "math.radians(-r)", "wrong way"),
    ("rotate", "math.radians(r)", "r", "radians"),
    ("rotate", "math.radians(r)", "math.radians(abs(r))", "instead of"),
    ("rotate", "new_v = u *", "new_v = new_u *", "Use the old x"),
    ("rotate", "round(x + new_u), round(y + new_v)", "round(new_u), round(new_v)", "not added back"),
    ("scale", SCALED, "[round(px * s), round(py * s)]", "about (0, 0)"),
    ("scale", SCALED, SCALED.replace("* s", "* int(s)"), "whole number"),
    (COHEN, "(y > y_max) << 3", "0", "y_max"),
    (COHEN, "if code(x0, y0) & code(x1, y1):", "if code(x0, y0) and code(x1, y1):", "rejects the line"),
    (COHEN, "while code(x0, y0) or code(x1, y1):", "if code(x0, y0) or code(x1, y1):", "clip("),
    (COHEN, "(y1 - y0) * (x - x0) / (x1 - x0)", "(y1 - y0) // (x1 - x0) * (x - x0)", "clip("),
    (LIANG, "elif q < 0:", "elif False:", "parallel"),
    (LIANG, "elif q < 0:", "elif q <= 0:", "rejects the line"),
    (LIANG, "if u1 > u2:", "if False:", "outside the window"),
    (LIANG, "elif p > 0:", "elif p >= 0:", "ZeroDivisionError at line"),
    (LIANG, "u2 = min(u2, q / p)", "u2 = min(1, q / p)", "clip("),
]  # fmt: skip


@pytest.mark.parametrize("style", sorted(path.name for path in SOLUTIONS.glob("*.py")))
def test_right_solutions_pass(style):
    results = list(check_file(SOLUTIONS / style))
    assert [(result.verdict, result.reason) for result in results if result.verdict != "pass"] == []
    assert len(results) == 12


@pytest.mark.parametrize(("name", "right", "wrong", "words"), MISTAKES, ids=lambda value: value[:24])
def test_mistakes_are_found_and_made_small(check, name, right, wrong, words):
    result = check(text := edited(right, wrong), name)
    assert result.verdict == "FAIL"
    assert words in f"{result.reason} {result.hint}"
    call, points, _ = result.finding
    assert max(abs(value) for point in call.points for value in point) < 250
    assert len(call.points) <= 5
    if len(points) and "kept from" not in words:  # the call can be pasted, and gives what was reported
        exec(text, functions := {})
        assert {tuple(point) for point in eval(str(call), functions)} == set(map(tuple, points.tolist()))


@pytest.mark.parametrize("cut", ["int(y0 + rise)", "math.floor(y0 + rise)", "y0 + int(rise)"])
def test_every_way_to_truncate_a_sum_passes(check, cut):
    y = cut.replace("rise", "sum([(y1 - y0) / steps] * i)")
    x = y.replace("y", "x")
    assert check(edited(DDA_PIXEL, f"[{x}, {y}]"), DDA).verdict == "pass"


def test_the_smallest_line_is_named(check):
    result = check(edited("1 if y1 > y0 else -1", "1"), BRESENHAM)
    assert result.reason == "`draw_line([[0, 1], [1, 0]], 'Bresenham')` misses its end (1, 0)"


def test_flip_y_turns_the_other_way_and_allows_either_top(check):
    mirrored = edited("math.radians(r)", "math.radians(-r)")
    assert check(mirrored, "rotate", flip_y=True).verdict == "pass"
    assert "leave out --flip-y" in check(RIGHT, "rotate", flip_y=True).hint
    top_first = edited(HALF_AXES, "(x1 - x0) // 2, (y0 - y1) // 2")
    assert [check(top_first, ELLIPSE, flip_y).verdict for flip_y in (False, True)] == ["FAIL", "pass"]


def test_what_the_course_leaves_open_is_only_a_remark(check):
    result = check(edited("abs(y1 - y0), 1)", "abs(y1 - y0))"), DDA)
    assert result.verdict == "pass"
    assert len(result.remarks) == 1
    assert "ZeroDivisionError at line 15" in result.remarks[0]
    assert "a line of no length" in result.remarks[0]
