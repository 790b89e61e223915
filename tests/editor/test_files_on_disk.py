"""Other windows and programs change the files that we have open, and slow files must not freeze us."""

import os
import threading
import warnings
from pathlib import Path

import msgspec
import pytest

from paint_gl import Canvas, load, save
from paint_gl.editor import filing
from paint_gl.editor.recovery import DELAY
from paint_gl.editor.settings import Settings
from paint_gl.editor.watching import Watcher
from paint_gl.support import progress
from paint_gl.support.errors import PaintWarning
from tests.editor.user import User


def kinds_in(path):
    canvas = load(path)
    return [canvas.drawing.shapes[key].kind() for key in canvas.shapes()]


@pytest.fixture
def path(user, tmp_path):
    """`user` has it open and has drawn a line. Another window has saved a circle into it since."""
    path, other = tmp_path / "a.paint", User()
    save(Canvas(300, 200), path)
    for window, tool in ((user, "l"), (other, "o")):
        filing.open_file(window.workspace, path)
        window.frame().key(tool).drag((50, 50), (90, 70))
    other.key("ctrl+s").workspace.close()
    return path


@pytest.mark.parametrize(
    ("choice", "on_disk", "shown"),
    [("Replace", "line", "line"), ("Reload", "circle", "circle"), ("Cancel", "circle", "line")],
)
def test_saving_over_anothers_save_asks_first(user, path, choice, on_disk, shown):
    user.key("ctrl+s").answer(choice)
    assert (kinds_in(path), user.kinds, user.tab.modified) == ([on_disk], [shown], choice == "Cancel")
    if choice != "Cancel":
        assert not user.key("ctrl+s").workspace.dialogs


def test_saving_a_copy_keeps_both_and_lets_quitting_go_on(user, path):
    suggested = user.key("ctrl+q").answer("Save").answer("Save a copy").workspace.dialogs[0].name
    assert user.choose(path.with_name(suggested)).workspace.finished
    assert (kinds_in(path), kinds_in(path.with_name("a copy.paint"))) == (["circle"], ["line"])


def test_declining_to_reload_is_no_leave_to_overwrite(user, path):
    watcher = Watcher(user.workspace)
    watcher.check()
    assert next(iter(user.workspace.dialogs[0].choices)) != "Reload"  # which Enter would take
    user.answer("Keep this")
    watcher.check()
    assert not user.workspace.dialogs
    assert "Replace" in user.key("ctrl+s").workspace.dialogs[0].choices
    user.answer("Cancel")


def test_recovered_work_knows_that_its_file_has_changed(user, path):
    user.frame(DELAY + 0.1).workspace.recovery.flush(user.workspace.drawings)
    user.workspace.recovery.close()
    user.workspace.recovery.flush = print
    later = User()
    filing.offer_recovery(later.workspace)
    later.answer("Recover").key("ctrl+s").answer("Cancel").workspace.close()
    assert kinds_in(path) == ["circle"]


def test_content_counts_and_the_time_does_not(user, tmp_path):
    path = tmp_path / "a.paint"
    user.key("ctrl+s").choose(path)
    os.utime(path, (1e9, 1e9))
    Watcher(user.workspace).check()
    assert not user.workspace.dialogs
    path.write_bytes(path.read_bytes().replace(b"300", b"301"))
    os.utime(path, (1e9, 1e9))
    user.key("ctrl+s").answer("Reload")
    assert user.canvas.size == (301, 200)


def test_a_file_that_appears_where_we_meant_to_create_one_is_not_overwritten(user, tmp_path):
    filing.open_file(user.workspace, tmp_path / "a.paint", create=True)
    save(Canvas(7, 7), tmp_path / "a.paint")
    user.key("ctrl+s").answer("Cancel")
    assert load(tmp_path / "a.paint").size == (7, 7)


@pytest.mark.parametrize(("name", "asks"), [("a.paint", False), ("a", True)])
def test_replacing_is_asked_once(user, tmp_path, name, asks):
    """The system's dialog has asked about the name that was typed, which need not be the one that we write."""
    save(Canvas(7, 7), tmp_path / "a.paint")
    user.key("ctrl+s").workspace.dialogs[0].asked_to_replace = True
    assert bool(user.choose(tmp_path / name).workspace.dialogs) == asks
    user.workspace.dialogs.clear()


def test_a_recent_folder_that_is_closed_to_us_is_passed_over(user, tmp_path, monkeypatch):
    def guarded(real):
        def call(path, *more, **options):
            if "closed" in Path(path).parts:
                raise PermissionError(13, "Permission denied")
            return real(path, *more, **options)

        return call

    user.workspace.settings.recent = [str(tmp_path / "closed" / "a.paint"), str(tmp_path / "b.paint")]
    user.tab.source = tmp_path / "closed" / "a.txt"
    with monkeypatch.context() as patch:
        patch.setattr(os, "stat", guarded(os.stat))
        patch.setattr(os, "scandir", guarded(os.scandir))
        assert [user.key(key).workspace.dialogs.pop().folder for key in ("ctrl+s", "ctrl+o")] == [tmp_path] * 2


class Taste(msgspec.Struct):
    salt: int = 1
    sugar: int = 1


def test_two_windows_keep_each_others_settings(tmp_path):
    first, second = Settings.load(), Settings.load()
    first.snap_to_grid, first.part(Taste).salt, second.grid_step = True, 5, 7
    second.part(Taste)
    for settings, name in ((first, "a"), (second, "b")):
        settings.remember(tmp_path / name)
        settings.save()
    later = Settings.load()
    assert (later.snap_to_grid, later.grid_step, later.part(Taste)) == (True, 7, Taste(salt=5))
    assert [Path(name).name for name in later.recent] == ["b", "a"]


def test_one_damaged_setting_spares_the_rest(home):
    home.mkdir()
    (home / "settings.json").write_text(
        '{"point_size": -4, "grid_step": 7, "parts": {"Taste": {"salt": [], "sugar": 2}}}'
    )
    settings = Settings.load()
    assert (settings.point_size, settings.grid_step, settings.part(Taste)) == (8, 7, Taste(sugar=2))


def test_slow_work_shows_its_progress_and_stops_when_cancelled(user):
    halfway, go_on, steps, results = threading.Event(), threading.Event(), [], []

    def work():
        for step in progress.counted(range(10)):
            steps.append(step)
            if step == 5:
                halfway.set()
                go_on.wait()

    user.workspace.patience = 0
    user.workspace.work("Counting", work, results.append)
    (job,) = user.workspace.dialogs
    assert halfway.wait(10) and job.progress.fraction == 0.5
    user.workspace.answer(job.cancel)
    go_on.set()
    assert job.is_done(10) and (steps[-1], results) == (5, [])


def test_the_warnings_of_work_on_a_thread_are_shown(user):
    user.workspace.work("Reading", lambda: warnings.warn("a part was skipped", PaintWarning, stacklevel=1), print)
    assert user.workspace.dialogs.pop().text == "A part was skipped."
