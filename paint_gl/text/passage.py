"""All that decides how a text is laid out, and the first step: what each of its characters stands for."""

import re
from typing import Literal, NamedTuple, get_args

from paint_gl.support.color import Color
from paint_gl.support.errors import PaintError
from paint_gl.text import formulas
from paint_gl.text.catalogue import MONOSPACE, SANS
from paint_gl.text.embedding import FontFile
from paint_gl.text.faults import Fault
from paint_gl.text.formula_picture import Typeset
from paint_gl.text.spans import Look, Span, looks

Face = Literal["regular", "bold", "italic", "bold-italic"]
Align = Literal["left", "center", "right"]
Direction = Literal["auto", "ltr", "rtl"]
FACES: tuple[Face, ...] = get_args(Face)
ALIGNS: tuple[Align, ...] = get_args(Align)
DIRECTIONS: tuple[Direction, ...] = get_args(Direction)
LINE_SPACING = 1.25
MAX_LENGTH = 100_000
FAULT_COLOR: Color = (200, 30, 30, 255)

OBJECT, HIDDEN = "\ufffc", "\u2060"  # what stands for each character of a formula, and for one that is not shown
_LINE_ENDS, _SURROGATES = re.compile("[\v\f\x85\u2028\u2029]"), re.compile("[\ud800-\udfff]")


class Passage(NamedTuple):
    """The fields of a text shape of the same names."""

    text: str
    size: float = 24.0
    face: Face = "regular"
    align: Align = "left"
    middle: bool = False
    family: str = SANS
    math: bool = False
    wrap: float = 0.0
    line_spacing: float = LINE_SPACING
    letter_spacing: float = 0.0
    direction: Direction = "auto"
    spans: tuple[Span, ...] = ()
    fonts: tuple[FontFile, ...] = ()

    @property
    def is_version_1(self) -> bool:
        """Whether it has only the properties of the first file format, whose pictures must stay as they were."""
        return self == Passage(self.text, self.size, self.face, self.align, self.middle)

    @property
    def look(self) -> Look:
        """That of a character in no span."""
        return Look("bold" in self.face, "italic" in self.face, self.family, self.letter_spacing)


def face_with(face: Face, bold: bool | None = None, italic: bool | None = None) -> Face:
    return FACES[("bold" in face if bold is None else bold) + 2 * ("italic" in face if italic is None else italic)]


class Characters(NamedTuple):
    """`shown` is as long as the text, so that an index means the same in both."""

    shown: str
    looks: list[Look]
    formulas: dict[int, tuple[formulas.Source, Typeset]]  # by where each starts
    faults: list[Fault]


def characters(passage: Passage) -> Characters:
    text = _SURROGATES.sub("\ufffd", _LINE_ENDS.sub("\n", passage.text))
    read = Characters(text.replace("\r", HIDDEN), looks(passage.spans, len(text), passage.look), {}, [])
    return _with_formulas(text, read) if passage.math and "$" in text else read


def _with_formulas(text: str, read: Characters) -> Characters:
    shown = list(read.shown)
    for index in formulas.escapes(text):
        shown[index] = HIDDEN
    for source in formulas.find(text):
        start, end = source[:2]
        if read.looks[start].opened:
            continue
        try:
            read.formulas[start] = source, formulas.typeset(source.tex, source.display)
            shown[start:end] = OBJECT * (end - start)
        except PaintError as error:
            name = " ".join(text[start:end].split())
            name = name if len(name) <= 40 else f"{name[:39]}…"
            read.faults.append(Fault(start, end, f"the formula {name} is faulty: {error}", "its source is shown"))
            marked = read.looks[start]._replace(color=FAULT_COLOR, family=MONOSPACE, underline=True)
            read.looks[start:end] = [marked] * (end - start)
    return read._replace(shown="".join(shown))
