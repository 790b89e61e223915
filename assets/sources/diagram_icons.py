"""The icons of the tools for diagrams and constructions."""

from assets.sources.icons import Icon
from paint_gl import Canvas


def diagram_icons() -> dict[str, Canvas]:
    faint = {"width": 1.1, "color": (255, 255, 255, 150)}
    icons = {
        "connector": Icon()
        .add("rectangle", (2.75, 2.75), (10.25, 9.25))
        .add("rectangle", (13.75, 15.75), (21.25, 21.25))
        .add("polyline", (10.25, 6), (17.5, 6), (17.5, 12))
        .solid((15, 10.5), (20, 10.5), (17.5, 14.5)),
        "diamond": Icon().add("diamond", (2.5, 4), (21.5, 20)),
        "cylinder": Icon().add("cylinder", (4.75, 3), (19.25, 21)),
        "point": Icon()
        .add("line", (2, 17), (22, 7), **faint)
        .add("line", (7, 3), (17, 21), **faint)
        .add("circle", (12, 12), (15.5, 12), width=2.2),
        "parallel": Icon().add("line", (6, 21), (22, 11), **faint).add("line", (2, 13), (18, 3)).dots((10, 8)),
        "perpendicular": Icon()
        .add("line", (2, 19.5), (22, 19.5), **faint)
        .add("line", (10.25, 2), (10.25, 22))
        .add("polyline", (10.25, 14.5), (15.5, 14.5), (15.5, 19.5), width=1)
        .dots((10.25, 7)),
        "tangent": Icon()
        .add("circle", (14, 14.5), (21.5, 14.5), **faint)
        .add("line", (2, 15.9), (15.4, 2.5))
        .dots((8.7, 9.2)),
        "circle3": Icon().add("circle", (12, 12), (20.5, 12)).dots((12, 3.5), (4.6, 16.2), (19.4, 16.2)),
        "angle": Icon()
        .add("polyline", (15, 4), (3, 19.75), (22, 19.75))
        .add("bezier", (9.6, 11), (14, 14), (14, 19.75)),
        "length": Icon()
        .add("line", (3.25, 12), (20.75, 12))
        .add("line", (3.25, 7), (3.25, 17))
        .add("line", (20.75, 7), (20.75, 17)),
    }
    return {name: icon.canvas for name, icon in icons.items()}


ICONS = [diagram_icons]
