"""Lays the window out: menu bar, toolbar, tabs, picture area, side panel and status line."""

from functools import partial
from typing import NamedTuple

from slimgui import imgui

from paint_gl.algorithms.spans import nearest
from paint_gl.editor import filing
from paint_gl.editor.commands import Command
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.support.color import pack
from paint_gl.support.rect import Rect
from paint_gl.window import menus, side_panel, theme, toolbar, widgets
from paint_gl.window.appearance import Appearance
from paint_gl.window.first_hints import first_hints, is_untouched

_MENU_BAR, _TABS, _STATUS = 25, 31, 27


class Layout(NamedTuple):
    tools: Rect
    tabs: Rect
    picture: Rect
    side: Rect
    status: Rect
    tool_columns: int


def layout(width: int, height: int, tab: Tab) -> Layout:
    bottom = height - _STATUS
    columns = toolbar.columns_for(bottom - _MENU_BAR)
    left, right = toolbar.width_of(columns), width - side_panel.width_for(tab)
    return Layout(
        tools=Rect(0, _MENU_BAR, left, bottom),
        tabs=Rect(left, _MENU_BAR, right, _MENU_BAR + _TABS),
        picture=Rect(left, _MENU_BAR + _TABS, max(right, left + 1), max(bottom, _MENU_BAR + _TABS + 1)),
        side=Rect(right, _MENU_BAR, width, bottom),
        status=Rect(0, bottom, width, height),
        tool_columns=columns,
    )


class Interface:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._side, self._context_menu = side_panel.SidePanel(), menus.ContextMenu()
        self._toolbar = toolbar.Toolbar()
        self._appearance = Appearance(workspace.settings)
        self._tab_shown: Tab | None = None

    def show(self, places: Layout, open_menu: bool) -> list[Command]:
        """Returns the commands that the user chose."""
        workspace = self._workspace
        chosen: list[Command] = []
        self._appearance.update()
        menus.menu_bar(workspace, chosen)
        with widgets.pane("tools", places.tools, (toolbar.MARGIN, toolbar.MARGIN)):
            self._toolbar.show(workspace, chosen, places.tool_columns)
        with widgets.pane("tabs", places.tabs, (0, _TABS - imgui.get_frame_height())):
            self._tabs(chosen)
        with widgets.pane("side", places.side, scrolls=True):
            self._side.show(workspace, chosen)
            imgui.get_window_draw_list().add_line(
                places.side[:2], (places.side.left, places.side.bottom), pack(theme.LINE)
            )
        with widgets.pane("status", places.status, (12, 6)):
            self._status(places.status)
        if is_untouched(workspace.tab) and not workspace.dialogs:
            first_hints(places.picture)
        self._context_menu.show(workspace, chosen, open_menu)
        return chosen

    def _tabs(self, chosen: list[Command]) -> None:
        workspace = self._workspace
        if not imgui.begin_tab_bar(
            "tabs", imgui.TabBarFlags.FITTING_POLICY_MIXED | imgui.TabBarFlags.DRAW_SELECTED_OVERLINE
        ):
            return
        for tab in workspace.tabs:
            flags = imgui.TabItemFlags.NO_ASSUMED_CLOSURE
            if isinstance(tab, DrawingTab) and tab.modified:
                flags |= imgui.TabItemFlags.UNSAVED_DOCUMENT
            if tab is workspace.tab and tab is not self._tab_shown:
                flags |= imgui.TabItemFlags.SET_SELECTED
            title = widgets.literal(tab.title)
            selected, stays = imgui.begin_tab_item(f"{title}###{id(tab)}", True, flags)
            if selected:
                imgui.end_tab_item()
                if workspace.tab is self._tab_shown and tab is not workspace.tab:  # the user clicked it
                    chosen.append(Command("", "", partial(Workspace.switch_to, tab=tab)))
                self._tab_shown = tab
            if not stays:
                chosen.append(Command("", "", partial(filing.close_tab, tab=tab)))
        if imgui.tab_item_button("+", imgui.TabItemFlags.TRAILING | imgui.TabItemFlags.NO_TOOLTIP):
            chosen.append(Command("", "", filing.ask_new))
        imgui.end_tab_bar()

    def _status(self, place: Rect) -> None:
        imgui.get_window_draw_list().add_line(place[:2], (place.right, place.top), pack(theme.LINE))
        tab = self._workspace.tab
        facts = ["{} × {}".format(*tab.picture_size())]
        if isinstance(tab, DrawingTab):
            modes = {
                "Multiple selection": tab.settings.multiple,
                "Key points hidden": not tab.settings.show_points,
                "Sharp": tab.settings.sharp,
            }
            where = [f"{nearest(tab.pointer.x)}, {nearest(tab.pointer.y)}"] if tab.pointer else []
            facts = [*where, *(mode for mode, on in modes.items() if on), *facts, f"{tab.view.zoom:.0%}"]
        summary = "       ".join(facts)
        with widgets.font_size(theme.FONT_SIZE - 1):
            start = place.right - 12 - imgui.calc_text_size(summary)[0]
            imgui.push_clip_rect(place[:2], (start - 16, place.bottom), True)
            imgui.text(theme.glyphs.readable(self._workspace.status))
            imgui.pop_clip_rect()
            imgui.same_line(start)
            imgui.text_disabled(summary)
