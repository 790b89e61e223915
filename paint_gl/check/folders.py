"""Which files a name on the command line stands for."""

import os
import re
from pathlib import Path

from paint_gl.check.source import Source
from paint_gl.support.errors import PaintError

COURSE_FILE = "cg_algorithms.py"
_DEFINITION = re.compile(r"^def (draw_line|draw_polygon|draw_ellipse|draw_curve)\(", re.MULTILINE)


def hand_ins(path: Path) -> list[Path]:
    """Of a folder: each `cg_algorithms.py` at any depth, and renamed ones that lie directly in it."""
    if not path.is_dir():
        if not path.is_file():
            raise PaintError(f"{path}: there is no such file or folder")
        return [path]
    found = []
    for folder, subfolders, names in os.walk(path):
        subfolders[:] = [name for name in subfolders if not name.startswith(".")]
        files = [Path(folder, name) for name in names if not name.startswith(".")]
        found += [file for file in files if file.is_file() and _is_hand_in(file, file.parent == path)]
    if not found:
        raise PaintError(f"{path}: this folder holds no {COURSE_FILE}")
    return sorted(found)


def _is_hand_in(file: Path, may_be_renamed: bool) -> bool:
    if file.name.lower() == COURSE_FILE:
        return True
    try:
        return may_be_renamed and file.suffix.lower() == ".py" and bool(_DEFINITION.search(Source(file).text))
    except PaintError:
        return False
