"""The table of commands: each one's name, its action on the Interpreter, and its arguments."""

from paint_gl.formats.instructions.command import Command
from paint_gl.formats.instructions.fields import (
    COLOR,
    LENGTHS,
    PLACES,
    POINT_NAME,
    TEXT,
    choice,
    number,
    optional,
    or_none,
    place,
    whole,
    word,
)
from paint_gl.formats.instructions.interpreter import Interpreter
from paint_gl.model.style import ARROWS
from paint_gl.support.discovery import gathered
from paint_gl.text.passage import ALIGNS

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
        Command("resetCanvas", Interpreter.reset_canvas, (whole("width"), whole("height"))),
        Command("saveCanvas", Interpreter.save_canvas, (word("name"),)),
        Command("setColor", Interpreter.set_color, (COLOR,)),
        Command("setFill", Interpreter.set_fill, (or_none(COLOR),)),
        Command("setWidth", Interpreter.set_width, (number("width"),)),
        Command("setAntialias", Interpreter.set_antialias, (_SWITCH,)),
        Command("setDash", Interpreter.set_dash, (or_none(LENGTHS),)),
        Command("setArrows", Interpreter.set_arrows, (choice(*ARROWS),)),
        Command("setStopAtRim", Interpreter.set_stop_at_rim, (_SWITCH,)),
        Command("setTextAlign", Interpreter.set_text_align, (choice(*ALIGNS), optional(choice("baseline", "middle")))),
        Command("point", Interpreter.point, (POINT_NAME, place())),
        Command("movePoint", Interpreter.move_point, (POINT_NAME, place())),
        Command("drawLine", Interpreter.draw_line, (_ID, _FIRST, _SECOND, _BY_LINES)),
        Command("drawPolyline", Interpreter.draw_polyline, (_ID, PLACES, _BY_LINES)),
        Command("drawPolygon", Interpreter.draw_polygon, (_ID, PLACES, _BY_LINES)),
        Command("drawRectangle", Interpreter.draw_rectangle, (_ID, _FIRST, _SECOND, _BY_LINES)),
        Command("drawCircle", Interpreter.draw_circle, (_ID, _CENTER, place(), _BY_CIRCLES)),
        Command("drawEllipse", Interpreter.draw_ellipse, (_ID, _FIRST, _SECOND, _BY_ELLIPSES)),
        Command("drawEllipse3", Interpreter.draw_ellipse3, (_ID, _CENTER, place("ax", "ay"), place("bx", "by"))),
        Command("drawCurve", Interpreter.draw_curve, (_ID, PLACES, _CURVES)),
        Command("drawText", Interpreter.draw_text, (_ID, place(), number("size"), TEXT)),
        Command("fill", Interpreter.fill, (_ID, place(), optional(number("gap")))),
        Command("translate", Interpreter.translate, (_ID, number("dx"), number("dy"))),
        Command("rotate", Interpreter.rotate, (_ID, place(), number("degrees"))),
        Command("scale", Interpreter.scale, (_ID, place(), number("s"), optional(number("sy")))),
        Command("clip", Interpreter.clip, (_ID, _FIRST, _SECOND, _CLIPPERS)),
        Command("delete", Interpreter.delete, (_ID,)),
        *gathered("paint_gl.formats.instructions.additions", "COMMANDS"),
    )
}

ELLIPSE_2019 = Command(
    "drawEllipse", Interpreter.draw_ellipse_by_radii, (_ID, _CENTER, number("rx"), number("ry"), _BY_ELLIPSES)
)
COMMANDS_2019 = COMMANDS | {"drawellipse": ELLIPSE_2019}
