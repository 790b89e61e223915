"""The small languages of SVG attributes. Each parser raises ValueError for a value that it cannot read."""

import base64
import math
import re
from functools import lru_cache
from urllib.parse import unquote_to_bytes

import numpy as np
from tinycss2 import color4

from paint_gl.geometry import affine
from paint_gl.support.color import Color

Size = tuple[float, float]
Box = tuple[float, float, float, float]  # x, y, width, height

_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_QUANTITY = re.compile(rf"\s*({_NUMBER})(%|[a-zA-Z]*)\s*,?")
_SHORT_NUMBER = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]+)?")
_HEX = re.compile("#[0-9a-fA-F]{6}")
_LIGHT_DARK = re.compile(r"light-dark\(((?:[^(),]|\([^()]*\))*),", re.IGNORECASE)
_CALL = re.compile(r"[\s,]*(\w+)\s*\(([^()]*)\)")
_URL = re.compile(r"""url\(\s*+(?:"([^"]*)"|'([^']*)'|([^)"']*+))\s*\)\s*(.*)""", re.DOTALL | re.IGNORECASE)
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


def lengths(text: str, whole: float = 1, em: float = 16, viewport: Size = (100, 100)) -> list[float]:
    """In user units. `whole` is what 100% stands for."""
    if _SHORT_NUMBER.fullmatch(text):
        return [float(text)]
    of_font = {"em": em, "ex": em / 2, "ch": em / 2, "cap": em * 0.7, "ic": em, "lh": em * 1.2, "rem": 16, "rlh": 19.2}
    shares = {"%": whole, "vw": viewport[0], "vh": viewport[1], "vmin": min(viewport), "vmax": max(viewport)}
    return _converted(text, _PIXELS | of_font | {unit: length / 100 for unit, length in shares.items()})


def length(text: str, whole: float = 1, em: float = 16) -> float:
    (value,) = lengths(text, whole, em)
    return value


def degrees(text: str) -> float:
    (value,) = _converted(text, {"": 1} | _ANGLES)
    return value


@lru_cache(maxsize=1024)
def fraction(text: str) -> float:
    """An opacity or an offset."""
    (value,) = _converted(text, {"": 1, "%": 0.01})
    return min(max(value, 0), 1)


def data_of(address: str) -> bytes:
    """What a `data:` address holds."""
    kind, _, payload = address.partition(",")
    data = unquote_to_bytes(payload)
    return base64.b64decode(data + b"==") if kind.strip().lower().endswith("base64") else data


@lru_cache(maxsize=1024)
def color(text: str) -> Color:
    if _HEX.fullmatch(text):
        red, green, blue = bytes.fromhex(text[1:])
        return red, green, blue, 255
    light = _LIGHT_DARK.match(text)
    text = light[1] if light else text.split("icc-color")[0]  # the sRGB colour comes first
    try:
        parsed = color4.parse_color(text)
        if parsed.space == "hsl":
            hue, *shares = parsed.coordinates
            parsed = color4.Color("hsl", (hue, *(min(max(share, 0), 100) for share in shares)), parsed.alpha)
        parsed = parsed.to("srgb")
        red, green, blue, alpha = (round(255 * min(max(part, 0), 1)) for part in (*parsed.coordinates, parsed.alpha))
    except (AttributeError, NotImplementedError, ArithmeticError, TypeError) as error:  # not a colour in sRGB
        raise ValueError(text) from error
    return red, green, blue, alpha


def url(text: str) -> tuple[str, str] | None:
    """The address in `url(…)`, and what follows it."""
    match = _URL.match(text)
    return ((match[1] or match[2] or match[3] or "").strip(), match[4]) if match else None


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
        case "scaleX" | "scaleY", _:
            return affine.scaling(numbers[0], 1) if name == "scaleX" else affine.scaling(1, numbers[0])
        case "rotate", _:
            return affine.rotation(numbers[0])
        case "rotate", _, _, _:
            return affine.rotation(numbers[0], (numbers[1], numbers[2]))
        case "skewX" | "skewY", _:
            skew = np.array([[1, math.tan(math.radians(numbers[0])), 0], [0, 1, 0], [0, 0, 1]])
            return skew if name == "skewX" else skew.T
    raise ValueError(name)
