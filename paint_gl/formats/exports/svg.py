"""SVG. An editable one has its drawing in a `metadata` element."""

import base64
import re

from paint_gl.formats.editable import Changed, Parcel
from paint_gl.formats.exports import Format
from paint_gl.formats.figure import Figure
from paint_gl.formats.files import decode_text

_MARK = "paint-gl drawing:"
_CARRIED = re.compile(rf"<metadata[^<>]*>\s*{_MARK}([^<]*)</metadata>\n?")
_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*>")


def _write(figure: Figure) -> bytes:
    from paint_gl.formats.svg.write.writer import svg_of

    return svg_of(figure)


def _write_with(figure: Figure, parcel: Parcel) -> bytes:
    svg = _write(figure)
    sealed, end = base64.encodebytes(parcel.sealed(_shown(decode_text(svg)))), svg.rindex(b"</svg>")
    return b"%b<metadata>%b\n%b</metadata>\n%b" % (svg[:end], _MARK.encode(), sealed, svg[end:])


def _parcel_in(svg: bytes) -> Parcel | None:
    if not any(_MARK.encode(encoding) in svg for encoding in ("ascii", "utf-16-le", "utf-32-le")):
        return None
    if not (found := _CARRIED.search(text := decode_text(svg))):
        return None
    try:
        sealed = base64.b64decode(found[1])
    except ValueError as error:
        raise Changed from error
    return Parcel.unsealed(sealed, _shown(text[: found.start()] + text[found.end() :]))


def _shown(text: str) -> bytes:
    """Another encoding or line ending is no change."""
    return _DECLARATION.sub("", text).strip().encode(errors="replace")


FORMATS = [Format("SVG", (".svg",), _write, _write_with, _parcel_in, is_vector=True)]
