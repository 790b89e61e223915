"""Binary OFF: 32-bit integers and floats after the keyword's line."""

from array import array
from contextlib import suppress
from dataclasses import replace

import numpy as np

from paint_gl.formats.off.layout import MAX_FACE_CORNERS, Layout, Parsed, check_counts, face_size_problem
from paint_gl.support.errors import PaintError, blame

_Faces = tuple[np.ndarray, np.ndarray, int]  # where they start, the sizes of their colours, where they end


def parse(data: bytes, offset: int, layout: Layout) -> Parsed:
    """Geomview writes big-endian and counts each face's colour. Other programs do neither."""

    def place(position: int) -> str:
        return f"byte {offset + 4 * position}"

    first = 3 + layout.states_dimension
    words = np.frombuffer(data, ">u4", (len(data) - offset) // 4, offset)
    if len(words) < first:
        raise PaintError(f"byte {len(data)}: the file ends before its counts")
    # Read in the wrong order, a count's low byte lands on top and makes it huge.
    counts = words[: first - 1]
    integers = words.view(">i4" if counts.sum() <= counts.byteswap().sum() else "<i4").astype(np.int32)
    *dimension, vertex_count, face_count, _ = integers[:first].tolist()
    if dimension:
        layout = replace(layout, dimension=dimension[0])
    with blame(place(0)):
        check_counts(layout, vertex_count, face_count, len(words) - first - 4 * layout.colors * abs(vertex_count))

    end = first + vertex_count * layout.width
    starts, color_sizes = _faces_in_either_form(integers, end, face_count, offset)
    return Parsed(
        layout,
        reals=integers.view(np.float32),
        integers=integers,
        fractional=np.broadcast_to(True, len(words)),
        place=place,
        vertex_starts=np.arange(first, end, layout.width),
        vertex_color_sizes=np.full(vertex_count, 4 * layout.colors),
        face_starts=starts,
        face_color_starts=starts + integers[starts] + 2,
        face_color_sizes=color_sizes,
    )


def _faces_in_either_form(integers: np.ndarray, at: int, count: int, offset: int) -> tuple[np.ndarray, np.ndarray]:
    """Faces lack their colour counts if, read that way, they fill the file exactly."""
    with suppress(PaintError):
        starts, color_sizes, end = _faces(integers, at, count, offset, counted_colors=False)
        if end == len(integers):
            return starts, color_sizes
    return _faces(integers, at, count, offset, counted_colors=True)[:2]


def _faces(integers: np.ndarray, at: int, count: int, offset: int, counted_colors: bool) -> _Faces:
    numbers, starts, color_sizes = integers.data, array("i"), array("i")
    with suppress(IndexError):
        for _ in range(count):
            size = numbers[at]
            if not 1 <= size <= MAX_FACE_CORNERS:
                raise PaintError(f"byte {offset + 4 * at}: {face_size_problem(size)}")
            color_size = numbers[at + 1 + size] if counted_colors else 0
            if not 0 <= color_size <= 4:
                raise PaintError(f"byte {offset + 4 * (at + 1 + size)}: a colour cannot be {color_size} numbers")
            starts.append(at)
            color_sizes.append(color_size)
            at += 1 + size + counted_colors + color_size
    if len(starts) < count or at > len(numbers):
        raise PaintError(f"byte {offset + 4 * len(numbers)}: the file ends before its {count:,} faces do")
    return np.array(starts, np.int32), np.array(color_sizes, np.int32), at
