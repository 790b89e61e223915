"""Turns the bytes of image files into RGBA arrays and back, with Pillow."""

import io
import warnings
from typing import TYPE_CHECKING, Any

import numpy as np

from paint_gl.support.errors import PaintError
from paint_gl.support.limits import check_size

if TYPE_CHECKING:
    from PIL.Image import Image

READABLE = (".jpg", ".jpeg", ".png", ".bmp", ".webp", ".gif", ".tif", ".tiff")
WRITABLE = {".jpg": "JPEG", ".jpeg": "JPEG", ".png": "PNG", ".bmp": "BMP", ".webp": "WEBP"}
DEFAULT_QUALITY = 95
_WEBP_SIDE = 16_383


def decode(data: bytes) -> np.ndarray:
    """The picture as a viewer shows it: upright, in sRGB, as (height, width, 4) uint8."""
    from PIL import Image, ImageOps

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # our own size limit applies, and odd metadata is harmless
            image = Image.open(io.BytesIO(data), formats=("JPEG", "PNG", "BMP", "WEBP", "GIF", "TIFF"))
            check_size(*image.size)
            return np.array(_in_srgb(_in_eight_bits(ImageOps.exif_transpose(image))))
    except PaintError:
        raise
    except Image.UnidentifiedImageError:
        raise PaintError("this is not a JPEG, PNG, BMP, WebP, GIF or TIFF picture") from None
    except Image.DecompressionBombError:
        raise PaintError("the picture is past the limit of 128 megapixels") from None
    except Exception as error:  # Pillow's decoders raise many kinds on damaged data
        raise PaintError(f"the picture is damaged: {error}") from error


def _in_eight_bits(image: "Image") -> "Image":
    """Pillow's own conversion clips deep greys at 255 instead of scaling them."""
    from PIL import Image

    if not image.mode.startswith(("I", "F")):
        return image
    values = np.asarray(image)
    white = 65535 if image.mode != "F" else 1 if values.max() <= 1 else 255
    grey = Image.fromarray(np.rint(np.nan_to_num(values / white).clip(0, 1) * 255).astype(np.uint8))
    if "transparency" in image.info:
        grey.putalpha(Image.fromarray(values != image.info["transparency"]))
    return grey


def _in_srgb(image: "Image") -> "Image":
    from PIL import ImageCms

    plain = image.convert("RGBA")
    profile = image.info.get("icc_profile")
    if not profile or image.mode not in ("RGB", "RGBA", "CMYK"):
        return plain
    try:
        srgb = ImageCms.createProfile("sRGB")
        mode = "RGBA" if image.mode == "RGBA" else "RGB"
        converted = ImageCms.profileToProfile(image, io.BytesIO(profile), srgb, outputMode=mode)
    except ImageCms.PyCMSError:  # viewers ignore a broken profile too
        return plain
    return converted.convert("RGBA") if converted else plain


def encode(pixels: np.ndarray, suffix: str, quality: int | None = None) -> bytes:
    """The file for an RGBA array. WebP is lossless unless a quality is given."""
    from PIL import Image

    kind = WRITABLE[suffix.lower()]
    if quality is not None and not 1 <= quality <= 100:
        raise PaintError(f"the quality must be from 1 to 100, not {quality}")
    image = Image.fromarray(pixels)
    if kind == "WEBP" and max(image.size) > _WEBP_SIDE:
        raise PaintError(f"WebP holds at most {_WEBP_SIDE:,} pixels a side")
    if pixels[..., 3].min() == 255:
        image = image.convert("RGB")
    elif kind in ("JPEG", "BMP"):
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")
    options: dict[str, Any] = {}
    if kind == "JPEG":
        options = {"quality": quality or DEFAULT_QUALITY, "subsampling": "4:4:4"}  # keeps thin lines coloured
    elif kind == "WEBP":
        options = {"quality": quality} if quality else {"lossless": True}
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def reduce(pixels: np.ndarray, factors: tuple[int, int]) -> np.ndarray:
    """An RGBA array made about `factors` times smaller across and down, by averaging."""
    from PIL import Image

    image = Image.fromarray(pixels)
    size = (max(image.width // factors[0], 1), max(image.height // factors[1], 1))
    return np.array(image.resize(size, Image.Resampling.BOX))
