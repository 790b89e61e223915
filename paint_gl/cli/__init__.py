"""The command line. Each subcommand is a module here with `configure(parser)` and `run(arguments)`.

Only the one in use is imported, so that `--help` waits for no library and no command needs a display.
"""

import argparse
import atexit
import gc
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from paint_gl.cli.reporting import PROGRAM, Parser, reported
from paint_gl.support.errors import PaintError

# Each command's arguments in brief, and what it does.
COMMANDS = {
    "export": ("INPUT OUTPUT", "convert any file that opens to a picture, SVG or .paint"),
    "run": ("SCRIPT OUTDIR", "run an instruction file and write the pictures that it saves"),
    "compare": ("A B", "compare two pictures, or two folders of them"),
    "trace": ("SHAPE NUMBER...", "print the steps of a line, circle or ellipse algorithm as CSV"),
    "check": ("FILE...", "run a student's cg_algorithms.py and check its algorithms"),
    "scene": ("NAME OUTPUT", "render a built-in fractal or solid"),
}


def main(argv: Sequence[str] | None = None) -> int:
    """Returns the exit status: 0 for success, 1 when pictures differ or a check fails, 2 for bad input."""
    words = list(sys.argv[1:] if argv is None else argv)
    if words and words[0] in COMMANDS:
        return reported(lambda: _run_command(words[0], words[1:]))
    return reported(lambda: _open_window(words))


def _run_command(name: str, words: list[str]) -> int:
    command, summary = import_module(f"{__name__}.{name}"), COMMANDS[name][1]
    parser = Parser(prog=f"{PROGRAM} {name}", description=f"{summary[0].upper()}{summary[1:]}.")
    command.configure(parser)
    atexit.register(gc.freeze)  # the system frees a large drawing at once, and Python one shape at a time
    return command.run(parser.parse_args(words))


def _open_window(words: list[str]) -> int:
    listing = "\n".join(f"  {f'{name} {brief}':<23}{summary}" for name, (brief, summary) in COMMANDS.items())
    parser = Parser(
        prog=PROGRAM,
        usage=f"{PROGRAM} [FILE ...]\n       {PROGRAM} COMMAND ...",
        description="Paint GL, a drawing program that rasterises every pixel itself.\n"
        "Without a command it opens its window, with a tab for each file.",
        epilog=f"commands, which need no display:\n{listing}\n\n`{PROGRAM} COMMAND --help` lists a command's options.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "files", nargs="*", type=Path, metavar="FILE", help="a .paint drawing, picture, SVG, OFF model or instructions"
    )
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    if words:
        _refuse_mistyped_command(words[0])
    arguments = parser.parse_args(words)
    if arguments.version:
        print(f"Paint GL {_version()}")
        return 0
    from paint_gl.window import run

    return run(arguments.files)


def _refuse_mistyped_command(word: str) -> None:
    if word.isalpha() and not Path(word).exists():
        raise PaintError(f"{word!r} is neither a file nor one of the commands {', '.join(COMMANDS)}")


def _version() -> str:
    from configparser import ConfigParser
    from importlib import metadata

    try:
        return metadata.version(PROGRAM)
    except metadata.PackageNotFoundError:  # a bare checkout
        setup = ConfigParser()
        setup.read(Path(__file__).parents[2] / "setup.cfg", encoding="utf-8")
        return setup.get("metadata", "version", fallback="(version unknown)")
