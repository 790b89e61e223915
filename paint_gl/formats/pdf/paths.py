"""The operators for outlines, colours and strokes."""

import numpy as np

from paint_gl.formats.pdf.file import Content
from paint_gl.formats.vector.geometry import as_cubic, dash_phase
from paint_gl.formats.vector.numbers import number, numbers
from paint_gl.geometry.outline import Outline
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.stroke import Stroke
from paint_gl.support.color import Color

_CAPS = {"butt": 0, "round": 1, "square": 2}
_JOINS = {"miter": 0, "round": 1, "bevel": 2}


def path(outline: Outline) -> str:
    steps = []
    for segments, closed in outline.contours():
        steps.append(f"{numbers(segments[0][0].tolist())} m")
        for segment in segments[:-1] if closed and len(segments) > 1 and len(segments[-1]) == 2 else segments:
            points = (as_cubic(segment) if len(segment) > 2 else segment)[1:]
            steps.append(f"{numbers(points.ravel().tolist())} {'l' if len(points) == 1 else 'c'}")
        steps += ["h"] * closed
    return "\n".join(steps)


def clip(area: Item | None) -> str:
    return f"{path(area.outline)} W{'*' * area.even_odd} n" if area else "0 0 0 0 re W n"


def transform(matrix: np.ndarray, operator: str = "cm") -> str:
    return f"{numbers(matrix[:2].T.ravel().tolist(), 7)} {operator}"


def rgb(color: Color) -> str:
    return numbers((level / 255 for level in color[:3]), 4)


def set_stroke(content: Content, stroke: Stroke, color: Color) -> None:
    content.set(
        ink=f"{rgb(color)} RG",
        width=f"{number(stroke.width, 5)} w",
        cap=f"{_CAPS[stroke.cap]} J",
        join=f"{_JOINS[stroke.join]} j",
        miter_limit=f"{number(max(stroke.miter_limit, 1))} M",
        dashes=f"[{numbers(stroke.dashes, 5)}] {number(dash_phase(stroke))} d",
    )


def set_fill(content: Content, color: Color) -> None:
    content.set(fill=f"{rgb(color)} rg")
