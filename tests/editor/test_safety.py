"""Nothing is lost: not by closing, a failed save, an error in a tool or a crash."""

import errno
import os

import numpy as np
import pytest

from paint_gl import load
from paint_gl.editor import commands, filing
from paint_gl.editor.recovery import DELAY
from paint_gl.editor.settings import Settings
from paint_gl.editor.tools import drags
from paint_gl.editor.watching import Watcher
from tests.editor.user import User
from tests.pictures import assert_same_pixels, contents, reloaded


def with_a_line(user):
    return user.key("l").drag((10, 10), (90, 50))


def test_quitting_asks_about_unsaved_work(user, tmp_path):
    assert not with_a_line(user).key("ctrl+q").answer("Cancel").workspace.finished
    assert user.key("ctrl+q").answer("Save").choose(tmp_path / "图 1").workspace.finished
    assert contents(load(tmp_path / "图 1.paint")) == contents(user.canvas)


def test_undoing_back_to_the_saved_state_is_no_change(user, tmp_path):
    with_a_line(user).key("ctrl+s").choose(tmp_path / "a.paint").drag((5, 90), (50, 150))
    assert user.tab.modified
    assert not user.key("ctrl+z").tab.modified


def test_a_full_disk_keeps_the_old_file_and_the_drawing(user, tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    with_a_line(user).key("ctrl+s").choose(tmp_path / "a.paint").drag((5, 90), (50, 150))
    monkeypatch.setattr(os, "fsync", full)
    user.key("ctrl+q").answer("Save")
    assert "No space left" in user.workspace.dialogs[0].text
    assert not user.answer("OK").workspace.finished
    assert (len(load(tmp_path / "a.paint").shapes()), len(user.shapes), user.tab.modified) == (1, 2, True)


def test_a_damaged_file_harms_nothing_that_is_open(user, tmp_path):
    (tmp_path / "bad.paint").write_text('{"format": "paint-gl", "version": 7}')
    with_a_line(user).key("ctrl+o").choose(tmp_path / "bad.paint")
    assert "bad.paint" in user.workspace.dialogs[0].text and "newer" in user.workspace.dialogs[0].text
    assert (len(user.answer("OK").workspace.tabs), user.kinds) == (1, ["line"])


def test_an_error_in_a_tool_rolls_the_gesture_back_and_is_logged(user, monkeypatch, caplog):
    before = contents(with_a_line(user).canvas)
    user.key("v").hold((90, 50), (120, 90))
    with monkeypatch.context() as patch:
        patch.setattr(drags.MovingPoint, "move", lambda *_: 1 / 0)
        user.event("move", (130, 90))
    assert contents(user.canvas) == before
    assert "ZeroDivisionError" in caplog.text
    assert user.answer("OK").drag((90, 50), (100, 100)).places()[1] == (100, 100)


def test_work_is_offered_back_only_when_its_owner_is_gone(home):
    crashed, running, second, third = (with_a_line(User()) for _ in range(4))
    crashed.drag((5, 90), (50, 150)).frame(DELAY + 0.1)
    running.frame(DELAY + 0.1)
    crashed.workspace.recovery.close()  # as the system would: the lock goes and the copies stay
    for user in (second, third):
        filing.offer_recovery(user.workspace)
    assert not third.workspace.dialogs
    assert contents(second.answer("Recover").canvas) == contents(crashed.canvas)
    assert second.tab.modified and len(second.workspace.tabs) == 2

    for user in (running, second, third):
        user.workspace.finished = True
        user.workspace.close()
    assert not list((home / "recovery").iterdir())


def test_a_changed_instruction_file_is_offered_for_reloading(user, tmp_path):
    script, watcher = tmp_path / "lesson.txt", Watcher(user.workspace)
    script.write_text("resetCanvas 100 100\ndrawLine a 0 0 9 9 DDA\n")
    filing.open_file(user.workspace, script)
    watcher.check()
    assert not user.workspace.dialogs
    script.write_text("resetCanvas 100 100\ndrawEllipse a 0 0 50 90\n")
    watcher.check()
    assert user.answer("Reload").kinds == ["ellipse"]


def test_settings_and_recent_files_are_remembered_and_damage_is_ignored(user, home, tmp_path):
    with_a_line(user).key("g", "ctrl+s").choose(tmp_path / "a.paint").workspace.settings.save()
    assert (Settings.load().snap_to_grid, Settings.load().recent) == (True, [str(tmp_path / "a.paint")])
    for damage in ('{"point_size": -4}', '{"style": {"width": -1}}', "\0\xff"):
        (home / "settings.json").write_text(damage)
        assert Settings.load() == Settings()


def test_no_two_commands_share_a_key():
    keys = [key for command in commands.COMMANDS for key in command.keys]
    assert len(keys) == len(set(keys))


@pytest.mark.parametrize("seed", range(3))
def test_thousands_of_random_events_raise_nothing_and_undo_to_the_start(user, seed, caplog):
    random = np.random.default_rng(seed)
    start = contents(user.canvas)
    chords = [
        command.shortcut.split(" or ")[0]
        for menu in ("Tools", "Tools", "Edit", "Arrange", "View")
        for group in commands.MENUS[menu]
        for command in group
        if command.shortcut and command is not commands.INSPECT
    ]
    chords += ["v"] * 12 + ["enter", "left", "shift+up"] * 3
    styles = [("width", 7), ("width", 1), ("color", "#c006"), ("color", "#05a"), ("interior", "#fd0"), ("gap", 6)]
    styles += [("algorithm", "bresenham"), ("arrows", "both"), ("stop_at_rim", True), ("dashes", (3, 2))]
    down, most = False, 0
    for _ in range(900):
        points, roll = list(user.canvas.drawing.points.values()), random.random()
        near = points and random.random() < 0.5
        place = points[random.integers(len(points))][:2] if near else random.uniform(-20, (320, 220))
        held = {name: random.random() < 0.08 for name in ("shift", "ctrl", "double")}
        if roll < 0.35:
            user.event("move", place, **held)
        elif roll < 0.78:
            user.event("release" if down else "press", place, **held)
            down = not down
        elif roll < 0.96:
            user.key(str(random.choice(chords)))
        elif roll < 0.98:
            user.type("ab")
        else:
            with user.workspace.guard():
                user.tab.styling.set(*styles[random.integers(len(styles))])
        user.workspace.dialogs.clear()
        most = max(most, len(user.canvas.drawing.shapes))
    user.tab.finish()
    assert not caplog.text and most > 10
    assert_same_pixels(user.canvas.render().pixels, reloaded(user.canvas).render().pixels)
    while user.canvas.undo():
        pass
    assert contents(user.canvas) == start
    assert user.canvas.render().pixels.min() == 255
