"""The manual's links lead somewhere, and its recipe for extending the program works."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

USE_THE_ADDITIONS = """
from paint_gl import load, save
from paint_gl.editor.commands import COMMANDS
from tests.editor.user import User

user = User()
next(command for command in COMMANDS if command.label == "Kite").run(user.workspace)
user.drag((100, 100), (100, 60))
assert user.kinds == ["kite"]
user.canvas.add("fill", [(100, 100)], color="#f00")
save(user.canvas, "kite.paint")
again = load("kite.paint")
assert [again.render().get_pixel(x, 160) for x in (100, 130)] == [(255, 0, 0, 255), (255, 255, 255, 255)]
for suffix in ("svg", "pdf", "tex", "csv"):
    save(again, f"kite.{suffix}")
user.key("Ctrl+E")
assert ".csv" in user.workspace.dialogs[-1].formats
user.workspace.close()
"""


def prose(page):
    return re.sub("```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def anchors(page):
    headings = re.findall("^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings_that_exist(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"


def test_a_shape_a_tool_and_a_format_each_take_one_file(tmp_path):
    for folder in ("paint_gl", "assets"):
        shutil.copytree(ROOT / folder, tmp_path / folder, copy_function=shutil.copyfile)  # Wine 8 lacks CopyFile2
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    files = re.findall(r"```python\n# (\S+)\n(.*?)```", page, re.DOTALL)
    assert len(files) == 3
    for name, source in files:
        (tmp_path / name).write_text(source, encoding="utf-8")
    own = {"PYTHONPATH": str(ROOT), "PAINT_GL_HOME": str(tmp_path / "home"), "PAINT_GL_COMPILE": "never"}
    subprocess.run([sys.executable, "-c", USE_THE_ADDITIONS], cwd=tmp_path, env=os.environ | own, check=True)
    assert {"140,100", "100,180"} <= {row.partition(",")[2] for row in (tmp_path / "kite.csv").read_text().split()}
