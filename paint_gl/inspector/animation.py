"""A run of steps as an animated GIF."""

import io
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

import numpy as np

from paint_gl.algorithms.spans import nearest
from paint_gl.geometry.clip import FAR
from paint_gl.inspector.pictures import Pane, picture
from paint_gl.inspector.trace import Trace
from paint_gl.paper import Paper
from paint_gl.support import progress
from paint_gl.support.rect import Rect

if TYPE_CHECKING:
    from PIL.Image import Image

MOST_FRAMES = 120
_CAPTION_LINES = 3
_LAST_FRAME_MS = 2000


def following(rect: Rect, trace: Trace, k: int) -> Rect:
    """`rect`, moved to where step k happens if that is outside it or near its edge."""
    middle = (rect.left + rect.right - 1) / 2, (rect.top + rect.bottom - 1) / 2
    focus = trace.focus(k, middle)
    if focus is None or rect.covers(trace.bounds):
        return rect
    x, y = (min(max(value, -2 * FAR), 2 * FAR) for value in focus)
    if rect.grown(-min(rect.width, rect.height) // 8).holds(x, y):
        return rect
    return rect.moved(nearest(x - middle[0]), nearest(y - middle[1]))


def chosen_steps(trace: Trace, k: int, rect: Rect) -> list[int]:
    """Every step of a short trace. Of a long one, an even choice if it is all in view, or else those from k on."""
    if trace.count > MOST_FRAMES and trace.close_up and not rect.covers(trace.bounds):
        first = min(k, trace.count - MOST_FRAMES)
        return list(range(first, first + MOST_FRAMES))
    while not trace.complete:
        trace.reach(trace.count)
    stride = -(-(trace.count - 1) // (MOST_FRAMES - 1)) or 1
    return [*range(0, trace.count - 1, stride), trace.count - 1]


def gif(
    trace: Trace, k: int, rect: Rect, zoom: float, panes_at: Callable[[int], list[Pane]], speed: float = 1
) -> bytes:
    """The run as seen through `rect`, with each step's explanation below it."""
    steps = chosen_steps(trace, k, rect)

    def frames(rect: Rect) -> Iterator[Paper]:
        for step in progress.counted(steps):
            rect = following(rect, trace, step)
            yield picture(panes_at(step), rect, zoom, caption(trace, step))

    stride = steps[1] - steps[0] if len(steps) > 1 else 1
    return _encoded(frames(rect), min(max(stride / (trace.pace * speed), 0.04), 5))


def caption(trace: Trace, k: int) -> list[str]:
    """Always the same number of lines, so that all frames have one size."""
    headline, *details = trace.explain(k)
    return [f"{trace.title}, step {k:,}. {headline}", *details, "", ""][:_CAPTION_LINES]


def _encoded(frames: Iterable[Paper], seconds_each: float) -> bytes:
    """Loops for ever, with a rest on the last frame."""
    images = [_paletted(frame) for frame in frames]
    durations = [round(seconds_each * 100) * 10] * (len(images) - 1) + [_LAST_FRAME_MS]
    file = io.BytesIO()
    images[0].save(file, "GIF", save_all=True, append_images=images[1:], duration=durations, loop=0)
    return file.getvalue()


def _paletted(frame: Paper) -> "Image":
    """In its 256 commonest colours. Pillow's quick quantiser loses Wu's faint pixels, and its good ones are slow."""
    from PIL import Image

    rgb = frame.packed & 0xFFFFFF
    colors, counts = np.unique(rgb, return_counts=True)
    channels = colors.view(np.uint8).reshape(-1, 4)[:, :3].astype(np.float32)
    palette = channels[np.argsort(-counts)[:256]]
    entries = np.zeros(1 << 24, np.uint8)
    entries[colors] = ((palette**2).sum(axis=1) - 2 * channels @ palette.T).argmin(axis=1)  # the nearest
    image = Image.fromarray(entries[rgb])
    image.putpalette(palette.astype(np.uint8).tobytes())
    return image
