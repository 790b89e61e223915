import numpy as np
import pytest
import shapely
from scipy import ndimage
from scipy.interpolate import BPoly, BSpline

from paint_gl.geometry import curve
from paint_gl.geometry.outline import Outline
from tests.pictures import drawn, inked

EVERYWHERE = (-1e9, -1e9, 1e9, 1e9)


def bezier(controls):
    return BPoly(controls[:, None], [0, 1])(np.linspace(0, 1, 2000))


def farthest(points, polyline):
    return shapely.distance(shapely.points(points), shapely.LineString(polyline)).max()


def test_a_curve_whose_points_coincide_is_a_dot():
    for algorithm in ("wu", "dda"):
        assert inked(drawn(lambda pen, name=algorithm: pen.bezier([(4, 5)] * 4, name))) == {(4, 5)}


@pytest.mark.parametrize("count", [2, 3, 4, 7, 30])
def test_flattening_keeps_within_the_tolerance_of_the_bernstein_form(count):
    for controls in np.random.default_rng(count).uniform(0, 500, (10, count, 2)):
        polyline = Outline.chain(controls[None]).flattened(0.05, EVERYWHERE)[1:]
        assert farthest(bezier(controls), polyline) <= 0.05
        assert (polyline[[0, -1]] == controls[[0, -1]]).all()


@pytest.mark.parametrize("degree", [2, 3])
def test_b_splines_match_scipy(degree):
    controls = np.random.default_rng(degree).uniform(0, 500, (9, 2))
    reference = BSpline(np.arange(10 + degree), controls, degree)
    assert curve.de_boor(controls, (0.3,) * degree) == pytest.approx(reference(np.arange(degree, 9) + 0.3))
    polyline = Outline.chain(curve.bspline_pieces(controls, degree)).flattened(0.05, EVERYWHERE)[1:]
    assert farthest(reference(np.linspace(degree, 9, 2000)), polyline) <= 0.05


def arches(seed):
    """Cubics that turn both ways but never come back near themselves."""
    random = np.random.default_rng(seed)
    for _ in range(60):
        controls = np.column_stack((np.linspace(5, 120, 4), random.uniform(5, 120, 4)))
        yield controls[:, :: random.choice((1, -1))]


def test_an_aliased_curve_is_one_pixel_thin_and_unbroken():
    for controls in arches(4):
        cover = drawn(lambda pen, c=controls: pen.bezier(c, "dda"), (128, 128)) > 0
        neighbors = ndimage.convolve(cover.astype(int), np.ones((3, 3), int), mode="constant")[cover] - 1
        assert sorted(neighbors) == [1, 1] + [2] * (cover.sum() - 2)
        assert farthest(list(inked(cover)), bezier(controls)) <= 0.75


def test_a_wu_curve_has_no_dips_or_lumps_at_its_joints():
    cover = drawn(lambda pen: pen.bezier([(2, 20), (40, 50), (90, 0), (125, 30)]), (128, 64))
    assert cover[:, 2:126].sum(axis=0) == pytest.approx(1, abs=0.06)


def test_only_the_visible_part_of_a_huge_curve_is_followed():
    controls = np.array([(-1e9, 1e9 + 10), (0, -1e9 + 10), (1e9, 1e9 + 10)])  # y = 10 + x²/10⁹
    assert len(Outline.chain(controls[None]).flattened(0.05, (0.0, 0.0, 64.0, 64.0))) < 100
    assert inked(drawn(lambda pen: pen.bezier(controls)) > 0.5) == {(x, 10) for x in range(64)}
