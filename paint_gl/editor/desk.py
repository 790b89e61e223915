"""What tools and commands work on: one drawing with its view, its selection and the shared settings."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from paint_gl.canvas import Canvas, edits, picking
from paint_gl.editor import snapping
from paint_gl.editor.events import Pointer
from paint_gl.editor.selection import Selection
from paint_gl.editor.settings import Settings
from paint_gl.editor.view import View
from paint_gl.geometry.affine import Position
from paint_gl.model.shapes import Fill, Shape
from paint_gl.model.style import Style
from paint_gl.model.tree import ROOT
from paint_gl.support.bulk import as_ids
from paint_gl.support.errors import PaintError

_REACH = 5  # interface pixels within which the pointer takes an outline


class Desk:
    def __init__(self, canvas: Canvas, view: View, settings: Settings) -> None:
        self.canvas, self.engine, self.drawing = canvas, canvas.engine, canvas.drawing
        self.view, self.settings = view, settings
        self._selection = Selection(self.drawing)
        self._pivot: Position | None = None

    @property
    def selection(self) -> Selection:
        self._selection = self._selection.refreshed()
        return self._selection

    @selection.setter
    def selection(self, selection: Selection) -> None:
        self._selection = selection

    def select(self, loose: Iterable[int] = (), picked: Iterable[int] = ()) -> None:
        """Start a new selection, whose pivot is its middle. New shapes then go into the group that holds it."""
        self._selection, self._pivot = Selection(self.drawing, loose, picked), None
        if self.drawing.groups and self._selection.picked and not self._selection.loose:
            parents = self.drawing.tree.parents(as_ids(self._selection.units))
            if parents.min() == parents.max():
                self.drawing.current_parent = int(parents[0])

    @property
    def entered(self) -> int | None:
        """The group whose members are being worked on one by one."""
        key = self.drawing.open_parent
        return None if key == ROOT or self.drawing.groups[key].is_layer else key

    def leave_groups(self) -> None:
        while (group := self.entered) is not None:
            self.drawing.current_parent = self.drawing.tree.parent(group)

    @property
    def pivot(self) -> Position:
        """What the selection turns and scales about."""
        if self._pivot:
            return self._pivot
        left, top, right, bottom = self.selection.box(self.engine)
        return left / 2 + right / 2, top / 2 + bottom / 2

    @pivot.setter
    def pivot(self, place: Position | None) -> None:
        self._pivot = place

    def transform(self, matrix: np.ndarray, start: Selection | None = None) -> None:
        """Transform the selection, or in a gesture the one that it started with."""
        start = start or self.selection
        _ = start.boxed  # as it is before the edit
        self.engine.transform(start.ids, matrix)
        self._selection = start
        if self.drawing.structure != start.structure:  # whole shapes may have gained points
            self._selection = start.plus(loose=self.drawing.points_of(start.boxed & self.drawing.shapes.keys()))

    @property
    def reach(self) -> float:
        return _REACH / self.view.zoom

    @property
    def point_reach(self) -> float:
        return (self.settings.point_size / 2 + 4) / self.view.zoom

    def point_at(self, pointer: Pointer) -> int | None:
        if not self.settings.show_points:
            return None
        return picking.point_at(self.drawing, pointer.x, pointer.y, self.point_reach, self._is_open)

    def _is_open(self, point: int) -> bool:
        return not self.drawing.groups or bool(picking.open_among(self.drawing, np.array([point])))

    def shape_at(self, pointer: Pointer) -> int | None:
        return picking.shape_at(self.engine, pointer.x, pointer.y, self.reach)

    def unit_at(self, pointer: Pointer) -> int | None:
        """The shape or the group that a click selects."""
        shape = self.shape_at(pointer)
        return None if shape is None else picking.unit_of(self.drawing, shape)

    def snap(self, pointer: Pointer) -> snapping.Snap:
        """To the key points that were there before the gesture, not to those of its own preview."""
        return snapping.snap(
            self.drawing, self.settings, pointer, self.point_reach, lambda key: not self.drawing.is_new(key)
        )

    def new_shape(self, kind: type[Shape], places: list[snapping.Snap], **options: Any) -> Shape:
        """A shape as the settings describe it. It makes the key points that it cannot share."""
        self.require_open_layer()
        points = snapping.key_points(self.drawing, places)
        chosen = {
            name: getattr(self.settings, name) for name in edits.option_names(kind) if hasattr(self.settings, name)
        }
        return kind(points=points, **{"style": self.style_for(kind), **chosen, **options})

    def require_open_layer(self) -> None:
        """A new shape would vanish as it is drawn, or could not be selected."""
        drawing, parent = self.drawing, self.drawing.open_parent
        if parent != ROOT and (drawing.is_locked(parent) or not drawing.is_shown(parent)):
            state = "locked" if drawing.is_shown(parent) else "hidden"
            raise PaintError(f"The layer that takes new shapes is {state}. Click another one in the list of layers.")

    def style_for(self, kind: type[Shape]) -> Style:
        """The current style, less what makes no sense for this kind."""
        style = self.settings.style
        if not kind.outlined:
            return Style(color=self.settings.fill_color if kind is Fill else style.color)
        algorithm = kind.algorithms.own(style.algorithm)
        if kind.closed:
            return style.changed(
                algorithm=algorithm, arrows="none", stop_at_rim=False, width=style.width or float(not style.interior)
            )
        return style.changed(algorithm=algorithm, interior=None, width=style.width or 1.0)
