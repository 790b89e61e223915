"""`load` and `save`, which choose the format by the file's extension."""

import os
from pathlib import Path

from paint_gl.canvas import Canvas
from paint_gl.formats import paint
from paint_gl.formats.files import read_bytes, write_atomically
from paint_gl.model.drawing import Drawing, Page
from paint_gl.model.shapes import Picture
from paint_gl.paper import Paper
from paint_gl.support import imaging
from paint_gl.support.color import CLEAR
from paint_gl.support.errors import PaintError, blame

FilePath = str | os.PathLike[str]
SAVABLE = (*imaging.WRITABLE, ".svg", ".paint")
_NOT_INSTRUCTIONS = (*imaging.READABLE, *imaging.UNREADABLE, ".svg", ".paint", ".off")


def is_instruction_file(path: Path) -> bool:
    """Courses give these any extension, or none."""
    return path.suffix.lower() not in _NOT_INSTRUCTIONS


def load(path: FilePath) -> Canvas:
    """Open a `.paint` drawing, an SVG, a picture or an instruction file as an editable Canvas.

    Raises PaintError for a bad file, and gives a PaintWarning for what was skipped or approximated.
    """
    path = Path(path)
    suffix = path.suffix.lower()
    if is_instruction_file(path):
        from paint_gl.formats.instructions import final_drawing

        return Canvas.holding(final_drawing(path))
    with blame(path):
        if suffix == ".off":
            raise PaintError("a 3D model is not a drawing; open it in the window or use `paint-gl export`")
        data = read_bytes(path)
        if suffix == ".svg":
            from paint_gl.formats.svg import read_svg

            return Canvas.holding(read_svg(data, path.name))
        return Canvas.holding(paint.decode(data) if suffix == ".paint" else drawing_on(data))


def drawing_on(picture_file: bytes) -> Drawing:
    """A drawing of a picture's size, with the picture locked at the bottom."""
    imaging.warn_of_losses(picture_file)
    picture = Picture(points=(0,), data=picture_file, locked=True)
    drawing = Drawing(Page(*picture.size, CLEAR))
    drawing.add_point(0, 0)
    drawing.add_shape(picture)
    return drawing


def save(picture: Canvas | Paper, path: FilePath, scale: float = 1, quality: int | None = None) -> None:
    """Write `.paint`, `.svg`, `.jpg`, `.png`, `.bmp` or `.webp`. A failure leaves any old file whole.

    `scale` redraws the shapes at another size. `quality`, from 1 to 100, is for JPEG and WebP.
    """
    path = Path(path)
    with blame(path):
        write_atomically(path, encode(picture, path.suffix, scale, quality))


def encode(picture: Canvas | Paper, suffix: str, scale: float = 1, quality: int | None = None) -> bytes:
    suffix = suffix.lower()
    if suffix not in SAVABLE:
        raise PaintError(f"the name must end in one of {', '.join(SAVABLE)}")
    if isinstance(picture, Paper):
        if suffix in imaging.WRITABLE and scale == 1:
            return imaging.encode(picture.pixels, suffix, quality)
        picture = Canvas.holding(drawing_on(imaging.encode(picture.pixels, ".png")))
    if suffix == ".svg":
        from paint_gl.formats.svg import write_svg

        return write_svg(picture, scale)
    if suffix != ".paint":
        return imaging.encode(picture.render(scale).pixels, suffix, quality)
    if scale != 1:
        raise PaintError("a .paint drawing is saved at its own size; a scale is for pictures and SVG")
    return paint.encode(paint.Snapshot.of(picture.drawing))
