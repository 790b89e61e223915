"""The list of layers, groups and shapes. Only the rows in view are drawn, so its length does not matter."""

import math
from collections.abc import Callable
from functools import partial

from slimgui import imgui

from paint_gl.editor.commands import Command
from paint_gl.editor.commands.layers import DELETE_LAYER, NEW_LAYER
from paint_gl.editor.layering import current_layer
from paint_gl.editor.outliner import ASLEEP, Drop, Outliner
from paint_gl.editor.overlay import ACCENT
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.tools import SelectTool
from paint_gl.support.color import pack
from paint_gl.window import row_icons, theme, widgets

_ROW, _INDENT, _BUTTON, _MOST_LEVELS = 22, 14, 22, 8
_DRAG = 5  # interface pixels that turn a click into a drag
_LEFT = imgui.MouseButton.LEFT


class ShapeList:
    def __init__(self, tab: DrawingTab) -> None:
        self.desk, self._tab, self._tree = tab.desk, tab, Outliner(tab.desk)
        self._followed: list[int] = []  # the selection that the list last scrolled to
        self._clicked: int | None = None  # where a range starts
        self._last_click: tuple[int, tuple[float, float]] | None = None  # until the pointer moves away
        self._dragged: set[int] | None = None  # empty once Esc has ended the drag
        self._renaming: tuple[int, str, bool] | None = None  # and whether the field has had the keyboard
        self._chosen: list[Command] = []

    def show(self, chosen: list[Command]) -> None:
        self._chosen, tree = chosen, self._tree
        tree.refresh()
        if self._last_click and math.dist(self._last_click[1], imgui.get_io().mouse_pos) > _DRAG:
            self._last_click = None
        self._header()
        if not len(tree.keys):
            widgets.note("Pick a tool on the left and draw. Right-click for all commands, or press F1.")
            return
        imgui.begin_child("rows")
        self._follow_selection()
        top = imgui.get_cursor_screen_pos()
        for row in widgets.visible_rows(len(tree.keys), _ROW):
            if self.desk.drawing.tree.table.has(key := int(tree.keys[row])):
                imgui.push_id(key)
                self._row(key, min(int(tree.levels[row]), _MOST_LEVELS))
                imgui.pop_id()
        if self._dragged is not None:
            self._drag(self._dragged, *top)
        imgui.end_child()

    def _later(self, action: Callable[[], object]) -> None:
        self._chosen.append(Command("", "", lambda workspace: action()))

    def _header(self) -> None:
        count, right = len(self.desk.drawing.shapes), imgui.get_cursor_pos_x() + imgui.get_content_region_avail()[0]
        widgets.heading(f"Layers and shapes  {count:,}" if count else "Layers and shapes")
        imgui.push_style_var(imgui.StyleVar.FRAME_PADDING, (0, 1))
        for place, (sign, command) in enumerate((("+", NEW_LAYER), ("−", DELETE_LAYER))):
            imgui.same_line(right - (2 - place) * (_BUTTON + 3) + 3)
            if widgets.button(sign, (_BUTTON, 0), enabled=command is NEW_LAYER or current_layer(self.desk) is not None):
                self._chosen.append(command)
            imgui.set_item_tooltip(command.label)
        imgui.pop_style_var()

    def _follow_selection(self) -> None:
        desk = self.desk
        newest = desk.selection.units[-1:] or [key for key in (desk.drawing.open_parent,) if key in desk.drawing.groups]
        if newest != self._followed and newest and (row := self._tree.reveal(newest[0])) is not None:
            scroll, height = imgui.get_scroll_y(), imgui.get_window_height()
            if not scroll - _ROW / 2 <= row * _ROW <= scroll + height - _ROW / 2:
                imgui.set_scroll_y((row + 0.5) * _ROW - height / 2)
                if imgui.get_scroll_max_y() < len(self._tree.keys) * _ROW - height - _ROW:
                    return  # ImGui only learns of newly opened rows in this frame, so scroll again in the next
        self._followed = newest

    def _row(self, key: int, level: int) -> None:
        tree, drawing, draw = self._tree, self.desk.drawing, imgui.get_window_draw_list()
        (left, top), width = imgui.get_cursor_screen_pos(), imgui.get_content_region_avail()[0]
        group, right, x, y = drawing.groups.get(key), left + width, left + level * _INDENT + 11, top + _ROW / 2
        is_renaming = self._renaming is not None and self._renaming[0] == key
        is_hovered = not is_renaming and self._respond(key, x, right)
        if key in tree.selected or key in tree.following or is_hovered:
            shade = theme.PALE_ACCENT if key in tree.selected else theme.ROW_HOVER
            draw.add_rect_filled((left, top), (right, top + _ROW - 1), pack(shade), 4)
        if group:
            row_icons.arrow(x, y, theme.MUTED, tree.is_open(key))
        else:
            row_icons.chip(x, y, drawing.shapes[key].style.interior or drawing.shapes[key].style.color)
        if is_renaming:
            self._rename(x + 9, top)
            return
        record, faint = group or drawing.shapes[key], (*theme.MUTED[:3], 130)
        if is_hovered or record.locked:
            row_icons.padlock(right - 1.5 * _BUTTON, y, theme.MUTED if record.locked else faint, record.locked)
        if is_hovered or not record.visible or (group and group.is_layer):
            row_icons.eye(right - _BUTTON / 2, y, faint if record.visible else theme.MUTED, record.visible)
        (name, remark), baseline = tree.caption(key), y - imgui.get_text_line_height() / 2 - 1
        name, is_current = theme.glyphs.readable(name), key == drawing.open_parent
        if remark == ASLEEP and is_hovered and imgui.get_io().mouse_pos[0] < right - 2 * _BUTTON:
            imgui.set_tooltip("Its outline is open. It comes back when the outline closes.")
        color = theme.LINK if is_current else theme.TEXT if drawing.is_shown(key) and remark != ASLEEP else faint
        draw.push_clip_rect((left, top), (right - 2 * _BUTTON, top + _ROW), True)
        for nudge in (0, 0.6) if group and group.is_layer else (0,):  # twice, for a bolder look
            draw.add_text((x + 13 + nudge, baseline), pack(color), name)
        draw.add_text((x + 21 + imgui.calc_text_size(name)[0], baseline), pack(theme.MUTED), remark)
        draw.pop_clip_rect()

    def _respond(self, key: int, arrow: float, right: float) -> bool:
        """The whole row is one button, and the place of a click tells what it is for. Returns whether it is hovered."""
        drawing, tree, x = self.desk.drawing, self._tree, imgui.get_io().mouse_pos[0]
        record = drawing.groups.get(key) or drawing.shapes[key]
        clicked = imgui.invisible_button("row", (imgui.get_content_region_avail()[0], _ROW))
        switch = "visible" if x > right - _BUTTON else "locked" if x > right - 2 * _BUTTON else None
        is_on_arrow = key in drawing.groups and abs(x - arrow) < 10
        if imgui.is_item_active() and imgui.is_mouse_dragging(_LEFT, _DRAG) and self._dragged is None:
            self._dragged = set(tree.selected) if key in tree.selected else {key}
        if self._dragged is not None:
            return False
        if switch:
            hints = {"visible": "Hide" if record.visible else "Show", "locked": "Unlock" if record.locked else "Lock"}
            imgui.set_item_tooltip(hints[switch])
            if clicked:
                self._later(partial(self.desk.canvas.restyle, key, **{switch: not getattr(record, switch)}))
        elif is_on_arrow:
            if clicked:
                tree.toggle(key)
        elif clicked:
            # A second click in one place renames. ImGui's double click is timed by frames, and slow ones spoil it.
            io, last = imgui.get_io(), self._last_click
            self._last_click = key, io.mouse_pos
            if last and last[0] == key and not (io.key_ctrl or io.key_shift or self.desk.settings.multiple):
                self._renaming = key, record.name or "", False
            else:
                self._later(partial(self._click, key, io.key_ctrl or self.desk.settings.multiple, io.key_shift))
        return imgui.is_item_hovered()

    def _click(self, key: int, toggling: bool, ranging: bool) -> None:
        group = self.desk.drawing.groups.get(key)
        if not (self._tab.tool.uses_selection or (group and group.is_layer)):
            self._tab.use(SelectTool)
        self._tree.click(key, toggling or ranging, self._clicked if ranging else None)
        self._clicked = self._clicked if ranging and self._clicked is not None else key

    def _rename(self, x: float, y: float) -> None:
        assert self._renaming
        key, name, has_started = self._renaming
        imgui.set_cursor_screen_pos((x, y))
        imgui.set_next_item_width(-1)
        imgui.push_style_var(imgui.StyleVar.FRAME_PADDING, (4, 3))
        if not has_started:
            imgui.set_keyboard_focus_here()
            self._later(lambda: None)  # a command earns more frames, and the field needs them to take the keys
        name = imgui.input_text("##name", name, imgui.InputTextFlags.AUTO_SELECT_ALL)[1]
        imgui.pop_style_var()
        self._renaming = key, name, has_started or imgui.is_item_active()
        if has_started and not imgui.is_item_active():
            self._renaming = None
            self._later(partial(self.desk.canvas.restyle, key, name=name.strip() or None))

    def _drag(self, dragged: set[int], left: float, top: float) -> None:
        pointer, window_top = imgui.get_io().mouse_pos[1], imgui.get_window_pos()[1]
        in_view = min(max(pointer, window_top), window_top + imgui.get_window_height())
        drop = self._tree.drop_at((in_view - top) / _ROW, dragged) if dragged else None
        if not imgui.is_mouse_down(_LEFT):
            self._dragged = None
            if drop and imgui.get_io().mouse_pos[0] > left - _ROW:
                self._later(partial(self._tree.drop, dragged, drop))
            return
        if widgets.pressed(imgui.Key.KEY_ESCAPE):
            self._dragged = set()
        beyond = min(pointer - window_top - _ROW / 2, 0) + max(
            pointer - window_top - imgui.get_window_height() + _ROW / 2, 0
        )
        if beyond:
            imgui.set_scroll_y(imgui.get_scroll_y() + beyond / 2)
        if drop:
            self._mark(drop, left, top)

    def _mark(self, drop: Drop, left: float, top: float) -> None:
        tree, draw = self._tree, imgui.get_window_draw_list()
        row = int((tree.keys == drop.key).argmax())
        x, right = left + min(int(tree.levels[row]), _MOST_LEVELS) * _INDENT, left + imgui.get_content_region_avail()[0]
        if drop.where == "into":
            draw.add_rect((x, top + row * _ROW), (right, top + (row + 1) * _ROW), pack(ACCENT), 4, thickness=2)
            return
        if drop.where == "below":  # its open members too
            row += 1 + int((tree.levels[row + 1 :] > tree.levels[row]).cumprod().sum())
        draw.add_line((x, top + max(row * _ROW - 1, 1)), (right, top + max(row * _ROW - 1, 1)), pack(ACCENT), 2)
