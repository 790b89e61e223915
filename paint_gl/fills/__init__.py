"""Live fills: a fill remembers its walls, and its region is a face of the arrangement of those walls alone.

`survey` makes the memory when the fill is placed, and `choosing` finds its region again in an `arrangement`.
`edges` shapes its unusual edges, and `stacking` says where it is painted.
`Fills` keeps all of it in step with a drawing.
"""

from paint_gl.fills.fills import Fills

__all__ = ["Fills"]
