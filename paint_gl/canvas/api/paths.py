"""The Canvas's edits to paths, and its alignment."""

from collections.abc import Iterable, Sequence

import numpy as np

from paint_gl.canvas import aligning, combining, converting, cropping, nodes
from paint_gl.canvas.api.core import CanvasCore, Ref, Shapes
from paint_gl.geometry.booleans import OPERATIONS, Operation
from paint_gl.support.errors import PaintError, require, require_one_of
from paint_gl.support.limits import MAX_SIDE


class PathEdits(CanvasCore):
    def to_path(self, shapes: Shapes) -> list[int]:
        """Each keeps its id and its look. A pencil stroke is fitted with a few nodes."""
        keys = self._shapes(shapes)
        with self.engine.reshaping(keys) as drawing:
            # Labels and fills come first, while what they hang on is still as it was.
            keys.sort(key=lambda key: not drawing.shapes[key].links)
            return drawing.stack([path for key in keys for path in converting.to_paths(self.engine, key)])

    def simplify(self, shapes: Shapes, tolerance: float = converting.BY_HAND) -> None:
        """Fit paths with fewer nodes, which stray about `tolerance` pixels at most."""
        require(0.01 <= tolerance <= 1000, f"the tolerance must be from 0.01 to 1,000 pixels, not {tolerance:g}")
        keys = [self._outlined(key) for key in self._shapes(shapes)]
        with self.engine.reshaping(keys) as drawing:
            for key in keys:
                converting.simplify(drawing, key, tolerance)

    def smooth_node(self, point: Ref, smooth: bool = True) -> None:
        """Give a node of a path two handles in line or, with False, none."""
        node = self._point(point)
        keys = nodes.paths_at(self.drawing, node)
        require(keys, f"the key point {point!r} is not a node of a path")
        with self.engine.reshaping(keys) as drawing:
            for key in keys:
                (nodes.make_smooth if smooth else nodes.make_corner)(drawing, key, node)

    def bend(self, shape: Ref, x: float, y: float, dx: float, dy: float) -> None:
        """Pull the outline's place nearest to (x, y). The shape becomes a path, whose nodes stay."""
        key = self._outlined(shape)
        _positions([(x, y), (dx, dy)])
        with self.engine.edit() as drawing:
            if drawing.shapes[key].kind() != "path":
                with self.engine.reshaping([key]):
                    converting.to_paths(self.engine, key)
            nodes.bend(drawing, key, x, y, dx, dy)

    def combine(self, shapes: Shapes, operation: Operation = "union") -> int:
        """One path takes their place, with the id and the style of the lowest. A difference is that less the rest."""
        require_one_of("the operation", operation, OPERATIONS)
        with self.engine.edit():
            return combining.combine(self.engine, self._keys(shapes), operation)

    def erase(
        self, points: Iterable[Sequence[float]], radius: float, shapes: Shapes | None = None, interiors: bool = False
    ) -> list[int]:
        """Rub out the outlines along a stroke, of all unlocked shapes or of these. Returns the pieces."""
        from paint_gl.canvas import erasing

        require(0 < radius <= MAX_SIDE, f"the radius must be above 0 and at most {MAX_SIDE:,}, not {radius:g}")
        among = None if shapes is None else self._shapes(shapes)
        with self.engine.edit():
            return erasing.erase(self.engine, _positions(points), radius, among, interiors)

    def trim(self, shape: Ref, x: float, y: float) -> list[int]:
        """Remove the stretch of an outline nearest to (x, y), up to the next crossings. Returns the pieces."""
        from paint_gl.canvas import erasing

        _positions([(x, y)])
        with self.engine.edit():
            return erasing.trim(self.engine, self._outlined(shape), x, y)

    def align(self, shapes: Shapes, side: str) -> None:
        """Within the box round them all. One by itself lines up with the page."""
        require_one_of("the side", side, tuple(aligning.SIDES))
        aligning.align(self.engine, self._keys(shapes), side)

    def distribute(self, shapes: Shapes, direction: str) -> None:
        """Make the gaps between them equal."""
        require_one_of("the direction", direction, aligning.DIRECTIONS)
        aligning.distribute(self.engine, self._keys(shapes), direction)

    def crop(self, pictures: Shapes, *window: float) -> None:
        """Show only what lies between two corners x0, y0, x1, y1 on the page or, without them, all of it again."""
        require(len(window) in (0, 4), "a window is four numbers: x0, y0, x1, y1")
        keys = self._shapes(pictures)
        with self.engine.edit() as drawing:
            for key in keys:
                shape = cropping.picture_of(drawing, key)
                corners = _positions([window[:2], window[2:]]).ravel().tolist() if window else None
                cropping.crop(drawing, key, cropping.pixels_in(drawing, shape, corners) if corners else shape.whole)

    def _outlined(self, shape: Ref) -> int:
        keys = self._shapes(shape)
        require(len(keys) == 1, f"{shape!r} must be one shape")
        record = self.drawing.shapes[keys[0]]
        require(record.outlined, f"this {record.label.lower()} has no outline to edit")
        return keys[0]


def _positions(points: Iterable[Sequence[float]]) -> np.ndarray:
    try:
        found = np.array(list(points), float)
    except (TypeError, ValueError) as error:
        raise PaintError("expected a list of (x, y) pairs") from error
    require(found.ndim == 2 and found.shape[1] == 2, "expected a list of (x, y) pairs")
    require(abs(found).max() <= converting.FURTHEST, "coordinates must be finite numbers within 10⁹")
    return found
