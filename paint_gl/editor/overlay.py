"""Handles, guides and labels. They are drawn over the picture and never reach the Paper."""

from dataclasses import dataclass

import numpy as np

from paint_gl.geometry.path import Area
from paint_gl.support.color import Color

ACCENT: Color = (47, 111, 237, 255)
SELECTED: Color = (22, 178, 76, 255)
BOX: Color = (230, 40, 40, 255)
FAINT: Color = (120, 128, 140, 200)

# Positions are in the coordinates of the tab's View; sizes are in interface pixels.


@dataclass(frozen=True)
class Wire:
    """A line through (n, 2) points. `inside` tints a convex one."""

    points: np.ndarray
    color: Color
    closed: bool = False
    thickness: float = 1.0
    inside: Color | None = None


@dataclass(frozen=True)
class Dots:
    """Round or square handles at (n, 2) points; any number of them is cheap."""

    points: np.ndarray
    color: Color
    size: float
    square: bool = False
    border: Color = (255, 255, 255, 255)


@dataclass(frozen=True)
class Label:
    """Text centred on (x, y). A `card` behind it keeps it legible over lines."""

    x: float
    y: float
    text: str
    color: Color
    card: Color | None = None


@dataclass(frozen=True)
class Tint:
    """An RGBA array whose first pixel lies at (left, top). It is uploaded again when the array is new."""

    pixels: np.ndarray
    left: float
    top: float
    size: float = 1.0  # of its pixels, in the View's units


@dataclass(frozen=True)
class Veil:
    """A translucent box with hard edges, so that neighbouring ones leave no seam."""

    area: Area
    color: Color


Overlay = Wire | Dots | Label | Tint | Veil
