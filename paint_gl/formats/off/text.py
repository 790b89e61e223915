"""Text OFF: finds the header, the vertices and the faces."""

import re
import warnings
from array import array
from dataclasses import replace

import numpy as np

from paint_gl.formats.off.layout import (
    KEYWORD,
    MAX_FACE_CORNERS,
    Layout,
    Parsed,
    check_counts,
    face_size_problem,
)
from paint_gl.formats.off.numbers import Numbers, shown
from paint_gl.support.errors import PaintError, PaintWarning, blame

_COMMENT = re.compile(rb"#.*")
_WRAPPING = re.compile(rb"(?i)[\s{=]*(?P<appearance>appearance\s*\{)?")
_BRACE = re.compile(rb"[{}]")
_KEYWORD = re.compile(KEYWORD, re.IGNORECASE)
_WORD = re.compile(rb"\s*(\S*)")
_REST_OF_LINE = re.compile(rb"\s*(.{0,200})")
_ODD_SPACES = "\u00a0\u2009\u202f\u3000"  # as pasted from a web page or typed with a Chinese keyboard


def parse(text: bytes) -> Parsed:
    """`text` is UTF-8, with "\\n" for line ends."""
    text = _COMMENT.sub(b"", text)
    if not text.isascii():
        for space in _ODD_SPACES:
            text = text.replace(space.encode(), b" ")
        text = text.replace("−".encode(), b"-")
    start = _after_wrapping(text)
    text = text.replace(b"}", b" ")
    layout, vertex_count, face_count, start = _header(text, start)
    numbers = Numbers(text, start)
    lines = numbers.lines
    line_starts = np.flatnonzero(np.r_[True, lines[1:] != lines[:-1], True][: len(lines) + 1]).astype(np.int32)
    vertex_bounds, color_sizes = _vertices(numbers, line_starts, layout, vertex_count, face_count)
    bounds = _faces(numbers, line_starts, int(vertex_bounds[-1]), face_count)
    _check_the_rest(numbers, int(bounds[-1]))
    color_starts = bounds[:-1] + 1 + numbers.values[bounds[:-1]].astype(np.int32)
    return Parsed(
        layout,
        reals=numbers.values,
        integers=numbers.values,
        fractional=numbers.fractional,
        place=lambda position: f"line {lines[position]}",
        vertex_starts=vertex_bounds[:-1],
        vertex_color_sizes=color_sizes,
        face_starts=bounds[:-1],
        face_color_starts=color_starts,
        face_color_sizes=bounds[1:] - color_starts,
    )


def _line_at(text: bytes, position: int) -> str:
    number = text.count(b"\n", 0, position) + 1
    return f"line {number}"


def _match(pattern: re.Pattern[bytes], text: bytes, position: int) -> re.Match[bytes]:
    match = pattern.match(text, position)
    assert match, "these patterns also match nothing at all"
    return match


def _after_wrapping(text: bytes) -> int:
    """Geomview lets braces, an equals sign and an appearance { } block come before the keyword."""
    opening = _match(_WRAPPING, text, 0)
    if not opening["appearance"]:
        return opening.end()
    depth = 1
    for brace in _BRACE.finditer(text, opening.end()):
        depth += 1 if brace[0] == b"{" else -1
        if depth == 0:
            return _match(_WRAPPING, text, brace.end()).end()
    raise PaintError(f"{_line_at(text, opening.end())}: the appearance block is never closed")


def _header(text: bytes, start: int) -> tuple[Layout, int, int, int]:
    """The layout, the counts of vertices and faces, and where the vertices start."""
    layout = Layout()
    if keyword := _KEYWORD.match(text, start):  # ModelNet leaves no space after it
        prefix, start = keyword["prefix"].upper(), keyword.end()
        # Letter case may be lost, so the counts tell n from N: a dimension stands alone or makes them four.
        if prefix.endswith(b"N") and len(_match(_REST_OF_LINE, text, start)[1].split()) in (1, 4):
            prefix = prefix[:-1] + b"n"
        layout = Layout.of_prefix(prefix)
    if layout.states_dimension:
        dimension, start = _whole_number(text, start, "the dimension")
        layout = replace(layout, dimension=dimension)
    has_edge_count = len(_match(_REST_OF_LINE, text, start)[1].split()) != 2
    vertex_count, start = _whole_number(text, start, "the number of vertices" if keyword else "OFF or the counts")
    face_count, start = _whole_number(text, start, "the number of faces")
    if has_edge_count:
        _, start = _whole_number(text, start, "the number of edges")
    with blame(_line_at(text, start)):
        check_counts(layout, vertex_count, face_count, room=(len(text) - start) // 2)
    return layout, vertex_count, face_count, start


def _whole_number(text: bytes, start: int, name: str) -> tuple[int, int]:
    word = _match(_WORD, text, start)
    if not re.fullmatch(rb"[+-]?\d{1,30}", word[1]):
        found = shown(word[1]) if word[1] else "the end of the file"
        raise PaintError(f"{_line_at(text, word.end() if word[1] else start)}: expected {name}, but found {found}")
    return int(word[1]), word.end()


def _vertices(
    numbers: Numbers, line_starts: np.ndarray, layout: Layout, count: int, face_count: int
) -> tuple[np.ndarray, np.ndarray]:
    """Where each vertex starts and the last one ends, and how many numbers each colour has.

    The format lets vertices run freely over lines. Files that keep to one a line may also shorten the
    colour or add columns, as many programs do.
    """
    bounds = line_starts[: count + 1]
    spare = np.diff(bounds) - layout.width_without_color
    regular = np.isin(spare, (0, 1, 3, 4) if layout.colors else 0)
    one_a_line = (len(spare) == count and regular.all()) or len(line_starts) - 1 == count + face_count
    if not one_a_line and count * layout.width <= len(numbers.values):
        return np.arange(count + 1, dtype=np.int32) * layout.width, np.full(count, 4 * layout.colors)
    if not one_a_line or (numbers.bad_word and numbers.lines[bounds[-1] - 1] == numbers.last_line):
        raise numbers.ran_out(f"before its {count:,} vertices do")
    if (spare < 0).any():
        short = (spare < 0).argmax()
        cause = f"a vertex needs {layout.width} numbers, not {bounds[short + 1] - bounds[short]}"
        raise PaintError(f"line {numbers.lines[bounds[short]]}: {cause}")
    return bounds, np.minimum(spare, 4 * layout.colors)


def _faces(numbers: Numbers, line_starts: np.ndarray, at: int, count: int) -> np.ndarray:
    """Where each face starts and the last one ends. Its corners may wrap; its colour ends with the line."""
    # Usually each face has a line to itself, which can be checked for all of them at once.
    usual = line_starts[line_starts.searchsorted(at) :][: count + 1]
    sizes = numbers.values[usual[:-1]]
    fit = (sizes >= 1) & (sizes <= MAX_FACE_CORNERS) & (sizes == sizes.round()) & (sizes < np.diff(usual))
    if len(sizes) == count and usual[0] == at and fit.all():
        return usual
    values, total, next_lines = numbers.values.data, len(numbers.values), iter(line_starts.data)
    bounds = array("i", [at])
    for face in range(count):
        size = values[at] if at < total else 1
        if not 1 <= size <= MAX_FACE_CORNERS or size % 1:
            raise PaintError(f"line {numbers.lines[at]}: {face_size_problem(size)}")
        last_corner = at + size
        if last_corner >= total:
            raise numbers.ran_out(f"after {face:,} of its {count:,} faces")
        while at <= last_corner:
            at = next(next_lines)
        bounds.append(at)
    return np.array(bounds, np.int32)


def _check_the_rest(numbers: Numbers, end: int) -> None:
    if numbers.bad_word and numbers.lines[end - 1] == numbers.last_line:
        raise numbers.ran_out("")
    if end < len(numbers.values) or numbers.bad_word:
        line = numbers.lines[end] if end < len(numbers.values) else numbers.last_line
        message = f"line {line}: the counts are used up, so the rest of the model file is skipped"
        warnings.warn(message, PaintWarning, stacklevel=2)
