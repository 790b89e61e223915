"""`python docs/make_latex_page.py` sets the page in `exporting.md`. It needs pdflatex and Poppler's pdftoppm."""

import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from paint_gl import Canvas, save

PAGE = r"""\documentclass{article}
\usepackage[paperwidth=170mm, paperheight=100mm, margin=10mm]{geometry}
\usepackage[T1]{fontenc}
\usepackage{lmodern, standalone, tikz, amsmath, amssymb}
\usetikzlibrary{arrows.meta}
\pagestyle{empty}
\begin{document}
\section{De Casteljau's construction}
Divide each edge of the control polygon in the ratio $t : 1 - t$, and do the same to the shorter polygon that
results. The one point that is left lies on the curve $B(t) = \sum_i \binom{3}{i} (1-t)^{3-i} t^i P_i$.
\begin{figure}[h]
  \centering
  \includegraphics{casteljau.pdf}\hfill\input{casteljau.tex}
  \caption{One drawing, as PDF on the left and as TikZ on the right.}
\end{figure}
\end{document}
"""
INK, PALE, BLUE, RED = "#27324a", "#8a93a8", "#2f6fd0", "#c2452d"


def figure() -> Canvas:
    canvas, t = Canvas(260, 190), 0.45
    rows = [np.array([(20, 160), (55, 40), (185, 25), (235, 160)], float)]
    while len(rows[-1]) > 1:
        rows.append((1 - t) * rows[-1][:-1] + t * rows[-1][1:])
    controls = [canvas.add_point(x, y, f"P{index}") for index, (x, y) in enumerate(rows[0])]
    on_curve = canvas.add_point(*rows[3][0], "B")
    canvas.add("path", controls, verbs="MCZ", interior="#e3edfb", width=0)
    canvas.add("polyline", controls, color=PALE, dashes=(4, 3), cap="butt")
    for row in rows[1:3]:
        canvas.add("polyline", row, color=RED)
    canvas.add("bezier", controls, color=BLUE, width=2.5, name="curve")
    for index, (point, shift) in enumerate(zip(controls, [(0, 20), (-10, -10), (10, -10), (0, 20)], strict=True)):
        canvas.add("circle", [point, rows[0][index] + (3, 0)], color=INK, interior="#ffffff")
        canvas.add("text", [rows[0][index] + shift], text=f"$P_{index}$", math=True, size=13, align="center", color=INK)
    canvas.add("circle", [on_curve, rows[3][0] + (3.5, 0)], interior=RED, width=0)
    canvas.add("line", [(130, 116), on_curve], arrows="end", stop_at_rim=True, color=INK)
    words = {"text": "the point $B(t)$\nat $t = 0.45$", "family": "Source Serif Pro", "math": True}
    canvas.add("text", [(130, 131)], size=13, align="center", color=INK, **words)
    return canvas


def main() -> None:
    with TemporaryDirectory() as folder:
        for suffix in (".pdf", ".tex"):
            save(figure(), Path(folder, "casteljau").with_suffix(suffix), crop=4, transparent=True)
        Path(folder, "page.tex").write_text(PAGE)
        picture = Path(__file__).resolve().parent / "images" / "latex-page"
        subprocess.run(["pdflatex", "-interaction=batchmode", "-halt-on-error", "page"], cwd=folder, check=True)
        subprocess.run(["pdftoppm", "-png", "-r", "170", "-singlefile", "page.pdf", picture], cwd=folder, check=True)


if __name__ == "__main__":
    main()
