"""A right solution in a third style: numpy, sets, generators, floats, None, and chatter."""

import numpy as np

print("loading")


def nearest(points):
    return np.floor(np.asarray(points) + 0.5).astype(int)


def draw_line(p_list, algorithm):
    print("drawing", p_list, "线段")
    return nearest(np.linspace(*p_list, np.ptp(p_list, axis=0).max() + 1))


def draw_polygon(p_list, algorithm):
    for i, end in enumerate(p_list):
        yield from draw_line([p_list[i - 1], end], algorithm)


def draw_ellipse(p_list):
    center, half = np.round(np.mean(p_list, axis=0)), np.round(np.ptp(p_list, axis=0) / 2)
    t = np.linspace(0, 2 * np.pi, int(10 * half.sum()) + 9)
    return set(map(tuple, nearest(center + half * np.stack((np.cos(t), np.sin(t)), axis=1))))


def draw_curve(p_list, algorithm):
    points = np.array(p_list, float)
    t = np.linspace(0, 1, int(len(points) * abs(np.diff(points, axis=0)).max()) + 2)[:, None, None]
    if algorithm == "B-spline":
        spans = [points[i : i + 4] for i in range(len(points) - 3)]
        to_bezier = np.array([(1, 4, 1, 0), (0, 4, 2, 0), (0, 2, 4, 0), (0, 1, 4, 1)]) / 6
        return np.vstack([bezier(to_bezier @ span, t) for span in spans])
    return bezier(points, t)


def bezier(points, t):
    points = points[None]
    while points.shape[1] > 1:
        points = (1 - t) * points[:, :-1] + t * points[:, 1:]
    return np.unique(nearest(points[:, 0]), axis=0)


def translate(p_list, dx, dy):
    return np.add(p_list, (dx, dy))


def rotate(p_list, x, y, r):
    turned = [(complex(*point) - complex(x, y)) * 1j ** (r / 90) + complex(x, y) for point in p_list]
    return nearest([(z.real, z.imag) for z in turned])


def scale(p_list, x, y, s):
    return np.subtract(p_list, (x, y)) * s + (x, y)


def clip(p_list, x_min, y_min, x_max, y_max, algorithm):
    """Rounds at every side, as many students do."""
    ends = [list(end) for end in p_list]
    for axis, limit, sign in ((1, y_max, 1), (1, y_min, -1), (0, x_max, 1), (0, x_min, -1)):
        near, far = sorted(ends, key=lambda end: sign * end[axis])
        if sign * near[axis] > sign * limit:
            return None
        if sign * far[axis] > sign * limit:
            share = (limit - far[axis]) / (near[axis] - far[axis])
            far[:] = [round(f + (n - f) * share) for n, f in zip(near, far, strict=True)]
    return ends
