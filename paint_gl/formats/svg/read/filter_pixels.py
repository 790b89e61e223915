"""The filter primitives of Filter Effects 1, on premultiplied RGBA pixels from 0 to 1."""

from collections.abc import Callable
from functools import reduce
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.read.color_matrices import to_linear, to_srgb
from paint_gl.formats.svg.read.noise import turbulence
from paint_gl.formats.svg.read.primitives import Primitive, number, numbers, pair

_WIDEST_KERNEL = 9
_BLENDS: dict[str, Callable[[np.ndarray, np.ndarray], np.ndarray]] = {
    "multiply": np.multiply,
    "darken": np.minimum,
    "lighten": np.maximum,
    "screen": lambda upper, lower: upper + lower - upper * lower,
    "difference": lambda upper, lower: abs(upper - lower),
    "exclusion": lambda upper, lower: upper + lower - 2 * upper * lower,
    "hard-light": lambda upper, lower: np.where(upper <= 0.5, 2 * upper * lower, 1 - 2 * (1 - upper) * (1 - lower)),
    "overlay": lambda upper, lower: _BLENDS["hard-light"](lower, upper),
    "color-dodge": lambda upper, lower: np.minimum(lower / np.maximum(1 - upper, 1e-6), 1),
    "color-burn": lambda upper, lower: 1 - np.minimum((1 - lower) / np.maximum(upper, 1e-6), 1),
    "soft-light": lambda upper, lower: (
        lower + (2 * upper - 1) * np.where(upper <= 0.5, lower - lower**2, lower**0.5 - lower)
    ),
}


class Frame(NamedTuple):
    """Where the pixels lie in user units."""

    corner: np.ndarray
    density: float
    shape: tuple[int, int]

    @property
    def positions(self) -> tuple[np.ndarray, np.ndarray]:
        ys, xs = (np.arange(count) + 0.5 for count in self.shape)
        return self.corner[0] + xs[None] / self.density, self.corner[1] + ys[:, None] / self.density


def premultiplied(pixels: np.ndarray) -> np.ndarray:
    return np.concatenate((pixels[..., :3] * pixels[..., 3:], pixels[..., 3:]), axis=-1)


def straight(pixels: np.ndarray) -> np.ndarray:
    return np.concatenate((pixels[..., :3] / np.maximum(pixels[..., 3:], 1e-6), pixels[..., 3:]), axis=-1).clip(0, 1)


def in_space(pixels: np.ndarray, is_linear: bool, wants_linear: bool) -> np.ndarray:
    if is_linear == wants_linear:
        return pixels
    colors = straight(pixels)
    colors[..., :3] = (to_linear if wants_linear else to_srgb)(colors[..., :3])
    return premultiplied(colors)


def _over(lower: np.ndarray, upper: np.ndarray) -> np.ndarray:
    return upper + lower * (1 - upper[..., 3:])


def _taken(pixels: np.ndarray, dx: np.ndarray | float, dy: np.ndarray | float) -> np.ndarray:
    """Each pixel from so far away, or clear if that is outside."""
    height, width, _ = pixels.shape
    rows, columns = np.rint(np.arange(height)[:, None] + dy), np.rint(np.arange(width) + dx)
    return np.pad(pixels, ((1, 1), (1, 1), (0, 0)))[
        rows.clip(-1, height).astype(int) + 1, columns.clip(-1, width).astype(int) + 1
    ]


def _flood(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    return np.broadcast_to(in_space(premultiplied(primitive.flood), False, primitive.is_linear), (*frame.shape, 4))


def _offset(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    return _taken(inputs[0], *-primitive.offset * frame.density)


def _blur(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    """A Gaussian's spectrum is a Gaussian too."""
    pixels = inputs[0]
    for axis, deviation in zip((1, 0), primitive.deviations * frame.density, strict=True):
        if deviation > 0.2:
            count = pixels.shape[axis]
            padded = -(-(count + int(min(4 * deviation, 4 * count))) // 64) * 64
            gains = np.exp(-2 * (np.pi * deviation * np.fft.rfftfreq(padded)) ** 2).astype(np.float32)
            spectrum = np.fft.rfft(pixels.swapaxes(axis, 2), padded) * gains
            pixels = np.fft.irfft(spectrum, padded)[..., :count].swapaxes(axis, 2)
    return pixels


def _drop_shadow(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    cast = _offset(primitive, frame, [_blur(primitive, frame, [inputs[0][..., 3:]])])
    return _over(cast * _flood(primitive, frame, inputs), inputs[0])


def _color_matrix(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    matrix = primitive.matrix.astype(np.float32)
    return premultiplied((straight(inputs[0]) @ matrix[:, :4].T + matrix[:, 4]).clip(0, 1))


def _transfer(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    colors = straight(inputs[0])
    for channel, letter in enumerate("RGBA"):
        if (node := primitive.node.find(f"feFunc{letter}")) is not None:
            colors[..., channel] = _transferred(node, colors[..., channel])
    return premultiplied(np.nan_to_num(colors).clip(0, 1))


def _transferred(node: Element, levels: np.ndarray) -> np.ndarray:
    table = np.array(numbers(node, "tableValues"))
    match node.get("type"):
        case "table" if len(table):
            return np.interp(levels, np.linspace(0, 1, len(table)), table)
        case "discrete" if len(table):
            return table[np.minimum((levels * len(table)).astype(int), len(table) - 1)]
        case "linear":
            return levels * number(node, "slope", 1) + number(node, "intercept")
        case "gamma":
            return number(node, "amplitude", 1) * levels ** number(node, "exponent", 1) + number(node, "offset")
    return levels


def _composite(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    (upper, lower), operator = inputs, primitive.node.get("operator", "over")
    if operator == "arithmetic":
        k1, k2, k3, k4 = (number(primitive.node, f"k{index}") for index in (1, 2, 3, 4))
        mixed = np.nan_to_num(k1 * upper * lower + k2 * upper + k3 * lower + k4).clip(0, 1)
        return np.minimum(mixed, mixed[..., 3:])
    above, below = upper[..., 3:], lower[..., 3:]
    shares = {"in": (below, 0), "out": (1 - below, 0), "atop": (below, 1 - above), "xor": (1 - below, 1 - above)}
    of_upper, of_lower = (1, 1) if operator == "lighter" else shares.get(operator, (1, 1 - above))
    return upper * of_upper + lower * of_lower


def _blend(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    (upper, lower), mix = inputs, _BLENDS.get(primitive.node.get("mode", ""))
    result = _over(lower, upper)
    if mix:
        colors = straight(upper)[..., :3]
        result[..., :3] += (mix(colors, straight(lower)[..., :3]) - colors) * upper[..., 3:] * lower[..., 3:]
    return result


def _merge(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    return reduce(_over, inputs, np.zeros((*frame.shape, 4), np.float32))


def _morphology(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    pixels, pick = inputs[0], np.maximum if primitive.node.get("operator") == "dilate" else np.minimum
    radii = np.rint(pair(primitive.node, "radius") * primitive.unit * frame.density).clip(0, max(frame.shape))
    for radius, way in zip(radii.tolist(), np.eye(2), strict=True):
        done = 0
        while done < radius:  # each pass about doubles the reach
            step = min(done + 1, radius - done)
            pixels, done = pick(pixels, pick(_taken(pixels, *step * way), _taken(pixels, *-step * way))), done + step
    return pixels


def _convolve(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    node, (columns, rows) = primitive.node, pair(primitive.node, "order", 3).clip(1, _WIDEST_KERNEL).astype(int)
    weights, keeps_alpha = numbers(node, "kernelMatrix"), node.get("preserveAlpha") == "true"
    if len(weights) != columns * rows:
        return inputs[0]
    pixels, x, y = (
        straight(inputs[0]) if keeps_alpha else inputs[0],
        number(node, "targetX", columns // 2),
        number(node, "targetY", rows // 2),
    )
    total = np.zeros_like(pixels)
    for index, weight in enumerate(reversed(weights)):
        total += weight * _taken(pixels, (index % columns - x) * frame.density, (index // columns - y) * frame.density)
    total = np.nan_to_num(total / (number(node, "divisor") or sum(weights) or 1) + number(node, "bias")).clip(0, 1)
    return (
        premultiplied(np.dstack((total[..., :3], pixels[..., 3]))) if keeps_alpha else np.minimum(total, total[..., 3:])
    )


def _displace(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    shifts, scales = straight(inputs[1]) - 0.5, number(primitive.node, "scale") * primitive.unit * frame.density
    dx, dy = (shifts[..., "RGBA".find(primitive.node.get(f"{axis}ChannelSelector", "A"))] for axis in "xy")
    return _taken(inputs[0], dx * scales[0], dy * scales[1])


def _turbulence(primitive: Primitive, frame: Frame, inputs: list[np.ndarray]) -> np.ndarray:
    node, (xs, ys) = primitive.node, frame.positions
    across, down = pair(node, "baseFrequency").clip(0, 1e6)
    octaves, is_fractal = int(number(node, "numOctaves", 1)), node.get("type") == "fractalNoise"
    return premultiplied(turbulence(xs * across, ys * down, int(number(node, "seed")), octaves, is_fractal).clip(0, 1))


STEPS = {
    "feFlood": _flood, "feOffset": _offset, "feGaussianBlur": _blur, "feDropShadow": _drop_shadow,
    "feColorMatrix": _color_matrix, "feComponentTransfer": _transfer, "feComposite": _composite, "feBlend": _blend,
    "feMerge": _merge, "feMorphology": _morphology, "feConvolveMatrix": _convolve, "feDisplacementMap": _displace,
    "feTurbulence": _turbulence,
}  # fmt: skip
