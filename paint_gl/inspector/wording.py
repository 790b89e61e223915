"""Numbers as they appear in explanations and tables."""

from collections.abc import Sequence
from fractions import Fraction

from paint_gl.inspector.traced.step import Number

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def plain(value: Number, places: int = 4) -> str:
    """Without needless zeros. A whole number keeps every digit, however large it is."""
    if isinstance(value, int):
        return str(value)
    scaled = round(Fraction(value) * 10**places)
    whole, rest = divmod(abs(scaled), 10**places)
    return f"{'-' * (scaled < 0)}{whole}.{rest:0{places}}".rstrip("0").rstrip(".")


def number(value: Number, places: int = 4) -> str:
    return (f"{float(value):.6g}" if not -1e24 < value < 1e24 else plain(value, places)).replace("-", "−")


def term(value: Number) -> str:
    """A number after an operator, in brackets if it is negative."""
    return f"({number(value)})" if value < 0 else number(value)


def pair(point: Sequence[Number]) -> str:
    return f"({number(point[0], 2)}, {number(point[1], 2)})"


def percent(cover: int) -> str:
    return f"{cover / 255:.0%}"


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def listed(items: Sequence[str], most: int = 6) -> str:
    return ", ".join(items if len(items) <= most else [*items[:most], "…"]) or "none"


def subscript(index: int) -> str:
    return str(index).translate(_SUBSCRIPTS)


def superscript(index: int) -> str:
    return str(index).translate(_SUPERSCRIPTS)
