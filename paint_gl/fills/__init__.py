"""Live fills: a fill remembers its walls, and its region is a face of the arrangement of those walls alone.

`survey` makes the memory when the fill is placed, `regions` turns it into an area, `edges` into items of the
display list, and `stacking` says where those are painted. `Fills` keeps all of it in step with a drawing.
"""

from paint_gl.fills.fills import Fills

__all__ = ["Fills"]
