"""The export dialog: a preview on the left, and the choices beside it."""

import math

import numpy as np
from OpenGL import GL
from slimgui import imgui

from paint_gl.editor.export_plan import DrawingSubject, Plan
from paint_gl.editor.exporting import ExportDialog
from paint_gl.formats.figure import MM_PER_INCH, SCREEN_DPI
from paint_gl.support.color import pack
from paint_gl.support.rect import Rect
from paint_gl.window import theme, widgets
from paint_gl.window.dialogs import Answer, fits
from paint_gl.window.textures import make_texture

_PREVIEW, _CHOICES, _PADDING = (390, 336), 330, 12
_CHECKER = 8
_AREAS = {"page": "Page", "drawing": "Drawing", "selection": "Selection"}
_shown: dict[tuple[int, bool], tuple[int, np.ndarray]] = {}  # the one texture, by its array and its ground


def _export(dialog: ExportDialog) -> Answer:
    plan, density = dialog.plan, imgui.get_io().display_framebuffer_scale[0]
    imgui.dummy((_PREVIEW[0] + _CHOICES + 16, 0))
    plan.suffix = widgets.segments("format", plan.suffix, {key: one.name for key, one in dialog.formats.items()})
    imgui.dummy((0, 2))
    corner = imgui.get_cursor_screen_pos()
    imgui.dummy(_PREVIEW)
    imgui.same_line(spacing=16)
    imgui.begin_child("choices", (_CHOICES, _PREVIEW[1]))
    wants_fit = _area(dialog)
    is_sound = _size(plan, dialog.frame) and not dialog.problem
    _extras(plan, isinstance(dialog.subject, DrawingSubject))
    imgui.end_child()
    dialog.update(((_PREVIEW[0] - 2 * _PADDING) * density, (_PREVIEW[1] - 2 * _PADDING) * density))
    _preview(dialog, corner)

    imgui.dummy((0, 4))
    wants_copy = widgets.button("Copy to the clipboard", enabled=is_sound and dialog.can_copy)
    if not dialog.can_copy:
        imgui.set_item_tooltip("The clipboard takes PNG, SVG and TikZ")
    imgui.same_line()
    answer = widgets.answer_buttons(["Export…", "Cancel"], enabled=is_sound)
    action = dialog.fit_page if wants_fit else dialog.copy if wants_copy else dialog.export
    return bool(answer or wants_fit or wants_copy), None if answer == "Cancel" else action


def _area(dialog: ExportDialog) -> bool:
    """Returns whether the page is to be fitted to the drawing."""
    plan, areas = dialog.plan, dialog.subject.areas
    if len(areas) > 1:
        widgets.label("Area")
        plan.area = widgets.segments("area", plan.area, {area: _AREAS[area] for area in areas})
    if plan.area != "page":
        plan.margin = round(min(max(_field(widgets.label("Margin"), plan.margin, "pixels"), 0), 1000))
    elif dialog.preview and dialog.preview.runs_off:
        imgui.align_text_to_frame_padding()
        imgui.text_colored(theme.rgba(theme.WARNING), "The drawing runs off the page.")
        imgui.same_line()
        return widgets.button("Fit the page", (-1, 0))
    return False


def _size(plan: Plan, frame: Rect) -> bool:
    """Width and height move together. Returns whether a file can have that size."""
    widgets.label("Size in")
    if widgets.segments("unit", plan.millimetres is not None, {False: "Pixels", True: "Millimetres"}):
        plan.millimetres = plan.millimetres or frame.width * plan.scale / SCREEN_DPI * MM_PER_INCH
        plan.millimetres = _across(plan.millimetres, frame, "%.1f")
        if not plan.format.is_vector:
            plan.dpi = min(max(_field(widgets.label("Resolution"), plan.dpi, "dpi"), 1), 9600)
    else:
        plan.millimetres, plan.scale = None, _across(frame.width * plan.scale, frame, "%.0f") / frame.width
        widgets.label("Scale")
        plan.scale = widgets.segments("scale", plan.scale, {float(scale): f"{scale}×" for scale in (1, 2, 3, 4)})
    width, height = (round(side * plan.scale_for(frame)) for side in (frame.width, frame.height))
    if plan.millimetres and not plan.format.is_vector:
        widgets.fact("Pixels", f"{width:,} × {height:,}")
    return plan.format.is_vector or fits(width, height)


def _across(width: float, frame: Rect, form: str) -> float:
    height = width * frame.height / frame.width
    widgets.label("Size")
    room = (imgui.get_content_region_avail()[0] - imgui.calc_text_size("×")[0] - 16) / 2
    typed_width = widgets.number("##width", width, room, form)
    imgui.same_line()
    imgui.text_disabled("×")
    imgui.same_line()
    typed_height = widgets.number("##height", height, -1, form)
    typed = typed_width if typed_height == height else typed_height * frame.width / frame.height
    return typed if 0.1 <= typed <= 1e6 else width


def _field(identity: str, value: float, unit: str) -> float:
    typed = widgets.number(identity, value, 80)
    imgui.same_line()
    imgui.text_disabled(unit)
    return typed if math.isfinite(typed) else value


def _extras(plan: Plan, is_drawing: bool) -> None:
    if plan.format.has_quality:
        form = "lossless" if (plan.suffix, plan.quality) == (".webp", 100) else "%.0f"
        plan.quality = round(widgets.slider("Quality", plan.quality, 1, 100, form))
    imgui.dummy((0, 2))
    if is_drawing and plan.format.has_alpha:
        plan.transparent = widgets.check("Transparent background", plan.transparent)
    if plan.format.is_vector:
        plan.outlines = widgets.check("Letters as outlines", plan.outlines)
    if is_drawing and plan.format.write_with:
        plan.editable = widgets.check("Editable: opens again as this drawing", plan.editable)
        if plan.editable and plan.area != "selection":
            widgets.note("The file then holds hidden layers too.")


def _preview(dialog: ExportDialog, corner: tuple[float, float]) -> None:
    draw, middle = imgui.get_window_draw_list(), np.add(corner, np.divide(_PREVIEW, 2))
    draw.add_rect_filled(corner, tuple(np.add(corner, _PREVIEW)), pack(theme.BACKDROP), 6)
    if not dialog.preview:
        text = f"{dialog.problem[:1].upper()}{dialog.problem[1:]}." if dialog.problem else "Drawing the preview…"
        start = middle - np.divide(imgui.calc_text_size(text), 2)
        draw.add_text((max(start[0], corner[0] + _PADDING), start[1]), pack(theme.MUTED), text)
        return
    pixels = dialog.preview.pixels
    size = np.divide(pixels.shape[1::-1], imgui.get_io().display_framebuffer_scale[0])
    size *= min(*(np.subtract(_PREVIEW, 2 * _PADDING) / size), 1)
    first = np.rint(middle - size / 2)
    draw.add_rect(tuple(first - 1), tuple(first + size + 1), pack(theme.PAGE_EDGE))
    draw.add_image(_texture(pixels, dialog.plan.format.has_alpha), tuple(first), tuple(first + size))


def _texture(pixels: np.ndarray, is_checkered: bool) -> int:
    if (key := (id(pixels), is_checkered)) not in _shown:
        if _shown:
            GL.glDeleteTextures([_shown.popitem()[1][0]])
        _shown[key] = make_texture(_over_paper(pixels, is_checkered)), pixels
    return _shown[key][0]


def _over_paper(pixels: np.ndarray, is_checkered: bool) -> np.ndarray:
    """Formats with no transparency are flattened on white."""
    squares = (np.indices(pixels.shape[:2]) // _CHECKER).sum(axis=0) % 2
    paper, alpha = 255 - 33 * is_checkered * squares[..., None], pixels[..., 3:] / 255
    shown = np.rint(pixels * alpha + paper * (1 - alpha)).astype(np.uint8)
    shown[..., 3] = 255
    return shown


LOOKS = [(ExportDialog, _export)]
