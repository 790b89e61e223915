"""Helpers for looking at pixels."""

import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

from paint_gl import Canvas, Paper, Pen
from paint_gl.formats import paint

RED, GREEN, BLUE, WHITE = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255)


def drawn(draw, size=(64, 64), **pen):
    """The ink, from 0 to 1, that `draw(pen)` leaves on white paper."""
    paper = Paper(*size)
    draw(Pen(paper, **pen))
    return ink(paper)


def ink(paper):
    return 1 - paper.pixels[..., 1] / 255


def inked(cover):
    return {(x, y) for y, x in np.argwhere(cover > 0).tolist()}


def color_at(canvas, x, y):
    return canvas.render().get_pixel(round(x), round(y))[:3]


def where(paper, color):
    return (paper.pixels[..., :3] == color).all(axis=2)


def reloaded(canvas):
    return Canvas.holding(paint.decode(contents(canvas)))


def contents(canvas):
    return paint.encode(paint.Snapshot.of(canvas.drawing))


def assert_same_pixels(actual, expected, context=""):
    """On failure, writes a strip of the expected picture, the difference and the actual one."""
    assert actual.shape == expected.shape
    different = (actual != expected).any(axis=2)
    if different.any():
        marked = np.where(different[..., None], (255, 0, 255, 255), 255).astype(np.uint8)
        strip = Path(tempfile.mkdtemp(prefix="paint-gl-")) / "strip.png"
        Image.fromarray(np.hstack((expected, marked, actual))).save(strip)
        raise AssertionError(
            f"{different.sum()} pixels differ, first at {np.argwhere(different)[0][::-1]} {context}: {strip}"
        )
