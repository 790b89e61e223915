"""The sample of format version 2: that it has everything, opens whole, and cannot be damaged into a crash."""

import json
import re
import warnings
from pathlib import Path

import msgspec
import numpy as np
import pytest

from paint_gl import Canvas, PaintError, load, save
from paint_gl.formats import paint
from paint_gl.formats.paint.layout import SavedGroup
from paint_gl.model.relations import BINDINGS
from paint_gl.model.shapes import KINDS
from tests.pictures import contents

VERSION_2 = Path(__file__).with_name("version-2.paint")
TAGGED = (*KINDS.values(), SavedGroup, *BINDINGS)
NEVER_SAVED = {"opened", "places"}  # of a span while it is typed, and of a gradient outside a drawing
ODD_VALUES = (0, -1, 1, 2, 7, 0.5, 1e-320, 1e9, 1e308, -1e308, 10**30, None, True, "", "x", [], [0], {}, [[0, 0]])


def fields_of(record_type):
    """The names of a record's fields, and of those of the records in it."""
    schema = msgspec.json.schema(record_type)
    return {name for part in schema["$defs"].values() for name in part.get("properties", ())}


def slots(value):
    """Each (container, key) in some JSON."""
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from slots(value[key])


def sample():
    return json.loads(VERSION_2.read_text(encoding="utf-8"))


def opened(file):
    return Canvas.holding(paint.decode(json.dumps(file).encode()))


def test_it_opens_whole():
    """The file and its picture are as the release wrote them, and must never be made again."""
    canvas = load(VERSION_2)
    assert json.loads(contents(canvas)) == sample()
    released = load(VERSION_2.with_suffix(".png")).render().pixels
    assert (abs(canvas.render().pixels.astype(int) - released) > 64).mean() < 0.001


def test_it_has_every_kind_and_every_field():
    records = [*sample()["shapes"], *(binding for _, binding in sample()["derived"])]
    assert {record["kind"] for record in records} == {kind.__struct_config__.tag for kind in TAGGED}
    written = {key for _, key in slots(records)}
    assert set().union(*map(fields_of, TAGGED)) - written - NEVER_SAVED == set()


def test_the_manual_names_every_kind_and_field():
    page = (Path(__file__).parents[2] / "docs/file-format.md").read_text(encoding="utf-8")
    words = {kind.__struct_config__.tag for kind in TAGGED}.union(*map(fields_of, TAGGED))
    assert words - set(re.findall(r"`(\w+)`", page)) - NEVER_SAVED == set()


def first(file, kind):
    return next(record for record in file["shapes"] if record["kind"] == kind)


def nested(file, depth):
    file["shapes"] += [{"kind": "group", "members": [len(file["shapes"]) + level - 1]} for level in range(depth)]


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda file: first(file, "group").update(members=[len(file["shapes"]) - 1]), "members come before it"),
        (lambda file: first(file, "group").update(members=[0, 0]), "members come before it"),
        (lambda file: first(file, "group").update(clip=0), "among its members"),
        (lambda file: first(file, "group")["effects"].update(blur=1e6), "1,000"),
        (lambda file: first(file, "group")["effects"].update(blend="odd"), "odd"),
        (lambda file: nested(file, 70), "at most 64 deep"),
        (lambda file: first(file, "connector").update(start=9999), "not in the file"),
        (lambda file: first(file, "fill")["memory"]["walls"][0].update(shape=9999), "not in the file"),
        (lambda file: first(file, "ellipse3")["style"]["interior"].update(points=[0, 1, 9999]), "not in the file"),
        (lambda file: first(file, "ellipse3")["style"]["interior"].update(stops=[]), "stop"),
        (lambda file: first(file, "ellipse3")["style"]["interior"].update(stops=[[0, [0] * 4]] * 5000), "4,096 stops"),
        (lambda file: first(file, "fill")["memory"].update(walls=[{"shape": 0}] * 2), "each of its walls once"),
        (lambda file: first(file, "star").update(corners=10**9), "corners"),
        (lambda file: file["derived"].append([0, {"kind": "midpoint", "points": [0, 1]}]), "itself"),
        (lambda file: file["derived"].append([0, {"kind": "center", "shapes": [0]}]), "itself"),
        (lambda file: file["derived"].append([9999, {"kind": "center", "shapes": [0]}]), "not in the file"),
    ],
)
def test_damage_is_named(damage, cause):
    damage(file := sample())
    with pytest.raises(PaintError, match=cause):
        opened(file)


def test_the_deepest_groups_with_the_widest_effects_are_drawn():
    canvas = Canvas(60, 60)
    key = canvas.add("circle", [(30, 30), (55, 30)], interior="#000")
    for _ in range(64):
        key = canvas.group([key], blur=1000, shadow={"dx": 16_000, "blur": 1000})
    assert canvas.render().pixels.min() > 250  # so little ink, spread so far


def damaged(random):
    """With one value changed or left out. Each field is as likely as any other, however often it occurs."""
    file, by_name = sample(), {}
    for container, key in slots([file["shapes"], file["derived"]]):
        if isinstance(key, str):
            by_name.setdefault(key, []).append((container, key))
    places = by_name[random.choice(sorted(by_name))] if random.random() < 0.9 else list(slots(file["points"]))
    container, key = places[random.integers(len(places))]
    while isinstance(container[key], list) and container[key] and random.random() < 0.8:
        container, key = container[key], random.integers(len(container[key]))
    if random.random() < 0.1:
        del container[key]
    elif type(container[key]) is int and random.random() < 0.6:
        container[key] = int(random.integers(len(file["shapes"])))  # the wrong shape or point
    else:
        container[key] = ODD_VALUES[random.integers(len(ODD_VALUES))]
    return file


def use(canvas, random, folder):
    assert canvas.render().pixels.shape == (360, 480, 4)
    try:
        save(canvas, folder / f"a.{random.choice(('svg', 'pdf', 'tex'))}")
        canvas.rotate(canvas.shapes(), 9, 9, 30)
    except PaintError as error:
        assert str(error)
    assert contents(Canvas.holding(paint.decode(contents(canvas)))) == contents(canvas)


@pytest.mark.parametrize("seed", range(4))
def test_any_damage_gives_a_clear_error_or_a_drawing_that_works(seed, tmp_path):
    random, errors = np.random.default_rng(seed), []
    for _ in range(25):
        with warnings.catch_warnings(action="ignore"):
            try:
                canvas = opened(damaged(random))
            except PaintError as error:
                errors.append(str(error))
            else:
                use(canvas, random, tmp_path)
    assert 4 < len(errors) < 22 and all(errors)
