"""Reads the `d` of a path into lines, quadratics and cubics, by the grammar of SVG 2, chapter 9."""

import math
from typing import NamedTuple

import numpy as np

from paint_gl.support.jit import helper, int64, kernel_if_large

_MOVE, _LINE, _HORIZONTAL, _VERTICAL, _CUBIC, _SMOOTH, _QUADRATIC, _SMOOTH_QUADRATIC, _ARC, _CLOSE = b"MLHVCSQTAZ"
_ZERO, _NINE, _POINT, _PLUS, _MINUS, _COMMA, _SPACE, _EXPONENT = b"09.+-, E"
_LOWER = 32  # the bit that makes a letter small
_LARGEST = 1e30
_MOST_PER_COMMAND = 400  # points, which an arc of a huge radius can take
_NO_ROOM = -1


class PathData(NamedTuple):
    """A small c is a cubic that ends within an arc, and so at no vertex.

    `rows` says which of the points each verb takes. A closed contour that runs back to its start takes that row
    again, so that a drag cannot tear it. `is_whole` is False where a fault ended the path early.
    """

    verbs: str
    points: np.ndarray
    rows: tuple[int, ...]
    is_whole: bool


def read_path(text: str, tolerance: float, gap: float = 0.0) -> PathData:
    """An open contour that ends at its start stops `gap` short, as a stroke would otherwise join the two ends."""
    data, room = text.encode("ascii", "replace") + b"\0\0", len(text) // 2 + 2 * _MOST_PER_COMMAND
    while True:
        verbs, points, rows = np.empty(room, np.uint8), np.empty((room, 2)), np.empty(room, np.int64)
        letters, count, is_whole = _read(data, tolerance, gap, verbs, points, rows, np.empty(7))
        if letters != _NO_ROOM:
            spelling = verbs[:letters].tobytes().decode()
            return PathData(spelling, points[:count].copy(), tuple(rows[:count].tolist()), is_whole)
        room *= 4


@kernel_if_large("text", 2e-6)
def _read(
    text: bytes, tolerance: float, gap: float, verbs: np.ndarray, points: np.ndarray, rows: np.ndarray, args: np.ndarray
) -> tuple[int, int, bool]:
    letters = n = first = command = before = int64(0)
    x = y = 0.0
    i = _past_spaces(text, int64(0))
    while text[i]:
        if max(n, letters) + _MOST_PER_COMMAND > len(rows):
            return _NO_ROOM, n, False
        if _arity(int64(text[i]) & ~_LOWER) >= 0:
            command, i = int64(text[i]), i + 1
        elif before == _MOVE:
            command = _LINE | (command & _LOWER)
        elif before == _CLOSE:
            break
        kind = command & ~_LOWER
        i = _arguments(text, i, kind, args) if letters or kind == _MOVE else -1
        if i < 0:
            return letters, n, False
        dx, dy = (x, y) if command & _LOWER else (0.0, 0.0)
        start, verb = n, kind
        if kind == _CLOSE:
            if before != _CLOSE and math.hypot(x - points[first, 0], y - points[first, 1]) <= tolerance:
                rows[n - 1] = first
        elif kind == _HORIZONTAL:
            n, verb = _put(points, n, args[0] + dx, y), _LINE
        elif kind == _VERTICAL:
            n, verb = _put(points, n, x, args[0] + dy), _LINE
        elif kind == _ARC:
            n = _arc(points, n, x, y, args, args[5] + dx, args[6] + dy, tolerance)
            for _ in range((n - start) // 3 - 1):
                verbs[letters], letters = _CUBIC | _LOWER, letters + 1
            verb = _CUBIC if n - start > 1 else _LINE
        else:
            if kind == _MOVE:
                if before != _CLOSE:
                    _leave_open(points, first, n, gap)
                first = n
            elif kind in (_SMOOTH, _SMOOTH_QUADRATIC):
                verb = _CUBIC if kind == _SMOOTH else _QUADRATIC
                mirrored = before in (kind, verb)
                n = (
                    _put(points, n, 2 * x - points[n - 2, 0], 2 * y - points[n - 2, 1])
                    if mirrored
                    else _put(points, n, x, y)
                )
            for k in range(0, _arity(kind), 2):
                n = _put(points, n, args[k] + dx, args[k + 1] + dy)
        for row in range(start, n):
            rows[row] = row
        if kind != _CLOSE or before != _CLOSE:
            verbs[letters], letters = verb, letters + 1
        last = first if kind == _CLOSE else n - 1
        x, y, before, i = points[last, 0], points[last, 1], kind, _past_spaces(text, i)
    if before != _CLOSE:
        _leave_open(points, first, n, gap)
    return letters, n, text[i] == 0


@helper
def _arity(kind: int) -> int:
    """How many numbers a command takes, or -1 for a letter that is none."""
    if kind in (_MOVE, _LINE, _SMOOTH_QUADRATIC):
        return 2
    if kind in (_HORIZONTAL, _VERTICAL):
        return 1
    if kind in (_SMOOTH, _QUADRATIC):
        return 4
    return 6 if kind == _CUBIC else 7 if kind == _ARC else 0 if kind == _CLOSE else -1


@helper
def _past_spaces(text: bytes, i: int) -> int:
    while 0 < text[i] <= _SPACE or text[i] == _COMMA:
        i += 1
    return i


@helper
def _arguments(text: bytes, i: int, kind: int, args: np.ndarray) -> int:
    """Reads a command's numbers, and gives where they end, or -1."""
    for k in range(_arity(kind)):
        i = _past_spaces(text, i)
        if kind == _ARC and 3 <= k <= 4:  # a flag is one digit, and needs nothing after it
            value, i = float(text[i]) - _ZERO, i + 1
            if value < 0 or value > 1:
                return -1
        else:
            value, i = _number(text, i)
        if not abs(value) <= _LARGEST:
            return -1
        args[k] = value
    return i


@helper
def _number(text: bytes, i: int) -> tuple[float, int]:
    sign = -1.0 if text[i] == _MINUS else 1.0
    start = i + 1 if text[i] == _MINUS or text[i] == _PLUS else i
    value, i = _digits(text, start, 0.0)
    count, power = i - start, 0.0
    if text[i] == _POINT:
        value, end = _digits(text, i + 1, value)
        count, power, i = count + end - i - 1, float(i + 1 - end), end
    if text[i] & ~_LOWER == _EXPONENT:
        start = i + 2 if text[i + 1] == _MINUS or text[i + 1] == _PLUS else i + 1
        exponent, end = _digits(text, start, 0.0)
        if end > start:
            power, i = power - exponent if text[i + 1] == _MINUS else power + exponent, end
    factor = 10.0 ** int64(min(abs(power), 300.0))
    return sign * (value / factor if power < 0 else value * factor) if count else math.nan, i


@helper
def _digits(text: bytes, i: int, value: float) -> tuple[float, int]:
    while _ZERO <= text[i] <= _NINE:
        value, i = value * 10 + (float(text[i]) - _ZERO), i + 1
    return value, i


@helper
def _put(points: np.ndarray, n: int, x: float, y: float) -> int:
    points[n, 0], points[n, 1] = x, y
    return n + 1


@helper
def _leave_open(points: np.ndarray, first: int, n: int, gap: float) -> None:
    x, y = points[n - 1, 0], points[n - 1, 1]
    if n - first > 2 and math.hypot(x - points[first, 0], y - points[first, 1]) < gap / 2:
        for back in range(n - 2, first, -1):
            length = math.hypot(points[back, 0] - x, points[back, 1] - y)
            if length > gap:
                for row in range(back + 1, n):
                    _put(
                        points, row, x + (points[back, 0] - x) * gap / length, y + (points[back, 1] - y) * gap / length
                    )
                return


@helper
def _arc(points: np.ndarray, n: int, x0: float, y0: float, args: np.ndarray, x1: float, y1: float, error: float) -> int:
    """Adds cubics along an arc, by SVG 2, appendix B.2. One with no radius or no length is a line."""
    rx, ry, cos, sin = abs(args[0]), abs(args[1]), math.cos(math.radians(args[2])), math.sin(math.radians(args[2]))
    if min(rx, ry) < 1 / _LARGEST:
        return _put(points, n, x1, y1)
    # Half the chord, where the ellipse is the unit circle.
    hx, hy = (cos * (x0 - x1) + sin * (y0 - y1)) / (2 * rx), (cos * (y0 - y1) - sin * (x0 - x1)) / (2 * ry)
    half = math.hypot(hx, hy)
    if half < 1e-9:
        return _put(points, n, x1, y1)
    if half > 1:
        rx, ry, hx, hy, half = rx * half, ry * half, hx / half, hy / half, 1.0
    aside = math.sqrt(1 - half * half) / half * (-1 if args[3] == args[4] else 1)
    start = math.atan2(hy + aside * hx, hx - aside * hy)
    sweep = (2 * math.pi - 2 * math.asin(half) if args[3] else 2 * math.asin(half)) * (1 if args[4] else -1)

    # A cubic strays about r·θ⁶ / 55,000 from an arc of angle θ.
    widest = min(max((55_000 * error / max(rx, ry)) ** (1 / 6), 0.05), math.pi / 2)
    count = max(math.ceil(abs(sweep) / widest - 1e-6), 1)
    arm = 4 / 3 * math.tan(sweep / count / 4)
    for piece in range(count):
        for k in range(3):
            t = start + sweep * (piece + min(k, 1)) / count
            along = arm if k == 0 else -arm if k == 1 else 0.0
            u = rx * (math.cos(t) - along * math.sin(t) - math.cos(start))
            v = ry * (math.sin(t) + along * math.cos(t) - math.sin(start))
            n = _put(points, n, x0 + cos * u - sin * v, y0 + sin * u + cos * v)
    return _put(points, n - 1, x1, y1)
