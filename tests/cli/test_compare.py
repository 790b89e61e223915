from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from paint_gl.cli.difference import difference


def picture(name, row=5, color=(0, 0, 0), size=(30, 20), background="white"):
    """A line of ten pixels."""
    image = Image.new("RGB" if background == "white" else "RGBA", size, background)
    image.paste(color, (10, row, 20, row + 1))
    Path(name).parent.mkdir(exist_ok=True)
    image.save(name)


@pytest.mark.parametrize(
    ("second", "options", "status", "said"),
    [
        ({}, "", 0, "match"),
        ({"background": (9, 9, 9, 0)}, "", 0, "match"),
        ({"row": 6}, "", 1, "0% of the ink matches (10 of 10 pixels do not)"),
        ({"row": 6}, "--tolerance 1", 0, "match within 1 px"),
        ({"row": 7}, "--tolerance 1.9", 1, "between (10, 5) and (19, 7)"),
        ({"color": (255, 0, 0)}, "--tolerance 2", 1, "at (10, 5): (0, 0, 0) against (255, 0, 0)"),
        ({"color": (3, 0, 0)}, "--color-tolerance 3", 0, "match"),
        ({"color": (255, 255, 255)}, "--tolerance 9", 1, "differ"),
        ({"background": "black"}, "--tolerance 2", 1, "differ"),
        ({"row": 14}, "", 1, "--flip-y"),
        ({"size": (31, 9)}, "--diff d.png", 1, "differ in size: 30×20 and 31×9"),
    ],
)
def test_two_pictures(cli, second, options, status, said):
    picture("a.bmp")
    picture("b.png", **second)
    got, out, err = cli(f"compare a.bmp b.png {options}")
    assert (got, err) == (status, "")
    assert said in out
    assert cli(f"compare b.png a.bmp {options}")[0] == status


def test_the_diff_shows_whose_ink_is_where(cli):
    picture("a.png")
    picture("b.png", row=9)
    cli("compare a.png b.png --diff d.png")
    diff = np.asarray(Image.open("d.png"))
    assert (diff[5, 15].argmax(), diff[9, 15].argmax(), diff[0, 0].min()) == (0, 2, 255)  # red, blue, white


def test_folders_pair_by_stem(cli):
    for name in ("ours/1.bmp", "theirs/1.png", "ours/10.bmp", "theirs/10.png"):
        picture(name)
    Path("theirs/input.txt").touch()
    assert cli("compare ours theirs")[0] == 0
    picture("ours/2.bmp")
    assert cli("compare ours theirs")[0] == 1
    picture("theirs/10.png", row=9)
    status, out, _ = cli("compare ours theirs --diff diffs")
    assert status == 1
    assert out.index("2.bmp has no partner") < out.index("10.png differ") < out.index("1 of 3 pictures match")
    assert [path.name for path in Path("diffs").iterdir()] == ["10.png"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("a.png nothing.png", "no such file"),
        ("a.png empty", "two pictures or two folders"),
        ("empty empty", "holds a picture"),
        ("twins empty", "1.bmp and 1.png"),
        ("a.png broken.png", "broken.png: this is not"),
        ("a.png a.png --tolerance nan", "tolerance must be"),
        ("a.png a.png --diff d.txt", "must end in"),
        ("a.png a.png --diff a.png", "would write over"),
    ],
)
def test_bad_input(cli, line, cause):
    for name in ("a.png", "twins/1.bmp", "twins/1.png"):
        picture(name)
    Path("empty").mkdir()
    Path("broken.png").write_text("hello")
    status, out, err = cli(f"compare {line}")
    assert (status, out) == (2, "")
    assert cause in err


@pytest.mark.parametrize("reach", range(4))
def test_strays_agree_with_a_search_of_each_neighbourhood(reach):
    palette = np.array([(255, 255, 255), (0, 0, 0), (200, 0, 0), (0, 0, 200)], np.uint8)
    a, b = np.random.default_rng(reach).choice(4, (2, 17, 23), p=(0.85, 0.05, 0.05, 0.05))
    strays = difference(palette[a], palette[b], reach, 0).strays
    for own, other, found in zip((a, b), (b, a), strays, strict=True):
        for (y, x), color in np.ndenumerate(own):
            near = other[max(y - reach, 0) : y + reach + 1, max(x - reach, 0) : x + reach + 1]
            assert found[y, x] == (color != 0 and color not in near)
