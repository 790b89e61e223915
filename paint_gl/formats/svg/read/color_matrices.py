"""The colour matrices of Filter Effects 1, each 4 rows of 5, and the curve between sRGB and linear light."""

import math

import numpy as np

IDENTITY = np.eye(4, 5)
_GREY = np.tile((0.213, 0.715, 0.072), (3, 1))
_QUARTER_TURN = np.array(((-0.213, -0.715, 0.928), (0.143, 0.140, -0.283), (-0.787, 0.715, 0.072)))
_SEPIA = np.array(((0.393, 0.769, 0.189), (0.349, 0.686, 0.168), (0.272, 0.534, 0.131)))


def of_function(name: str, amount: float) -> np.ndarray:
    """That of one of CSS's filter functions. Raises ValueError for any other name."""
    matrix, same, share = IDENTITY.copy(), np.eye(3), min(amount, 1)
    match name:
        case "saturate" | "grayscale":
            matrix[:3, :3] = _GREY + (same - _GREY) * (amount if name == "saturate" else 1 - share)
        case "hue-rotate":
            angle = math.radians(amount)
            matrix[:3, :3] = _GREY + (same - _GREY) * math.cos(angle) + _QUARTER_TURN * math.sin(angle)
        case "sepia":
            matrix[:3, :3] = same + (_SEPIA - same) * share
        case "invert":
            matrix[:3, :3], matrix[:3, 4] = same * (1 - 2 * share), share
        case "brightness" | "contrast":
            matrix[:3, :3], matrix[:3, 4] = same * amount, (1 - amount) / 2 * (name == "contrast")
        case "opacity":
            matrix[3, 3] = share
        case _:
            raise ValueError(name)
    return matrix


def of_primitive(kind: str, numbers: list[float]) -> np.ndarray:
    """That of an `feColorMatrix`."""
    if kind == "luminanceToAlpha":
        return np.vstack((np.zeros((3, 5)), (*_GREY[0], 0, 0)))
    if kind in ("saturate", "hueRotate") and numbers:
        return of_function("saturate" if kind == "saturate" else "hue-rotate", numbers[0])
    return np.reshape(numbers, (4, 5)) if len(numbers) == 20 else IDENTITY


def after(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return second @ np.vstack((first, (0, 0, 0, 0, 1)))


def stays_in_range(matrix: np.ndarray) -> bool:
    """Whether no colour needs clamping after it, so that another matrix can be multiplied in."""
    weights, shifts = matrix[:, :4], matrix[:, 4]
    return (weights.clip(None, 0).sum(1) + shifts).min() > -1e-6 and (weights.clip(0).sum(1) + shifts).max() < 1 + 1e-6


def to_linear(levels: np.ndarray) -> np.ndarray:
    return np.where(levels <= 0.04045, levels / 12.92, ((levels + 0.055) / 1.055) ** 2.4)


def to_srgb(levels: np.ndarray) -> np.ndarray:
    return np.where(levels <= 0.0031308, levels * 12.92, 1.055 * levels ** (1 / 2.4) - 0.055)
