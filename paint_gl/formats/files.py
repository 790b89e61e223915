"""Reads files within the size limit, decodes text, and writes atomically."""

import codecs
import hashlib
import os
import re
import secrets
import sys
import time
import warnings
from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import BinaryIO, TypeVar

from paint_gl.support.attributes import copy_attributes
from paint_gl.support.errors import PaintError, PaintWarning
from paint_gl.support.limits import MAX_FILE_BYTES

T = TypeVar("T")

# On Windows a virus scanner or a sync client keeps others from a file while it reads it.
_PAUSES = (0.01, 0.03, 0.06, 0.1, 0.2, 0.3, 0.5, 0.8) if sys.platform == "win32" else ()
_ATTEMPTS = 20
_DRAFT = re.compile(r"\.paint-gl-[0-9a-f]{12}\.tmp")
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
            with _patiently(lambda: path.open("rb")) as file:
                # A pipe or a device reports no size, so the read is bounded too.
                data = file.read() if path.is_file() else file.read(MAX_FILE_BYTES + 1)
            if len(data) <= MAX_FILE_BYTES:
                return data
    except (OSError, ValueError) as error:
        raise PaintError(f"cannot be read: {_cause(error)}") from error
    raise PaintError("the file is past the limit of 512 MB")


def fingerprint(path: Path) -> str | None:
    """Tells one content of a file from another. None when there is no file to read."""
    with suppress(OSError, ValueError):
        if path.is_file() and path.stat().st_size <= MAX_FILE_BYTES:
            with _patiently(lambda: path.open("rb")) as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return None


def fingerprint_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def exists(path: Path) -> bool:
    """`Path.exists` raises in a folder that is closed to us."""
    return os.path.exists(path)  # noqa: PTH110


def is_open_folder(path: Path) -> bool:
    with suppress(OSError, ValueError), os.scandir(path):
        return path.is_dir()
    return False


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
    try:
        target = Path(os.path.realpath(path))  # a symbolic link keeps pointing at the file
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, "the file is read-only")
        has_other_names = target.is_file() and target.stat().st_nlink > 1
        _clear_stale_drafts(target.parent)
        if not any(_replace(target, data) for _ in range(_ATTEMPTS)):
            raise OSError(0, "another program keeps removing the new file")
    except (OSError, ValueError) as error:
        raise PaintError(f"cannot be written: {_cause(error)}") from error
    if has_other_names:
        message = f"{path.name} had other names, made by hard links; they keep the old content"
        warnings.warn(message, PaintWarning, stacklevel=2)


def _replace(target: Path, data: bytes) -> bool:
    """False if another save cleared the draft away, in a moment when it was not held."""
    draft = target.with_name(f".paint-gl-{secrets.token_hex(6)}.tmp")
    draft.open("xb").close()
    try:
        if target.is_file():
            copy_attributes(target, draft)  # first, so that a private drawing is never open to others
        with _patiently(lambda: draft.open("r+b")) as file:
            _hold(file)
            file.write(data)
            file.truncate()
            os.fsync(file.fileno())
        _patiently(lambda: draft.replace(target))
    except FileNotFoundError:
        if draft.exists():
            raise
        return False
    finally:
        with suppress(OSError):
            draft.unlink()
    return True


def _clear_stale_drafts(folder: Path) -> None:
    """Those of a program that was killed while it saved. The system lets go of a file when its holder dies."""
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            if _DRAFT.fullmatch(entry.name) and entry.is_file(follow_symlinks=False):
                with suppress(OSError):
                    with Path(entry).open("r+b") as file:
                        is_stale = _hold(file)
                    if is_stale:
                        Path(entry).unlink()


def _hold(file: BinaryIO) -> bool:
    """False if another holds it. On Windows, being open is enough to keep a file from removal."""
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError:
            return False
    return True


def _patiently(act: Callable[[], T]) -> T:
    for pause in _PAUSES:
        with suppress(PermissionError):
            return act()
        time.sleep(pause)
    return act()


def _cause(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error)
