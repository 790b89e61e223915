"""The tree of layers, groups and shapes as the rows of a list, topmost first."""

from typing import Literal, NamedTuple

import numpy as np

from paint_gl.canvas import grouping
from paint_gl.canvas.moving import companions
from paint_gl.editor.desk import Desk
from paint_gl.editor.selection import Selection
from paint_gl.model.shapes import Fill, Text
from paint_gl.model.tree import ROOT
from paint_gl.support.bulk import as_ids

ASLEEP = "asleep"
_MOST_FOLLOWED = 200  # selected shapes whose fills are marked too


class Drop(NamedTuple):
    """Where dragged rows would land."""

    where: Literal["above", "below", "into"]
    key: int


class Outliner:
    """Layers start open and groups closed. The rows are only worked out again when the tree has changed."""

    def __init__(self, desk: Desk) -> None:
        self.desk, self._drawing = desk, desk.drawing
        self._toggled: set[int] = set()
        self._made_for: object = None
        self._marked_for: Selection | None = None
        self.keys = self.levels = np.empty(0, np.int64)
        self.selected: set[int] = set()
        self.following: set[int] = set()  # what would move with the selection

    def refresh(self) -> None:
        """A preview is not listed, so a drag never sorts."""
        drawing, selection = self._drawing, self.desk.selection
        if self._made_for != drawing.structure and (self._made_for is None or not drawing.is_changed):
            self._made_for = drawing.structure
            self.keys, self.levels = np.concatenate(self._rows(ROOT, 0), axis=1)
        if selection is not self._marked_for:
            self._marked_for, self.selected = selection, set(selection.units)
            few = len(selection.chosen) <= _MOST_FOLLOWED
            self.following = companions(drawing, selection.chosen) if few else set()

    def is_open(self, key: int) -> bool:
        return self._drawing.groups[key].is_layer != (key in self._toggled)

    def toggle(self, key: int) -> None:
        self._toggled ^= {key}
        self._made_for = None

    def reveal(self, key: int) -> int | None:
        """Open the groups round it, and return its row."""
        for group in self._drawing.tree.ancestors(key):
            if not self.is_open(group):
                self.toggle(group)
        self.refresh()
        return next(iter(np.flatnonzero(self.keys == key).tolist()), None)

    def caption(self, key: int) -> tuple[str, str]:
        """Its name or else its kind, and a remark."""
        drawing = self._drawing
        parent = drawing.groups.get(drawing.tree.parent(key))
        role = "" if parent is None else "clip" if parent.clip == key else "mask" if parent.mask == key else ""
        if group := drawing.groups.get(key):
            opacity = f"{group.effects.opacity:.0%}" if group.effects.opacity < 1 else ""
            return group.name or ("Layer" if group.is_layer else "Group"), role or opacity
        shape = drawing.shapes[key]
        words = shape.text.split("\n")[0][:60] if isinstance(shape, Text) else ""
        is_asleep = isinstance(shape, Fill) and self.desk.engine.fills.is_asleep(key)
        return shape.name or words or shape.label, ASLEEP if is_asleep else role

    def click(self, key: int, toggling: bool = False, since: int | None = None) -> None:
        """A layer becomes the current one. With `since`, all the rows from that one to this are selected."""
        desk, drawing = self.desk, self._drawing
        if key in drawing.groups and drawing.groups[key].is_layer:
            desk.select()
            drawing.current_parent = key
        elif len(ends := np.flatnonzero(np.isin(self.keys, [key, key if since is None else since]))) == 2:
            layers = {one for one, group in drawing.groups.items() if group.is_layer}
            desk.select(picked=set(self.keys[ends[0] : ends[1] + 1].tolist()) - layers)
        elif not toggling:
            desk.select(picked=[key])
        elif key in self.selected:
            desk.selection = desk.selection.without_shape(key)
        else:
            desk.selection = desk.selection.plus(picked=[key])

    def drop_at(self, row: float, dragged: set[int]) -> Drop | None:
        """For the pointer this many rows down. Layers stay beside layers, and nothing goes into itself."""
        drawing, tree = self._drawing, self._drawing.tree
        place = int(min(max(row, 0), len(self.keys) - 1))
        key, within = int(self.keys[place]), row - place
        group, nesting = drawing.groups.get(key), [key, *tree.ancestors(key)]
        if any(drawing.groups[one].is_layer for one in drawing.groups.keys() & dragged):
            drop = Drop("above" if within < 0.5 and len(nesting) == 1 else "below", nesting[-1])
            return None if drop.key in dragged else drop
        if not dragged.isdisjoint(nesting):
            return None
        if group and (group.is_layer or (within > 0.25 and (within < 0.75 or self.is_open(key)))):
            return Drop("into", key)
        return Drop("above" if within < 0.5 else "below", key)

    def drop(self, dragged: set[int], drop: Drop) -> None:
        with self.desk.engine.edit() as drawing:
            if drop.where == "into":
                grouping.move_into(drawing, dragged, drop.key)
            else:
                parent = drawing.tree.parent(drop.key)
                members = drawing.tree.members(parent)
                lower = members[: members.index(drop.key) + (drop.where == "above")]
                grouping.move_into(drawing, dragged, parent, lower[-1] if lower else None, top=False)
        if dragged == self.selected:
            self.desk.select(picked=dragged)

    def _rows(self, parent: int, level: int) -> list[np.ndarray]:
        """Stretches of rows, each as its ids over their levels."""
        members = as_ids(self._drawing.tree.members(parent))[::-1]
        rows, parts, start = np.stack((members, np.full(len(members), level))), list[np.ndarray](), 0
        opened = [key for key in self._drawing.groups.keys() & members.tolist() if self.is_open(key)]
        for place in np.flatnonzero(np.isin(members, as_ids(opened))).tolist():
            parts += rows[:, start : place + 1], *self._rows(int(members[place]), level + 1)
            start = place + 1
        return [*parts, rows[:, start:]]
