import numpy as np
import pytest

from paint_gl.editor.overlay import Dots, Tint
from paint_gl.editor.writing.options import TextOptions
from paint_gl.formats import paint
from paint_gl.text.spans import Span

RED = (255, 0, 0, 255)


def field(user):
    return user.tab.tool.session.field


def beside(user, index):
    """The place on the page just after the left edge of a character of the first line."""
    session = user.tab.tool.session
    cell = next(cell for cell in session.field.carets.cells(session.show()[0].lines[0]) if cell.start == index)
    return tuple((session.show()[1] @ (cell.left + 1, -6, 1))[:2])


def options(user):
    return TextOptions(user.tab.desk, user.tab.styling)


def test_no_shortcut_reaches_the_drawing_while_typing(user):
    user.key("l").drag((10, 10), (200, 10)).key("t").click((20, 100)).type("one")
    user.key("ctrl+a", "backspace", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+d", "ctrl+g", "delete", "r").type("two")
    assert user.key("enter").kinds == ["line", "text"] and user.shapes[1].text == "two"


def test_a_spell_of_typing_is_one_undo_step_and_looking_is_none(user):
    user.key("t").click((20, 100)).type("one").key("enter").click((30, 92)).key("end").type(" two").key("enter")
    user.click((30, 92)).key("left", "enter", "ctrl+z")
    assert [shape.text for shape in user.shapes] == ["one"]
    assert user.click((30, 92)).key("ctrl+a", "delete", "enter").shapes == []
    assert user.key("ctrl+z").shapes[0].text == "one"


@pytest.mark.parametrize("degrees", [0, 130])
def test_the_pointer_selects_letters_words_and_paragraphs(user, degrees):
    key = user.canvas.add("text", [(150, 100)], text="one two three", size=16)
    user.canvas.rotate(key, 150, 100, degrees)
    user.key("t").tab.tool.edit(key)
    assert user.drag(beside(user, 1), beside(user, 6)).tab.selected_text == "ne tw"
    assert user.click(beside(user, 9), shift=True).tab.selected_text == "ne two t"
    assert user.click(beside(user, 5), double=True).tab.selected_text == "two"
    assert user.click(beside(user, 5)).tab.selected_text == "one two three"
    assert user.drag(beside(user, 9), beside(user, 5), double=True).tab.selected_text == "two three"


def test_a_drag_makes_a_paragraph_whose_handle_sets_its_width(user):
    def handle():
        return tuple([item for item in user.overlay if isinstance(item, Dots)][-1].points[0])

    user.key("t").drag((20, 40), (126, 60)).type("one two three four")
    assert (field(user).passage.wrap, len(user.shapes[0].layout().lines)) == (100, 3)
    user.drag(handle(), (76, 40))
    assert (field(user).passage.wrap, len(user.shapes[0].layout().lines)) == (50, 5)
    assert user.click(handle(), double=True).key("enter").shapes[0].wrap == 0


def test_the_panels_style_the_selected_letters_or_else_the_whole_text(user):
    user.key("t").click((20, 100)).type("one two").key("ctrl+shift+left")
    user.tab.styling.set("color", RED)
    options(user).set("size", 48)
    options(user).set("family", "serif")
    user.key("end")
    options(user).set("align", "right")
    user.tab.styling.set("color", (0, 0, 255, 255))
    (text,) = user.key("ctrl+a", "ctrl+b", "enter").shapes
    assert text.spans == (Span(4, 7, color=RED, family="serif", scale=2),)
    assert (text.style.color, text.align, text.face, text.size) == ((0, 0, 255, 255), "right", "bold", 24)


def test_options_change_selected_texts_and_are_kept_for_the_next(user):
    user.key("t").click((20, 100)).type("one").key("enter", "v").click((40, 92))
    options(user).set("family", "monospace")
    options(user).set("italic", True)
    user.key("t").click((20, 160)).type("two").key("enter")
    assert [(text.family, text.face, text.math) for text in user.shapes] == [("monospace", "italic", True)] * 2


def test_a_formula_is_previewed_and_a_copy_saved_meanwhile_has_it_whole(user):
    def card():
        return next((item.pixels for item in user.overlay if isinstance(item, Tint)), None)

    def is_red(pixels):
        return (pixels[..., 0].astype(int) - pixels[..., 1] > 100).any()

    user.key("t").click((20, 100)).type("a ")
    assert card() is None
    user.type("$x^2$")
    assert (card()[..., :3].max(axis=2) < 50)[3:-3, 3:-3].any() and not is_red(card())
    copy = paint.decode(paint.encode(paint.Snapshot.of(user.canvas.drawing)))
    assert [(text.text, text.spans) for text in copy.shapes.values()] == [("a $x^2$", ())]
    user.key("left").type("^3")
    assert is_red(card())
    assert user.key("enter").shapes[0].text == "a $x^2^3$" and is_red(user.canvas.render().pixels)


def test_the_picture_while_typing_equals_a_fresh_one(user):
    user.key("t").click((20, 100)).type("a $x_1$ 👍 אב").key("home", "ctrl+shift+right", "ctrl+u", "end").type("!")
    fresh = type(user.canvas)(300, 200)
    text = user.key("enter").shapes[0]
    fresh.add("text", [(20, 100)], text=text.text, math=True, spans=text.spans)
    assert np.array_equal(fresh.render().pixels, user.canvas.render().pixels)
