"""Reads files within the size limit, decodes text, and writes atomically."""

import codecs
import os
import re
import secrets
import shutil
from contextlib import suppress
from itertools import islice
from pathlib import Path

from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_FILE_BYTES

# UTF-32 comes first, because its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_NOT_ASCII = re.compile(rb"[\x80-\xff]{1,99}")
_RUNS_JUDGED = 1000
_STRAYS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}


def read_bytes(path: Path) -> bytes:
    """Errors give the cause alone; callers add the file's name with `blame`."""
    try:
        if path.stat().st_size <= MAX_FILE_BYTES:
            with path.open("rb") as file:
                # A pipe or a device reports no size, so the read is bounded too.
                data = file.read() if path.is_file() else file.read(MAX_FILE_BYTES + 1)
            if len(data) <= MAX_FILE_BYTES:
                return data
    except (OSError, ValueError) as error:
        raise PaintError(f"cannot be read: {_cause(error)}") from error
    raise PaintError("the file is past the limit of 512 MB")


def decode_text(data: bytes) -> str:
    """Text in UTF-8, UTF-16, UTF-32, GBK or Windows-1252, with its line ends made "\\n"."""
    try:
        text = _decoded(data)
    except UnicodeError:
        raise PaintError("this is not text in UTF-8, UTF-16 or GBK") from None
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _decoded(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    # Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > min(len(data), 4096) // 8:
        return data.decode("utf-16-be" if even > odd else "utf-16-le")
    with suppress(UnicodeError):
        return data.decode("utf-8")

    runs = [found[0] for found in islice(_NOT_ASCII.finditer(data), _RUNS_JUDGED)]
    sample = b" ".join(runs).decode("utf-8", "replace").replace(" ", "")
    if 3 * sample.count("\ufffd") < len(sample):  # UTF-8 with a few stray bytes of Windows-1252
        return data.decode("utf-8", "surrogateescape").translate(_STRAYS)
    # A common Chinese character is two such bytes, the first below 0xD8. Small accented letters lie above that.
    if 2 * sum(len(run) > 1 and run[0] < 0xD8 for run in runs) >= len(runs):
        with suppress(UnicodeError):
            return data.decode("gb18030")
    with suppress(UnicodeError):
        return data.decode("cp1252")
    return data.decode("gb18030")


def write_atomically(path: Path, data: bytes) -> None:
    """Whatever goes wrong, `path` holds either all of its old content or all of the new."""
    draft = None
    try:
        target = Path(os.path.realpath(path))  # a link keeps pointing at the file
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, "the file is read-only")
        draft = target.with_name(f".paint-gl-{secrets.token_hex(6)}.tmp")
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except (OSError, ValueError) as error:
        raise PaintError(f"cannot be written: {_cause(error)}") from error
    finally:
        if draft:
            with suppress(OSError):
                draft.unlink()


def _cause(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error)
