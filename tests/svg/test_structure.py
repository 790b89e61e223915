"""What a file opens as: its groups, its effects and the faults that were once silent."""

import base64
import random
from pathlib import Path

import numpy as np
import pytest
from svg.path import parse_path

from paint_gl import load, save
from paint_gl.formats.svg import write_svg
from paint_gl.formats.svg.markup import INKSCAPE
from paint_gl.formats.svg.read.path_data import read_path
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import distance_to
from paint_gl.model.tree import ROOT

from .inputs import FEATURES
from .judge import assert_alike, document, opened, resvg, shapes_of, visibly_different

DOT = '<circle cx="50" cy="50" r="20" {}/>'
GREEN, BLUE, NOTHING = (0, 128, 0, 255), (0, 0, 255, 255), (0, 0, 0, 0)


def outline_of(canvas, parent=ROOT):
    """The kinds of its shapes, and a (name, members) for each group."""
    drawing = canvas.drawing
    return [
        (drawing.groups[key].name, outline_of(canvas, key)) if key in drawing.groups else drawing.shapes[key].kind()
        for key in drawing.tree.members(parent)
    ]


def case(name):
    return Path(__file__).with_name("cases").joinpath(f"{name}.svg").read_bytes()


@pytest.mark.parametrize(
    ("name", "colors"),
    [
        ("clip-transform-origin", {(50, 25): GREEN, (32, 32): NOTHING}),
        ("hsl-out-of-range", {(50, 50): GREEN}),
        ("image-clip-blurred", {(78, 50): BLUE, (81, 50): NOTHING}),
        ("marker-on-rect", dict.fromkeys([(17, 17), (82, 17), (82, 82), (17, 82)], BLUE)),
        ("marker-paint-order", {(47, 50): GREEN, (53, 50): BLUE}),
        ("open-path-closed", {(50, 19): NOTHING, (50, 30): GREEN}),
        ("paint-fallback", {(50, 50): GREEN}),
        ("root-background", {(5, 5): (0, 0, 128, 255)}),
        ("root-display-none", {(50, 50): NOTHING}),
    ],
)
def test_a_corner_of_the_specification(name, colors):
    canvas, warning = opened(case(name))
    assert not warning
    assert {(x, y): tuple(canvas.render().pixels[y, x]) for x, y in colors} == colors


def test_a_crisp_line_grows_with_the_picture():
    data = case("crisp-edges-width")
    ours, theirs = opened(data)[0].render(1.5).pixels, resvg(data, 1.5)
    assert np.array_equal(ours[:, 75, 3], theirs[:, 75, 3])


def test_fine_dashes_keep_their_gaps():
    canvas, _ = opened(document('<path d="M0 5.5H200" stroke="black" stroke-dasharray="2"/>'))
    assert canvas.render().pixels[5, :8, 3].tolist() == [255, 255, 0, 0] * 2


def test_only_groups_with_a_name_or_an_effect_are_kept():
    dot = DOT.format("")
    body = f'<g><g id="g12">{dot}</g></g><g id="eyes"><g>{dot}{dot}</g></g><g opacity=".5">{dot}{dot}</g>'
    canvas, _ = opened(document(body + DOT.format('opacity=".5"')))
    assert outline_of(canvas) == ["circle", ("eyes", ["circle"] * 2), (None, ["circle"] * 2), "circle"]
    assert shapes_of(canvas)[-1].style.interior == (0, 0, 0, 128)


def test_a_group_round_everything_is_a_layer():
    canvas, _ = opened(document(f'<g id="figure">{DOT.format("") * 2}</g>'))
    assert [group.is_layer for group in canvas.drawing.groups.values()] == [True]


def test_layers_keep_their_names_in_and_out():
    layer = '<g i:groupmode="layer" i:label="{}" {}>' + DOT.format("") + "</g>"
    body = layer.format("Sky", 'opacity=".5"') + layer.format("Notes", 'style="display:none"') + layer.format("Ink", "")
    canvas, _ = opened(document(body, f'xmlns:i="{INKSCAPE}" width="99" height="99"'))
    found = [(one.name, one.is_layer, one.visible, one.effects.opacity) for one in canvas.drawing.groups.values()]
    assert found == [("Sky", True, True, 0.5), ("Notes", True, False, 1), ("Ink", True, True, 1)]
    assert outline_of(opened(write_svg(canvas))[0]) == [("Sky", ["circle"]), ("Ink", ["circle"])]


def test_a_clip_stays_a_clip_unless_it_hides_nothing():
    clips = '<clipPath id="a"><circle r="60"/></clipPath><clipPath id="b"><rect width="99" height="99"/></clipPath>'
    canvas, _ = opened(document(clips + DOT.format('clip-path="url(#a)"') + DOT.format('clip-path="url(#b)"')))
    assert outline_of(canvas) == [(None, ["circle", "circle"]), "circle"]
    assert [group.clip for group in canvas.drawing.groups.values()] == [canvas.shapes()[1]]


def test_a_gradient_moves_with_its_shape():
    canvas, _ = opened(FEATURES["gradients"])
    before = canvas.render().pixels[10:40, 10:90].copy()
    canvas.translate(canvas.shapes()[0], 5, 0)
    assert np.array_equal(canvas.render().pixels[10:40, 15:95], before)


def test_blurs_shadows_and_colour_filters_leave_the_shapes_editable():
    canvas, _ = opened(FEATURES["effects"])
    assert {shape.kind() for shape in shapes_of(canvas)} == {"rectangle"}
    shadows = [group.effects.shadow for group in canvas.drawing.groups.values() if group.effects.shadow]
    assert [(one.dx, one.dy, one.blur, one.color) for one in shadows[:2]] == [
        (8, 6, 2, (0, 0, 255, 204)),
        (0, 9, 2, (204, 0, 0, 191)),
    ]


def test_an_svg_inside_an_image_becomes_shapes():
    inner = base64.b64encode(document(DOT.format('fill="blue"'), 'viewBox="0 0 100 100"')).decode()
    canvas, _ = opened(document(f'<image width="200" height="200" href="data:image/svg+xml;base64,{inner}"/>'))
    assert outline_of(canvas) == ["circle"]
    assert canvas.position(canvas.points(canvas.shapes()[0])[1]) == (139.5, 99.5)


@pytest.mark.parametrize("feature", ["gradients", "masks-and-groups", "effects", "patterns", "letters"])
@pytest.mark.parametrize("suffix", [".paint", ".svg"])
@pytest.mark.filterwarnings("ignore::paint_gl.support.errors.PaintWarning")
def test_what_came_in_is_saved_and_exported(feature, suffix, tmp_path):
    canvas, _ = opened(FEATURES[feature])
    save(canvas, tmp_path / f"again{suffix}")
    again = load(tmp_path / f"again{suffix}")
    assert_alike(visibly_different, again.render().pixels, canvas.render().pixels, 0.001, tmp_path)


@pytest.mark.parametrize("seed", range(20))
def test_random_path_data_runs_where_another_parser_says(seed):
    rng, text = random.Random(seed), "M5 5"
    for command in rng.choices("LlHhVvCcSsQqTtAaZm", k=12):
        count = {"l": 2, "h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "t": 2, "a": 7, "z": 0, "m": 2}[command.lower()]
        numbers = [rng.choice(("{:.2f}", "{:.1e}", "{:+.0f}")).format(rng.uniform(-90, 90)) for _ in range(count)]
        if count == 7:
            numbers[:2], numbers[3:5] = (str(rng.randint(1, 99)) for _ in "xy"), rng.choices("01", k=2)
        text += command + rng.choice(" ,").join(numbers)
    path = read_path(text, 0.01)
    ours = Outline.spelt(path.verbs.upper(), path.points).flattened(0.01)
    theirs = [part.point(t) for part in parse_path(text) if part.start != part.end for t in (0.3, 0.8, 1)]
    assert path.is_whole and max(distance_to(ours, point.real, point.imag) for point in theirs) < 0.05
