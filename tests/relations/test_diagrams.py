"""Connectors, labels and arrowheads."""

import math
from itertools import combinations

import numpy as np
import pytest

from paint_gl import Canvas, PaintError
from paint_gl.geometry.ends import HEADS
from paint_gl.model.shapes.attached import ROUTES
from tests.pictures import assert_same_pixels, ink, reloaded

# Each is 1 on the outline of a shape that fills the box from −1 to 1.
NORMS = {"rectangle": lambda x, y: max(abs(x), abs(y)), "ellipse": math.hypot, "diamond": lambda x, y: abs(x) + abs(y)}


def node(canvas, x, y, kind="rectangle"):
    return canvas.add(kind, [(x - 30, y - 20), (x + 30, y + 20)])


def ends(canvas, connector):
    return [canvas.position(point) for point in canvas.points(connector)]


def course(canvas, connector):
    track = canvas.drawing.relations.course(connector).track
    return np.array([track.at(track.share_along(share)) for share in np.linspace(0, 1, 101)])


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("kind", NORMS)
def test_ends_lie_on_the_outlines_wherever_the_shapes_go(kind, route):
    canvas, random = Canvas(400, 400), np.random.default_rng(2)
    a, b = node(canvas, 200, 200, kind), node(canvas, 330, 200, kind)
    connector, center = canvas.connect(a, b, route), np.array((330.0, 200))
    for angle in random.uniform(0, math.tau, 8):
        step = 200 + 140 * np.array((math.cos(angle), math.sin(angle))) - center
        canvas.translate(b, *step)
        center += step
        for end, middle in zip(ends(canvas, connector), (np.array((200, 200)), center), strict=True):
            assert NORMS[kind](*(end - middle) / (30, 20)) == pytest.approx(1, abs=1e-6)
            if route == "straight":
                assert (complex(*(end - middle)) / complex(*(center - 200))).imag == pytest.approx(0, abs=1e-9)


def test_a_port_turns_and_is_mirrored_with_its_shape():
    canvas = Canvas(300, 300)
    a = node(canvas, 100, 100)
    connector = canvas.connect(a, (250, 250), start_port="right")
    assert ends(canvas, connector) == [(130, 100), (250, 250)]
    canvas.scale(a, 100, 100, -1, 1)
    assert ends(canvas, connector)[0] == pytest.approx((70, 100))
    canvas.rotate(a, 100, 100, 90)
    assert ends(canvas, connector)[0] == pytest.approx((100, 70))


def test_an_elbow_goes_round_a_shape_only_while_it_is_in_the_way():
    canvas = Canvas(400, 300)
    connector = canvas.connect(node(canvas, 50, 150), node(canvas, 350, 150), "elbow")
    other = node(canvas, 200, 40)
    straight = canvas.render().pixels.copy()
    canvas.translate(other, 0, 110)
    points = course(canvas, connector)
    assert not ((abs(points.real - 200) < 35) & (abs(points.imag - 150) < 25)).any()
    assert len(canvas.drawing.relations.course(connector).track.pieces) == 3
    canvas.translate(other, 0, -110)
    assert_same_pixels(canvas.render().pixels, straight)


@pytest.mark.parametrize("route", ROUTES)
def test_loops_and_edges_between_one_pair_stay_apart(route):
    canvas = Canvas(400, 300)
    a, b = node(canvas, 100, 100), node(canvas, 300, 220)
    for pairs in ([(a, b), (b, a), (a, b)], [(a, a)] * 5):
        courses = [course(canvas, key)[20:80] for key in [canvas.connect(*pair, route) for pair in pairs]]
        assert all(abs(one[:, None] - other).min() > 6 for one, other in combinations(courses, 2))


def test_a_new_loop_takes_a_free_side():
    canvas = Canvas(400, 300)
    a = node(canvas, 200, 200)
    canvas.connect(node(canvas, 200, 50), a)
    canvas.connect(a, node(canvas, 350, 200))
    assert [y for _, y in ends(canvas, canvas.connect(a, a))] == pytest.approx([220, 220])


def test_a_connector_stops_at_a_group_and_outlives_its_ungrouping():
    canvas = Canvas(400, 300)
    lower = node(canvas, 100, 200)
    group = canvas.group([node(canvas, 100, 100), lower])
    connector = canvas.connect(group, node(canvas, 300, 150))
    assert ends(canvas, connector) == [(130, 150), (270, 150)]
    canvas.translate(lower, 40, 0)
    assert ends(canvas, connector)[0] == (170, 150)
    canvas.ungroup(group)
    assert ends(reloaded(canvas), max(reloaded(canvas).shapes())) == [(170, 150), (270, 150)]


def test_a_label_is_centred_and_wrapped_in_its_shape():
    canvas = Canvas(300, 200)
    box = canvas.add("rectangle", [(20, 40), (280, 160)], width=0)
    canvas.label(box, "one two three four five six", size=16)
    for width, fewest, most in ((260, 10, 20), (104, 45, 85)):
        rows, columns = ink(canvas.render()).nonzero()
        assert (columns.min() + columns.max()) / 2 == pytest.approx(150, abs=2)
        assert (rows.min() + rows.max()) / 2 == pytest.approx(100, abs=3)
        assert np.ptp(columns) < width
        assert fewest < np.ptp(rows) < most
        canvas.scale(box, 150, 100, 0.4, 1)


def test_a_label_breaks_its_connector_until_it_is_deleted():
    canvas = Canvas(400, 100)
    connector = canvas.connect(node(canvas, 50, 50), node(canvas, 350, 50), width=2)
    whole = canvas.render().pixels.copy()
    label = canvas.label(connector, "l     l")
    assert (ink(canvas.render())[50, 120] > 0.9, ink(canvas.render())[50, 200]) == (True, 0)
    canvas.delete(label)
    assert_same_pixels(canvas.render().pixels, whole)


def test_a_points_label_keeps_clear_of_its_lines():
    canvas = Canvas(200, 200)
    hub = canvas.add_point(100, 100)
    label = canvas.label(hub, "A")
    lines = [canvas.add("line", [hub, end]) for end in ((190, 70), (190, 130))]
    assert canvas.drawing.outline(label).points[:, 0].max() < 100
    canvas.rotate(lines, 100, 100, 180)
    assert canvas.drawing.outline(label).points[:, 0].min() > 100


def test_copying_keeps_the_relations_inside_and_deleting_takes_them():
    canvas = Canvas(400, 400)
    a, b, c = node(canvas, 50, 50), node(canvas, 200, 50), node(canvas, 350, 50)
    canvas.label(a, "a")
    canvas.label(canvas.connect(a, b), "ab")
    outer = canvas.connect(b, c)
    before, picture = set(canvas.shapes()), canvas.render().pixels.copy()
    first, _ = canvas.duplicate([a, b], 0, 200)
    assert len(set(canvas.shapes()) - before) == 5
    assert_same_pixels(canvas.render().pixels[200:300, :225], picture[:100, :225])
    canvas.delete(first)
    assert len(set(canvas.shapes()) - before) == 1
    assert ends(canvas, canvas.duplicate(outer, 0, 7)[0]) == [(230, 57), (320, 57)]
    canvas.delete(canvas.shapes())
    assert not canvas.drawing.points


@pytest.mark.parametrize("seed", range(2))
def test_random_edits_draw_as_the_reloaded_file_does_and_undo_exactly(seed):
    canvas, random = Canvas(300, 300), np.random.default_rng(seed)
    nodes = [node(canvas, *random.uniform(30, 270, 2), kind) for kind in (*NORMS, "cylinder", "circle")]
    pictures = []
    for step in range(24):
        pictures.append((canvas.engine.history.state, canvas.render().pixels.copy()))
        a, b = random.choice(nodes, 2).tolist()
        if step % 3 == 0:
            port = random.choice(["top", "left", None])
            canvas.label(canvas.connect(a, b, str(random.choice(ROUTES)), end_port=port), "x", size=10)
        elif step % 3 == 1:
            canvas.translate(a, *random.uniform(-40, 40, 2))
            canvas.label(b, "two words", size=10)
        else:
            canvas.rotate(a, 150, 150, 25)
            canvas.scale(b, 150, 150, -1, 1.1)
        assert_same_pixels(canvas.render().pixels, reloaded(canvas).render().pixels, f"at step {step}")
    for state, picture in reversed(pictures):
        while canvas.engine.history.state is not state:
            assert canvas.undo()
        assert_same_pixels(canvas.render().pixels, picture)


def test_bad_requests_are_named():
    canvas = Canvas(100, 100)
    a = node(canvas, 50, 50)
    for words, options in (("route", {"route": "zigzag"}), ("port", {"end_port": "up"}), ("head", {"end_head": "x"})):
        with pytest.raises(PaintError, match=words):
            canvas.connect(a, (5, 5), **options)
    with pytest.raises(PaintError, match="fill"):
        canvas.connect(a, canvas.add("fill", [(50, 50)]))


def test_each_head_has_a_look_of_its_own_and_ends_at_the_tip():
    covers = []
    for head in HEADS:
        canvas = Canvas(100, 40)
        canvas.add("line", [(10, 20), (80, 20)], width=3, arrows="end", end_head=head)
        covers.append(cover := ink(canvas.render()))
        assert 79 <= np.flatnonzero(cover.max(axis=0) > 0.05)[-1] <= 81
        assert abs(cover[1:] - cover[:0:-1]).max() < 0.05
    assert all(abs(one - other).sum() > 10 for one, other in combinations(covers, 2))


@pytest.mark.parametrize("kind", ["line", "polyline", "bezier", "bspline", "pencil", "path", "connector", "arc"])
def test_a_short_line_has_both_heads_shrunk_to_fit(kind):
    canvas = Canvas(81, 61)
    points = {"arc": [(30, 30), (40, 30.01), (50, 30)], "pencil": [(30, 30)]}.get(kind, [(30, 30), (50, 30)])
    options = {"path": {"verbs": "ML"}, "pencil": {"samples": [(0, 0), (20, 0)]}}.get(kind, {})
    canvas.add(kind, points, width=6, arrows="both", **options)
    cover = ink(canvas.render())
    assert abs(cover - cover[:, ::-1]).max() < 0.1
    assert not cover[:, :29].any()
    assert cover[:, 31].sum() < 2 < 6 < cover[:, 39].sum()
