"""The toolbar's icons and the window's, drawn on a grid of 24 and saved at twice that size."""

from collections.abc import Sequence
from typing import Any

from paint_gl import Canvas

Place = tuple[float, float]
SCALE = 2


class Icon:
    """White on nothing; the toolbar tints it."""

    def __init__(self) -> None:
        self.canvas = Canvas(24, 24, (255, 255, 255, 0))

    def add(self, kind: str, *points: Place, **style: Any) -> "Icon":
        style = {"color": "#fff", "width": 1.5, "join": "round"} | style
        self.canvas.add(kind, [(x - 0.5, y - 0.5) for x, y in points], **style)
        return self

    def solid(self, *points: Place) -> "Icon":
        return self.add("polygon", *points, interior="#fff", width=0.8)

    def dots(self, *points: Place) -> "Icon":
        for x, y in points:
            self.add("circle", (x, y), (x + 2, y), interior="#fff", width=0)
        return self

    def through(self, kind: str, points: Sequence[Place]) -> "Icon":
        return self.add(kind, *points).dots(*points)


def tool_icons() -> dict[str, Canvas]:
    faint = {"width": 0.8, "color": (255, 255, 255, 150)}
    hump, wave = [(3, 19), (5, 3), (19, 3), (21, 19)], [(2, 20), (5, 4), (12, 20), (19, 4), (22, 20)]
    icons = {
        "select": Icon().add("polygon", (6, 3), (19, 13), (13.2, 14), (16.3, 20), (13.8, 21.2), (10.7, 15), (6, 19)),
        "line": Icon().through("line", [(4.5, 19.5), (19.5, 4.5)]),
        "polyline": Icon().through("polyline", [(3, 18), (9, 6), (15, 17), (21, 6)]),
        "rectangle": Icon().add("rectangle", (3.75, 5.75), (20.25, 18.25)).dots((3.75, 5.75), (20.25, 18.25)),
        "polygon": Icon().through("polygon", [(12, 3.5), (20.5, 10), (17.3, 20), (6.7, 20), (3.5, 10)]),
        "circle": Icon().add("circle", (12, 12), (20.5, 12)).dots((12, 12), (18, 6)),
        "ellipse": Icon()
        .add("rectangle", (2.5, 5.5), (21.5, 18.5), **faint)
        .add("ellipse", (2.5, 5.5), (21.5, 18.5))
        .dots((2.5, 5.5), (21.5, 18.5)),
        "ellipse3": Icon().add("ellipse3", (12, 12), (20.5, 6.5), (8.5, 6.8)).dots((12, 12), (20.5, 6.5), (8.5, 6.8)),
        "bezier": Icon().add("polyline", *hump, **faint).add("bezier", *hump).dots(*hump),
        "bspline": Icon().add("bspline", wave[0], *wave, wave[-1], degree=2).dots(*wave[1:4]),
        "pencil": Icon()
        .add("polygon", (3.5, 20.5), (5, 15), (16.5, 3.5), (20.5, 7.5), (9, 19))
        .add("line", (14, 6), (18, 10))
        .solid((3.5, 20.5), (4.2, 17.8), (6.2, 19.8)),
        "brush": Icon()
        .add("polygon", (10, 12.5), (19.5, 3), (21, 4.5), (13, 15))
        .add(
            "path",
            (9, 14),
            (3, 14),
            (7, 19),
            (2.5, 20.5),
            (8, 22.5),
            (13, 20),
            (11.5, 16.3),
            verbs="MCCZ",
            interior="#fff",
            width=0.6,
        ),
        "text": Icon()
        .add("polyline", (5, 7.5), (5, 4.75), (19, 4.75), (19, 7.5))
        .add("line", (12, 5), (12, 19))
        .add("line", (9, 19.25), (15, 19.25)),
        "fill": Icon()
        .add("polygon", (10, 5), (17.5, 12.5), (10, 20), (2.5, 12.5))
        .add("line", (10, 5), (7.5, 2.5))
        .solid((3, 13), (17, 13), (10, 20))
        .add("path", (20, 15), (15, 22.5), (25, 22.5), (20, 15), verbs="MCZ", interior="#fff", width=1),
        "eraser": Icon()
        .add("polygon", (3, 15), (13.5, 4.5), (20.5, 11.5), (12.5, 19.5), (7.5, 19.5))
        .add("line", (8, 10), (15, 17))
        .add("line", (12, 19.5), (21, 19.5)),
        "picker": Icon()
        .add("polyline", (13, 7.5), (4.5, 16), (3.5, 20.5), (8, 19.5), (16.5, 11))
        .add("line", (11.5, 5.5), (18.5, 12.5), width=2)
        .add("line", (16, 8), (18.8, 5.2), width=5),
        "clip": Icon()
        .add("polyline", (6.75, 2), (6.75, 17.25), (22, 17.25))
        .add("polyline", (2, 6.75), (17.25, 6.75), (17.25, 22)),
    }
    return {name: icon.canvas for name, icon in icons.items()}


def window_icon() -> Canvas:
    controls = [(5, 18), (7, 2), (17, 22), (19, 6)]
    icon = Icon().add("rectangle", (4, 4), (20, 20), width=7, color="#2f6fed", interior="#2f6fed")
    return icon.add("bezier", *controls, width=2).dots(controls[0], controls[-1]).canvas


ICONS = [tool_icons, lambda: {"paint-gl": window_icon()}]
