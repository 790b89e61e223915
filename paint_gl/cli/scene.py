"""`paint-gl scene`: a picture of a built-in fractal or solid."""

import argparse
from pathlib import Path

from paint_gl.cli import options
from paint_gl.formats.documents import save
from paint_gl.formats.scenes import SCENES, render_scene


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help=", ".join(SCENES))
    parser.add_argument("output", type=Path, metavar="OUTPUT", help="a .png, .jpg, .bmp or .webp file")
    options.add_size(parser, "the picture")
    options.add_quality(parser)


def run(arguments: argparse.Namespace) -> int:
    options.check_output(arguments.output)
    save(render_scene(arguments.name, arguments.size), arguments.output, quality=arguments.quality)
    return 0
