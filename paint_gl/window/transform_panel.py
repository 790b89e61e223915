"""Exact positions and transforms, typed in."""

from collections.abc import Callable
from functools import partial

from slimgui import imgui

from paint_gl.editor import arranging
from paint_gl.editor.commands import Command
from paint_gl.editor.desk import Desk
from paint_gl.editor.tools.frame import Frame
from paint_gl.geometry import affine
from paint_gl.window import widgets

_BUTTON = 52


class TransformPanel:
    def __init__(self) -> None:
        self._values = {"Move": [10.0, 0.0], "Turn °": [15.0], "Scale %": [100.0, 100.0]}
        self._typed: dict[str, list[float]] = {}

    def show(self, desk: Desk, chosen: list[Command]) -> None:
        def later(action: Callable[[], object]) -> None:
            chosen.append(Command("", "", lambda workspace: action()))

        point, has_extent = arranging.single_point(desk), Frame.of(desk) is not None
        widgets.heading("Transform" if has_extent else "Key point")
        if point is not None and (position := self._place("Position", desk.drawing.points[point][:2])):
            later(partial(desk.canvas.move_point, point, *position))
        if not has_extent:
            return
        if pivot := self._place("Pivot", desk.pivot):
            later(partial(arranging.place_pivot, desk, *pivot))
        actions: dict[str, Callable[..., object]] = {
            "Move": lambda dx, dy: desk.transform(affine.translation(dx, dy)),
            "Turn °": partial(arranging.turn, desk),
            "Scale %": lambda across, down: arranging.scale(desk, across / 100, down / 100),
        }
        for name, values in self._values.items():
            _, finished = _fields(name, values, _BUTTON + 4)
            imgui.same_line(spacing=4)
            if widgets.button(f"Apply##{name}", (_BUTTON, 0)) or (finished and widgets.pressed(imgui.Key.KEY_ENTER)):
                later(partial(actions[name], *values))

    def _place(self, name: str, place: tuple[float, float]) -> list[float] | None:
        """Shows a position, and returns a new one once it has been typed in full."""
        values = self._typed.pop(name, list(place))
        typing, finished = _fields(name, values)
        if typing and not finished:
            self._typed[name] = values
        return values if finished and values != list(place) else None


def _fields(name: str, values: list[float], spare: float = 0) -> tuple[bool, bool]:
    """A row of numbers, edited in place. Returns whether one is being typed, and whether one was just left."""
    identity, typing, finished = widgets.label(name), False, False
    width = (imgui.get_content_region_avail()[0] - spare + 4) / len(values) - 4
    for place, value in enumerate(values):
        if place:
            imgui.same_line(spacing=4)
        values[place] = widgets.number(f"{identity}{place}", value, width)
        typing, finished = typing or imgui.is_item_active(), finished or imgui.is_item_deactivated()
    return typing, finished
