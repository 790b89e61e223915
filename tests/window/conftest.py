import shutil
import sys
from functools import partial

import pytest

from tests.window.driver import Program, xvfb


@pytest.fixture(autouse=True)
def _needs_x11_tools():
    if sys.platform != "linux" or not (shutil.which("Xvfb") and shutil.which("xdotool")):
        pytest.skip("the window's tests need Xvfb and xdotool, which `make test` installs")


@pytest.fixture
def display():
    with xvfb() as name:
        yield name


@pytest.fixture
def start(display, tmp_path):
    """`with start("file.paint") as program:` runs the window in the test's own folder."""
    return partial(Program, display, tmp_path)
