"""Spaces a line's letters to given places, in a way that survives editing."""

from collections.abc import Mapping
from itertools import pairwise

from paint_gl.text.carets import Carets
from paint_gl.text.layout import lay_out
from paint_gl.text.passage import Passage
from paint_gl.text.spans import Span, changed, gathered, looks, spread

_HAIR = 1e-9  # a spacing that moves nothing, but like any other parts the ligatures


def spans_for_places(passage: Passage, places: Mapping[int, float]) -> tuple[Span, ...]:
    """Its spans, with the spacing that starts the characters at these indices so far to the right of the first.

    It must be one line that reads from left to right. For places above and below it, give it spans with `rise`.
    """
    length = len(passage.text)
    changes = spread(passage.spans, length)
    spacings = [look.spacing or _HAIR for look in looks(passage.spans, length, passage.look)]
    parted = gathered(changed(own, spacing=spacing) for own, spacing in zip(changes, spacings, strict=True))
    layout = lay_out(passage._replace(spans=parted))
    cells = Carets(layout).cells(layout.lines[0])
    moved = 0.0
    for before, cell in pairwise(cells):
        if cell.start in places:
            gap = places[cell.start] - (cell.left - cells[0].left + moved)
            spacings[before.start] = round(spacings[before.start] + gap / passage.size, 5) or _HAIR
            moved += gap
    return gathered(changed(own, spacing=spacing) for own, spacing in zip(changes, spacings, strict=True))
