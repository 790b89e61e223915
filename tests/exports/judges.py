"""Poppler and pdflatex, which show what other people will see of an export."""

import io
import shutil
import subprocess

import numpy as np
import pytest
from PIL import Image

BOUND = 0.002  # of the pixels at 4×

needs_poppler = pytest.mark.skipif(not shutil.which("pdftoppm"), reason="poppler-utils is not installed")


def said(*command):
    """Poppler repairs a bad file and says so on standard error."""
    done = subprocess.run(list(map(str, command)), capture_output=True, check=True, timeout=120)
    assert not done.stderr, done.stderr.decode()
    return done.stdout.decode()


def poppler(path, size=None, dpi=384, program="pdftoppm"):
    """The first page as RGBA. TeX rounds a page's size, so `size` trims a last row or column that it may gain.

    pdftoppm moves glyphs, pictures and upright lines onto whole pixels. pdftocairo leaves the lines where they are.
    """
    suffix, choice = (".ppm", ()) if program == "pdftoppm" else (".png", ("-png",))
    said(program, *choice, "-r", dpi, "-singlefile", path, path.with_suffix(""))
    pixels = np.array(Image.open(io.BytesIO(path.with_suffix(suffix).read_bytes())).convert("RGBA"))
    if size:
        assert 0 <= pixels.shape[1] - size[0] <= 1 and 0 <= pixels.shape[0] - size[1] <= 1
        return pixels[: size[1], : size[0]]
    return pixels


def pdflatex(path):
    command = ("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", path.name)
    done = subprocess.run(command, cwd=path.parent, capture_output=True, timeout=300)
    log = done.stdout.decode(errors="replace")
    assert done.returncode == 0, log[-1500:]
    assert "Missing character" not in path.with_suffix(".log").read_text(errors="replace")
    return path.with_suffix(".pdf")
