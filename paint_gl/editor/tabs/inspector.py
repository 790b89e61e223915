"""The inspector: one shape, the algorithms that suit it, and the steps of one of them."""

import numpy as np

from paint_gl.canvas.engine import Engine
from paint_gl.editor.events import Pointer
from paint_gl.editor.tabs.stepper import StepperTab
from paint_gl.geometry.path import Area
from paint_gl.inspector import pictures
from paint_gl.inspector.clippers import ClipTrace
from paint_gl.inspector.comparison import Comparison
from paint_gl.inspector.pixels import PixelTrace
from paint_gl.inspector.topics import Topic, topics
from paint_gl.inspector.trace import Trace

_GRIP = 9  # interface pixels


class InspectorTab(StepperTab):
    def __init__(self, engine: Engine, shape: int) -> None:
        self.topics = topics(engine, shape)
        record = engine.drawing.shapes[shape]
        super().__init__(f"Inspect: {record.name or record.label}", engine.drawing.page.bounds)
        self.topic = self.topics[0]
        self.other: Topic | None = None  # shown beside it
        self.comparison: Comparison | None = None
        self._traces: dict[str, Trace] = {}
        self._grip: tuple[list[int], Area, tuple[float, float]] | None = None  # sides, window and pointer at the press

    @property
    def trace(self) -> Trace:
        return self._trace_of(self.topic)

    def panes_at(self, step: int) -> list[pictures.Pane]:
        return pictures.panes(self.trace, step, self.comparison)

    def choose(self, topic: Topic) -> None:
        before, step, self.topic, self.step = self.trace, self.step, topic, 0
        if isinstance(before, ClipTrace) and isinstance(self.trace, ClipTrace):
            self._traces[topic.title] = self.trace.through(before.window)
        self.playing = False
        self.compare_with(self.other if self.other in self.comparable() else None)
        # Another algorithm for the same pixels carries on from the same place.
        if isinstance(before, PixelTrace) and isinstance(self.trace, PixelTrace):
            self.go_to(self.trace.step_at(*before.step(step).pixel) or 0)
        else:
            self._frame()

    def comparable(self) -> list[Topic]:
        """The topics that this one can be compared with."""
        return [t for t in self.topics if t.plots_pixels and t is not self.topic] if self.topic.plots_pixels else []

    def compare_with(self, other: Topic | None) -> None:
        before, self.other, self.comparison = self.other, other, None
        if other and isinstance(self.trace, PixelTrace) and isinstance(second := self._trace_of(other), PixelTrace):
            self.comparison = Comparison(self.trace, second, self.page)
        if (before is None) != (other is None):
            self._frame()

    def next_difference(self) -> None:
        if self.comparison and (step := self.comparison.next_difference(self.step)) is not None:
            self.step_by(step - self.step)

    def press(self, pointer: Pointer) -> None:
        if isinstance(trace := self.trace, ClipTrace):
            x, y = self.view.to_picture(pointer.x, pointer.y)
            self._grip = trace.sides_at(x, y, _GRIP / self.view.zoom), trace.window, (x, y)
        else:
            super().press(pointer)

    def move(self, pointer: Pointer) -> None:
        if self._grip:
            sides, window, start = self._grip
            shift = np.rint(np.subtract(self.view.to_picture(pointer.x, pointer.y), start)).tolist()
            x0, y0, x1, y1 = (side + shift[i % 2] * (i in sides) for i, side in enumerate(window))
            self._set_window((min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)))

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        self._grip = None

    def cancel(self) -> None:
        if self._grip:
            self._set_window(self._grip[1])
        self._grip = None
        super().cancel()

    def _trace_of(self, topic: Topic) -> Trace:
        if topic.title not in self._traces:
            self._traces[topic.title] = topic.make()
        return self._traces[topic.title]

    def _set_window(self, window: Area) -> None:
        """Someone who is looking at the result keeps seeing the result."""
        if isinstance(trace := self.trace, ClipTrace) and window != trace.window:
            self._traces[self.topic.title] = moved = trace.through(window)
            self.go_to(moved.count if 0 < self.step == trace.count - 1 else self.step)
