"""The cube: the smallest mesh that shows every kind of shading."""

from itertools import product

import numpy as np

from paint_gl.scenes.solids.mesh import Mesh
from paint_gl.scenes.solids.surfaces import rgb

# The bits of a vertex's number are its x, y and z.
_FACES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]


def cube() -> Mesh:
    """Each axis adds its own tint, so colour blends evenly over a face and hides its diagonal."""
    bits = np.array(list(product((0, 1), repeat=3)))
    tints = np.array([(190, -40, -30), (15, 115, 0), (15, 0, 0)])
    colors = (rgb("#2370ff") + bits @ tints).astype(np.uint8)
    return Mesh.of_polygons(2 * bits - 1, np.array(_FACES), colors)
