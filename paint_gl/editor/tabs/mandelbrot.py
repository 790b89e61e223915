"""The Mandelbrot explorer."""

from collections.abc import Iterable
from functools import partial

from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import Overlay, Wire
from paint_gl.editor.tabs.scene import Pass, SceneTab, Size, scaled
from paint_gl.geometry.path import box_corners
from paint_gl.scenes.fractals import mandelbrot
from paint_gl.scenes.fractals.palettes import Palette
from paint_gl.scenes.fractals.viewport import Viewport

_SMALLEST_BOX = 4  # pixels; anything smaller was meant as a click
_WIDEST_SPAN = 12.0
_FARTHEST = 4.0  # the centre stays this near the origin, so that the set cannot be lost
_GESTURE_PAUSE = 0.4  # seconds; wheel turns and pans closer together than this are one step back
_NO_MORE_DIGITS = "float64 has run out of digits here, so this is as deep as the view goes."


class MandelbrotTab(SceneTab):
    """A panel may set `palette` and `fixed_iterations`; None lets the iterations rise with depth."""

    def __init__(self) -> None:
        super().__init__("Mandelbrot")
        self.palette = Palette.SMOOTH
        self.fixed_iterations: int | None = None
        self._chosen: Viewport | None = None  # None is the whole set, however the window is shaped
        self._history: list[Viewport | None] = []
        self._box_start: Pointer | None = None
        self._gliding = False

    @property
    def viewport(self) -> Viewport:
        return self._chosen or mandelbrot.whole_set(self.picture_size())

    @property
    def magnification(self) -> float:
        return mandelbrot.whole_set(self.picture_size()).span / self.viewport.span

    @property
    def iterations(self) -> int:
        if self.fixed_iterations is None:
            return mandelbrot.iterations_for(self.viewport)
        return min(max(self.fixed_iterations, mandelbrot.MIN_ITERATIONS), mandelbrot.MAX_ITERATIONS)

    @property
    def notice(self) -> str | None:
        return _NO_MORE_DIGITS if self.viewport.span <= self._finest_span() else None

    @property
    def can_go_back(self) -> bool:
        return bool(self._history)

    def back(self) -> None:
        if self._history:
            self._chosen, self._gliding = self._history.pop(), False

    def fit(self) -> None:
        self._go_to(None)

    def hint(self) -> str:
        return self.notice or "Drag a box or turn the wheel to zoom. Backspace goes back, Home shows the whole set."

    def overlay(self) -> Iterable[Overlay]:
        if self._box_start and self._pointer:
            corners = box_corners(*self._box_start[:2], *self._pointer[:2]) - 0.5
            # White on black shows against any palette.
            yield Wire(corners, (0, 0, 0, 160), closed=True, thickness=3.5)
            yield Wire(corners, (255, 255, 255, 255), closed=True, thickness=1.5, inside=(255, 255, 255, 36))

    def tick(self, now: float) -> float | None:
        wanted = super().tick(now)
        pause_ends = self._changed_at + _GESTURE_PAUSE
        if self._gliding and now < pause_ends:
            return wanted or pause_ends - now
        self._gliding = False
        return wanted

    def press(self, pointer: Pointer) -> None:
        super().press(pointer)
        self._box_start = None if pointer.shift else pointer

    def move(self, pointer: Pointer) -> None:
        if self._box_start:
            self._pointer = pointer
        else:
            super().move(pointer)

    def release(self, pointer: Pointer) -> None:
        super().release(pointer)
        start, self._box_start = self._box_start, None
        if not start:
            return
        right, up = self._offset((start.x + pointer.x) / 2, (start.y + pointer.y) / 2)
        width, height = abs(pointer.x - start.x), abs(pointer.y - start.y)
        if max(width, height) >= _SMALLEST_BOX:
            share = max(width / max(self.view.width, 1), height / max(self.view.height, 1))
        elif start.double:
            share = 0.5
        else:
            return
        self._go_to(self.viewport.moved(right, up).with_span(self._allowed(self.viewport.span * share)))

    def cancel(self) -> None:
        super().cancel()
        self._box_start = None

    def key(self, key: Key) -> bool:
        if key in (Key("backspace"), Key("z", ctrl=True)):
            self.back()
            return True
        return super().key(key)

    def pan(self, dx: float, dy: float) -> None:
        self._go_to(self.viewport.moved(*self._in_half_sides(-dx, -dy)), glide=True)

    def _zoom(self, factor: float, right: float, up: float) -> None:
        self._go_to(self.viewport.with_span(self._allowed(self.viewport.span / factor), right, up), glide=True)

    def _go_to(self, viewport: Viewport | None, glide: bool = False) -> None:
        if viewport in (self._chosen, self.viewport):
            return
        if viewport:
            x, y = (min(max(value, -_FARTHEST), _FARTHEST) for value in (viewport.x, viewport.y))
            viewport = Viewport(x, y, viewport.span)
        if not (glide and self._gliding):
            self._history.append(self._chosen)
        self._chosen, self._gliding = viewport, glide

    def _finest_span(self) -> float:
        return mandelbrot.finest_span(self.viewport, self.picture_size())

    def _allowed(self, span: float) -> float:
        return min(max(span, self._finest_span()), _WIDEST_SPAN)

    def _settings(self) -> object:
        return self.viewport, self.iterations, self.palette

    def _passes(self, size: Size) -> list[Pass]:
        viewport, iterations, palette = self.viewport, self.iterations, self.palette
        # The first pass cannot be stopped, so the more a pixel may cost, the fewer it has.
        coarse = min(max(round((size[0] * size[1] * iterations / 4e7) ** 0.5), 3), 24)
        steps = [(coarse, 1), *([(3, 1)] if coarse > 5 else []), (1, 1), (1, 2)]
        return [
            partial(mandelbrot.render, viewport, scaled(size, 1 / step), iterations, palette, samples)
            for step, samples in steps
        ]
