"""Remakes the README's pictures: `python -m docs.make_readme_pictures`. Those of the window need Xvfb and xdotool."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw

from paint_gl import Canvas, Paper, Pen, save
from paint_gl.support import imaging
from tests.window.driver import ROOT, Program, xvfb

FOLDER = Path(__file__).parent / "images"
ZOOM = 12
SEEDS = {(30, 20): "#e03131", (1, 1): "#1c5fd9"}

INK = "#1f2937"
PAGE, APEX, NODE = (880, 420), (200, 90), (700, 210)
# What is dragged, and the places that it goes through before it comes home.
DRAGS = {APEX: [(370, 70), (300, 200), (110, 130)], NODE: [(790, 170), (590, 240)]}
FRAMES_A_LEG, FRAME_MS = 12, 50
ARROW = np.array([(0, 0), (0, 17), (4, 13), (7, 20), (10, 19), (7, 12), (12, 12)])


def outline() -> Canvas:
    canvas = Canvas(32, 22)
    canvas.add("circle", [(30, 33), (30, 3.5)])
    return canvas


def flooded() -> Paper:
    paper = outline().render()
    for seed, color in SEEDS.items():
        Pen(paper, color).flood(*seed)
    return paper


def filled() -> Paper:
    canvas = outline()
    for seed, color in SEEDS.items():
        canvas.add("fill", [seed], color=color)
    return canvas.render()


def add_triangle(canvas: Canvas) -> int:
    """Its medians share its corners, and part it into six coloured regions."""
    places = np.array([(60, 360), (440, 340), APEX])
    triangle = canvas.add("polygon", places, color=INK, width=2.5)
    corners = canvas.points(triangle)
    for turn, name in enumerate("ABC"):
        middle = canvas.midpoint(corners[turn - 1], corners[turn - 2])
        canvas.add("line", [corners[turn], middle], color=INK, width=1.5)
        canvas.label(corners[turn], f"${name}$", math=True, size=24, color=INK)
    shares = [(11, 5, 2), (5, 11, 2), (2, 11, 5), (2, 5, 11), (5, 2, 11), (11, 2, 5)]
    for share, color in zip(shares, ("#ffb3b3", "#ffd3a3", "#fff0a6", "#b5e8c0", "#b5d0fa", "#dcc8fa"), strict=True):
        canvas.add("fill", [np.average(places, axis=0, weights=share)], color=color)
    return triangle


def add_node(canvas: Canvas, kind: str, x: float, y: float, text: str, interior: str) -> int:
    options = {"radius": 12} if kind == "rectangle" else {}
    node = canvas.add(kind, [(x - 78, y - 32), (x + 78, y + 32)], color=INK, width=2, interior=interior, **options)
    canvas.label(node, text, math=True, size=19, color=INK)
    return node


def figure() -> Canvas:
    canvas = Canvas(*PAGE)
    triangle = add_triangle(canvas)
    first = add_node(canvas, "rectangle", 620, 62, "Three medians", "#e3edff")
    second = add_node(canvas, "rectangle", *NODE, "Six regions", "#fff6cc")
    third = add_node(canvas, "rectangle", 740, 358, r"$S_i = \frac{1}{6} S$", "#dff5e4")
    canvas.connect(first, triangle, color=INK, width=2)
    canvas.connect(first, second, color=INK, width=2)
    canvas.label(canvas.connect(second, third, color=INK, width=2), "equal", color=INK)
    return canvas


def way_round(home: tuple[int, int], stops: list[tuple[int, int]]) -> Iterator[np.ndarray]:
    """Each leg starts and ends slowly, as a hand does."""
    eased = (1 - np.cos(np.linspace(0, np.pi, FRAMES_A_LEG + 1)[1:])) / 2
    for start, end in zip([home, *stops], [*stops, home], strict=True):
        yield from np.rint(start + np.outer(eased, np.subtract(end, start))).astype(int)


def frame(program: Program, place: np.ndarray) -> Image.Image:
    """The page with the pointer at `place`. A screenshot lacks the pointer, so it is drawn in."""
    program.move(program.page(*place))
    picture = Image.fromarray(program.screenshot()).crop((*program.page(0, 0), *program.page(*PAGE)))
    ImageDraw.Draw(picture).polygon((ARROW + place).ravel().tolist(), fill="black", outline="white")
    return picture


def animation(display: str, folder: Path) -> None:
    save(figure(), folder / "medians.paint")
    frames = []
    with Program(display, folder, "medians.paint") as program:
        program.wait_for_title("medians")
        for home, stops in DRAGS.items():
            frames += [frame(program, np.array(home))] * 6
            program.xdotool("mousedown", 1, "keydown", "ctrl")  # Ctrl: no snapping on the way
            frames += [frame(program, place) for place in way_round(home, stops)]
            program.xdotool("mouseup", 1, "keyup", "ctrl", "key", "Escape")
    # With one palette for all, a frame need only store what changed.
    palette = Image.fromarray(np.vstack(frames[::8])).quantize(96, Image.Quantize.MAXCOVERAGE, kmeans=2)
    first, *rest = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in frames)
    first.save(FOLDER / "dragging.gif", save_all=True, append_images=rest, duration=FRAME_MS, loop=0)


def screenshot(display: str, folder: Path) -> None:
    with Program(display, folder, ROOT / "assets" / "examples" / "pirate-flag.paint") as program:
        program.wait_for_title("pirate-flag")
        program.move((700, 12))
        Image.fromarray(program.screenshot()).save(FOLDER / "window.png", optimize=True)


def main() -> None:
    for name, paper in (("flood", flooded()), ("live", filled())):
        magnified = paper.pixels.repeat(ZOOM, axis=0).repeat(ZOOM, axis=1)
        (FOLDER / f"edge-{name}.png").write_bytes(imaging.encode(magnified, ".png"))
    for take in (screenshot, animation):
        with xvfb() as display, tempfile.TemporaryDirectory() as folder:
            take(display, Path(folder))


if __name__ == "__main__":
    main()
