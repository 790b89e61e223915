"""Opens a built-in scene by its name."""

from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.ifs import IfsTab
from paint_gl.editor.tabs.mandelbrot import MandelbrotTab
from paint_gl.editor.tabs.model import ModelTab
from paint_gl.formats.scenes import scene_named
from paint_gl.scenes.fractals.maps import SYSTEMS
from paint_gl.scenes.solids.stage import SOLIDS, Stage


def scene_tab(name: str) -> Tab:
    name = scene_named(name)
    if name in SYSTEMS:
        return IfsTab(name)
    if name in SOLIDS:
        return ModelTab(name.capitalize(), Stage.of_solid(name))
    return MandelbrotTab()
