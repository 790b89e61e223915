"""The framebuffer."""

import numpy as np

from paint_gl.support import imaging
from paint_gl.support.color import WHITE, Color, ColorLike, as_color, pack
from paint_gl.support.limits import check_size
from paint_gl.support.rect import EMPTY, Rect


class Paper:
    """A picture in memory. `pixels` is a (height, width, 4) uint8 RGBA array, with y pointing down."""

    def __init__(self, width: int, height: int, color: ColorLike = WHITE) -> None:
        check_size(width, height)
        self._pixels = np.empty((int(height), int(width), 4), np.uint8)
        self._dirty = EMPTY
        self._background = as_color(color)
        self.clear()

    @property
    def pixels(self) -> np.ndarray:
        return self._pixels

    @property
    def packed(self) -> np.ndarray:
        """The same memory as one uint32 a pixel."""
        return self._pixels.view(np.uint32)[..., 0]

    @property
    def width(self) -> int:
        return self._pixels.shape[1]

    @property
    def height(self) -> int:
        return self._pixels.shape[0]

    @property
    def bounds(self) -> Rect:
        return Rect(0, 0, self.width, self.height)

    def get_pixel(self, x: int, y: int) -> Color | None:
        """The colour at (x, y), or None off the paper."""
        return tuple(self._pixels[y, x].tolist()) if self.bounds.holds(x, y) else None

    def set_pixel(self, x: int, y: int, color: ColorLike) -> None:
        """Replace one pixel; off the paper nothing happens."""
        if self.bounds.holds(x, y):
            self._pixels[y, x] = as_color(color)
            self.touch(Rect(x, y, x + 1, y + 1))

    def clear(self, color: ColorLike | None = None) -> None:
        """Fill with `color`, which becomes the background, or with the background."""
        if color is not None:
            self._background = as_color(color)
        self.packed.fill(pack(self._background))
        self.touch(self.bounds)

    def shift(self, dx: int, dy: int) -> None:
        """Move the picture right and down; the background shows where it was."""
        self._lay(self._pixels.copy(), dx, dy)

    def resize(self, width: int, height: int) -> None:
        """Crop or extend at the right and the bottom."""
        check_size(width, height)
        picture, self._pixels = self._pixels, np.empty((int(height), int(width), 4), np.uint8)
        self._lay(picture, 0, 0)

    def touch(self, rect: Rect) -> None:
        """Note that these pixels changed."""
        self._dirty = (self._dirty | rect) & self.bounds

    def take_dirty(self) -> Rect:
        """The rectangle that changed since the last call."""
        dirty, self._dirty = self._dirty, EMPTY
        return dirty

    def _lay(self, picture: np.ndarray, x: int, y: int) -> None:
        self.clear()
        place = Rect(x, y, x + picture.shape[1], y + picture.shape[0])
        if shown := place & self.bounds:
            self._pixels[shown.within(self.bounds)] = picture[shown.within(place)]

    def _repr_png_(self) -> bytes:
        return imaging.encode(self._pixels, ".png")
