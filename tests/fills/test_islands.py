"""A background keeps the holes of its lone islands. Arranging all its walls together must give the same picture."""

import numpy as np
import pytest

from paint_gl import Canvas
from paint_gl.fills import choosing, lone_islands


def archipelago(seed, gap):
    random, canvas = np.random.default_rng(seed), Canvas(420, 320)
    for centre in random.uniform(0, (420, 320), (60, 2)):
        kind, count = [("circle", 2), ("circle", 2), ("polygon", 5), ("rectangle", 2), ("line", 2)][random.integers(5)]
        canvas.add(kind, centre + random.uniform(-11, 11, (count, 2)), width=random.choice((1, 1, 3)))
    for x, y in (200, 150), (214, 150), (207, 162):  # these shut in some ground between them
        canvas.add("circle", [(x, y), (x + 7.2, y)])
    canvas.add("fill", [(0, 0)], color="#0af", gap=gap)
    return canvas


def pictures_of_moves(seed, gap):
    canvas, random = archipelago(seed, gap), np.random.default_rng(seed)
    for key in random.choice(canvas.shapes()[:-1], 6).tolist():
        canvas.translate(key, *random.uniform(-40, 40, 2))
        yield canvas.render().pixels.copy()


@pytest.mark.parametrize(("seed", "gap"), [(0, 0), (2, 0), (3, 0)])
def test_kept_holes_change_no_pixel(monkeypatch, seed, gap):
    used = []
    monkeypatch.setattr(choosing, "with_holes", lambda *given: used.append(1) or lone_islands.with_holes(*given))
    quickly = list(pictures_of_moves(seed, gap))
    assert used
    monkeypatch.setattr(choosing, "_MANY", 10**6)
    assert np.array_equal(quickly, list(pictures_of_moves(seed, gap)))
