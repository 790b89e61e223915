"""Euclid's algorithm as a flowchart of labelled shapes and connectors."""

from typing import Any

from assets.sources.diagram import BLUE, GREEN, INK, MUTED, ORANGE, YELLOW, page
from paint_gl import Canvas


def flowchart() -> Canvas:
    canvas = page(
        "Euclid's algorithm", "Drag a shape, and its label and arrows follow. Double-click one to write in it."
    )

    def node(kind: str, x: float, y: float, size: tuple[float, float], color: str, text: str, **options: Any) -> int:
        corners = [(x + side * size[0] / 2, y + side * size[1] / 2) for side in (-1, 1)]
        shape = canvas.add(kind, corners, color=INK, width=2, interior=color, **options)
        canvas.label(shape, text, color=INK, size=19, math=True)
        return shape

    def arrow(a: int, b: int, text: str = "", **options: Any) -> None:
        connector = canvas.connect(a, b, "elbow", **{"color": INK, "width": 2} | options)
        if text:
            canvas.label(connector, text, color=INK, size=17)

    start = node("rectangle", 330, 170, (130, 44), GREEN, "Start", radius=22)
    read = node("rectangle", 330, 258, (200, 54), BLUE, "Read $a$ and $b$")
    test = node("diamond", 330, 380, (190, 100), YELLOW, "$b = 0$ ?")
    divide = node("rectangle", 330, 526, (200, 54), BLUE, r"$r \leftarrow a \bmod b$")
    shift = node("rectangle", 330, 618, (200, 54), BLUE, r"$a \leftarrow b,\ \ b \leftarrow r$")
    write = node("rectangle", 680, 380, (200, 70), BLUE, "Write $a$, the greatest common divisor")
    stop = node("rectangle", 680, 526, (130, 44), GREEN, "Stop", radius=22)
    store = node("cylinder", 680, 224, (120, 104), ORANGE, "Results")
    for a, b in ((start, read), (read, test), (divide, shift), (write, stop)):
        arrow(a, b)
    arrow(test, divide, "no")
    arrow(test, write, "yes")
    arrow(shift, test, start_port="left", end_port="left")
    arrow(write, store, color=MUTED, dashes=(3, 2), end_head="open")
    return canvas


EXAMPLES = [("flowchart", flowchart)]
