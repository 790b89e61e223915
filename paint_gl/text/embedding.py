"""Fonts that travel inside a file: those that a drawing keeps, and the subsets that exports carry."""

import io
from collections.abc import Iterable

from msgspec import Struct

from paint_gl.support.errors import PaintError
from paint_gl.text.font import Font, open_face

MAX_FONT_BYTES = 32 * 2**20
_RESTRICTED, _LICENCE_BITS = 0x2, 0xF  # of fsType, in the OS/2 table


class FontFile(Struct, frozen=True, kw_only=True, omit_defaults=True, forbid_unknown_fields=True):
    """A TrueType or OpenType font that a text carries with it, and the face that it stands for."""

    family: str
    data: bytes
    bold: bool = False
    italic: bool = False

    def __repr__(self) -> str:
        return f"<FontFile {self.family}, {len(self.data):,} bytes>"


def read_font(family: str, data: bytes, bold: bool = False, italic: bool = False) -> FontFile:
    """Takes TrueType, OpenType, WOFF and WOFF2."""
    packed = data[:4] in (b"wOFF", b"wOF2")
    if max(len(data), int.from_bytes(data[16:20]) if packed else 0) > MAX_FONT_BYTES:
        raise PaintError(f"the font {family!r} is past the limit of {MAX_FONT_BYTES // 2**20} MB")
    file = FontFile(family=family, data=_unpacked(data) if packed else data, bold=bold, italic=italic)
    check_font(file)
    return file


def check_font(file: FontFile) -> None:
    if not open_face(file.data, 0).glyph_count:
        raise PaintError(f"the font {file.family!r} is damaged, or is not TrueType or OpenType")


def may_embed(font: Font) -> bool:
    """Whether its maker allows a copy inside a document."""
    table = font.harfbuzz.face.reference_table("OS/2").data or b""
    return int.from_bytes(table[8:10]) & _LICENCE_BITS != _RESTRICTED


def subset(font: Font, glyphs: Iterable[int] = (), characters: str = "") -> tuple[bytes, dict[int, int]]:
    """A font file with only these glyphs and characters, and the new id of each old one.

    A variable font comes out fixed. Only with `characters` does it keep the rules that shape them.
    It starts with b"OTTO" if its outlines are CFF, and is TrueType otherwise. Fake bold and italic are not in it.
    """
    import uharfbuzz as hb

    face, wanted = font.harfbuzz.face, hb.SubsetInput()
    wanted.glyph_set.update(set(glyphs))
    wanted.unicode_set.update(set(map(ord, characters)))
    wanted.flags = hb.SubsetFlags.NO_HINTING | hb.SubsetFlags.NOTDEF_OUTLINE | hb.SubsetFlags.DOWNGRADE_CFF2
    if not characters:
        wanted.drop_table_tag_set.update({int.from_bytes(tag) for tag in (b"GSUB", b"GPOS", b"GDEF", b"MATH")})
    if face.has_var_data:
        wanted.pin_all_axes_to_default(face)
        for axis, value in font.variations:
            wanted.pin_axis_location(face, axis, value)
    try:
        plan = hb.SubsetPlan(face, wanted)
        return plan.execute().blob.data, dict(plan.old_to_new_glyph_mapping.items())
    except (RuntimeError, MemoryError) as error:
        raise PaintError(f"the font {font.family!r} cannot be embedded; export the text as outlines") from error


def _unpacked(data: bytes) -> bytes:
    from fontTools.ttLib import TTFont

    plain = io.BytesIO()
    try:
        font = TTFont(io.BytesIO(data), recalcBBoxes=False, recalcTimestamp=False)
        font.flavor = None
        font.save(plain)
    except Exception:  # a damaged font can raise nearly anything
        return b""
    return plain.getvalue()
