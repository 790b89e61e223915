"""Turns the bytes of picture files into RGBA arrays and back, with imageio. Pillow applies colour profiles."""

import io
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from typing import Any

import numpy as np

from paint_gl.support.errors import PaintError, PaintWarning
from paint_gl.support.limits import check_size
from paint_gl.support.picture_kinds import READABLE, UNREADABLE, kind_of, png_without_extras

__all__ = [
    "READABLE",
    "UNREADABLE",
    "WRITABLE",
    "decode",
    "decode_icon",
    "encode",
    "reduce",
    "resolution",
    "warn_of_losses",
]

WRITABLE = {".jpg": "JPEG", ".jpeg": "JPEG", ".png": "PNG", ".bmp": "BMP", ".webp": "WEBP"}
DEFAULT_QUALITY = 95
_WEBP_SIDE = 16_383
_FIRST_OF_MANY = dict.fromkeys(("GIF", "PNG", "WebP", "AVIF"), "frame") | {"TIFF": "page"}
# For each EXIF orientation: the quarter turns anticlockwise that stand it upright, and whether to mirror it then.
_UPRIGHT = {2: (0, True), 3: (2, False), 4: (2, True), 5: (3, True), 6: (3, False), 7: (1, True), 8: (1, False)}
_one_reader = threading.Lock()


def decode(data: bytes) -> np.ndarray:
    """The picture as a viewer shows it: upright, in sRGB, as (height, width, 4) uint8."""
    pixels, _ = _read(data)
    _read.cache_clear()  # the array is the caller's now
    return pixels


def decode_icon(data: bytes) -> np.ndarray:
    """One of our own PNG files. The first frame would otherwise wait for imageio."""
    from PIL.PngImagePlugin import PngImageFile

    return np.array(PngImageFile(io.BytesIO(data)).convert("RGBA"))


def warn_of_losses(data: bytes) -> None:
    """Say what `decode` leaves out. Call it where a file comes in, just before `decode`, which reuses its work."""
    for loss in _read(data)[1]:
        warnings.warn(loss, PaintWarning, stacklevel=2)


def resolution(data: bytes) -> float | None:
    """The dots per inch that a picture file states."""
    with suppress(Exception), _opened(png_without_extras(data) if kind_of(data) == "PNG" else data) as file:
        facts = file.metadata(index=0)
        in_exif = float(facts.get("XResolution", 0)) * {2: 1, 3: 2.54}.get(facts.get("ResolutionUnit", 2), 0)
        dpi = float(facts["dpi"][0]) if "dpi" in facts else in_exif
        return round(dpi, 1) if 1 < dpi < 65_536 else None
    return None


@lru_cache(maxsize=1)
def _read(data: bytes) -> tuple[np.ndarray, list[str]]:
    """The pixels and the losses. A file that will not open as it stands is tried with less care."""
    from imageio.core.request import InitializationError
    from PIL import Image

    kind = kind_of(data)
    try:
        return _first_frame(data, kind)
    except PaintError:
        raise
    except Exception as error:  # the decoders raise many kinds on damaged data
        cause = error.__cause__ or error
    if isinstance(cause, Image.DecompressionBombError):
        raise PaintError("the picture is past the limit of 128 megapixels")
    if kind == "PNG":
        data = png_without_extras(data)
        with suppress(Exception):
            return _first_frame(data, kind)
    with suppress(Exception):
        pixels, losses = _first_frame(data, kind, partial=True)
        if (pixels != pixels[0, 0]).any():
            return pixels, ["the picture is damaged or cut short, so part of it is missing", *losses]
    reason = f"its {kind} header cannot be read" if isinstance(cause, InitializationError) else cause
    raise PaintError(f"the picture is damaged: {reason}")


@contextmanager
def _opened(data: bytes, partial: bool = False) -> Iterator[Any]:
    import imageio.v3 as iio
    from PIL import ImageFile

    with _one_reader, warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="PIL|imageio")  # our size limit applies; odd metadata is harmless
        usual, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, partial
        try:
            with iio.imopen(data, "r", plugin="pillow") as file:
                yield file
        finally:
            ImageFile.LOAD_TRUNCATED_IMAGES = usual


def _first_frame(data: bytes, kind: str, partial: bool = False) -> tuple[np.ndarray, list[str]]:
    with _opened(data, partial) as file:
        height, width = file.properties(index=0).shape[:2]
        check_size(width, height)
        facts = file.metadata(index=0)
        if facts["mode"].startswith(("I", "F")):
            pixels = _from_deep_grey(file.read(index=0), facts.get("transparency"))
        else:
            pixels = file.read(index=0, mode="RGBA")
        if profile := facts.get("icc_profile"):
            _apply_profile(profile, pixels, file.read(index=0) if facts["mode"] == "CMYK" else None)
        # Asked after reading, since Pillow turns a TIFF itself and then drops the tag.
        turns, mirrored = _UPRIGHT.get(file.metadata(index=0, exclude_applied=False).get("Orientation"), (0, False))
        count = 1
        with suppress(Exception):  # damage after the first frame does not matter
            count = file.properties(index=...).n_images if kind in _FIRST_OF_MANY else 1
    losses = [f"only the first of the picture's {count:,} {_FIRST_OF_MANY[kind]}s is used"] if count > 1 else []
    return np.ascontiguousarray(np.rot90(pixels, turns)[:, :: -1 if mirrored else 1]), losses


def _from_deep_grey(values: np.ndarray, transparent: int | None) -> np.ndarray:
    """Pillow's own conversion clips them at 255 instead of scaling them."""
    white = 65535 if values.dtype.kind != "f" else 1 if values.max() <= 1 else 255
    grey = np.rint(np.nan_to_num(values / white).clip(0, 1) * 255).astype(np.uint8)
    return np.dstack((grey, grey, grey, np.where(values == transparent, np.uint8(0), np.uint8(255))))


def _apply_profile(profile: bytes, pixels: np.ndarray, inks: np.ndarray | None) -> None:
    """Turns the colours of `pixels` into sRGB and leaves their alpha. `inks` are those of a CMYK file."""
    from PIL import Image, ImageCms

    with suppress(ImageCms.PyCMSError, OSError, TypeError):  # viewers ignore a broken profile too
        source = ImageCms.ImageCmsProfile(io.BytesIO(profile))
        if inks is not None:
            image = Image.frombytes("CMYK", inks.shape[1::-1], inks.tobytes())
        else:
            image = Image.fromarray(pixels[..., 0] if source.profile.xcolor_space == "GRAY" else pixels[..., :3])
        pixels[..., :3] = ImageCms.profileToProfile(image, source, ImageCms.createProfile("sRGB"), outputMode="RGB")


def encode(pixels: np.ndarray, suffix: str, quality: int | None = None, dpi: float | None = None) -> bytes:
    """The file for an RGBA array. WebP is lossless unless a quality is given."""
    import imageio.v3 as iio

    kind = WRITABLE[suffix.lower()]
    if quality is not None and not 1 <= quality <= 100:
        raise PaintError(f"the quality must be from 1 to 100, not {quality}")
    if kind == "WEBP" and max(pixels.shape[:2]) > _WEBP_SIDE:
        raise PaintError(f"WebP holds at most {_WEBP_SIDE:,} pixels a side")
    if pixels[..., 3].min() == 255:
        pixels = _without_alpha(pixels)
    elif kind in ("JPEG", "BMP"):
        pixels = _on_white(pixels)
    options: dict[str, Any] = {}
    if kind == "JPEG":
        options = {"quality": quality or DEFAULT_QUALITY, "subsampling": "4:4:4"}  # keeps thin lines coloured
    elif kind == "WEBP":
        options = {"quality": quality} if quality else {"lossless": True}
    if dpi:
        options |= _stating(min(max(dpi, 1), 65_535), kind)
    return iio.imwrite("<bytes>", pixels, plugin="pillow", extension=suffix.lower(), is_batch=False, **options)


def _on_white(pixels: np.ndarray) -> np.ndarray:
    from PIL import Image

    image = Image.fromarray(pixels)
    return np.asarray(Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB"))


def _without_alpha(pixels: np.ndarray) -> np.ndarray:
    colors = np.empty((*pixels.shape[:2], 3), np.uint8)
    for channel in range(3):  # several times quicker than all three at once
        colors[..., channel] = pixels[..., channel]
    return colors


def _stating(dpi: float, kind: str) -> dict[str, Any]:
    """The writer's options for a resolution. WebP has a place for it only in EXIF."""
    from PIL import ExifTags, Image

    if kind != "WEBP":
        return {"dpi": (dpi, dpi)}
    exif, tag = Image.Exif(), ExifTags.Base
    exif.update({tag.XResolution: float(dpi), tag.YResolution: float(dpi), tag.ResolutionUnit: 2})
    return {"exif": exif}


def reduce(pixels: np.ndarray, factors: tuple[int, int]) -> np.ndarray:
    """An RGBA array made about `factors` times smaller across and down, by averaging."""
    from PIL import Image

    image = Image.fromarray(pixels)
    size = (max(image.width // factors[0], 1), max(image.height // factors[1], 1))
    return np.array(image.resize(size, Image.Resampling.BOX))
