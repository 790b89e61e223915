"""Gradients. Their colours are a shading, and their alphas are a second one that masks the first."""

from paint_gl.formats.pdf import paths
from paint_gl.formats.pdf.file import Content
from paint_gl.formats.vector.numbers import number, numbers
from paint_gl.formats.vector.ramps import Ramp
from paint_gl.graphics.gradient import Gradient
from paint_gl.support.rect import Rect

_STRAIGHT, _STITCHED = 2, 3  # types of function
_AXIAL, _RADIAL = 2, 3  # types of shading


def shade(content: Content, gradient: Gradient, ramp: Ramp, box: Rect) -> None:
    """Paint all of the box that the clip lets through."""
    if not ramp.is_opaque:
        shade(mask := Content(content.file), gradient, ramp.alphas, box)
        content.mask_by(mask, box)
    stretches, (start, end) = ramp.stretches(), (ramp.start, ramp.end)
    pieces = [
        {"FunctionType": _STRAIGHT, "Domain": "[0 1]", "N": 1, "C0": f"[{paths.rgb(a)}]", "C1": f"[{paths.rgb(b)}]"}
        for (_, a), (_, b) in stretches
    ]
    function = {
        "FunctionType": _STITCHED,
        "Domain": "[0 1]",
        "Functions": pieces,
        "Bounds": [number((at - start) / (end - start), 7) for (at, _), _ in stretches[1:]],
        "Encode": ["0 1"] * len(pieces),
    }
    if gradient.kind == "linear":
        kind, coordinates = _AXIAL, [start, 0, end, 0]
    else:
        x, y = ramp.focus
        kind, coordinates = _RADIAL, [x, y, 0, x * (1 - end), y * (1 - end), end]
    entries = {"Coords": f"[{numbers(coordinates, 7)}]", "Function": function, "Extend": "[true true]"}
    shading = content.file.add(ShadingType=kind, ColorSpace="/DeviceRGB", **entries)
    content.write(paths.transform(gradient.matrix), f"{content.name('Shading', shading)} sh")
