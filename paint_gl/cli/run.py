"""`paint-gl run`: an instruction file, with the arguments that the course's `cg_cli.py` takes."""

import argparse
from pathlib import Path

from paint_gl.cli import options
from paint_gl.formats.instructions import run_file


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("script", type=Path, metavar="SCRIPT", help="the instruction file")
    parser.add_argument("folder", type=Path, metavar="OUTDIR", help="where saveCanvas writes; made if need be")
    options.add_reading(parser)


def run(arguments: argparse.Namespace) -> int:
    run_file(arguments.script, arguments.folder, arguments.dialect, arguments.flip_y, arguments.strict)
    return 0
