"""Paint GL draws every pixel itself. `docs/scripting.md` lists what programs may rely on."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from paint_gl.canvas import Canvas
    from paint_gl.formats.documents import load, save
    from paint_gl.graphics.gradient import Gradient
    from paint_gl.paper import Paper
    from paint_gl.pen import Pen
    from paint_gl.support.errors import PaintError

__all__ = ["Canvas", "Gradient", "PaintError", "Paper", "Pen", "load", "save"]

_HOMES = {
    "Canvas": "canvas",
    "Gradient": "graphics.gradient",
    "PaintError": "support.errors",
    "Paper": "paper",
    "Pen": "pen",
    "load": "formats.documents",
    "save": "formats.documents",
}


def __getattr__(name: str) -> Any:
    # Imported on first use, so that each command loads only what it needs.
    if name not in _HOMES:
        raise AttributeError(f"module 'paint_gl' has no attribute {name!r}")
    return getattr(import_module(f"paint_gl.{_HOMES[name]}"), name)
