"""`python -m assets.sources` draws the examples again."""

from pathlib import Path

from assets.sources import automaton, binary_tree, pirate_flag
from paint_gl import save

EXAMPLES = {"binary-tree": binary_tree.draw, "automaton": automaton.draw, "pirate-flag": pirate_flag.draw}

if __name__ == "__main__":
    for name, draw in EXAMPLES.items():
        save(draw(), Path(__file__).parents[1] / "examples" / f"{name}.paint")
