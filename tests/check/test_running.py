"""Whatever a file does, the checker goes on and says what happened."""

import csv
import threading
from html.parser import HTMLParser

import psutil
import pytest

from paint_gl.check import hand_in
from paint_gl.check.checker import check_file
from paint_gl.check.subjects.base import Subject
from paint_gl.cli import main
from tests.check.conftest import edited

MOVE = "def translate(p_list, dx, dy):\n    {}\n    return [[x + dx, y + dy] for x, y in p_list]\n"
TEMPLATE = '''
def draw_line(p_list, algorithm):
    x0, y0 = p_list[0]
    dx, result = p_list[1][0] - x0, []
    if algorithm == "Naive":
        result = [(x0 + i, y0) for i in range(dx)]
    elif algorithm == "DDA":
        pass
    elif algorithm == "Bresenham":
        pass
    return result

def draw_polygon(p_list, algorithm):
    result = []
    for i in range(len(p_list)):
        result += draw_line([p_list[i - 1], p_list[i]], algorithm)
    return result

def draw_ellipse(p_list):
    """To do."""

def draw_curve(p_list, algorithm):
    raise NotImplementedError

def clip(p_list, x_min, y_min, x_max, y_max, algorithm):
    ...
'''


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(Subject, "seconds", 0.2)
    monkeypatch.setattr("paint_gl.check.checker._SECONDS_FOR_SHRINKING", 0.1)


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("while dx > 20: pass", "never returns: it was stopped at line 2, `while dx > 20: pass`"),
        ("dx > 20 and 9**9**9", "never returns"),
        ("raise SystemExit", "ends the program at line 2"),
        ("import os; os._exit(0)", "ends the program"),
        ("while True: print('pass translate' * 999)", "prints without end"),
        ("input()", "raises EOFError at line 2"),
        ("translate(p_list, dx, dy)", "raises RecursionError at line 2"),
        ("raise ValueError('\\x1b[2J\\npass' if dx + 1 else '')", "\\x1b[2J\\npass"),
        ("return [1, 2]", "a list that holds 1, which is not a point"),
        ("return [[float('nan'), 0]]", "lies on no canvas"),
        ("return 'done'", "'done', which is not a list"),
    ],
)
def test_trouble_is_one_failed_case(check, impatient, statement, words):
    before = psutil.Process().children()
    result = check(MOVE.format(statement), "translate")
    assert result.verdict == "FAIL"
    assert words in result.reason
    assert psutil.Process().children() == before


def test_memory_is_limited(check, impatient, monkeypatch):
    monkeypatch.setattr(hand_in, "MOST_MEMORY", 100 * 2**20)
    assert "memory" in check(MOVE.format("import time; hoard = b'x' * 2**27; time.sleep(1)"), "translate").reason


def test_the_functions_after_a_hang_are_checked(tmp_path, impatient):
    (path := tmp_path / "a.py").write_text("def draw_ellipse(p):\n    while True: pass\n" + MOVE.format("print(1)"))
    verdicts = {result.subject.name: result.verdict for result in check_file(path) if result.verdict != "skip"}
    assert verdicts == {"draw_ellipse": "FAIL", "translate": "pass"}


def test_a_check_can_be_called_off(tmp_path):
    (path := tmp_path / "a.py").write_text("while True: pass")
    threading.Timer(0.2, (cancelled := threading.Event()).set).start()
    with pytest.raises(hand_in.Cancelled):
        list(check_file(path, cancelled=cancelled))


def test_a_template_is_skipped_throughout(tmp_path, capsys):
    (path := tmp_path / "cg_algorithms.py").write_text(TEMPLATE)
    assert main(["check", str(path)]) == 0
    *lines, summary = capsys.readouterr().out.splitlines()
    assert {line.split()[0] for line in lines} == {"skip"}
    assert lines[-2].startswith("skip clip Cohen-Sutherland ")
    assert summary == "0 passed, 0 failed, 12 skipped"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(("encoding", "ending"), [("gbk", "\r\n"), ("utf-16", "\r\n"), ("utf-8-sig", "\r")])
def test_any_encoding_gives_the_same_result(tmp_path, encoding, ending):
    text = "# -*- coding:utf-8 -*-\n" + MOVE.format("dx = 1 / 0  # 水平方向平移量")
    (path := tmp_path / "a.py").write_bytes(text.replace("\n", ending).encode(encoding))
    (reason,) = (result.reason for result in check_file(path) if result.verdict == "FAIL")
    assert "at line 3, `dx = 1 / 0  # 水平方向平移量`" in reason


class Tags(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.names, self.text = [], ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.names.append(tag)

    def handle_data(self, data):
        self.text += data


def test_a_class_gets_a_page_and_a_table(tmp_path, monkeypatch, capsys):
    line = edited("range(steps + 1)", "range(steps)").split("def draw_polygon")[0]
    files = {
        "=1+1/cg_algorithms.py": MOVE.format("raise ValueError('<script>alert(1)</script>' * (dx + 1 > 0))"),
        "b/source/CG_Algorithms.py": "def broken(:\n",
        "b/source/cg_gui.py": "raise SystemExit",
        "c.py": line,
        "d/cg_algorithms.py": MOVE.format("pass"),
        "notes.py": "raise SystemExit",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    monkeypatch.chdir(tmp_path)
    assert main(["check", ".", "--report", "out/week 1"]) == 1
    printed = capsys.readouterr().out
    assert "[4/4] d" in printed
    assert "3 of 4 files have a failure" in printed
    assert "the file does not load: it raises SyntaxError at line 1" in printed

    page = Tags((tmp_path / "out/week 1/index.html").read_text(encoding="utf-8"))
    assert "script" not in page.names
    assert "<script>alert(1)</script>" in page.text
    assert page.names.count("g") == 2  # a picture for each failed call
    with (tmp_path / "out/week 1/results.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert rows[0]["file"].startswith("'=1+1")
    assert [row["failed"] for row in rows] == ["1", "12", "1", "0"]
    assert (rows[2]["draw_line DDA"], rows[2]["draw_line Bresenham"], rows[2]["scale"]) == ("FAIL", "pass", "skip")


def test_bad_input_and_help(tmp_path, capsys):
    assert main(["check", str(tmp_path / "absent.py")]) == main(["check", str(tmp_path)]) == 2
    assert "holds no cg_algorithms.py" in capsys.readouterr().err
    assert main(["check", "--help"]) == 0
    assert "no sandbox" in " ".join(capsys.readouterr().out.split())
