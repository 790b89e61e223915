"""Plain text, spelt so that TeX prints each character and obeys none."""

import re
import unicodedata

from paint_gl.formats.tikz.vocabulary import CHARACTERS

_ESCAPED = {own: f"\\{own}" for own in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "`": r"\textasciigrave{}",
    '"': r"\textquotedbl{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "\u00a0": "~",
}
_LATIN = set(map(chr, (*range(0x20, 0x7F), *range(0xA1, 0x180)))) - set("ĦħĸĿŀŉŦŧſ")
_KNOWN = _LATIN | set("ȘșȚț–—‘’‚“”„†‡•…‰‹›€™")  # to LaTeX's UTF-8, in the T1 encoding
_LIGATURE = re.compile(r"(?<=[-–])(?=-)|(?<=,)(?=,)|(?<=['’])(?=['’])|(?<=[!?‘])(?=‘)")
_SPARE_SPACE = re.compile(r"(?<![^ ]) | \Z")


def escaped(text: str) -> str | None:
    """None if pdflatex lacks one of its characters."""
    parts = []
    for character in unicodedata.normalize("NFC", text):
        if character in _ESCAPED or character in _KNOWN:
            parts.append(_ESCAPED.get(character, character))
        elif character in CHARACTERS:
            parts.append(f"\\ensuremath{{{CHARACTERS[character]}}}")
        elif unicodedata.category(character) != "Cf":  # those do not show
            return None
    return _LIGATURE.sub("{}", "".join(parts))


def with_all_spaces(line: str) -> str:
    """TeX drops those at the ends of a line, and takes several as one."""
    return _SPARE_SPACE.sub("~", line)


def comment(text: str) -> str:
    return "% " + " ".join(re.findall(r"[\w.,:;()'+-]+", text))[:80]
