"""The subset of a font that a file uses.

It is built as TrueType from the outlines that the Pen draws. So a CFF font, a variable one and a faked bold all go the
same way, and look as they do on the screen.
"""

import hashlib
import io
import re
from typing import Any

from paint_gl.formats.pdf.file import File, string
from paint_gl.formats.vector.numbers import number
from paint_gl.geometry.outline import NO_OUTLINE, Outline
from paint_gl.text.font import Font
from paint_gl.text.layout import ASCENT, DESCENT

BLANK_ADVANCE = 0.5  # ems
_SYMBOLIC = 4  # the flag of a font that has no standard encoding
_FURTHEST = 16_000  # units; the step from one point to the next has 16 bits
_PER_BLOCK = 100  # entries of a character map
_CHARACTER_MAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def /CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


class Subset:
    """With no font its glyphs are blank, which lets something that is drawn as curves be found and copied."""

    def __init__(self, font: Font | None) -> None:
        self._font, self._codes = font, {(0, ""): 0}

    def code(self, glyph: int, says: str) -> int:
        """A glyph that says two different things has two codes."""
        return self._codes.setdefault((glyph, says), len(self._codes))

    def advance(self, glyph: int) -> float:
        return round(self._font.advance(glyph), 3) if self._font else BLANK_ADVANCE

    def written(self, file: File) -> dict[str, Any]:
        """The entries of its dictionary."""
        own_name = re.sub(r"[^A-Za-z0-9-]", "", self._font.postscript_name)[:60] if self._font else "Blank"
        program, box = self._program(own_name or "Font")
        tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(program).digest()[:6])
        name = f"/{tag}+{own_name or 'Font'}"
        descriptor = file.add(
            Type="/FontDescriptor",
            FontName=name,
            Flags=_SYMBOLIC,
            FontBBox=box,
            ItalicAngle=0,
            Ascent=round(1000 * ASCENT),
            Descent=round(-1000 * DESCENT),
            CapHeight=round(1000 * (self._font.cap_height if self._font else ASCENT)),
            StemV=80,
            FontFile2=file.stream(program, Length1=len(program)),
        )
        glyphs = file.add(
            Type="/Font",
            Subtype="/CIDFontType2",
            BaseFont=name,
            CIDSystemInfo={"Registry": string("Adobe"), "Ordering": string("Identity"), "Supplement": 0},
            FontDescriptor=descriptor,
            CIDToGIDMap="/Identity",
            W=[0, [number(1000 * self.advance(glyph)) for glyph, _ in self._codes]],
        )
        entries = {"Encoding": "/Identity-H", "DescendantFonts": [glyphs], "ToUnicode": file.stream(self._meanings())}
        return {"Type": "/Font", "Subtype": "/Type0", "BaseFont": name, **entries}

    def _meanings(self) -> bytes:
        pairs = [
            f"<{code:04x}> {string(says[:128].encode('utf-16-be', 'replace'))}"
            for (_, says), code in self._codes.items()
            if says
        ]
        blocks = [pairs[start : start + _PER_BLOCK] for start in range(0, len(pairs), _PER_BLOCK)]
        lines = ("\n".join((f"{len(block)} beginbfchar", *block, "endbfchar")) for block in blocks)
        return _CHARACTER_MAP.format("\n".join(lines)).encode()

    def _program(self, name: str) -> tuple[bytes, list[int]]:
        """The font file, and the box round all its glyphs in thousandths of an em."""
        from fontTools.fontBuilder import FontBuilder

        font = self._font
        units = 4096 if font and font.units % 1024 == 0 else 4000  # finer than the font's own grid, and in step with it
        glyphs = {f"g{code}" if code else ".notdef": glyph for (glyph, _), code in self._codes.items()}
        drawn = {key: _glyph(font.outline(glyph) if font else NO_OUTLINE, units) for key, glyph in glyphs.items()}
        builder, data = FontBuilder(units), io.BytesIO()
        builder.font.recalcTimestamp = False
        builder.updateHead(created=2**31, modified=2**31)  # any fixed time, so that a drawing always gives one file
        builder.setupGlyphOrder(list(glyphs))
        builder.setupCharacterMap({})
        builder.setupGlyf(drawn)
        widths = {key: max(round(units * self.advance(glyph)), 0) for key, glyph in glyphs.items()}
        builder.setupHorizontalMetrics({key: (min(widths[key], 0xFFFF), drawn[key].xMin) for key in glyphs})
        builder.setupHorizontalHeader(ascent=round(ASCENT * units), descent=round(-DESCENT * units))
        builder.setupNameTable({"psName": name, "copyright": font.name(0)[:500] if font else ""}, mac=False)
        builder.setupPost(keepGlyphNames=False)
        builder.save(data)
        head = builder.font["head"]
        return data.getvalue(), [round(1000 * side / units) for side in (head.xMin, head.yMin, head.xMax, head.yMax)]


def _glyph(outline: Outline, units: int) -> Any:
    from fontTools.pens.cu2quPen import Cu2QuPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    glyph = TTGlyphPen(None)
    pen = Cu2QuPen(glyph, max_err=1)
    steps = {2: pen.lineTo, 3: pen.qCurveTo, 4: pen.curveTo}
    on_grid = outline._replace(points=(outline.points * (units, -units)).clip(-_FURTHEST, _FURTHEST))
    for segments, _ in on_grid.contours():
        pen.moveTo(tuple(segments[0][0].tolist()))
        for segment in segments:
            steps[len(segment)](*map(tuple, segment[1:].tolist()))
        pen.closePath()
    return glyph.glyph(dropImpliedOnCurves=True)
