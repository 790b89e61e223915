"""The blend modes of the W3C's Compositing and Blending, which SVG and PDF share. Channels run from 0 to 1."""

import math

import numpy as np

from paint_gl.algorithms.composite import Corner
from paint_gl.support.jit import helper, inline, int64, kernel

(
    NORMAL, MULTIPLY, SCREEN, OVERLAY, DARKEN, LIGHTEN, COLOR_DODGE, COLOR_BURN,
    HARD_LIGHT, SOFT_LIGHT, DIFFERENCE, EXCLUSION, HUE, SATURATION, COLOR, LUMINOSITY,
) = range(16)  # fmt: skip

Rgb = tuple[float, float, float]


@kernel
def lay_blended(
    below: np.ndarray, corner: Corner, is_premultiplied: bool, above: np.ndarray, opacity: int, mode: int
) -> None:
    """As `composite.lay`, but where both pictures are present, the mode mixes their colours."""
    for y in range(above.shape[0]):
        for x in range(above.shape[1]):
            top, bottom = int64(above[y, x]), int64(below[corner[1] + y, corner[0] + x])
            if top >> 24 and opacity:
                below[corner[1] + y, corner[0] + x] = _blended(bottom, is_premultiplied, top, opacity / 255, mode)


@inline
def _blended(bottom: int, is_premultiplied: bool, top: int, opacity: float, mode: int) -> int:
    source, backdrop = _channels(top, top >> 24), _channels(bottom, max(bottom >> 24, 1) if is_premultiplied else 255)
    above, below = (top >> 24) / 255 * opacity, (bottom >> 24) / 255
    mixed, alpha = _mix(backdrop, source, mode), above + below - above * below
    scale, result = 255.0 if is_premultiplied else 255 / alpha, int(alpha * 255 + 0.5) << 24
    for k in range(3):
        level = above * (1 - below) * source[k] + above * below * mixed[k] + (1 - above) * below * backdrop[k]
        result |= min(max(int(level * scale + 0.5), 0), result >> 24 if is_premultiplied else 255) << 8 * k
    return result


@inline
def _channels(color: int, full: int) -> Rgb:
    return (color & 255) / full, (color >> 8 & 255) / full, (color >> 16 & 255) / full


@inline
def _mix(b: Rgb, s: Rgb, mode: int) -> Rgb:
    """`b` is the backdrop and `s` the source."""
    if mode < HUE:
        return _separable(b[0], s[0], mode), _separable(b[1], s[1], mode), _separable(b[2], s[2], mode)
    if mode == HUE:
        return _with_luminosity(_with_saturation(s, max(b) - min(b)), _luminosity(b))
    if mode == SATURATION:
        return _with_luminosity(_with_saturation(b, max(s) - min(s)), _luminosity(b))
    return _with_luminosity(s, _luminosity(b)) if mode == COLOR else _with_luminosity(b, _luminosity(s))


@helper
def _separable(b: float, s: float, mode: int) -> float:
    if mode == MULTIPLY:
        return b * s
    if mode == SCREEN:
        return b + s - b * s
    if mode in (OVERLAY, HARD_LIGHT):
        return 2 * b * s if (b if mode == OVERLAY else s) <= 0.5 else 1 - 2 * (1 - b) * (1 - s)
    if mode in (DARKEN, LIGHTEN):
        return min(b, s) if mode == DARKEN else max(b, s)
    if mode == COLOR_DODGE:
        return 0.0 if b == 0 else 1.0 if s >= 1 else min(b / (1 - s), 1.0)
    if mode == COLOR_BURN:
        return 1.0 if b >= 1 else 0.0 if s == 0 else 1 - min((1 - b) / s, 1.0)
    if mode == SOFT_LIGHT:
        lit = ((16 * b - 12) * b + 4) * b if b <= 0.25 else math.sqrt(b)
        return b - (1 - 2 * s) * b * (1 - b) if s <= 0.5 else b + (2 * s - 1) * (lit - b)
    return abs(b - s) if mode == DIFFERENCE else b + s - 2 * b * s


@helper
def _luminosity(color: Rgb) -> float:
    return 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2]


@helper
def _with_luminosity(color: Rgb, wanted: float) -> Rgb:
    """Channels that would leave their range draw the colour towards grey."""
    own = _luminosity(color)
    darker, lighter, kept = own - min(color), max(color) - own, 1.0
    if darker > wanted:
        kept = wanted / darker
    if lighter * kept > 1 - wanted and lighter > 0:
        kept = (1 - wanted) / lighter
    return wanted + (color[0] - own) * kept, wanted + (color[1] - own) * kept, wanted + (color[2] - own) * kept


@helper
def _with_saturation(color: Rgb, wanted: float) -> Rgb:
    low, spread = min(color), max(color) - min(color)
    scale = wanted / spread if spread > 0 else 0.0
    return (color[0] - low) * scale, (color[1] - low) * scale, (color[2] - low) * scale
