"""`paint-gl export`: any file that opens, to any format that saves."""

import argparse
from pathlib import Path

from paint_gl.canvas import Canvas
from paint_gl.cli import options
from paint_gl.formats.documents import SAVABLE, is_instruction_file, load, save
from paint_gl.paper import Paper
from paint_gl.support.errors import PaintError

_PASSED_ON = ("scale", "quality", "crop", "transparent", "dpi", "editable", "outlines")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("input", type=Path, metavar="INPUT", help=".paint, .svg, .pdf, .off, a picture or instructions")
    parser.add_argument("output", type=Path, metavar="OUTPUT", help=", ".join(SAVABLE))
    parser.add_argument("--scale", type=float, default=1, metavar="S", help="redraw the shapes S times as large")
    parser.add_argument("--crop", type=float, metavar="MARGIN", help="the drawing's extent and a margin, not the page")
    parser.add_argument("--transparent", action="store_true", help="leave out the page's colour")
    parser.add_argument("--dpi", type=float, metavar="D", help="how many of the output's pixels print as an inch")
    parser.add_argument("--editable", action="store_true", help="keep the drawing inside a PNG, SVG or PDF")
    parser.add_argument("--outlines", action="store_true", help="write letters as curves instead of text")
    options.add_size(parser, "a model's picture")
    options.add_quality(parser)
    options.add_reading(parser)


def run(arguments: argparse.Namespace) -> int:
    options.check_output(arguments.output)
    chosen = {name: getattr(arguments, name) for name in _PASSED_ON}
    save(_opened(arguments.input, arguments), arguments.output, **chosen)
    return 0


def _opened(path: Path, arguments: argparse.Namespace) -> Canvas | Paper:
    is_model = path.suffix.lower() == ".off"
    if arguments.size and not is_model:
        raise PaintError(f"{path}: --size is for .off models; --scale resizes a drawing")
    if is_instruction_file(path):
        from paint_gl.formats.instructions import final_drawing

        return Canvas.holding(final_drawing(path, arguments.dialect, arguments.flip_y, arguments.strict))
    if arguments.dialect or arguments.flip_y or arguments.strict:
        raise PaintError(f"{path}: --dialect, --flip-y and --strict are for instruction files")
    if not is_model:
        return load(path)
    if arguments.scale != 1:
        raise PaintError(f"{path}: --scale is for drawings; --size resizes a model's picture")
    from paint_gl.formats.scenes import render_model

    return render_model(path, arguments.size)
