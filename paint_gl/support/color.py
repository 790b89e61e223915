"""Colours: RGBA with straight alpha, as a tuple or packed into one 32-bit word."""

import re
from collections.abc import Sequence

from paint_gl.support.errors import PaintError

Color = tuple[int, int, int, int]
ColorLike = Sequence[int] | str

BLACK: Color = (0, 0, 0, 255)
WHITE: Color = (255, 255, 255, 255)
CLEAR: Color = (0, 0, 0, 0)


def as_color(color: ColorLike) -> Color:
    """Accepts (r, g, b), (r, g, b, a), "#rgb", "#rgba", "#rrggbb" and "#rrggbbaa"."""
    if isinstance(color, str):
        digits = color.strip().removeprefix("#")
        if not re.fullmatch(r"[0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8}", digits):
            raise PaintError(f"{color!r} is not a colour such as #ff8800")
        color = bytes.fromhex("".join(2 * digit for digit in digits) if len(digits) <= 4 else digits)
    if len(color) not in (3, 4) or not all(0 <= channel <= 255 for channel in color):
        raise PaintError(f"a colour is 3 or 4 numbers from 0 to 255, not {tuple(color)}")
    red, green, blue, alpha, *_ = (*(round(float(channel)) for channel in color), 255)
    return red, green, blue, alpha


def as_hex(color: Color) -> str:
    return "#" + bytes(color if color[3] < 255 else color[:3]).hex()


def pack(color: Color) -> int:
    """Red is the low byte, so that the word lies in memory as R, G, B, A."""
    return color[0] | color[1] << 8 | color[2] << 16 | color[3] << 24
