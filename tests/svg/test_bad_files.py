import gzip
import random
import re

import pytest

from paint_gl import PaintError, load
from paint_gl.formats.svg import write_svg

from .drawings import fills_on_interiors, made
from .inputs import FEATURES, PNG
from .judge import document, opened, shapes_of

_ODD_VALUES = (
    *("", " ", "0", "-1", "1e-30", "1e-9", "1e9", "-1e14", "1e29", "1e999", "nan", "50%", "3em", "1 2 3", "5furlongs"),
    *("none", "inherit", "auto", "url(#r)", "url(#m)", "url(", "#a", "#b", "rgb(1e999,0,0)", "color()", "é", "0 0 0 0"),
    *("scale(0)", "scale(1e-9 1e9)", "skewX(90)", "matrix(1e20 0 0 1 0 0)", "M0 0A1e-200 1e200 9 1 1 5 5z", "M5 5z"),
)
_ODD_ATTRIBUTES = (
    *("transform", "clip-path", "mask", "opacity", "stroke-width", "stroke-dasharray", "font-size", "marker-mid"),
    *("viewBox", "fill", "stroke", "href", "id", "x", "dy", "width", "rx", "baseline-shift", "transform-origin"),
    *("filter", "textLength", "rotate", "pathLength", "stdDeviation", "letter-spacing", "patternTransform", "fr"),
)


def damaged(data, rng):
    """Most of the damage leaves the XML sound, so that it reaches the code behind the parser."""
    for _ in range(rng.randint(1, 4)):
        odd = rng.choice(_ODD_VALUES).encode()
        pattern, new = rng.choices(
            [
                (rb'(?<==")[^"]*(?=")', odd),
                (rb"-?\d+\.?\d*", rng.choice(_ODD_VALUES[:11]).encode()),
                (rb'(?<=")(?=/?>)', b' %b="%b"' % (rng.choice(_ODD_ATTRIBUTES).encode(), odd)),
                (rb' [\w-]+="[^"]*"', b""),
                (rb"(?s).", rng.randbytes(rng.randint(0, 2))),
                (rb">(?s:.*)", b">"),
            ],
            (8, 8, 8, 3, 1, 0.1),
        )[0]
        if found := list(re.finditer(pattern, data)):
            start, end = rng.choice(found).span()
            data = data[:start] + new + data[end:]
    return data


def outcome(data):
    try:
        canvas, _ = opened(data)
    except PaintError as error:
        assert str(error)
        return "refused"
    assert canvas.render().pixels.shape[1::-1] == canvas.size
    return "drawn"


@pytest.mark.parametrize("feature", [*FEATURES, "exported"])
def test_a_damaged_file_gives_a_picture_or_a_message(feature):
    data = FEATURES[feature] if feature in FEATURES else write_svg(made(fills_on_interiors))
    seeds = range(6 if feature in ("filter-pictures", "patterns") else 24)  # those two paint as they are read
    outcomes = [outcome(damaged(data, random.Random(f"{feature} {seed}"))) for seed in seeds]
    assert outcomes.count("drawn") > len(seeds) / 3


def _doubling(element, first):
    """Forty levels that each draw the one before twice."""
    return first + "".join(element.format(this=level + 1, before=level) for level in range(40))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "line 1: this is not well-formed XML"),
        (document("\n\n<g>"), "line 3: .* mismatched tag"),
        (b"<html/>", "not an SVG"),
        (b"\x1f\x8b\x08", "gzip"),
        (gzip.compress(document("<g/>" * 99))[:-12], "cut short"),
        (document("", 'width="1e6" height="5"'), "16,384"),
        (document("", 'width="0" height="5"'), "empty"),
        (b'<!DOCTYPE svg [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]>' + document("<text>&b;</text>"), "entity 'a'"),
        (b'<!DOCTYPE svg [<!ENTITY ns_a "&ns_a;">]>' + document(""), "entities are not expanded"),
        (document("<g>" * 100_000), "nested more than 200"),
        (document("".join(f'<use id="u{i}" href="#u{i + 1}"/>' for i in range(5000))), "nested more than 200"),
        (
            document(_doubling('<g id="g{this}"><use href="#g{before}"/><use href="#g{before}"/></g>', '<g id="g0"/>')),
            "1,000,000",
        ),
        (
            document(f'<marker id="m">{"<g/>" * 2000}</marker><path d="M0 0{"h1" * 2000}" marker-mid="url(#m)"/>'),
            "1,000,000",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_the_file_and_the_cause(data, cause, tmp_path):
    (tmp_path / "bad.svg").write_bytes(data)
    with pytest.raises(PaintError, match=f"bad.svg: .*{cause}"):
        load(tmp_path / "bad.svg")


def test_a_compressed_file_opens_unless_it_unpacks_past_the_limit(tmp_path, monkeypatch):
    (tmp_path / "packed.svgz").write_bytes(gzip.compress(document('<circle r="9"/>' + " " * 2**21)))
    assert len(load(tmp_path / "packed.svgz").shapes()) == 1
    monkeypatch.setattr("paint_gl.formats.svg.read.tree.MAX_UNPACKED", 2**20)
    with pytest.raises(PaintError, match="limit of 1 MB"):
        load(tmp_path / "packed.svgz")


def test_copies_that_lead_round_in_a_circle_are_not_made():
    groups = (f'<g id="g{i}"><circle r="1"/><use href="#g{(i + 1) % 14}"/></g>' for i in range(14))
    canvas, warning = opened(document("".join(groups)))
    assert "use themselves" in warning
    assert len(canvas.shapes()) == 14


def test_nothing_outside_the_file_is_read(tmp_path):
    (tmp_path / "photo.png").write_bytes(PNG)
    (tmp_path / "other.svg").write_bytes(document('<circle id="c" r="50"/>'))
    (tmp_path / "red.css").write_text("text{fill:red}")
    (tmp_path / "names.dtd").write_text('<!ENTITY word "fetched">')
    folder = tmp_path.as_uri()
    data = f'<!DOCTYPE svg SYSTEM "{folder}/names.dtd">'.encode() + document(
        f"""<style>@import url({folder}/red.css); @font-face{{font-family:X;src:url({folder}/x.ttf)}}</style>
        <image href="{tmp_path}/photo.png"/><use href="{folder}/other.svg#c"/><text y="20">&word;</text>"""
    )
    canvas, warning = opened(data)
    (text,) = shapes_of(canvas)
    assert (text.text, text.style.color) == ("&word;", (0, 0, 0, 255))
    assert "a style sheet, the font X" in warning and "not fetched" in warning
    with pytest.raises(PaintError, match="entities are not expanded"):
        opened(f'<!DOCTYPE svg [<!ENTITY x SYSTEM "{folder}/red.css">]>'.encode() + document("<text>&x;</text>"))


def test_illustrators_names_for_namespaces_are_accepted():
    head = b'<!DOCTYPE svg [<!ENTITY ns_svg "http://www.w3.org/2000/svg">]>'
    canvas, _ = opened(head + b'<svg xmlns="&ns_svg;" width="9" height="9"><circle r="4"/></svg>')
    assert len(canvas.shapes()) == 1
