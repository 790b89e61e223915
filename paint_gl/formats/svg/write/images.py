"""What has to go out as pixels: pictures, soft brush strokes, and fills that follow a picture's colours."""

import base64
import io
import math
from xml.etree.ElementTree import Element

from paint_gl.formats.svg.markup import HALF, element, placed
from paint_gl.geometry.path import extent
from paint_gl.graphics.display_list import DisplayList, Item
from paint_gl.graphics.image import Image
from paint_gl.paper import Paper
from paint_gl.pen import Pen, Projection
from paint_gl.support import imaging
from paint_gl.support.color import CLEAR
from paint_gl.support.limits import MAX_SIDE
from paint_gl.support.rect import Rect

_MOST_PIXELS = 40_000_000
_EXIF_ORIENTATION = 0x0112


def picture_element(image: Image) -> Element:
    x, y, transform = placed(image.matrix)
    file = _plain_file(image.file) if image.file else imaging.encode(image.pixels, ".png")
    return _image(file, x - HALF, y - HALF, *image.size, transform)


def rasterised(item: Item, page: Rect) -> list[Element]:
    """An item that SVG has no word for, drawn four times enlarged, or as large as memory allows."""
    reach = int(item.stroke.width / 2 if item.stroke else 0) + 3
    if not (part := Rect.around(*extent(item.outline.flattened())).grown(reach) & page):
        return []
    scale = int(min(4, math.sqrt(_MOST_PIXELS / part.area), MAX_SIDE / max(part.width, part.height))) or 1
    paper = Paper(part.width * scale, part.height * scale, CLEAR)
    Pen(paper).draw(DisplayList.of([item]), Projection(page, Rect(*(side * scale for side in part)), scale))
    return [_image(imaging.encode(paper.pixels, ".png"), part.left, part.top, part.width, part.height, {})]


def _image(file: bytes, x: float, y: float, width: float, height: float, transform: dict[str, str]) -> Element:
    address = f"data:image/{'png' if file[1:4] == b'PNG' else 'jpeg'};base64,{base64.b64encode(file).decode()}"
    attributes = {**transform, "preserveAspectRatio": "none", "xlink:href": address}
    return element("image", attributes, x=x, y=y, width=width, height=height)


def _plain_file(file: bytes) -> bytes:
    """A PNG or JPEG that every viewer shows alike: the picture's own file, when it is one."""
    import PIL.Image

    with PIL.Image.open(io.BytesIO(file)) as image:
        upright = image.getexif().get(_EXIF_ORIENTATION, 1) == 1
        plain = image.mode in ("RGB", "RGBA", "L", "P") and "icc_profile" not in image.info
        if image.format in ("PNG", "JPEG") and upright and plain:
            return file
        return imaging.encode(imaging.decode(file), ".jpg" if image.format in ("JPEG", "MPO") else ".png")
