"""The `.paint` format: JSON that keeps everything editable. `docs/file-format.md` describes it."""

from paint_gl.formats.paint.reading import decode
from paint_gl.formats.paint.writing import Snapshot, encode

__all__ = ["Snapshot", "decode", "encode"]
