"""Gradients, translucent groups and blur beside Skia, on one thread.

Both sides start from finished paths and paints, so flattening is timed, and so is making each gradient's ramp.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
import skia

from benchmarks.painters import Job
from benchmarks.timing import OUT, in_turns, median_ms, on_one_thread, print_table
from benchmarks.workloads import HEIGHT, WIDTH
from paint_gl import Gradient, Paper, Pen
from paint_gl.geometry.outline import Outline
from paint_gl.graphics.display_list import DisplayList, Item, Push
from paint_gl.graphics.effects import Effects
from paint_gl.support import imaging
from paint_gl.support.color import Color

Shape = tuple[np.ndarray, Color | Gradient]
Scene = list[tuple[Effects | None, list[Shape]]]  # groups, or with None shapes that are in none


def _color(random: np.random.Generator) -> Color:
    red, green, blue = random.integers(0, 256, 3).tolist()
    return red, green, blue, 255


def _hexagon(random: np.random.Generator, middle: np.ndarray, radius: float) -> np.ndarray:
    angles = (np.arange(6) + random.random()) * np.pi / 3
    return middle + np.column_stack((np.cos(angles), np.sin(angles))) * radius * random.uniform(0.7, 1, (6, 1))


def gradient_fills(count: int, radius: float) -> Scene:
    """Each has a gradient of its own with three stops. Every other one is radial."""
    random, shapes = np.random.default_rng(1), list[Shape]()
    for place, middle in enumerate(random.uniform(0, (WIDTH, HEIGHT), (count, 2))):
        stops, corners = [(offset, _color(random)) for offset in (0, 0.4, 1)], _hexagon(random, middle, radius)
        gradient = (
            Gradient.radial(middle, radius, stops) if place % 2 else Gradient.linear(corners[0], corners[3], stops)
        )
        shapes.append((corners, gradient))
    return [(None, shapes)]


def groups(count: int, members: int, spread: float, effects: Effects) -> Scene:
    random, scene = np.random.default_rng(2), Scene()
    for middle in random.uniform(0, (WIDTH, HEIGHT), (count, 2)) if count > 1 else [(WIDTH / 2, HEIGHT / 2)]:
        places = middle + random.uniform(-spread, spread, (members, 2))
        scene.append((effects, [(_hexagon(random, place, 60), _color(random)) for place in places]))
    return scene


SCENES: dict[str, Callable[[], Scene]] = {
    "Gradient fills, 1,000 of 200 px": partial(gradient_fills, 1000, 100),
    "Translucent groups, 200 of 10 shapes": partial(groups, 200, 10, 80, Effects(opacity=0.6)),
    "Blur of 8 px, 50 groups of 10 shapes": partial(groups, 50, 10, 80, Effects(blur=8)),
    "Gradient fills, 5,000 of 40 px": partial(gradient_fills, 5000, 20),
    "Blur of 3 px, the whole page": partial(groups, 1, 300, WIDTH / 2, Effects(blur=3)),
    "Blur of 40 px, the whole page": partial(groups, 1, 300, WIDTH / 2, Effects(blur=40)),
}


def with_pen(scene: Scene) -> Job:
    drawn = DisplayList.of(
        Item(Outline.through(corners, True), paint) for _, shapes in scene for corners, paint in shapes
    )
    if scene[0][0]:
        drawn.items["group"] = [place for place, (_, shapes) in enumerate(scene) for _ in shapes]
        drawn = replace(drawn, groups=[Push(effects=effects) for effects, _ in scene if effects])
    pen = Pen(Paper(WIDTH, HEIGHT))
    return Job(lambda: pen.draw(drawn), pen.paper.pixels)


def _skia_paint(paint: Color | Gradient) -> skia.Paint:
    def packed(color: Color) -> int:
        return int(skia.Color(*color[2::-1], color[3]))  # swapped, so that its quickest order of channels gives RGBA

    if not isinstance(paint, Gradient):
        return skia.Paint(AntiAlias=True, Color=packed(paint))
    (start, end, _), (offsets, colors) = np.add(paint.places, 0.5).tolist(), zip(*paint.stops, strict=True)
    stops = list(map(packed, colors)), list(offsets)
    if paint.kind == "linear":
        return skia.Paint(AntiAlias=True, Shader=skia.GradientShader.MakeLinear([tuple(start), tuple(end)], *stops))
    return skia.Paint(AntiAlias=True, Shader=skia.GradientShader.MakeRadial(tuple(start), end[0] - start[0], *stops))


def with_skia(scene: Scene) -> Job:
    """Each of its layers is given the bounds of what goes into it."""
    pixels, ready = np.full((HEIGHT, WIDTH, 4), 255, np.uint8), []
    canvas = skia.Canvas(pixels, skia.kBGRA_8888_ColorType, skia.kPremul_AlphaType)
    for effects, shapes in scene:
        paths = [
            (skia.Path().addPoly([skia.Point(*at) for at in (corners + 0.5).tolist()], True), _skia_paint(paint))
            for corners, paint in shapes
        ]
        corners, layer = np.concatenate([corners for corners, _ in shapes]), None
        if effects:
            layer = skia.Paint(Alphaf=effects.opacity)
            layer.setImageFilter(skia.ImageFilters.Blur(effects.blur, effects.blur) if effects.blur else None)
        ready.append((skia.Rect(*corners.min(axis=0), *(corners.max(axis=0) + 1)), layer, paths))

    def draw() -> None:
        for bounds, layer, paths in ready:
            canvas.saveLayer(bounds, layer) if layer else canvas.save()
            for path, paint in paths:
                canvas.drawPath(path, paint)
            canvas.restore()

    return Job(draw, pixels)


def main() -> None:
    OUT.mkdir(parents=True, exist_ok=True)
    rows: list[list[object]] = []
    for title, make in SCENES.items():
        jobs = {"Paint GL": with_pen(scene := make()), "Skia": with_skia(scene)}
        timers = {name: partial(median_ms, job.draw, 1, partial(job.pixels.fill, 255)) for name, job in jobs.items()}
        ours, theirs = in_turns({name: partial(on_one_thread, timer) for name, timer in timers.items()}, 7).values()
        apart = abs(jobs["Paint GL"].pixels.astype(int) - jobs["Skia"].pixels).mean()
        rows.append([title, ours, theirs, ours / theirs, float(apart)])
        for name, job in jobs.items():
            (OUT / f"{title} - {name}.png").write_bytes(imaging.encode(job.pixels, ".png"))
    header = ["ms", "Pen", "Skia", "Pen ÷ Skia", "Mean difference, in levels"]
    print_table(f"Paints and effects on {WIDTH}×{HEIGHT}, one thread; pictures in {OUT}", header, rows)
