"""Models with the view and the look that they open with."""

from __future__ import annotations

from dataclasses import dataclass

from paint_gl.paper import Paper
from paint_gl.scenes.solids.camera import UNTURNED, Camera, first_rotation
from paint_gl.scenes.solids.cube import cube
from paint_gl.scenes.solids.lily import lily
from paint_gl.scenes.solids.mesh import Mesh
from paint_gl.scenes.solids.model import Model
from paint_gl.scenes.solids.render import Look, render
from paint_gl.scenes.solids.watermelon import watermelon

# The lily's white edges need a dark ground. It and the watermelon are built already posed.
SOLIDS = {
    "cube": (cube, Look(), None),
    "lily": (lily, Look(background=(18, 28, 34, 255), gloss=0.06), UNTURNED),
    "watermelon": (watermelon, Look(gloss=0.25), UNTURNED),
}


@dataclass(frozen=True)
class Stage:
    model: Model
    camera: Camera
    look: Look

    @staticmethod
    def of_mesh(mesh: Mesh) -> Stage:
        model = Model(mesh)
        return Stage(model, Camera(first_rotation(model.points)), Look())

    @staticmethod
    def of_solid(name: str) -> Stage:
        build, look, rotation = SOLIDS[name]
        model = Model(build())
        return Stage(model, Camera(rotation or first_rotation(model.points)), look)

    def picture(self, size: tuple[int, int]) -> Paper:
        """The model centred, fitted and antialiased."""
        return render(self.model, self.camera.fitted(self.model.points, *size), self.look, size)
