from fractions import Fraction
from math import floor

import numpy as np
import pytest

from tests.pictures import drawn, inked

ALGORITHMS = ["naive", "dda", "bresenham", "wu"]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_line_of_zero_length_is_a_dot(algorithm):
    cover = drawn(lambda pen: pen.line(5, 7, 5, 7, algorithm))
    assert inked(cover) == {(5, 7)}
    assert cover[7, 5] == 1


def test_the_textbook_example():
    table = [
        (20, 10),
        (21, 11),
        (22, 12),
        (23, 12),
        (24, 13),
        (25, 14),
        (26, 15),
        (27, 16),
        (28, 16),
        (29, 17),
        (30, 18),
    ]
    for algorithm in ("bresenham", "dda", "naive"):
        assert inked(drawn(lambda pen, name=algorithm: pen.line(20, 10, 30, 18, name))) == set(table)


@pytest.mark.parametrize("algorithm", ["dda", "bresenham"])
def test_every_octant_takes_the_nearest_pixel_of_each_column(algorithm):
    for x0, y0, x1, y1 in np.random.default_rng(1).integers(0, 64, (300, 4)).tolist():
        pixels = inked(drawn(lambda pen, ends=(x0, y0, x1, y1): pen.line(*ends, algorithm)))
        steps = max(abs(x1 - x0), abs(y1 - y0))
        assert len(pixels) == steps + 1
        assert {(x0, y0), (x1, y1)} <= pixels
        assert all(2 * abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) <= steps for x, y in pixels)


def test_the_naive_line_has_gaps_when_steep():
    assert inked(drawn(lambda pen: pen.line(3, 0, 5, 20, "naive"))) == {(3, 0), (4, 10), (5, 20)}


def test_wu_shares_each_column_by_nearness():
    for y0, y1 in np.random.default_rng(2).uniform(5, 45, (50, 2)):
        cover = drawn(lambda pen, ends=(3, y0, 60, y1): pen.line(*ends))
        ideal = np.interp(np.arange(3, 61), (3, 60), (y0, y1))
        assert abs(cover[:, 3:61] - np.maximum(1 - abs(np.arange(64)[:, None] - ideal), 0)).max() <= 1.5 / 255


def test_wu_ends_keep_their_fractions():
    assert drawn(lambda pen: pen.line(2.25, 5, 5.5, 5))[5, 1:8] == pytest.approx([0, 0.75, 1, 1, 1, 0.5, 0], abs=0.005)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("far", [10**9, 10**15, 1e300])
def test_a_huge_line_is_right_where_visible(algorithm, far):
    assert inked(drawn(lambda pen: pen.line(-far, -far, far, far, algorithm))) == {(i, i) for i in range(64)}
    assert inked(drawn(lambda pen: pen.line(far, 9, -far, 9, algorithm))) == {(i, 9) for i in range(64)}


@pytest.mark.parametrize("algorithm", ["dda", "bresenham"])
def test_a_huge_slanted_line_matches_exact_arithmetic(algorithm):
    x0, y0, x1, y1 = -999_999_937, -314_159_251, 1_000_000_007, 314_159_300
    exact = {(x, floor(y0 + Fraction((x - x0) * (y1 - y0), x1 - x0) + Fraction(1, 2))) for x in range(64)}
    assert inked(drawn(lambda pen: pen.line(x0, y0, x1, y1, algorithm))) == exact


@pytest.mark.parametrize(("algorithm", "width"), [("wu", 1), ("bresenham", 1), ("wu", 7), ("bresenham", 7)])
def test_a_translucent_polyline_has_no_dark_joints(algorithm, width):
    zigzag = [(5, 5), (30, 50), (33, 8), (58, 40), (4, 40), (4, 20)]
    cover = drawn(lambda pen: pen.polyline(zigzag, algorithm), color=(0, 0, 0, 128), width=width)
    assert cover.max() == pytest.approx(128 / 255)
    assert all(cover[y, x] == cover.max() for x, y in zigzag)


def test_shapes_of_one_batch_blend_over_each_other():
    cover = drawn(lambda pen: pen.lines([(0, 9, 20, 9), (9, 0, 9, 20)]), color=(0, 0, 0, 128))
    assert cover[9, 9] == pytest.approx(0.75, abs=0.01)
