"""How pixels lie to an ideal path. Points are (n, 2) arrays."""

import numpy as np
import shapely

from paint_gl.check.calls import Fault, spelled

SLACK = 1e-6  # for the rounding errors of floats


def distances(points: np.ndarray, others: np.ndarray) -> np.ndarray:
    """From each point to the nearest of the others."""
    return _nearest(points, shapely.points(others))


def distances_to_path(points: np.ndarray, path: np.ndarray) -> np.ndarray:
    if len(path) > 2:
        return _nearest(points, shapely.linestrings(np.stack((path[:-1], path[1:]), axis=1)))
    start, way = path[0], path[-1] - path[0]
    along = np.clip((points - start) @ way / (way @ way or 1), 0, 1)
    return np.asarray(np.hypot(*(points - start - along[:, None] * way).T))


def as_set(pixels: np.ndarray) -> set[tuple[int, int]]:
    return {(x, y) for x, y in pixels.astype(int).tolist()}


def unlike_pixels(points: np.ndarray) -> Fault | None:
    if not len(points):
        return Fault("nothing", "returns no pixels")
    if len(fractions := points[(points % 1 != 0).any(axis=1)]):
        x, y = fractions[0].tolist()
        return Fault(
            "fraction", f"returns ({x:.10g}, {y:.10g}), but a pixel needs whole numbers", fractions[:1].tolist()
        )
    return None


def stray(pixels: np.ndarray, away: np.ndarray, reach: float, noun: str) -> Fault | None:
    """The farthest pixel, if it lies more than `reach` from the shape. `away` has each one's distance."""
    if away.max() <= reach:
        return None
    words = f"draws {spelled(pixels[away.argmax()])}, which is {away.max():.1f} px from the {noun}"
    return Fault("stray", words, [pixels[away.argmax()].tolist()], away.max())


def bare(pixels: np.ndarray, samples: np.ndarray, reach: float, noun: str) -> Fault | None:
    """The point of the shape that is farthest from any pixel, if that is more than `reach`."""
    away = distances(samples, pixels)
    if away.max(initial=0) <= reach:
        return None
    place = samples[away.argmax()]
    return Fault("bare", f"leaves out the part of the {noun} near {spelled(place)}", [place.tolist()], away.max())


def gap(pixels: np.ndarray) -> Fault | None:
    """The narrowest gap beside the first piece, if the pixels fall into several."""
    first, *others = pieces(pixels)
    if not others:
        return None
    piece, rest = np.array(sorted(first), float), np.array(sorted(set().union(*others)), float)
    here = piece[distances(piece, rest).argmin()]
    away = np.hypot(*(rest - here).T)
    there = rest[away.argmin()]
    words = f"leaves a gap between {spelled(here)} and {spelled(there)}"
    return Fault("gap", words, [((here + there) / 2).tolist()], away.min())


def pieces(pixels: np.ndarray) -> list[set[tuple[int, int]]]:
    """The groups of pixels that touch by sides or corners."""
    left, found = as_set(pixels), []
    while left:
        waiting = [left.pop()]
        for x, y in waiting:
            touching = left & {(x + i, y + j) for i in (-1, 0, 1) for j in (-1, 0, 1)}
            left -= touching
            waiting += touching
        found.append(set(waiting))
    return found


def follows(pixels: np.ndarray, path: np.ndarray) -> bool:
    """Whether the pixels are, roughly, the whole of this finely sampled path and nothing else."""
    return bool(len(pixels)) and max(distances(pixels, path).max(), distances(path, pixels).max()) <= 3


def _nearest(points: np.ndarray, geometries: np.ndarray) -> np.ndarray:
    tree = shapely.STRtree(geometries)
    return np.asarray(tree.query_nearest(shapely.points(points), return_distance=True, all_matches=False)[1])
