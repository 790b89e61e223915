"""What the tree and the automaton share: a titled page, labelled nodes, and edges between their centres."""

from typing import Any

from paint_gl import Canvas

INK, MUTED = "#27324a", "#6b7590"
YELLOW, ORANGE, GREEN, BLUE = "#ffd772", "#ffb59b", "#a9e2c6", "#b9d7fb"


def page(title: str, caption: str) -> Canvas:
    canvas = Canvas(1000, 680, "#fbfaf6")
    canvas.add("text", [(60, 78)], text=title, size=30, face="bold", color=INK)
    canvas.add("text", [(60, 110)], text=caption, size=17, color=MUTED)
    return canvas


def label(canvas: Canvas, point: Any, text: str, size: float, color: str = INK) -> None:
    canvas.add("text", [point], text=text, size=size, color=color, align="center", middle=True)


def node(canvas: Canvas, name: str, x: float, y: float, radius: float, color: str) -> int:
    """Returns the centre, which is also the key point of the label."""
    center = canvas.add_point(x, y, name)
    canvas.add("circle", [center, (x + radius, y)], color=INK, width=2.5, interior=color)
    label(canvas, center, name, round(0.7 * radius))
    return center


def edge(canvas: Canvas, *points: Any) -> None:
    """An arrow from rim to rim. Points between the two ends bend it."""
    kind = "line" if len(points) == 2 else "bezier"
    canvas.add(kind, points, color=INK, width=2, cap="butt", arrows="end", stop_at_rim=True)
