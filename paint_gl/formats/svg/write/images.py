"""What has to go out as pixels: pictures, soft brush strokes, and fills that follow a picture's colours."""

import base64
import io
import math
from xml.etree.ElementTree import Element

import numpy as np
from msgspec.structs import replace
from shapely import Geometry

from paint_gl.algorithms.cells import EDGED, FILLED
from paint_gl.algorithms.layers import GROUND_PLANE
from paint_gl.canvas.fills import Region
from paint_gl.canvas.renderer import Renderer
from paint_gl.formats.svg import areas
from paint_gl.formats.svg.markup import HALF, element, placed
from paint_gl.model.drawing import Drawing, Page
from paint_gl.model.lens import Lens
from paint_gl.model.shapes import Picture, Shape
from paint_gl.support import imaging
from paint_gl.support.color import CLEAR
from paint_gl.support.limits import MAX_SIDE
from paint_gl.support.rect import Rect
from paint_gl.surface import LAYERED_BAND_PIXELS, in_bands

_MOST_PIXELS = 40_000_000
_EXIF_ORIENTATION = 0x0112


def close_up(page: Rect, part: Rect) -> Lens:
    """A lens on part of a page that enlarges four times, or as often as memory allows."""
    scale = int(min(4, math.sqrt(_MOST_PIXELS / part.area), MAX_SIDE / max(part.width, part.height))) or 1
    return Lens(page, Rect(*(side * scale for side in part)), scale)


def picture_element(shape: Picture, at: np.ndarray) -> Element:
    x, y, transform = placed(shape.placement(at))
    return _image(_plain_file(shape.data), x - HALF, y - HALF, *shape.size, transform)


def stamp_elements(shape: Shape, at: np.ndarray, page: Rect, bounds: Rect) -> list[Element]:
    """A shape that paints its own pixels within `bounds`, drawn alone."""
    if not bounds & page:
        return []
    alone, lens = Drawing(Page(page.width, page.height, CLEAR)), close_up(page, bounds & page)
    alone.add_shape(replace(shape, points=tuple(alone.add_point(x, y) for x, y in at)))
    return [_patch(Renderer(alone, lens).render().pixels, lens.bounds, lens)]


def fill_element(renderer: Renderer, region: Region, within: Geometry) -> Element:
    """The ground that a fill changes, without the ink over it. A soft edge takes the colour that it gets."""
    lens, bounds = renderer.lens, region.bounds & renderer.lens.bounds
    pixels = np.zeros((bounds.height, bounds.width, 4), np.uint8)

    def copy(band: Rect) -> None:
        ground = renderer.layers_below(math.nextafter(region.depth, math.inf), band).colors[GROUND_PLANE]
        cells, part = region.cells[band.within(region.window)], pixels[band.within(bounds)]
        part.view(np.uint32)[..., 0] = np.where(cells & EDGED, ground, 0)
        part[cells & FILLED != 0] = region.fill.style.color

    in_bands(copy, bounds, False, LAYERED_BAND_PIXELS)
    edge = lens.project(areas.border(within)) - bounds[:2]
    pixels[..., 3] = np.rint(pixels[..., 3] * areas.coverage(edge, bounds.width, bounds.height))
    return _patch(pixels, bounds, lens)


def _patch(pixels: np.ndarray, bounds: Rect, lens: Lens) -> Element:
    """`pixels` are those of `bounds` on the lens's paper."""
    x, y = np.add(bounds[:2], lens.frame[:2]) / lens.scale
    return _image(imaging.encode(pixels, ".png"), x, y, bounds.width / lens.scale, bounds.height / lens.scale, {})


def _image(file: bytes, x: float, y: float, width: float, height: float, transform: dict[str, str]) -> Element:
    address = f"data:image/{'png' if file[1:4] == b'PNG' else 'jpeg'};base64,{base64.b64encode(file).decode()}"
    attributes = {**transform, "preserveAspectRatio": "none", "xlink:href": address}
    return element("image", attributes, x=x, y=y, width=width, height=height)


def _plain_file(file: bytes) -> bytes:
    """A PNG or JPEG that every viewer shows alike: the picture's own file, when it is one."""
    from PIL import Image

    with Image.open(io.BytesIO(file)) as image:
        upright = image.getexif().get(_EXIF_ORIENTATION, 1) == 1
        plain = image.mode in ("RGB", "RGBA", "L", "P") and "icc_profile" not in image.info
        if image.format in ("PNG", "JPEG") and upright and plain:
            return file
        return imaging.encode(imaging.decode(file), ".jpg" if image.format in ("JPEG", "MPO") else ".png")
