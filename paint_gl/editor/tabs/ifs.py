"""An iterated function system with its editable table of maps."""

from functools import lru_cache, partial

from paint_gl.editor.tabs.scene import Pass, SceneTab, Size, scaled
from paint_gl.paper import Paper
from paint_gl.scenes.fractals import ifs
from paint_gl.scenes.fractals.maps import MAX_MAPS, SYSTEMS, Map, check
from paint_gl.support.color import CLEAR, WHITE
from paint_gl.support.errors import PaintError

_NEW_MAP = Map(0.3, 0, 0, 0.3, 0, 1, 0.05)
_NARROWEST, _WIDEST = 1 / 32, 4.0  # closer in, too few of the points land in view
_DRAFT_POINTS = 400_000


class IfsTab(SceneTab):
    """While the table has a `problem`, the picture of the last good table stays up."""

    has_table = True

    rest = 0.1

    def __init__(self, name: str) -> None:
        super().__init__(name.capitalize())
        self._original = SYSTEMS[name]
        self.maps = list(self._original)
        self.transparent = False
        self.viewport = ifs.WHOLE
        self._last_good: tuple[Map, ...] = self._original

    @property
    def problem(self) -> str | None:
        return _problem(tuple(self.maps))

    @property
    def can_add_map(self) -> bool:
        return len(self.maps) < MAX_MAPS

    def set_value(self, row: int, column: int, value: float) -> None:
        """Columns are in the order of `Map._fields`."""
        self.maps[row] = self.maps[row]._replace(**{Map._fields[column]: value})

    def add_map(self) -> None:
        if self.can_add_map:
            self.maps.append(_NEW_MAP)

    def remove_map(self, row: int) -> None:
        del self.maps[row]

    def reset_maps(self) -> None:
        self.maps = list(self._original)

    def picture(self, scale: float = 1.0) -> Paper:
        check(self.maps)
        return super().picture(scale)

    def hint(self) -> str:
        return self.problem or "Edit the maps in the table. Drag to pan, and turn the wheel to zoom."

    def fit(self) -> None:
        self.viewport = ifs.WHOLE

    def pan(self, dx: float, dy: float) -> None:
        self.viewport = self.viewport.moved(*self._in_half_sides(-dx, -dy))

    def _zoom(self, factor: float, right: float, up: float) -> None:
        self.viewport = self.viewport.with_span(min(max(self.viewport.span / factor, _NARROWEST), _WIDEST), right, up)

    def _drawable_maps(self) -> tuple[Map, ...]:
        if not self.problem:
            self._last_good = tuple(self.maps)
        return self._last_good

    def _settings(self) -> object:
        return self._drawable_maps(), self.viewport, self.transparent

    def _passes(self, size: Size) -> list[Pass]:
        maps, background = self._drawable_maps(), CLEAR if self.transparent else WHITE
        draft = partial(ifs.render, maps, scaled(size, 1 / max(self.view.density, 1)), self.viewport, _DRAFT_POINTS)
        return [partial(draft, background), partial(ifs.render, maps, size, self.viewport, None, background)]


@lru_cache(maxsize=8)
def _problem(maps: tuple[Map, ...]) -> str | None:
    """Kept, because every frame asks."""
    try:
        check(maps)
    except PaintError as error:
        cause = str(error)
        return f"{cause[0].upper()}{cause[1:]}."
    return None
