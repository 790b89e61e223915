"""Reads Geomview's OFF models, as text or binary."""

import re
from pathlib import Path

from paint_gl.formats.files import decode_text, read_bytes
from paint_gl.formats.off import binary, text
from paint_gl.formats.off.layout import KEYWORD, Layout, assemble
from paint_gl.scenes.solids.mesh import Mesh
from paint_gl.support.errors import PaintError, blame

_BINARY_START = re.compile(rb"(?im)^[ \t]*" + KEYWORD + rb"[ \t]+BINARY[ \t]*(?:#.*)?\r?\n")
_HEADER_BYTES = 65_536


def read_off(path: Path) -> Mesh:
    """A PaintError names the file, the line (in a binary file, the byte) and the cause."""
    with blame(path):
        data = read_bytes(path)
        if start := _BINARY_START.search(data, 0, _HEADER_BYTES):
            return assemble(binary.parse(data, start.end(), Layout.of_prefix(start["prefix"])))
        # Most files are plain ASCII already, and decoding would only copy them twice.
        if not data.isascii() or any(mark in data for mark in (b"\0", b"\r", b"\x1a")):
            data = decode_text(data).encode()
        if not data or data.isspace():
            raise PaintError("the file is empty")
        parsed = text.parse(data)
        del data  # a large file's text need not stay in memory beside its mesh
        return assemble(parsed)
