"""The Sharp view: the visible part of a drawing, redrawn at the screen's own resolution."""

import math

from paint_gl.canvas.engine import Engine
from paint_gl.editor.tabs.base import Sheet
from paint_gl.editor.view import View
from paint_gl.pen import Projection
from paint_gl.render import Renderer
from paint_gl.support.rect import Rect

_REST = 0.12  # seconds that the view must stay still; until then the pixels show


class SharpView:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._wanted: Projection | None = None
        self._due = 0.0
        self._renderer: Renderer | None = None

    def tick(self, view: View, on: bool, now: float) -> float | None:
        base = self._engine.renderer
        projection = _projection(view, base.page.bounds) if on else None
        if projection != self._wanted or (self._renderer and self._renderer.page != base.page):
            self._wanted, self._due, self._renderer = projection, now + _REST, None
        if projection and not self._renderer:
            if now < self._due:
                return self._due - now
            self._renderer = Renderer(self._engine.fills, projection, base.near(projection.shown().grown(2)))
        return None

    def sheet(self) -> Sheet | None:
        if not self._renderer or self._renderer.page != self._engine.drawing.page:
            return None
        _, frame, scale, _ = self._renderer.projection
        return Sheet(self._renderer.render(), frame.left / scale, frame.top / scale, 1 / scale, grid=False)


def _projection(view: View, page: Rect) -> Projection | None:
    scale = view.zoom * view.density
    left, top = math.floor(-view.left * view.density), math.floor(-view.top * view.density)
    screen = Rect(left, top, left + math.ceil(view.width * view.density), top + math.ceil(view.height * view.density))
    frame = screen.grown(8) & Projection.of(page, scale).frame
    return Projection(page, frame, scale) if frame and scale > 1 else None
