"""Small fonts made for the tests. Each letter is a box as wide as the font says, so widths have closed forms."""

import io

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen


def _box(left, bottom, right, top):
    pen = TTGlyphPen(None)
    pen.moveTo((left, bottom))
    for corner in ((left, top), (right, top), (right, bottom)):
        pen.lineTo(corner)
    pen.closePath()
    return pen.glyph()


def box_font(letters="AB", width=500, flavor=None, colors=None, licence=0):
    """With `colors`, the COLR table's glyphs, "low" and "high" are the halves of a letter, to paint red or blue."""
    glyphs = {".notdef": _box(0, 0, 1, 1), **{letter: _box(0, 0, width, 700) for letter in letters}}
    glyphs |= {"low": _box(0, 0, width, 350), "high": _box(0, 350, width, 700)}
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({ord(letter): letter for letter in letters})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(dict.fromkeys(glyphs, (width, 0)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Boxes", "styleName": "Regular"})
    builder.setupOS2(fsType=licence)
    builder.setupPost(keepGlyphNames=False)
    if colors:
        builder.setupCPAL([[(1, 0, 0, 1), (0, 0, 1, 1)]])
        builder.setupCOLR(colors)
    builder.font.flavor = flavor
    builder.save(file := io.BytesIO())
    return file.getvalue()
