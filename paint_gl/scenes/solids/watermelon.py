"""A striped watermelon, with a slice beside it."""

import numpy as np

from paint_gl.scenes.solids.camera import turn
from paint_gl.scenes.solids.mesh import Mesh, joined
from paint_gl.scenes.solids.surfaces import ellipsoid, mix, on_ellipsoid, placed, ramp, rgb, sheet, tube, xyz

HALF_AXES = (80, 80, 100)
_STRIPES = 10
_SLICE_RADIUS, _SLICE_DEGREES = 66, 44


def watermelon() -> Mesh:
    whole = placed(joined([rind(), _stalk()]), turn((0, 0, 1), -58) @ turn((1, 0, 0), -62))
    return joined([whole, placed(_slice(), turn((0, 1, 0), 24) @ turn((0, 0, 1), -9), at=(-60, -22, 102))])


def rind() -> Mesh:
    """At latitude u and longitude v the skin is dark where |sin(5v + 0.15·sin 40u)| ≤ 0.5.

    The columns of the mesh follow that angle instead of v, and two run along each edge of a stripe, one
    on either side. The edges then stay sharp at any zoom.
    """
    edge, gap = np.pi / 6, 0.004
    dark, pale = np.linspace(gap - edge, edge - gap, 8), np.linspace(edge + gap, np.pi - edge - gap, 14)
    angle = (np.pi * np.arange(_STRIPES)[:, None] + np.concatenate([dark, pale])).ravel()
    u = np.linspace(-np.pi / 2, np.pi / 2, 201)[:, None]
    v = (angle - 0.15 * np.sin(40 * u)) / 5

    mottle = np.random.default_rng(1).random(v.shape)
    mottle = (mottle + np.roll(mottle, 1, 0) + np.roll(mottle, 2, 0)) / 3  # streaks run from pole to pole
    darks = ramp(mottle, {0.2: "#0e4a1e", 0.8: "#1b6a2a"})
    pales = mix(ramp(mottle, {0.2: "#6fb84a", 0.8: "#93cf63"}), rgb("#3f9636"), 0.6 * np.cos(angle) ** 2)
    colors = np.where((np.abs(np.sin(angle)) <= 0.5)[:, None], darks, pales)
    return sheet(on_ellipsoid(HALF_AXES, u, v), colors, closed=True)


def _stalk() -> Mesh:
    t = np.linspace(0, 1, 40)
    path = xyz(-13 * t**2 * np.cos(2.2 * t), -15 * t**2.5, HALF_AXES[2] - 1 + 21 * np.sin(2.1 * t))
    radii = (2 + 4.5 * np.exp(-14 * t) - 0.5 * t) * (t < 1)
    return tube(path, radii, ramp(t, {0: "#5c7a2a", 0.4: "#7f8a3a", 1: "#8a6a38"}))


def _slice() -> Mesh:
    """A wedge of a ball, with its sharp edge on top, along x."""
    around = np.linspace(0, np.pi, 61)
    outward = np.array([0, 0.3, 0.6, 0.74, 0.8, 0.85, 0.89, 0.93, 0.96, 0.965, 1])[:, None]
    flesh = {0: "#ff5560", 0.74: "#fb3c4c", 0.8: "#ff7478", 0.85: "#fdeedc", 0.89: "#eef8cc", 0.96: "#9ed36a"}
    cut = sheet(_on_cut(outward, around), ramp(outward, flesh | {0.965: "#1f7a30"}))
    seed = ellipsoid((3.3, 1.8, 1), "#2a1612", rings=6)
    places = [(0.6, angle) for angle in np.linspace(22, 158, 7)] + [(0.36, angle) for angle in (36, 72, 108, 144)]
    seeds = [placed(seed, turn((0, 0, 1), -angle), _on_cut(far, np.radians(angle))) for far, angle in places]
    side = joined([cut, *seeds])

    half = _SLICE_DEGREES / 2
    tilts = np.linspace(-half, half, 25)
    skin = np.array([_on_cut(1, around) @ turn((1, 0, 0), tilt).T for tilt in tilts])
    stripes = ramp(np.abs(tilts[:, None] + np.sin(20 * around)), {8: "#7cc055", 9: "#155a24"})
    return joined([sheet(skin, stripes), *(placed(side, turn((1, 0, 0), tilt)) for tilt in (-half, half))])


def _on_cut(outward: np.ndarray | float, around: np.ndarray) -> np.ndarray:
    return _SLICE_RADIUS * xyz(outward * np.cos(around), -outward * np.sin(around), 0)
