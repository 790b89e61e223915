"""Drawings with paints and groups. Each function fills an empty canvas of 200 by 200 pixels."""

import numpy as np
from msgspec.structs import replace

from paint_gl import Canvas, Gradient
from paint_gl.geometry.ends import HEADS
from paint_gl.graphics.effects import BLENDS, Shadow

from ..svg.drawings import BLUE, GOLD, GREEN, RED

STOPS = [(0, RED), (0.4, GOLD), (0.4, GREEN), (1, BLUE)]
SMOOTH = [(0, RED), (0.5, GOLD), (1, BLUE)]
FADING = [(0.2, "#2040d0"), (1, "#20a04000")]
INVERTED = (-1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0)


def grouped(c, members, **properties):
    key = c.group([*members, *(properties[role] for role in ("clip", "mask") if role in properties)])
    c.restyle(key, **properties)
    return key


def layer(c, members, name, **properties):
    c.move_into(members, key := c.add_layer(name))
    c.restyle(key, **properties)
    c.use_layer(None)


def disc(c, x, y, radius, paint, **more):
    return c.add("circle", [(x, y), (x + radius, y)], interior=paint, **{"width": 0} | more)


def box(c, left, top, right, bottom, paint, **more):
    """On whole pixels."""
    corners = np.array([(left, top), (right, bottom)]) - 0.5
    return c.add("rectangle", corners, interior=paint, **{"width": 0} | more)


def gradients(c):
    c.add("line", [(0, 5), (200, 195)], width=9)
    box(c, 5, 5, 65, 60, Gradient.linear((15, 10), (55, 40), STOPS))
    box(c, 70, 5, 130, 60, Gradient.linear((90, 0), (104, 5), SMOOTH, "reflect"))
    box(c, 135, 5, 195, 60, Gradient.linear((150, 0), (175, 20), SMOOTH, "repeat"))
    disc(c, 35, 95, 28, replace(Gradient.radial((35, 95), 24, SMOOTH), focus=(0.5, -0.3)))
    disc(c, 100, 95, 28, Gradient.radial((100, 95), 28, FADING))
    c.scale(
        disc(
            c, 165, 95, 28, replace(Gradient.radial((160, 95), 12, SMOOTH, "reflect"), focus=(0.3, 0), focus_radius=0.4)
        ),
        165,
        95,
        1,
        0.6,
    )
    c.add(
        "bezier",
        [(10, 150), (40, 100), (60, 200), (90, 140)],
        width=6,
        arrows="end",
        color=Gradient.linear((10, 0), (90, 0), SMOOTH),
    )
    c.rotate(box(c, 120, 135, 190, 165, Gradient.linear((120, 0), (190, 0), FADING), width=2), 155, 150, 20)
    c.add("ellipse", [(10, 170), (90, 196)])
    c.add("fill", [(50, 183)], color=Gradient.linear((0, 170), (0, 196), SMOOTH))


def groups(c):
    box(c, 0, 40, 200, 60, GOLD)
    pair = grouped(c, [disc(c, 30, 35, 22, RED), disc(c, 50, 45, 22, BLUE)], opacity=0.5, name="pair")
    layer(c, [pair, disc(c, 85, 30, 12, GREEN)], "ink & <paper>")
    layer(c, [disc(c, 100, 100, 90, RED)], "secret", visible=False)
    stripes = [c.add("line", [(x, 0), (x - 40, 90)], width=5, color=BLUE) for x in range(130, 230, 12)]
    grouped(c, stripes, clip=disc(c, 150, 45, 35, "#ffffff20"))
    ring = grouped(c, [c.add("circle", [(45, 135), (75, 135)], width=12), disc(c, 70, 160, 20, RED)])
    grouped(c, [box(c, 5, 95, 95, 185, GREEN)], clip=ring)
    lights = grouped(
        c,
        [
            disc(c, 150, 140, 40, Gradient.radial((150, 140), 40, [(0, "#fff"), (1, "#0f0")])),
            disc(c, 125, 115, 15, BLUE),
        ],
    )
    grouped(c, [box(c, 105, 95, 195, 185, "#000")], mask=lights)
    c.add("line", [(10, 193), (120, 190)], width=5, arrows="both", color="#d0202080")


def blends(c):
    for row in range(4):
        box(c, 0, 50 * row + 5, 200, 50 * row + 30, (200, 120, 40))
    for place, blend in enumerate(BLENDS):
        grouped(c, [disc(c, 25 + 50 * (place % 4), 28 + 50 * (place // 4), 18, (60, 150, 220))], blend=blend)


def filters(c):
    grouped(c, [disc(c, 45, 45, 25, RED), box(c, 40, 40, 85, 85, BLUE)], blur=3, opacity=0.8)
    grouped(c, [disc(c, 140, 45, 28, GOLD, width=2)], shadow=Shadow(7, 5, 2, (0, 0, 80, 200)))
    grouped(c, [disc(c, 45, 145, 28, GOLD, width=4, color=BLUE)], color_matrix=INVERTED)
    grouped(c, [disc(c, 190, 150, 50, GREEN)], blur=8, clip=box(c, 135, 110, 200, 170, RED))


def rounded(c):
    box(c, 10, 10, 90, 50, GOLD, radius=12, width=3)
    box(c, 190, 40, 110, 10, GREEN, radius=99)
    box(c, 10, 70, 90, 120, None, radius=15, width=3, dashes=(4, 2))
    box(c, 190, 70, 110, 120, None, radius=15, width=3, dashes=(4, 2))
    c.rotate(box(c, 20, 145, 80, 180, BLUE, radius=10), 50, 160, 25)
    box(c, 110, 140, 190, 190, Gradient.linear((110, 0), (190, 0), SMOOTH), radius=20)


def heads(c):
    for row, head in enumerate(HEADS):
        y, style = 18 + 32 * row, {"arrows": "both", "start_head": head, "end_head": head}
        c.add("line", [(5, y), (75, y + 5)], width=4, cap="butt", **style)
        c.add("bezier", [(85, y), (105, y - 25), (135, y + 25), (160, y)], width=1.5, color=RED, **style)
        c.add("line", [(175, y + 8), (185, y - 8)], width=2, color="#0000ff80", **style)


DRAWINGS = (heads, rounded, gradients, groups, blends, filters)


def nested(seed):
    """Random shapes with random paints, in random groups."""
    random, c = np.random.default_rng(seed), Canvas(200, 200)

    def color():
        return (*random.integers(0, 256, 3).tolist(), int(random.choice((255, 255, 120))))

    def paint():
        (start, end), spread = random.uniform(0, 200, (2, 2)), str(random.choice(("pad", "reflect")))
        stops = [(0, color()), (0.6, color()), (1, color())]
        return [color(), Gradient.linear(start, end, stops, spread), Gradient.radial(start, 60, stops, spread)][
            random.integers(3)
        ]

    def member(depth):
        if not depth:
            kind, count = [("ellipse3", 3), ("polygon", 4)][random.integers(2)]
            places = random.uniform(50, 150, 2) + random.uniform(-60, 60, (count, 2))
            return c.add(kind, places, interior=paint(), color=paint(), width=int(random.choice((0, 5))))
        effect = str(random.choice(("opacity", "blend", "blur", "shadow", "clip", "mask", "name")))
        values = {"opacity": 0.6, "blend": "multiply", "blur": 2, "shadow": Shadow(), "name": "plain"}
        members = [member(depth - 1), member(random.integers(depth))]
        return grouped(c, members, **{effect: values.get(effect) or member(0)})

    member(3)
    return c
