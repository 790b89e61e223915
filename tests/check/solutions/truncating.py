"""A right solution in another style: tuples, int(), running sums, a fixed 1,000 samples and edits in place."""

from math import comb, cos, pi, sin


def draw_line(p_list, algorithm):
    (x, y), (x1, y1) = p_list
    dx, dy = x1 - x, y1 - y
    if algorithm == "DDA":
        steps, result = max(abs(dx), abs(dy)), []
        for _ in range(steps + 1):
            result.append((int(x), int(y)))
            x, y = x + dx / steps, y + dy / steps
        return result
    error, result = abs(dx) - abs(dy), [(x, y)]
    while (x, y) != (x1, y1):
        twice = 2 * error
        if twice > -abs(dy):
            error, x = error - abs(dy), x + (1 if dx > 0 else -1)
        if twice < abs(dx):
            error, y = error + abs(dx), y + (1 if dy > 0 else -1)
        result.append((x, y))
    return result[::-1]


def draw_polygon(p_list, algorithm):
    return [pixel for i, end in enumerate(p_list) for pixel in draw_line([p_list[i - 1], end], algorithm)]


def draw_ellipse(p_list):
    (x0, y0), (x1, y1) = p_list
    a, b = (x1 - x0) / 2, (y1 - y0) / 2
    count = int(8 * (abs(a) + abs(b))) + 8
    return [
        (int(x0 + a + a * cos(2 * pi * i / count)), int(y0 + b + b * sin(2 * pi * i / count))) for i in range(count)
    ]


def basis(i, order, u):
    if order == 1:
        return i <= u < i + 1
    return ((u - i) * basis(i, order - 1, u) + (i + order - u) * basis(i + 1, order - 1, u)) / (order - 1)


def draw_curve(p_list, algorithm):
    n, result = len(p_list) - 1, []
    for step in range(1000):
        t = step / 1000
        if algorithm == "Bezier":
            weights = {i: comb(n, i) * t**i * (1 - t) ** (n - i) for i in range(n + 1)}
        else:
            u = 3 + t * (n - 2)
            weights = {i: basis(i, 4, u) for i in range(int(u) - 3, int(u) + 1)}
        result.append(tuple(int(sum(weight * p_list[i][k] for i, weight in weights.items())) for k in (0, 1)))
    return result


def translate(p_list, dx, dy):
    for point in p_list:
        point[0] += dx
        point[1] += dy
    return p_list


def rotate(p_list, x, y, r):
    c, s = cos(r * pi / 180), sin(r * pi / 180)
    return [(int(x + (u - x) * c - (v - y) * s), int(y + (u - x) * s + (v - y) * c)) for u, v in p_list]


def scale(p_list, x, y, s):
    return tuple((int(u * s + x * (1 - s)), int(v * s + y * (1 - s))) for u, v in p_list)


def clip(p_list, x_min, y_min, x_max, y_max, algorithm):
    """One side after another, whichever algorithm is asked for."""
    ends = [list(end) for end in p_list]
    for axis, limit, sign in ((0, x_min, -1), (0, x_max, 1), (1, y_min, -1), (1, y_max, 1)):
        ends.sort(key=lambda end: sign * end[axis])
        near, far = ends
        if sign * near[axis] > sign * limit:
            return [[0, 0], [0, 0]]
        if sign * far[axis] > sign * limit:
            far[1 - axis] += (near[1 - axis] - far[1 - axis]) * (limit - far[axis]) / (near[axis] - far[axis])
            far[axis] = limit
    return [(int(x), int(y)) for x, y in ends]
