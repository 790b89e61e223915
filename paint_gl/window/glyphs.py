"""Adds a system font to the interface the first time that a name needs it."""

import struct
from pathlib import Path

from slimgui import imgui

from paint_gl.text import fonts


class Glyphs:
    def __init__(self) -> None:
        self._seen: set[str] = set()
        self._wanted: set[str] = set()
        self._loaded: set[Path] = set()

    def readable(self, text: str) -> str:
        if text.isascii():
            return text
        text = text.encode(errors="replace").decode()  # a file name need not be valid Unicode
        self._wanted.update(character for character in text if character > "\u017f" and character not in "…’°")
        return text

    def load(self) -> bool:
        """Call between frames. Returns whether a font was added."""
        new, self._wanted = self._wanted - self._seen, set()
        self._seen |= new
        needed = {font for font in map(font_for, new) if font} - self._loaded
        self._loaded |= needed
        for path in needed:
            config = imgui.FontConfig()
            config.merge_mode = True
            imgui.get_io().fonts.add_font_from_memory_ttf(path.read_bytes(), imgui.get_style().font_size_base, config)
        return bool(needed)


def font_for(character: str) -> Path | None:
    return next(filter(_imgui_reads, fonts.fonts_with(character)), None)


def _imgui_reads(font: Path) -> bool:
    """It knows TrueType and CFF outlines, but neither CFF2, as in variable CJK fonts, nor colour glyphs."""
    with font.open("rb") as file:
        head = file.read(4096)
        if head.startswith(b"ttcf"):  # a collection, of which it takes the first font
            file.seek(struct.unpack_from(">I", head, 12)[0])
            head = file.read(4096)
    tables = {head[start : start + 4] for start in range(12, 12 + 16 * int.from_bytes(head[4:6]), 16)}
    return bool(tables & {b"glyf", b"CFF "}) and not tables & {b"COLR", b"CBDT", b"sbix"}


glyphs = Glyphs()
