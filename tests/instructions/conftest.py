import pytest

from paint_gl import Canvas
from paint_gl.formats.instructions import final_drawing


@pytest.fixture
def script(tmp_path):
    def write(text):
        path = tmp_path / "input.txt"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return path

    return write


@pytest.fixture
def draw(script):
    """The Canvas that these lines leave. The first is line 2, after a resetCanvas of 60 by 40."""

    def run(*lines, **options):
        return Canvas.holding(final_drawing(script("\n".join(("resetCanvas 60 40", *lines))), **options))

    return run
