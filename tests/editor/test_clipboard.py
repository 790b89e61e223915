"""Copying and pasting, between two programs that share a clipboard."""

import numpy as np
import pytest

from paint_gl import Canvas, save
from paint_gl.editor import commands
from paint_gl.editor.clipboard import FILES, PNG, SVG, TEXT
from paint_gl.support import imaging
from tests.editor.user import User
from tests.pictures import assert_same_pixels

RED_BOX = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="900"><path d="M700 700h40v20h-40z" fill="red"/></svg>'
)
NOISE = np.random.default_rng(1).integers(0, 256, (20, 30, 4), np.uint8) | np.uint8([0, 0, 0, 255])


@pytest.fixture
def clipboard(user):
    return user.workspace.system_clipboard


@pytest.fixture
def other(clipboard):
    other = User()
    other.workspace.system_clipboard = clipboard
    yield other
    other.workspace.close()


def run(user, label):
    next(command for command in commands.COMMANDS if command.label == label).run(user.workspace)
    return user.frame()


def ink(user):
    rows, columns = np.nonzero((user.canvas.render().pixels != 255).any(axis=2))
    return columns.min(), rows.min(), columns.max() + 1, rows.max() + 1


def test_shapes_arrive_in_another_program_still_joined_and_filled(user, other):
    corners = [user.canvas.add_point(x, y) for x, y in ((20, 20), (200, 30), (90, 150))]
    for ends in zip(corners, corners[1:] + corners[:1], strict=True):
        user.canvas.add("line", ends, width=3)
    user.canvas.add("fill", [(90, 60)], color="#d23c3c")
    user.key("ctrl+a", "ctrl+c")
    other.key("ctrl+v")
    for window in (user, other):
        window.canvas.move_point(window.shapes[0].points[1], 280, 120)
    assert other.kinds == user.kinds
    assert_same_pixels(other.canvas.render().pixels, user.canvas.render().pixels)


def test_whatever_was_copied_last_is_what_pastes(user, other, clipboard):
    user.key("l").drag((10, 10), (90, 50)).key("ctrl+a", "ctrl+x")
    other.key("o").drag((50, 50), (90, 50)).key("ctrl+a", "ctrl+c")
    assert user.key("ctrl+v").kinds == ["circle"]
    clipboard.put(TEXT, "你好\r\n\x07world\r\n".encode())
    assert user.key("ctrl+v").shapes[-1].text == "你好\nworld"
    user.key("ctrl+z", "ctrl+a", "ctrl+c", "ctrl+v")
    assert user.kinds == ["circle", "circle"]


def test_a_screenshot_lands_whole_at_the_pointer_and_a_large_one_fits_the_page(user, clipboard):
    clipboard.put(PNG, imaging.encode(NOISE, ".png"))
    user.event("move", (100, 100)).key("ctrl+v")
    assert_same_pixels(user.canvas.render().pixels[90:110, 85:115], NOISE)
    clipboard.put(PNG, imaging.encode(np.tile(NOISE, (40, 20, 1)), ".png"))
    left, top, right, bottom = ink(user.key("ctrl+z").event("move", (299, 199)).key("ctrl+v"))
    assert (right - left, bottom - top) == pytest.approx((120, 160), abs=2)


@pytest.mark.parametrize(
    ("kind", "data"),
    [
        (SVG, RED_BOX.encode("utf-16")),
        (TEXT, RED_BOX.encode()),
        (TEXT, f'\ufeff<?xml version="1.0" encoding="UTF-16"?>\r\n<!-- a -->\n{RED_BOX}'.encode()),
    ],
    ids=range(3),
)
def test_svg_becomes_shapes_in_view(user, clipboard, kind, data):
    clipboard.put(kind, data)
    assert ink(user.event("move", (100, 100)).key("ctrl+v")) == (80, 90, 120, 110)
    assert user.kinds != ["picture"] and user.canvas.render().get_pixel(100, 100) == (255, 0, 0, 255)


def test_copied_files_are_placed_in_one_step(user, clipboard, tmp_path):
    drawing, paths = Canvas(50, 50), [tmp_path / "图 #1.PNG", tmp_path / "a.paint"]
    drawing.add_layer("ink")
    drawing.add("line", [(0, 0), (40, 40)])
    paths[0].write_bytes(imaging.encode(NOISE, ".png"))
    save(drawing, paths[1])
    clipboard.put(
        FILES, "\r\n".join(["# copied", "https://example.invalid/a.png", *(p.as_uri() for p in paths)]).encode()
    )
    assert user.key("ctrl+v").kinds == ["picture", "line"] and len(user.tab.desk.selection.shapes) == 2
    assert not any(group.is_layer for group in user.canvas.drawing.groups.values())
    assert not user.key("ctrl+z").shapes


@pytest.mark.parametrize(
    ("kind", "data", "cause"),
    [
        (PNG, b"\x89PNG", "damaged"),
        (TEXT, b'{"format": "paint-gl", "version": 99}', "newer"),
        (TEXT, b"<svg><g></svg>", "clipboard"),
        (FILES, b"file:///thesis.docx", "neither a picture nor a drawing"),
    ],
)
def test_what_cannot_be_pasted_is_named_and_changes_nothing(user, clipboard, kind, data, cause):
    clipboard.put(kind, data)
    assert cause in user.key("ctrl+v").workspace.dialogs.pop().text and not user.tab.modified


def test_older_shapes_are_not_pasted_in_place_of_what_we_cannot_read(user, clipboard):
    user.key("l").drag((10, 10), (90, 50)).key("ctrl+a", "ctrl+c")
    clipboard.put("audio/ogg", b"OggS")
    assert user.key("ctrl+v").workspace.status == "There is nothing to paste"


def test_a_paragraph_is_wrapped_onto_the_page(user, clipboard):
    clipboard.put(TEXT, b"many short words " * 4)
    left, top, right, bottom = ink(user.key("ctrl+v"))
    assert 0 < left < right < 300 and bottom - top > 60


def test_the_selection_or_else_the_page_is_copied_as_a_picture(user, clipboard):
    user.canvas.add("rectangle", [(50, 50), (89, 69)], width=1)
    line = user.canvas.add("line", [(0, 60), (299, 60)])
    assert_same_pixels(imaging.decode(user.key("ctrl+shift+c") and clipboard.get(PNG)), user.canvas.render().pixels)
    user.tab.desk.select(picked=user.canvas.shapes()[:1])
    user.key("ctrl+shift+c").canvas.delete(line)
    assert_same_pixels(imaging.decode(clipboard.get(PNG)), user.canvas.render().pixels[40:80, 40:100])


def test_copying_as_svg_gives_text_that_pastes_as_the_same_picture(user, other, clipboard):
    user.canvas.add("circle", [(150, 100), (190, 100)], width=4, interior="#fd0")
    assert run(user, "Copy as SVG") and "<svg" in clipboard.text() and clipboard.get(SVG)
    assert other.key("ctrl+v").canvas.render().get_pixel(150, 100) == (255, 221, 0, 255)


def test_tikz_is_copied_without_a_document_round_it(user, clipboard):
    user.canvas.add("circle", [(150, 100), (190, 100)])
    run(user, "Copy as TikZ")
    assert r"\begin{tikzpicture}" in clipboard.text() and r"\documentclass" not in clipboard.text()
