"""Remakes the picture of the export dialog. It needs Xvfb and xdotool."""

import shutil
import tempfile
from pathlib import Path

from PIL import Image

from tests.window.driver import ROOT, Program, xvfb

PNG, DRAWING, MILLIMETRES = (460, 243), (960, 282), (990, 344)

with tempfile.TemporaryDirectory() as folder, xvfb() as display:
    shutil.copy(ROOT / "assets/examples/automaton.paint", folder)
    with Program(display, Path(folder), "automaton.paint") as program:
        program.wait_for_title("automaton")
        program.key("ctrl+e")
        for place in (PNG, DRAWING, MILLIMETRES):
            program.settle()
            program.click(place)
        program.move((0, 0))
        dialog = program.dialog_shot()
Image.fromarray(dialog).save(ROOT / "docs/images/export-dialog.png", optimize=True)
