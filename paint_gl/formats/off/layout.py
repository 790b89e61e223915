"""What the text and binary forms of OFF share: the keyword, the counts, and turning numbers into a Mesh."""

from __future__ import annotations

import colorsys
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from paint_gl.scenes.solids.mesh import Mesh, starts_of
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_FACES

# [ST][C][N][4][n]OFF. Some programs swap C and N, and Geomview itself also takes an S for "smooth".
KEYWORD = rb"(?P<prefix>(?:ST)?C?N?C?4?N?)S?OFF"
MAX_FACE_CORNERS = 10_000  # cutting up a tangled face takes far more than linear time
_UNCOLORED = (170, 170, 170)  # Geomview's grey, for a face without a colour among faces with one
# A colour index points into a map that is no part of the file, so each gets a hue far from its neighbours'.
_COLOR_MAP = np.array([colorsys.hsv_to_rgb(index * 0.381966 % 1, 0.55, 242) for index in range(256)])


@dataclass(frozen=True)
class Layout:
    """The numbers of one vertex, in their order."""

    dimension: int = 3
    homogeneous: bool = False
    normals: bool = False
    colors: bool = False
    texture: bool = False
    states_dimension: bool = False  # the dimension comes before the counts

    @staticmethod
    def of_prefix(prefix: bytes) -> Layout:
        letters = prefix.upper()
        states_dimension = prefix.endswith(b"n") or letters.endswith((b"4N", b"NN"))
        normals = letters.count(b"N") > states_dimension
        return Layout(3, b"4" in letters, normals, b"C" in letters, b"T" in letters, states_dimension)

    @property
    def color_offset(self) -> int:
        return self.dimension + self.homogeneous + 3 * self.normals

    @property
    def width_without_color(self) -> int:
        return self.color_offset + 2 * self.texture

    @property
    def width(self) -> int:
        return self.width_without_color + 4 * self.colors


@dataclass(frozen=True)
class Parsed:
    """The numbers of a file, and where each vertex and each face starts among them."""

    layout: Layout
    reals: np.ndarray
    integers: np.ndarray  # the same numbers, as they read where an index is due
    fractional: np.ndarray  # whether each was written as a fraction
    place: Callable[[int], str]  # where a number is in the file, for messages
    vertex_starts: np.ndarray
    vertex_color_sizes: np.ndarray
    face_starts: np.ndarray
    face_color_starts: np.ndarray
    face_color_sizes: np.ndarray

    def refuse(self, wrong: np.ndarray | np.bool_, positions: np.ndarray, cause: str) -> None:
        """Raise for the first of `positions` that is `wrong`. The number there fills any {} in `cause`."""
        if wrong.any():
            position = positions[wrong.argmax()]
            raise PaintError(f"{self.place(position)}: {cause.format(self.integers[position])}")


def check_counts(layout: Layout, vertices: int, faces: int, room: int) -> None:
    """Refuse counts before anything is sized by them. `room` is how many numbers the file could hold."""
    if layout.dimension < 1:
        raise PaintError(f"the dimension must be at least 1, not {layout.dimension}")
    if vertices < 0 or faces < 0:
        raise PaintError(f"the counts of vertices and faces cannot be negative: {vertices} and {faces}")
    if vertices == 0:
        raise PaintError("the model has no vertices")
    if faces > MAX_FACES:
        raise PaintError(f"{faces:,} faces are past the limit of {MAX_FACES:,}")
    if vertices * layout.width_without_color + 2 * faces > room:
        raise PaintError(f"the file is too short to hold {vertices:,} vertices and {faces:,} faces")


def face_size_problem(size: float) -> str:
    if size > MAX_FACE_CORNERS:
        return f"a face with {size:,.10g} corners is past the limit of {MAX_FACE_CORNERS:,}"
    return f"a face must start with its number of corners, not {size:.10g}"


def assemble(file: Parsed) -> Mesh:
    layout = file.layout
    with np.errstate(all="ignore"):  # whatever overflows or is undefined gets refused by name
        vertices = _vertices(file)
        corners, starts = _faces(file)
        vertex_colors = _colors(file, file.vertex_starts + layout.color_offset, file.vertex_color_sizes)
        face_colors = _colors(file, file.face_color_starts, file.face_color_sizes)
        normals = _columns(file, layout.color_offset - 3, 3) if layout.normals else None
    return Mesh(vertices, corners, starts, vertex_colors, face_colors, normals)


def _columns(file: Parsed, offset: int, count: int) -> np.ndarray:
    return file.reals[file.vertex_starts[:, None] + offset + np.arange(count)].astype(float, copy=False)


def _vertices(file: Parsed) -> np.ndarray:
    """Fewer than three dimensions are padded with zeros; more are projected onto the first three."""
    dimension = file.layout.dimension
    vertices = np.zeros((len(file.vertex_starts), 3))
    vertices[:, :dimension] = _columns(file, 0, min(dimension, 3))
    if file.layout.homogeneous:
        weights = _columns(file, dimension, 1)
        file.refuse(weights[:, 0] == 0, file.vertex_starts, "a vertex with w = 0 lies at infinity")
        vertices /= weights
    file.refuse(~np.isfinite(vertices).all(1), file.vertex_starts, "a coordinate is not a finite number")
    return vertices


def _faces(file: Parsed) -> tuple[np.ndarray, np.ndarray]:
    sizes = file.integers[file.face_starts].astype(np.int32)
    starts = starts_of(sizes)
    positions = np.repeat(file.face_starts + 1 - starts[:-1], sizes)
    positions += np.arange(len(positions), dtype=np.int32)
    indices, count = file.integers[positions], len(file.vertex_starts)
    corners = indices.astype(np.int32)
    wrong = (corners != indices) | (corners < 0) | (corners >= count)
    file.refuse(wrong, positions, f"there is no vertex {{:.10g}}: they are numbered 0 to {count - 1}")
    return corners, starts


def _colors(file: Parsed, starts: np.ndarray, sizes: np.ndarray) -> np.ndarray | None:
    """A colour is nothing, an index, RGB or RGBA. Models are drawn opaque, so alpha is left out."""
    file.refuse(sizes > 4, starts, "more numbers follow the face than the four of a colour")
    indexed, direct = sizes == 1, sizes >= 3
    if not (indexed.any() or direct.any()):
        return None
    colors = np.full((len(sizes), 3), _UNCOLORED, np.uint8)
    indices = file.reals[starts[indexed]]
    file.refuse(~np.isfinite(indices), starts[indexed], "a colour is not a finite number")
    colors[indexed] = _COLOR_MAP[(indices % len(_COLOR_MAP)).astype(np.uint8)]

    positions = starts[direct, None] + np.arange(3, dtype=np.int32)
    channels = file.reals[positions]
    file.refuse(~np.isfinite(channels).all(1), starts[direct], "a colour is not a finite number")
    # Whole numbers run to 255 and fractions to 1. But "1 0 0" means red unless other colours pass 1.
    large = channels.max(1, initial=0) >= 2
    to_one = ~large & (file.fractional[positions].any(1) | ~large.any())
    channels[to_one] *= 255
    colors[direct] = channels.clip(0, 255).round()
    return colors
