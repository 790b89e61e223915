"""Reads files within the size limit, decodes text, and writes atomically."""

import codecs
import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from paint_gl.errors import PaintError
from paint_gl.limits import MAX_FILE_BYTES

# UTF-32 comes first, because its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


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
    for encoding in _likely_encodings(data):
        with suppress(UnicodeError):
            text = data.decode(encoding).lstrip("\ufeff").removesuffix("\x1a")
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise PaintError("this is not text in UTF-8, UTF-16 or GBK")


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > min(len(data), 4096) // 8:
        return ("utf-16-be" if even > odd else "utf-16-le",)
    return ("utf-8", "gb18030", "cp1252")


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
