"""What a `.paint` file does with its texts, beyond writing their fields.

Many texts may carry one font. The first has its data, and the others the SHA-256 digest of that.
"""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from typing import Any

from msgspec.structs import replace

from paint_gl.model.shapes import Text
from paint_gl.support.errors import PaintWarning
from paint_gl.text import faults
from paint_gl.text.embedding import FontFile

_MOST_WARNINGS = 20


class TextTable:
    """The fonts that have passed so far, into one file or out of it."""

    def __init__(self) -> None:
        self._digests: dict[bytes, bytes] = {}
        self._fonts: dict[bytes, bytes] = {}

    def written(self, record: Any) -> Any:
        if not isinstance(record, Text) or not (record.fonts or record.spans):
            return record
        spans = tuple(span for span in record.spans if not span.opened)  # a copy may be saved in the midst of typing
        return replace(record, spans=spans, fonts=tuple(map(self._shortened, record.fonts)))

    def read(self, record: Any) -> Any:
        if not isinstance(record, Text) or not record.fonts:
            return record
        return replace(record, fonts=tuple(map(self._restored, record.fonts)))

    def _shortened(self, file: FontFile) -> FontFile:
        if file.data in self._digests:
            return replace(file, data=self._digests[file.data])
        self._digests[file.data] = sha256(file.data).digest()
        return file

    def _restored(self, file: FontFile) -> FontFile:
        if file.data in self._fonts:
            return replace(file, data=self._fonts[file.data])
        self._fonts[sha256(file.data).digest()] = file.data
        return file


@contextmanager
def each_fault_once() -> Iterator[None]:
    """A family that is missing is missing from every text that has it."""
    found: list[faults.Fault] = []
    with faults.reported_to(found.append):
        yield
    for message in list(dict.fromkeys(fault.message for fault in found))[:_MOST_WARNINGS]:
        warnings.warn(message, PaintWarning, stacklevel=2)
