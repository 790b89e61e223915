"""The deterministic finite automaton that accepts the strings of a and b that end in abb."""

from assets.sources.diagram import BLUE, GREEN, INK, YELLOW, edge, label, node, page
from paint_gl import Canvas

RADIUS, ROW = 42, 390
STATES = {"q0": (190, YELLOW), "q1": (410, BLUE), "q2": (630, BLUE), "q3": (850, GREEN)}
# From, to, symbol, and how far below the row the arrow bows.
TRANSITIONS = (
    ("q0", "q0", "b", -125),
    ("q0", "q1", "a", 0),
    ("q1", "q1", "a", -125),
    ("q1", "q2", "b", 0),
    ("q2", "q1", "a", 70),
    ("q2", "q3", "b", 0),
    ("q3", "q1", "a", -125),
    ("q3", "q0", "b", 180),
)


def draw() -> Canvas:
    canvas = page("A finite automaton for (a|b)*abb", "Arrows join the states' centres and stop at their rims.")
    for name, (x, color) in STATES.items():
        node(canvas, name, x, ROW, RADIUS, color)
        canvas.restyle(canvas.shapes()[-1], text=f"$q_{name[1]}$", math=True)  # the node's label
    canvas.add("circle", ["q3", (STATES["q3"][0], ROW + RADIUS - 7)], color=INK, width=2)  # it accepts
    edge(canvas, (70, ROW), "q0")
    for source, target, symbol, bow in TRANSITIONS:
        start, end = STATES[source][0], STATES[target][0]
        if source == target:
            first, second = start - 140, start + 60
        else:
            first, second = start + (end - start) // 4, end - (end - start) // 4
        # The middle of a cubic lies three quarters of the way to its inner control points.
        bends = [(first, ROW + bow / 0.75), (second, ROW + bow / 0.75)] if bow else []
        edge(canvas, source, *bends, target)
        middle = (start + 3 * first + 3 * second + end) / 8
        label(canvas, (middle, ROW + bow + (20 if bow > 0 else -20)), f"${symbol}$", 26, "#c2452d")
        canvas.restyle(canvas.shapes()[-1], math=True)
    return canvas


EXAMPLES = [("automaton", draw)]
