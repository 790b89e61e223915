"""Pictures. A JPEG goes in as the very bytes of its file, and any other without loss."""

import io
from typing import Any

import numpy as np

from paint_gl.formats.pdf.file import File, Reference
from paint_gl.geometry import affine
from paint_gl.graphics.image import Image

_EXIF_ORIENTATION = 0x0112
_SPACES = {"L": "/DeviceGray", "RGB": "/DeviceRGB", "CMYK": "/DeviceCMYK"}
_PNG_UP = 2  # the filter that takes each row from the one above
# For each EXIF orientation, from a stored picture's unit square to the upright one's, both with y down.
_UPRIGHT = {
    2: ((-1, 0, 1), (0, 1, 0)),
    3: ((-1, 0, 1), (0, -1, 1)),
    4: ((1, 0, 0), (0, -1, 1)),
    5: ((0, 1, 0), (1, 0, 0)),
    6: ((0, -1, 1), (1, 0, 0)),
    7: ((0, -1, 1), (-1, 0, 1)),
    8: ((0, 1, 0), (-1, 0, 1)),
}
_AS_STORED = ((1, 0, 0), (0, 1, 0))


class Images:
    """Those of one file. A picture that is placed twice is packed once."""

    def __init__(self, file: File) -> None:
        self._file, self._known = file, dict[bytes, tuple[Reference, int]]()

    def placed(self, image: Image) -> tuple[Reference, np.ndarray]:
        """Its object, and the matrix from PDF's unit square to the page."""
        if image.file and image.file not in self._known:
            self._known[image.file] = self._jpeg(image.file) or (self._lossless(image.pixels), 1)
        reference, orientation = self._known[image.file] if image.file else (self._lossless(image.pixels), 1)
        upright = np.array((*_UPRIGHT.get(orientation, _AS_STORED), (0, 0, 1)))
        to_pixels = affine.translation(-0.5, -0.5) @ affine.scaling(*image.size)
        return reference, image.matrix @ to_pixels @ upright @ affine.scaling(1, -1, (0, 0.5))

    def _jpeg(self, data: bytes) -> tuple[Reference, int] | None:
        """With its orientation. None for any other file, and for one that is cut short."""
        import PIL.Image

        if not data.startswith(b"\xff\xd8") or data.rfind(b"\xff\xd9") < data.rfind(b"\xff\xda"):
            return None
        with PIL.Image.open(io.BytesIO(data)) as photo:
            space: Any = _SPACES[photo.mode]
            bands, profile = len(photo.getbands()), photo.info.get("icc_profile") or b""
            if profile[16:20] == {1: b"GRAY", 3: b"RGB ", 4: b"CMYK"}[bands]:
                space = ["/ICCBased", self._file.stream(profile, N=bands, Alternate=space)]
            inverted = {"Decode": ["1 0"] * bands} if photo.mode == "CMYK" else {}  # as Adobe's programs store it
            reference = self._object(data, photo.size, space, Filter="/DCTDecode", **inverted)
            return reference, photo.getexif().get(_EXIF_ORIENTATION, 1)

    def _lossless(self, pixels: np.ndarray) -> Reference:
        alpha = pixels[..., 3:]
        if alpha.min() == 255:
            return self._packed(pixels[..., :3], "/DeviceRGB")
        return self._packed(_bled(pixels), "/DeviceRGB", SMask=self._packed(alpha, "/DeviceGray"))

    def _packed(self, samples: np.ndarray, space: str, **entries: Any) -> Reference:
        height, width, colors = samples.shape
        rows = np.full((height, 1 + width * colors), _PNG_UP, np.uint8)
        rows[:, 1:] = np.diff(samples.reshape(height, -1), axis=0, prepend=np.uint8(0))
        predictor = {"Predictor": 10 + _PNG_UP, "Colors": colors, "Columns": width}
        return self._object(rows.tobytes(), (width, height), space, DecodeParms=predictor, **entries)

    def _object(self, data: bytes, size: tuple[int, int], space: Any, **entries: Any) -> Reference:
        entries |= {"Width": size[0], "Height": size[1], "ColorSpace": space, "BitsPerComponent": 8}
        return self._file.stream(data, Type="/XObject", Subtype="/Image", Interpolate="true", **entries)


def _bled(pixels: np.ndarray) -> np.ndarray:
    """Viewers enlarge colour and alpha apart, so a clear pixel takes its neighbour's colour, or edges would darken."""
    colors, clear = pixels[..., :3].copy(), pixels[..., 3] == 0
    for own_colors, own_clear in ((colors, clear), (colors.swapaxes(0, 1), clear.T)):
        for here, there in ((np.s_[1:], np.s_[:-1]), (np.s_[:-1], np.s_[1:])):
            takes = own_clear[here] & ~own_clear[there]
            own_colors[here][takes] = own_colors[there][takes]
            own_clear[here] &= ~takes
    return colors
