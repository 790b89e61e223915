"""Two constructions that hold when their points are dragged: the Euler line, and de Casteljau's algorithm."""

from itertools import pairwise
from typing import Any

from assets.sources.diagram import INK, MUTED, page
from paint_gl import Canvas

RED, BLUE, GREEN, AMBER = "#d6453d", "#2f6fd0", "#1d9468", "#d9861c"


def dot(canvas: Canvas, point: int, color: str, text: str = "", size: float = 14, **label: Any) -> None:
    """A line of no length draws its round cap."""
    canvas.add("line", [point, point], color=color, width=size * 0.6)
    if text:
        canvas.label(point, f"${text}$", math=True, size=22, color=color, **label)


def key(canvas: Canvas, x: float, y: float, rows: list[tuple[str, str]]) -> None:
    for row, (color, text) in enumerate(rows):
        canvas.add("text", [(x, y + 30 * row)], text=text, math=True, size=17, color=color)


def euler_line() -> Canvas:
    canvas = page("The Euler line", "Drag a corner. The four centres stay in line, and the circles keep their points.")
    corners = [canvas.add_point(*place) for place in ((150, 520, "A"), (590, 520, "B"), (262, 186, "C"))]
    canvas.add("polygon", corners, interior="#ffd77238", width=0)
    others = [(corners[(index + 1) % 3], corners[(index + 2) % 3]) for index in range(3)]
    sides = [canvas.add("line", ends, color=INK, width=2.5) for ends in others]
    middles = [canvas.midpoint(*ends) for ends in others]
    feet = [canvas.foot(corner, side) for corner, side in zip(corners, sides, strict=True)]
    medians = [canvas.add("line", ends, color=AMBER, dashes=(5, 4)) for ends in zip(corners, middles, strict=True)]
    altitudes = [canvas.add("line", ends, color=MUTED) for ends in zip(corners, feet, strict=True)]
    for corner, foot, (arm, _) in zip(corners, feet, others, strict=True):
        canvas.add("angle", [corner, foot, arm], color=MUTED, reach=20)
    o = canvas.points(canvas.circle_through(*corners, color=BLUE, width=1.8))[0]
    n = canvas.points(canvas.circle_through(*middles, color=GREEN, width=1.8))[0]
    g, h = canvas.intersection(*medians[:2], 0, 0, "G"), canvas.intersection(*altitudes[:2], 0, 0, "H")
    ends = canvas.points(canvas.parallel(g, canvas.add("line", [o, h], color=RED, width=2), color=RED, width=2))
    for end, x in zip(ends, (610, 90), strict=True):
        canvas.move_point(end, x, 400)
    for point in (*middles, *feet, *(canvas.midpoint(corner, h) for corner in corners)):
        dot(canvas, point, GREEN, size=12)
    for point, name in zip(corners, "ABC", strict=True):
        dot(canvas, point, INK, name)
    for point, color, name, side in (
        (o, BLUE, "O", -70),
        (n, GREEN, "N", -105),
        (g, AMBER, "G", 105),
        (h, INK, "H", 235),
    ):
        dot(canvas, point, color, name, side=side)
    rows = [(BLUE, "$O$  centre of the circumcircle"), (AMBER, "$G$  centroid, where medians meet")]
    rows += (GREEN, "$N$  centre of the nine-point circle"), (INK, "$H$  orthocentre, where altitudes meet")
    key(canvas, 665, 330, [*rows, (RED, "$OG : GN : NH = 2 : 1 : 3$")])
    return canvas


def de_casteljau() -> Canvas:
    canvas = page("De Casteljau's algorithm", "Drag t along its line, or move a control point.")
    track = canvas.add(
        "line", [(300, 610), (700, 610)], color=MUTED, width=3, arrows="both", start_head="bar", end_head="bar"
    )
    t = canvas.point_on(track, 460, 610, "t")
    for end, text, side in zip(canvas.points(track), "01", (180, 0), strict=True):
        canvas.label(end, f"${text}$", math=True, size=20, color=MUTED, side=side)
    canvas.add("length", [canvas.points(track)[0], t], color=RED, unit=400, offset=22, value_size=17)
    dot(canvas, t, RED, "t", size=26, side=90)
    level = [
        canvas.add_point(x, y, f"P{index}")
        for index, (x, y) in enumerate(((120, 510), (250, 190), (720, 165), (880, 500)))
    ]
    canvas.add("bezier", level, color=RED, width=3.5)
    dots = []
    for color, letter in ((INK, "P"), (BLUE, "Q"), (GREEN, "R")):
        canvas.add("polyline", level, color=color, width=1.8)
        dots += [(point, color, f"{letter}_{index}") for index, point in enumerate(level)]
        level = [canvas.between(p, q, t) for p, q in pairwise(level)]
    for point, color, text in dots:
        dot(canvas, point, color, text, size=16)
    dot(canvas, level[0], RED, "B(t)", size=22, side=85)
    rows = [(BLUE, r"$Q_i = (1-t)\,P_i + t\,P_{i+1}$"), (GREEN, r"$R_i = (1-t)\,Q_i + t\,Q_{i+1}$")]
    key(canvas, 400, 420, [*rows, (RED, r"$B(t) = (1-t)\,R_0 + t\,R_1$")])
    return canvas


EXAMPLES = [("euler-line", euler_line), ("de-casteljau", de_casteljau)]
