"""Text that can be searched and copied. Letters that must be drawn as curves get invisible text over them."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from paint_gl.display.kinds.text import Lettering
from paint_gl.formats.pdf import paths
from paint_gl.formats.pdf.file import Content, File, Reference
from paint_gl.formats.pdf.fonts import BLANK_ADVANCE, Subset
from paint_gl.formats.vector.numbers import number
from paint_gl.geometry import affine
from paint_gl.graphics.display_list import Item
from paint_gl.text.embedding import may_embed
from paint_gl.text.font import Font
from paint_gl.text.passage import HIDDEN
from paint_gl.text.runs import Formula, Run

_FILLED, _INVISIBLE = 0, 3  # modes of rendering
_Y_UP = affine.scaling(1, -1)


class Letters:
    """Writes the texts of one file. A font has its reference from the start, and its glyphs once all are known."""

    def __init__(self, file: File) -> None:
        self._file, self._subsets = file, dict[Font | None, tuple[Subset, Reference]]()

    @staticmethod
    def can_show(item: Item) -> bool:
        source = item.source
        if not (isinstance(source, Lettering) and source.role == "glyphs" and isinstance(source.part, Run)):
            return False
        return isinstance(item.paint, tuple) and may_embed(source.part.font) and bool(source.part.glyphs.all())

    def show(self, content: Content, source: Lettering) -> None:
        """One run, in the colour that has been set."""
        run = source.part
        assert isinstance(run, Run)
        subset = self._begin(content, run.font, run.size, _FILLED)
        codes = list(map(subset.code, run.glyphs.tolist(), run.characters()))
        places, turn = run.positions, affine.rotation(run.look.turn) @ _Y_UP
        # Glyphs follow on from each other while they stay on one line.
        for _, own in groupby(range(len(codes)), lambda i: i if run.look.turn else places[i, 1]):
            rows = list(own)
            gaps = np.diff(places[rows, 0]) / run.size - [subset.advance(run.glyphs[i]) for i in rows[:-1]]
            content.write(paths.transform(source.placement @ affine.translation(*places[rows[0]]) @ turn, "Tm"))
            content.write(f"[<{''.join(_kerned([codes[i] for i in rows], gaps.tolist()))}>] TJ")
        content.write("ET")

    def hint(self, content: Content, source: Lettering) -> None:
        """Its characters, unseen and stretched to its width. A formula's are its TeX."""
        part = source.part
        says = f"${part.tex}$" if isinstance(part, Formula) else part.text.replace(HIDDEN, "")
        if says.strip() and part.width > 0:
            subset = self._begin(content, None, part.size, _INVISIBLE)
            stretch = affine.scaling(part.width / (len(says) * BLANK_ADVANCE * part.size), -1)
            shown = says[:: -1 if isinstance(part, Run) and part.rtl else 1]
            codes = "".join(f"{subset.code(1, ' ' if one.isspace() else one):04x}" for one in shown)
            content.write(paths.transform(source.placement @ affine.translation(part.x, part.y) @ stretch, "Tm"))
            content.write(f"<{codes}> Tj", "ET")

    def finish(self) -> None:
        for subset, reference in self._subsets.values():
            self._file.fill_in(reference, **subset.written(self._file))

    def _begin(self, content: Content, font: Font | None, size: float, mode: int) -> Subset:
        if font not in self._subsets:
            self._subsets[font] = Subset(font), self._file.reserve()
        subset, reference = self._subsets[font]
        content.write("BT")
        content.set(font=f"{content.name('Font', reference)} {number(size, 5)} Tf", mode=f"{mode} Tr")
        return subset


def _kerned(codes: list[int], gaps: list[float]) -> Iterator[str]:
    """`gaps` are the ems between one glyph's advance and the next glyph."""
    yield f"{codes[0]:04x}"
    for code, gap in zip(codes[1:], gaps, strict=True):
        shift = number(-1000 * gap, 2)
        yield f"{code:04x}" if shift == "0" else f">{shift}<{code:04x}"
