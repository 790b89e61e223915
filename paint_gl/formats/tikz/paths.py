"""Outlines as TikZ paths, and paints and strokes as their options."""

import numpy as np

from paint_gl.formats.tikz.names import Names
from paint_gl.formats.vector import geometry
from paint_gl.formats.vector.numbers import number
from paint_gl.geometry.outline import Outline
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.stroke import Stroke
from paint_gl.support.color import BLACK, Color

USUAL = Stroke()  # the picture's own options say this, and each path only how it differs
_CAPS = {"butt": "butt", "round": "round", "square": "rect"}
_LINE = 110  # characters


def statement(command: str, options: list[str], words: list[str]) -> str:
    """Broken into lines between its words."""
    lines = [f"\\{command}{bracketed(options)}"]
    for word in words:
        if len(lines[-1]) + len(word) > _LINE:
            lines.append(" ")
        lines[-1] += " " + word
    return "\n".join(lines) + ";"


def bracketed(options: list[str]) -> str:
    return f"[{', '.join(options)}]" if options else ""


def painted(names: Names, interior: Item | None, line: Item | None, more: list[str]) -> str:
    item = line or interior
    assert item
    options = [*more]
    if line and line.stroke and isinstance(line.paint, tuple):
        options += colored(names, "draw", line.paint, alone=not interior) + stroked(names, line.stroke, USUAL)
    if interior and isinstance(interior.paint, tuple):
        options += colored(names, "fill", interior.paint, alone=not line) + ["even odd rule"] * interior.even_odd
    shaping, words = path(names, item.outline, dashed=bool(item.stroke and item.stroke.dashes))
    return statement("filldraw" if interior and line else "draw" if line else "fill", options + shaping, words)


def clipped(names: Names, area: Item | None) -> list[str]:
    """The statements of a clip. It takes no options, so its rule is set round it."""
    if not area:
        return ["\\clip (0,0) rectangle (0,0);"]
    shaping, words = path(names, area.outline)
    clip = statement("clip", [], _steps(names, area.outline) if shaping else words)
    return ["\\pgfseteorule", clip, "\\pgfsetnonzerorule"] if area.even_odd else [clip]


def colored(names: Names, role: str, color: Color, alone: bool = False) -> list[str]:
    """A path that has a colour `alone` needs no word for its role."""
    options = [] if color[:3] == BLACK[:3] else [names.color(color) if alone else f"{role}={names.color(color)}"]
    return options + [f"{'' if alone else role + ' '}opacity={number(color[3] / 255)}"] * (color[3] < 255)


def stroked(names: Names, stroke: Stroke, usual: Stroke | None) -> list[str]:
    options = [
        f"line width={names.length(stroke.width)}",
        f"line cap={_CAPS[stroke.cap]}",
        f"line join={stroke.join}",
        f"miter limit={number(min(max(stroke.miter_limit, 1), 1000))}",
    ]
    if stroke.dashes:
        lengths = stroke.dashes * (1 + len(stroke.dashes) % 2)
        pattern = (f"{'off' if place % 2 else 'on'} {names.length(length)}" for place, length in enumerate(lengths))
        options.append(f"dash pattern={' '.join(pattern)}")
        options += [f"dash phase={names.length(phase)}"] if (phase := geometry.dash_phase(stroke)) else []
    said = stroked(names, usual, None) if usual else []
    return [option for option in options if option not in said]


def path(names: Names, outline: Outline, dashed: bool = False) -> tuple[list[str], list[str]]:
    """The options that shape it, and its words."""
    if oval := geometry.oval_of(outline, from_first=dashed):
        center, (rx, ry) = names.point(oval.center), (number(radius, 2) for radius in oval.radii)
        turn = [f"rotate around={{{number(-oval.angle)}:{center}}}"] if oval.angle else []
        return turn, [center, f"circle[radius={rx}]" if rx == ry else f"ellipse[x radius={rx}, y radius={ry}]"]
    if not dashed and (box := geometry.box_of(outline)) and not box.angle:
        corners = (box.corner, box.corner + box.size) if box.radius else outline.points[[0, 2]]
        first, opposite = map(names.point, corners)
        return [f"rounded corners={names.length(box.radius)}"] if box.radius else [], [first, "rectangle", opposite]
    return [], _steps(names, outline)


def _steps(names: Names, outline: Outline) -> list[str]:
    words = []
    for segments, closed in outline.contours():
        words.append(names.point(segments[0][0]))
        for place, segment in enumerate(segments, 1):
            end = "cycle" if closed and place == len(segments) else names.point(segment[-1])
            words.append(f"-- {end}" if len(segment) == 2 else f".. controls {_controls(names, segment)} .. {end}")
    return words


def _controls(names: Names, segment: np.ndarray) -> str:
    return " and ".join(map(names.point, geometry.as_cubic(segment)[1:3]))
