"""The order in which shapes and fills are painted, once each fill has its berth."""

import numpy as np

from paint_gl.fills.stacking import BOTTOM, INK, INTERIOR, Berth, Position, floor_of
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill
from paint_gl.support.bulk import with_room


class PaintingOrder:
    """`Fills` keeps it in step with the drawing."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self._records: dict[int, Fill] = {}
        self._berths: dict[int, Berth] = {}
        self._standings: dict[int, object] = {}
        self._rows = np.empty((0, 6))  # for each fill: its host, its step, and what ranks it among others there

    def berth(self, key: int) -> Berth:
        host, step = self._rows[key, :2].tolist()
        return Berth(int(host), int(step))

    def position(self, key: int) -> Position:
        """Of a fill, or of another shape's interior."""
        return (
            self.berth(key).position(self.drawing) if key in self._records else (self.drawing.tree.order(key), INTERIOR)
        )

    def standing(self, key: int) -> object:
        """Equal for as long as a shape keeps its turn in the painting, and the groups round it stay the same."""
        if key in self._records and (self._rows[:, :2] == self._rows[key, :2]).all(axis=1).sum() > 1:
            return object()  # it shares its berth, where areas decide
        return self._standing(key)

    def hosts(self, keys: np.ndarray) -> np.ndarray:
        """The shape with which each is painted: itself, unless it is a fill."""
        hosts = self._rows[keys, 0] if self._records else keys
        return np.where(np.isnan(hosts), keys, hosts).astype(np.int64) if self._records else keys

    def painting_order(self, keys: np.ndarray, is_ink: np.ndarray) -> np.ndarray:
        """The order of items, given the shape of each and whether it is a stroke. Ties keep their order."""
        tree = self.drawing.tree
        if not self._records:
            return np.lexsort(tree.orders(keys))
        self._rows = with_room(self._rows, len(tree.table.values), np.nan)
        rows, hosts = self._rows.take(keys, axis=0), self.hosts(keys)
        steps = np.where(np.isnan(rows[:, 1]), np.where(is_ink, INK, INTERIOR), rows[:, 1])
        orders = np.where(hosts == BOTTOM, -np.inf, tree.orders(np.where(hosts == BOTTOM, keys, hosts)))
        return np.lexsort((*rows[:, :1:-1].T, steps, *orders))

    def rests_on(self, key: int, other: int | None) -> bool:
        """Whether a shape is `other`, or a fill that was put on it."""
        return other in self.grounds(key)

    def grounds(self, key: int) -> list[int]:
        """A shape, what it was put on, and so on down."""
        chain = [key]
        while (fill := self._records.get(chain[-1])) and fill.memory and fill.memory.ground not in (None, *chain):
            assert fill.memory.ground is not None
            chain.append(fill.memory.ground)
        return chain

    def _standing(self, key: int) -> object:
        host = self.berth(key).host if key in self._records else key
        groups = [] if host == BOTTOM else self.drawing.tree.ancestors(host)
        return self.position(key), [(group, self.drawing.groups[group]) for group in groups]

    def _lift(self, key: int) -> bool:
        """Put a fill in its own berth, or that of what it lies on if that is higher. Returns whether it moved."""
        drawing, fill, choices = self.drawing, self._records[key], []
        chain = self.grounds(key)
        for upper, lower in zip(chain, [*chain[1:], None], strict=True):
            if upper in self._berths:
                choices.append(self._berths[upper])
                if lower is not None and lower not in self._records and lower in drawing.shapes:
                    choices += filter(None, [floor_of(drawing, self._records[upper], lower)])
        berth = max(choices, key=lambda berth: berth.position(drawing))
        rank = (fill.memory.level, fill.memory.area) if fill.memory else (0, 0)
        self._rows[key, [0, 1, 2, 4, 5]] = row = [*berth, *rank, drawing.tree.place(key).depth]
        old, self._standings[key] = self._standings.get(key), (row, self._standing(key))
        return old != self._standings[key]
