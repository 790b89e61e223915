"""Which key points show."""

import numpy as np

from paint_gl.editor.events import Pointer
from paint_gl.editor.handles import MARKER
from paint_gl.editor.overlay import ACCENT, SELECTED, Dots


def shown(overlay, color):
    dots = [item for item in overlay if isinstance(item, Dots) and item.color == color and not item.square]
    return {tuple(point) for item in dots for point in item.points.tolist()}


def test_those_near_the_pointer_and_those_of_the_selection(user):
    user.canvas.add("line", [(10, 10), (290, 10)])
    user.canvas.add("line", [(10, 190), (290, 190)], locked=True)
    user.canvas.add("line", [(20, 180), (280, 180)])
    assert shown(user.frame().overlay, ACCENT) == set()
    assert shown(user.event("move", (30, 170)).overlay, ACCENT) == {(20, 180)}
    assert shown(user.click((150, 10)).overlay, SELECTED) == {(10, 10), (290, 10)}
    tab = user.tab
    everywhere = tab.handles.overlay(tab.desk.selection, 8, tab.view, None, everywhere=True)
    assert shown(everywhere, ACCENT) == {(10, 10), (290, 10), (20, 180), (280, 180)}


def test_a_crowd_shows_only_its_nearest(user):
    places = np.random.default_rng(1).uniform(0, 200, (6000, 2))
    user.canvas.add("polyline", places)
    tab = user.tab
    tab.desk.select(picked=user.canvas.shapes())
    dots = shown(tab.handles.overlay(tab.desk.selection, 8, tab.view, Pointer(100, 100)), SELECTED)
    assert dots == set(map(tuple, places[np.hypot(*(places - 100).T).argsort()[:60]].tolist()))


def test_no_point_lies_on_the_words_of_a_label(user):
    box = user.canvas.add("rectangle", [(20, 20), (120, 60)])
    user.canvas.label(box, "Start")
    user.canvas.label(user.canvas.points(box)[0], "A")
    user.key("Ctrl+A")
    assert shown(user.frame().overlay, SELECTED) == {(20, 20), (120, 60)}


def test_a_marker_is_not_left_behind_in_a_drag(user):
    def markers(overlay):
        return [point for item in overlay if isinstance(item, Dots) and item.color == MARKER for point in item.points]

    user.canvas.add("polygon", [(20, 180), (280, 180), (150, 20)])
    user.canvas.add("fill", [(150, 60)])
    user.key("Alt+H")
    assert len(markers(user.frame().overlay)) == 1
    user.hold((150, 20), (150, 120))
    assert not markers(user.frame().overlay)
    ((_, y),) = markers(user.event("release", (150, 120)).overlay)
    assert 120 < y < 180
