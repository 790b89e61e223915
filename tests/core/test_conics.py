import numpy as np
import pytest
from scipy import ndimage
from scipy.spatial import KDTree

from tests.pictures import drawn, inked

EIGHT = np.ones((3, 3))


def is_one_loop(cover):
    return ndimage.label(cover > 0, EIGHT)[1] == 1 and ndimage.label(cover == 0)[1] == 2


def distances(pixels, center, u, v):
    t = np.linspace(0, 2 * np.pi, 4000)[:, None]
    return KDTree(center + np.cos(t) * u + np.sin(t) * v).query(list(pixels))[0]


@pytest.mark.parametrize("algorithm", ["midpoint", "bresenham", "wu"])
def test_a_circle_of_zero_radius_is_a_dot(algorithm):
    assert inked(drawn(lambda pen: pen.circle(9, 8, 0, algorithm))) == {(9, 8)}


@pytest.mark.parametrize("algorithm", ["midpoint", "bresenham"])
def test_the_textbook_circle(algorithm):
    octant = [(0, 10), (1, 10), (2, 10), (3, 10), (4, 9), (5, 9), (6, 8), (7, 7)]
    whole = {(30 + s * a, 30 + t * b) for x, y in octant for a, b in ((x, y), (y, x)) for s in (1, -1) for t in (1, -1)}
    assert inked(drawn(lambda pen: pen.circle(30, 30, 10, algorithm))) == whole


@pytest.mark.parametrize("algorithm", ["midpoint", "bresenham"])
def test_circles_are_closed_even_and_within_half_a_pixel(algorithm):
    for radius in range(1, 31):
        cover = drawn(lambda pen, r=radius: pen.circle(31, 31, r, algorithm), color=(0, 0, 0, 102))
        assert is_one_loop(cover)
        assert set(np.unique(cover).round(2)) == {0, 0.4}
        assert all(abs(np.hypot(x - 31, y - 31) - radius) <= 0.5 for x, y in inked(cover))


def test_wu_circles_centre_their_ink_on_the_ideal():
    for cx, cy, radius in np.random.default_rng(3).uniform((30, 30, 12), (33, 33, 28), (40, 3)):
        cover, x = drawn(lambda pen, circle=(cx, cy, radius): pen.circle(*circle)), round(cx) + 5
        column = cover[:31, x]
        assert column.sum() == pytest.approx(1, abs=0.01)
        assert column @ np.arange(31) == pytest.approx(cy - np.sqrt(radius**2 - (x - cx) ** 2), abs=0.01)
        assert is_one_loop(cover >= 0.45)


@pytest.mark.parametrize("algorithm", ["midpoint", "bresenham", "wu"])
@pytest.mark.parametrize("width", [1, 3])
def test_a_circle_of_radius_a_billion_is_right_where_visible(algorithm, width):
    r = 10**9
    top = drawn(lambda pen: pen.circle(20, r + 10, r, algorithm), width=width)
    assert inked(top > 0.5) == {(x, 10 + dy) for x in range(64) for dy in range(-(width // 2), width // 2 + 1)}
    side = 707_106_813
    diagonal = inked(drawn(lambda pen: pen.circle(side, side, r, algorithm), width=width) > 0.4)
    assert len(diagonal) >= 60 * width
    assert all(abs(np.hypot(side - x, side - y) - r) <= width / 2 + 0.2 for x, y in diagonal)


def test_the_textbook_ellipse():
    quadrant = [(0, 6), (1, 6), (2, 6), (3, 6), (4, 5), (5, 5), (6, 4), (7, 3), (8, 2), (8, 1), (8, 0)]
    whole = {(20 + s * x, 20 + t * y) for x, y in quadrant for s in (1, -1) for t in (1, -1)}
    assert inked(drawn(lambda pen: pen.ellipse(28, 14, 12, 26, "midpoint"))) == whole


def test_midpoint_ellipses_of_every_size_fill_their_box_unbroken():
    for width in (*range(8), 20, 33, 58, 59):
        for height in (*range(8), 21, 40, 59):
            cover = drawn(lambda pen, w=width, h=height: pen.ellipse(2, 3, 2 + w, 3 + h, "midpoint"))
            box = cover[3 : 4 + height, 2 : 3 + width]
            assert box.sum() == cover.sum()
            assert box[0].any() and box[:, 0].any()
            assert (box == box[::-1]).all() and (box == box[:, ::-1]).all()
            assert ndimage.label(cover, EIGHT)[1] <= 1, (width, height)
            assert (
                distances(inked(cover), (2 + width / 2, 3 + height / 2), (width / 2, 0), (0, height / 2)).max() < 1.01
            )


@pytest.mark.parametrize("algorithm", ["wu", "dda"])
def test_turned_ellipses_are_unbroken(algorithm):
    for angle in np.linspace(0, np.pi, 37):
        center, u = np.array((31.3, 32.1)), 27 * np.array((np.cos(angle), np.sin(angle)))
        v = 0.4 * np.array((-u[1], u[0]))
        cover = drawn(lambda pen, u=u, v=v, c=center: pen.ellipse3(c, c + u, c + v, algorithm))
        assert is_one_loop(cover >= 0.45)
        assert distances(inked(cover >= 0.5), center, u, v).max() <= 0.75
