"""The small languages of SVG attributes. Each parser raises ValueError for a value that it cannot read."""

import math
import re
from functools import lru_cache

import numpy as np
from tinycss2 import color4

from paint_gl.geometry import affine
from paint_gl.support.color import Color

Size = tuple[float, float]
Box = tuple[float, float, float, float]  # x, y, width, height

_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_QUANTITY = re.compile(rf"\s*({_NUMBER})(%|[a-zA-Z]*)\s*,?")
_CALL = re.compile(r"[\s,]*(\w+)\s*\(([^()]*)\)")
_URL = re.compile(r"""url\(\s*["']?([^)"']*)["']?\s*\)\s*(.*)""", re.DOTALL)
_PIXELS = {"": 1, "px": 1, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4, "q": 96 / 101.6, "pt": 96 / 72, "pc": 16}
_ANGLES = {"deg": 1, "rad": 180 / math.pi, "grad": 0.9, "turn": 360}
_LARGEST = 1e30


def quantities(text: str) -> list[tuple[float, str]]:
    """Each number of a list, with its unit."""
    found, place, text = [], 0, text.rstrip()
    while place < len(text):
        match = _QUANTITY.match(text, place)
        if not match or not abs(float(match[1])) <= _LARGEST:
            raise ValueError(text)
        found.append((float(match[1]), match[2].lower()))
        place = match.end()
    return found


def lengths(text: str, whole: float = 1, em: float = 16) -> list[float]:
    """In user units. `whole` is what 100% stands for."""
    return _converted(text, _PIXELS | {"%": whole / 100, "em": em, "ex": em / 2, "ch": em / 2, "rem": 16})


def length(text: str, whole: float = 1, em: float = 16) -> float:
    (value,) = lengths(text, whole, em)
    return value


def degrees(text: str) -> float:
    (value,) = _converted(text, {"": 1} | _ANGLES)
    return value


def fraction(text: str) -> float:
    """An opacity or an offset."""
    return min(max(length(text), 0), 1)


def leading_points(text: str) -> tuple[np.ndarray, bool]:
    """The pairs of a `points` list up to its first fault, and whether that was all of it."""
    sound = re.match(r"[-+.\deE\s,]*", text)
    numbers = [float(number) for number in re.findall(_NUMBER, sound[0] if sound else "")]
    whole = bool(sound and sound.end() == len(text)) and len(numbers) % 2 == 0
    return np.reshape(numbers[: len(numbers) // 2 * 2], (-1, 2)), whole


@lru_cache(maxsize=1024)
def color(text: str) -> Color:
    text = text.split("icc-color")[0]  # the sRGB colour comes first
    try:
        parsed = color4.parse_color(text).to("srgb")
        red, green, blue, alpha = (round(255 * min(max(part, 0), 1)) for part in (*parsed.coordinates, parsed.alpha))
    except (AttributeError, NotImplementedError, ArithmeticError, TypeError) as error:  # not a colour in sRGB
        raise ValueError(text) from error
    return red, green, blue, alpha


def url(text: str) -> tuple[str, str] | None:
    """The address in `url(…)`, and what follows it."""
    match = _URL.match(text)
    return (match[1].strip(), match[2]) if match else None


@lru_cache(maxsize=1024)
def transform(text: str) -> np.ndarray:
    matrix, place, text = np.eye(3), 0, text.rstrip(" ,\n\t")
    while place < len(text) and text != "none":
        call = _CALL.match(text, place)
        if not call:
            raise ValueError(text)
        matrix, place = matrix @ _step(call[1], _converted(call[2], _PIXELS | _ANGLES)), call.end()
    return matrix


def view_box(text: str) -> Box:
    x, y, width, height = lengths(text)
    if min(width, height) < 1 / _LARGEST:
        raise ValueError(text)
    return x, y, width, height


def fitting(box: Box, size: Size, aspect: str) -> np.ndarray:
    """The transform that shows `box` in a viewport of `size`, by a preserveAspectRatio rule."""
    scales = np.divide(size, box[2:])
    if "none" not in aspect:
        scales[:] = scales.max() if "slice" in aspect else scales.min()
    sides = [0 if f"{axis}Min" in aspect else 1 if f"{axis}Max" in aspect else 0.5 for axis in "xY"]
    spare = size - scales * box[2:]
    return affine.translation(*(spare * sides - scales * box[:2])) @ affine.scaling(*scales)


def _converted(text: str, units: dict[str, float]) -> list[float]:
    try:
        return [value * units[unit] for value, unit in quantities(text)]
    except KeyError as error:
        raise ValueError(text) from error


def _step(name: str, numbers: list[float]) -> np.ndarray:
    match name, *numbers:
        case "matrix", float(a), float(b), float(c), float(d), float(e), float(f):
            return np.array([[a, c, e], [b, d, f], [0, 0, 1]])
        case ("translate" | "translateX", _) | ("translate", _, _):
            return affine.translation(*(*numbers, 0)[:2])
        case "translateY", _:
            return affine.translation(0, numbers[0])
        case ("scale", _) | ("scale", _, _):
            return affine.scaling(numbers[0], numbers[-1])
        case "rotate", _:
            return affine.rotation(numbers[0])
        case "rotate", _, _, _:
            return affine.rotation(numbers[0], (numbers[1], numbers[2]))
        case "skewX" | "skewY", _:
            skew = np.array([[1, math.tan(math.radians(numbers[0])), 0], [0, 1, 0], [0, 0, 1]])
            return skew if name == "skewX" else skew.T
    raise ValueError(name)
