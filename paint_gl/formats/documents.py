"""`load` and `save`, which choose the format by the file's extension."""

import os
import warnings
from pathlib import Path
from typing import NamedTuple

from paint_gl.canvas import Canvas
from paint_gl.canvas.api.core import Shapes
from paint_gl.formats import exports, paint
from paint_gl.formats.editable import Changed
from paint_gl.formats.figure import PLAIN, Options
from paint_gl.formats.files import read_bytes, write_atomically
from paint_gl.model.drawing import Drawing, Page
from paint_gl.model.shapes import Picture
from paint_gl.paper import Paper
from paint_gl.support import imaging
from paint_gl.support.color import CLEAR
from paint_gl.support.errors import PaintError, PaintWarning, blame

FilePath = str | os.PathLike[str]
SAVABLE = tuple(exports.by_suffix())
OPENABLE = (".paint", ".svg", ".svgz", ".pdf", *imaging.READABLE)  # and instruction files, which have any name


class Document(NamedTuple):
    """`options` are those of an editable export that opened as its drawing. With them it is saved back to itself."""

    canvas: Canvas
    options: Options | None = None


def is_instruction_file(path: Path) -> bool:
    """Courses give these any extension, or none."""
    return path.suffix.lower() not in (*OPENABLE, *SAVABLE, *imaging.UNREADABLE, ".off")


def load(path: FilePath) -> Canvas:
    """Open a `.paint` drawing, an editable export, an SVG, a PDF, a picture or an instruction file as a Canvas.

    Raises PaintError for a bad file, and gives a PaintWarning for what was skipped or approximated.
    """
    return open_document(Path(path)).canvas


def open_document(path: Path) -> Document:
    suffix = path.suffix.lower()
    if is_instruction_file(path):
        from paint_gl.formats.instructions import final_drawing

        return Document(Canvas.holding(final_drawing(path)))
    with blame(path):
        if suffix == ".off":
            raise PaintError("a 3D model is not a drawing; open it in the window or use `paint-gl export`")
        if suffix in SAVABLE and suffix not in OPENABLE:
            raise PaintError(f"Paint GL writes {exports.format_of(suffix).name} but cannot read it")
        data = read_bytes(path)
        return _carried(data, path) or Document(Canvas.holding(_shown(data, path)))


def _carried(data: bytes, path: Path) -> Document | None:
    kind = exports.by_suffix().get(path.suffix.lower())
    try:
        parcel = kind.parcel_in(data) if kind and kind.parcel_in else None
        return Document(*parcel.opened()) if parcel else None
    except Changed:
        reason = f"another program has changed {path.name} since it was exported"
    except PaintError as error:
        reason = f"the drawing inside {path.name} cannot be read ({error})"
    warnings.warn(f"{reason}, so it opens as what it shows, not as that drawing", PaintWarning, stacklevel=4)
    return None


def _shown(data: bytes, path: Path) -> Drawing:
    suffix = path.suffix.lower()
    if suffix in (".svg", ".svgz"):
        from paint_gl.formats.svg import read_svg

        return read_svg(data, path.name)
    if suffix == ".pdf":
        from paint_gl.formats.pdf.reading import first_page

        return drawing_on(first_page(data, path.name))
    return paint.decode(data) if suffix == ".paint" else drawing_on(data)


def drawing_on(picture_file: bytes) -> Drawing:
    """A drawing of a picture's size, with the picture locked at the bottom."""
    imaging.warn_of_losses(picture_file)
    picture = Picture(points=(0,), data=picture_file, locked=True)
    drawing = Drawing(Page(*picture.size, CLEAR))
    drawing.add_point(0, 0)
    drawing.add_shape(picture)
    return drawing


def save(
    picture: Canvas | Paper,
    path: FilePath,
    scale: float = 1,
    quality: int | None = None,
    *,
    crop: float | None = None,
    only: Shapes | None = None,
    transparent: bool = False,
    dpi: float | None = None,
    editable: bool = False,
    outlines: bool = False,
) -> None:
    """Write `.paint`, `.svg`, `.pdf`, `.tex`, `.jpg`, `.png`, `.bmp` or `.webp`. A failure leaves any old file whole.

    `scale` redraws the shapes at another size, and `dpi` of those pixels make an inch. `quality`, from 1 to 100, is for
    JPEG and WebP. `crop` exports the drawing's extent with that margin, and `only` just some shapes. An `editable`
    PNG, SVG or PDF carries the drawing. With `outlines`, letters go out as curves instead of text.
    """
    path = Path(path)
    with blame(path):
        if only is not None and isinstance(picture, Paper):
            raise PaintError("a Paper has no shapes to choose from")
        options = Options(
            scale=float(scale),
            quality=quality,
            crop=None if crop is None else float(crop),
            only=None if only is None or isinstance(picture, Paper) else tuple(picture._keys(only)),
            transparent=bool(transparent),
            dpi=None if dpi is None else float(dpi),
            editable=bool(editable),
            outlines=bool(outlines),
        )
        write_atomically(path, encode(picture, path.suffix, options))


def encode(picture: Canvas | Paper, suffix: str, options: Options = PLAIN) -> bytes:
    exports.format_of(suffix)
    if isinstance(picture, Paper):
        if suffix.lower() in imaging.WRITABLE and options == Options(quality=options.quality, dpi=options.dpi):
            return imaging.encode(picture.pixels, suffix, options.quality, options.dpi)
        picture = Canvas.holding(drawing_on(imaging.encode(picture.pixels, ".png")))
    return exports.export(picture, suffix, options)
