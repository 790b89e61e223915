"""Splits the body of an OFF file into numbers, remembering the line of each."""

import re
from contextlib import suppress

import numpy as np

from paint_gl.errors import PaintError

_CHUNK_BYTES = 2**18  # words are Python objects, so only this much text is split at once
_SPACE = re.compile(rb"\s")
_IS_SPACE = np.array([bytes([code]).isspace() for code in range(256)])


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
        self.fractional = np.zeros(most, np.bool_)
        count, line = 0, self.last_line
        while start < len(text) and not self.bad_word:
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
        words = chunk.split()
        if not words:
            return 0
        codes = np.frombuffer(chunk, np.uint8)
        starts = np.flatnonzero(np.diff(_IS_SPACE[codes], prepend=True))[::2]
        lines = line + np.cumsum(codes == ord("\n"), dtype=np.int32)[starts]
        values: list[float] = []
        with suppress(ValueError):
            values.extend(map(float, words))
        if len(values) < len(words):
            self.bad_word = words[len(values)]
        self.last_line = int(lines[min(len(values), len(words) - 1)])
        self.values[count : count + len(values)] = values
        self.lines[count : count + len(words)] = lines
        self.fractional[count + np.searchsorted(starts, np.flatnonzero(codes == ord(".")), "right") - 1] = (
            True
        )
        return len(values)
