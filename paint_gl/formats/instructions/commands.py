"""The table of commands: each one's name, its action on the Session, and its arguments."""

from collections.abc import Callable
from typing import NamedTuple

from paint_gl.formats.instructions.fields import (
    COLOR,
    LENGTHS,
    PLACES,
    POINT_NAME,
    TEXT,
    Field,
    choice,
    number,
    optional,
    or_none,
    place,
    whole,
    word,
)
from paint_gl.formats.instructions.session import Session
from paint_gl.model.shapes.text import ALIGNS
from paint_gl.model.style import ARROWS


class Command(NamedTuple):
    name: str
    action: Callable[..., None]
    fields: tuple[Field, ...]

    @property
    def usage(self) -> str:
        return " ".join((self.name, *(field.usage for field in self.fields)))


_ID, _SWITCH = word("id"), choice("on", "off")
_FIRST, _SECOND, _CENTER = place("x0", "y0"), place("x1", "y1"), place("cx", "cy")
_BY_LINES = optional(choice("DDA", "Bresenham", "Naive", "Wu"))
_BY_CIRCLES = optional(choice("Midpoint", "Bresenham", "Wu"))
_BY_ELLIPSES = optional(choice("Midpoint", "Wu"))
_CURVES = optional(choice("Bezier", "B-spline", "B-spline2"))
_CLIPPERS = optional(choice("Cohen-Sutherland", "Liang-Barsky", "Sutherland-Hodgman"))

COMMANDS = {
    command.name.lower(): command
    for command in (
        Command("resetCanvas", Session.reset_canvas, (whole("width"), whole("height"))),
        Command("saveCanvas", Session.save_canvas, (word("name"),)),
        Command("setColor", Session.set_color, (COLOR,)),
        Command("setFill", Session.set_fill, (or_none(COLOR),)),
        Command("setWidth", Session.set_width, (number("width"),)),
        Command("setAntialias", Session.set_antialias, (_SWITCH,)),
        Command("setDash", Session.set_dash, (or_none(LENGTHS),)),
        Command("setArrows", Session.set_arrows, (choice(*ARROWS),)),
        Command("setStopAtRim", Session.set_stop_at_rim, (_SWITCH,)),
        Command("setTextAlign", Session.set_text_align, (choice(*ALIGNS), optional(choice("baseline", "middle")))),
        Command("point", Session.point, (POINT_NAME, place())),
        Command("movePoint", Session.move_point, (POINT_NAME, place())),
        Command("drawLine", Session.draw_line, (_ID, _FIRST, _SECOND, _BY_LINES)),
        Command("drawPolyline", Session.draw_polyline, (_ID, PLACES, _BY_LINES)),
        Command("drawPolygon", Session.draw_polygon, (_ID, PLACES, _BY_LINES)),
        Command("drawRectangle", Session.draw_rectangle, (_ID, _FIRST, _SECOND, _BY_LINES)),
        Command("drawCircle", Session.draw_circle, (_ID, _CENTER, place(), _BY_CIRCLES)),
        Command("drawEllipse", Session.draw_ellipse, (_ID, _FIRST, _SECOND, _BY_ELLIPSES)),
        Command("drawEllipse3", Session.draw_ellipse3, (_ID, _CENTER, place("ax", "ay"), place("bx", "by"))),
        Command("drawCurve", Session.draw_curve, (_ID, PLACES, _CURVES)),
        Command("drawText", Session.draw_text, (_ID, place(), number("size"), TEXT)),
        Command("fill", Session.fill, (_ID, place(), optional(number("gap")))),
        Command("translate", Session.translate, (_ID, number("dx"), number("dy"))),
        Command("rotate", Session.rotate, (_ID, place(), number("degrees"))),
        Command("scale", Session.scale, (_ID, place(), number("s"), optional(number("sy")))),
        Command("clip", Session.clip, (_ID, _FIRST, _SECOND, _CLIPPERS)),
        Command("delete", Session.delete, (_ID,)),
    )
}

ELLIPSE_2019 = Command(
    "drawEllipse", Session.draw_ellipse_by_radii, (_ID, _CENTER, number("rx"), number("ry"), _BY_ELLIPSES)
)
COMMANDS_2019 = COMMANDS | {"drawellipse": ELLIPSE_2019}
