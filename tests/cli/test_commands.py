import os
import re
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from PIL import Image

from paint_gl.cli import COMMANDS

ROOT = Path(__file__).parents[2]
SCRIPT = "resetCanvas 30 20\ndrawLine a 0 0 29 0\nsaveCanvas top\n"


def inked_rows(path):
    return np.flatnonzero(np.asarray(Image.open(path).convert("L")).min(axis=1) < 128).tolist()


@pytest.fixture
def window(monkeypatch):
    stand_in = SimpleNamespace()
    monkeypatch.setitem(sys.modules, "paint_gl.window", stand_in)
    return stand_in


def test_help_lists_every_command(cli):
    status, out, _ = cli("--help")
    assert status == 0
    for name in COMMANDS:
        assert f"\n  {name} " in out
        assert cli(f"{name} --help")[1].startswith(f"usage: paint-gl {name} ")


def test_version(cli):
    assert re.fullmatch(r"Paint GL \d+\.\d+\.\d+\n", cli("--version")[1])


@pytest.mark.parametrize("option", ["--help", "--version"])
def test_help_and_version_load_no_library(option):
    code = f"import sys; from paint_gl.cli import main; main(['{option}']); sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True).returncode == 0


@pytest.mark.parametrize("line", ["", "new.paint photo.jpg"])
def test_other_arguments_are_files_for_the_window(cli, window, line):
    opened = []
    window.run = lambda paths: opened.append(paths) or 0
    assert cli(line) == (0, "", "")
    assert opened == [[Path(word) for word in line.split()]]


@pytest.mark.parametrize(("error", "status", "lines"), [(KeyboardInterrupt, 130, 0), (MemoryError, 2, 1)])
def test_other_endings_have_no_traceback(cli, window, error, status, lines):
    def run(paths):
        raise error

    window.run = run
    got, _, err = cli("")
    assert (got, err.count("\n")) == (status, lines)


def test_a_closed_pipe_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "paint_gl", "--version"]
    done = subprocess.run(command, cwd=ROOT, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_run_prints_a_warning_as_one_line(cli):
    Path("in.txt").write_text(f"{SCRIPT}hello\n")
    warning = "paint-gl: warning: in.txt: line 4: 'hello' is not a command; the line is skipped\n"
    assert cli("run in.txt out --flip-y") == (0, "", warning)
    assert inked_rows("out/top.bmp") == [19]


def test_export_reads_instructions_and_its_own_drawings(cli):
    Path("in.txt").write_text("resetCanvas 30 20\ndrawEllipse a 15 5 9 2")
    assert cli("export in.txt a.paint --dialect 2019 --flip-y") == (0, "", "")
    assert cli("export a.paint a.png")[0] == cli("export a.paint b.JPG --scale 2 --quality 80")[0] == 0
    assert inked_rows("a.png") == [12, 13, 14, 15, 16]
    with Image.open("b.JPG") as picture:
        assert (picture.format, picture.size) == ("JPEG", (60, 40))


@pytest.mark.parametrize("line", ["scene cube out.png --size 48x32", "export in.off out.png --size 48X32"])
def test_scenes_and_models(cli, line):
    Path("in.off").write_text("OFF\n4 4 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n")
    assert cli(line) == (0, "", "")
    with Image.open("out.png") as picture:
        assert picture.size == (48, 32)
        assert picture.getpixel((24, 16)) != picture.getpixel((0, 16))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("exprot in.txt a.png", "neither a file nor one of the commands"),
        ("export in.txt", "OUTPUT"),
        ("export missing.paint a.png", "missing.paint: cannot be read"),
        ("export in.txt a.xyz", "a.xyz: the name must end in"),
        ("export in.txt nowhere/a.png", "no folder nowhere"),
        ("export in.txt a.png --scale nan", "scale must be"),
        ("export in.txt a.png --scale 9999", "past the limit"),
        ("export in.txt a.jpg --quality 0", "quality must be"),
        ("export in.txt a.png --size 9x9", "--size is for .off"),
        ("export in.off a.png --scale 2", "--scale is for drawings"),
        ("export in.paint a.png --flip-y", "for instruction files"),
        ("scene teapot a.png", "choose from mandelbrot"),
        ("scene cube a.png --size 9", "not a size"),
        ("scene cube a.png --size 99999x9", "past the limit"),
        ("run bad.txt out", "bad.txt: line 5: the shape 'b' has not been drawn"),
        ("run bad.txt out --strict", r"bad.txt: line 4: '\x1b[2J' is not a command"),
        ("run in.txt bad.txt", "need a folder"),
        ("run in.txt bad.txt/out", "cannot be made"),
    ],
)
def test_bad_input_gets_one_message_and_writes_nothing(cli, line, cause):
    Path("in.txt").write_text(SCRIPT)
    Path("bad.txt").write_text(f"{SCRIPT}\x1b[2J\ndelete b")
    status, out, err = cli(line)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err
    assert sorted(path.name for path in Path().iterdir()) == ["bad.txt", "in.txt"]
