"""Shows a tab: its sheets through OpenGL, and its overlay on top of them."""

from collections.abc import Callable
from functools import partial

import numpy as np
from slimgui import imgui

from paint_gl.editor.overlay import Dots, Label, Overlay, Tint, Veil, Wire
from paint_gl.editor.tabs.base import Sheet, Tab
from paint_gl.editor.view import View
from paint_gl.support.color import pack
from paint_gl.support.rect import Rect
from paint_gl.window import theme
from paint_gl.window.display import Display

_CHECKER = 8  # interface pixels
_GRID_FROM, _GRID_OPACITY = 8, 0.22  # the zoom at which the pixel grid appears
_FAR = 1e6  # ImGui works in float32
_LONGEST = 8000  # points in one of its lines, whose corners it counts in 16 bits


class PictureArea:
    """Draws into ImGui's background list, so that everything keeps its order under the panels."""

    def __init__(self, display: Display, area: Rect, view: View) -> None:
        self._display, self._area, self._view = display, area, view
        self._list = imgui.get_background_draw_list()

    def show(self, tab: Tab) -> None:
        self._list.push_clip_rect(self._area[:2], self._area[2:])
        try:
            for sheet in tab.sheets():
                self._sheet(sheet)
            for item in tab.overlay():
                self._overlay(item)
        finally:
            self._list.pop_clip_rect()

    def _sheet(self, sheet: Sheet) -> None:
        paper, zoom = sheet.paper, self._view.zoom * sheet.size
        left, top = self._screen(np.array((sheet.left, sheet.top)) - 0.5)
        right, bottom = left + paper.width * zoom, top + paper.height * zoom
        self._list.add_rect((left - 1, top - 1), (right + 1, bottom + 1), pack(theme.PAGE_EDGE))
        grid = _GRID_OPACITY if sheet.grid and zoom >= _GRID_FROM else 0.0
        if dirty := paper.take_dirty():
            self._display.textures.refresh(paper.pixels, dirty)
        self._pixels(paper.pixels, (left, top), zoom, _CHECKER, grid)

    def _overlay(self, item: Overlay) -> None:
        match item:
            case Wire(points, color, closed, thickness, inside):
                points = self._screen(points).clip(-_FAR, _FAR).astype(np.float32)
                if inside:
                    self._list.add_convex_poly_filled(points[:: len(points) // _LONGEST + 1].copy(), pack(inside))
                self._line(points, pack(color), closed, thickness)
            case Dots(points, color, size, square, border):
                x, y = (points := self._screen(points)).T
                left, top, right, bottom = self._area.grown(int(size))
                shown, density = points[(x > left) & (x < right) & (y > top) & (y < bottom)], self._view.density
                if len(shown):
                    border_width = min(1.25, size / 6) * density
                    self._call(
                        partial(
                            self._display.draw_dots,
                            shown * density,
                            size * density,
                            border_width,
                            square,
                            color,
                            border,
                        )
                    )
            case Veil(area, color):
                first, second = self._screen(np.reshape(area, (2, 2))).clip(-_FAR, _FAR).round().tolist()
                self._list.add_rect_filled(first, second, pack(color))
            case Label():
                self._label(item)
            case Tint(pixels, left, top, size):
                corner = self._screen(np.array((left, top)) - 0.5)
                self._pixels(pixels, (corner[0], corner[1]), self._view.zoom * size, 0, 0)

    def _label(self, label: Label) -> None:
        width, height = imgui.calc_text_size(label.text)
        left, top = (self._screen(np.array((label.x, label.y))) - (width / 2, height / 2)).round().tolist()
        if label.card:
            self._list.add_rect_filled((left - 6, top - 2), (left + width + 6, top + height + 2), pack(label.card), 4)
        self._list.add_text((left, top), pack(label.color), label.text)

    def _line(self, points: np.ndarray, color: int, closed: bool, thickness: float) -> None:
        if closed and len(points) > _LONGEST:
            points, closed = np.concatenate((points, points[:1])), False
        flags = imgui.DrawFlags.CLOSED if closed else imgui.DrawFlags.NONE
        for start in range(0, len(points) - 1, _LONGEST):
            self._list.add_polyline(points[start : start + _LONGEST + 1], color, flags, thickness)

    def _screen(self, points: np.ndarray) -> np.ndarray:
        with np.errstate(over="ignore"):
            return self._view.to_screen(points) + self._area[:2]

    def _pixels(
        self, pixels: np.ndarray, corner: tuple[float, float], zoom: float, checker: float, grid: float
    ) -> None:
        density = self._view.density
        origin = (round(corner[0] * density), round(corner[1] * density))
        visible = Rect.around(*((np.array(self._area) - corner * 2) / zoom)).grown(2)
        for tile in self._display.textures.tiles(pixels, visible, zoom * density):
            self._call(partial(self._display.draw_tile, tile, origin, zoom * density, checker * density, grid))

    def _call(self, draw: Callable[[], None]) -> None:
        self._list.add_callback(lambda *_: draw(), 0)
        self._list.add_callback(imgui.DRAW_CALLBACK_RESET_RENDER_STATE, 0)
