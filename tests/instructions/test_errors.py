import random
import warnings

import pytest

from paint_gl import PaintError, load
from paint_gl.formats.instructions import run_file
from paint_gl.formats.instructions import script as parser
from paint_gl.formats.instructions.commands import COMMANDS
from paint_gl.support.errors import PaintWarning
from paint_gl.support.imaging import decode

START = "resetCanvas 60 40\ndrawCircle ring 9 9 12 9\ndrawLine a 1 1 9 9\nsaveCanvas first\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("drawLine b NaN 0 1 1 DDA", "x0 must be a finite number"),
        ("drawPolygon b 0 0 inf 1 2 2", "x1 must be a finite number"),
        ("rotate a 0 0 1e999", "degrees must be a finite number"),
        ("translate a 1,5 0", "decimals with a point"),
        ("translate a 1/0 0", "must be a number"),
        ("translate b 1 1", "'b' has not been drawn"),
        ("drawLine b 0 0 1", "y1 is missing from `drawLine id x0 y0 x1 y1"),
        ("drawLine b 0 0 1 DDA", "y1 must be a number"),
        ("drawPolygon b 0 0 1 1 2 DDA", "y2 must be a number"),
        ("drawPolygon b 3 DDA\n0 0 1 1", "counts 3 points but is given 2"),
        ("drawLine b 0 0 1 1 Bresenhm", "not one of DDA, Bresenham"),
        ("drawLine b @nowhere 1 1", "no key point 'nowhere'"),
        ("drawText b 0 0 12", "the text is missing"),
        ("drawText b 0 0 0 hello", "text size"),
        ("setColor 0 0 256", "0 to 255"),
        ("setWidth -1", "width must be"),
        ("setDash -1 2", "dash lengths"),
        ("fill b 3 3 33", "gap must be"),
        ("resetCanvas 16385 10", "16,384 pixels a side"),
        ("resetCanvas 16000 16000", "128 megapixels"),
        ("resetCanvas 0 10", "empty"),
        ("resetCanvas 10.5 10", "whole number"),
        pytest.param("drawCurve b" + " 1 2" * 1001, "at most 1,000", id="long Bezier"),
        ("scale a 0 0 1e308", "finite"),
        ("clip ring 0 0 5 5", "can be clipped"),
        ("clip a 0 0 5 5 Sutherland-Hodgman", "Cohen-Sutherland or Liang-Barsky"),
        ("saveCanvas", "name is missing"),
        *((f"saveCanvas {name}", "leaves the output folder") for name in ("../x", "..\\x", "a/../../x", "C:x")),
        ("saveCanvas {folder}/x", "leaves the output folder"),
        ("saveCanvas a\0b", "cannot name a file"),
        pytest.param("saveCanvas " + "x" * 300, "too long", id="long name"),
    ],
)
def test_an_error_names_its_line_and_nothing_is_written(script, tmp_path, line, cause):
    path = script(f"{START}{line.format(folder=tmp_path)}\nsaveCanvas last")
    with pytest.raises(PaintError) as caught:
        run_file(path, tmp_path / "out")
    assert str(caught.value).startswith(f"{path}: line 5: ")
    assert cause in str(caught.value)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(("line", "cause"), [("delete a", "deleted"), ("resetCanvas 9 9", "cleared by .*")])
def test_an_id_that_is_gone_says_where_it_went(draw, line, cause):
    with pytest.raises(PaintError, match=f"line 4: the shape 'a' was {cause} on line 3"):
        draw("drawLine a 0 0 1 1", line, "translate a 1 1")


def test_counted_points_contradict_dialect_2020(draw):
    with pytest.raises(PaintError, match=r"line 2: .*2019"):
        draw("drawPolygon a 3 DDA", "0 0 9 0 0 9", dialect=2020)


@pytest.mark.parametrize("text", ["", "# resetCanvas 9 9", "Dear diary,\nnothing to fill in.", bytes(range(1, 128))])
def test_a_file_without_commands_is_refused(script, text):
    with pytest.raises(PaintError, match=r"input\.txt: this is not an instruction file"):
        load(script(text))


@pytest.mark.parametrize(
    ("line", "message"),
    [("drawLin a 0 0 1 1", r"did you mean drawLine\?"), ("drawLine a 0 0 1 1 DDA 7", "'7' is more")],
)
def test_odd_lines_warn_unless_strict(draw, line, message):
    with pytest.warns(PaintWarning, match=rf"input\.txt: line 2: .*{message}"):
        assert draw(line, "drawLine b 0 0 1 1").points("b")
    with pytest.raises(PaintError, match=f"line 2: .*{message}"):
        draw(line, strict=True)


def test_a_flood_of_warnings_is_cut_short(draw):
    with pytest.warns(PaintWarning) as caught:
        draw(*["what"] * 500)
    assert len(caught) == 21
    assert "480 more" in str(caught[-1].message)


def test_missing_reset_and_save_lines_warn(script, tmp_path):
    with pytest.warns(PaintWarning) as caught:
        assert run_file(script("drawLine a 0 0 1 1"), tmp_path / "out") == []
    assert "no resetCanvas" in str(caught[0].message)
    assert "no saveCanvas" in str(caught[1].message)


def test_save_names_choose_the_format(script, tmp_path):
    names = ("1", "1.5", "a.BMP", "图.png", "sub/b.jpg", "c.paint")
    out = tmp_path / "new" / "out"
    run_file(script("resetCanvas 7 5\n" + "\n".join(f"saveCanvas {name}" for name in names)), out)
    starts = {path.relative_to(out).as_posix(): path.read_bytes()[:2] for path in out.rglob("*.*")}
    bitmaps = dict.fromkeys(("1.bmp", "1.5.bmp", "a.BMP"), b"BM")
    assert starts == {**bitmaps, "图.png": b"\x89P", "sub/b.jpg": b"\xff\xd8", "c.paint": b'{"'}
    assert (out / "1.bmp").read_bytes()[28] == 24  # bits a pixel


def test_each_picture_shows_the_canvas_at_its_line(script, tmp_path):
    text = "resetCanvas 3 1\nsaveCanvas a\nsaveCanvas b\ndrawLine l 0 0 1 0\nsaveCanvas b\ndelete l"
    paths = run_file(script(text), tmp_path)
    assert [decode(path.read_bytes())[0, :, 0].tolist() for path in paths] == [[255, 255, 255], [0, 0, 255]]


def test_a_link_does_not_lead_out_of_the_folder(script, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "first.bmp").symlink_to(tmp_path / "elsewhere.bmp")
    with pytest.raises(PaintError, match=r"line 4: .*by a link"):
        run_file(script(START), tmp_path / "out")


def test_the_shape_limit_counts_shapes_on_the_canvas_at_once(draw, monkeypatch):
    monkeypatch.setattr(parser, "MAX_SHAPES", 2)
    a, b, c = (f"drawLine {name} 0 0 1 1" for name in "abc")
    assert len(draw(a, b, a, "delete a", c, "resetCanvas 9 9", a, b).shapes()) == 2
    with pytest.raises(PaintError, match="line 4: a drawing holds at most 2 shapes"):
        draw(a, b, c)


EVERY_COMMAND = """resetCanvas 60 40
setColor 200 30 30
setWidth 2
setAntialias on
point p 12 20
drawCircle a @p 20 20 Wu
fill f 12 20 2
setFill 9 90 200 128
drawRectangle b 30 5 50 15
drawEllipse c 30 20 55 38
drawEllipse3 d 30 20 40 22 28 30
setDash 3 2
setArrows both
setStopAtRim on
drawLine e @p 50 30 DDA
drawCurve g @p 9 0 30 9 50 0 B-spline
drawCurve h 1 1 9 30 50 9 Bezier
drawPolyline i 1 1 9 30 50 9 Naive
drawPolygon j 1 1 9 30 50 9 Bresenham
setTextAlign center middle
drawText k @p 9 hi
movePoint p 14 21
translate a 3 1
rotate c 30 20 33
scale a 9 9 1.5 0.8
scale k 9 9 2
clip j 5 5 40 25 Sutherland-Hodgman
clip i 5 5 40 25 Liang-Barsky
layer top
setMath on
setFont serif
setHeads hollow dot
connect m a b elbow
label n b 9 $x$
point q 50 9
midpoint r @p @q
pointOn s b 30 9
drawLine t @p @q
intersection u t b 30 15
foot v @s t
group w h g
delete d
saveCanvas picture"""
ODD_WORDS = (
    "nan",
    "-0",
    "0",
    "-1",
    "3",
    "1e9",
    "-1e18",
    "1e300",
    "1e308",
    "5e-324",
    "1/3",
    "@p",
    "@",
    "none",
    "#",
    "é",
)


def damaged(chance):
    lines = [line.split() for line in EVERY_COMMAND.splitlines()]
    for _ in range(chance.randint(1, 3)):
        row = chance.randrange(len(lines))
        words, kind = lines[row], chance.random()
        column = chance.randrange(1, max(len(words), 2))
        if kind < 0.7:
            words[column : column + 1] = [chance.choice(ODD_WORDS)]
        elif kind < 0.8:
            del words[column:]
        elif kind < 0.9:
            lines.insert(chance.randrange(len(lines)), list(words))
        else:
            del lines[row]
    data = bytearray("\n".join(map(" ".join, lines)).encode())
    if chance.random() < 0.2:
        data[chance.randrange(len(data))] = chance.randrange(256)
    return bytes(data)


@pytest.mark.filterwarnings("error")
def test_a_damaged_file_gives_a_picture_or_an_error(script, tmp_path):
    assert {line.split()[0].lower() for line in EVERY_COMMAND.splitlines()} == set(COMMANDS)
    warnings.simplefilter("ignore", PaintWarning)
    pictures = errors = 0
    for seed in range(200):
        path, out = script(damaged(random.Random(seed))), tmp_path / str(seed)
        try:
            pictures += sum(decode(picture.read_bytes()).size > 0 for picture in run_file(path, out, flip_y=seed % 2))
        except PaintError as error:
            errors += 1
            assert str(error).startswith(f"{path}: ")
            assert not out.exists()
    assert min(pictures, errors) > 30
