"""PDF. An editable one has its drawing as an attachment, and a digest of all its bytes among its properties."""

import hashlib
import re

from paint_gl.formats.editable import Changed, Parcel, inflated
from paint_gl.formats.exports import Format
from paint_gl.formats.figure import Figure

_ATTACHMENT = "drawing.paint"
_UNSEALED = b"/PaintGLDigest (%b)" % (b"0" * 64)
_SEAL = re.compile(rb"/PaintGLDigest \(([0-9a-f]{64})\)")
_OPTIONS = re.compile(rb"/PaintGLOptions <((?:[0-9a-f]{2})*)>")
_DRAWING = re.compile(rb"/Type /EmbeddedFile[^>]*/Length (\d{1,12})>>\nstream\n")


def _write(figure: Figure) -> bytes:
    from paint_gl.formats.pdf.writer import pdf_of

    return pdf_of(figure)


def _write_with(figure: Figure, parcel: Parcel) -> bytes:
    from paint_gl.formats.pdf.file import File, string
    from paint_gl.formats.pdf.writer import pdf_of

    file, name = File(), string(_ATTACHMENT)
    contents = {"F": file.stream(parcel.drawing, Type="/EmbeddedFile")}
    attachment = file.add(Type="/Filespec", F=name, UF=name, EF=contents)
    file.catalog["Names"] = {"EmbeddedFiles": {"Names": [name, attachment]}}
    file.info |= {"PaintGLOptions": string(parcel.options), "PaintGLDigest": f"({'0' * 64})"}
    before, _, after = (pdf := pdf_of(figure, file)).rpartition(_UNSEALED)
    return before + _UNSEALED.replace(b"0" * 64, hashlib.sha256(pdf).hexdigest().encode()) + after


def _parcel_in(pdf: bytes) -> Parcel | None:
    """While the digest holds, the file is laid out as it was written, and needs no parser."""
    from paint_gl.formats.pdf.reading import attachments

    seal, options, drawing = (pattern.search(pdf) for pattern in (_SEAL, _OPTIONS, _DRAWING))
    if seal and options and drawing:
        unsealed = pdf[: seal.start()] + _UNSEALED + pdf[seal.end() :]
        if hashlib.sha256(unsealed).hexdigest().encode() == seal[1]:
            packed = pdf[drawing.end() : drawing.end() + int(drawing[1])]
            return Parcel(inflated(packed), bytes.fromhex(options[1].decode()))
    if seal or _ATTACHMENT in attachments(pdf):
        raise Changed
    return None


FORMATS = [Format("PDF", (".pdf",), _write, _write_with, _parcel_in, is_vector=True)]
