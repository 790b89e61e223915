"""Raises and lowers shapes and groups among the others of their parent."""

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from paint_gl.model.drawing import Drawing


def restack(drawing: Drawing, keys: set[int], steps: int, overlaps: Callable[[int], bool]) -> None:
    """Raise them past the next `steps` others that they overlap; negative steps lower them."""
    by_parent = defaultdict(set)
    for key in keys:
        by_parent[drawing.tree.parent(key)].add(key)
    for parent, moving in by_parent.items():
        order = drawing.tree.members(parent)[:: 1 if steps > 0 else -1]
        places = drawing.tree.table.values[order]
        first = next(i for i, key in enumerate(order) if key in moving)
        others = [key for key in order if key not in moving]
        passed = [i for i in range(first, len(others)) if overlaps(others[i])][: abs(steps)]
        below = set(others[: passed[-1] + 1 if len(passed) == abs(steps) else len(others)])
        # A stable sort, so a shape that is already past that place keeps its own.
        last = max((i for i, key in enumerate(order) if key in below), default=-1)
        ids = np.array(sorted(order[: last + 1], key=moving.__contains__) + order[last + 1 :])
        changed = ids != order
        drawing.set_places(ids[changed], places[changed])
