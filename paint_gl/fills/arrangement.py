"""The faces into which walls cut the plane."""

from functools import cached_property

import numpy as np

from paint_gl.fills import bridges, faces
from paint_gl.fills.crossings import crossings
from paint_gl.fills.graph import OUTSIDE, Graph
from paint_gl.fills.lines import Line
from paint_gl.fills.regions import Region
from paint_gl.fills.walls import Walls
from paint_gl.geometry.path import paths_of
from paint_gl.support.rect import Rect


class Arrangement:
    """Walls whose ink touches, or that leave a gap of at most `gap`, are joined by bridges.

    A wall goes by its place in `lines`, and all the bridges count as one more. Sets of faces are masks.
    """

    def __init__(self, lines: list[Line], gap: int) -> None:
        self.lines, self.gap = lines, gap
        paths, half_widths = [line.path for line in lines], [line.half_width for line in lines]
        is_plain = [line.is_plain for line in lines]
        walls = Walls.of(paths, half_widths, is_plain)
        blocks = walls.near_blocks(bridges.reach_of(walls, gap))
        self._bridges = bridges.bridges(walls, blocks, gap)
        if len(self._bridges):
            walls = Walls.of(
                [*paths, paths_of(self._bridges[:, :4].reshape(-1, 2, 2))], [*half_widths, 0], [*is_plain, False]
            )
            blocks = walls.near_blocks(bridges.TOUCH)
        self.walls, self.graph = walls, Graph.of(walls, crossings(walls, blocks))

    @cached_property
    def probes(self) -> list[list[float]]:
        """A point inside each face."""
        points = np.empty((len(self.graph.faces), 2))
        faces.probe_all(points, self.graph)
        return points.tolist()

    @property
    def all_faces(self) -> list[int]:
        return np.flatnonzero(self.graph.faces["area"] > 0).tolist()

    def only(self, chosen: list[int]) -> np.ndarray:
        mask = np.zeros(len(self.graph.faces), np.uint8)
        mask[chosen] = True
        return mask

    def face_at(self, x: float, y: float) -> int | None:
        face = faces.face_at(self.graph, float(x), float(y))
        return None if face == OUTSIDE else face

    def bounds(self, face: int) -> Rect:
        return Rect.around(*self.graph.faces[face].item()[3:])

    def halves_round(self, chosen: np.ndarray) -> np.ndarray:
        """The half-edges between these faces and the others."""
        is_in = np.append(chosen, False)[self.graph.halves["face"]].reshape(-1, 2)
        return np.flatnonzero(is_in > is_in[:, ::-1])

    def ends(self, halves: np.ndarray) -> np.ndarray:
        """(n, 2, 2)."""
        vertices = self.graph.vertices[self.graph.halves["origin"][np.column_stack((halves, halves ^ 1))]]
        return np.stack((vertices["x"], vertices["y"]), axis=-1)

    def lengths(self, halves: np.ndarray) -> np.ndarray:
        return np.hypot(*np.diff(self.ends(halves), axis=1)[:, 0].T)

    def walls_of(self, halves: np.ndarray) -> set[int]:
        """Those that the half-edges lie on, and those at both ends of each bridge among them."""
        own = self.graph.halves["wall"][halves]
        found = set(own.tolist())
        if len(self.lines) in found:
            found.update(self._bridges_of(halves[own == len(self.lines)])[:, 4:].astype(int).ravel().tolist())
        return found - {len(self.lines)}

    def with_pockets(self, chosen: np.ndarray) -> np.ndarray:
        grown, touched = chosen.copy(), np.zeros(len(self.graph.vertices), bool)
        faces.adopt_pockets(grown, touched, self.graph, self.walls, self._openings, float(self.gap))
        return grown

    def region(self, chosen: np.ndarray, beneath: list[int] | None = None) -> Region:
        """`beneath` lists the walls under whose insides it runs on a little."""
        count = len(self.graph.halves)
        path, on_edge = np.empty((2 * count + 2, 2)), np.zeros(count, bool)
        path = path[: faces.trace_rings(path, on_edge, self.graph, chosen)].copy()
        region = Region(path, float(self.graph.faces["area"] @ chosen))
        if beneath:
            halves = self.halves_round(chosen)
            region.run_under(self.ends(halves[np.isin(self.graph.halves["wall"][halves], beneath)]))
        return region

    @cached_property
    def _openings(self) -> np.ndarray:
        """The half-edges on the bridges that cross bare ground."""
        if not (self.gap and len(self._bridges)):
            return np.empty(0, np.int64)
        halves = np.flatnonzero(self.graph.halves["wall"] == len(self.lines))
        return halves[bridges.cross_bare_ground(self._bridges_of(halves), self.walls)]

    def _bridges_of(self, halves: np.ndarray) -> np.ndarray:
        middles = (self.graph.halves["along"][halves] + self.graph.halves["along"][halves ^ 1]) / 2
        far_ends = self.walls.along[self.walls.starts[-2] + 2 :: 3]
        return self._bridges[far_ends.searchsorted(middles)]
