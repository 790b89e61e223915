"""What is done to a group's picture before it is laid on what lies below."""

import math
from typing import Literal, get_args

from msgspec import Struct

from paint_gl.support.color import Color
from paint_gl.support.errors import require, require_one_of
from paint_gl.support.limits import MAX_SIDE

Blend = Literal[
    "normal", "multiply", "screen", "overlay", "darken", "lighten", "color-dodge", "color-burn",
    "hard-light", "soft-light", "difference", "exclusion", "hue", "saturation", "color", "luminosity",
]  # fmt: skip
BLENDS: tuple[Blend, ...] = get_args(Blend)
MAX_BLUR = 1000
_TOO_FAR = f"a shadow lies at most {MAX_SIDE:,} pixels away"


class Shadow(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    dx: float = 4.0
    dy: float = 4.0
    blur: float = 3.0
    color: Color = (0, 0, 0, 110)

    def __post_init__(self) -> None:
        require(max(abs(self.dx), abs(self.dy)) <= MAX_SIDE and not math.isnan(self.dx + self.dy), _TOO_FAR)
        require(0 <= self.blur <= MAX_BLUR, f"a shadow's blur must be from 0 to {MAX_BLUR:,}")
        require(all(0 <= level <= 255 for level in self.color), "a colour's channels run from 0 to 255")


class Effects(Struct, frozen=True, kw_only=True, omit_defaults=True, forbid_unknown_fields=True):
    """They apply as in SVG: the blur, the shadow, the colour matrix, then the clip and mask, opacity and blend.

    A blur is a Gaussian's standard deviation. `color_matrix` is 4 rows of 5, on straight sRGB and alpha from 0 to 1.
    """

    opacity: float = 1.0
    blend: Blend = "normal"
    blur: float = 0.0
    shadow: Shadow | None = None
    color_matrix: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        require(0 <= self.opacity <= 1, "the opacity must be from 0 to 1")
        require_one_of("the blend mode", self.blend, BLENDS)
        require(0 <= self.blur <= MAX_BLUR, f"the blur must be from 0 to {MAX_BLUR:,}")
        require(len(self.color_matrix) in (0, 20), "a colour matrix has 20 numbers")
        require(all(abs(number) <= 1e9 for number in self.color_matrix), "a colour matrix's numbers must be within 10⁹")


NO_EFFECTS = Effects()
