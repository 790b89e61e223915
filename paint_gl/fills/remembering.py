"""Records one face of an arrangement as walls, so that `choosing` finds it again."""

from collections.abc import Iterator

import numpy as np
import shapely
from msgspec.structs import replace

from paint_gl.fills.arrangement import Arrangement, Border
from paint_gl.fills.choosing import agreeing
from paint_gl.fills.lines import PAGE, Line
from paint_gl.model.shapes.fill import Memory, Wall

_PLACES = 3  # along each hand of a wall

Walls = dict[Line, Wall]


def remembered(arrangement: Arrangement, face: int) -> Memory:
    borders, pockets = arrangement.borders(face), arrangement.pockets([face])
    whole, probe = arrangement.area_of([face, *pockets]), arrangement.probes[face]
    # These only complete the edge: the far sides of pockets, and ink that a bridge lands on.
    helping = arrangement.bridged(whole).union(*map(arrangement.borders, pockets))
    shell, walls = shapely.polygons(arrangement.faces[face].exterior), {}
    lines = [line for line in arrangement.lines if line.key != PAGE]
    for line in lines:
        if border := borders.get(line.key):
            left, right = (_places(line, border, hand) for hand in (-1, 1))
            inside = line.holds(*probe) if line.is_loop else None
            walls[line] = Wall(shape=line.key, inside=inside, left=left, right=right, island=bool(border.is_hole))
        elif line.key in helping:
            walls[line] = Wall(shape=line.key, island=shell.contains(line.geometry))

    page = [line for line in arrangement.lines if line.key == PAGE and PAGE in borders]
    own = _only(arrangement, [*walls, *page])
    if parting := _parting(own, walls, probe, [line for line in lines if line.key not in borders and line.is_loop]):
        walls |= parting
        own = _only(arrangement, [*walls, *page])
    _mark_twins(own, walls, probe)
    return Memory(walls=tuple(walls.values()), page=bool(page), area=round(whole.area, 2))


def _only(arrangement: Arrangement, lines: list[Line]) -> Arrangement:
    return arrangement if len(lines) == len(arrangement.lines) else Arrangement(lines, arrangement.gap)


def _twins(own: Arrangement, walls: Walls, probe: list[float]) -> Iterator[int]:
    """The other faces that lie on the same sides of all the walls."""
    if len(own.faces) > 1:
        main = own.face_at(*probe)
        yield from (face for face in agreeing(own, [(wall, line) for line, wall in walls.items()]) if face != main)


def _parting(own: Arrangement, walls: Walls, probe: list[float], loops: list[Line]) -> Walls:
    """A loop round only one of two twins still tells them apart when they have come to merge."""
    outer = [line.geometry for line, wall in walls.items() if not wall.island]
    twins = [own.probes[twin] for twin in _twins(own, walls, probe)] if loops and outer else []
    return {
        loop: Wall(shape=loop.key, inside=loop.holds(*probe))
        for loop in loops
        if any(loop.holds(*twin) != loop.holds(*probe) for twin in twins)
        and shapely.intersects(loop.geometry, outer).any()
    }


def _mark_twins(own: Arrangement, walls: Walls, probe: list[float]) -> None:
    """Each gets a place on the longest edge that it has."""
    lines = {line.key: line for line in walls}
    for twin in list(_twins(own, walls, probe)):
        if borders := {key: border for key, border in own.borders(twin).items() if key != PAGE}:
            key = max(borders, key=lambda key: borders[key].lengths.max())
            line, border, longest = lines[key], borders[key], borders[key].lengths.argmax()
            name = "not_right" if border.hands[longest] == 1 else "not_left"
            places = getattr(walls[line], name) + _shares(line, border.middles[[longest]])
            walls[line] = replace(walls[line], **{name: places})


def _places(line: Line, border: Border, hand: int) -> tuple[float, ...]:
    """A few places, evenly spread over the edges on one hand."""
    middles, done = border.middles[border.hands == hand], border.lengths[border.hands == hand].cumsum()
    if not len(done):
        return ()
    return _shares(line, middles[np.unique(done.searchsorted((np.arange(_PLACES) + 0.5) / _PLACES * done[-1]))])


def _shares(line: Line, points: np.ndarray) -> tuple[float, ...]:
    return tuple(shapely.line_locate_point(line.geometry, shapely.points(points), normalized=True).round(6).tolist())
