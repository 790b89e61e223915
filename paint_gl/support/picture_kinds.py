"""Tells the kinds of picture file apart by their first bytes, since a name may lie."""

import re
import struct
import zlib

from paint_gl.support.errors import PaintError

_KNOWN = {
    "JPEG": (rb"\xff\xd8\xff", ".jpg .jpeg .jfif"),
    "PNG": (rb"\x89PNG", ".png .apng"),
    "BMP": (rb"BM", ".bmp"),
    "WebP": (rb"RIFF....WEBP", ".webp"),
    "AVIF": (rb"....ftyp(....){0,8}avi[fs]", ".avif"),
    "GIF": (rb"GIF8", ".gif"),
    "TIFF": (rb"II[*+]\0|MM\0[*+]", ".tif .tiff"),
    "PPM": (rb"P[1-6]\s", ".ppm .pgm .pbm"),
}
_LACKING = {
    "HEIC": (rb"....ftyp(hei[cxms]|hev[cx]|mif1|msf1)", ".heic .heif"),
    "JPEG XL": (rb"\xff\x0a|....JXL ", ".jxl"),
    "JPEG 2000": (rb"....jP  |\xff\x4f\xff\x51", ".jp2 .j2k"),
    "Photoshop": (rb"8BPS", ".psd"),
    "GIMP": (rb"gimp xcf", ".xcf"),
    "OpenEXR": (rb"v/1\x01", ".exr"),
    "PostScript": (rb"%!PS|\xc5\xd0\xd3\xc6", ".eps"),
    "ICO": (rb"\0\0\x01\0", ".ico"),
}
READABLE = tuple(suffix for _, suffixes in _KNOWN.values() for suffix in suffixes.split())
UNREADABLE = tuple(suffix for _, suffixes in _LACKING.values() for suffix in suffixes.split())


def kind_of(data: bytes) -> str:
    """The name of a kind that we read. Any other is refused, by its name if it has one."""
    for name, (signature, _) in (_KNOWN | _LACKING).items():
        if re.match(signature, data[:64], re.DOTALL):
            if name in _LACKING:
                raise PaintError(f"Paint GL cannot read {name} pictures; convert this one to PNG or JPEG")
            return name
    *most, last = _KNOWN
    raise PaintError(f"this is not a {', '.join(most)} or {last} picture")


def png_without_extras(data: bytes) -> bytes:
    """Drops text and damaged optional chunks, which viewers pass over and Pillow stops at."""
    kept, start = [data[:8]], 8
    while start + 12 <= len(data):
        length, name = struct.unpack_from(">I4s", data, start)
        chunk = data[start : start + length + 12]
        is_sound = zlib.crc32(chunk[4:-4]).to_bytes(4) == chunk[-4:]
        is_useless = name in (b"tEXt", b"zTXt", b"iTXt") or (name == b"eXIf" and chunk[8:10] not in (b"II", b"MM"))
        if name[:1].isupper() or (is_sound and not is_useless):  # a capital marks a chunk that is needed
            kept.append(chunk)
        start += len(chunk)
    return b"".join(kept)
