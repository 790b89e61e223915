"""`python -m assets.sources` draws the examples and the icons again."""

from pathlib import Path

from assets.sources import automaton, binary_tree, icons, pirate_flag
from paint_gl import save

ASSETS = Path(__file__).parents[1]
EXAMPLES = {"binary-tree": binary_tree.draw, "automaton": automaton.draw, "pirate-flag": pirate_flag.draw}

if __name__ == "__main__":
    for name, draw in EXAMPLES.items():
        save(draw(), ASSETS / "examples" / f"{name}.paint")
    for name, canvas in (icons.tool_icons() | {"paint-gl": icons.window_icon()}).items():
        save(canvas, ASSETS / "icons" / f"{name}.png", scale=icons.SCALE)
