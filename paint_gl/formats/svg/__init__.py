"""SVG out and in. `writer` and `reader` are the places to start reading."""

from paint_gl.formats.svg.read.reader import read_svg
from paint_gl.formats.svg.write.writer import write_svg

__all__ = ["read_svg", "write_svg"]
