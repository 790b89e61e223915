"""Small SVG files, 200 pixels a side, that between them use all that the reader holds exactly."""

import base64
from pathlib import Path

import numpy as np

from paint_gl.support import imaging

_QUARTERS = np.array([[(255, 0, 0, 255), (0, 160, 0, 255)], [(0, 0, 255, 255), (250, 200, 0, 255)]], np.uint8)
PNG = imaging.encode(_QUARTERS.repeat(60, axis=0).repeat(100, axis=1), ".png")
IMAGE = "data:image/png;base64," + base64.b64encode(PNG).decode()
FEATURES = {file.stem: file.read_bytes() for file in sorted(Path(__file__).with_name("features").glob("*.svg"))}
