import sys

import glfw
import pytest
from slimgui import imgui

from paint_gl.editor.events import Key, shown
from paint_gl.window import keys, widgets


def where(desktop):
    view = desktop.user.tab.view
    return view.zoom, view.left, view.top


@pytest.mark.skipif(sys.platform == "darwin", reason="ImGui takes Cmd for Ctrl there")
def test_a_value_can_be_typed_into_a_slider_after_ctrl_click(desktop):
    values = [100.0]
    desktop.interface = lambda: values.append(widgets.slider("Opacity", values[-1], 0, 100, "%.0f%%"))
    desktop.send("key", glfw.KEY_LEFT_CONTROL, 0, glfw.PRESS, 0).click(600, 15, glfw.MOD_CONTROL)
    desktop.send("key", glfw.KEY_LEFT_CONTROL, 0, glfw.RELEASE, glfw.MOD_CONTROL).type("50").tap(glfw.KEY_ENTER)
    assert values[-1] == 50


def test_a_field_copies_and_pastes_through_the_systems_clipboard(desktop):
    texts = ["abc"]
    desktop.interface = lambda: texts.append(imgui.input_text("##name", texts[-1])[1])
    desktop.click(600, 15).tap(glfw.KEY_A, keys.CTRL).tap(glfw.KEY_X, keys.CTRL)
    assert (texts[-1], desktop.user.workspace.system_clipboard.text()) == ("", "abc")
    desktop.tap(glfw.KEY_C, keys.CTRL).tap(glfw.KEY_V, keys.CTRL).tap(glfw.KEY_V, keys.CTRL)
    assert texts[-1] == "abcabc"


def test_a_label_with_two_hashes_shows_whole(desktop):
    widths = []
    desktop.interface = lambda: widths.append(
        [imgui.calc_text_size(text, True)[0] for text in ("a##b.paint", widgets.literal("a##b.paint"))]
    )
    cut, whole = desktop.click(600, 200) and widths[-1]
    assert whole >= 10 * cut


def test_a_wheel_zooms_by_stops(desktop):
    assert [where(desktop.send("scroll", 0, notch))[0] for notch in (1, 1.5, -1)] == [1.5, 2, 1.5]


def test_two_fingers_pan_even_through_whole_numbers(desktop):
    zoom, left, top = where(desktop)
    for across, down in [(0, 0.25), (0, 1), (0.5, 3), (0.25, 2), (0, 0.25), (0.25, 0.5)]:
        desktop.send("scroll", across, down)
    unit = 80 if sys.platform == "win32" else 10
    assert where(desktop) == (zoom, left + unit, top + 7 * unit)
    desktop.time += 1
    assert where(desktop.send("scroll", 0, 1))[0] == 1.5


def test_two_fingers_zoom_gently_with_ctrl(desktop, mac):
    mac.precise = True
    desktop.send("key", glfw.KEY_LEFT_CONTROL, 0, glfw.PRESS, 0)
    for down in (1, 2, 3, 4, 3, 2, 1):
        desktop.send("scroll", 0, down)
    assert 1.3 < where(desktop)[0] < 4


def test_scrolling_can_be_set_to_pan(desktop):
    desktop.user.workspace.settings.wheel_pans = True
    zoom, left, top = where(desktop)
    assert where(desktop.send("scroll", 0, -1)) == (zoom, left, top - 40)


def test_a_macs_wheel_is_not_taken_for_its_trackpad(desktop, mac):
    assert [where(desktop.send("scroll", 0, amount))[0] for amount in (0.100006, 31.7)] == [1.5, 3]


def test_a_macs_input_method_keeps_its_own_backspace_and_enter(desktop, mac):
    desktop.tap(glfw.KEY_T).click(100, 100).type("a")
    mac.marked = "nihaoo"
    desktop.tap(glfw.KEY_BACKSPACE).tap(glfw.KEY_LEFT).tap(glfw.KEY_ENTER).type("你好!")
    desktop.tap(glfw.KEY_BACKSPACE).tap(glfw.KEY_ENTER)
    assert [shape.text for shape in desktop.user.shapes] == ["a你好"]


def test_a_mac_changes_tabs_with_control_and_opens_the_menu_with_control_click(desktop, mac):
    workspace = desktop.user.workspace
    first = workspace.tab
    workspace.new_drawing(50, 50)
    assert desktop.tap(glfw.KEY_TAB, glfw.MOD_CONTROL).user.tab is first
    assert desktop.click(100, 100, glfw.MOD_CONTROL).events.wants_menu
    assert keys.in_text(Key("left", alt=True)) == Key("left", ctrl=True)
    assert keys.in_text(Key("right", shift=True, ctrl=True)) == Key("end", shift=True)


def test_a_mac_is_told_its_own_keys(monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    assert shown("Ctrl+Shift+Tab, Ctrl+click or Alt") == "Control+Shift+Tab, Cmd+click or Option"


def test_altgr_types_and_starts_no_command():
    assert keys.in_text(keys.key_of(glfw.KEY_V, "v", keys.CTRL | glfw.MOD_ALT)) is None
