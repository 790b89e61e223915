"""The checker in the editor, without a window."""

import time

import psutil
import pytest

from paint_gl.editor import filing
from paint_gl.editor.events import Key
from paint_gl.editor.settings import Settings
from paint_gl.editor.tabs.check import CheckTab
from paint_gl.editor.watching import Watcher
from paint_gl.editor.workspace import Workspace
from paint_gl.inspector.sketch import INK
from paint_gl.support.color import pack
from paint_gl.support.rect import Rect
from tests.check.conftest import RIGHT, edited

ONLY_LINES = "\nfor name in 'draw_polygon draw_ellipse draw_curve rotate scale clip'.split(): del globals()[name]\n"


@pytest.fixture
def workspace(tmp_path, monkeypatch):
    monkeypatch.setenv("PAINT_GL_HOME", str(tmp_path / "home"))
    yield (workspace := Workspace(Settings()))
    workspace.close()


def wait_for_results(tab):
    while tab.tick(time.monotonic()) and tab.is_busy:
        time.sleep(0.02)


def test_nothing_runs_without_consent(workspace, tmp_path):
    (path := tmp_path / "cg_algorithms.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w')")
    filing.open_file(workspace, path)
    workspace.answer(workspace.dialogs[0].choices["Cancel"])
    assert not isinstance(workspace.tab, CheckTab)
    assert not (tmp_path / "ran").exists()
    filing.open_file(workspace, path)
    workspace.answer(workspace.dialogs[0].choices["Run and check"])
    wait_for_results(workspace.tab)
    assert (tmp_path / "ran").exists()
    assert workspace.tab.summary == "0 passed, 0 failed, 12 skipped"


def test_a_failure_shows_beside_our_steps_until_it_is_mended(workspace, tmp_path):
    (path := tmp_path / "cg_algorithms.py").write_text(edited("1 if y1 > y0 else -1", "1") + ONLY_LINES)
    workspace.add(tab := CheckTab(path))
    tab.resize(800, 600, 1)
    wait_for_results(tab)
    assert (tab.summary, tab.result.subject.name) == ("2 passed, 1 failed, 9 skipped", "draw_line Bresenham")
    theirs, ours = (pane.paint(Rect(0, 0, 2, 3)) == pack(INK) for pane in tab.panes())
    assert theirs.tolist() == [[False, False], [True, False], [False, True]]
    assert ours.tolist() == [[False, True], [True, False], [False, False]]
    assert tab.key(Key("left"))
    assert tab.step == 0
    for place in range(len(tab.names)):
        tab.choose(place)
        assert (tab.picture().width, tab.picture().height) == tab.picture_size()

    tab.choose(1)
    path.write_text(RIGHT + ONLY_LINES)
    Watcher(workspace).check()
    wait_for_results(tab)
    assert (tab.summary, tab.result.verdict) == ("3 passed, 0 failed, 9 skipped", "pass")


def test_closing_the_tab_ends_the_file(workspace, tmp_path):
    (path := tmp_path / "cg_algorithms.py").write_text("while True: pass")
    before = psutil.Process().children()
    workspace.add(tab := CheckTab(path))
    time.sleep(0.2)
    workspace.remove(tab)
    assert psutil.Process().children() == before
