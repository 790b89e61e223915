"""Clipping to a window (x_min, y_min, x_max, y_max), whose border counts as inside."""

Point = tuple[float, float]
Window = tuple[float, float, float, float]
Line = tuple[Point, Point]

LEFT, RIGHT, TOP, BOTTOM = SIDES = 1, 2, 4, 8


def region_code(point: Point, window: Window) -> int:
    """One bit for each side that the point lies beyond."""
    (x, y), (x_min, y_min, x_max, y_max) = point, window
    return LEFT * (x < x_min) | RIGHT * (x > x_max) | TOP * (y < y_min) | BOTTOM * (y > y_max)


def crossing(a: Point, b: Point, side: int, window: Window) -> Point:
    """Where the line through a and b meets one side."""
    (x0, y0), (x1, y1), (x_min, y_min, x_max, y_max) = a, b, window
    if side in (LEFT, RIGHT):
        x = x_min if side == LEFT else x_max
        return x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    y = y_min if side == TOP else y_max
    return x0 + (x1 - x0) * (y - y0) / (y1 - y0), y


def cohen_sutherland(a: Point, b: Point, window: Window) -> Line | None:
    """Move an outside end to a side that it lies beyond, until the region codes settle the matter.

    If the codes share a bit, the whole line lies beyond that side. Otherwise the ends lie on opposite
    sides of each side that a code names, so the line does cross it and `crossing` never divides by zero.
    """
    while True:
        code_a = region_code(a, window)
        code_b = region_code(b, window)
        if code_a | code_b == 0:  # both are inside
            return a, b
        if code_a & code_b != 0:  # both are beyond one side
            return None
        code = code_a or code_b
        side = next(s for s in SIDES if s & code)
        if code_a:
            a = crossing(a, b, side, window)
        else:
            b = crossing(b, a, side, window)


def liang_barsky(a: Point, b: Point, window: Window) -> Line | None:
    """Narrow the range u₁ to u₂ of the points a + u·(b − a) that are kept.

    x_min ≤ x + u·dx is u·(−dx) ≤ x − x_min, and every side gives such a condition, u·p ≤ q.
    It bounds u from below if p < 0 and from above if p > 0. If p = 0, it holds for every u or for none.
    """
    (x, y), dx, dy = a, b[0] - a[0], b[1] - a[1]
    x_min, y_min, x_max, y_max = window
    ps = -dx, dx, -dy, dy
    qs = x - x_min, x_max - x, y - y_min, y_max - y
    u1, u2 = 0.0, 1.0
    for p, q in zip(ps, qs, strict=True):
        if p < 0:  # the line enters here
            u1 = max(u1, q / p)
        elif p > 0:  # it leaves here
            u2 = min(u2, q / p)
        elif q < 0:  # it runs parallel, outside
            return None
    if u1 > u2:  # it leaves before it enters
        return None
    start = x + u1 * dx, y + u1 * dy
    end = x + u2 * dx, y + u2 * dy
    return start, end


def sutherland_hodgman(polygon: list[Point], window: Window) -> list[Point]:
    """Clip a polygon to one side at a time.

    Walk round it. An edge that crosses the side leaves its crossing, and an edge that ends inside leaves its end.
    """
    for side in SIDES:
        kept = []
        for i, b in enumerate(polygon):
            a = polygon[i - 1]
            a_is_out = region_code(a, window) & side
            b_is_out = region_code(b, window) & side
            if a_is_out != b_is_out:
                kept.append(crossing(a, b, side, window))
            if not b_is_out:
                kept.append(b)
        polygon = kept
    return polygon
