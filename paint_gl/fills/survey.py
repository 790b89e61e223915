"""Makes a fill's memory from what the user sees round a point."""

from collections.abc import Callable, Iterable
from itertools import takewhile
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from paint_gl.fills.arrangement import Arrangement
from paint_gl.fills.fills import Fills
from paint_gl.fills.lines import NUDGE, PAGE, Line
from paint_gl.fills.regions import Region
from paint_gl.fills.remembering import borders, remembered
from paint_gl.fills.stacking import INK
from paint_gl.geometry import affine
from paint_gl.geometry.outline import MARGIN
from paint_gl.graphics.gradient import hides
from paint_gl.model.shapes import Fill, Picture, Shape
from paint_gl.model.shapes.fill import Memory, Wall
from paint_gl.support.rect import Rect

Near = Callable[[Rect], Iterable[int]]  # the shapes that may show in a rectangle

_SLIVER = 0.05  # a smaller share of a region is only rounding along its edge
_FIRST_LOOK = 40  # pixels round the point


class _Ground(NamedTuple):
    top: int | None  # what the point lies on
    opaque: int | None  # the topmost that hides all below it


def survey(fills: Fills, near: Near, x: float, y: float, itself: int, least_gap: int = 0) -> Memory:
    drawing, (x, y) = fills.drawing, np.subtract((x, y), NUDGE).tolist()
    fill = drawing.shapes[itself]
    assert isinstance(fill, Fill)
    gap, tolerance = fill.gap, fill.tolerance
    ground = _ground_at(fills, near, x, y, itself)
    below = drawing.shapes.get(-1 if ground.top is None else ground.top)
    known = below.memory if isinstance(below, Fill) and below.memory else Memory()
    inherited = max(below.gap, known.gap) if isinstance(below, Fill) else 0
    inherited = max(inherited, least_gap)
    picture = known.ground if known.spot else ground.top if isinstance(below, Picture) else None

    color = drawing.page.background if below is None else below.style.interior if below.outlined else below.style.color
    whiteouts = set(known.whiteouts)

    def visible(rect: Rect) -> list[int]:
        keys = [key for key in near(rect) if not isinstance(drawing.shapes[key], Fill) and key != picture]
        floor = fills.position(ground.opaque) if ground.opaque is not None else None
        return drawing.stack(key for key in keys if floor is None or (drawing.tree.order(key), INK) > floor)

    def walls_in(rect: Rect) -> list[Line]:
        keys = [key for key in visible(rect) if fills.can_bound(key)]
        whiteouts.update(
            key for key in keys if _is_whiteout(drawing.shapes[key], color) and not fills.covers(key, x, y)
        )
        return [fills.seen(key, sorted(whiteouts)) for key in keys if key not in whiteouts]

    arrangement, face = _face_round(walls_in, fills.page, drawing.page.bounds, x, y, max(gap, inherited))
    if face is None:
        return Memory(state="orphan")
    memory, region, walls = (
        remembered(arrangement, face),
        arrangement.region(arrangement.only([face])),
        arrangement.walls,
    )
    left, top, right, bottom = walls.boxes[: len(arrangement.lines)].T
    loops = np.flatnonzero(walls.is_loop[: len(left)] & (left < x) & (x < right) & (top < y) & (y < bottom)).tolist()
    around = tuple(
        line.key for line in map(arrangement.lines.__getitem__, loops) if line.key != PAGE and line.holds(x, y)
    )
    memory = replace(
        memory,
        gap=inherited,
        ground=ground.top if picture is None else picture,
        under=() if memory.page else _showing(arrangement, face, visible(arrangement.bounds(face)), memory),
        whiteouts=tuple(key for key in drawing.stack(whiteouts) if region.geometry.intersects(fills.line(key).area)),
        around=around,
        level=max(len(around), known.level + (picture is not None)),
        is_refill=ground.top in drawing.of_kind[Fill] and memory.area > 0.9 * fills.region(ground.top).area,
    )
    if picture is None:
        return memory
    shape = drawing.shapes[picture]
    assert isinstance(shape, Picture)
    u, v = affine.apply(np.linalg.pinv(shape.placement(drawing.at(shape))), np.array((x, y))).round(2).tolist()
    # Lines that enclose nothing by themselves can still close a gap in the picture's own.
    on_it, known_walls = region.geometry & fills.line(picture).area, {wall.shape for wall in memory.walls}
    loose = [
        line for line in walls_in(Rect.around(*fills.line(picture).geometry.bounds)) if line.key not in known_walls
    ]
    more = (Wall(shape=line.key, island=True) for line in loose if on_it.intersects(line.geometry))
    lower = [
        key
        for key in drawing.stack(near(arrangement.bounds(face)))
        if drawing.tree.order(key) < drawing.tree.order(picture) and not isinstance(drawing.shapes[key], Fill)
    ]
    if lower:  # they matter only if the colour runs off the picture, onto the page that they are on
        from paint_gl.fills.pictures import flooded

        flood = flooded(shape.image(drawing.at(shape)), (u, v), region.path, [], 0, tolerance)
        lower *= bool(flood and flood.runs_onto(drawing.page.background, tolerance))
    return replace(memory, spot=(u, v), walls=(*memory.walls, *more), under=(*memory.under, *lower))


def refitted(fills: Fills, fill: Fill, old: Region, was_in: int, keys: list[int]) -> Memory:
    """The memory of a fill whose walls have become these shapes: the face that keeps most of its old region.

    `was_in` is how many closed shapes lay round it before.
    """
    memory = fill.memory or Memory()
    lines = [fills.seen(key, memory.whiteouts) for key in keys] + [fills.page] * memory.page
    if not lines or not (faces := (arrangement := Arrangement(lines, max(fill.gap, memory.gap))).all_faces):
        # They have been cut open, and the fill sleeps until they close.
        return replace(memory, walls=tuple(Wall(shape=key) for key in keys), state="broken")
    face, overlap = _most_of(old, arrangement, faces)
    if overlap <= _SLIVER * min(old.area, arrangement.graph.faces["area"][face]):
        return replace(memory, state="orphan")
    fresh, probe = remembered(arrangement, face), arrangement.probes[face]
    loops = [line for line, is_loop in zip(lines[: len(keys)], arrangement.walls.is_loop, strict=False) if is_loop]
    around = (
        *(key for key in memory.around if key in fills.drawing.shapes and key not in keys),
        *(line.key for line in loops if line.holds(*probe)),
    )
    level = max(memory.level + len(around) - was_in, 0)
    return replace(memory, walls=fresh.walls, page=fresh.page, state="whole", around=around, level=level)


def _most_of(region: Region, arrangement: Arrangement, faces: list[int]) -> tuple[int, float]:
    """The face that has the most of a region, and how much. The likeliest are tried first."""
    box, best = Rect.around(*region.bounds), (faces[0], 0.0)
    near = [face for face in faces if arrangement.bounds(face) & box]
    for face in sorted(near, key=lambda face: not region.holds(*arrangement.probes[face])):
        if best[1] < min(arrangement.graph.faces["area"][face], region.area - best[1]):
            overlap = (arrangement.region(arrangement.only([face])).geometry & region.geometry).area
            best = max(best, (face, overlap), key=lambda pair: pair[1])
    return best


def _face_round(
    walls_in: Callable[[Rect], list[Line]], edge: Line, page: Rect, x: float, y: float, gap: int
) -> tuple[Arrangement, int | None]:
    """Looks further until the face is all in view. The page's edge is a wall only where the face needs it."""
    radius, everywhere = _FIRST_LOOK, page.grown(int(MARGIN))
    while True:
        window = Rect.around(x, y, x, y).grown(radius)
        arrangement = Arrangement([*walls_in(window.grown(gap + 2)), edge], gap)
        face = arrangement.face_at(x, y) if edge.holds(x, y) else None
        if face is None or window.grown(1).covers(arrangement.bounds(face)):
            break
        radius *= 4
    if face is not None:
        outer = [
            number for number, edges in borders(arrangement, face).items() if not all(edge.is_hole for edge in edges)
        ]
        if len(outer) == 1 or all(arrangement.lines[number] is not edge for number in outer):
            return arrangement, face
    if (lines := walls_in(everywhere)) and (whole := (beyond := Arrangement(lines, gap)).face_at(x, y)) is not None:
        on_page = beyond.region(beyond.only([whole])).geometry & edge.area
        if face is None or on_page.area < arrangement.graph.faces["area"][face] * 1.02 + 4:
            return beyond, whole
    return arrangement, face


def _is_whiteout(shape: Shape, ground: object) -> bool:
    """An interior with no outline and the ground's own colour cannot be seen, though it hides what is below."""
    return shape.outlined and not shape.style.width and shape.style.interior == ground and hides(shape.style.interior)


def _ground_at(fills: Fills, near: Near, x: float, y: float, itself: int | None) -> _Ground:
    drawing, top = fills.drawing, None
    keys = [key for key in near(Rect.around(x, y, x, y)) if not fills.rests_on(key, itself) and fills.covers(key, x, y)]
    for key in fills.in_painting_order(keys)[::-1]:
        shape, top = drawing.shapes[key], key if top is None else top
        if hides(shape.style.color) if isinstance(shape, Fill) else fills.line(key).is_opaque:
            return _Ground(top, key)
    return _Ground(top, None)


def _showing(arrangement: Arrangement, face: int, visible: list[int], memory: Memory) -> tuple[int, ...]:
    """The shapes in a face that lie below all its walls, and that the fill would otherwise hide."""
    walls, halves, keys = (
        {wall.shape for wall in memory.walls},
        arrangement.graph.halves,
        [line.key for line in arrangement.lines],
    )
    in_face = set(halves["wall"][halves["face"] == face].tolist())
    elsewhere = {key for number, key in enumerate(keys) if number not in in_face}
    return tuple(key for key in takewhile(lambda key: key not in walls, visible) if key not in elsewhere)
