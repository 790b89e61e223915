"""`paint-gl compare`: tells whether two pictures, or two folders of them, match, and shows where they do not."""

import argparse
import math
import re
from pathlib import Path

import numpy as np

from paint_gl.cli.difference import Difference, difference, on_white
from paint_gl.formats.files import read_bytes, write_atomically
from paint_gl.support import imaging
from paint_gl.support.errors import PaintError, blame
from paint_gl.support.limits import check_size

_MOST_TOLERANCE = 32  # pixels; the search grows with its square
_LEGEND = "red is only in the first, blue only in the second, orange differs in colour"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("first", type=Path, metavar="A", help="a picture, or a folder of pictures")
    parser.add_argument("second", type=Path, metavar="B", help="another; folders pair by name, as 1.bmp with 1.png")
    parser.add_argument("--tolerance", type=float, default=0, metavar="PX", help="how far ink may stray (default: 0)")
    parser.add_argument(
        "--color-tolerance", type=int, default=0, metavar="N", help="how far each channel may differ (default: 0)"
    )
    parser.add_argument("--diff", type=Path, metavar="OUT", help=f"a picture (for folders, a folder) where {_LEGEND}")
    parser.epilog = "The exit status is 0 when everything matches, 1 when something differs and 2 for bad input."


def run(arguments: argparse.Namespace) -> int:
    if not 0 <= arguments.tolerance <= _MOST_TOLERANCE:
        raise PaintError(f"the tolerance must be from 0 to {_MOST_TOLERANCE} pixels, not {arguments.tolerance:g}")
    if not 0 <= arguments.color_tolerance <= 255:
        raise PaintError(f"the colour tolerance must be from 0 to 255, not {arguments.color_tolerance}")
    first, second, out = arguments.first, arguments.second, arguments.diff
    for path in (first, second):
        if not path.exists():
            raise PaintError(f"{path}: there is no such file or folder")
        if out and out.exists() and out.samefile(path):
            raise PaintError(f"{out}: --diff would write over what is being compared")
    if first.is_dir() != second.is_dir():
        raise PaintError(f"{first} and {second} must be two pictures or two folders")
    return 0 if (_folders_match if first.is_dir() else _files_match)(first, second, out, arguments) else 1


def _files_match(first: Path, second: Path, out: Path | None, arguments: argparse.Namespace) -> bool:
    if out and out.suffix.lower() not in imaging.WRITABLE:
        raise PaintError(f"{out}: the name must end in one of {', '.join(imaging.WRITABLE)}")
    same, report, found = _compare(first, second, arguments)
    if out:
        _write(out, imaging.encode(found.picture(), out.suffix))
    print(report if same or not out else f"{report}\nIn {out}, {_LEGEND}.")
    return same


def _folders_match(first: Path, second: Path, out: Path | None, arguments: argparse.Namespace) -> bool:
    firsts, seconds = _pictures_in(first), _pictures_in(second)
    if not firsts and not seconds:
        raise PaintError(f"neither {first} nor {second} holds a picture")
    stems, matches = sorted(firsts.keys() | seconds.keys(), key=_natural), 0
    reports, diffs = [], {}  # held back, so that a damaged picture leaves no partial result
    for stem in stems:
        if stem not in firsts or stem not in seconds:
            lone, folder = (firsts[stem], second) if stem in firsts else (seconds[stem], first)
            reports.append(f"{lone} has no partner in {folder}")
            continue
        same, report, found = _compare(firsts[stem], seconds[stem], arguments)
        matches += same
        reports.append(report)
        if out and not same:
            diffs[out / f"{firsts[stem].stem}.png"] = imaging.encode(found.picture(), ".png")
    for path, data in diffs.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        _write(path, data)
    print(*reports, f"{matches} of {len(stems)} pictures match.", sep="\n")
    if diffs:
        print(f"In the pictures in {out}, {_LEGEND}.")
    return matches == len(stems)


def _pictures_in(folder: Path) -> dict[str, Path]:
    pictures: dict[str, Path] = {}
    for path in sorted(folder.iterdir()):
        if path.suffix.lower() in imaging.READABLE and not path.name.startswith(".") and path.is_file():
            rival = pictures.setdefault(path.stem.casefold(), path)
            if rival != path:
                raise PaintError(f"{folder}: {rival.name} and {path.name} would pair with the same picture")
    return pictures


def _natural(stem: str) -> list[str | int]:
    """Sorts 2 before 10."""
    return [int(part) if i % 2 else part for i, part in enumerate(re.split(r"(\d+)", stem))]


def _compare(first: Path, second: Path, arguments: argparse.Namespace) -> tuple[bool, str, Difference]:
    a, b = _read(first), _read(second)
    tolerances = arguments.tolerance, arguments.color_tolerance
    shape = max(a.shape[0], b.shape[0]), max(a.shape[1], b.shape[1])
    if a.shape != b.shape:
        report = f"{first} and {second} differ in size: {a.shape[1]}×{a.shape[0]} and {b.shape[1]}×{b.shape[0]}"
        with blame(report):
            check_size(*shape[::-1])
        return False, report, difference(_extended(a, shape), _extended(b, shape), *tolerances)
    found = difference(a, b, *tolerances)
    within = f" within {arguments.tolerance:g} px" if arguments.tolerance else ""
    if not found.mask.any():
        return True, f"{first} and {second} match{within}", found
    lines = [f"{first} and {second} differ"]
    for path, ink, stray in zip((first, second), found.inks, found.strays, strict=True):
        total, lost = np.count_nonzero(ink), np.count_nonzero(stray)
        share = math.floor(1000 * (total - lost) / total) / 10 if total else 100  # never rounded up to 100
        lines.append(f"{path}: {share:g}% of the ink matches{within} ({lost:,} of {total:,} pixels do not)")
    lines += _clues(a, b, found)
    if 4 * np.count_nonzero(difference(a[::-1], b, *tolerances).mask) < np.count_nonzero(found.mask):
        lines.append("one looks like the other upside down; `paint-gl run --flip-y` puts the origin at the bottom")
    return False, "\n  ".join(lines), found


def _clues(a: np.ndarray, b: np.ndarray, found: Difference) -> list[str]:
    rows, columns = np.flatnonzero(found.mask.any(axis=1)), np.flatnonzero(found.mask.any(axis=0))
    clues = [f"the differences lie between ({columns[0]}, {rows[0]}) and ({columns[-1]}, {rows[-1]})"]
    if (both := found.strays[0] & found.strays[1]).any():
        y, x = np.unravel_index(both.argmax(), both.shape)
        colors = " against ".join(str(tuple(picture[y, x].tolist())) for picture in (a, b))
        clues.append(f"{np.count_nonzero(found.recoloured):,} pixels differ in colour, as at ({x}, {y}): {colors}")
    return clues


def _extended(pixels: np.ndarray, shape: tuple[int, int]) -> np.ndarray:
    return np.pad(pixels, ((0, shape[0] - len(pixels)), (0, shape[1] - pixels.shape[1]), (0, 0)), constant_values=255)


def _read(path: Path) -> np.ndarray:
    with blame(path):
        return on_white(imaging.decode(read_bytes(path)))


def _write(path: Path, data: bytes) -> None:
    with blame(path):
        write_atomically(path, data)
