"""`paint-gl trace`: the steps of a line, circle or ellipse algorithm as CSV."""

import argparse
import csv
import math
import re
import sys
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import path_of
from paint_gl.graphics.algorithms import CIRCLES, ELLIPSES, LINES, Family
from paint_gl.inspector import conics
from paint_gl.inspector.lines import LineTrace
from paint_gl.inspector.trace import Trace
from paint_gl.inspector.wording import plain
from paint_gl.support.errors import PaintError

_LARGEST = 1e15  # beyond this, floating point soon cannot tell neighbouring pixels apart
_LARGEST_CHORDED = 1e9  # the chords are made first, and this radius has half a million


def _line(algorithm: str, x0: float, y0: float, x1: float, y1: float) -> Trace:
    return LineTrace(algorithm, path_of(np.array([(x0, y0), (x1, y1)])))


def _ellipse(algorithm: str, cx: float, cy: float, rx: float, ry: float) -> Trace:
    if algorithm == "midpoint":
        return conics.EllipseTrace(cx - rx, cy - ry, cx + rx, cy + ry)
    if max(rx, ry) > _LARGEST_CHORDED:
        raise PaintError("wu traces an ellipse with radii of up to 1e9; midpoint takes larger ones")
    center, u, v = axes = conics.upright(cx, cy, rx, ry)
    points = Outline.ellipses(np.array((center, u, v))).flattened(area=(-math.inf, -math.inf, math.inf, math.inf))[1:]
    return LineTrace(algorithm, path_of(points[len(points) // 4 :: -1].round(9)), conics.ideal_conic(axes))


class _Kind(NamedTuple):
    numbers: str
    algorithms: Family  # the second is the default
    trace: Callable[..., Trace]


_KINDS = {
    "line": _Kind("X0 Y0 X1 Y1", LINES, _line),
    "circle": _Kind("CX CY R", CIRCLES, conics.circle_trace),
    "ellipse": _Kind("CX CY RX RY", ELLIPSES, _ellipse),
}


def configure(parser: argparse.ArgumentParser) -> None:
    forms = "; ".join(f"{name} {kind.numbers}" for name, kind in _KINDS.items())
    choices = "; ".join(
        f"{name}: {', '.join(kind.algorithms.names)} (default: {kind.algorithms.aliased})"
        for name, kind in _KINDS.items()
    )
    parser.add_argument("shape", type=str.lower, choices=tuple(_KINDS), metavar="SHAPE", help=", ".join(_KINDS))
    parser.add_argument("numbers", nargs="+", type=_number, metavar="NUMBER", help=forms)
    parser.add_argument("--algorithm", metavar="NAME", help=choices)
    parser._negative_number_matcher = re.compile(r"-\.?\d")  # or argparse takes -1e9 for an option


def run(arguments: argparse.Namespace) -> int:
    kind, numbers = _KINDS[arguments.shape], arguments.numbers
    if len(numbers) != len(kind.numbers.split()):
        raise PaintError(f"{arguments.shape} takes the numbers {kind.numbers}, but got {len(numbers)}")
    if arguments.shape != "line" and min(numbers[2:]) < 0:
        raise PaintError("a radius cannot be negative")
    trace = kind.trace(kind.algorithms.checked(arguments.algorithm or kind.algorithms.aliased), *numbers)
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(("step", *trace.columns))
    for k, row in enumerate(trace.rows()):
        writer.writerow((k, *(cell if cell is None or isinstance(cell, str) else plain(cell, 6) for cell in row)))
    return 0


def _number(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not abs(value) <= _LARGEST:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from -1e15 to 1e15")
    return value
