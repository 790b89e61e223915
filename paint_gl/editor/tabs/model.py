"""The viewer for OFF models and the built-in solids."""

from dataclasses import replace
from functools import partial

from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.tabs.scene import Pass, SceneTab, Size, scaled
from paint_gl.scenes.solids.camera import Camera
from paint_gl.scenes.solids.mesh import Mesh
from paint_gl.scenes.solids.render import FINE, Shading, render
from paint_gl.scenes.solids.stage import Stage
from paint_gl.support.color import CLEAR

_DEGREES_A_PIXEL = 0.375
_SHADING_KEYS = {str(number): shading for number, shading in enumerate(Shading, 1)}


class ModelTab(SceneTab):
    """A panel may set `shading`, `perspective` and `transparent`, and read the counts from `mesh`."""

    rest = 0.12

    def __init__(self, title: str, mesh: Mesh | Stage) -> None:
        super().__init__(title)
        self._stage = mesh if isinstance(mesh, Stage) else Stage.of_mesh(mesh)
        self.mesh = self._stage.model.mesh
        self.shading = self._stage.look.shading
        self.transparent = False
        self._before_drag: Camera | None = None
        self.camera = self._stage.camera
        self.fit()

    @property
    def perspective(self) -> bool:
        return self.camera.perspective

    @perspective.setter
    def perspective(self, on: bool) -> None:
        self.camera = replace(self.camera, perspective=on)

    def hint(self) -> str:
        return "Drag or use the arrow keys to turn, with Shift to pan. The wheel zooms. Home resets the view."

    def fit(self) -> None:
        self.camera = self._fitted = self.camera.fitted(self._stage.model.points, *self.picture_size())

    def reset_view(self) -> None:
        self.camera = replace(self._stage.camera, perspective=self.perspective)
        self.fit()

    def resize(self, width: float, height: float, density: float) -> None:
        """The model stays fitted to the window until the user moves it."""
        before = self.picture_size()
        super().resize(width, height, density)
        if self.picture_size() != before and self.camera == self._fitted:
            self.fit()

    def press(self, pointer: Pointer) -> None:
        super().press(pointer)
        self._before_drag = self.camera

    def cancel(self) -> None:
        if self._pointer and self._before_drag:
            self.camera = self._before_drag
        super().cancel()

    def key(self, key: Key) -> bool:
        if key.name in _SHADING_KEYS and not key.ctrl:
            self.shading = _SHADING_KEYS[key.name]
        elif key == Key("p"):
            self.perspective = not self.perspective
        else:
            return super().key(key)
        return True

    def pan(self, dx: float, dy: float) -> None:
        self.camera = self.camera.panned(*self._in_half_sides(dx, dy))

    def _drag(self, dx: float, dy: float, shift: bool) -> None:
        if shift:
            self.pan(dx, dy)
        else:
            self.camera = self.camera.turned(dx * _DEGREES_A_PIXEL, -dy * _DEGREES_A_PIXEL)

    def _zoom(self, factor: float, right: float, up: float) -> None:
        self.camera = self.camera.zoomed(factor, right, up)

    def _settings(self) -> object:
        return self.camera, self.shading, self.transparent

    def _passes(self, size: Size) -> list[Pass]:
        look = replace(self._stage.look, shading=self.shading)
        if self.transparent:
            look = replace(look, background=CLEAR)
        draw = partial(render, self._stage.model, self.camera, look)
        # While it moves, a dense screen gets no more samples than a plain one.
        return [partial(draw, scaled(size, 1 / max(self.view.density, 1)), 1), partial(draw, size, FINE)]
