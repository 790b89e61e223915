"""The side panels of the tabs that are not drawings."""

from slimgui import imgui

from paint_gl.editor import commands
from paint_gl.editor.commands import Command
from paint_gl.editor.tabs.check import CheckTab
from paint_gl.editor.tabs.ifs import IfsTab
from paint_gl.editor.tabs.inspector import InspectorTab
from paint_gl.editor.tabs.mandelbrot import MandelbrotTab
from paint_gl.editor.tabs.model import ModelTab
from paint_gl.editor.workspace import Workspace
from paint_gl.scenes.fractals.mandelbrot import MAX_ITERATIONS, MIN_ITERATIONS
from paint_gl.scenes.fractals.maps import Map
from paint_gl.scenes.fractals.palettes import Palette
from paint_gl.scenes.solids.render import Shading
from paint_gl.window import theme, widgets
from paint_gl.window.check_panel import check_panel
from paint_gl.window.inspector_panel import inspector_panel
from paint_gl.window.menus import command_button


def panel(workspace: Workspace, chosen: list[Command]) -> None:
    match tab := workspace.tab:
        case InspectorTab():
            command_button(workspace, chosen, commands.SAVE_ANIMATION)
            inspector_panel(tab)
            return
        case CheckTab():
            check_panel(tab, chosen)
            return
        case ModelTab():
            _model_panel(tab)
        case MandelbrotTab():
            _mandelbrot_panel(tab)
        case IfsTab():
            _ifs_panel(tab)
    widgets.heading("Picture")
    command_button(workspace, chosen, commands.EXPORT)
    command_button(workspace, chosen, commands.PLACE_IN_DRAWING)


def _model_panel(tab: ModelTab) -> None:
    widgets.heading("View")
    tab.perspective = widgets.segments("projection", tab.perspective, {False: "Orthographic", True: "Perspective"})
    tab.shading = widgets.choice("Shading", tab.shading, {shading: shading.value.capitalize() for shading in Shading})
    tab.transparent = widgets.check("Transparent background", tab.transparent)
    if widgets.button("Reset the view", (-1, 0)):
        tab.reset_view()
    widgets.note("Keys 1 to 4 choose the shading, and P the projection.")
    widgets.heading("Model")
    widgets.fact("Vertices", f"{tab.mesh.vertex_count:,}")
    widgets.fact("Faces", f"{tab.mesh.face_count:,}")


def _mandelbrot_panel(tab: MandelbrotTab) -> None:
    widgets.heading("View")
    widgets.fact("Real", f"{tab.viewport.x:.16g}")
    widgets.fact("Imaginary", f"{tab.viewport.y:.16g}")
    widgets.fact("Zoom", f"{tab.magnification:.3g}×")
    half = (imgui.get_content_region_avail()[0] - imgui.get_style().item_spacing[0]) / 2
    if widgets.button("Back", (half, 0), enabled=tab.can_go_back):
        tab.back()
    imgui.same_line()
    if widgets.button("Whole set", (half, 0)):
        tab.fit()
    if tab.notice:
        widgets.note(tab.notice, theme.WARNING)
    widgets.heading("Colours")
    tab.palette = widgets.segments("palette", tab.palette, {palette: palette.value.capitalize() for palette in Palette})
    iterations = round(widgets.slider("Iterations", tab.iterations, MIN_ITERATIONS, MAX_ITERATIONS, "%.0f", True))
    automatic = widgets.check("More as the view deepens", tab.fixed_iterations is None and iterations == tab.iterations)
    tab.fixed_iterations = None if automatic else iterations


def _ifs_panel(tab: IfsTab) -> None:
    widgets.heading("Maps")
    widgets.note("(x, y) goes to (a·x + b·y + e, c·x + d·y + f), with probability p.")
    imgui.push_style_var(imgui.StyleVar.CELL_PADDING, (1, 1))
    imgui.push_style_var(imgui.StyleVar.FRAME_PADDING, (4, 5))
    removed = None
    if imgui.begin_table("maps", len(Map._fields) + 1):
        for name in Map._fields:
            imgui.table_setup_column(f" {name[0]}")
        imgui.table_setup_column("", imgui.TableColumnFlags.WIDTH_FIXED, 22)
        imgui.table_headers_row()
        for row, numbers in enumerate(tab.maps):
            for column, value in enumerate(numbers):
                imgui.table_next_column()
                if (new := widgets.number(f"##{row} {column}", value, form="%.4g")) != value:
                    tab.set_value(row, column, new)
            imgui.table_next_column()
            if widgets.button(f"×##{row}", (22, 0)):
                removed = row
            imgui.set_item_tooltip("Remove this map")
        imgui.end_table()
    imgui.pop_style_var(2)
    if removed is not None:
        tab.remove_map(removed)
    if widgets.button("Add a map", enabled=tab.can_add_map):
        tab.add_map()
    imgui.same_line()
    if widgets.button("Reset"):
        tab.reset_maps()
    if tab.problem:
        widgets.note(tab.problem, theme.WARNING)
    tab.transparent = widgets.check("Transparent background", tab.transparent)
