"""The skull and sabres. Coordinates start between the eyes, and a left half mirrors its right."""

from itertools import pairwise
from typing import Any

from assets.sources.sketch import Sketch, mirrored

INK, BONE, SHADE, RED, GOLD = "#12111c", "#f6ecd4", "#d5c3a1", "#d23c3c", "#f2b640"
PEN: dict[str, Any] = {"color": INK, "width": 3}

HALF_SKULL = "0 -130, 58 -130 101 -96 101 -40, 101 -18 95 -4 91 10, 103 22 99 46 80 52, 66 56 56 54 51 72"
HALF_JAW = "0 152, 22 152 40 150 52 138, 70 122 78 96 78 62, 70 62 64 68 62 78, 60 98 54 112 40 118"
SOCKET = "15 2, 30 -14 56 -28 72 -22, 84 -12 78 18 58 24, 38 30 16 22 15 2"
HALF_NOSE = "0 18, 8 26 18 42 15 52, 12 59 4 56 0 51"
UPPER_GUM = ((-51, 72), (-35, 75), (-18, 77), (0, 78), (18, 77), (35, 75), (51, 72))
LOWER_GUM = ((-40, 118), (-24, 122), (-8, 124), (8, 124), (24, 122), (40, 118))


def draw(cloth: Sketch) -> None:
    cloth.point(0, 152, "jaw")
    with cloth.group("Emblem", shadow=(3, 5, 4, "#00000090")):
        with cloth.group("Skull"):
            _skull(cloth)
            _bandanna(cloth)
        for name, mirror in (("Left sabre", True), ("Right sabre", False)):
            with cloth.group(name):
                _sabre(cloth, mirror)


def _skull(cloth: Sketch) -> None:
    for hollow in ("91 10, 84 34 62 38 44 44, 54 52 51 72", "101 -40, 84 -26 86 -4 91 10"):
        cloth.curves(hollow, color=SHADE, width=1)
        cloth.curves(mirrored(hollow), color=SHADE, width=1)
    for half in (HALF_SKULL, HALF_JAW, SOCKET, HALF_NOSE):
        cloth.curves(half, **PEN)
        cloth.curves(mirrored(half), **PEN)
    for gum, length in ((UPPER_GUM, 29), (LOWER_GUM, -25)):
        cloth.add("polyline", " ".join(f"{x} {y}" for x, y in gum), color=INK, width=1.5)
        for (x0, y0), (x1, y1) in pairwise(gum):
            cloth.curves(f"{x0} {y0}, {x0 - 2} {y0 + length} {x1 + 2} {y1 + length} {x1} {y1}", color=INK, width=2.5)
            cloth.fill(f"{(x0 + x1) / 2} {(y0 + y1) / 2 + length / 3}", GOLD if x0 == 18 else BONE)
    cloth.fill("0 -30", cloth.fade((-40, -70), (40, 80), "#fffaea", BONE, "#e4d4b2"), "face")
    cloth.fill("0 138", cloth.fade((0, 100), (0, 156), "#fffaea", "#f0e2c4"), "chin")
    cloth.fill("50 0 -50 0 0 40", INK)
    cloth.fill("72 46 -72 46 93 -18 -93 -18", SHADE)
    for eye in ("47 4 52 4", "-47 4 -42 4"):
        cloth.add("circle", eye, interior=GOLD, width=0)


def _bandanna(cloth: Sketch) -> None:
    cloth.curves("-101 -40, -60 -70 40 -78 101 -40", **PEN)
    cloth.fill("0 -92", cloth.fade((-50, -130), (30, -50), "#f0605a", RED, "#a82c36"), "bandanna")
    for x, y in ((-68, -78), (-38, -104), (-22, -77), (10, -108), (30, -80), (56, -100), (76, -70)):
        cloth.add("circle", f"{x} {y} {x + 6} {y}", interior=BONE, width=0)
    cloth.patch("106 -50, 128 -86 156 -62 188 -88, 180 -48 140 -42 106 -50", RED, **PEN)
    cloth.patch("106 -50, 140 -48 138 -14 170 -8, 136 6 108 -14 106 -50", "#a82c36", **PEN)
    cloth.add("ellipse3", "106 -50 118 -53 109 -36", interior=RED, **PEN)


def _sabre(cloth: Sketch, mirror: bool) -> None:
    def side(outline: str) -> str:
        return mirrored(outline) if mirror else outline

    blade = "-118 192, 0 182 124 140 186 62, 216 58 244 40 262 12, 246 136 84 196 -114 213, -118 192"
    way = -1 if mirror else 1
    steel = cloth.fade((-118 * way, 200), (262 * way, 40), "#b8c4d6", "#ffffff", "#c4cede", "#f4f8ff")
    cloth.patch(side(blade), steel, name="blade", **PEN)
    cloth.curves(side("-116 202, 50 188 212 132 262 12"), color="#8f9db5", width=1.2)
    cloth.fill(side("-106 206.5"), "#aab6ca")
    cloth.curves(side("-116 201, -184 208"), color="#a8623a", width=14, cap="butt")
    cloth.curves(side("-120 174, -110 196 -108 226 -126 234, -156 246 -184 234 -184 208"), color=GOLD, width=7)
    for knob in ("-184 208 -194 208", "-120 174 -126 174"):
        cloth.add("circle", side(knob), interior=GOLD, width=0)
