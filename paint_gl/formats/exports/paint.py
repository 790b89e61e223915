"""The drawing itself."""

from msgspec.structs import replace

from paint_gl.formats import paint
from paint_gl.formats.exports import Format
from paint_gl.formats.figure import PLAIN, Figure
from paint_gl.support.errors import require


def _write(figure: Figure) -> bytes:
    options = replace(figure.options, quality=None, editable=False)
    require(options.scale == 1, "a .paint drawing is saved at its own size; a scale is for exports")
    require(options == PLAIN, "a .paint drawing is saved whole and as it is; those options are for exports")
    return paint.encode(paint.Snapshot.of(figure.drawing))


FORMATS = [Format("Paint GL drawing", (".paint",), _write)]
