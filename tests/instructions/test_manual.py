"""`docs/scripting.md` is true: its examples run, and its tables list exactly what there is."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from PIL import Image

import paint_gl
from paint_gl import Canvas, Paper, Pen
from paint_gl.formats.instructions import run_file
from paint_gl.formats.instructions.commands import COMMANDS

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8")


def example(language):
    return re.search(f"```{language}\n(.*?)```", PAGE, re.DOTALL)[1]


def section(title):
    return PAGE.split(f"### {title}\n")[1].split("\n#")[0]


def listed(title):
    """The names in the first column of a section's tables."""
    cells = re.findall(r"^\| (`.*?) \|", section(title), re.MULTILINE)
    return {code.split("(")[0].split()[0] for cell in cells for code in re.findall("`(.+?)(?:`|$)", cell)}


def test_the_python_example_runs_without_a_display_or_opengl(tmp_path):
    check = "import sys; assert not {'OpenGL', 'glfw', 'slimgui'} & sys.modules.keys()"
    environment = {name: value for name, value in os.environ.items() if not name.endswith("DISPLAY")}
    command = [sys.executable, "-c", example("python") + check]
    subprocess.run(command, cwd=tmp_path, env=environment | {"PYTHONPATH": str(ROOT)}, check=True)
    assert {path.name for path in tmp_path.iterdir()} == {"circles.png", "hill.paint", "hill.jpg"}


def test_the_instruction_example_runs(script, tmp_path):
    (path,) = run_file(script(example("text")), tmp_path, strict=True)
    with Image.open(path) as picture:
        assert [picture.getpixel((x, 60)) for x in (36, 160, 260)] == [(255, 215, 114), (0, 0, 0), (255, 255, 255)]


def test_every_instruction_is_listed():
    assert listed("The course's commands") | listed("Additions") == {command.name for command in COMMANDS.values()}


def test_the_package_exports_what_is_listed():
    assert listed("paint_gl") == set(paint_gl.__all__)


@pytest.mark.parametrize("thing", [Paper(1, 1), Pen(Paper(1, 1)), Canvas()], ids=lambda thing: type(thing).__name__)
def test_every_member_is_listed_or_called_internal(thing):
    title = type(thing).__name__
    internal = re.findall(r"`(\w+)`(?=.* are internal)", section(title))
    assert listed(title) == {name for name in dir(thing) if not name.startswith("_")} - set(internal)
