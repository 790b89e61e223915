"""The instructions that choose how later text is set."""

from paint_gl.formats.instructions.command import Command
from paint_gl.formats.instructions.fields import TEXT, choice
from paint_gl.formats.instructions.interpreter import Interpreter


def _set_math(interpreter: Interpreter, switch: str) -> None:
    interpreter.for_text["math"] = switch == "on"


def _set_font(interpreter: Interpreter, family: str) -> None:
    interpreter.for_text["family"] = family


COMMANDS = [
    Command("setMath", _set_math, (choice("on", "off"),)),
    Command("setFont", _set_font, (TEXT._replace(usage="family..."),)),
]
