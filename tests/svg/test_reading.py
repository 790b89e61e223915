import numpy as np
import pytest

from paint_gl import load
from paint_gl.formats.svg import write_svg
from paint_gl.formats.svg.read import markers, path_data

from . import suite
from .inputs import FEATURES, IMAGE
from .judge import assert_alike, document, opened, resvg, shapes_of, unlike, visibly_different

SQUARE = '<rect x="50" y="50" width="100" height="100" {}/>'
LOSSES = {
    "strokes": "stretched strokes",
    "patterns": "tiles cannot be edited",
    "filter-pictures": "become pictures",
    "letters": "will not follow the path",
}


@pytest.mark.parametrize("feature", FEATURES)
def test_a_feature_looks_as_resvg_draws_it(feature, tmp_path):
    data = FEATURES[feature]
    canvas, warning = opened(data)
    assert LOSSES[feature] in warning if feature in LOSSES else not warning
    limit = 0.005 if feature == "filter-pictures" else 0.001  # resvg dilates one pixel less on two sides
    assert_alike(unlike, canvas.render(2).pixels, resvg(data, 2), limit, tmp_path)


def test_public_drawings_look_as_resvg_draws_them(samples, tmp_path):
    files = sorted((samples / "svg").glob("*.svg"))
    assert files
    for file in files:
        canvas, _ = opened(file.read_bytes())
        assert_alike(unlike, canvas.render().pixels, resvg(file.read_bytes()), 0.01, tmp_path)
        assert_alike(visibly_different, canvas.render(2).pixels, resvg(write_svg(canvas), 2), 0.001, tmp_path)


def test_95_percent_of_resvgs_own_tests_pass(samples):
    files = sorted((samples / "svg-suite").rglob("*.svg"))
    failed = suite.failures(files)
    assert len(files) > 400 and len(failed) <= 0.05 * len(files), [file.stem for file in failed]


def test_dragging_a_node_of_the_tiger_redraws_as_a_fresh_start_would(samples):
    canvas = load(samples / "svg" / "tiger.svg")
    before = canvas.render().pixels.copy()
    point = canvas.points(canvas.shapes()[-1])[0]
    canvas.move_point(point, 5, 195)
    assert (canvas.render().pixels != before).any()
    assert (canvas.render().pixels == type(canvas).holding(canvas.drawing).render().pixels).all()


def test_elements_become_the_nearest_kinds_with_their_nodes_as_key_points():
    canvas, _ = opened(
        document("""<line x1="1" y1="2" x2="9" y2="2" stroke="red" id="first"/><circle r="5" transform="rotate(9)"/>
        <circle r="5" transform="scale(2 1)"/><ellipse rx="5" ry="2"/><rect width="5" height="5" transform="rotate(9)"/>
        <rect width="5" height="5" transform="skewX(9)"/><path d="M0 0h9v9z"/><path d="M0 0h9v9"/>
        <path d="M0 0C1 1 2 2 3 0"/><path d="M0 0C1 1 2 2 3 0Q2 -2 0 0z"/>""")
    )
    kinds = "line circle ellipse3 ellipse rectangle polygon polygon polyline bezier path"
    assert [shape.kind() for shape in shapes_of(canvas)] == kinds.split()
    assert [canvas.position(point) for point in canvas.points("first")] == [(0.5, 1.5), (8.5, 1.5)]
    closed = shapes_of(canvas)[-1].points
    assert closed[0] == closed[-1] and len(set(closed)) == 5
    assert all(map(canvas.drawing.is_used, canvas.drawing.points))


@pytest.mark.parametrize(
    ("attributes", "size"),
    [
        ('width="2in" height="25.4mm"', (192, 96)),
        ('viewBox="5,5,30,20"', (30, 20)),
        ('width="100%" height="100%" viewBox="0 0 30 20"', (30, 20)),
        ('height="40" viewBox="0 0 30 20"', (60, 40)),
        ('viewBox="0 0 2e6 1e6"', (4096, 2048)),
        ("", (150, 150)),
    ],
)
def test_the_size_of_the_page(attributes, size):
    assert opened(document(SQUARE.format(""), attributes))[0].size == size


def test_markers_on_a_closed_contour_halve_its_corners():
    path = path_data.read_path("M0 0H9V9H0Z", 0.01)
    assert [round(vertex.degrees) % 360 for vertex in markers.vertices(path)] == [315, 45, 135, 225, 315]


def test_a_damaged_path_is_drawn_up_to_its_fault():
    canvas, warning = opened(document('\n<path d="M0 0L9 0L9 9C1 2 oops L5 5" stroke="red"/>'))
    assert len(shapes_of(canvas)[0].points) == 3
    assert "up to the fault (line 2)" in warning


@pytest.mark.parametrize(
    ("body", "named"),
    [
        ('<filter id="f"><feDiffuseLighting/></filter>' + SQUARE.format('filter="url(#f)"'), "lighting"),
        (SQUARE.format('fill="url(#nowhere) red"'), "#nowhere"),
        (SQUARE.format('fill="red" style="fill:var(--ink)"'), "line 1: fill"),
        (SQUARE.format('style="mix-blend-mode:plus-darker"'), "blend modes"),
        (SQUARE.format("") + "<flowRoot/>", "flowRoot"),
        (SQUARE.format("") + '<set attributeName="x"/>', "animations"),
        (SQUARE.format("") + '<circle r="1e29"/>', "out of range"),
        (SQUARE.format("") + f'<image href="{IMAGE[:60]}"/>', "images"),
        ('<text y="20" font-family="No Such Hand, serif">Hi</text>', "'No Such Hand' is not installed"),
        (f'<g id="g">{SQUARE.format("")}<use href="#g"/></g>', "use themselves"),
    ],
)
def test_what_cannot_be_held_is_named_and_the_rest_is_drawn(body, named):
    canvas, warning = opened(document(body))
    assert warning.startswith("test.svg: ") and named in warning
    assert len(canvas.shapes()) == 1


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("declared", "encoding"),
    [
        *(("UTF-8", encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        ("UTF-16", "utf-8"),
        ("ISO-8859-1", "utf-8"),
        ("ISO-8859-1", "cp1252"),
        ("GBK", "gbk"),
    ],
)
def test_encodings_and_line_ends_make_no_difference(declared, encoding, line_end):
    body = document('\n<text y="20">déjà\nvu</text>\n<path d="M0\n0h9\nv9"/>').decode()
    text = f'\n<?xml version="1.0" encoding="{declared}"?>\n{body}\n'.replace("\n", line_end)
    canvas, warning = opened(text.encode(encoding))
    assert not warning
    assert shapes_of(canvas)[0].text == "déjà vu"
    assert np.array_equal(canvas.position(canvas.points(canvas.shapes()[1])[-1]), (8.5, 8.5))
