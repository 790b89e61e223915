"""Scores the reader on resvg's tests. `python -m tests.svg.suite FOLDER` lists those that fail."""

import sys
from pathlib import Path

import numpy as np
from PIL import Image
from scipy.ndimage import gaussian_filter

from paint_gl.support.errors import PaintError

from .judge import on_white, opened


def pictures(file):
    """Ours and resvg's, on white. Ours is drawn at the width of theirs, and is blank if the file is refused."""
    theirs = on_white(np.array(Image.open(file.with_suffix(".png")).convert("RGBA")))
    ours = np.full_like(theirs, 255)
    try:
        canvas, _ = opened(file.read_bytes())
    except PaintError:
        return ours, theirs
    drawn = on_white(canvas.render(theirs.shape[1] / canvas.size[0]).pixels)[: len(theirs)]
    ours[: len(drawn)] = drawn
    return ours, theirs


def passes(ours, theirs):
    """After a 1 px blur of the difference, the pixels over 32 levels off must number under 2% of the inked ones."""
    off = (abs(gaussian_filter(ours - theirs, (1, 1, 0))).max(axis=2) > 32).sum()
    return off < 0.02 * max((theirs.min(axis=2) < 250).sum(), 1)


def failures(files):
    return [file for file in files if not passes(*pictures(file))]


if __name__ == "__main__":
    tests = sorted(Path(sys.argv[1]).rglob("*.svg"))
    failed = failures(tests)
    print(*failed, f"{len(tests) - len(failed)} of {len(tests)} pass", sep="\n")
