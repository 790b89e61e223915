"""The gradient tool's icon."""

from assets.sources.icons import Icon
from paint_gl import Canvas, Gradient


def gradient_icon() -> dict[str, Canvas]:
    fade = Gradient.linear((5, 0), (19, 0), [(0, "#ffffff"), (1, "#ffffff00")])
    return {"gradient": Icon().add("rectangle", (3.75, 4.75), (20.25, 19.25), interior=fade).canvas}


ICONS = [gradient_icon]
