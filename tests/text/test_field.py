import random

import pytest

from paint_gl import PaintError
from paint_gl.editor.events import Key
from paint_gl.editor.writing.field import Field
from paint_gl.editor.writing.keys import press
from paint_gl.text import breaks
from paint_gl.text.carets import Caret
from paint_gl.text.layout import lay_out
from paint_gl.text.passage import Passage
from paint_gl.text.runs import Formula
from paint_gl.text.spans import Span


def after(text, keys, **fields):
    """Keys are chords such as ctrl+shift+left, or text to type after a colon, in which _ is a space."""
    field = Field(Passage(text, **fields))
    tap(field, keys)
    return field


def tap(field, keys):
    for chord in keys.split():
        if chord[0] == ":":
            for character in chord[1:]:
                field.write(character.replace("_", " "))
        else:
            press(field, Key(chord.split("+")[-1], "shift+" in chord, "ctrl+" in chord))


def marked(field):
    start, end = field.selection
    return field.text[:start] + (f"[{field.selected}]" if start < end else "|") + field.text[end:]


@pytest.mark.parametrize(
    ("text", "keys", "expected"),
    [
        ("one two", "ctrl+a backspace", "|"),
        ("one two", "shift+left shift+left", "one t[wo]"),
        ("one two", "shift+left shift+left left", "one t|wo"),
        ("one two", "home shift+right shift+right right", "on|e two"),
        ("one two", "ctrl+shift+left :2", "one 2|"),
        ("one two", "home ctrl+right", "one| two"),
        ("one two ", "ctrl+backspace", "one |"),
        ("it's 3.14", "home ctrl+delete", "| 3.14"),
        ("ae\u0301", "left :x", "ax|e\u0301"),
        ("a👨‍👩‍👧🇫🇷", "backspace backspace", "a|"),
        ("👍🏽a", "home delete", "|a"),
        ("สวัสดีครับ", "ctrl+backspace", "สวัสดี|"),
        ("ab\ncd", "home", "ab\n|cd"),
        ("ab\ncd", "home left", "ab|\ncd"),
        ("ab\ncd", "home backspace", "ab|cd"),
        ("ab\ncd", "ctrl+home shift+end", "[ab]\ncd"),
        ("nnnn\nn\nnnn", "up up", "nnn|n\nn\nnnn"),
        ("ab", "up", "|ab"),
        ("", "left right up down backspace delete ctrl+left ctrl+z", "|"),
        ("אבג", "right", "אב|ג"),
        ("אבג דה", "home ctrl+left", "אבג| דה"),
        ("", ":one_two ctrl+z", "one |"),
        ("", ":one_two ctrl+z ctrl+z ctrl+y", "one |"),
        ("abc", "ctrl+a delete ctrl+z", "[abc]"),
        ("abc", "backspace backspace ctrl+z", "abc|"),
        ("abc", "backspace ctrl+z :d ctrl+shift+z", "abcd|"),
    ],
)
def test_keys(text, keys, expected):
    assert marked(after(text, keys)) == expected


def test_home_and_end_keep_to_a_wrapped_line():
    field = after("aaa bbb ccc", "ctrl+home down end", wrap=60)
    assert (marked(field), field.carets.line_of(field.caret)) == ("aaa bbb |ccc", 1)
    tap(field, "home")
    assert (marked(field), field.carets.line_of(field.caret)) == ("aaa |bbb ccc", 1)


@pytest.mark.parametrize("text", ["ab אבג 12 דה cd", "חדר 12 גדול", "office e\u0301"])
def test_the_right_arrow_always_moves_right_and_passes_every_grapheme(text):
    field = Field(Passage(text))
    field.go(field.carets.nearest(-1e9, 0))
    places = []
    for _ in breaks.graphemes(text):
        places.append(field.carets.place(field.caret)[0])
        tap(field, "right")
    assert places == sorted(set(places))
    assert (places[0], places[-1]) == pytest.approx((0, lay_out(field.passage).width))


def test_styles_stay_with_their_letters():
    field = after("one two", "ctrl+shift+left ctrl+b home :an_ end :s")
    assert field.passage.spans == (Span(7, 11, bold=True),)
    tap(field, "ctrl+b ctrl+i :!")
    assert field.passage.spans == (Span(7, 11, bold=True), Span(11, 12, italic=True))
    tap(field, "ctrl+a ctrl+b ctrl+b ctrl+i ctrl+i")
    assert field.passage.spans == ()


def test_a_formula_shows_its_source_only_while_the_caret_touches_it():
    def is_set():
        return any(isinstance(part, Formula) for part in lay_out(field.shown).parts)

    field = after("", ":a_$x^2", math=True)
    assert field.formula.tex == "x^2"
    tap(field, ":$_")
    assert is_set() and not field.formula
    tap(field, "left left :0")
    assert not is_set() and field.formula.tex == "x^20"
    assert after("", ":costs_$5", math=True).formula is None


def test_pasted_text_is_cleaned_and_limited():
    field = Field(Passage(""))
    field.write("a\r\nb\x00\ud800\rc")
    with pytest.raises(PaintError, match="at most"):
        field.write("x" * 100_000)
    assert field.text == "a\nb\nc"


@pytest.mark.parametrize("seed", range(6))
def test_any_keys_keep_the_caret_in_the_text_and_are_undone(seed):
    chance = random.Random(seed)
    moves = ["left", "right", "up", "down", "home", "end", "backspace", "delete", "enter", "tab", "b"]
    chords = [modifier + name for name in moves for modifier in ("", "shift+", "ctrl+", "ctrl+shift+")]
    typed = [":$", ":x^2", ":_", ":אב", ":e\u0301", ":\\", ":👍", ":中", ":\u200d", ":\ufe0f", ":\u202e", ":\xad"]
    start = Passage("a $b$ c", math=True, wrap=50 * (seed % 3), align="center")
    field = Field(start)
    for _ in range(120):
        tap(field, chance.choice(chance.choice((chords, typed))))
        assert 0 <= field.selection[0] <= field.selection[1] <= len(field.text)
        assert all(left <= right for left, _, right, _ in field.carets.boxes(*field.selection))
    tap(field, "ctrl+z " * 400)
    assert field.passage == start


def test_a_click_finds_the_caret_that_is_drawn_there():
    carets = Field(Passage("one two three", wrap=90)).carets
    for index in range(14):
        x, top, bottom = carets.place(Caret(index, False))
        assert carets.nearest(x, (top + bottom) / 2).at == index
