"""Moves the letters of one line by their spacing, rise and turn, so that it stays one editable text."""

import math
from collections.abc import Callable, Mapping

import numpy as np

from paint_gl.formats.svg.read.lettering import Block, Letter
from paint_gl.formats.svg.read.source import Source
from paint_gl.text.carets import Carets
from paint_gl.text.fitting import spans_for_places
from paint_gl.text.layout import lay_out
from paint_gl.text.passage import ALIGNS
from paint_gl.text.spans import looks


def width_of(source: Source, block: Block) -> float:
    return lay_out(block.passage(source)).width


def put_at(source: Source, block: Block, places: Mapping[int, float]) -> None:
    """Start the letters at these indices so far to the right of the first."""
    passage = block.passage(source)
    spaced = looks(spans_for_places(passage, places), len(passage.text), passage.look)
    for index, own in enumerate(spaced):
        _change(block, index, spacing=own.spacing * passage.size)


def stretched(source: Source, block: Block, start: int, end: int, length: float) -> None:
    """Space some of the letters evenly to a length."""
    spare = length - width_of(source, Block(block.letters[start:end]))
    for index in range(start, end) if end - start > 1 else ():
        _change(block, index, spacing=block.letters[index].look.spacing + spare / (end - start - 1))


def along_path(source: Source, block: Block, points: np.ndarray, offset: Callable[[float], float]) -> None:
    """`offset` says where on a path of a given length the text is anchored. Letters past either end do not show."""
    steps = np.nan_to_num(np.hypot(*np.diff(points, axis=0, prepend=points[:1]).T))
    drawn = ~np.isnan(points[:, 0])
    distances, nodes = steps.cumsum()[drawn], points[drawn] @ (1, 1j)
    layout = lay_out(block.passage(source))
    cells = Carets(layout).cells(layout.lines[0]) if len(nodes) > 1 else []
    if not cells:
        return
    start = block.x + offset(distances[-1]) - layout.width * ALIGNS.index(block.align) / 2 - cells[0].left
    origins = {}
    for cell in cells:
        middle, half = start + (cell.left + cell.right) / 2, max(cell.right - cell.left, 1e-3 * block.look.size) / 2
        before, at, after = np.interp((middle - half / 8, middle, middle + half / 8), distances, nodes).tolist()
        angle = math.atan2((after - before).imag, (after - before).real)
        look = block.letters[cell.start].look
        origin = origins[cell.start] = at - complex(math.cos(angle), math.sin(angle)) * complex(half, look.rise)
        paint = look.paint if 0 <= middle <= distances[-1] else None
        for index in range(cell.start, cell.end):
            rise = origins[cells[0].start].imag - origin.imag
            _change(block, index, turn=round(math.degrees(angle) + look.turn, 3), rise=rise, paint=paint)
    first = origins[cells[0].start]
    block.x, block.y, block.align = first.real, first.imag, "left"
    put_at(source, block, {index: (origin - first).real for index, origin in origins.items()})


def _change(block: Block, index: int, **changes: object) -> None:
    character, look, _ = block.letters[index]
    block.letters[index] = Letter(character, look._replace(**changes))  # type: ignore[arg-type]
