"""Holds the pictures that a file saves until it has run to its end, and keeps them inside the output folder."""

import os
from pathlib import Path, PureWindowsPath
from tempfile import SpooledTemporaryFile
from typing import Self

from paint_gl.canvas import Canvas
from paint_gl.formats import exports
from paint_gl.formats.files import write_atomically
from paint_gl.formats.instructions.notes import quoted
from paint_gl.model.style import require
from paint_gl.support.errors import PaintError, blame

_KEPT_IN_MEMORY = 64 * 2**20  # bytes; more go to a temporary file
_LONGEST_NAME = 255  # bytes, on common file systems


class Output:
    def __init__(self, folder: Path) -> None:
        if folder.exists() and not folder.is_dir():
            raise PaintError(f"{folder}: this is a file, and the pictures need a folder")
        self._folder = folder
        self._spool = SpooledTemporaryFile(_KEPT_IN_MEMORY)  # noqa: SIM115 (closed by __exit__)
        self.names: dict[Path, tuple[int, int]] = {}  # each file's offset and length in the spool

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._spool.close()

    def add(self, name: str, canvas: Canvas) -> None:
        path = self._path(name)
        data = exports.export(canvas, path.suffix)
        self.names[path] = self._spool.tell(), len(data)
        try:
            self._spool.write(data)
        except OSError as error:
            raise PaintError(f"the picture cannot be kept in the temporary folder: {error.strerror}") from error

    def write(self) -> list[Path]:
        for folder in sorted({self._folder, *(path.parent for path in self.names)}):
            try:
                folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise PaintError(f"{folder}: the folder cannot be made: {error.strerror}") from error
        for path, (offset, length) in self.names.items():
            self._spool.seek(offset)
            with blame(path):
                write_atomically(path, self._spool.read(length))
        return list(self.names)

    def _path(self, name: str) -> Path:
        """Both kinds of slash part folders, so that a file does the same on every system."""
        relative, outside = PureWindowsPath(name), f"the name {quoted(name)} leaves the output folder"
        require(not relative.anchor and ".." not in relative.parts, outside)
        require(relative.name and name.isprintable() and name[-1] not in "/\\", f"{quoted(name)} cannot name a file")
        if relative.suffix.lower() not in exports.by_suffix():
            relative = relative.with_name(f"{relative.name}.bmp")
        require(all(len(part.encode()) <= _LONGEST_NAME for part in relative.parts), f"{quoted(name)} is too long")
        path = self._folder.joinpath(*relative.parts)
        require(Path(os.path.realpath(path)).is_relative_to(os.path.realpath(self._folder)), f"{outside} by a link")
        require(not os.path.isdir(path), f"{path} is a folder")  # noqa: PTH112 (Path.is_dir can raise)
        return path
