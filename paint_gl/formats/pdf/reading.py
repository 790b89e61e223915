"""Any PDF, as a picture of its first page. PDFium decodes it, as other libraries decode photos."""

import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np

from paint_gl.formats.figure import SCREEN_DPI
from paint_gl.support import imaging
from paint_gl.support.errors import PaintError, PaintWarning

_DPI = 2 * SCREEN_DPI
_LONGEST_SIDE = 6000  # pixels
_one_reader = threading.Lock()  # PDFium allows no more


def first_page(data: bytes, name: str) -> bytes:
    """A PNG that states the resolution at which it has the page's size."""
    with _opened(data) as document:
        page, count = document[0], len(document)
        scale = min(_DPI / 72, _LONGEST_SIDE / max(page.get_size()))
        pixels = np.array(page.render(scale=scale).to_pil().convert("RGBA"))
    which = f"the first of its {count:,} pages" if count > 1 else "its page"
    message = f"{name} opens as a picture of {which}; only a PDF that was exported as editable opens as shapes"
    warnings.warn(message, PaintWarning, stacklevel=2)
    return imaging.encode(pixels, ".png", dpi=72 * scale)


def attachments(data: bytes) -> list[str]:
    """Their names."""
    with suppress(PaintError), _opened(data) as document:
        return [document.get_attachment(index).get_name() for index in range(document.count_attachments())]
    return []


@contextmanager
def _opened(data: bytes) -> Iterator[Any]:
    import pypdfium2

    try:
        with _one_reader, pypdfium2.PdfDocument(data) as document:
            yield document
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error)
        raise PaintError("the PDF needs a password" if locked else "this is not a PDF, or it is damaged") from error
