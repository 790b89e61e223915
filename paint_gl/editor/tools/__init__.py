"""The tools. A new one is one file here, one entry in TOOL_GROUPS and an icon of its name."""

from paint_gl.editor.tools import shapes
from paint_gl.editor.tools.base import Tool
from paint_gl.editor.tools.clip import ClipTool
from paint_gl.editor.tools.eraser import EraserTool
from paint_gl.editor.tools.fill import FillTool
from paint_gl.editor.tools.freehand import BrushTool, PencilTool
from paint_gl.editor.tools.picker import PickerTool
from paint_gl.editor.tools.select import SelectTool
from paint_gl.editor.tools.text import TextTool

TOOL_GROUPS: tuple[tuple[type[Tool], ...], ...] = (
    (SelectTool,),
    (
        shapes.LineTool,
        shapes.PolylineTool,
        shapes.RectangleTool,
        shapes.PolygonTool,
        shapes.CircleTool,
        shapes.EllipseTool,
        shapes.Ellipse3Tool,
        shapes.BezierTool,
        shapes.BSplineTool,
    ),
    (PencilTool, BrushTool, TextTool, FillTool),
    (EraserTool, PickerTool, ClipTool),
)
