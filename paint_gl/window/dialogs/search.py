"""Ctrl+K: a field, and under it the commands whose names match."""

from functools import partial

from slimgui import imgui

from paint_gl.editor.finding import CommandSearch, Found
from paint_gl.support.color import pack
from paint_gl.window import keys, theme, widgets
from paint_gl.window.dialogs import Answer

_WIDTH, _ROW, _ROWS = 520, 26, 11
_MENU_COLUMN = 300


def _search(search: CommandSearch) -> Answer:
    if not imgui.is_any_item_active():
        imgui.set_keyboard_focus_here()
    imgui.set_next_item_width(_WIDTH)
    changed, query = imgui.input_text_with_hint("##query", "Type part of its name", search.query)
    if changed:
        search.search(theme.glyphs.readable(query))
    rows = imgui.is_key_pressed(imgui.Key.KEY_DOWN_ARROW) - imgui.is_key_pressed(imgui.Key.KEY_UP_ARROW)
    search.step(rows)
    chosen = _results(search, follow=changed or bool(rows))
    if widgets.pressed(imgui.Key.KEY_ENTER) and search.found:
        chosen = search.found[search.place]
    if chosen and chosen.enabled:
        return True, partial(chosen.command.run, search.workspace)
    is_outside = not imgui.is_window_hovered(
        imgui.HoveredFlags.CHILD_WINDOWS | imgui.HoveredFlags.ALLOW_WHEN_BLOCKED_BY_ACTIVE_ITEM
    )
    clicked_away = is_outside and imgui.is_mouse_clicked(imgui.MouseButton.LEFT)
    return widgets.pressed(imgui.Key.KEY_ESCAPE) or clicked_away, None


def _results(search: CommandSearch, follow: bool) -> Found | None:
    """Returns the one that was clicked."""
    clicked = None
    imgui.begin_child("results", (_WIDTH, _ROWS * _ROW))
    if follow:
        top = search.place * _ROW
        imgui.set_scroll_y(min(max(imgui.get_scroll_y(), top - (_ROWS - 1) * _ROW), top))
    imgui.push_style_var(imgui.StyleVar.ITEM_SPACING, (0, 0))
    for place in widgets.visible_rows(len(search.found), _ROW):
        if _row(place, search.found[place], place == search.place):
            clicked = search.found[place]
    imgui.pop_style_var()
    if not search.found:
        widgets.note("No command has such a name.", theme.MUTED)
    imgui.end_child()
    return clicked


def _row(place: int, found: Found, is_current: bool) -> bool:
    (x, y), width = imgui.get_cursor_screen_pos(), imgui.get_content_region_avail()[0]
    clicked = imgui.selectable(f"##{place}", is_current, imgui.SelectableFlags.NO_AUTO_CLOSE_POPUPS, (0, _ROW))[0]
    draw, y = imgui.get_window_draw_list(), y + (_ROW - imgui.get_text_line_height()) / 2
    label, shortcut = theme.glyphs.readable(found.command.label), keys.shown(found.command.shortcut.split(" or ")[0])
    while imgui.calc_text_size(label)[0] > _MENU_COLUMN - 20:  # a recent file's name is at the end of its path
        label = f"…{label[2:]}"
    draw.add_text((x + 8, y), pack(theme.TEXT if found.enabled else theme.MUTED), label)
    draw.add_text((x + _MENU_COLUMN, y), pack(theme.MUTED), found.menu if found.enabled else f"{found.menu}, not now")
    draw.add_text((x + width - 8 - imgui.calc_text_size(shortcut)[0], y), pack(theme.MUTED), shortcut)
    return clicked


LOOKS = [(CommandSearch, _search)]
