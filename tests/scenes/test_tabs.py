import itertools
import time
from threading import Event

import numpy as np
import pytest

from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.tabs.gallery import scene_tab
from paint_gl.paper import Paper
from paint_gl.scenes.fractals import mandelbrot
from paint_gl.scenes.fractals.maps import SYSTEMS
from paint_gl.scenes.solids.render import Shading
from paint_gl.support.errors import PaintError

CLOCK = itertools.count(step=0.05)


def opened(name, density=1):
    tab = scene_tab(name)
    tab.resize(200, 100, density)
    return tab


def settle(tab):
    """Tick until the tab wants no more frames, and return each Paper that it showed."""
    shown = []
    for _ in range(60_000):
        wanted = tab.tick(next(CLOCK))
        shown += [sheet.paper for sheet in tab.sheets() if sheet.paper not in shown]
        if wanted is None:
            return shown
        time.sleep(0.002)
    raise AssertionError("the tab never came to rest")


def drag(tab, start, end, **keys):
    tab.press(Pointer(*start, **keys))
    tab.release(Pointer(*end, **keys))


@pytest.mark.parametrize("name", ["cube", "mandelbrot", "fern"])
def test_a_draft_comes_first_then_device_pixels_then_rest(name):
    tab = opened(name, density=2)
    draft, *_, last = settle(tab)
    assert draft.width <= 200 and (last.width, last.height) == tab.picture_size() == (400, 200)
    assert tab.sheets()[0].size == 0.5
    assert np.array_equal(last.pixels, tab.picture().pixels)
    tab.move(Pointer(5, 5))
    assert tab.tick(next(CLOCK)) is None
    tab.zoom(2)
    assert not np.array_equal(settle(tab)[-1].pixels, last.pixels)
    tab.resize(0, 0, 2)
    assert settle(tab)[-1].width == 1
    with pytest.raises(PaintError, match="limit"):
        tab.picture(1e308)


def test_frames_go_on_during_a_slow_pass_and_its_half_picture_never_shows(monkeypatch):
    started, stopped, half_done, real = Event(), Event(), Paper(200, 100), mandelbrot.render

    def render(viewport, size, iterations, palette, samples, stop):
        if samples == 1 or started.is_set():
            return real(viewport, size, iterations, palette, samples, stop)
        started.set()
        if stop.wait(60):
            stopped.set()
        return half_done

    monkeypatch.setattr(mandelbrot, "render", render)
    tab = opened("mandelbrot")
    while not started.wait(0.002):
        assert tab.tick(next(CLOCK)) is not None
    assert tab.tick(next(CLOCK)) is not None and tab.busy
    tab.zoom(1)
    assert half_done not in settle(tab) and stopped.is_set()


def test_a_failed_pass_reaches_the_window_once(monkeypatch):
    monkeypatch.setattr(mandelbrot, "render", lambda *_: Paper(0, 0))
    tab = opened("mandelbrot")
    with pytest.raises(PaintError, match="empty"):
        settle(tab)
    assert tab.tick(next(CLOCK)) is None


def test_the_near_side_of_a_model_follows_a_drag_and_the_arrows():
    tab = opened("cube")
    home = tab.camera
    nearest = np.array(home.rotation[2])
    drag(tab, (10, 10), (250, 10))
    assert np.array(tab.camera.rotation) @ nearest == pytest.approx((1, 0, 0))
    tab.key(Key("home"))
    assert tab.camera == home
    for _ in range(6):
        tab.key(Key("up"))
    assert np.array(tab.camera.rotation) @ nearest == pytest.approx((0, 1, 0))


def test_escape_takes_back_a_turn():
    tab = opened("cube")
    before = tab.camera
    tab.press(Pointer(10, 10))
    tab.move(Pointer(50, 30))
    assert tab.camera != before
    tab.cancel()
    tab.release(Pointer(60, 30))
    assert tab.camera == before


def test_a_model_zooms_about_the_pointer_and_pans_with_it():
    tab, point = opened("cube"), np.array([[0.3, 0.2, 0.5]])
    before = tab.camera.project(point, 200, 100)[:2, 0]
    tab.zoom(3, tuple(before + 0.5))
    drag(tab, (0, 0), (7, 9), shift=True)
    assert tab.camera.project(point, 200, 100)[:2, 0] - before == pytest.approx((7, 9))


def test_model_keys_and_panel_settings():
    tab = opened("cube")
    assert tab.key(Key("2")) and tab.key(Key("p")) and not tab.key(Key("p", ctrl=True))
    assert (tab.shading, tab.perspective) == (Shading.HIDDEN_LINE, False)
    tab.transparent = True
    assert settle(tab)[-1].pixels[[0, 50], [0, 100], 3].tolist() == [0, 255]


def test_a_box_shows_while_dragged_then_fills_the_view_and_there_is_a_way_back():
    tab = opened("mandelbrot")
    whole, iterations = tab.viewport, tab.iterations
    tab.press(Pointer(150, 10))
    tab.move(Pointer(130, 20))
    assert tab.view.to_screen(next(iter(tab.overlay())).points)[[0, 2]].tolist() == [[150, 10], [130, 20]]
    tab.release(Pointer(130, 20))
    pixel = whole.span / 100
    assert (tab.viewport.x, tab.viewport.y) == pytest.approx((whole.x + 40 * pixel, 35 * pixel))
    assert tab.magnification == pytest.approx(10) and tab.iterations > iterations >= 100
    assert not list(tab.overlay())
    drag(tab, (50, 50), (51, 50))  # a click, which does nothing
    tab.key(Key("backspace"))
    assert tab.viewport == whole and not tab.can_go_back


def test_a_run_of_wheel_turns_is_one_step_back():
    tab = opened("mandelbrot")
    for _ in range(2):
        for _ in range(4):
            tab.zoom(1, (20, 20))
            tab.tick(next(CLOCK))
        settle(tab)
    tab.back()
    assert tab.magnification == pytest.approx(4)


def test_zooming_stops_with_a_notice_where_float64_runs_out():
    tab = opened("mandelbrot")
    for _ in range(40):
        tab.zoom(2, (80, 40))
    assert tab.notice is None
    for _ in range(40):
        tab.zoom(2, (80, 40))
    assert "float64" in tab.notice and tab.hint() == tab.notice
    assert len(set(tab.viewport.pixel_centres(200, 100)[0])) == 200
    tab.zoom(-1)
    assert tab.notice is None


def test_editing_the_table_of_maps():
    tab = opened("fern")
    fern = settle(tab)[-1].pixels
    tab.set_value(1, 0, 5.0)
    assert "map 2" in tab.problem
    assert np.array_equal(settle(tab)[-1].pixels, fern)
    with pytest.raises(PaintError, match="never settle"):
        tab.picture()
    tab.remove_map(1)
    tab.add_map()
    assert tab.problem is None and not np.array_equal(settle(tab)[-1].pixels, fern)
    tab.reset_maps()
    assert tab.maps == list(SYSTEMS["fern"])
