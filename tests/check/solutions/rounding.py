"""A right solution as the lectures give it: lists, rounding, and curves joined with lines.

The seeded mistakes are edits of this text.
"""

import math


def draw_line(p_list, algorithm):
    (x0, y0), (x1, y1) = p_list
    result = []
    if algorithm == "DDA":
        steps = max(abs(x1 - x0), abs(y1 - y0), 1)
        for i in range(steps + 1):
            result.append([round(x0 + i * (x1 - x0) / steps), round(y0 + i * (y1 - y0) / steps)])
    elif algorithm == "Bresenham":
        steep = abs(y1 - y0) > abs(x1 - x0)
        if steep:
            x0, y0, x1, y1 = y0, x0, y1, x1
        if x0 > x1:
            x0, y0, x1, y1 = x1, y1, x0, y0
        dx, dy = x1 - x0, abs(y1 - y0)
        y, way = y0, 1 if y1 > y0 else -1
        p = 2 * dy - dx
        for x in range(x0, x1 + 1):
            result.append([y, x] if steep else [x, y])
            if p >= 0:
                y += way
                p -= 2 * dx
            p += 2 * dy
    return result


def draw_polygon(p_list, algorithm):
    pixels = []
    for i in range(len(p_list)):
        pixels += draw_line([p_list[i - 1], p_list[i]], algorithm)
    return pixels


def draw_ellipse(p_list):
    (x0, y0), (x1, y1) = p_list
    cx, cy = (x0 + x1) // 2, (y0 + y1) // 2
    a, b = abs(x1 - x0) // 2, abs(y1 - y0) // 2
    x, y = 0, b
    quadrant = [(x, y)]
    p = b * b - a * a * b + a * a / 4
    while b * b * x < a * a * y:
        x += 1
        if p >= 0:
            y -= 1
            p -= 2 * a * a * y
        p += 2 * b * b * x + b * b
        quadrant.append((x, y))
    p = b * b * (x + 0.5) ** 2 + a * a * (y - 1) ** 2 - a * a * b * b
    while y > 0:
        y -= 1
        if p <= 0:
            x += 1
            p += 2 * b * b * x
        p += a * a - 2 * a * a * y
        quadrant.append((x, y))
    quadrant += [(tip, 0) for tip in range(x, a + 1)]
    signs = [(1, 1), (-1, 1), (1, -1), (-1, -1)]
    return [[cx + i * x, cy + j * y] for x, y in quadrant for i, j in signs]


def bezier(points, t):
    while len(points) > 1:
        points = [[(1 - t) * points[i][k] + t * points[i + 1][k] for k in (0, 1)] for i in range(len(points) - 1)]
    return points[0]


def spline(points, t):
    weights = [(1 - t) ** 3, 3 * t**3 - 6 * t**2 + 4, -3 * t**3 + 3 * t**2 + 3 * t + 1, t**3]
    return [sum(weights[i] * points[i][k] for i in range(4)) / 6 for k in (0, 1)]


def draw_curve(p_list, algorithm):
    ts = [i / 100 for i in range(101)]
    if algorithm == "Bezier":
        samples = [bezier(p_list, t) for t in ts]
    elif algorithm == "B-spline":
        samples = [spline(p_list[i : i + 4], t) for i in range(len(p_list) - 3) for t in ts]
    else:
        samples = []
    corners = [[round(x), round(y)] for x, y in samples]
    return [pixel for i in range(1, len(corners)) for pixel in draw_line(corners[i - 1 : i + 1], "DDA")]


def translate(p_list, dx, dy):
    return [[x + dx, y + dy] for x, y in p_list]


def rotate(p_list, x, y, r):
    angle = math.radians(r)
    turned = []
    for px, py in p_list:
        u, v = px - x, py - y
        new_u = u * math.cos(angle) - v * math.sin(angle)
        new_v = u * math.sin(angle) + v * math.cos(angle)
        turned.append([round(x + new_u), round(y + new_v)])
    return turned


def scale(p_list, x, y, s):
    return [[round(x + (px - x) * s), round(y + (py - y) * s)] for px, py in p_list]


def clip(p_list, x_min, y_min, x_max, y_max, algorithm):
    (x0, y0), (x1, y1) = p_list

    def code(x, y):
        return (x < x_min) | (x > x_max) << 1 | (y < y_min) << 2 | (y > y_max) << 3

    if algorithm == "Cohen-Sutherland":
        while code(x0, y0) or code(x1, y1):
            if code(x0, y0) & code(x1, y1):
                return []
            if not code(x0, y0):
                x0, y0, x1, y1 = x1, y1, x0, y0
            if code(x0, y0) & 3:
                x = x_min if x0 < x_min else x_max
                x0, y0 = x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)
            else:
                y = y_min if y0 < y_min else y_max
                x0, y0 = x0 + (x1 - x0) * (y - y0) / (y1 - y0), y
        return [[round(x0), round(y0)], [round(x1), round(y1)]]
    dx, dy = x1 - x0, y1 - y0
    u1, u2 = 0, 1
    for p, q in ((-dx, x0 - x_min), (dx, x_max - x0), (-dy, y0 - y_min), (dy, y_max - y0)):
        if p < 0:
            u1 = max(u1, q / p)
        elif p > 0:
            u2 = min(u2, q / p)
        elif q < 0:
            return []
    if u1 > u2:
        return []
    return [[round(x0 + u * dx), round(y0 + u * dy)] for u in (u1, u2)]
