"""Options that several commands share."""

import argparse
import re
from pathlib import Path

from paint_gl.support.errors import PaintError, blame


def add_size(parser: argparse.ArgumentParser, of_what: str) -> None:
    parser.add_argument("--size", type=_size, metavar="WxH", help=f"the size of {of_what} (default: 1280x800)")


def add_quality(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--quality", type=int, metavar="Q", help="from 1 to 100, for JPEG and WebP")


def add_reading(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("instruction files")
    group.add_argument("--dialect", choices=("2019", "2020"), help="(default: 2020, unless points are counted)")
    group.add_argument("--flip-y", action="store_true", help="put the origin at the bottom left")
    group.add_argument("--strict", action="store_true", help="stop at a line that would only give a warning")


def check_output(path: Path) -> None:
    """Refuse a hopeless name before the work, not after it."""
    from paint_gl.formats.exports import format_of

    with blame(path):
        format_of(path.suffix)
    if not path.parent.is_dir():
        raise PaintError(f"{path}: cannot be written: there is no folder {path.parent}")


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"\s*(\d{1,18})\s*[xX×]\s*(\d{1,18})\s*", text)
    if not match:
        raise argparse.ArgumentTypeError(f"{text!r} is not a size such as 1280x800")
    return int(match[1]), int(match[2])
