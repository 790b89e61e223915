"""A LaTeX document with one TikZ picture."""

from paint_gl.formats.exports import Format
from paint_gl.formats.figure import Figure


def _write(figure: Figure) -> bytes:
    from paint_gl.formats.tikz.writer import tikz_document

    return tikz_document(figure).encode()


FORMATS = [Format("TikZ", (".tex",), _write, is_vector=True)]
