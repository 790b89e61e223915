import os
from pathlib import Path

import pytest

# Every kernel runs compiled, with numba's bounds checks on, in this process and in those that the tests start.
os.environ.setdefault("NUMBA_BOUNDSCHECK", "1")
os.environ.setdefault("PAINT_GL_COMPILE", "always")


@pytest.fixture(scope="session")
def samples():
    folder = os.environ.get("PAINT_GL_SAMPLES")
    if not folder:
        pytest.skip("set PAINT_GL_SAMPLES to the folder of public sample files")
    return Path(folder)
