"""`python -m benchmarks [NAME…]` runs the named benchmarks, or all of them."""

import os
import sys
from importlib import import_module

NAMES = (
    "pen",
    "paints",
    "redrawing",
    "dragging",
    "diagrams",
    "selections",
    "opening",
    "scenes",
    "window",
    "svg",
    "startup",
    "growth",
)

if __name__ == "__main__":
    os.environ["PAINT_GL_COMPILE"] = "always"  # `startup` takes this back
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"There is no benchmark {min(unknown)!r}. Choose from {', '.join(NAMES)}.")
    for name in sys.argv[1:] or NAMES:
        import_module(f"benchmarks.{name}").main()
