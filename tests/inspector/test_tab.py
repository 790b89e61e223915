"""The inspector's tab, driven without a window."""

import io
import re

import numpy as np
import pytest
import uharfbuzz as hb
from PIL import Image

from paint_gl import Canvas, PaintError
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import Label
from paint_gl.editor.tabs.inspector import InspectorTab
from paint_gl.inspector import animation, flood
from paint_gl.inspector.sketch import INK, PENDING
from paint_gl.text.fonts import default_font

SHAPES = [
    ("line", [(20, 10), (30, 18)]),
    ("line", [(31.3, 40.6), (25.2, 3.9)]),
    ("line", [(5, 5), (5, 5)]),
    ("line", [(-1e9, -3e8), (1e9, 3e8)]),
    ("line", [(-1e300, 5), (1e300, 50)]),
    ("polyline", [(5, 5), (40, 9), (40, 30), (9, 30)]),
    ("polygon", [(3, 20), (8, 2), (18, 13), (28, 3), (33, 21)]),
    ("rectangle", [(5, 5), (40, 5)]),
    ("circle", [(30, 30), (40, 30)]),
    ("circle", [(30.5, 30.2), (30.5, 30.2)]),
    ("circle", [(30, 1e9), (30, 30)]),
    ("ellipse", [(2, 2), (33, 21)]),
    ("ellipse", [(2, 2), (53, 4)]),
    ("ellipse3", [(30, 30), (50, 22), (33, 40)]),
    ("bezier", [(2, 20), (8, -14), (24, 38), (33, 3), (50, 9), (9, 9)]),
    ("bezier", [(-500, -500), (-400, -450), (-300, -500)]),
    ("bspline", [(5, 17), (4, 3), (23, 2), (24, 16), (13, 17)]),
    ("bspline", [(5, 17), (14, 3)]),
    ("fill", [(60, 60)]),
]


def opened(canvas, shape, title=""):
    tab = InspectorTab(canvas.engine, shape)
    tab.resize(480, 360, 1)
    tab.choose(named(tab, title))
    return tab


def inspecting(kind, points, title="", **style):
    canvas = Canvas(120, 90)
    return opened(canvas, canvas.add(kind, points, **style), title)


def named(tab, title):
    return next(topic for topic in tab.topics if topic.title.startswith(title))


def at(tab, x, y):
    return Pointer(*tab.view.to_screen(np.array([x, y], float)).tolist())


def color_at(tab, x, y):
    sheet = tab.sheets()[0]
    return sheet.paper.get_pixel(x - sheet.left, y - sheet.top)


@pytest.mark.parametrize(("kind", "points"), SHAPES)
def test_every_view_shows_in_letters_that_the_font_has(kind, points):
    tab, text = inspecting(kind, points), ""
    for topic in tab.topics:
        tab.choose(topic)
        for step in (0, 1, tab.trace.count // 2, tab.trace.count):
            tab.go_to(step)
            assert len(tab.rows(tab.step, 3)[0]) == len(tab.trace.columns)
            assert all(sheet.paper.width < 2000 for sheet in tab.sheets())
            labels = [annotation.text for annotation in tab.overlay() if isinstance(annotation, Label)]
            text += "".join([*tab.trace.explain(tab.step), *labels])
        text += "".join([topic.title, topic.remark, tab.trace.legend, tab.hint(), *tab.trace.columns])
        assert tab.picture().pixels.shape[1::-1] == tab.picture_size()
    font = hb.Font(hb.Face(hb.Blob.from_file_path(default_font())))
    assert [letter for letter in set(text) if not font.get_nominal_glyph(ord(letter))] == []


@pytest.mark.parametrize(("kind", "points"), [SHAPES[i] for i in (0, 1, 6, 8, 11, 13)])
def test_the_sums_in_explanations_come_out_right(kind, points):
    tab, checked = inspecting(kind, points), 0
    signs = str.maketrans({"−": "-", "·": "*", "²": "**2", "√": "sqrt"})
    for trace in (topic.make() for topic in tab.topics):
        for sentence in (sentence for k in range(min(trace.count, 60)) for sentence in trace.explain(k)):
            for formula, result in re.findall(r"= ([−\d(][−+·/²√\d(). ]*) = (−?[\d.]*\d)", sentence):
                value = eval(formula.translate(signs), {"sqrt": np.sqrt})
                assert value == pytest.approx(float(result.translate(signs)), abs=0.01), sentence
                checked += 1
    assert checked > 20


def test_keys_clicks_and_play_move_through_a_line():
    tab = inspecting(*SHAPES[0], algorithm="bresenham")
    for name in ("left", "right", "right", "right"):
        assert tab.key(Key(name))
    assert tab.trace.explain(tab.step)[0] == "Plot (23, 12), not (23, 13)"
    assert (color_at(tab, 23, 12), color_at(tab, 24, 13)) == (INK, PENDING)
    tab.press(at(tab, 27, 16))
    tab.press(at(tab, 21, 17))  # no pixel of the line
    assert (tab.step, color_at(tab, 24, 13)) == (7, INK)
    assert not tab.key(Key("w", ctrl=True))

    tab.key(Key("enter"))
    assert tab.tick(100) == 0.25
    tab.tick(100.26)
    assert tab.step == 8
    for now in (100.51, 100.76):
        tab.tick(now)
    assert (tab.step, tab.tick(200)) == (10, None)


def test_a_click_on_a_mirror_image_goes_to_its_step():
    tab = inspecting(*SHAPES[8], "Midpoint")
    tab.press(at(tab, 30 - 9, 30 - 4))
    assert tab.step == 4


def test_the_view_follows_a_scrub_through_a_huge_line():
    tab = inspecting(*SHAPES[3], "Bresenham")
    tab.go_to(1_500_000_000)
    assert tab.rows(tab.step, 1)[0][:2] == (500_000_000, 150_000_000)
    assert tab.view.visible().holds(500_000_000, 150_000_000)
    assert color_at(tab, 500_000_000, 150_000_000) == INK


def test_comparison():
    """On the steep line x = y/4, the naive algorithm plots only every fourth row."""
    tab = inspecting("line", [(0, 0), (2, 8)], "Bresenham")
    tab.compare_with(named(tab, "Naive"))
    assert tab.comparison.differing.tolist() == [[0, 1], [1, 2], [1, 3], [1, 5], [2, 6], [2, 7]]
    assert tab.comparison.distances == pytest.approx((2 / 17**0.5, 0))
    left, right = tab.sheets()
    assert (left.paper.packed != right.paper.packed).sum() == 6
    tab.press(at(tab, 1 + right.left - left.left, 3))
    assert tab.step == 3
    tab.next_difference()
    assert tab.step == 5
    tab.choose(named(tab, "Liang"))
    assert (tab.comparison, len(tab.sheets())) == (None, 1)


def test_a_circles_greatest_distance():
    tab = inspecting(*SHAPES[8], "Midpoint")
    tab.compare_with(named(tab, "Bresenham"))
    assert not len(tab.comparison.differing)
    assert tab.comparison.distances[0] == pytest.approx(np.hypot(3, 10) - 10, abs=0.003)


def test_dragging_the_clip_window():
    tab = inspecting("line", [(0, 0), (100, 80)], "Cohen")
    tab.key(Key("end"))
    left, top, right, bottom = tab.trace.window
    tab.press(at(tab, right, bottom))
    tab.release(at(tab, 50, 70))
    assert tab.trace.window == (left, top, 50, 70)
    assert "B = (50, 40)" in tab.trace.explain(tab.step)[1]
    tab.press(at(tab, 30, 40))
    tab.move(at(tab, 130, 40))
    assert tab.trace.explain(tab.step)[0].startswith("Reject")
    tab.cancel()
    tab.choose(named(tab, "Liang"))
    assert tab.trace.window == (left, top, 50, 70)


def test_a_flood_is_worked_out_as_needed_and_outlives_its_drawing(monkeypatch):
    monkeypatch.setattr(flood, "_BATCH", 4)
    canvas = Canvas(120, 90)
    canvas.add("rectangle", [(10, 10), (30, 60)])
    tab = opened(canvas, canvas.add("fill", [(20, 20)]))
    canvas.clear()
    canvas.render()
    assert (tab.trace.complete, tab.trace.count) == (False, 4)
    assert tab.rows(0, 3) == [(20, 11, 30, 2), (19, 11, 30, 3), (21, 11, 30, 4)]
    assert [entry.top for entry in tab.trace.queue(2)] == [18, 20, 20, 22]
    tab.press(at(tab, 15, 59))
    assert tab.rows(tab.step, 1)[0][:3] == (59, 11, 30)
    assert tab.step == 48


def test_later_edits_do_not_reach_it():
    canvas = Canvas(120, 90)
    shape = canvas.add(*SHAPES[0])
    tab = opened(canvas, shape)
    canvas.translate(shape, 5, 5)
    tab.choose(named(tab, "DDA"))
    assert tab.rows(0, 1) == [(20, 10, None)]


def test_it_says_when_the_drawing_differs_or_there_is_nothing_to_see():
    assert "width of 5" in inspecting(*SHAPES[0], width=5).topic.remark
    with pytest.raises(PaintError, match="text has no steps"):
        inspecting("text", [(5, 5)], text="a")
    with pytest.raises(PaintError, match="off the page"):
        inspecting("fill", [(-5, 5)])


def test_gif(monkeypatch):
    tab = inspecting(*SHAPES[0], "Bresenham")
    movie = Image.open(io.BytesIO(tab.gif()))
    assert (movie.n_frames, movie.info["loop"], movie.info["duration"]) == (11, 0, 250)
    movie.seek(4)
    tab.go_to(4)
    assert abs(np.array(movie.convert("RGBA"), int) - tab.picture().pixels).mean() < 1

    monkeypatch.setattr(animation, "MOST_FRAMES", 6)
    tab.compare_with(named(tab, "Wu"))
    for long in (tab, inspecting(*SHAPES[3]), inspecting(*SHAPES[-1]), inspecting(*SHAPES[14], "De Casteljau")):
        assert Image.open(io.BytesIO(long.gif())).n_frames == 6
