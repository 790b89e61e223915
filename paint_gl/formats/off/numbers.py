"""Splits the body of an OFF file into numbers, remembering the line of each."""

import re

import numpy as np

from paint_gl.support import progress
from paint_gl.support.errors import PaintError
from paint_gl.support.jit import kernel

_CHUNK_BYTES = 2**18  # unusual words become Python objects, so only this much text is read at once
_SPACE = re.compile(rb"\s")
_TAB, _NEWLINE, _RETURN, _BLANK, _MINUS, _POINT, _ZERO, _NINE = b"\t\n\r -.09"
_EXACT_DIGITS = 15  # so many fit a float64 exactly, and one division then rounds just as float() does


def shown(word: bytes) -> str:
    return repr(word[:24].decode(errors="replace"))


class Numbers:
    """The numbers from `text[start]` up to the end, or up to the first word that is not one."""

    def __init__(self, text: bytes, start: int) -> None:
        self.bad_word = b""
        self.last_line = text.count(b"\n", 0, start) + 1  # or the line of the bad word
        most = (len(text) - start + 1) // 2  # pages that are never written cost no memory
        self.values = np.empty(most)
        self.lines = np.empty(most, np.int32)
        self.fractional = np.empty(most, np.bool_)
        count, line = 0, self.last_line
        while start < len(text) and not self.bad_word:
            progress.report(start / len(text))
            space = _SPACE.search(text, start + _CHUNK_BYTES)
            chunk = text[start : space.start() if space else len(text)]
            count += self._add(chunk, count, line)
            start, line = start + len(chunk), line + chunk.count(b"\n")
        self.values, self.lines, self.fractional = (
            self.values[:count],
            self.lines[:count],
            self.fractional[:count],
        )

    def ran_out(self, wanted: str) -> PaintError:
        cause = f"{shown(self.bad_word)} is not a number" if self.bad_word else f"the file ends {wanted}"
        return PaintError(f"line {self.last_line}: {cause}")

    def _add(self, chunk: bytes, count: int, line: int) -> int:
        values, lines = self.values[count:], self.lines[count:]
        added = _scan(np.frombuffer(chunk + b" ", np.uint8), line, values, lines, self.fractional[count:])
        unread = np.flatnonzero(np.isnan(values[:added])).tolist()
        words = chunk.split() if unread else []
        for index in unread:
            try:
                values[index] = float(words[index])
            except ValueError:
                self.bad_word, self.last_line = words[index], int(lines[index])
                return index
        if added:
            self.last_line = int(lines[added - 1])
        return added


@kernel
def _scan(codes: np.ndarray, line: int, values: np.ndarray, lines: np.ndarray, fractional: np.ndarray) -> int:
    """Read plain decimals such as -12.5, leave NaN for any other word, and return the number of words."""
    count = length = digits = 0
    whole, divisor, plain, past_point = 0.0, 1.0, True, False
    for code in codes:
        if code == _BLANK or _TAB <= code <= _RETURN:
            if length:
                values[count] = whole / divisor if plain and 1 <= digits <= _EXACT_DIGITS else np.nan
                lines[count], fractional[count] = line, past_point
                count += 1
            length = digits = 0
            whole, divisor, plain, past_point = 0.0, 1.0, True, False
            line += code == _NEWLINE
            continue
        if _ZERO <= code <= _NINE:
            whole, digits = 10 * whole + (code - _ZERO), digits + 1
            divisor *= 10 if past_point else 1
        elif code == _POINT and not past_point:
            past_point = True
        elif code == _MINUS and not length:
            divisor = -1.0
        else:
            plain = False
        length += 1
    return count
