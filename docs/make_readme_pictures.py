"""Remakes the README's pictures: `python -m docs.make_readme_pictures`. The screenshot needs Xvfb and xdotool."""

import tempfile
from pathlib import Path

from paint_gl import Canvas, Paper, Pen
from paint_gl.support import imaging
from tests.window.driver import ROOT, Program, xvfb

FOLDER = Path(__file__).parent / "images"
ZOOM = 12
SEEDS = {(30, 20): "#e03131", (1, 1): "#1c5fd9"}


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


def screenshot(path: Path) -> None:
    flag = ROOT / "assets" / "examples" / "pirate-flag.paint"
    with xvfb() as display, tempfile.TemporaryDirectory() as folder, Program(display, folder, flag) as program:
        program.settle()
        program.key("v", "minus", "minus")
        program.move((700, 12))
        program.screenshot(path)


def main() -> None:
    for name, paper in (("flood", flooded()), ("live", filled())):
        magnified = paper.pixels.repeat(ZOOM, axis=0).repeat(ZOOM, axis=1)
        (FOLDER / f"edge-{name}.png").write_bytes(imaging.encode(magnified, ".png"))
    screenshot(FOLDER / "window.png")


if __name__ == "__main__":
    main()
