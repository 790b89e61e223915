from pathlib import Path

import pytest

from paint_gl.check.checker import examine
from paint_gl.check.hand_in import HandIn
from paint_gl.check.source import Source
from paint_gl.check.subjects import subjects

SOLUTIONS = Path(__file__).parent / "solutions"
RIGHT = (SOLUTIONS / "rounding.py").read_text(encoding="utf-8")


def edited(old, new):
    assert RIGHT.count(old) == 1, old
    return RIGHT.replace(old, new)


@pytest.fixture
def check(tmp_path):
    """`check(text, "draw_line DDA")` gives the result for one function of a file."""

    def result(text, name, flip_y=False):
        (path := tmp_path / "cg_algorithms.py").write_text(text, encoding="utf-8")
        with HandIn(Source(path)) as hand_in:
            return examine(hand_in, next(subject for subject in subjects(flip_y) if subject.name == name))

    return result
