"""Pictures, as data inside the file."""

import base64
import io
from xml.etree.ElementTree import Element

from paint_gl.formats.svg.markup import HALF, element, placed
from paint_gl.graphics.image import Image
from paint_gl.support import imaging

_EXIF_ORIENTATION = 0x0112


def picture_element(image: Image) -> Element:
    x, y, transform = placed(image.matrix)
    file = _plain_file(image.file) if image.file else imaging.encode(image.pixels, ".png")
    return _image(file, x - HALF, y - HALF, *image.size, transform)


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
