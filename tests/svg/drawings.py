"""Drawings to export. Each function fills an empty canvas of 200 by 200 pixels."""

import math

import numpy as np

from paint_gl.canvas import Canvas
from paint_gl.support import imaging

from .inputs import PNG

RED, GREEN, BLUE, GOLD = "#d02020", "#20a040", "#2040d0", "#f0c020"


def kinds(c):
    c.add("line", [(10, 10), (80, 30)], width=3)
    c.add("polyline", [(100, 10), (120, 40), (140, 10), (160, 40)], width=5, cap="square", color="#0000ff80")
    c.add("polygon", [(20, 40), (60, 50), (10, 70), (50, 35), (45, 80)], interior=GOLD, even_odd=True)
    c.add("rectangle", [(110, 50), (70, 75)], angle=25, width=2, interior=GREEN)
    c.add("circle", [(140, 70), (150, 80)], width=2, color=RED)
    c.add("ellipse", [(160, 50), (195, 95)], angle=-10)
    c.add("ellipse3", [(35, 110), (60, 115), (50, 95)], interior=BLUE, width=0)
    c.add("bezier", [(70, 120), (80, 60), (100, 160), (120, 60), (130, 150), (140, 100)], width=2)
    c.add("bspline", [(140, 100), (160, 140), (175, 100), (190, 140), (199, 100)], width=3)
    c.add("bspline", [(0, 130), (20, 170), (40, 130), (60, 170)], degree=2)
    c.add("path", [(10, 195), (30, 160), (50, 195), (30, 185)], verbs="MQLZ", interior=RED)
    c.add("pencil", [(70, 150)], samples=[(x, round(10 * math.sin(x / 6))) for x in range(0, 50, 2)], width=2)
    c.add("circle", [(185, 185), (185, 185)], width=8)
    c.add("rectangle", [(130, 160), (170, 160)], width=4)


def dashes_and_arrows(c):
    dashed = {"width": 3, "dashes": (5, 3), "cap": "butt"}
    c.add("circle", [(30, 30), (18, 45)], **dashed)
    c.add("rectangle", [(110, 10), (65, 50)], **dashed)
    c.add("rectangle", [(190, 50), (130, 10)], dash_offset=2, **dashed)
    c.add("ellipse", [(70, 65), (10, 100)], **dashed)
    c.add("ellipse3", [(110, 85), (135, 90), (120, 100)], **dashed)
    c.add("line", [(150, 70), (190, 100)], width=4, dashes=(0, 2))
    a, b = c.add_point(30, 140), c.add_point(160, 140)
    for node in (a, b):
        c.add("circle", [node, np.add(c.position(node), (18, 0))], width=2, interior=GOLD)
    c.add("bezier", [a, (95, 90), b], width=2, arrows="end", stop_at_rim=True)
    c.add("line", [a, b], stop_at_rim=True)
    c.add("polyline", [(20, 185), (100, 165), (180, 185)], width=4, arrows="both", color=RED)


def aliased(c):
    c.add("line", [(10, 20), (190, 70)], algorithm="dda")
    c.add("polygon", [(20, 60), (90, 90), (30, 180)], algorithm="bresenham")
    c.add("circle", [(140, 140), (180, 140)], algorithm="midpoint")
    c.add("fill", [(140, 140)], color=GOLD)
    c.add("fill", [(40, 100)], color=GREEN)


def words(c):
    c.add("text", [(10, 30)], text="</svg>&  'x'", size=22)
    c.add("text", [(100, 90)], text="Two\n\nlines", align="center", middle=True, face="bold-italic", size=18, color=RED)
    c.rotate(c.add("text", [(190, 160)], text="Turned", align="right"), 190, 160, -20)


def pixels(c):
    c.scale(c.add("picture", [(0, 0)], data=PNG), 0, 0, 0.6)
    c.rotate(c.add("picture", [(120, 130)], data=PNG), 120, 130, 15)
    c.add("brush", [(20, 100)], samples=[(x, 40 * math.sin(x / 15)) for x in range(0, 120, 4)], width=18, color=BLUE)


def fills_with_holes(c):
    c.add("circle", [(100, 100), (185, 100)])
    c.add("polygon", [(100, 30), (115, 100), (60, 55), (140, 55), (85, 100)])
    c.add("ellipse", [(60, 120), (140, 160)], width=6)
    c.add("text", [(28, 110)], text="Boa", size=20)
    c.add("fill", [(160, 100)], color=GOLD)
    c.add("fill", [(100, 38)], color=RED)
    c.add("fill", [(3, 3)], color=BLUE)


def fills_on_interiors(c):
    c.add("line", [(0, 30), (200, 60)], width=3)
    c.add("circle", [(50, 50), (90, 50)], interior=GOLD, width=2)
    c.add("line", [(50, 0), (45, 100)])
    c.add("fill", [(30, 50)], color=RED)
    c.add("circle", [(150, 50), (190, 50)], interior="#20a04080", width=0)
    c.add("fill", [(150, 25)], color=BLUE)
    c.add("line", [(0, 150), (200, 150)], width=4)
    c.add("rectangle", [(20, 120), (80, 180)], interior="#ffffff", width=0)
    c.add("ellipse", [(110, 110), (190, 190)], interior="#000000", width=0)
    c.add("line", [(150, 100), (150, 200)], color=RED)
    c.add("fill", [(130, 150)], color=GOLD)
    c.add("fill", [(5, 195)], color=GREEN)


def fills_and_gaps(c):
    c.add("polyline", [(52, 10), (90, 10), (90, 90), (10, 90), (10, 10), (48, 10)], cap="butt")
    c.add("fill", [(50, 50)], color=RED, gap=6)
    c.add("circle", [(150, 50), (190, 50)], dashes=(4, 4), width=2)
    c.add("fill", [(150, 50)], color=BLUE)
    for ends in ([(10, 110), (90, 110)], [(94, 110), (94, 190)], [(90, 194), (10, 114)]):
        c.add("line", ends, width=7)
    c.add("fill", [(70, 130)], color=GOLD)
    c.add("rectangle", [(120, 120), (180, 180)], width=12, color="#00000060")
    c.add("fill", [(150, 150)], color="#ff000080")
    c.add("fill", [(100, 100)], color=GREEN, gap=6)


def fills_on_a_picture(c):
    y, x = np.mgrid[:120, :160]
    ring = np.clip(abs(np.hypot(x - 50, y - 60) - 35) - 2, 0, 1)
    scan = np.dstack([(240 * ring).astype(np.uint8)] * 3 + [np.full(ring.shape, 255, np.uint8)])
    c.add("picture", [(20, 20)], data=imaging.encode(scan, ".png"))
    c.add("line", [(70, 10), (75, 190)], width=2, color=BLUE)
    c.add("fill", [(55, 80)], color=RED)
    c.add("circle", [(145, 80), (165, 80)])
    c.add("fill", [(145, 80)], color=GOLD)


def scribble(seed):
    """Random shapes with fills among them."""
    random, c = np.random.default_rng(seed), Canvas(200, 200)
    counts = {"line": 2, "circle": 2, "rectangle": 2, "ellipse3": 3, "polygon": 5, "bezier": 6, "bspline": 6}

    def color():
        return (*random.integers(0, 256, 3).tolist(), int(random.choice((255, 255, 255, 140))))

    for _ in range(3):
        for kind in random.choice(list(counts), 3):
            interior = color() if random.random() < 0.3 else None
            width = random.choice((1, 1, 2, 6, 0 if interior else 1))
            c.add(kind, random.uniform(-10, 210, (counts[kind], 2)), color=color(), width=width, interior=interior)
        for _ in range(2):
            c.add("fill", random.uniform(0, 199, (1, 2)), color=color(), gap=int(random.choice((0, 0, 4))))
    return c


def made(draw):
    canvas = Canvas(200, 200)
    draw(canvas)
    return canvas


DRAWINGS = (
    kinds, dashes_and_arrows, aliased, words, pixels,
    fills_with_holes, fills_on_interiors, fills_and_gaps, fills_on_a_picture,
)  # fmt: skip
