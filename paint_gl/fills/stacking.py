"""Where a fill is painted: underneath its walls, so that their ink lies over its edge and no fringe can show."""

from typing import NamedTuple

from paint_gl.graphics.gradient import hides
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill

BOTTOM = -1  # the host of a fill that lies under everything
UNDER, INTERIOR, ON_INTERIOR, INK = range(4)  # the order of painting at one shape

Position = tuple[tuple[float, ...], int]  # compares as the order of painting


class Berth(NamedTuple):
    """A fill is painted with its `host`, at one of the steps above."""

    host: int
    step: int

    def position(self, drawing: Drawing) -> Position:
        return () if self.host == BOTTOM else drawing.tree.order(self.host), self.step


def berths(drawing: Drawing, key: int) -> dict[int, Berth]:
    """Of a fill and of all that share outer walls with it, before any is lifted onto its ground.

    They go under the lowest of their walls together, and so one can never hide a line between two others.
    """
    fills, walls = _figure(drawing, key)
    shown = [wall for wall in walls if drawing.is_shown(wall)]
    lowest: dict[int, int] = {}
    for fill in drawing.stack(fills):  # colour that was put in a layer under the lines stays there
        lowest.setdefault(drawing.tree.parent(fill), fill)
    hosts = {parent: drawing.stack([fill, *shown])[0] for parent, fill in lowest.items()}
    return {
        fill: Berth(BOTTOM if _is_on_page(drawing, fill) else hosts[drawing.tree.parent(fill)], UNDER) for fill in fills
    }


def floor_of(drawing: Drawing, fill: Fill, ground: int) -> Berth | None:
    """Just above the interior or the picture that a fill was put on, unless it has come to hide the walls."""
    assert fill.memory
    if not drawing.is_shown(ground):
        return None
    order = drawing.tree.order(ground)
    is_seen_through = not hides(drawing.shapes[ground].style.interior)
    if fill.memory.page or is_seen_through or any(drawing.tree.order(wall) >= order for wall in fill.outer_walls):
        return Berth(ground, ON_INTERIOR)
    return None


def _is_on_page(drawing: Drawing, key: int) -> bool:
    fill = drawing.shapes[key]
    return isinstance(fill, Fill) and fill.memory is not None and fill.memory.page


def _figure(drawing: Drawing, key: int) -> tuple[set[int], set[int]]:
    """The fills that outer walls join to this one, and all the shapes that have to show over them."""
    fills, waiting, joining, over = {key}, [] if _is_on_page(drawing, key) else [key], set[int](), set[int]()
    while waiting:
        fill = drawing.shapes[waiting.pop()]
        assert isinstance(fill, Fill)
        over.update((wall.shape for wall in fill.walls), fill.memory.under if fill.memory else ())
        for wall in set(fill.outer_walls) - joining:
            joining.add(wall)
            for other in drawing.dependents(wall) - fills:
                neighbor = drawing.shapes.get(other)
                if isinstance(neighbor, Fill) and wall in neighbor.outer_walls and not _is_on_page(drawing, other):
                    fills.add(other)
                    waiting.append(other)
    return fills, over
