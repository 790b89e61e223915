"""Reads Geomview's OFF models, as text or binary."""

import re
from pathlib import Path

from paint_gl.errors import PaintError, blame
from paint_gl.formats import off_binary, off_text
from paint_gl.formats.files import decode_text, read_bytes
from paint_gl.formats.off_layout import KEYWORD, Layout, assemble
from paint_gl.solids.mesh import Mesh

_BINARY_START = re.compile(rb"(?im)^[ \t]*" + KEYWORD + rb"[ \t]+BINARY[ \t]*(?:#.*)?\r?\n")
_HEADER_BYTES = 65_536


def read_off(path: Path) -> Mesh:
    """A PaintError names the file, the line (in a binary file, the byte) and the cause."""
    with blame(path):
        data = read_bytes(path)
        if start := _BINARY_START.search(data, 0, _HEADER_BYTES):
            return assemble(off_binary.parse(data, start.end(), Layout.of_prefix(start["prefix"])))
        # Most files are plain ASCII already, and decoding would only copy them twice.
        if not data.isascii() or any(mark in data for mark in (b"\0", b"\r", b"\x1a")):
            data = decode_text(data).encode()
        if not data or data.isspace():
            raise PaintError("the file is empty")
        parsed = off_text.parse(data)
        del data  # a large file's text need not stay in memory beside its mesh
        return assemble(parsed)
