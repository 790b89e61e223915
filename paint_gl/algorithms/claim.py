"""The pixels beside a flooded region that belong to it too.

Cells are addressed by their index in the flattened map. `border` lists the region's outer cells, and
each step appends the cells that it claims, so that the next step starts from those as well.
"""

import numpy as np

from paint_gl.algorithms.cells import BARRIER, EDGED, FILLED, FOREIGN, FRINGE, INKED, LEVEL_SHIFT, SEEN, TIGHT, WALL
from paint_gl.algorithms.cuts import LINKS
from paint_gl.algorithms.flood import run_end
from paint_gl.algorithms.spans import Box
from paint_gl.support.jit import helper, index, inline, int64, kernel, lowest_bit

_RIVAL = 0x8000  # set in `distance` on a cell that belongs to another region
_SOFT_EDGE = 3  # pixels of a picture's blurred edge
_FRINGE_REACH = 128
_CHUNK = 32


@inline
def neighbor(cell: int, width: int, direction: int) -> int:
    """Directions 0 to 3 are the links that a cell owns, and 4 to 7 their opposites."""
    dx, dy = LINKS[direction & 3]
    return cell + dy * width + dx if direction < 4 else cell - dy * width - dx


@inline
def is_diagonal(direction: int) -> bool:
    return direction & 2 != 0


@inline
def is_linked(cells: np.ndarray, cell: int, other: int, direction: int) -> bool:
    return not cells[cell if direction < 4 else other] >> (direction & 3) & 1


@helper
def _can_step(cells: np.ndarray, width: int, cell: int, direction: int, shut: int) -> bool:
    """Not onto a shut cell, across a cut link, or diagonally between two shut cells."""
    other = neighbor(cell, width, direction)
    if cells[other] & shut or not is_linked(cells, cell, other, direction):
        return False
    down = width if direction < 4 else -width
    return not (is_diagonal(direction) and cells[cell + down] & shut and cells[other - down] & shut)


@inline
def _at(cells: np.ndarray, cell: int) -> int:
    return int64(cells[index(cell)])


@inline
def _matching(cells: np.ndarray, width: int, cell: int, bits: int, wanted: int) -> int:
    """One bit for each direction in which the neighbour's chosen bits are as wanted. It takes no branches."""
    found = 0
    for direction in range(8):
        found |= (_at(cells, neighbor(cell, width, direction)) & bits == wanted) << direction
    return found


@kernel
def list_border(cells: np.ndarray, width: int, border: np.ndarray) -> int:
    """List the filled cells that have an unfilled one beside, above or below them."""
    count, end = 0, len(cells) - width
    for start in range(width, end, _CHUNK):
        edges = np.uint16(0)
        for cell in range(start, start + _CHUNK) if start + _CHUNK <= end else range(0):  # becomes vector code
            edges |= _on_border(cells, width, cell)
        for cell in range(start, min(start + _CHUNK, end) if edges or start + _CHUNK > end else start):
            border[index(count)] = cell
            count += _on_border(cells, width, cell) != 0
    return count


@inline
def _on_border(cells: np.ndarray, width: int, cell: int) -> np.uint16:
    around = cells[index(cell - 1)] & cells[index(cell + 1)] & cells[index(cell - width)] & cells[index(cell + width)]
    return np.uint16(cells[index(cell)] & ~around & FILLED)


@kernel
def spread(
    cells: np.ndarray,
    width: int,
    border: np.ndarray,
    count: int,
    through_tight: bool,
    reach: int,
    distance: np.ndarray,
    rivals: np.ndarray,
) -> int:
    """Claim the cells that are nearer to this region than to any other.

    The contested cells are the tight ones, or else those in and beside ink. Open ground beyond them
    is a rival region, which spreads back in the same way. `distance` comes and is left zeroed.
    """
    shut = FOREIGN | WALL if through_tight else FOREIGN
    first, met, i = count, 0, 0
    while i < count:
        cell, i = border[i], i + 1
        ways = _matching(cells, width, cell, FILLED | shut, 0) if i <= first or distance[cell] < reach else 0
        while ways:
            direction, ways = lowest_bit(ways), ways & ways - 1
            other = neighbor(cell, width, direction)
            if not _can_step(cells, width, cell, direction, shut) or distance[other]:
                continue
            cells[other] |= SEEN
            around = cells[other] | cells[other - 1] | cells[other + 1] | cells[other - width] | cells[other + width]
            if cells[other] & TIGHT if through_tight else around & BARRIER:
                distance[other], border[count], count = distance[cell] + 1, other, count + 1
            else:
                distance[other], rivals[met], met = _RIVAL, other, met + 1

    for turn in range(1 if through_tight else 0, 2):  # first what a rival's own flood would reach, for free
        i = 0
        while i < met:
            cell, i = rivals[i], i + 1
            steps = (distance[cell] - _RIVAL + 1) * turn
            for direction in range(8):
                other = neighbor(cell, width, direction)
                floods = not is_diagonal(direction) and not cells[other] & WALL
                if (
                    steps < distance[other] < _RIVAL
                    and (turn or floods)
                    and _can_step(cells, width, cell, direction, shut)
                ):
                    distance[other], rivals[met], met = _RIVAL + steps, other, met + 1

    kept = first
    for i in range(first, count):
        if distance[border[i]] < _RIVAL:
            cells[border[i]] |= FILLED
            distance[border[i]], border[kept], kept = 0, border[i], kept + 1
    for i in range(met):
        distance[rivals[i]] = 0
    return kept


@kernel
def adopt_pockets(cells: np.ndarray, width: int, border: np.ndarray, count: int) -> int:
    """Claim each neighbouring pocket: a patch shut in by cut links, with ink on every pixel.

    A patch is given up at its first bare pixel. Its cells stay SEEN, which ends later searches early.
    """
    i = 0
    while i < count:
        cell, i = border[i], i + 1
        ways = _matching(cells, width, cell, FOREIGN | INKED | FILLED | SEEN, INKED)
        while ways:
            start, ways = neighbor(cell, width, lowest_bit(ways)), ways & ways - 1
            if cells[start] & (FOREIGN | INKED | FILLED | SEEN) != INKED:
                continue
            cells[start] |= FILLED
            border[count], end, j, shut_in = start, count + 1, count, True
            while j < end and shut_in:
                inner, j = border[j], j + 1
                for way in range(8):
                    other = neighbor(inner, width, way)
                    if not cells[other] & FILLED and _can_step(cells, width, inner, way, int64(FOREIGN)):
                        shut_in = shut_in and cells[other] & (INKED | SEEN) == INKED
                        cells[other] |= FILLED
                        border[end], end = other, end + 1
            if shut_in:
                count = end
            for j in range(count, end):
                cells[border[j]] = cells[border[j]] & ~FILLED | SEEN
    return count


@kernel
def adopt_fringe(cells: np.ndarray, width: int, border: np.ndarray, count: int, scale: int, depth: np.ndarray) -> None:
    """Claim the share of the seed's colour in the part-coloured pixels along the region.

    `depth` comes and is left zeroed.
    """
    first, i = count, 0
    while i < count:
        cell, i = border[i], i + 1
        ways = _matching(cells, width, cell, FRINGE | EDGED | FILLED, FRINGE)
        while ways:
            direction, ways = lowest_bit(ways), ways & ways - 1
            other = neighbor(cell, width, direction)
            cells[other] |= SEEN
            level = cells[other] >> LEVEL_SHIFT
            if level:  # in a picture: climb the slope of a line, up to its crest
                beyond = min(max(other + (other - cell) * scale, 0), len(cells) - 1)
                sloping = level >= cells[cell] >> LEVEL_SHIFT and level != cells[beyond] >> LEVEL_SHIFT
                ours = sloping and not is_diagonal(direction) and depth[cell] < _SOFT_EDGE * scale
            else:  # at an interior's edge: follow a thin tip, but leave what lies along another region
                beside = depth[cell] == 0 and cells[other] & FOREIGN != 0
                ours = beside or (depth[cell] < _FRINGE_REACH * scale and not _touches_rival(cells, width, other))
            if ours:
                cells[other] |= EDGED if cells[other] & FOREIGN else FILLED
                depth[other], border[count], count = depth[cell] + 1, other, count + 1
    for i in range(first, count):
        depth[border[i]] = 0


@helper
def _touches_rival(cells: np.ndarray, width: int, cell: int) -> bool:
    for direction in range(8):  # noqa: SIM110 (numba compiles no generators)
        if not cells[neighbor(cell, width, direction)] & (FOREIGN | FRINGE | FILLED):
            return True
    return False


@kernel
def seen_box(cells: np.ndarray) -> Box:
    height, width = cells.shape
    left, top, right, bottom = width, height, 0, 0
    for y in range(height):
        x = run_end(cells[y], int64(0), width, FILLED | SEEN, int64(0))
        if x < width:
            left, top, bottom = min(left, x), min(top, y), y + 1
        while x < width:
            right = max(right, x + 1)
            x = run_end(cells[y], right, width, FILLED | SEEN, int64(0))
    return left, top, right, bottom
