"""Dragging a node costs what its own connectors cost, however large the diagram is."""

import statistics
from functools import partial

from benchmarks.dragging import dragging_shape
from benchmarks.timing import print_table, take_turns
from paint_gl import Canvas
from paint_gl.model.shapes.attached import ROUTES


def grid(columns: int, rows: int, route: str) -> Canvas:
    """Labelled nodes, each with a connector to its right and one down. At the edges, these are loops."""
    canvas = Canvas(110 * columns + 60, 90 * rows + 60)
    with canvas.step():
        nodes = {}
        for column in range(columns):
            for row in range(rows):
                x, y, name = 40 + 110 * column, 50 + 90 * row, f"{column},{row}"
                nodes[column, row] = canvas.add("rectangle", [(x, y), (x + 60, y + 36)], width=2, name=name)
                canvas.label(nodes[column, row], name, size=14)
        for (column, row), node in nodes.items():
            for other in ((column + 1, row), (column, row + 1)):
                canvas.connect(node, nodes.get(other, node), route, width=2)
    return canvas


def main() -> None:
    rows: list[list[object]] = []
    for route in ROUTES:
        drags = {str(size): partial(dragging_shape, grid(*size, route), "5,5", 10) for size in ((10, 10), (40, 25))}
        rounds = take_turns(drags, 4).values()
        small, large = (statistics.median(ms for times in each[1:] for ms in times) for each in rounds)
        rows.append([route.capitalize(), small, large, large / small])
    header = ["Route", "100 nodes, 200 connectors (ms)", "1,000 and 2,000 (ms)", "Ratio"]
    print_table("One frame of dragging a node", header, rows)
