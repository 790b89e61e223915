"""The controls for the style and the options of the selection, or of the shapes that the tool makes."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from slimgui import imgui

from paint_gl.editor.diagrams.nodes import ConnectorOptions
from paint_gl.editor.styling import DASHES
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.tools import ClipTool
from paint_gl.geometry.clip import LINE_CLIPPERS
from paint_gl.geometry.ends import HEADS
from paint_gl.geometry.stroke import CAPS, JOINS
from paint_gl.graphics.algorithms import CORNERS
from paint_gl.model.shapes import Brush, Line, Path, Pencil, Shape
from paint_gl.model.shapes.attached import ROUTES, Connector
from paint_gl.model.shapes.measures import Measure
from paint_gl.support.limits import MAX_GAP, MAX_WIDTH
from paint_gl.window import widgets
from paint_gl.window.color_panel import ColorPanel

_ALGORITHMS = {"wu": "Wu (smooth)", "bresenham": "Bresenham", "dda": "DDA", "naive": "Naive", "midpoint": "Midpoint"}
_STYLELESS_TOOLS = ("rubber", "trim", "crop", "point")
_ARROWS = {"none": "None", "end": "At the end", "start": "At the start", "both": "At both ends"}


def _named(options: Any) -> dict[str, str]:
    return {option: option.replace("-", " ").capitalize() for option in options}


# A control for each option that a kind of shape may have.
_OPTIONS: dict[str, Callable[[Any], Any]] = {
    "gap": lambda value: round(widgets.slider("Close gaps", value, 0, MAX_GAP, "%.0f px")),
    "tolerance": lambda value: round(widgets.slider("Tolerance", value, 0, 255, "%.0f, on pictures")),
    "degree": partial(widgets.choice, "Degree", options={2: "Quadratic", 3: "Cubic"}),
    "shows_value": partial(widgets.check, "Show the value"),
    "reach": lambda value: widgets.slider("Radius", value, 6, 200, "%.0f px", logarithmic=True),
    "offset": lambda value: widgets.slider("Offset", value, -100, 100, "%.0f px"),
    "unit": lambda value: widgets.slider("Unit", value, 1, 500, "%.0f px", logarithmic=True),
}


def style_panel(tab: DrawingTab, colors: ColorPanel, after_colors: Callable[[], None]) -> None:
    if isinstance(tab.tool, ClipTool):
        widgets.heading("Clip")
        clippers: dict[Any, str] = {name: name.title() for name in LINE_CLIPPERS}
        tab.settings.clipper = widgets.choice("Lines", tab.settings.clipper, clippers)
        widgets.fact("Polygons", "Sutherland-Hodgman")
        return
    if tab.tool.name in _STYLELESS_TOOLS:
        after_colors()
        return
    subject = tab.styling.subject
    kind = type(subject) if subject else tab.tool.kind or Line

    def edit(name: str, control: Callable[[Any], Any]) -> None:
        if kind is Connector and name in ConnectorOptions.__struct_fields__:
            _edit_connector(tab, name, control)
            return
        old = tab.styling.get(name, kind)
        shown = kind.algorithms.own(old) if name == "algorithm" else old
        if (new := control(shown)) != shown:
            tab.styling.set(name, new, kind)

    has_inside = kind.closed or (kind.most > 2 if subject else tab.tool.kind in (None, Path))
    colors.show(tab, kind.outlined and has_inside)
    after_colors()
    widgets.heading(kind.label if subject or tab.tool.kind else "New shapes")
    if kind is Connector:
        edit("route", partial(widgets.choice, "Route", options=_named(ROUTES)))
    if kind.outlined:
        edit("width", _brush_size if kind is Brush else _width)
    if len(kind.algorithms.names) > 1:
        edit(
            "algorithm",
            partial(widgets.choice, "Algorithm", options={name: _ALGORITHMS[name] for name in kind.algorithms.names}),
        )
    if kind.outlined and not issubclass(kind, Pencil):
        _stroke_controls(tab, kind, edit)
    for name, control in _OPTIONS.items():
        if name in kind.__struct_fields__ and (subject or hasattr(tab.settings, name)):
            edit(name, control)
    if tab.settings.snap_to_grid:
        tab.settings.grid_step = round(widgets.slider("Grid", tab.settings.grid_step, 2, 200, "%.0f px", True))


def _brush_size(width: float) -> float:
    return widgets.slider("Size", width, 1, 400, "%.0f px", logarithmic=True)


def _width(width: float) -> float:
    changed, new = imgui.input_double(widgets.label("Width"), width, 1, 5, "%g", imgui.InputTextFlags.AUTO_SELECT_ALL)
    return min(max(new, 0), MAX_WIDTH) if changed and not math.isnan(new) else width


def _edit_connector(tab: DrawingTab, name: str, control: Callable[[Any], Any]) -> None:
    """Connectors remember their own arrows, so that plain lines get none."""
    settings, options = tab.settings, tab.settings.part(ConnectorOptions)
    old = tab.styling.get(name) if tab.styling.subject else getattr(options, name)
    if (new := control(old)) != old:
        style = settings.style
        tab.styling.set(name, new)
        settings.style = style
        setattr(options, name, new)


def _arrows(tab: DrawingTab, kind: type[Shape]) -> str:
    is_next = kind is Connector and not tab.styling.subject
    return tab.settings.part(ConnectorOptions).arrows if is_next else tab.styling.get("arrows")


def _stroke_controls(tab: DrawingTab, kind: type[Shape], edit: Callable[[str, Callable[[Any], Any]], None]) -> None:
    edit("dashes", partial(widgets.choice, "Dashes", options={pattern: name for name, pattern in DASHES.items()}))
    if kind.form == CORNERS and (kind.closed or kind.most > 2):
        edit("join", partial(widgets.choice, "Corners", options=_named(JOINS) | {"miter": "Mitre"}))
    subject = tab.styling.subject
    is_closed = kind.closed or (isinstance(subject, Path) and subject.verbs.count("Z") == subject.verbs.count("M"))
    if not (is_closed or issubclass(kind, Measure)):
        if kind is not Connector:
            edit("cap", partial(widgets.choice, "Ends", options=_named(CAPS)))
        edit("arrows", partial(widgets.choice, "Arrows", options=_ARROWS))
        for end in ("start", "end"):
            if _arrows(tab, kind) in (end, "both"):
                edit(f"{end}_head", partial(widgets.choice, f"{end.title()} head", options=_named(HEADS)))
    if not (is_closed or issubclass(kind, Measure | Connector)):
        edit("stop_at_rim", partial(widgets.check, "Stop at the rim of circles"))
        imgui.set_item_tooltip("An end on a circle's centre stops at its outline")
    if (kind.closed or kind is Path) and kind.most > 3:
        edit("even_odd", partial(widgets.check, "Even-odd interior"))
