"""resvg as the judge of what the Pen draws. The SVG is written by hand, so no exporter is involved."""

import io

import numpy as np
import resvg_py
from PIL import Image


def by_resvg(body, size=(120, 100), background="#fff"):
    """Pixel centres lie on whole numbers, as on a Paper."""
    width, height = size
    text = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="-.5 -.5 {width} {height}" '
        f'color-interpolation-filters="sRGB">'
        f'<rect x="-1" y="-1" width="9999" height="9999" fill="{background}"/>{body}</svg>'
    )
    return np.array(Image.open(io.BytesIO(bytes(resvg_py.svg_to_bytes(svg_string=text)))).convert("RGBA"))


def box(canvas, left, top, right, bottom, paint):
    """Covers just these pixels."""
    return canvas.add("rectangle", [(left - 0.5, top - 0.5), (right - 0.5, bottom - 0.5)], interior=paint, width=0)


def rect(left, top, right, bottom, paint, more=""):
    return (
        f'<rect x="{left - 0.5}" y="{top - 0.5}" width="{right - left}" height="{bottom - top}" fill="{paint}" {more}/>'
    )


def difference(ours, theirs):
    """The greatest, with colours weighted by their alpha."""

    def weighted(pixels):
        return np.dstack((pixels[..., :3] * (pixels[..., 3:] / 255), pixels[..., 3]))

    return abs(weighted(ours) - weighted(theirs)).max()
