"""Keeps each fill with its region while the shapes round it change."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from paint_gl.algorithms.gaps import deepest
from paint_gl.canvas.edits import detach, move_point
from paint_gl.canvas.fills import Region
from paint_gl.geometry import affine
from paint_gl.geometry.path import box_corners, closed_up, contours, distance_to, joined, path_of, winding
from paint_gl.model.drawing import Drawing
from paint_gl.model.figure import touched_by
from paint_gl.model.lens import Lens
from paint_gl.model.shapes import Fill, Shape, Text
from paint_gl.nib import Nib
from paint_gl.support.color import BLACK, pack
from paint_gl.support.rect import Rect, union
from paint_gl.surface import Surface, in_bands

_SAMPLES = 12  # rows and columns at which a region's outer edge is probed
_PROBE = 3.0  # pixels from a probe to the ink that bounds it


class Move(NamedTuple):
    """One shape's outline before and after an edit."""

    shape: Shape
    depth: float
    old: np.ndarray
    new: np.ndarray
    whole: bool  # a transform moved all of its key points

    @property
    def clearance(self) -> float:
        return self.shape.style.width / 2 + 1.5

    def swept(self) -> np.ndarray:
        """A path whose inside, by the even-odd rule, is what changed sides of the outline."""
        olds, news = contours(self.old), contours(self.new)
        if self.shape.closed or len(olds) != len(news):
            return closed_up(joined((self.old, self.new)))
        return joined(path_of(np.concatenate((a, b[::-1])), closed=True) for a, b in zip(olds, news, strict=True))

    def bounded(self, x: float, y: float, slack: float) -> bool:
        """Whether the shape was what a region met at (x, y). A picture bounds all regions on it."""
        if not self.shape.outlined and winding(self.old, x, y):
            return True
        return distance_to(self.old, x, y) <= self.shape.style.width / 2 + slack


def outlines(drawing: Drawing, shapes: Iterable[int]) -> dict[int, np.ndarray]:
    """The outlines of those shapes that can bound a fill."""
    lens, found = Lens.of(drawing.page.bounds), {}
    for key in shapes:
        shape = drawing.shapes.get(key)
        if shape and not isinstance(shape, Fill | Text):
            found[key] = shape.outline(drawing.at(shape), lens)
    return found


def follow(
    drawing: Drawing,
    regions: dict[int, Region],
    before: dict[int, np.ndarray],
    moved: set[int],
    matrix: np.ndarray | None,
) -> None:
    """Move the seeds that need it, now that the outlines are no longer as `before`.

    `regions` is from before the edit too. Seeds among the `moved` points were placed on purpose.
    """
    moves = []
    for key, new in outlines(drawing, before).items():
        shape = drawing.shapes[key]
        moves.append(Move(shape, drawing.depths[key], before[key], new, moved.issuperset(shape.points)))
    boxes = [touched_by(move.old, move.clearance) | touched_by(move.new, move.clearance) for move in moves]
    near = set(drawing.point_index.near(union(boxes))) - moved
    for key in sorted(drawing.users(near)):
        fill, region = drawing.shapes[key], regions.get(key)
        if not isinstance(fill, Fill):
            continue
        seed, below = (
            drawing.at(fill)[0],
            [pair for pair in zip(moves, boxes, strict=True) if pair[0].depth < drawing.depths[key]],
        )
        place = None
        if region and (touching := [move for move, box in below if box & region.bounds]):
            place = _new_seed(region, seed, touching, matrix, drawing.page.bounds)
        elif not region and matrix is not None and _surround([move for move, _ in below if move.whole], seed):
            place = affine.apply(matrix, seed)  # it is off the page, and so has no region to go by
        if place is not None:
            point = detach(drawing, fill.points[0], key)
            move_point(drawing, point, *place)


def _new_seed(
    region: Region, seed: np.ndarray, moves: list[Move], matrix: np.ndarray | None, page: Rect
) -> np.ndarray | None:
    carried = None
    if matrix is not None and _is_carried(region, seed, [move for move in moves if move.whole], page):
        carried = _carried(region, seed, matrix, page)
        if not _in_hole(region, carried):
            return carried
    x, y = seed
    if not any(winding(move.swept(), x, y) % 2 or _comes_close(move, x, y) for move in moves):
        return None

    # What is left of the old region, on the side of each outline where it was.
    left = inside = region.mask()
    for move in moves:
        swept = _mask(move.swept(), region.bounds)
        bounded = (_mask(move.old, region.bounds, 2 * move.clearance) & inside).any()
        overrun = not bounded and (left & swept).sum() > (left & ~swept).sum()  # a stranger covers most of it
        on_a_line = _mask(move.old, region.bounds, 2) | _mask(move.new, region.bounds, 2 * move.clearance - 1)
        left = left & (swept if overrun else ~swept) & ~on_a_line
    if left.any():
        return _deepest(left, region.bounds)
    if carried is not None:
        return carried

    # Nothing is left, as when a triangle turns over: the region is now where the outlines swept.
    swept = joined(move.swept() for move in moves)
    frame = (touched_by(swept) | region.bounds) & page.grown(1)
    beyond = _mask(swept, frame)
    beyond[region.bounds.within(frame)] &= ~inside
    return _deepest(beyond, frame) if beyond.any() else None


def _comes_close(move: Move, x: float, y: float) -> bool:
    return distance_to(move.new, x, y) < min(move.clearance, distance_to(move.old, x, y))


def _is_carried(region: Region, seed: np.ndarray, moves: list[Move], page: Rect) -> bool:
    """Whether these shapes make up the region's whole outer edge."""
    if not moves:
        return False
    probes = _outer_edge(region)
    inland = [(x, y) for x, y in probes if page.grown(-1).holds(x, y)]
    # The page's edge never moves, unless it only cuts off a shape that holds the seed.
    if len(inland) < len(probes) and not _surround(moves, seed):
        return False
    slack = _PROBE + region.fill.gap / 2
    return all(any(move.bounded(x, y, slack) for move in moves) for x, y in inland)


def _surround(moves: list[Move], seed: np.ndarray) -> bool:
    """Whether the old outlines lie to the left and right of the seed, and above and below it."""
    path = joined(move.old for move in moves) - seed
    for x, y in (path.T, path.T[::-1]):
        crosses = np.flatnonzero(((y[:-1] <= 0) != (y[1:] <= 0)) & ~np.isnan(x[:-1] + y[:-1] + x[1:] + y[1:]))
        places = x[crosses] - y[crosses] * (x[crosses + 1] - x[crosses]) / (y[crosses + 1] - y[crosses])
        if not ((places < 0).any() and (places > 0).any()):
            return False
    return True


def _carried(region: Region, seed: np.ndarray, matrix: np.ndarray, page: Rect) -> np.ndarray:
    """Where the transform takes the seed or, if that is off the page, a part of the region that stays on it."""
    if not page.holds(*np.rint(affine.apply(matrix, seed))) and np.linalg.det(matrix):
        stays = affine.apply(np.linalg.inv(matrix), box_corners(0, 0, page.right - 1, page.bottom - 1))
        if (
            np.isfinite(stays).all()
            and (shown := region.mask() & _mask(path_of(stays, closed=True), region.bounds)).any()
        ):
            seed = _deepest(shown, region.bounds)
    return affine.apply(matrix, seed)


def _outer_edge(region: Region) -> list[tuple[float, float]]:
    """The first and last filled pixel on some rows and columns."""
    mask, probes = region.mask(), []
    for lines, step in ((mask, 1), (mask.T, -1)):
        for line in np.linspace(0, len(lines) - 1, _SAMPLES + 2)[1:-1].astype(int):
            filled = np.flatnonzero(lines[line])
            probes += [(float(along), float(line))[::step] for along in (*filled[:1], *filled[-1:])]
    return [(x + region.bounds.left, y + region.bounds.top) for x, y in probes]


def _in_hole(region: Region, place: np.ndarray) -> bool:
    x, y = np.rint(place - region.bounds[:2]).tolist()
    if not region.bounds.moved(-region.bounds.left, -region.bounds.top).holds(x, y) or region.holds(*place):
        return False
    mask, column, row = region.mask(), int(x), int(y)
    return all(part.any() for part in (mask[row, :column], mask[row, column:], mask[:row, column], mask[row:, column]))


def _mask(path: np.ndarray, frame: Rect, width: float = 0) -> np.ndarray:
    """The pixels of `frame` inside the path by the even-odd rule or, given a width, under its stroke."""
    nib = Nib(pack(BLACK), width, "dda", join="round")
    path = np.where(np.isnan(path[:, :1]), path, path - frame[:2])
    marks, pixels = (
        nib.polyline(path) if width else nib.area(path, even_odd=True),
        np.zeros((frame.height, frame.width), np.uint32),
    )
    in_bands(lambda band: Surface(band, pixels).draw_marks(marks), Rect(0, 0, frame.width, frame.height), False)
    return pixels != 0


def _deepest(mask: np.ndarray, frame: Rect) -> np.ndarray:
    x, y = deepest(mask, np.zeros((frame.height + 1, frame.width + 1), np.int16))
    return np.array((frame.left + x, frame.top + y), float)
