"""A Painter that takes the items of each shape together, and can look ahead into a group."""

from abc import ABC, abstractmethod
from collections import defaultdict
from dataclasses import replace
from functools import cached_property

import numpy as np

from paint_gl.graphics.display_list import NONE, DisplayList, Item, Push
from paint_gl.graphics.effects import NO_EFFECTS, Effects
from paint_gl.support import progress


class VectorPainter(ABC):
    """Writes one display list. A mask is a list of its own, and so has a painter of its own."""

    def __init__(self, drawn: DisplayList) -> None:
        self._drawn, self._done = drawn, 0
        self._items: list[Item] = []
        self._passed: Push | None = None
        self._rows: dict[Push, list[int]] = defaultdict(list)

    @abstractmethod
    def begin(self, group: Push) -> None: ...

    @abstractmethod
    def shape(self, items: list[Item]) -> None:
        """Neighbouring items of one shape."""

    @abstractmethod
    def end(self, group: Push) -> None: ...

    def run(self) -> None:
        with np.errstate(all="ignore"):  # far off the page, lengths may overflow harmlessly
            self._drawn.walk(self)
            self._flush()

    def push(self, group: Push) -> None:
        if not self._passed:
            self._flush()
            self.begin(group)

    def paint(self, item: Item) -> None:
        self._done += 1
        progress.report(self._done / len(self._drawn))
        if self._items and _batch(self._items[-1]) != _batch(item):
            self._flush()
        if not self._passed:
            self._items.append(item)

    def pop(self, group: Push) -> None:
        if self._passed in (None, group):
            self._passed = None
            self._flush()
            self.end(group)

    def is_composited(self, group: Push) -> bool:
        """Whether it is drawn by itself first, and then laid down as one."""
        effects = group.effects
        if effects.opacity < 1 or effects.blend != "normal" or group.mask is not None:
            return True
        return (group.clip is not None or effects != NO_EFFECTS) and group in self.holding_blends

    @cached_property
    def holding_blends(self) -> set[Push]:
        """The groups that hold one with a blend mode, which must not reach what lies outside them."""
        nestings = (group.nesting for group in self._drawn.groups)
        return {
            outer for own in nestings for i, one in enumerate(own) if one.effects.blend != "normal" for outer in own[:i]
        }

    def pass_over(self, group: Push) -> None:
        """From `begin`: hear nothing more until its `end`."""
        self._passed = group

    def contents(self, group: Push, effects: Effects, mask: DisplayList | None = None) -> DisplayList:
        """What a group holds, as a list by itself with these effects and this mask on it."""
        drawn, places = self._drawn, self._drawn.items["group"]
        if not self._rows:
            for row in np.flatnonzero(places != NONE).tolist():
                for outer in drawn.groups[places[row]].nesting:
                    self._rows[outer].append(row)
        twins = {group: Push(effects=effects, mask=mask)}

        def twin(inner: Push) -> Push:
            if inner not in twins:
                twins[inner] = replace(inner, outer=twin(inner.outer or group))
            return twins[inner]

        made = DisplayList.of(map(drawn.__getitem__, self._rows[group]))
        used, made.items["group"] = np.unique(places[self._rows[group]], return_inverse=True)
        made.groups = [twin(drawn.groups[place]) for place in used.tolist()]
        return made

    def _flush(self) -> None:
        if self._items:
            items, self._items = self._items, []
            self.shape(items)


def _batch(item: Item) -> tuple[int, type]:
    """Items are written together while this stays the same. A measure has both lines and letters."""
    return item.key, type(item.source)
