"""Whatever is mixed, a drawing holds together: it redraws, saves, undoes, copies and exports.

`holds_together(seed)` takes any seed, so a script can try many more than the test does.
"""

import warnings
from contextlib import suppress

import numpy as np
import pytest

from paint_gl import Canvas, Gradient, PaintError
from paint_gl.canvas import copying
from paint_gl.formats import paint
from paint_gl.formats.exports import export
from paint_gl.support import imaging
from tests.canvas.random_drawings import add_shape, style
from tests.files import every_record
from tests.pictures import RED, assert_same_pixels, contents, where

COMMON = ("circle", "rectangle", "polygon", "line", "ellipse", "fill", "fill", "fill", None, None, None, None)


def calls(canvas, random):
    """Each call of the API that edits, by its name and with random arguments."""
    drawing = canvas.drawing

    def one(choices):
        return list(choices)[random.integers(len(choices))] if len(choices) else -1

    def some(most=3):
        return [one([*canvas.shapes(), *drawing.groups]) for _ in range(random.integers(1, most + 1))]

    def place():
        return tuple(random.uniform(0, canvas.size).round(random.integers(2)).tolist())

    def point():
        return one(sorted(drawing.points))

    def end():
        return one((point(), point(), place()))

    def effect():
        effects = {"opacity": 0.5, "blur": 1.5, "shadow": True, "blend": "multiply", "visible": random.random() < 0.6}
        return dict([one((effects | {"clip": members[-1], "mask": members[0], "locked": True}).items())])

    a, b, group, members = one(canvas.shapes()), one(canvas.shapes()), one(sorted(drawing.groups)), some()
    at, nudge = place(), random.uniform(-20, 20, 2).tolist()
    near = np.add(canvas.position(canvas.points(a)[0]), nudge).tolist() if a > 0 else at
    ramp = Gradient.linear(at, place(), every_record.STOPS)
    return [
        *[("add",)] * 8,
        ("add_layer", None, effect()),
        ("add_point", *at),
        ("align", some(), one(("left", "top", "right"))),
        ("bend", a, *near, *nudge),
        ("between", end(), end(), one(sorted(drawing.bindings))),
        ("center", a),
        ("circle_through", end(), end(), end()),
        ("clip", some(), *near, *at),
        *[("combine", [a, *some(2)], one(("union", "difference", "intersection", "xor")))] * 2,
        *[("connect", some()[0], one((b, b, end())), one(("straight", "curved", "elbow")))] * 2,
        ("crop", a, *one(((), (*near, *at)))),
        ("delete", some(2)),
        ("delete_point", point()),
        ("detach", one(canvas.points(a)) if a > 0 else -1, a),
        ("distribute", some(5), one(("horizontal", "vertical"))),
        ("duplicate", some(), *nudge),
        *[("erase", [near, at], one((2, 9)), None, random.random() < 0.5)] * 2,
        ("foot", end(), a),
        *[("group", members, one(({}, effect())))] * 2,
        ("insert_vertex", a, *near),
        ("intersection", a, b, *near),
        ("join", point(), point()),
        *[("label", one((a, a, group, point())), one(("A", "$x^2$", "two words", "")))] * 2,
        ("midpoint", end(), end()),
        ("move_into", members, one((group, group, None))),
        *[("move_point", point(), *at)] * 3,
        (one(("parallel", "perpendicular", "tangent")), end(), a),
        ("point_on", a, *near),
        ("remove_vertex", point()),
        one((("resize", *random.integers(120, 220, 2).tolist()), ("fit_page", 4))),
        ("restack", some(), int(random.integers(-5, 6))),
        ("restyle", some(), dict([one(style(random).items())])),
        ("restyle", some(), one(({"interior": ramp}, {"color": ramp}, {"visible": False}, {"locked": True}))),
        ("restyle", group, effect()),
        ("rotate", some(), *at, nudge[0] * 9),
        ("scale", some(), *at, *random.choice((-1, 0.7, 1, 1.3), 2).tolist()),
        ("set_free", one(sorted(drawing.bindings))),
        ("simplify", a),
        ("smooth_node", point(), random.random() < 0.7),
        ("to_path", some()),
        *[("translate", some(), *nudge)] * 2,
        ("trim", a, *near),
        ("ungroup", group),
        ("use_layer", one((group, None))),
        ("undo",),
        ("redo",),
    ]


def perform(canvas, random, name, *arguments):
    if name == "add":
        add_shape(canvas, random, COMMON[random.integers(len(COMMON))])
    elif arguments and isinstance(arguments[-1], dict):
        getattr(canvas, name)(*arguments[:-1], **arguments[-1])
    else:
        getattr(canvas, name)(*arguments)


def check_reopening(canvas):
    opened = Canvas.holding(paint.decode(saved := contents(canvas)))
    assert contents(opened) == saved, "the file changed on opening"
    assert_same_pixels(canvas.render().pixels, opened.render().pixels, "opened")


def check_copying(canvas):
    other = Canvas(*canvas.size, canvas.drawing.page.background)
    other.engine.paste(copying.copy(canvas.drawing, canvas.members()), 0, 0)
    assert len(other.shapes()) == len(canvas.shapes()), "the copy lacks shapes"
    sleeping = (canvas.drawing.shapes[key] for key in canvas.engine.fills.sleeping)
    if not any(fill.outer_walls and fill.memory.state != "orphan" for fill in sleeping):  # new shapes may close one
        assert_same_pixels(other.render().pixels, canvas.render().pixels, "pasted")
    check_reopening(other)


def check_exports(canvas):
    saved = contents(canvas)
    with warnings.catch_warnings(action="ignore"):
        for suffix, ending in ((".svg", b"</svg>"), (".pdf", b"%%EOF"), (".tex", rb"\end{document}")):
            assert export(canvas, suffix).rstrip().endswith(ending)
    assert contents(canvas) == saved, "exporting changed the drawing"


def step(canvas, random, call):
    before, picture = contents(canvas), canvas.render().pixels.copy()
    try:
        perform(canvas, random, *call)
    except PaintError:
        assert contents(canvas) == before, "a refused edit changed the drawing"
        assert_same_pixels(canvas.render().pixels, picture, "refused")
        return
    check_reopening(canvas)
    if (after := contents(canvas)) != before and call[0] not in ("undo", "redo") and random.random() < 0.3:
        assert canvas.undo() and contents(canvas) == before, "undo gave another file"
        assert_same_pixels(canvas.render().pixels, picture, "undone")
        assert canvas.redo() and contents(canvas) == after, "redo gave another file"


def holds_together(seed, steps=50):
    random, canvas = np.random.default_rng(seed), Canvas(200, 150)
    if seed % 4 == 0:
        canvas = Canvas(480, 360)
        (every_record.fills, every_record.relations)[seed // 4 % 2](canvas)
    for _ in range(6):
        with suppress(PaintError):
            perform(canvas, random, "add")
    for number in range(1, steps + 1):
        choices = calls(canvas, random)
        call = choices[random.integers(len(choices))]
        try:
            step(canvas, random, call)
            if number % 25 == 0:
                check_exports(canvas)
                check_copying(canvas)
        except Exception as error:
            error.add_note(f"seed {seed}, step {number}: {call}")
            raise


@pytest.mark.parametrize("seed", range(8))
def test_a_drawing_holds_together_under_any_mixture_of_edits(seed):
    holds_together(seed)


@pytest.mark.parametrize(("x", "window"), [(15, (30, 0, 90, 90)), (29, (30, 0, 90, 90)), (30, (0, 0, 29, 90))])
def test_a_fill_sleeps_while_its_spot_is_cropped_away(x, window):
    halves = np.array([[(180, 180, 180, 255), (90, 90, 90, 255)]], np.uint8).repeat(40, 0).repeat(20, 1)
    canvas = Canvas(80, 80)
    picture = canvas.add("picture", [(10, 10)], data=imaging.encode(halves, ".png"))
    fill = canvas.add("fill", [(x, 25)], color=RED)
    canvas.crop(picture, *window)
    assert not where(canvas.render(), RED).any() and canvas.engine.fills.is_asleep(fill)
    canvas.crop(picture)
    assert where(canvas.render(), RED).sum() == 800


def test_a_trim_beyond_a_crossing_at_the_end_of_a_line_takes_the_last_stretch():
    canvas = Canvas(80, 80)
    line = canvas.add("line", [(10, 40), (60, 40)])
    for x in (30, 60):
        canvas.add("line", [(x, 10), (x, 70)])
    (piece,) = canvas.trim(line, 62, 40)
    assert [canvas.position(point) for point in canvas.points(piece)] == [(10, 40), (30, 40)]


@pytest.mark.parametrize("edit", [lambda c, key: c.erase([(80, 40)], 4), Canvas.to_path, Canvas.delete])
def test_a_line_is_redrawn_when_the_circle_that_stopped_it_is_no_more(edit):
    canvas = Canvas(100, 80)
    circle = canvas.add("circle", [(60, 40), (80, 40)])
    canvas.add("line", [(5, 40), canvas.points(circle)[0]], stop_at_rim=True)
    canvas.render()
    edit(canvas, circle)
    check_reopening(canvas)


@pytest.mark.parametrize("edit", [Canvas.to_path, lambda c, keys: c.clip(keys, 15, 0, 99, 75)])
def test_a_shape_that_is_edited_with_a_wall_does_not_become_one(edit):
    canvas = Canvas(100, 80)
    box = canvas.add("rectangle", [(10, 10), (90, 70)])
    canvas.add("fill", [(20, 40)], color=RED)
    edit(canvas, [box, canvas.add("polyline", [(50, 0), (50, 79), (60, 79), (60, 0)])])
    assert where(canvas.render(), RED)[40, [20, 55, 80]].all()


def test_a_fill_in_two_parts_keeps_both_when_its_walls_become_paths():
    canvas = Canvas(100, 80)
    box, bar = canvas.add("rectangle", [(10, 10), (90, 70)]), canvas.add("rectangle", [(45, 0), (55, 40)])
    canvas.add("fill", [(20, 40)], color=RED)
    canvas.move_point(canvas.points(bar)[1], 55, 79)
    before = where(canvas.render(), RED)
    assert before[40, [20, 80]].all()
    canvas.to_path([box, bar])
    assert np.array_equal(where(canvas.render(), RED), before)


def test_clipping_away_a_shape_and_what_is_built_on_it():
    canvas = Canvas(100, 80)
    line = canvas.add("line", [(10, 10), (40, 10)])
    canvas.perpendicular((20, 30), line)
    canvas.clip(canvas.shapes(), 70, 60, 90, 70)
    assert not canvas.shapes()


def test_a_background_that_came_first_stays_whole_when_everything_is_moved_or_copied():
    canvas = Canvas(100, 80)
    canvas.add("fill", [(5, 5)], color=RED)
    canvas.add("circle", [(50, 40), (70, 40)])
    check_copying(canvas)
    canvas.translate(canvas.shapes(), 3, 2)
    assert where(canvas.render(), RED)[40, [5, 50]].all()


def test_a_key_point_is_copied_with_a_label_that_has_a_gradient():
    canvas = Canvas(100, 80)
    line = canvas.add("line", [(20, 40), (70, 40)])
    canvas.label(canvas.points(line)[0], "A", color=Gradient.linear((0, 0), (30, 0), every_record.STOPS))
    canvas.duplicate(line, 0, 20)
    assert len(canvas.shapes()) == 4
    check_reopening(canvas)
