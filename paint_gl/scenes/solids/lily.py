"""A lily that opens toward +z: six petals around six stamens and a pistil, on a leafy stem."""

import numpy as np

from paint_gl.scenes.solids.camera import turn
from paint_gl.scenes.solids.mesh import Mesh, joined
from paint_gl.scenes.solids.surfaces import ellipsoid, mix, placed, ramp, rgb, sheet, tube, xyz

_X, _Y, _Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
# A petal is meshed over u, from −1 to 1 across it, and v, from 0 at the throat to 1 at the tip.
_U, _V = np.linspace(-1, 1, 41), np.linspace(0, 1, 81)[:, None]


def lily() -> Mesh:
    random = np.random.default_rng(4)
    parts = [_pistil()]
    for k in range(6):
        # Three broad petals lie inside three narrow ones, and a stamen stands in each gap.
        parts.append(placed(_petal(random, inner=k % 2 == 0), turn(_Z, 60 * k + random.uniform(-3, 3))))
        parts.append(placed(_stamen(random), turn(_Z, 60 * k + 30 + random.uniform(-8, 8))))
    nod = turn(_Y, -14) @ turn(_X, -14) @ turn(_Z, 8)
    return joined([placed(joined(parts), nod), _stem(backward=-nod[:, 2])])


def _blade(lean: np.ndarray, length: float, half_width: np.ndarray, lift: np.ndarray) -> np.ndarray:
    """A leaf shape in (v, u) whose midrib leans `lean` radians from +z toward +y; `lift` raises its face."""
    along = xyz(0, np.sin(lean), np.cos(lean))
    facing = xyz(0, -np.cos(lean), np.sin(lean))
    midrib = (np.cumsum(along, axis=0) - along[0]) * length / len(lean)
    return midrib + xyz(_U * half_width, 0, 0) + lift[..., None] * facing


def _petal(random: np.random.Generator, inner: bool) -> Mesh:
    u, v = _U, _V
    lean = np.radians(14 + (4 if inner else 9) * np.sqrt(v) + 88 * v + random.uniform(36, 56) * v**5)
    outline = np.sin(np.pi * v**1.12).clip(0) ** 0.95
    half_width = (0.285 if inner else 0.235) * outline + 0.035 * (1 - v)
    cup = half_width * u**2 * (0.62 - 0.95 * v)  # a trumpet at the throat, rolled back at the tip
    ripple = 0.026 * outline * v * np.abs(u) ** 3 * np.sin(34 * v + random.uniform(0, 6) + 1.5 * np.sign(u))
    veins = 0.0013 * outline * np.cos(7 * np.pi * u)
    ridges = 0.011 * outline * np.exp(-(((np.abs(u) - 0.12) / 0.09) ** 2))
    points = _blade(lean, 1.55, half_width, cup + ripple + veins + ridges - (0 if inner else 0.02))

    paleness = np.abs(u) ** 1.25 * 0.92 + 0.42 * v**3 + 0.03 * np.cos(14 * np.pi * u)
    colors = ramp(paleness, {0: "#d4145a", 0.3: "#f0508c", 0.62: "#ffa6c6", 0.88: "#fff0f5", 1: "#ffffff"})
    throat = ramp(v, {0.05: "#5f9a2a", 0.2: "#c4dc5a", 0.3: "#fff6c8"})
    colors = mix(colors, throat, (0.4 - v - 0.1 * np.abs(u)) / 0.13)
    return joined([sheet(points, colors), *_spots(points, random)])


def _spots(petal: np.ndarray, random: np.random.Generator) -> list[Mesh]:
    """Small raised freckles, on either side of the midrib near the throat."""
    spots = []
    for _ in range(46):
        row = round(random.triangular(0.33, 0.42, 0.7) * len(_V))
        column = len(_U) // 2 + random.choice((-1, 1)) * random.integers(3, 14)
        size = random.uniform(0.004, 0.0085)
        _, rise, run = petal[row + 1, column] - petal[row, column]
        spot = ellipsoid((size, 0.7 * size, 1.7 * size), "#9c0a3c", rings=4)
        spots.append(placed(spot, turn(_X, -np.degrees(np.arctan2(rise, run))), petal[row, column]))
    return spots


def _stamen(random: np.random.Generator) -> Mesh:
    v = np.linspace(0, 1, 24)
    sway = 0.012 * np.sin(2 * np.pi * v)
    path = xyz(sway, 0.02 + random.uniform(0.27, 0.33) * v**2.2, random.uniform(1.0, 1.1) * v)
    filament = tube(path, 0.013 - 0.006 * v, ramp(v, {0.1: "#8cc04a", 0.6: "#e6f2b8", 1: "#fbfbe6"}))
    anther = joined([placed(ellipsoid((0.075, 0.014, 0.018), "#e2701a"), at=(0, y, 0)) for y in (-0.01, 0.01)])
    return joined([filament, placed(anther, turn(_Z, random.uniform(-40, 40)) @ turn(_Y, 15), path[-1])])


def _pistil() -> Mesh:
    v = np.linspace(0, 1, 30)
    path = xyz(0.02 * v**2, -0.05 * v**3, 1.22 * v)
    radii = 0.013 + 0.03 * np.exp(-((v / 0.25) ** 4)) + 0.01 * v**12
    style = tube(path, radii, ramp(v, {0.2: "#6fae36", 0.6: "#cfe89a", 1: "#f0f0cc"}))
    lobe = placed(ellipsoid((0.025, 0.028, 0.024), "#84308e"), at=(0, 0.018, 0))
    return joined([style, *(placed(lobe, turn(_Z, 120 * k), path[-1]) for k in range(3))])


def _stem(backward: np.ndarray) -> Mesh:
    """A cubic Bézier curve that leaves the back of the flower and bends down."""
    t = np.linspace(0, 1, 60)[:, None]
    controls = [-0.06 * backward, 0.45 * backward, (0.2, -0.5, -0.3), (0.08, -1.75, 0.1)]
    weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3]
    path = np.sum([weight * control for weight, control in zip(weights, controls, strict=True)], axis=0)
    t = t[:, 0]
    stem = tube(path, 0.03 + 0.03 * np.exp(-30 * t), ramp(t, {0: "#7cb342", 1: "#3f8434"}))
    upright = turn(_X, -90)
    leaves = [
        placed(_leaf(length), turn(_Z, tilt) @ turn(_Y, 180 + yaw) @ upright, path[at])
        for at, length, yaw, tilt in ((49, 1.15, 38, -28), (54, 1.2, -40, 34))
    ]
    return joined([stem, *leaves])


def _leaf(length: float) -> Mesh:
    u, v = _U, _V
    half_width = 0.15 * np.sin(np.pi * v**0.85).clip(0) + 0.015 * (1 - v)
    lift = half_width * (0.35 * np.abs(u) + 0.015 * np.cos(5 * np.pi * u))
    colors = mix(ramp(v, {0: "#479c3c", 1: "#68bc50"}), rgb("#a4d47a"), 0.7 * np.exp(-((u / 0.07) ** 2)))
    return sheet(_blade(np.radians(8 + 62 * v**1.5), length, half_width, lift), colors)
