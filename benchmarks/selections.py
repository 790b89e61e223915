"""One frame of moving or turning everything in a drawing, beside a plain redraw of it."""

from collections.abc import Callable
from functools import partial
from itertools import count

import numpy as np

from benchmarks.drawings import counties, crowd, tiger
from benchmarks.timing import in_turns, median_ms, on_one_thread, print_table
from paint_gl import Canvas
from paint_gl.editor.desk import Desk
from paint_gl.editor.settings import Settings
from paint_gl.editor.view import View
from paint_gl.geometry import affine


def compared(title: str, canvas: Canvas) -> list[object]:
    paper, desk, steps = canvas.render(), Desk(canvas, View(), Settings()), count(1)
    desk.select(canvas.drawing.points)
    selection, middle = desk.selection, (paper.width / 2, paper.height / 2)

    def frame(matrix: Callable[[int], np.ndarray]) -> object:
        """As the select tool does it. The steps stay small, so that the drawing stays on its page."""
        with canvas.engine.attempt():
            desk.transform(matrix(next(steps) % 9 + 1), selection)
        canvas.render()
        return desk.selection

    works = {
        "redraw": partial(canvas.engine.renderer.repaint, paper, paper.bounds),
        "move": partial(frame, lambda step: affine.translation(step, step)),
        "turn": partial(frame, lambda step: affine.rotation(step / 2, middle)),
    }
    redraw, move, turn = in_turns(
        {name: partial(on_one_thread, partial(median_ms, work, 1)) for name, work in works.items()}
    ).values()
    return [title, redraw, move, turn, move / redraw, turn / redraw]


def main() -> None:
    drawings = {
        "The tiger, 900 px wide": tiger(),
        "A map of 3,000 shapes": counties(),
        "20,000 shapes": crowd(20_000, fills=False),
        "2,000 shapes and 200 fills": crowd(2_000),
    }
    header = ["ms", "Redraw", "Move", "Turn", "Move ÷ redraw", "Turn ÷ redraw"]
    print_table(
        "Whole selections, on one thread",
        header,
        [compared(title, canvas) for title, canvas in drawings.items() if canvas],
    )
