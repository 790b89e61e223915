"""A drawing with every kind of record and every field that a `.paint` file can have.

`python -m tests.files.every_record` writes it, and its picture, as the sample of a format version that has none yet.
"""

import io
from pathlib import Path

import numpy as np
from font_roboto import font_files
from fontTools import subset
from fontTools.ttLib import TTFont
from msgspec.structs import replace

from paint_gl import Canvas, Gradient, save
from paint_gl.formats.paint.layout import VERSION
from paint_gl.model.relations.bindings import On
from paint_gl.model.shapes.fill import TouchUp
from paint_gl.support import imaging

STOPS = [(0, "#e03131"), (1, "#ffd43b80")]


def outlines(c):
    c.add("line", [c.add_point(10, 10, "start"), (70, 30)], arrows="both", start_head="dot", end_head="open", width=2)
    c.add("polyline", [(80, 30), (95, 10), (110, 30)], width=5, cap="butt", join="bevel", miter_limit=2, locked=True)
    c.add("polygon", [(120, 10), (160, 40), (160, 10), (120, 40)], interior="#a5d8ff", even_odd=True, name="bow")
    c.add("rectangle", [(175, 10), (215, 45)], angle=10, radius=6, dashes=(4, 2), dash_offset=1)
    c.add("ellipse", [(230, 10), (270, 45)], angle=10, algorithm="midpoint", color="#1971c2")
    c.add("ellipse3", [(300, 25), (320, 30), (295, 10)], interior=Gradient.linear((280, 0), (300, 9), STOPS, "reflect"))
    c.add("bezier", [(330, 40), (340, 0), (360, 50), (370, 10)])
    c.add("bspline", [(380, 40), (390, 0), (410, 50), (420, 10)], degree=2)
    c.add("path", [(430, 40), (440, 0), (460, 0), (470, 40)], verbs="MCZ")
    c.add("line", [(0, 0), (480, 360)], visible=False)
    c.add("arc", [(10, 90), (30, 60), (50, 90)], closure="pie")
    c.add("regularpolygon", [(80, 75), (80, 55)], corners=7)
    c.add("star", [(130, 75), (130, 55)], corners=6, inner=0.5)
    c.add("diamond", [(160, 55), (200, 95)], angle=5)
    c.add("cylinder", [(215, 55), (245, 95)], angle=5)
    for kind, x in (("pencil", 260), ("brush", 310)):
        c.add(kind, [(x, 90)], samples=[(0, 0), (9, -30), (30, -5)], basis=(1, 0.2, 0, 1), width=4)


def texts(c):
    font, cutter, data = TTFont(font_files["Roboto"]), subset.Subsetter(), io.BytesIO()
    cutter.populate(text="Ag")
    cutter.subset(font)
    font.save(data)
    carried = [{"family": "Carried", "data": data.getvalue(), "bold": True, "italic": True}]
    span = {"start": 0, "end": 2, "bold": True, "italic": True, "color": "#c2255c", "family": "serif", "scale": 1.2}
    span |= {"underline": True, "strike": True, "rise": 0.1, "spacing": 0.1, "turn": 5}
    look = {"size": 14, "face": "bold-italic", "align": "right", "basis": (1, -0.1, 0, 1), "wrap": 90}
    look |= {"line_spacing": 1.1, "letter_spacing": 0.05, "direction": "ltr", "math": True, "spans": [span]}
    c.add("text", [(470, 75)], text="Two lines of $x^2$ text", middle=True, **look)
    c.add("text", [(350, 90)], text="Ag", family="Carried", fonts=carried)
    c.label(c.add_point(460, 130), "Ag", side=90, family="Carried", fonts=carried)


def fills(c):
    left, _ = (c.add("circle", [(x, 135), (x + 25, 135)]) for x in (35, 65))
    c.add("line", [(35, 200), c.points(left)[0]], stop_at_rim=True)
    for x, color in ((20, "#ff8787"), (50, "#8ce99a"), (80, "#74c0fc")):
        c.add("fill", [(x, 130)], color=color, gap=2)
    c.add("fill", [(80, 130)], color="#1c7ed680")
    c.add("polygon", [(130, 105), (148, 160), (102, 125), (158, 125), (112, 160)])
    c.add("fill", [(130, 118)], color="#ffd43b")
    c.add("polygon", [(188, 105), (170, 160), (212, 125), (164, 125), (206, 160)])
    c.add("fill", [(188, 118)], color="#ffa94d")
    c.add("text", [(222, 130)], text="i", size=12)
    c.add("rectangle", [(215, 110), (275, 160)])
    c.add("rectangle", [(245, 120), (260, 135)], width=0, interior="#fff")
    c.add("fill", [(225, 150)], color="#d0bfff")
    blocks = np.array([[(180, 180, 180, 255), (90, 90, 90, 255)]] * 2, np.uint8).repeat(20, 0).repeat(20, 1)
    c.add("picture", [(290, 115)], data=imaging.encode(blocks, ".png"), basis=(1.2, 0, 0, 1), crop=(2, 2, 38, 38))
    c.add("fill", [(298, 130)], color="#63e6be", tolerance=20)
    corners = [c.add_point(*place) for place in ((350, 160), (410, 160), (380, 110))]
    sides = [c.add("line", [corners[i - 1], corners[i]]) for i in range(3)]
    c.add("fill", [(380, 145)], color="#f00")
    c.delete(sides[0])
    c.add("fill", [(2, 100)], color="#fff9db")


def relations(c):
    a, b, d = (c.add_point(*place) for place in ((60, 270), (170, 270), (100, 195)))
    base, side = c.add("line", [a, b]), c.add("line", [a, d])
    ring = c.add("circle", [(215, 225), (240, 225)])
    wave = c.add("bezier", [(60, 290), (140, 200), (100, 330), (170, 240)])
    c.midpoint(a, b)
    c.between(a, d, c.point_on(base, 90, 270))
    c.center(ring)
    for x in (70, 160):
        c.intersection(wave, base, x, 270)
        c.intersection(base, wave, x, 270)
    corner = c.drawing.bindings[c.point_on(square := c.add("rectangle", [(255, 200), (285, 230)]), 285, 200)]
    with c.engine.edit():
        c.drawing.set_binding(c.add_point(0, 0), On(shapes=corner.shapes, place=corner.place, fixed=True))
    c.foot((300, 215), square)
    c.perpendicular(d, side, color="#adb5bd")
    for near in ((215, 200), (215, 250)):
        c.tangent(b, ring, near)
    c.circle_through((300, 260), (320, 250), (325, 275))
    c.add("angle", [b, a, d], shows_value=False, value_size=10, reach=15)
    c.add("length", [b, a], shows_value=False, value_size=10, offset=12, unit=10)
    box, other = c.add("rectangle", [(340, 190), (380, 220)]), c.add("circle", [(440, 260), (460, 260)])
    c.label(c.connect(box, other, "curved", start_port="right", end_port="top", bend=(0, -0.2)), "to", along=0.4)


def groups(c):
    def pair(x):
        return [c.add("circle", [(x + dx, 325), (x + dx + 18, 325)], interior="#4dabf7") for dx in (0, 20)]

    c.add_layer("Effects", opacity=0.9)
    shadow = {"dx": 2, "dy": 3, "blur": 2, "color": "#0008"}
    c.group(pair(30), name="shadowed", shadow=shadow, blend="multiply", locked=True)
    swap = (0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0)
    c.group([c.group(pair(110), blur=1.5)], color_matrix=swap)
    c.group([*pair(190), clip := c.add("rectangle", [(180, 315), (220, 350)])], clip=clip)
    fade = Gradient(
        kind="radial",
        stops=((0, (255, 255, 255, 255)), (1, (0, 0, 0, 255))),
        focus=(0.2, 0),
        focus_radius=0.1,
        places=((280, 325), (310, 325), (280, 355)),
    )
    c.group([*pair(270), mask := c.add("rectangle", [(240, 300), (320, 350)], interior=fade, width=0)], mask=mask)
    c.group(pair(350), visible=False)


def old_fills(c):
    """What only the fills of a version 1 file get."""
    c.add("rectangle", [(440, 330), (470, 350)])
    key = c.add("fill", [(450, 340)], color="#a5d8ff")
    fill, signature = c.drawing.shapes[key], c.engine.fills.region(key).signature
    touch_up = TouchUp(signature=signature, rings=(((0.0, 0.0), (30.0, 0.0), (0.0, 20.0)),))
    with c.step():
        c.drawing.set_shape(key, replace(fill, memory=replace(fill.memory, touch_up=touch_up, is_confined=True)))


def drawing():
    canvas = Canvas(480, 360)
    for part in (outlines, texts, fills, relations, groups, old_fills):
        part(canvas)
    return canvas


if __name__ == "__main__":
    for suffix in (".paint", ".png"):
        if not (file := Path(__file__).with_name(f"version-{VERSION}{suffix}")).exists():
            save(drawing(), file)
