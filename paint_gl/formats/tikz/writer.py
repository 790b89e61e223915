"""Writes a drawing as one TikZ picture, by walking its display list."""

import textwrap
import warnings
from collections import defaultdict

import numpy as np

from paint_gl.formats.figure import Figure
from paint_gl.formats.tikz import paths
from paint_gl.formats.tikz.names import Names
from paint_gl.formats.tikz.painter import TikzPainter
from paint_gl.support.errors import PaintWarning

_PREAMBLE = r"""\documentclass[tikz]{standalone}
\usepackage[T1]{fontenc}
\usepackage{lmodern, amsmath, amssymb}
\DeclareFontFamily{OMX}{lmex}{}\DeclareFontShape{OMX}{lmex}{m}{n}{<->lmex10}{} % sums and roots at any size
\usetikzlibrary{arrows.meta}"""
_NEEDS = r"% Needs \usepackage{tikz, amsmath, amssymb} and \usetikzlibrary{arrows.meta}."


def tikz_document(figure: Figure) -> str:
    """The files are not in the preamble, which a document that takes this one in would pass over."""
    files, picture = _written(figure)
    return "\n".join((_PREAMBLE, "\\begin{document}", *files, picture, "\\end{document}", ""))


def tikz_picture(figure: Figure) -> str:
    """For pasting into a document."""
    files, picture = _written(figure)
    return "\n".join((_NEEDS, *files, picture, ""))


def _written(figure: Figure) -> tuple[list[str], str]:
    painter = TikzPainter(figure, names := Names(figure))
    corners = np.reshape(figure.frame, (2, 2)) - 0.5
    frame = f"{names.pair(corners[0])} rectangle {names.pair(corners[1])}"
    start = [f"\\clip {frame};"]
    if figure.background[3]:
        start.append(paths.statement("fill", paths.colored(names, "fill", figure.background, alone=True), [frame]))
    painter.run()
    unit = f"{names.unit:.6f}".rstrip("0").rstrip(".")
    options = [
        f"x={unit}bp, y=-{unit}bp, % the drawing's pixels, with y down\n"
        + ", ".join((*paths.stroked(names, paths.USUAL, None), "inner sep=0pt, outer sep=0pt")),
        *(f">={{{tip}}}" if name == ">" else f"{name}/.tip={{{tip}}}" for tip, name in names.tips.items()),
        *(f"{name}/.style={{font={font}}}" for font, name in names.styles.items()),
    ]
    body = [
        *(f"\\definecolor{{{name}}}{{HTML}}{{{bytes(rgb).hex().upper()}}}" for rgb, name in names.colors.items()),
        *(f"\\coordinate ({name}) at {pair};" for name, pair in names.coordinates.items()),
        *start,
        *painter.lines,
    ]
    _warn(painter.losses)
    head, rest = (textwrap.indent(part, "  ") for part in (",\n".join(options), "\n".join(body)))
    files = [f"\\begin{{filecontents*}}{{{name}}}\n{pdf}\\end{{filecontents*}}" for name, pdf in painter.files.items()]
    return files, f"\\begin{{tikzpicture}}[\n{head}]\n{rest}\n\\end{{tikzpicture}}"


def _warn(losses: dict[str, str]) -> None:
    """`losses` says what became of each thing that TikZ cannot hold."""
    by_fate = defaultdict(list)
    for what, fate in losses.items():
        by_fate[fate].append(what)
    if told := [f"{', '.join(whats)} ({fate})" for fate, whats in by_fate.items()]:
        warnings.warn(f"TikZ cannot hold {'; '.join(told)}", PaintWarning, stacklevel=4)
