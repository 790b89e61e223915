"""The controls for what is done to a group or a layer as a whole."""

from msgspec.structs import replace
from slimgui import imgui

from paint_gl.editor import layering
from paint_gl.editor.commands import Command
from paint_gl.editor.commands.layers import GROUP
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.graphics.effects import BLENDS, Shadow
from paint_gl.model.shapes import Fill
from paint_gl.support.color import as_color
from paint_gl.window import theme, widgets

_BLENDS = {blend: blend.replace("-", " ").replace("color", "colour").capitalize() for blend in BLENDS}
_MOST_BLUR, _MOST_OFFSET = 100, 100


def _of_selection(tab: DrawingTab, chosen: list[Command]) -> None:
    if tab.desk.selection:
        _effects(tab)


def _of_layer(tab: DrawingTab, chosen: list[Command]) -> None:
    """These come last, so that the colours stay where they are from tool to tool."""
    if not tab.desk.selection:
        _effects(tab)


def _effects(tab: DrawingTab) -> None:
    keys = layering.effect_bearers(tab.desk) if tab.tool.uses_selection else []
    if not keys:
        return
    group = tab.desk.drawing.groups[keys[0]]
    widgets.heading("Layer" if group.is_layer else "Group" if len(keys) == 1 else "Groups")
    imgui.push_id("effects")
    old, percent = group.effects, round(group.effects.opacity * 100)
    opacity = widgets.slider("Opacity", percent, 0, 100, "%.0f%%")
    new = {
        "opacity": old.opacity if opacity == percent else round(opacity) / 100,
        "blend": widgets.choice("Blend", old.blend, _BLENDS),
        "blur": widgets.slider("Blur", old.blur, 0, _MOST_BLUR, "%.1f px", logarithmic=True),
        "shadow": _shadow(old.shadow),
    }
    imgui.pop_id()
    if changes := {name: value for name, value in new.items() if value != getattr(old, name)}:
        tab.styling.set_effects(keys, changes)


def _shadow(old: Shadow | None) -> Shadow | None:
    widgets.label("Shadow")
    if widgets.button("On" if old else "Off", (52 if old else -1, 0), bool(old)):
        return None if old else Shadow()
    if old is None:
        return None
    imgui.same_line(spacing=3)
    if imgui.color_button(
        "colour", theme.rgba(old.color), imgui.ColorEditFlags.NO_TOOLTIP, (imgui.get_content_region_avail()[0], 0)
    ):
        imgui.open_popup("colour")
    if imgui.begin_popup("colour"):
        flags = imgui.ColorEditFlags.ALPHA_BAR | imgui.ColorEditFlags.NO_SIDE_PREVIEW
        changed, levels = imgui.color_picker4("##shadow", theme.rgba(old.color), flags)
        old = (
            replace(old, color=as_color([min(max(round(255 * level), 0), 255) for level in levels])) if changed else old
        )
        if widgets.pressed(imgui.Key.KEY_ESCAPE):
            imgui.close_current_popup()
        imgui.end_popup()
    return replace(
        old,
        dx=widgets.slider("   Across", old.dx, -_MOST_OFFSET, _MOST_OFFSET, "%.0f px"),
        dy=widgets.slider("   Down", old.dy, -_MOST_OFFSET, _MOST_OFFSET, "%.0f px"),
        blur=widgets.slider("   Softness", old.blur, 0, _MOST_BLUR, "%.1f px", logarithmic=True),
    )


def _offer(tab: DrawingTab, chosen: list[Command]) -> None:
    """A fill is painted with its walls, so it can only take effects together with them."""
    fills = tab.desk.drawing.of_kind[Fill]
    if not (fills.issuperset(tab.desk.selection.chosen) or layering.effect_bearers(tab.desk)):
        widgets.label("Effects")
        if widgets.button("Shadow, blur, blend…", (-1, 0)):
            chosen.append(GROUP)
        imgui.set_item_tooltip("Effects belong to groups, so this makes a group of the selection")


PANELS = [(-10, _of_selection), (80, _of_layer), (90, _offer)]
