"""Pixels. An editable PNG has its drawing in a private chunk."""

import struct
import zlib
from functools import partial

import numpy as np

from paint_gl.formats.editable import Parcel
from paint_gl.formats.exports import Format
from paint_gl.formats.figure import Figure
from paint_gl.support import imaging

_CHUNK = b"paGl"  # its letters' cases say: optional, private, and safe to copy
_LAST_CHUNK = 12  # bytes


def _write(suffix: str, figure: Figure) -> bytes:
    return imaging.encode(figure.render().pixels, suffix, figure.options.quality, figure.picture_dpi)


def _write_with(figure: Figure, parcel: Parcel) -> bytes:
    pixels = figure.render().pixels
    png, body = imaging.encode(pixels, ".png", dpi=figure.picture_dpi), _CHUNK + parcel.sealed(_shown(pixels))
    chunk = (len(body) - len(_CHUNK)).to_bytes(4) + body + zlib.crc32(body).to_bytes(4)
    return png[:-_LAST_CHUNK] + chunk + png[-_LAST_CHUNK:]


def _parcel_in(png: bytes) -> Parcel | None:
    start = 8
    while png.startswith(b"\x89PNG") and start + 8 <= len(png):
        length, name = struct.unpack_from(">I4s", png, start)
        if name == _CHUNK:
            return Parcel.unsealed(png[start + 8 : start + 8 + length], _shown(imaging.decode(png)))
        start += length + 12
    return None


def _shown(pixels: np.ndarray) -> bytes:
    """An optimiser may pack them anew, and recolour those that are clear, without changing the picture."""
    return repr(pixels.shape).encode() + (pixels * (pixels[..., 3:] > 0)).tobytes()


FORMATS = [
    Format("JPEG", (".jpg", ".jpeg"), partial(_write, ".jpg"), has_alpha=False, has_quality=True),
    Format("PNG", (".png",), partial(_write, ".png"), _write_with, _parcel_in),
    Format("BMP", (".bmp",), partial(_write, ".bmp"), has_alpha=False),
    Format("WebP", (".webp",), partial(_write, ".webp"), has_quality=True),
]
