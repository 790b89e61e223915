"""Each algorithm as a course teaches it, in plain Python. Every module stands alone.

Pixel centres lie on whole numbers, and y points down. The inspector shows this source, and tests hold
it equal to the traced forms in `inspector/traced/` and to the compiled ones that draw.
"""

from paint_gl.textbook import circle, clip, coverage, curve, ellipse, flood, line, polygon

__all__ = ["circle", "clip", "coverage", "curve", "ellipse", "flood", "line", "polygon"]
