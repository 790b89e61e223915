"""The first start runs the kernels as plain Python, while the cache is still empty or damaged."""

import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import psutil
import pytest

from paint_gl import Canvas, load, save
from paint_gl.support import kernel_cache
from tests.canvas.random_drawings import add_shape
from tests.pictures import assert_same_pixels

ROOT = Path(__file__).parents[2]
PLAIN_KINDS = ("line", "polygon", "rectangle", "circle", "ellipse", "ellipse3", "bezier", "bspline", "pencil", "fill")
SCRIPT = "resetCanvas 300 200\ndrawLine a 3 4 250 90 DDA\ndrawEllipse b 9 9 200 150\nfill f 90 90\nsaveCanvas 1.png\n"


def python(*arguments, **environment):
    settings = {name: value for name, value in (os.environ | environment).items() if value}
    command = [sys.executable, "-W", "error", *map(str, arguments)]
    return subprocess.run(command, env=settings, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout


def test_uncompiled_kernels_give_the_same_pixels(tmp_path):
    for seed in range(8):
        random, canvas = np.random.default_rng(seed), Canvas(150, 110, (255, 255, 255, 255 if seed % 3 else 0))
        for kind in PLAIN_KINDS:
            add_shape(canvas, random, kind)
        canvas.move_point(canvas.points(canvas.shapes()[seed])[0], *random.choice((0, 1e9, -1e18), 2))
        save(canvas, tmp_path / f"{seed}.paint")
    program = "import sys, paint_gl\nfor f in sys.argv[1:]: paint_gl.save(paint_gl.load(f), f + '.png')"
    files = sorted(tmp_path.glob("*.paint"))
    python("-c", program, *files, PAINT_GL_COMPILE="never")
    for file in files:
        plain = load(f"{file}.png").drawing
        assert_same_pixels(plain.shapes[1].image(np.zeros((1, 2))).pixels, load(file).render().pixels, file.name)


def test_a_small_run_needs_no_compiler_and_leaves_no_process(tmp_path):
    (tmp_path / "a.txt").write_text(SCRIPT)
    program = "import sys; from paint_gl.cli import main; main(sys.argv[1:]); print('numba' in sys.modules)"
    cache = str(tmp_path / "cache")
    printed = python("-c", program, "run", tmp_path / "a.txt", tmp_path, NUMBA_CACHE_DIR=cache, PAINT_GL_COMPILE="")
    assert printed.split()[-1] == "False"
    assert_same_pixels(load(tmp_path / "1.png").render().pixels, load(tmp_path / "a.txt").render().pixels)
    running = psutil.process_iter(["environ"])
    assert not [one for one in running if (one.info["environ"] or {}).get("NUMBA_CACHE_DIR") == cache]


@pytest.mark.parametrize("keep", [0, 100])
def test_a_damaged_cache_is_compiled_again(tmp_path, keep):
    program = "import numpy; from paint_gl.geometry.path import extent; print(extent(numpy.eye(2)))"
    first = python("-c", program, NUMBA_CACHE_DIR=str(tmp_path))
    (file,) = tmp_path.rglob("*.kernel")
    file.write_bytes(file.read_bytes()[:keep])
    assert python("-c", program, NUMBA_CACHE_DIR=str(tmp_path)) == first == "(0.0, 0.0, 1.0, 1.0)\n"
    assert file.stat().st_size > 100


def test_another_python_starts_as_the_first_time(monkeypatch):
    ours = kernel_cache.folder.__wrapped__()
    monkeypatch.setattr(sys, "version", "3.99")
    assert kernel_cache.folder.__wrapped__() != ours


def test_a_curve_of_high_degree_is_not_left_to_run_uncompiled(tmp_path):
    program = (
        "import sys, numpy; from paint_gl import Canvas\n"
        "points = numpy.random.default_rng(0).uniform(0, 99, (int(sys.argv[1]), 2))\n"
        "canvas = Canvas(); key = canvas.add('bezier', points)\n"
        "canvas.drawing.outline(key).flattened(); print('numba' in sys.modules)"
    )
    printed = [python("-c", program, count, NUMBA_CACHE_DIR=str(tmp_path), PAINT_GL_COMPILE="") for count in (6, 120)]
    assert printed == ["False\n", "True\n"]
