"""Pictures of the built-in scenes and of OFF models, made without a window."""

from pathlib import Path

from paint_gl.formats.off import read_off
from paint_gl.paper import Paper
from paint_gl.scenes.fractals import ifs, mandelbrot
from paint_gl.scenes.fractals.maps import SYSTEMS
from paint_gl.scenes.solids.stage import SOLIDS, Stage
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import check_size

SCENES = ("mandelbrot", *SYSTEMS, *SOLIDS)
DEFAULT_SIZE = (1280, 800)


def scene_named(name: str) -> str:
    """The entry of SCENES, in whatever letter case it was asked for."""
    if name.lower() not in SCENES:
        raise PaintError(f"there is no scene {name!r}: choose from {', '.join(SCENES)}")
    return name.lower()


def render_scene(name: str, size: tuple[int, int] | None = None) -> Paper:
    name, size = scene_named(name), _checked(size)
    if name in SYSTEMS:
        return ifs.render(SYSTEMS[name], size)
    if name in SOLIDS:
        return Stage.of_solid(name).picture(size)
    return mandelbrot.render(mandelbrot.whole_set(size), size)


def render_model(path: Path, size: tuple[int, int] | None = None) -> Paper:
    size = _checked(size)
    return Stage.of_mesh(read_off(path)).picture(size)


def _checked(size: tuple[int, int] | None) -> tuple[int, int]:
    size = size or DEFAULT_SIZE
    check_size(*size)
    return size
