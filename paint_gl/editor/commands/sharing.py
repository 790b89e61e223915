"""Commands that take a figure to other programs."""

from functools import partial

from paint_gl.editor import exporting
from paint_gl.editor.commands.command import Command, Section, in_drawing

SECTIONS = [
    Section(
        "Edit",
        21,
        [
            Command("Copy as a picture", "Ctrl+Shift+C", partial(exporting.copy_as, suffix=".png")),
            Command("Copy as SVG", "", partial(exporting.copy_as, suffix=".svg"), in_drawing),
            Command("Copy as TikZ", "", partial(exporting.copy_as, suffix=".tex"), in_drawing),
        ],
    )
]
