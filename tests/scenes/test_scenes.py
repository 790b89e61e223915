import subprocess
import sys

import numpy as np
import pytest

from paint_gl.editor.tabs.gallery import scene_tab
from paint_gl.formats.scenes import SCENES, render_model, render_scene
from paint_gl.support.errors import PaintError


@pytest.mark.parametrize("name", SCENES)
def test_a_scene_is_the_same_on_every_run_and_in_its_tab(name, monkeypatch):
    pixels = render_scene(name, (160, 120)).pixels
    assert pixels.shape == (120, 160, 4)
    assert (pixels != pixels[0, 0]).any(2).mean() > 0.02
    monkeypatch.setenv("PAINT_GL_THREADS", "1")
    tab = scene_tab(name.upper())
    tab.resize(80, 60, 1)
    assert np.array_equal(tab.picture(2).pixels, pixels)


@pytest.mark.parametrize("name", ["mandelbrot", "fern", "cube"])
@pytest.mark.parametrize("size", [(1, 1), (300, 1), (1, 300)])
def test_the_thinnest_pictures(name, size):
    assert render_scene(name, size).pixels.shape == (size[1], size[0], 4)


def test_bad_requests_are_refused(tmp_path):
    with pytest.raises(PaintError, match="no scene 'rose': choose from mandelbrot, tree"):
        render_scene("rose")
    for size in ((0, 5), (16_385, 5)):
        with pytest.raises(PaintError, match="the size"):
            render_scene("mandelbrot", size)
    with pytest.raises(PaintError, match=r"gone\.off: cannot be read"):
        render_model(tmp_path / "gone.off")


def test_importing_loads_neither_the_compiler_nor_the_screen():
    code = "import sys, paint_gl.editor.tabs.gallery; print({'numba', 'glfw', 'OpenGL'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
