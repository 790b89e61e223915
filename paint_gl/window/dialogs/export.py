"""The export dialog."""

import math
from functools import partial

from slimgui import imgui

from paint_gl.editor.dialogs import ExportOptions
from paint_gl.window import widgets
from paint_gl.window.dialogs import Answer, confirm, fits

_FORMATS = {".jpg": "JPEG", ".png": "PNG", ".bmp": "BMP", ".webp": "WebP", ".svg": "SVG"}


def _export(options: ExportOptions) -> Answer:
    options.suffix = widgets.segments(
        "format", options.suffix, {suffix: _FORMATS[suffix] for suffix in options.suffixes}
    )
    widgets.label("Scale")
    options.scale = widgets.number("##scale", options.scale, 64)
    imgui.same_line()
    options.scale = widgets.segments("scales", options.scale, {float(scale): f"{scale}×" for scale in (1, 2, 3, 4)})
    if options.suffix in (".jpg", ".webp"):
        form = "lossless" if (options.suffix, options.quality) == (".webp", 100) else "%.0f"
        options.quality = round(widgets.slider("Quality", options.quality, 1, 100, form))
    width, height = (round(side * options.scale, 0) if math.isfinite(options.scale) else 0 for side in options.size)
    widgets.fact("Size", f"{width:,.0f} × {height:,.0f} pixels")
    return confirm("Export…", fits(width, height), partial(options.then, options))


LOOKS = [(ExportOptions, _export)]
