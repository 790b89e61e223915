"""Whole drawings through the renderer that the window and exports use, beside Skia."""

from functools import partial

import numpy as np
import skia

from benchmarks.drawings import crowd, tiger
from benchmarks.timing import OUT, in_turns, median_ms, print_table
from paint_gl import Canvas
from paint_gl.geometry.outline import VERB_POINTS
from paint_gl.model.shapes import Shape
from paint_gl.support import imaging

_STEPS = {"M": "moveTo", "L": "lineTo", "Q": "quadTo", "C": "cubicTo", "Z": "close"}


def skia_path(shape: Shape, at: np.ndarray) -> skia.Path:
    path, numbers = skia.Path(), (at + 0.5).ravel().tolist()
    if shape.kind() == "circle":
        return path.addCircle(*numbers[:2], shape.rim_radius(at))
    straight = "M" + "L" * (len(at) - 1) + "Z" * shape.closed
    for verb in getattr(shape, "verbs", "MC" if shape.kind() == "bezier" else straight):
        getattr(path, _STEPS[verb])(*(numbers.pop(0) for _ in range(2 * VERB_POINTS[verb])))
    return path


def recorded(canvas: Canvas) -> skia.Picture:
    """The drawing as a list of Skia calls, which plays back without any Python."""
    recorder = skia.PictureRecorder()
    target = recorder.beginRecording(*canvas.size)
    target.clear(skia.Color(*canvas.drawing.page.background))
    for shape in map(canvas.drawing.shapes.__getitem__, canvas.shapes()):
        path, style = skia_path(shape, canvas.drawing.at(shape)), shape.style
        if style.interior:
            target.drawPath(path, skia.Paint(AntiAlias=True, Color=skia.Color(*style.interior)))
        if style.width:
            paint = skia.Paint(AntiAlias=True, Color=skia.Color(*style.color), Style=skia.Paint.kStroke_Style)
            paint.setStrokeWidth(style.width)
            paint.setStrokeCap(getattr(skia.Paint, f"k{style.stroke.cap.title()}_Cap"))
            target.drawPath(path, paint)
    return recorder.finishRecordingAsPicture()


def compared(title: str, canvas: Canvas) -> list[object]:
    paper, surface, picture = canvas.render(), skia.Surface(*canvas.size), recorded(canvas)
    works = {
        "again": partial(canvas.engine.renderer.repaint, paper, paper.bounds),
        "skia": partial(surface.getCanvas().drawPicture, picture),
    }
    ms = in_turns({name: partial(median_ms, work, 1) for name, work in works.items()})
    first = median_ms(lambda: Canvas.holding(canvas.drawing).render(), 3)
    (OUT / f"{title} - Paint GL.png").write_bytes(imaging.encode(paper.pixels, ".png"))
    surface.makeImageSnapshot().save(str(OUT / f"{title} - Skia.png"))
    return [title, ms["again"], first, ms["skia"], ms["again"] / ms["skia"], first / ms["skia"]]


def main() -> None:
    OUT.mkdir(parents=True, exist_ok=True)
    drawings = {"20,000 shapes": crowd(20_000, fills=False), "The tiger, 900 px wide": tiger()}
    header = ["ms", "Redraw", "First drawing", "Skia", "Redraw ÷ Skia", "First ÷ Skia"]
    print_table("Whole drawings", header, [compared(title, canvas) for title, canvas in drawings.items() if canvas])
