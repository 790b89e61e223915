"""The example drawings in `assets/examples/`."""

from collections import Counter

import numpy as np
import pytest

from assets.sources.__main__ import EXAMPLES
from paint_gl import load
from paint_gl.support.resources import resource


def example(name):
    return load(resource("assets", "examples", f"{name}.paint"))


def of_kind(canvas, *kinds):
    return [shape for shape in canvas.drawing.shapes.values() if shape.kind() in kinds]


def arrows(canvas):
    """Each edge as the names of the key points at its ends."""
    edges = of_kind(canvas, "line", "bezier")
    assert all(edge.style.stop_at_rim and edge.style.arrows == "end" for edge in edges)
    return [tuple(canvas.drawing.points[edge.points[end]].name for end in (0, -1)) for edge in edges]


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_file_is_what_its_script_draws(name):
    assert np.array_equal(example(name).render().pixels, EXAMPLES[name]().render().pixels)


@pytest.mark.parametrize("name", ["binary-tree", "automaton"])
def test_labels_hang_on_the_centres(name):
    canvas = example(name)
    labels = {text.points[0]: text.text for text in of_kind(canvas, "text")}
    centers = {circle.points[0] for circle in of_kind(canvas, "circle")}
    assert centers
    assert all(labels[center].strip("$").replace("_", "") == canvas.drawing.points[center].name for center in centers)


def test_the_tree_is_a_complete_search_tree():
    edges = [(int(parent), int(child)) for parent, child in arrows(example("binary-tree"))]

    def in_order(key):
        children = sorted(child for parent, child in edges if parent == key)
        return [*in_order(children[0]), key, *in_order(children[1])] if children else [key]

    assert (len(edges), in_order(8)) == (14, list(range(1, 16)))


def test_the_automaton_has_a_start_and_two_ways_out_of_each_state():
    assert Counter(start for start, _ in arrows(example("automaton"))) == {None: 1, "q0": 2, "q1": 2, "q2": 2, "q3": 2}


def test_the_flag_has_its_key_points_and_fills():
    canvas = example("pirate-flag")
    assert len(canvas.drawing.points) > 200
    assert len(of_kind(canvas, "fill")) >= 10
    assert all(of_kind(canvas, kind) for kind in ("circle", "ellipse3", "line", "bezier"))


def test_the_bone_colour_follows_the_jaw():
    canvas = example("pirate-flag")
    x, y = map(round, canvas.position("jaw"))
    assert max(canvas.render().get_pixel(x, y + 6)[:3]) < 100
    canvas.move_point("jaw", x, y + 16)
    assert min(canvas.render().get_pixel(x, y + 6)[:3]) > 180
