"""Instruction files, the language of Nanjing University's graphics course. `docs/scripting.md` describes it.

A file's lines are read (`script`) and run on a Canvas (`interpreter`). Only then are its pictures written (`output`).
"""

import warnings
from pathlib import Path

from paint_gl.formats.files import decode_text, read_bytes
from paint_gl.formats.instructions.interpreter import Interpreter
from paint_gl.formats.instructions.notes import Notes
from paint_gl.formats.instructions.output import Output
from paint_gl.formats.instructions.script import parse
from paint_gl.model.drawing import Drawing
from paint_gl.support.bulk import in_bulk
from paint_gl.support.errors import PaintError, PaintWarning, blame


def final_drawing(path: Path, dialect: int | str | None = None, flip_y: bool = False, strict: bool = False) -> Drawing:
    """What the file leaves on its canvas. Its `saveCanvas` lines are ignored."""
    return _run(path, None, dialect, flip_y, strict)


def run_file(
    path: Path, folder: Path, dialect: int | str | None = None, flip_y: bool = False, strict: bool = False
) -> list[Path]:
    """Write the pictures that the file saves, and return their paths. A file with an error writes none."""
    with Output(folder) as output:
        _run(path, output, dialect, flip_y, strict)
        return output.write()


@in_bulk()
def _run(path: Path, output: Output | None, dialect: int | str | None, flip_y: bool, strict: bool) -> Drawing:
    notes = Notes(strict)
    interpreter = Interpreter(notes, output, flip_y)
    with blame(path):
        instructions = parse(decode_text(read_bytes(path)), str(dialect) if dialect else None, notes)
        try:
            for command, values in instructions:
                command.action(interpreter, *values)
        except PaintError as error:
            raise PaintError(f"line {notes.line}: {error}") from error
        drawing = interpreter.canvas.drawing
    # Held back until now, so that a file with an error gives that one message.
    remarks = notes.messages()
    if output and not output.names:
        remarks.append("there is no saveCanvas line, so no picture is written")
    for remark in remarks:
        warnings.warn(f"{path}: {remark}", PaintWarning, stacklevel=3)
    return drawing
