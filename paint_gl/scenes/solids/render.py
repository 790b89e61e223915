"""Draws a model into a Paper, a band of rows at a time, so that memory stays small and every core helps."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from threading import Event

import numpy as np

from paint_gl.paper import Paper
from paint_gl.scenes.solids import zbuffer
from paint_gl.scenes.solids.camera import Camera
from paint_gl.scenes.solids.light import lamps_for, light_corners
from paint_gl.scenes.solids.model import Model
from paint_gl.support import threads
from paint_gl.support.color import WHITE, Color, pack
from paint_gl.support.rect import Rect

FINE = 3  # samples along the side of an antialiased pixel
_BAND_SAMPLES = 80_000  # a band's colours and depths then fit a core's own cache
_DARK_INK, _LIGHT_INK = (28, 40, 64), (226, 232, 240)

# Draws into a band, given its top row, its pixels and its Z-buffer.
_Layer = Callable[[int, np.ndarray, np.ndarray], None]


class Shading(StrEnum):
    WIREFRAME = "wireframe"
    HIDDEN_LINE = "hidden-line"
    FLAT = "flat"
    SMOOTH = "smooth"


@dataclass(frozen=True)
class Look:
    shading: Shading = Shading.SMOOTH
    background: Color = WHITE
    gloss: float = 0.0  # the strength of highlights, from 0 to 1


def render(
    model: Model,
    camera: Camera,
    look: Look,
    size: tuple[int, int],
    samples: int = FINE,
    stop: Event | None = None,
) -> Paper:
    """Each pixel averages samples × samples points. Setting `stop` leaves the picture unfinished."""
    paper = Paper(*size, look.background)
    width, height = paper.width * samples, paper.height * samples
    layers = _Frame(model, camera, look, (width, height), samples).layers()

    def draw(band: Rect) -> None:
        if stop and stop.is_set():
            return
        target = paper.packed[band.top : band.bottom]
        shape = band.height * samples, width
        pixels = target if samples == 1 else np.full(shape, pack(look.background), np.uint32)
        nearest = np.full(shape, -np.inf, np.float32)
        for layer in layers:
            layer(band.top * samples, pixels, nearest)
        if samples > 1:
            zbuffer.average_samples(pixels, samples, target)

    # Every band looks through all the shapes for its own, which bounds how many bands are worth having.
    threads.for_each(draw, paper.bounds.bands(min(math.ceil(width * height / _BAND_SAMPLES), 400)))
    return paper


class _Frame:
    """One view of a model, measured in samples."""

    def __init__(self, model: Model, camera: Camera, look: Look, size: tuple[int, int], samples: int) -> None:
        self.model, self.camera, self.look = model, camera, look
        self.size, self.samples = size, samples
        self.screen = camera.project(model.points, *size)
        red, green, blue, alpha = look.background
        self.haze = (float(red), float(green), float(blue)) if alpha else (255.0, 255.0, 255.0)
        # Lines grow with the picture, so that a larger export looks the same.
        self.line_radius = max(0.5 * samples, min(size) / 1300)

    def layers(self) -> list[_Layer]:
        model, shading = self.model, self.look.shading
        if shading in (Shading.FLAT, Shading.SMOOTH):
            layers = [self._lit_faces(), self._strokes(*model.lines, 2 * self.line_radius)]
        else:
            ink = np.full((len(model.edges), 3), _DARK_INK if sum(self.haze) > 384 else _LIGHT_INK, np.uint8)
            layers = [self._blank_faces()] if shading == Shading.HIDDEN_LINE else []
            layers.append(self._strokes(model.edges, ink, self.line_radius))
        return [*layers, self._dots()]

    def _lit_faces(self) -> _Layer:
        model, lamps, gloss = self.model, lamps_for(self.camera.rotation), float(self.look.gloss)
        normals = model.smooth_normals if self.look.shading == Shading.SMOOTH else model.flat_normals
        colors = model.corner_colors

        def light(chosen: np.ndarray, triangles: np.ndarray, shades: np.ndarray) -> None:
            corners = model.triangle_corners.take(chosen, 0)
            light_corners(self.screen, triangles, corners, normals, colors, lamps, gloss, shades)

        return self._faces(light, setback=2 * self.line_radius if len(model.lines[0]) else 0.0)

    def _blank_faces(self) -> _Layer:
        """Faces in the background's colour, there only to hide the lines behind them."""
        return self._faces(lambda chosen, triangles, shades: np.copyto(shades, self.haze), self.line_radius)

    def _faces(self, shade: Callable[[np.ndarray, np.ndarray, np.ndarray], None], setback: float) -> _Layer:
        crossing, convergence = self._finder(self.model.triangles, 0.0), self.camera.convergence

        def draw(top: int, pixels: np.ndarray, nearest: np.ndarray) -> None:
            if len(chosen := crossing(top, top + len(pixels))):
                triangles = self.model.triangles.take(chosen, 0)
                shades = np.empty((3 * len(chosen), 3), np.float32)
                shade(chosen, triangles, shades)
                zbuffer.fill_triangles(self.screen, triangles, shades, convergence, setback, top, pixels, nearest)

        return draw

    def _dots(self) -> _Layer:
        """The more dots there are, the smaller each is. Uncoloured ones would be too pale without light."""
        ends, colors = self.model.dots
        share = min(0.25 * self.camera.zoom / math.sqrt(len(ends) + 1), 0.006)
        if self.model.mesh.vertex_colors is None and self.model.mesh.face_colors is None:
            colors = colors // 3 if sum(self.haze) > 384 else colors
        return self._strokes(ends, colors, max(share * min(self.size), 0.75 * self.samples))

    def _strokes(self, ends: np.ndarray, colors: np.ndarray, radius: float) -> _Layer:
        crossing = self._finder(ends, radius)

        def draw(top: int, pixels: np.ndarray, nearest: np.ndarray) -> None:
            if len(chosen := crossing(top, top + len(pixels))):
                own_ends, own_colors = ends.take(chosen, 0), colors.take(chosen, 0)
                zbuffer.draw_strokes(self.screen, own_ends, own_colors, radius, self.haze, top, pixels, nearest)

        return draw

    def _finder(self, shapes: np.ndarray, reach: float) -> Callable[[int, int], np.ndarray]:
        """A function that lists which of `shapes` come within `reach` of the rows from top to bottom."""
        rows = np.empty((2, len(shapes)), np.int32)
        zbuffer.find_rows(self.screen, np.ascontiguousarray(shapes), reach, self.size[1], rows)
        return lambda top, bottom: np.flatnonzero((rows[0] < bottom) & (rows[1] > top))
