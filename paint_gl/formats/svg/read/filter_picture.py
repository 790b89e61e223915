"""Runs a filter that no group's effects can stand for on the pixels of its element, which becomes a picture."""

import math

import numpy as np

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.assembly import TO_PAGE, painted, picture_item
from paint_gl.formats.svg.read.filter_pixels import STEPS, Frame, in_space, premultiplied, straight
from paint_gl.formats.svg.read.parts import Part, area_under, moved
from paint_gl.formats.svg.read.primitives import Primitive
from paint_gl.formats.svg.read.source import Place, Source
from paint_gl.geometry import affine
from paint_gl.support import progress

_SHARPNESS = 2  # pixels of the picture to one of the page
_LEAST_SIDE, _LONGEST_SIDE, _MOST_PIXELS = 128, 4096, 1_000_000
_PIXELS_AN_ELEMENT = 500  # as work is counted


def filter_picture(
    source: Source, chain: list[Primitive], parts: list[Part], region: values.Box, place: Place
) -> list[Part]:
    if unknown := [primitive.node.tag for primitive in chain if primitive.node.tag not in STEPS]:
        source.notes.add("filters with lighting or images are not applied", unknown[0])
        return parts
    source.notes.add("shapes under filters other than blurs, shadows and colour changes become pictures")
    corners = np.array((region[:2], np.add(region[:2], region[2:])))
    page = np.reshape(area_under(source.page, np.linalg.pinv(place.matrix)), (2, 2))
    corners = corners.clip(*page + np.ptp(page, axis=0) * ((-0.5,), (0.5,)))
    spans = corners[1] - corners[0]
    if not spans.min() > 0:
        return []
    density = max(place.scale * _SHARPNESS, _LEAST_SIDE / spans.max())
    density = min(density, _LONGEST_SIDE / spans.max(), math.sqrt(_MOST_PIXELS / spans.prod()))
    width, height = np.ceil(spans * density).astype(int).tolist()
    source.spend((width * height // _PIXELS_AN_ELEMENT + 100) * len(chain))

    to_page = place.matrix @ affine.translation(*corners[0]) @ affine.scaling(1 / density, 1 / density)
    graphic = premultiplied(painted(moved(parts, TO_PAGE @ np.linalg.pinv(to_page)), width, height) / np.float32(255))
    frame = Frame(corners[0], density, (height, width))
    results = {
        0: (graphic, False),
        1: (graphic * np.array((0, 0, 0, 1), np.float32), False),
        2: (np.zeros_like(graphic), False),
    }
    for number, primitive in enumerate(chain):
        progress.report()
        inputs = [in_space(*results[key], primitive.is_linear) for key in primitive.inputs]
        result = STEPS[primitive.node.tag](primitive, frame, inputs).clip(0, 1).astype(np.float32)
        needed = {key for later in chain[number + 1 :] for key in later.inputs}
        results = {key: kept for key, kept in results.items() if key in needed}
        results[number + 3] = result * _subregion(source, primitive, region, place, frame), primitive.is_linear
    pixels = straight(in_space(*results[len(chain) + 2], False))
    return [picture_item(np.rint(pixels * 255).astype(np.uint8), to_page)]


def _subregion(source: Source, primitive: Primitive, region: values.Box, place: Place, frame: Frame) -> np.ndarray:
    """Where a primitive's result is kept."""
    names = ("x", "y", "width", "height")
    in_user_units = (primitive.unit == 1).all()
    box = [
        source.length(primitive.node, place, name, own) if in_user_units else own
        for name, own in zip(names, region, strict=True)
    ]
    xs, ys = frame.positions
    return ((xs >= box[0]) & (xs <= box[0] + box[2]) & (ys >= box[1]) & (ys <= box[1] + box[3]))[..., None]
