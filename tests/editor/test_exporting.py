"""The export dialog, exporting again, and files that open as their drawing."""

import numpy as np
import pypdfium2
import pytest
from PIL import Image

from paint_gl import load, save
from paint_gl.editor import filing
from paint_gl.editor.recovery import DELAY
from paint_gl.support import imaging
from tests.editor.test_clipboard import run
from tests.editor.user import User
from tests.pictures import assert_same_pixels

ROOM = (200, 200)


@pytest.fixture
def drawn(user):
    """Two boxes, of which the first is 40×20 and selected."""
    first = user.canvas.add("rectangle", [(50, 50), (89, 69)], width=1, interior="#f00")
    user.canvas.add("rectangle", [(200, 100), (249, 149)], width=1)
    user.tab.desk.select(picked=[first])
    return user


def dialog_with(user, **choices):
    dialog = user.key("ctrl+e").workspace.dialogs[0]
    for name, value in choices.items():
        setattr(dialog.plan, name, value)
    dialog.update(ROOM)
    while dialog.is_busy:
        dialog.update(ROOM)
    return dialog


def exported(user, path, **choices):
    user.workspace.answer(dialog_with(user, suffix=path.suffix, **choices).export)
    user.choose(path)
    return path


@pytest.mark.parametrize(
    ("choices", "size"),
    [
        ({}, (300, 200)),
        ({"area": "drawing", "margin": 5}, (210, 110)),
        ({"area": "selection", "margin": 0, "scale": 3}, (120, 60)),
        ({"millimetres": 127, "dpi": 150}, (750, 500)),
    ],
)
def test_the_file_has_the_chosen_area_and_size(drawn, tmp_path, choices, size):
    with Image.open(exported(drawn, tmp_path / "a.png", **choices)) as image:
        assert image.size == size and image.info.get("dpi", (None,))[0] == pytest.approx(choices.get("dpi"), abs=0.1)


def test_the_preview_is_the_export(drawn, tmp_path):
    choices = {"area": "selection", "margin": 5, "transparent": True}
    preview = dialog_with(drawn, suffix=".png", **choices).preview
    drawn.workspace.answer(None)
    pixels = imaging.decode(exported(drawn, tmp_path / "a.png", scale=4, **choices).read_bytes())
    assert_same_pixels(preview.pixels, pixels)
    assert (pixels[0, 0, 3], pixels[60, 100].tolist()) == (0, [255, 0, 0, 255])


def test_exporting_again_takes_the_same_shapes_as_they_are_now(drawn, tmp_path):
    path = exported(drawn, tmp_path / "a.png", area="selection", margin=0)
    drawn.canvas.move_point(drawn.shapes[0].points[1], 109, 69)
    drawn.key("esc", "ctrl+shift+e")
    assert imaging.decode(path.read_bytes()).shape == (20, 60, 4)
    drawn.canvas.delete(drawn.canvas.shapes()[0])
    assert "are gone" in drawn.key("ctrl+shift+e").workspace.dialogs.pop().text


def test_exporting_again_asks_before_it_replaces_anothers_work(drawn, tmp_path):
    path = exported(drawn, tmp_path / "a.jpg")
    path.write_bytes(b"retouched")
    drawn.key("ctrl+shift+e").answer("Cancel")
    assert path.read_bytes() == b"retouched"


def test_the_page_is_fitted_to_a_drawing_that_runs_off_it(user):
    user.canvas.add("rectangle", [(-50, 100), (349, 139)], width=1, locked=True)
    user.canvas.add("fill", [(100, 120)], color="#00f")
    dialog = dialog_with(user)
    assert dialog.preview.runs_off
    user.workspace.answer(dialog.fit_page)
    assert not dialog_with(user).preview.runs_off
    user.workspace.dialogs.clear()
    assert (user.canvas.size, user.places(0)) == ((420, 60), [(10, 10), (409, 49)])
    blue = (user.canvas.render().pixels == (0, 0, 255, 255)).all(axis=2)
    assert blue.sum() == 398 * 38
    assert user.key("ctrl+z").canvas.size == (300, 200) and user.places(0)[0] == (-50, 100)
    assert run(user, "Fit the page to the drawing").canvas.size == (420, 60)


def test_a_scene_exports_its_picture(user, tmp_path):
    filing.open_scene(user.workspace, "cube")
    path = exported(user.frame(), tmp_path / "a.png", scale=0.5)
    assert imaging.decode(path.read_bytes()).shape == (150, 200, 4)


@pytest.mark.parametrize("suffix", [".png", ".svg", ".pdf"])
def test_an_editable_export_opens_as_its_drawing_and_saves_back_the_same_way(drawn, tmp_path, suffix):
    path = exported(drawn, tmp_path / f"a{suffix}", editable=True, area="drawing", scale=2)
    filing.open_file(drawn.workspace, path)
    drawn.frame().key("l").drag((10, 10), (90, 50)).key("ctrl+s")
    assert not drawn.tab.modified and len(load(path).shapes()) == 3
    save(drawn.canvas, tmp_path / f"b{suffix}", 2, crop=10, editable=True)
    assert path.read_bytes() == (tmp_path / f"b{suffix}").read_bytes()


def test_a_plain_picture_is_never_saved_over(drawn, tmp_path):
    filing.open_file(drawn.workspace, exported(drawn, tmp_path / "a.png"))
    assert drawn.kinds == ["picture"] and drawn.key("ctrl+s").workspace.dialogs.pop().name == "a.paint"


def test_recovered_work_on_an_editable_export_still_saves_back_to_it(drawn, tmp_path):
    path, crashed = exported(drawn, tmp_path / "a.png", editable=True, scale=2), User()
    filing.open_file(crashed.workspace, path)
    crashed.frame().key("l").drag((10, 10), (90, 50)).frame(DELAY + 0.1).workspace.recovery.close()
    filing.offer_recovery(drawn.workspace)
    drawn.answer("Recover").key("ctrl+s")
    assert len(load(path).shapes()) == 3 and np.shape(imaging.decode(path.read_bytes())) == (400, 600, 4)


def test_a_pdf_is_as_wide_as_was_asked(drawn, tmp_path):
    path = exported(drawn, tmp_path / "a.pdf", area="drawing", millimetres=84)
    assert pypdfium2.PdfDocument(path.read_bytes())[0].get_width() == pytest.approx(84 / 25.4 * 72, abs=0.01)


def test_an_editable_export_that_was_retouched_reloads_as_a_picture_that_save_leaves_alone(drawn, tmp_path):
    filing.open_file(drawn.workspace, path := exported(drawn, tmp_path / "a.png", editable=True))
    path.write_bytes(imaging.encode(np.zeros((9, 9, 4), np.uint8), ".png"))
    drawn.frame().key("ctrl+s").answer("Reload")
    assert drawn.kinds == ["picture"] and drawn.key("ctrl+s").workspace.dialogs.pop().name == "a.paint"
