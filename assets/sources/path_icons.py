"""The icons of the path tools, and of the commands that align and combine."""

from assets.sources.icons import Icon, Place
from paint_gl import Canvas

_FAINT = {"width": 0.8, "color": (255, 255, 255, 150)}
_SOLID = {"interior": "#fff", "width": 0}


def tool_icons() -> dict[str, Canvas]:
    icons = {
        "pen": Icon()
        .add("polygon", (3.5, 20.5), (6, 9.5), (13, 6.5), (17.5, 11), (14.5, 18))
        .add("line", (3.5, 20.5), (10, 14), width=1.1)
        .add("line", (15.2, 3.7), (20.3, 8.8), width=2.6)
        .dots((11, 13)),
        "nodes": Icon()
        .add("path", (3, 20), (4, 12), (7, 7), (12, 7), (17, 7), (20, 12), (21, 20), verbs="MCC")
        .add("line", (3, 7), (21, 7), **_FAINT)
        .add("rectangle", (9.5, 4.5), (14.5, 9.5), **_SOLID)
        .dots((3, 7), (21, 7)),
        "rounded": Icon().add("rectangle", (3.75, 5.75), (20.25, 18.25), radius=4.5),
        "regular": Icon().add("regularpolygon", (12, 12), (21, 12)).dots((12, 12), (21, 12)),
        "star": Icon().add("star", (12, 13), (12, 3), inner=0.45),
        "arc": Icon().through("arc", [(3.5, 18), (12, 7), (20.5, 18)]),
        "rubber": Icon()
        .add("polygon", (6, 12), (14.5, 3.5), (20.5, 9.5), (13.5, 16.5), (10.5, 16.5))
        .add("line", (9.5, 8.5), (15.5, 14.5))
        .add("line", (2, 20.25), (7.5, 20.25))
        .add("line", (16.5, 20.25), (22, 20.25)),
        "trim": Icon()
        .add("circle", (6, 6.5), (9, 6.5))
        .add("circle", (6, 17.5), (9, 17.5))
        .add("line", (8.5, 8.3), (21, 18.5))
        .add("line", (8.5, 15.7), (21, 5.5)),
        "crop": Icon()
        .add("rectangle", (2.5, 3.5), (21.5, 20.5), **_FAINT)
        .add("rectangle", (6.75, 7.75), (17.25, 16.25))
        .solid((8, 16), (11, 11.5), (13, 14), (14.5, 12.5), (17, 16)),
    }
    return {name: icon.canvas for name, icon in icons.items()}


def arranging_icons() -> dict[str, Canvas]:
    icons = {}
    for step, sides, way in (
        (1, ("left", "center", "right"), "horizontal"),
        (-1, ("top", "middle", "bottom"), "vertical"),
    ):
        for side, share in zip(sides, (0, 0.5, 1), strict=True):
            line, bars = 4 + 16 * share, ((14, 6), (8, 14))
            boxes = [((x := 5 + (14 - length) * share, y), (x + length, y + 4)) for length, y in bars]
            icons[f"align-{side}"] = _boxes(step, ((line - 0.5, 3), (line + 0.5, 21)), *boxes)
        icons[f"distribute-{way}"] = _boxes(step, ((4, 4), (5, 20)), ((10, 7), (14, 17)), ((19, 4), (20, 20)))
    for operation in ("union", "difference", "intersection", "xor"):
        icon = Icon()
        for style in (_SOLID, _FAINT):
            icon.add("rectangle", (3.5, 3.5), (15.5, 15.5), **style).add("circle", (14.5, 14.5), (21, 14.5), **style)
        icon.canvas.combine(icon.canvas.shapes()[:2], operation)
        icons[operation] = icon.canvas
    return icons


def _boxes(step: int, *boxes: tuple[Place, Place]) -> Canvas:
    """A step of −1 swaps x and y."""
    icon = Icon()
    for first, second in boxes:
        icon.add("rectangle", first[::step], second[::step], **_SOLID)
    return icon.canvas


ICONS = [tool_icons, arranging_icons]
