"""The display list: exact geometry with its paints, in the order of painting. Every output walks one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

import numpy as np

from paint_gl.geometry.outline import NO_OUTLINE, Outline
from paint_gl.graphics.algorithms import CORNERS, HINTS
from paint_gl.graphics.effects import NO_EFFECTS, Effects
from paint_gl.graphics.gradient import Gradient
from paint_gl.graphics.image import Image
from paint_gl.graphics.stroke import Stroke
from paint_gl.support.color import Color

Paint = Color | Gradient | Image

NONE = -1  # for a stroke, a source, a key or a group
ITEM = np.dtype(
    [
        *((row, np.int64) for row in ("start", "stop")),  # of its outline
        *((place, np.int32) for place in ("paint", "stroke", "source", "key", "group")),
        *((hint, np.uint8) for hint in ("algorithm", "form", "even_odd")),
    ],
    align=True,
)


class Item(NamedTuple):
    """One outline, stroked if it has a `stroke` and filled if not. An Image is painted whole.

    `source` says what the outline stands for, such as a run of text, for outputs that can write that instead.
    """

    outline: Outline
    paint: Paint
    stroke: Stroke | None = None
    even_odd: bool = False
    algorithm: str = "wu"
    form: int = CORNERS
    source: object = None
    key: int = NONE  # the id of its shape


@dataclass(frozen=True, eq=False)
class Push:
    """The start of a group. What `clip` covers shows, and what `mask` paints shows as far as it is light."""

    name: str | None = None
    is_layer: bool = False
    effects: Effects = NO_EFFECTS
    clip: DisplayList | None = None
    mask: DisplayList | None = None
    outer: Push | None = None

    @property
    def nesting(self) -> list[Push]:
        """From the outermost group in to this one."""
        return [*(self.outer.nesting if self.outer else ()), self]


class Painter(Protocol):
    def push(self, group: Push) -> None: ...

    def paint(self, item: Item) -> None: ...

    def pop(self, group: Push) -> None: ...


@dataclass(eq=False)
class DisplayList:
    """Items are the rows of one table, which refer to rows of one outline and to places in the four lists."""

    items: np.ndarray = field(default_factory=lambda: np.empty(0, ITEM))
    outline: Outline = NO_OUTLINE
    paints: list[Paint] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)
    sources: list[object] = field(default_factory=list)
    groups: list[Push] = field(default_factory=list)

    @staticmethod
    def of(items: Iterable[Item]) -> DisplayList:
        made, rows, outlines, start = DisplayList(), [], [], 0
        for item in items:
            stop = start + len(item.outline.verbs)
            places = _kept(made.paints, item.paint), _kept(made.strokes, item.stroke), _kept(made.sources, item.source)
            rows.append((start, stop, *places, item.key, NONE, HINTS.index(item.algorithm), item.form, item.even_odd))
            outlines.append(item.outline)
            start = stop
        made.items, made.outline = np.array(rows, ITEM), Outline.together(outlines)
        return made

    @staticmethod
    def alike(item: Item, count: int) -> DisplayList:
        """`count` items that look like this one, and each take an equal part of its outline's rows."""
        made, rows = DisplayList.of([item]), len(item.outline.verbs) // max(count, 1)
        if count != 1:
            made.items = made.items.repeat(count)
            made.items["start"] = np.arange(count) * rows
            made.items["stop"] = made.items["start"] + rows
        return made

    @staticmethod
    def joined(parts: list[DisplayList]) -> DisplayList:
        """One list of the items of several, which have no groups yet."""
        if len(parts) == 1:
            return parts[0]
        whole, rows = DisplayList(np.empty(sum(map(len, parts)), ITEM)), 0
        whole.outline, done = Outline.together(part.outline for part in parts), 0
        for part in parts:
            items = whole.items[done : done + len(part)]
            items[:] = part.items
            items["start"] += rows
            items["stop"] += rows
            for column in ("paint", "stroke", "source"):
                table = getattr(whole, f"{column}s")
                items[column] += (items[column] != NONE) * len(table)
                table += getattr(part, f"{column}s")
            rows, done = rows + len(part.outline.verbs), done + len(part)
        return whole

    def __len__(self) -> int:
        return len(self.items)

    def __getitem__(self, row: int) -> Item:
        start, stop, paint, stroke, source, key, _, algorithm, form, even_odd = self.items[row].item()
        return Item(
            Outline(self.outline.verbs[start:stop], self.outline.points[start:stop]),
            self.paints[paint],
            None if stroke == NONE else self.strokes[stroke],
            bool(even_odd),
            HINTS[algorithm],
            form,
            None if source == NONE else self.sources[source],
            key,
        )

    def __iter__(self) -> Iterator[Item]:
        return map(self.__getitem__, range(len(self)))

    def walk(self, painter: Painter) -> None:
        """Show the painter each item from the bottom up, with a push and a pop round those of each group."""
        entered: list[Push] = []
        for item, group in zip(self, self.items["group"].tolist(), strict=True):
            nesting = [] if group == NONE else self.groups[group].nesting
            while entered != nesting[: len(entered)]:
                painter.pop(entered.pop())
            for inner in nesting[len(entered) :]:
                entered.append(inner)
                painter.push(inner)
            painter.paint(item)
        while entered:
            painter.pop(entered.pop())


def _kept(table: list, value: object) -> int:
    if value is None:
        return NONE
    table.append(value)
    return len(table) - 1
