"""`python -m assets.sources [NAME…]` draws the examples and the icons again. Each module lists its own."""

import sys
from pathlib import Path

from assets.sources import icons
from paint_gl import save
from paint_gl.support.discovery import gathered

ASSETS = Path(__file__).parents[1]
EXAMPLES = dict(gathered("assets.sources", "EXAMPLES"))

if __name__ == "__main__":
    wanted = sys.argv[1:]
    for name, draw in EXAMPLES.items():
        if name in wanted or not wanted:
            save(draw(), ASSETS / "examples" / f"{name}.paint")
    for draw_icons in gathered("assets.sources", "ICONS"):
        for name, canvas in draw_icons().items():
            if name in wanted or not wanted:
                save(canvas, ASSETS / "icons" / f"{name}.png", scale=icons.SCALE)
