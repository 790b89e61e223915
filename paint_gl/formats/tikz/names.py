"""The names and units of one picture: its coordinates, colours, styles and arrow tips."""

import re
import unicodedata
from collections import Counter
from functools import cache

import numpy as np

from paint_gl.formats.figure import Figure
from paint_gl.formats.vector.numbers import number
from paint_gl.support.color import Color
from paint_gl.support.errors import require

_LARGEST = 16_000  # TeX has no number above 16,384, and no length above as many points
_BUILT_IN = {(0, 0, 0): "black", (255, 255, 255): "white", (255, 0, 0): "red", (0, 0, 255): "blue"}


class Names:
    """Coordinates are the drawing's own, unless the frame lies too far out for TeX's numbers."""

    def __init__(self, figure: Figure) -> None:
        frame, self.unit = figure.frame, figure.points_per_pixel
        self.reach = min(_LARGEST, _LARGEST / 2 / self.unit)
        require(max(frame.width, frame.height) / 2 + 2 < self.reach, "it is too large for TeX; try a smaller scale")
        is_near = max(map(abs, frame)) + 2 < self.reach
        self.origin = np.zeros(2) if is_near else (np.add(frame[:2], frame[2:]) // 2).astype(float)
        self.window = (*(self.origin - self.reach).tolist(), *(self.origin + self.reach).tolist())
        self.colors: dict[tuple[int, ...], str] = {}
        self.coordinates: dict[str, str] = {}
        self.styles: dict[str, str] = {}  # by their definitions
        self.tips: dict[str, str] = {}
        self._places: dict[str, str] = {}
        self._tries = Counter[str]()
        for name, place in figure.named_points():
            if (abs(place - self.origin) < self.reach).all():
                own = self._unused(_as_node_name(name))
                self.coordinates[own] = self.pair(place)
                self._places.setdefault(self.pair(place), f"({own})")

    def length(self, pixels: float) -> str:
        return f"{number(min(pixels * self.unit, _LARGEST / 2))}bp"

    def pair(self, place: np.ndarray) -> str:
        x, y = (place - self.origin).tolist()
        return f"({number(x, 2)},{number(y, 2)})"

    def point(self, place: np.ndarray) -> str:
        """By its name, if a named key point lies there."""
        return self._places.get(pair := self.pair(place), pair)

    def color(self, color: Color) -> str:
        if (rgb := color[:3]) in _BUILT_IN:
            return _BUILT_IN[rgb]
        if rgb not in self.colors:
            names, levels = _web_colors()
            self.colors[rgb] = self._unused(names[((levels - rgb) ** 2).sum(axis=1).argmin()])
        return self.colors[rgb]

    def font(self, definition: str) -> str:
        return self.styles.setdefault(definition, f"font{len(self.styles) + 1}")

    def tip(self, head: str, definition: str, at_start: bool) -> str:
        """The first is the usual one."""
        name = self.tips.setdefault(definition, f"{head}{len(self.tips) + 1}" if self.tips else ">")
        return "<" if at_start and name == ">" else name

    def _unused(self, stem: str) -> str:
        """The stem itself, and later the stem with a number."""
        while True:
            self._tries[stem] += 1
            if (name := stem if self._tries[stem] == 1 else f"{stem}_{self._tries[stem]}") not in self.coordinates:
                return name


def _as_node_name(name: str) -> str:
    """Most punctuation means something inside TikZ's brackets, and so does the word "intersection"."""
    greek = re.sub("[α-ωΑ-Ρ]", lambda found: unicodedata.name(found[0]).split()[-1].lower(), name)
    plain = re.sub(r"[^A-Za-z0-9_']", "", unicodedata.normalize("NFKD", greek))
    return plain.replace("intersection", "crossing")[:60] or "P"


@cache
def _web_colors() -> tuple[list[str], np.ndarray]:
    """Capitalised, so that none is one of xcolor's own."""
    from PIL import ImageColor

    names = [name for name in ImageColor.colormap if "grey" not in name]
    return [name.title() for name in names], np.array([ImageColor.getrgb(name) for name in names])
