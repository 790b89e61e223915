"""Where graphemes, words and lines may end, by Unicode's rules (UAX #29 and #14) as ICU has them.

Each function gives the indices between the parts, from 0 to the length of the text.
ICU has dictionaries for Thai, Lao, Khmer, Burmese and Chinese, which are written without spaces.
"""

from collections.abc import Sequence
from functools import lru_cache


def graphemes(text: str) -> Sequence[int]:
    """A grapheme is what a reader takes for one character, such as a letter with its accents, or a flag."""
    return range(len(text) + 1) if text.isascii() and "\r" not in text else _breaks("CharacterBreaker", text)


def words(text: str) -> Sequence[int]:
    return _breaks("WordBreaker", text)


def lines(text: str) -> Sequence[int]:
    return _breaks("LineBreaker", text)


@lru_cache(maxsize=256)
def _breaks(breaker: str, text: str) -> tuple[int, ...]:
    from icu4py import breakers

    found = [0]
    for part in getattr(breakers, breaker)(text, "en"):  # its own offsets count UTF-16 units
        found.append(found[-1] + len(part))
    return tuple(found)
