"""Gradients, as PGF's shadings. One with translucent stops is seen through a fading."""

import numpy as np

from paint_gl.formats.tikz.names import Names
from paint_gl.formats.vector.numbers import number
from paint_gl.formats.vector.ramps import Ramp
from paint_gl.geometry import affine
from paint_gl.graphics.gradient import Gradient

_SIDE = 100  # of a shading, in bp
_FLIP = affine.scaling(1, -1)


def shaded(names: Names, gradient: Gradient, ramp: Ramp, name: str) -> list[str] | None:
    """Statements that paint all that the clip lets through. None if their lengths would be too large for TeX."""
    span = ramp.end - ramp.start
    if gradient.kind == "linear":
        low, high = ramp.corners[:, 1].min(), ramp.corners[:, 1].max()
        center, sides = ((ramp.start + ramp.end) / 2, (low + high) / 2), (span, high - low)
    else:
        x, y = ramp.focus
        center, sides = (x * (1 - ramp.end), y * (1 - ramp.end)), (span, span)
    to_page = gradient.matrix @ affine.translation(*center) @ affine.scaling(*np.divide(sides, _SIDE))
    linear, place = (_FLIP @ to_page)[:2, :2] * names.unit, to_page[:2, 2] - names.origin
    if max(abs(place).max(), abs(to_page[:2, :2]).max() * _SIDE) > names.reach or abs(linear).max(axis=0).min() < 0.002:
        return None
    entries = "".join(f"{{{number(entry, 5)}}}" for entry in linear.T.ravel())
    shift = "".join(f"{{{number(own)}}}" for own in place)
    lines = [_declared(gradient, ramp, name), f"\\pgflowlevel{{\\pgftransformcm{entries}{{\\pgfpointxy{shift}}}}}"]
    if not ramp.is_opaque:  # a fading that is declared outside \pgftext is empty
        lines += (
            _declared(gradient, ramp.alphas, f"{name}alpha"),
            f"\\pgftext{{\\pgfdeclarefading{{{name}}}{{\\pgfuseshading{{{name}alpha}}}}}}",
            f"\\pgfsetfading{{{name}}}{{}}",
        )
    return [*lines, f"\\pgftext{{\\pgfuseshading{{{name}}}}}"]


def _declared(gradient: Gradient, ramp: Ramp, name: str) -> str:
    """PGF takes only stops that are in strict order, so a sharp change is a very short one."""
    stops, least = [], 0.0
    for at, color in ramp.stops:
        least = max(least, _SIDE * (at - ramp.start) / (ramp.end - ramp.start))
        stops.append(f"rgb({number(least)}bp)=({','.join(number(level / 255) for level in color[:3])})")
        least += 0.002
    colors = ";\n  ".join("; ".join(stops[start : start + 3]) for start in range(0, len(stops), 3))
    if gradient.kind == "linear":
        return f"\\pgfdeclarehorizontalshading{{{name}}}{{{_SIDE}bp}}{{%\n  {colors}}}"
    x, y = (number(_SIDE * own) for own in ramp.focus)
    return f"\\pgfdeclareradialshading{{{name}}}{{\\pgfpoint{{{x}bp}}{{{y}bp}}}}{{%\n  {colors}}}"
