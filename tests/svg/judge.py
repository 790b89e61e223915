"""resvg draws the same files, and these measures say how far its pictures are from ours."""

import io
import warnings

import font_roboto
import numpy as np
import resvg_py
from PIL import Image
from scipy.ndimage import gaussian_filter

from paint_gl.canvas import Canvas
from paint_gl.formats.svg import read_svg
from paint_gl.support.errors import PaintWarning


def document(body, attributes='width="200" height="200"'):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"<svg {spaces} {attributes}>{body}</svg>".encode()


def opened(data):
    """The canvas, and the warning or "" if there was none."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        canvas = Canvas.holding(read_svg(data, "test.svg"))
    assert len(caught) <= 1 and all(warning.category is PaintWarning for warning in caught), caught[0].message
    return canvas, "".join(str(warning.message) for warning in caught)


def shapes_of(canvas):
    return [canvas.drawing.shapes[key] for key in canvas.shapes()]


def resvg(data, zoom=None):
    fonts = dict.fromkeys(("font_family", "serif_family", "sans_serif_family"), "Roboto")
    png = resvg_py.svg_to_bytes(
        data.decode(), zoom=zoom, dpi=96, skip_system_fonts=True, font_dirs=[str(font_roboto.font_directory)], **fonts
    )
    return np.array(Image.open(io.BytesIO(png)).convert("RGBA"))


def on_white(pixels):
    alpha = pixels[..., 3:] / np.float32(255)
    return pixels[..., :3] * alpha + 255 * (1 - alpha)


def visibly_different(a, b):
    """The share of all pixels that differ by over a quarter of the range."""
    assert a.shape == b.shape
    return (abs(on_white(a) - on_white(b)).max(axis=2) > 64).mean()


def unlike(ours, theirs):
    """The pixels that differ by over a quarter of the range after a 1 px blur, as a share of the inked ones."""
    assert ours.shape == theirs.shape
    a, b = (gaussian_filter(on_white(pixels), (1, 1, 0)) for pixels in (ours, theirs))
    inked = (on_white(theirs).min(axis=2) < 250).sum()
    assert inked
    return (abs(a - b).max(axis=2) > 64).sum() / inked


def assert_alike(measure, ours, theirs, limit, folder):
    """On failure, leaves a strip of their picture, the difference and ours."""
    found = measure(ours, theirs)
    if found > limit:
        a, b = on_white(theirs), on_white(ours)
        Image.fromarray(np.hstack((a, 255 - abs(a - b), b)).astype(np.uint8)).save(folder / "strip.png")
    assert found <= limit, f"see {folder / 'strip.png'}"
