import math

import numpy as np
import pytest

from paint_gl import Canvas, PaintError
from paint_gl.geometry import booleans
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners
from tests.paths.measures import area, color_at, kinds, pixels, record

DISC = math.pi * 50**2
LENS = 2 * 50**2 * math.acos(0.6) - 60 * 40  # where two such discs overlap, 60 apart
AREAS = {"union": 2 * DISC - LENS, "difference": DISC - LENS, "intersection": LENS, "xor": 2 * (DISC - LENS)}


def two_discs(**style):
    canvas = Canvas(220, 140)
    return canvas, [canvas.add("circle", [(x, 70), (x + 50, 70)], **style) for x in (70, 130)]


@pytest.mark.parametrize("operation", AREAS)
def test_two_discs(operation):
    canvas, discs = two_discs()
    canvas.restyle(discs[0], color="#f00", name="lowest")
    before = pixels(canvas)
    key = canvas.combine(discs[::-1], operation)
    path = record(canvas, key)
    assert (canvas.shapes(), path.name, path.style.color) == ([discs[0]], "lowest", (255, 0, 0, 255))
    assert area(canvas, key) == pytest.approx(AREAS[operation], rel=1e-3)
    assert "L" not in path.verbs
    assert path.verbs.count("C") <= 12
    assert set(canvas.drawing.points) == set(path.points)
    canvas.undo()
    assert (pixels(canvas) == before).all()


def test_a_wrong_answer_from_skia_is_caught(monkeypatch):
    monkeypatch.setattr(booleans, "_by_skia", lambda *_: Outline.through(box_corners(20, 20, 180, 120), closed=True))
    canvas, discs = two_discs()
    key = canvas.combine(discs, "union")
    assert area(canvas, key) == pytest.approx(AREAS["union"], rel=1e-3)
    assert len(record(canvas, key).verbs) < 24


@pytest.mark.parametrize("seed", range(12))
def test_tangled_curves_agree_with_their_pixels(seed):
    random, operation = np.random.default_rng(seed), booleans.OPERATIONS[seed % 4]
    style = {"interior": "#000", "width": 0, "verbs": "MCCCZ", "even_odd": seed % 3 == 0}
    both, covers = Canvas(120, 120), []
    for points in random.uniform(0, 120, (2, 10, 2)):
        alone = Canvas(120, 120)
        for canvas in (alone, both):
            canvas.add("path", points, **style)
        covers.append(255 - pixels(alone)[..., 0])
    both.combine(both.shapes(), operation)
    (a, b), is_sure = np.greater(covers, 127), np.isin(covers, (0, 255)).all(axis=0)
    wanted = {"union": a | b, "difference": a & ~b, "intersection": a & b, "xor": a ^ b}[operation]
    assert ((pixels(both)[..., 0] < 128) == wanted)[is_sure].all()


def test_a_group_is_one_operand_and_text_cuts_holes():
    canvas = Canvas(220, 140)
    squares = [canvas.add("rectangle", [(x, 10), (x + 120, 130)], interior="#00f", width=0) for x in (10, 90)]
    letter = canvas.add("text", [(90, 110)], text="I", size=100)
    ink = (1 - pixels(canvas)[20:120, 20:200, 2] / 255).sum()
    key = canvas.combine([canvas.group(squares), letter], "difference")
    assert kinds(canvas) == ["path"]
    assert 200 * 120 - area(canvas, key) == pytest.approx(ink, rel=0.02)


def test_corners_keep_their_key_points():
    canvas = Canvas(220, 140)
    corner = canvas.add_point(10.123456, 20.7)
    box = canvas.add("rectangle", [corner, (100, 100)])
    assert corner in canvas.points(canvas.combine([box, canvas.add("circle", [(100, 100), (120, 100)])], "difference"))


@pytest.mark.parametrize(
    ("operation", "colors"),
    [("union", "rrr"), ("difference", "r--"), ("intersection", "-g-"), ("xor", "rgb")],
)
def test_fills_stay_in_what_is_left_of_their_regions(operation, colors):
    canvas, _ = two_discs()
    named = {"r": (255, 0, 0), "g": (0, 255, 0), "b": (0, 0, 255), "-": (255, 255, 255)}
    for x, color in zip((50, 100, 150), "rg" if operation == "union" else "rgb", strict=False):
        canvas.add("fill", [(x, 70)], color=named[color])
    key = canvas.combine(canvas.shapes(), operation)
    assert [color_at(canvas, x, 70) for x in (50, 100, 150)] == [named[color] for color in colors]
    canvas.translate(key, 20, 10)
    assert [color_at(canvas, x + 20, 80) for x in (50, 100, 150)] == [named[color] for color in colors]


def test_labels_and_connectors_pass_to_the_result():
    canvas, discs = two_discs()
    box = canvas.add("rectangle", [(200, 0), (215, 10)])
    label, outward, _ = canvas.label(discs[1], "A"), canvas.connect(discs[1], box), canvas.connect(*discs)
    key = canvas.combine(discs)
    assert set(canvas.shapes()) == {key, box, label, outward}
    assert (record(canvas, label).links, record(canvas, outward).links) == ((key,), (key, box))


def test_refusals_change_nothing():
    canvas, discs = two_discs()
    far, straight = canvas.add("circle", [(500, 0), (510, 0)]), canvas.add("line", [(0, 0), (200, 100)])
    for shapes, operation, cause in (
        ([discs[0], far], "intersection", "is empty"),
        ([discs[0], straight], "difference", "encloses no area"),
        (discs[:1], "xor", "two shapes"),
        (discs, "blend", "operation"),
    ):
        with pytest.raises(PaintError, match=cause):
            canvas.combine(shapes, operation)
    assert kinds(canvas) == ["circle"] * 3 + ["line"]
