"""Gives walls to the fills of a version 1 file, so that they colour what they coloured then.

Such a fill was a flood of pixels from its marker, over the shapes below it. `ground` and `reach` run that flood once
more, and `matching` gives the fill the face that is most like it. `touching_up` makes up any difference that is left.
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from paint_gl.canvas.version_1.ground import Patch
from paint_gl.canvas.version_1.matching import OldFill
from paint_gl.support import progress

if TYPE_CHECKING:
    from paint_gl.canvas.engine import Engine


def give_walls(engine: "Engine", keys: Iterable[int]) -> None:
    patches: dict[int, Patch] = {}
    for key in progress.counted(engine.drawing.stack(keys)):
        OldFill(engine, key, patches).settle()
