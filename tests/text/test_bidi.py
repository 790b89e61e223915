from pathlib import Path

import pytest

from paint_gl.text import bidi

UNICODE = Path("/usr/share/unicode")  # Debian's unicode-data
OF_CLASS = dict(
    zip(
        "L R AL EN ES ET AN CS NSM BN B S WS ON LRE LRO RLE RLO PDF LRI RLI FSI PDI".split(),  # noqa: SIM905
        "aאا1+$١,\u0301\xad\u2029\t !\u202a\u202d\u202b\u202e\u202c\u2066\u2067\u2068\u2069",
        strict=True,
    )
)


def conformance(name):
    if not (UNICODE / name).exists():
        pytest.skip(f"Unicode's {name} is not installed")
    return [line for line in (UNICODE / name).read_text().splitlines() if line and line[0] != "#"]


def assert_resolves(text, base, levels, order):
    found = bidi.levels(text, base)[1]
    kept = [i for i, level in enumerate(levels) if level != "x"]
    assert [found[i] for i in kept] == [int(levels[i]) for i in kept], ascii(text)
    assert bidi.reordered(kept, [found[i] for i in kept]) == list(map(int, order)), ascii(text)


def test_unicodes_cases_of_characters(step=23):
    cases = conformance("BidiCharacterTest.txt")
    for case in cases[:200] + cases[200::step]:
        codes, direction, _, levels, order = case.split(";")
        text = "".join(chr(int(code, 16)) for code in codes.split())
        assert_resolves(text, {"0": 0, "1": 1}.get(direction), levels.split(), order.split())


def test_unicodes_cases_of_classes(step=97):
    expected = {}
    for number, line in enumerate(conformance("BidiTest.txt")):
        if line[0] == "@":
            name, values = line.split(":")
            expected[name] = values.split()
        elif number % step == 0:
            classes, bases = line.split(";")
            for bit, base in enumerate((None, 0, 1)):
                if int(bases) >> bit & 1:
                    text = "".join(OF_CLASS[name] for name in classes.split())
                    assert_resolves(text, base, expected["@Levels"], expected["@Reorder"])


def test_numbers_run_forwards_inside_hebrew():
    assert bidi.levels("abc אבג 12") == (0, [0, 0, 0, 0, 1, 1, 1, 1, 2, 2])
