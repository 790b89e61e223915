"""Real course files against the pictures that the staff's and the students' own programs made."""

import numpy as np
import pytest
from PIL import Image
from scipy.ndimage import distance_transform_edt

from paint_gl.formats.instructions import run_file

pytestmark = pytest.mark.filterwarnings("error::paint_gl.support.errors.PaintWarning")


def ink(path):
    return (np.asarray(Image.open(path).convert("RGB")) != 255).any(axis=2)


@pytest.mark.parametrize(
    ("name", "distance", "share"), [("official", 1, 0.98), ("dialect-2019", 2, 0.97), ("flipped", 2, 0.97)]
)
def test_each_picture_lies_near_its_reference(samples, tmp_path, name, distance, share):
    folder = samples / "course" / name
    paths = run_file(folder / "input.txt", tmp_path, flip_y=name == "flipped")
    assert {path.stem for path in paths} == {path.stem for path in folder.glob("*.png")}
    for path in paths:
        ours, theirs = ink(path), ink(folder / f"{path.stem}.png")
        for one, other in ((ours, theirs), (theirs, ours)):
            assert (distance_transform_edt(~other)[one] <= distance).mean() >= share, path.name


def test_points_off_the_canvas(samples, tmp_path):
    paths = run_file(samples / "course" / "off-canvas" / "input.txt", tmp_path)
    assert [path.name for path in paths] == ["test.bmp", "test1.bmp"]
    assert ink(paths[0])[100].all()
    assert ink(paths[0])[:, 100].all()


def test_swapped_and_empty_clip_windows(samples, tmp_path):
    (path,) = run_file(samples / "course" / "clip-windows" / "input.txt", tmp_path)
    picture = ink(path)
    assert [picture[y, x] for x, y in ((120, 120), (80, 80), (20, 20), (60, 80), (60, 120))] == [1, 0, 0, 1, 0]
