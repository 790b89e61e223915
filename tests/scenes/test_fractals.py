import math

import numpy as np
import pytest

from paint_gl.scenes.fractals import ifs, mandelbrot
from paint_gl.scenes.fractals.escape import STAYS, escape_step, escape_steps
from paint_gl.scenes.fractals.maps import SYSTEMS, Map, check
from paint_gl.scenes.fractals.palettes import Palette
from paint_gl.scenes.fractals.viewport import Viewport
from paint_gl.support.color import CLEAR
from paint_gl.support.errors import PaintError

SIERPINSKI = [Map(0.5, 0, 0, 0.5, e, f, 1) for e, f in ((0, 0), (0.5, 0), (0, 0.5))]


@pytest.mark.parametrize(("c", "step"), [(0, STAYS), (-2, STAYS), (1j, STAYS), (3, 1), (2, 2), (1, 3), (0.5, 5)])
def test_known_points(c, step):
    assert escape_step(complex(c), 100) == step
    assert escape_steps(np.array([c.real], float), np.array([c.imag], float), 100)[0].item() == step


def test_pi_hides_in_the_neck():
    """At −3/4 + εi, the count times ε tends to π."""
    assert escape_steps(np.array([-0.75]), np.array([1e-4]), 10**5)[0].item() * 1e-4 == pytest.approx(math.pi, 1e-3)


def test_the_tuned_count_equals_the_plain_one():
    random = np.random.default_rng(3)
    for _ in range(40):
        viewport = Viewport(random.uniform(-1.5, 0.4), random.uniform(-0.8, 0.8), 10 ** random.uniform(-1.5, 0.7))
        xs, ys = viewport.pixel_centres(*random.integers(1, 40, 2))
        limit = int(random.integers(1, 150))
        assert escape_steps(xs, ys, limit)[0].tolist() == [[escape_step(complex(x, y), limit) for x in xs] for y in ys]


def test_the_black_area_is_the_known_one():
    black = (mandelbrot.render(Viewport(-0.75, 0, 3), (300, 300), 2000, samples=1).pixels[..., :3] == 0).all(2)
    assert black.mean() * 9 == pytest.approx(1.5066, abs=0.02)


def test_the_classic_palette():
    viewport = Viewport(-0.745, 0.12, 0.05)
    pixels = mandelbrot.render(viewport, (40, 30), 100, Palette.CLASSIC, samples=1).pixels
    xs, ys = viewport.pixel_centres(40, 30)
    assert ys[0] > ys[-1]
    steps = [escape_step(complex(x, y), 100) for y in ys for x in xs]
    assert {STAYS, 50, 51} <= set(steps)
    for k, color in zip(steps, pixels[..., :3].reshape(-1, 3).tolist(), strict=True):
        expected = [4 * k + 50, 4 * k + 50, 3 * k + 100] if k <= 50 else [k + 150, 0, k + 150]
        assert color == (expected if k else [0, 0, 0])


def test_the_smooth_palette_has_no_bands():
    row = mandelbrot.render(Viewport(1.2, 0, 0.001), (1600, 1), samples=1).pixels[0].astype(int)
    assert np.abs(np.diff(row, axis=0)).max() <= 1 and np.ptp(row[:, 2]) > 20


def test_the_fern_has_its_published_bounds():
    assert ifs.bounds(SYSTEMS["fern"]) == pytest.approx((-2.182, 0, 2.6558, 9.9983), abs=0.1)


@pytest.mark.parametrize("name", SYSTEMS)
def test_the_mean_point_is_the_fixed_point_of_the_mean_map(name):
    a, b, c, d, e, f, _ = np.average(SYSTEMS[name], axis=0, weights=[row.p for row in SYSTEMS[name]])
    points = np.vstack(list(ifs.orbit(SYSTEMS[name], 500_000)))
    assert points[:, :2].mean(0) == pytest.approx(np.linalg.solve([[1 - a, -b], [-c, 1 - d]], [e, f]), abs=0.02)


def test_sierpinski_s_triangle_is_upright_and_has_its_hole():
    cover = ifs.render(SIERPINSKI, (200, 200), background=CLEAR).pixels[..., 3]
    x, y = np.meshgrid((np.arange(200) - 9.5) / 180, (189.5 - np.arange(200)) / 180)
    assert not cover[x + y > 1.01].any()
    assert not cover[(x < 0.49) & (y < 0.49) & (x + y > 0.51)].any()
    assert cover[189, 10:188].all() and cover[12:190, 10].all()


@pytest.mark.parametrize(
    ("maps", "message"),
    [
        ([], "from 1 to 32 maps"),
        (SIERPINSKI * 11, "from 1 to 32 maps"),
        ([*SIERPINSKI, Map(0, 0, math.nan, 0, 0, 0, 1)], "map 4: c must be a number"),
        ([Map(0.5, 0, 0, 0.5, 0, 0, -1)], "map 1: the chance p cannot be negative"),
        ([Map(0.5, 0, 0, 0.5, 0, 0, 0)], "every chance p is 0"),
        ([*SIERPINSKI, Map(3, 0, 0, 0.1, 0, 0, 9)], "never settle.*map 4 scales by up to 3"),
        ([Map(1, 0, 0, 1, 1, 0, 1)], "never settle"),
    ],
)
def test_a_bad_table_says_why(maps, message):
    with pytest.raises(PaintError, match=message):
        ifs.render(maps, (10, 10))


@pytest.mark.filterwarnings("error")
def test_any_table_that_passes_the_check_gives_a_picture():
    random, drawn = np.random.default_rng(4), 0
    for _ in range(60):
        rows = random.normal(0, 0.5, (random.integers(1, 5), 7))
        rows *= random.choice([0, 1, 1e3], rows.shape, p=[0.2, 0.77, 0.03])
        maps = [Map(*row[:6], abs(row[6])) for row in rows.tolist()]
        try:
            check(maps)
        except PaintError:
            continue
        assert (ifs.render(maps, (31, 31)).pixels != 255).any()
        drawn += 1
    assert drawn > 20
