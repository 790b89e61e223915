"""An installed copy finds its shaders and assets, away from the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def run(*command, **options):
    return subprocess.run(list(map(str, command)), check=True, capture_output=True, text=True, **options).stdout


@pytest.mark.skipif(not shutil.which("git"), reason="installing from a git URL needs git")
def test_an_install_from_a_git_url_holds_every_file_and_runs(tmp_path):
    source, target = tmp_path / "source", tmp_path / "installed"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "out", "build"))
    git = ("git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for command in (("init",), ("add", "."), ("commit", "--no-gpg-sign", "-m", "A copy")):
        run(*git, *command)
    # pip builds a wheel on the way, so this covers installing from one too.
    options = ("--no-deps", "--no-build-isolation", "--no-index", "--no-compile", "--target", target)
    run(sys.executable, "-m", "pip", "install", *options, f"git+{source.as_uri()}")

    wanted = [file.relative_to(source) for file in (source / "paint_gl").rglob("*.py")]
    for pattern in ("shaders/*.*", "assets/icons/*", "assets/examples/*"):
        wanted += ["paint_gl" / file.relative_to(source) for file in source.glob(pattern)]
    assert [file for file in wanted if not (target / file).is_file()] == []

    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
    find = "from paint_gl.support.resources import resource; print(resource('assets', 'examples', 'automaton.paint'))"
    example = Path(run(sys.executable, "-c", find, **elsewhere).strip())
    assert example.is_relative_to(target)
    run(target / "bin" / "paint-gl", "export", example, "automaton.jpg", **elsewhere)
    assert (tmp_path / "automaton.jpg").read_bytes().startswith(b"\xff\xd8")
