import json
import re
from pathlib import Path

import numpy as np
import pytest

from paint_gl import Canvas, PaintError, load, save
from paint_gl.formats import paint
from paint_gl.model.shapes import KINDS
from tests.canvas.random_drawings import add_shape
from tests.pictures import assert_same_pixels, contents

VERSION_1 = Path(__file__).with_name("version-1.paint")


def test_a_version_1_file_with_every_kind_of_shape_opens_whole():
    """The file and its picture are as that release wrote them, and must never be made again."""
    canvas = load(VERSION_1)
    written, original = json.loads(contents(canvas)), json.loads(VERSION_1.read_text(encoding="utf-8"))
    assert {shape["kind"] for shape in original["shapes"]} == {
        *("line", "polyline", "polygon", "rectangle", "circle", "ellipse", "ellipse3", "bezier", "bspline"),
        *("path", "pencil", "brush", "fill", "text", "picture"),
    }
    walls = [shape.pop("memory") for shape in written["shapes"] if shape["kind"] == "fill"]
    assert all(walls) and written | {"version": 1} == original
    released = load(VERSION_1.with_suffix(".png")).render().pixels
    assert (abs(canvas.render().pixels.astype(int) - released) > 64).mean() < 0.001


def test_the_documented_example_opens(tmp_path):
    page = (Path(__file__).parents[2] / "docs/file-format.md").read_text(encoding="utf-8")
    (tmp_path / "a.paint").write_text(re.search(r"```json\n(.*?)```", page, re.DOTALL)[1], encoding="utf-8")
    assert load(tmp_path / "a.paint").render().get_pixel(60, 50) == (255, 200, 0, 255)


def test_every_kind_survives_saving(tmp_path):
    random, canvas = np.random.default_rng(1), Canvas(200, 150, (9, 8, 7, 6))
    for kind in KINDS:
        add_shape(canvas, random, kind)
    canvas.add("text", [canvas.add_point(0.1 + 0.2, 1e-300, '"点"\n')], text='"}]\\\n\u2028</svg>', name="名")
    save(canvas, tmp_path / "图 1.PAINT")
    again = load(tmp_path / "图 1.PAINT")
    assert contents(again) == contents(canvas)
    assert again.position('"点"\n') == (0.1 + 0.2, 1e-300)
    assert not again.undo()
    assert_same_pixels(again.render().pixels, canvas.render().pixels)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "gb18030"])
def test_other_encodings_and_line_ends_change_nothing(encoding):
    text = VERSION_1.read_text(encoding="utf-8").replace("\n", "\r\n")
    assert contents(Canvas.holding(paint.decode(text.encode(encoding)))) == contents(load(VERSION_1))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"version": 1', '"version": 3, "layers": []', "version 3 and needs a newer Paint GL"),
        ('"paint-gl"', '"other"', "not a Paint GL drawing"),
        ('"width": 480', '"width": 99999', "16,384"),
        ('"kind":"line"', '"kind":"spiral"', r"shape \d+: .*spiral"),
        ('"points":[0]', '"points":[999]', "shape 1: it uses a key point that is not in the file"),
        ('"gap":4', '"gap":400', "0 to 32"),
        ('"shapes": [', '"shapes": [,', r"damaged: line \d+"),
        ('"data":"iVBOR', '"data":"AAAAA', "not a JPEG"),
    ],
)
def test_a_bad_file_gets_a_message_with_its_name_and_the_cause(tmp_path, old, new, cause):
    (tmp_path / "bad.paint").write_text(VERSION_1.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(PaintError, match=f"bad.paint: .*{cause}"):
        load(tmp_path / "bad.paint")


@pytest.mark.parametrize(
    "data", [b"", b"[]", b"\x89PNG\r\n\x1a\n\0\0", b'{"a":' * 100_000], ids=["empty", "list", "png", "deep"]
)
def test_other_content_is_refused(data):
    with pytest.raises(PaintError):
        paint.decode(data)


def test_a_file_past_the_size_limit_is_refused_unread(tmp_path):
    with (tmp_path / "huge.paint").open("wb") as file:
        file.truncate(513 * 2**20)
    with pytest.raises(PaintError, match="512 MB"):
        load(tmp_path / "huge.paint")


def test_damage_gives_a_picture_or_a_clear_error():
    random, text = np.random.default_rng(2), VERSION_1.read_text(encoding="utf-8")
    numbers = [match.span() for match in re.finditer(r"(?<=[\[,:])-?[\d.]+", text)]
    values = ["0", "-1", "3", "1e308", "-1e308", "1e-320", "1e9", "9999", "1e999", "9" * 30, "null", '"x"', "[]", "0.5"]
    outcomes = []
    for _ in range(250):
        start, end = numbers[random.integers(len(numbers))]
        if random.random() < 0.15:
            end += random.integers(40)
        try:
            canvas = Canvas.holding(paint.decode((text[:start] + random.choice(values) + text[end:]).encode()))
        except PaintError as error:
            outcomes.append(str(error))
        else:
            assert canvas.render().pixels.any()
    assert 40 < len(outcomes) < 210
    assert all(outcomes)
