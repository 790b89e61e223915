"""Independent measures of what a canvas holds."""

import numpy as np
import shapely

from paint_gl.geometry.path import contours


def line(canvas, key):
    return shapely.MultiLineString(contours(canvas.drawing.outline(key).flattened(0.001)))


def area(canvas, key):
    """By the shoelace formula, so holes count only if they run the other way."""
    rings = contours(canvas.drawing.outline(key).flattened(0.001, close=True))
    return abs(sum(x[:-1] @ y[1:] - x[1:] @ y[:-1] for x, y in map(np.transpose, rings))) / 2


def apart(a, b):
    """The furthest that either line strays from the other."""
    samples = (shapely.points(shapely.get_coordinates(one.segmentize(1))) for one in (a, b))
    return max(shapely.distance(points, other).max() for points, other in zip(samples, (b, a), strict=True))


def record(canvas, key):
    return canvas.drawing.shapes[key]


def places(canvas, key):
    return np.array([canvas.position(point) for point in record(canvas, key).points])


def kinds(canvas):
    return [record(canvas, key).kind() for key in canvas.shapes()]


def color_at(canvas, x, y):
    return tuple(canvas.render().pixels[y, x, :3].tolist())


def pixels(canvas):
    return canvas.render().pixels.copy()
