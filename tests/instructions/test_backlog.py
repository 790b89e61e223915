"""Plain shapes are added many at a time. The drawing must be the one that adding them singly gives."""

import numpy as np
import pytest

from paint_gl import PaintError
from paint_gl.formats.documents import encode
from paint_gl.formats.instructions import backlog


def random_lines(seed):
    random = np.random.default_rng(seed)

    def places(count):
        return " ".join(
            "@p" if random.random() < 0.1 else "{} {}".format(*random.integers(40, size=2)) for _ in range(count)
        )

    lines, drawn = ["point p 20 20"], []
    for _ in range(60):
        name = random.choice(["a", "A", f"s{len(lines)}", f"t{len(lines)}", f"u{len(lines)}"])
        kind, count = [("drawLine", 2), ("drawCircle", 2), ("drawPolygon", 4), ("drawCurve", 3)][random.integers(4)]
        lines.append(f"{kind} {name} {places(count)}")
        drawn.append(name)
        others = [
            f"setColor {random.integers(256)} 0 0",
            f"setAntialias {random.choice(['on', 'off'])}",
            f"setStopAtRim {random.choice(['on', 'off'])}",
            f"setArrows {random.choice(['end', 'none'])}",
            f"setHeads {random.choice(['dot', 'open'])}",
            f"translate {random.choice(drawn)} 3 1",
            f"layer L{random.integers(2)}",
            f"fill f{len(lines)} {places(1)}",
        ]
        lines += [other for other in others if random.random() < 0.06]
    return lines


@pytest.mark.parametrize("flip_y", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_the_same_file_is_saved_as_without_a_backlog(draw, monkeypatch, seed, flip_y):
    together = draw(*random_lines(seed), flip_y=flip_y)
    monkeypatch.setattr(backlog.Backlog, "took", lambda *_: False)
    singly = draw(*random_lines(seed), flip_y=flip_y)
    assert encode(together, ".paint") == encode(singly, ".paint")
    assert np.array_equal(together.render().pixels, singly.render().pixels)


def test_a_line_that_closes_a_sleeping_fill_wakes_it(draw):
    sides = "drawLine a 5 5 50 5", "drawLine b 50 5 5 35", "drawLine c 5 35 5 5"
    canvas = draw(
        *sides, "setColor 255 0 0", "fill f 12 12", "delete c", "drawLine far 55 0 59 0", "drawLine d 5 35 5 5"
    )
    assert canvas.render().get_pixel(12, 12) == (255, 0, 0, 255)


def test_an_unknown_point_is_blamed_on_its_own_line(draw):
    with pytest.raises(PaintError, match="line 3: there is no key point 'q'"):
        draw("drawLine a 0 0 9 9", "drawLine b 1 1 @q", "drawLine c 0 0 9 9")
