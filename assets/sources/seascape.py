"""The sunset behind the pirate flag."""

import numpy as np

from assets.sources.sketch import Sketch
from paint_gl import Canvas

SUN_X, HORIZON = 800, 572
SKY = np.array([(255, 222, 140), (255, 184, 112), (247, 141, 108), (214, 108, 122), (146, 92, 138), (84, 78, 134)])
RINGS, SILHOUETTE = 18, "#3b2a4d"


def draw(canvas: Canvas) -> None:
    page = Sketch(canvas)
    _sky(page)
    _ship(Sketch.at(canvas, 652, HORIZON + 2, 0.8))
    _sea(page)
    for x, y, size in ((912, 452, 1.0), (950, 424, 0.7), (890, 92, 0.8)):
        gull = Sketch.at(canvas, x, y, size)
        gull.curves("-18 -3, -8 -12 0 0, 7 -14 18 -8", color=SILHOUETTE, width=2.2)


def _sky(page: Sketch) -> None:
    """Ellipses round the sun, from the outermost in."""
    for ring in range(RINGS, 0, -1):
        stop = (ring - 1) / (RINGS - 1) * (len(SKY) - 1)
        tone = [round(np.interp(stop, range(len(SKY)), channel)) for channel in SKY.T]
        axes = f"{SUN_X} {HORIZON} {SUN_X + 50 + 86 * ring} {HORIZON} {SUN_X} {HORIZON + 56 + 36 * ring}"
        page.add("ellipse3", axes, interior=tone, width=0, locked=True)
    page.add("circle", f"{SUN_X} {HORIZON} {SUN_X + 62} {HORIZON}", interior="#fff6d6", width=0, name="sun")
    for cloud, color in (
        ("150 528, 170 508 205 514, 222 484 272 480 290 508, 322 496 342 516, 390 514 430 528", "#ffd0a8"),
        ("838 388, 862 372 888 376, 900 348 946 346 960 370, 990 360 1020 388", "#ffcfa6"),
        ("-20 392, -4 356 34 356 44 374, 76 366 92 382, 120 382 150 392", "#e79a9a"),
    ):
        page.patch(cloud, color)


def _ship(ship: Sketch) -> None:
    ship.patch("-44 -20, -24 -18, -22 -12, 10 -9 40 -18, 36 -4 26 2, -34 2", SILHOUETTE)
    ship.curves("38 -16, 60 -26", color=SILHOUETTE, width=1.6)
    for x, top in ((-14, -70), (16, -60)):
        ship.curves(f"{x} -8, {x} {top - 6}", color=SILHOUETTE, width=1.6)
        sail = f"{x - 9} {top}, {x + 9} {top}, {x + 20} -40 {x + 12} -19, {x - 13} -19, {x - 2} -40 {x - 9} {top}"
        ship.patch(sail, SILHOUETTE)
    ship.patch("28 -58, 57 -26, 36 -24", SILHOUETTE)


def _sea(page: Sketch) -> None:
    """Swells drawn right across the water, with a live fill under each."""
    page.add("rectangle", f"-10 {HORIZON} 1010 690", interior="#5b6296", width=0, name="sea")
    for swell, seed, color in (
        ("-10 592, 150 578 250 604 420 592, 600 580 800 602 1010 590", "500 604", "#3f5287"),
        ("-10 614, 120 640 230 598 400 616, 580 638 760 598 1010 622", "500 640", "#2b4173"),
        ("-10 660, 160 622 290 676 480 654, 680 628 820 676 1010 648", "500 672", "#1c2f5a"),
    ):
        page.curves(swell, color="#8f8fbd", width=1.5)
        page.fill(seed, color)
    for y, shift, half in ((578, 0, 58), (586, 8, 40), (600, -8, 48), (609, 14, 22), (628, -4, 30), (641, 8, 12)):
        page.curves(f"{SUN_X + shift - half} {y}, {SUN_X + shift + half} {y}", color="#ffdf9e", width=3.5)
