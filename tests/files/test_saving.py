import errno
import os
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

from paint_gl import Canvas, PaintError, load, save
from paint_gl.formats import files
from paint_gl.support.errors import PaintWarning

KEEP_SAVING = """
import sys
from pathlib import Path
from paint_gl.formats.files import write_atomically
path = Path(sys.argv[1])
versions = [path.read_bytes() + b" " * size for size in (10**6, 3 * 10**6)]
print(flush=True)
while True:
    for data in versions:
        write_atomically(path, data)
"""


@pytest.mark.parametrize(
    ("step", "code"), [("os.fsync", errno.ENOSPC), ("pathlib.Path.open", errno.EROFS), ("os.replace", errno.EACCES)]
)
def test_a_failed_save_says_why_and_leaves_the_old_file_alone(tmp_path, monkeypatch, step, code):
    def fail(*arguments, **options):
        raise OSError(code, os.strerror(code))

    save(Canvas(10, 10), tmp_path / "a.paint")
    with monkeypatch.context() as patch:
        patch.setattr(step, fail)
        with pytest.raises(PaintError, match=f"a.paint: cannot be written: {os.strerror(code)}"):
            save(Canvas(20, 20), tmp_path / "a.paint")
    assert load(tmp_path / "a.paint").size == (10, 10)
    assert [path.name for path in tmp_path.iterdir()] == ["a.paint"]


@pytest.mark.parametrize(("name", "cause"), [("missing/a.png", "No such file"), ("a.doc", "must end in one of")])
def test_a_bad_name_is_refused(tmp_path, name, cause):
    with pytest.raises(PaintError, match=cause):
        save(Canvas(4, 4), tmp_path / name)


@pytest.mark.skipif(sys.platform == "win32", reason="needs links and permission bits")
def test_saving_keeps_links_and_permissions(tmp_path):
    save(Canvas(10, 10), tmp_path / "real.paint")
    (tmp_path / "real.paint").chmod(0o600)
    (tmp_path / "link.paint").symlink_to("real.paint")
    save(Canvas(20, 20), tmp_path / "link.paint")
    assert load(tmp_path / "real.paint").size == (20, 20)
    assert (tmp_path / "real.paint").stat().st_mode & 0o777 == 0o600


def test_a_process_killed_at_random_moments_of_a_save_leaves_a_whole_file(tmp_path):
    path, drafts = tmp_path / "a.paint", 0
    for pause in np.random.default_rng(1).uniform(0, 0.04, 12):
        save(Canvas(20, 10), path)
        assert list(tmp_path.iterdir()) == [path]
        size = path.stat().st_size
        with subprocess.Popen(
            [sys.executable, "-c", KEEP_SAVING, path], stdout=subprocess.PIPE, cwd=Path(__file__).parents[2]
        ) as saver:
            assert saver.stdout.readline()
            time.sleep(pause)
            saver.kill()
        assert path.stat().st_size - size in (0, 10**6, 3 * 10**6) and load(path).size == (20, 10)
        drafts += len(list(tmp_path.glob(".*.tmp")))
    assert drafts  # or no kill fell within a save


def test_a_save_clears_stale_drafts_and_spares_one_that_is_being_written(tmp_path, monkeypatch):
    def save_another_meanwhile(descriptor):
        monkeypatch.undo()
        save(Canvas(4, 4), tmp_path / "b.paint")
        assert len(list(tmp_path.glob(".paint-gl-????????????.tmp"))) == 1

    for name in (".paint-gl-0123456789ab.tmp", ".paint-gl-notes.tmp"):
        (tmp_path / name).write_text("half")
    monkeypatch.setattr(os, "fsync", save_another_meanwhile)
    save(Canvas(4, 4), tmp_path / "a.paint")
    assert sorted(path.name for path in tmp_path.iterdir()) == [".paint-gl-notes.tmp", "a.paint", "b.paint"]


def test_many_saves_at_once_in_one_folder_all_succeed(tmp_path):
    def keep_saving(name):
        for turn in range(40):
            files.write_atomically(tmp_path / name, b"%d" % turn)

    with ThreadPoolExecutor(3) as pool:
        list(pool.map(keep_saving, "abc"))
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"39"] * 3


@pytest.mark.skipif(sys.platform != "linux", reason="Python reaches extended attributes on Linux only")
def test_saving_keeps_extended_attributes(tmp_path):
    save(Canvas(10, 10), path := tmp_path / "a.paint")
    try:
        os.setxattr(path, "user.xdg.tags", b"thesis")
    except OSError:
        pytest.skip("this file system has no extended attributes")
    save(Canvas(20, 20), path)
    assert os.getxattr(path, "user.xdg.tags") == b"thesis"


def test_saving_says_that_other_hard_links_keep_the_old_content(tmp_path):
    save(Canvas(1000, 1000), tmp_path / "a.paint")
    (tmp_path / "backup.paint").hardlink_to(tmp_path / "a.paint")
    with pytest.warns(PaintWarning, match="hard links; they keep the old content"):
        save(Canvas(20, 20), tmp_path / "a.paint")
    assert [load(tmp_path / name).size for name in ("a.paint", "backup.paint")] == [(20, 20), (1000, 1000)]


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows keeps others from a file that is open")
def test_a_save_waits_for_a_scanner_to_let_go(tmp_path):
    save(Canvas(10, 10), path := tmp_path / "a.paint")
    threading.Timer(0.3, path.open("rb").close).start()
    save(Canvas(20, 20), path)
    assert load(path).size == (20, 20)
    with path.open("rb"), pytest.raises(PaintError, match="cannot be written"):
        save(Canvas(30, 30), path)
