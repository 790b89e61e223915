import errno
import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

from paint_gl import Canvas, PaintError, load, save

KEEP_SAVING = """
import sys
from paint_gl import Canvas, save
canvases = [Canvas(side, side) for side in (10, 20)]
for canvas in canvases:
    for _ in range(20):
        canvas.add("text", [(0, 0)], text="x" * 100_000)
save(canvases[0], sys.argv[1])
print(flush=True)
while True:
    for canvas in canvases:
        save(canvas, sys.argv[1])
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
    path = tmp_path / "a.paint"
    for pause in np.random.default_rng(1).uniform(0, 0.04, 12):
        with subprocess.Popen(
            [sys.executable, "-c", KEEP_SAVING, path], stdout=subprocess.PIPE, cwd=Path(__file__).parents[2]
        ) as saver:
            assert saver.stdout.readline()
            time.sleep(pause)
            saver.kill()
        assert len(load(path).shapes()) == 20
