"""A complete binary search tree of the keys 1 to 15."""

from assets.sources.diagram import BLUE, GREEN, ORANGE, YELLOW, edge, node, page
from paint_gl import Canvas

LEVELS = (YELLOW, ORANGE, GREEN, BLUE)


def draw() -> Canvas:
    canvas = page(
        "A complete binary search tree", "Move a node: its edges and its label hang on its centre and follow."
    )

    def subtree(key: int, depth: int) -> int:
        # A key's column is its place in sorted order.
        root = node(canvas, str(key), 500 + 58 * (key - 8), 190 + 132 * depth, 32, LEVELS[depth])
        if spread := 4 >> depth:
            for child in (key - spread, key + spread):
                edge(canvas, root, subtree(child, depth + 1))
        return root

    subtree(8, 0)
    return canvas


EXAMPLES = [("binary-tree", draw)]
