import csv
import random
import re
import struct
import warnings

import numpy as np
import pytest

from paint_gl.formats.off import numbers as off_numbers
from paint_gl.formats.off import read_off
from paint_gl.scenes.solids.render import Look, Shading, render
from paint_gl.scenes.solids.stage import Stage
from paint_gl.support.errors import PaintError, PaintWarning

VERTICES = [[0, 0, 0], [2, 0, 0], [2, 1, 0], [0, 1, 0], [1, 0.5, 3]]
FACES = [[0, 1, 2, 3], [0, 1, 4]]


def pyramid(header="OFF\n5 2 0\n", vertex="{} {} {}\n", faces="4 0 1 2 3\n3 0 1 4\n"):
    return header + "".join(vertex.format(*point) for point in VERTICES) + faces


def binary_pyramid(order=">", color=(), keyword="OFF", extra=(), dimension=()):
    """A `color` of None leaves out the colour counts too."""
    data = f"{keyword} BINARY\n".encode() + struct.pack(f"{order}{len(dimension) + 3}i", *dimension, 5, 2, 0)
    for point in VERTICES:
        data += struct.pack(f"{order}{3 + len(extra)}f", *point, *extra)
    for face in FACES:
        data += struct.pack(f"{order}{len(face) + 1}i", len(face), *face)
        if color is not None:
            data += struct.pack(f"{order}i{len(color)}f", len(color), *color)
    return data


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "model.off"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_off(path)

    return read


def faces_of(mesh):
    return [face.tolist() for face in np.split(mesh.corners, mesh.starts[1:-1])]


FORMS = {
    "plain": pyramid(),
    "no keyword": pyramid("5 2 0\n"),
    "counts beside the keyword": pyramid("OFF 5 2 7\n"),
    "counts fused with the keyword": pyramid("OFF5 2 0\n"),
    "no edge count": pyramid("OFF\n5 2\n"),
    "a count a line": pyramid("OFF\n5\n2\n0\n"),
    "comments": pyramid("# 模型 1 2\nOFF # 3\n\n5 2 0\n", "{} {} {}#4\n# 5\n"),
    "all vertices on one line": pyramid(vertex="{} {} {} "),
    "a coordinate a line": pyramid(vertex="{}\n{}\n{}\n"),
    "wrapped faces": pyramid(faces="4 0 1\n2 3\n3\n0 1 4"),
    "undeclared columns": pyramid(vertex="{} {} {} 7 7\n"),
    "exponents": pyramid(vertex="{:e}\t{:+E}\u00a0{:.3f}\n"),
    "wrapped in braces": pyramid("{ appearance { texture { file a } }\n= OFF\n5 2 0\n") + "}",
    "NOFF": pyramid("NOFF\n5 2 0\n", "{} {} {} 0 0 1\n"),
    "STCNOFF": pyramid("STCNOFF\n5 2 0\n", "{} {} {} 0 0 1 1 0 0 1 .5 .5\n"),
    "4OFF": pyramid("4OFF\n5 2 0\n", "{}e1 {}e1 {}e1 10\n"),
    "nOFF": pyramid("nOFF\n5\n5 2 0\n", "{} {} {} 8 9\n"),
    "4nOFF": pyramid("4nOFF 4 5 2 0\n", "{}e1 {}e1 {}e1 9 10\n"),
    "NnOFF": pyramid("NnOFF\n3\n5 2 0\n", "{} {} {} 0 0 1\n"),
}
BINARY_FORMS = {
    "big-endian": binary_pyramid(),
    "little-endian": binary_pyramid("<"),
    "no colour counts": binary_pyramid("<", None),
    "face colours": binary_pyramid(color=(1, 0, 0, 1)),
    "CNOFF": binary_pyramid(keyword="CNOFF", extra=(0, 0, 1, 1, 0, 0, 1)),
    "nOFF": binary_pyramid(keyword="nOFF", extra=(9,), dimension=(4,)),
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("form", FORMS)
def test_every_text_form_gives_the_same_mesh_however_it_is_saved(read, form):
    text = FORMS[form]
    line_ends = [text.replace("\n", end) for end in ("\r\n", "\r")]
    encodings = [text.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "gb18030")]
    for content in (text, text.lower(), text.upper(), *line_ends, *encodings):
        mesh = read(content)
        assert (mesh.vertices.tolist(), faces_of(mesh)) == (VERTICES, FACES)


@pytest.mark.parametrize("form", BINARY_FORMS)
def test_every_binary_form_gives_the_same_mesh(read, form):
    mesh = read(BINARY_FORMS[form])
    assert (mesh.vertices.tolist(), faces_of(mesh)) == (VERTICES, FACES)


def test_coordinates_are_read_to_the_last_bit(read):
    chance = random.Random(2)
    words = ["-.5", "7.", "+3", "1e-3", "-0012.50", "0.1234567890123456789"]
    words += [f"{chance.uniform(-1, 1) * 10 ** chance.randrange(9):.{chance.randrange(18)}f}" for _ in range(2994)]
    assert read("OFF 1000 0 0\n" + " ".join(words)).vertices.ravel().tolist() == [float(word) for word in words]
    for word in ("-", ".", "1-2", "1.2.3", "--1"):
        with pytest.raises(PaintError, match="is not a number"):
            read(f"OFF 1 0 0\n1 2 {word}")


def test_two_dimensions_lie_in_the_plane(read):
    assert read("nOFF 2\n2 0 0\n1 2\n3 4\n").vertices.tolist() == [[1, 2, 0], [3, 4, 0]]


def test_numbers_and_lines_survive_any_cut_into_chunks(read, monkeypatch):
    for size in range(1, 12):
        monkeypatch.setattr(off_numbers, "_CHUNK_BYTES", size)
        assert read(FORMS["exponents"]).vertices.tolist() == VERTICES
        with pytest.raises(PaintError, match="line 9: there is no vertex 77"):
            read(pyramid(faces="4 0 1 2 3\n3 0 1 77\n"))


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("255 128 0", "1 1 0 255", [[255, 128, 0], [1, 1, 0]]),
        ("1 0 0", "0 0.2 1 0.5", [[255, 0, 0], [0, 51, 255]]),
        ("1.0 0.0 0.0", "0 0 200", [[255, 0, 0], [0, 0, 200]]),
        ("", "0 9 0", [[170, 170, 170], [0, 9, 0]]),
    ],
)
def test_face_colours(read, first, second, expected):
    assert read(pyramid(faces=f"4 0 1 2 3 {first}\n3 0 1 4 {second}\n")).face_colors.tolist() == expected


def test_colour_indices_tell_faces_apart(read):
    a, b, c = read(pyramid("OFF 5 3 0\n", faces="3 0 1 2 6\n3 0 1 3 7\n3 0 1 4 6\n")).face_colors.tolist()
    assert a == c != b


def test_colours_and_normals_are_found_among_a_vertex_s_numbers(read):
    for mesh in map(read, (FORMS["STCNOFF"], BINARY_FORMS["CNOFF"])):
        assert mesh.vertex_colors.tolist() == [[255, 0, 0]] * 5
        assert mesh.vertex_normals.tolist() == [[0, 0, 1]] * 5
    assert read(pyramid("STCOFF 5 2 0\n", "{} {} {} 3 4 5 .5 .5\n")).vertex_colors[4].tolist() == [3, 4, 5]
    assert read(BINARY_FORMS["face colours"]).face_colors.tolist() == [[255, 0, 0]] * 2


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (" \n", "the file is empty"),
        ("ply\nformat ascii", "line 1: expected OFF or the counts, but found 'ply'"),
        ("OFF\n", "line 1: expected the number of vertices, but found the end"),
        ("OFF\n0 0 0\n", "line 2: the model has no vertices"),
        ("appearance {\nOFF", "line 1: the appearance block is never closed"),
        (pyramid("OFF\n5 -2 0\n"), "line 2: the counts of vertices and faces cannot be negative"),
        (pyramid("OFF\n2000000000 2 0\n"), "line 2: the file is too short to hold 2,000,000,000 vertices"),
        (pyramid("OFF\n5 10000001 0\n"), "line 2: 10,000,001 faces are past the limit of 10,000,000"),
        (pyramid("OFF\n5 10000000 0\n"), "line 2: the file is too short"),
        (pyramid("OFF\n6 2 0\n", "{:f} {:f} {:f}\n", ""), "line 7: the file ends before its 6 vertices do"),
        (pyramid(faces="4 0 1 2 3\n3 0 1"), "line 9: the file ends after 1 of its 2 faces"),
        (pyramid(faces="4 0 1 2 5\n3 0 1 4"), "line 8: there is no vertex 5: they are numbered 0 to 4"),
        (pyramid(faces="4 0 1 2 3\n3 0 -1 4"), "line 9: there is no vertex -1"),
        (pyramid(faces="4 0 1 2 3\n3 0 1.5 4"), "line 9: there is no vertex 1.5"),
        (pyramid(faces="4 0 1 2\n3 0 1 4\n"), "line 9: the file ends after 1 of its 2 faces"),
        (pyramid(faces="0\n3 0 1 4"), "line 8: a face must start with its number of corners, not 0"),
        (pyramid(faces="10001 0\n3 0 1 4"), "line 8: a face with 10,001 corners is past the limit"),
        (pyramid(faces="4 0 1 2 3\n3 0 1 4 red"), "line 9: 'red' is not a number"),
        (pyramid(faces="4 0 1 2 3 1 1 1 1 1\n3 0 1 4"), "line 8: more numbers follow the face"),
        (pyramid().replace("0.5", "0,5"), "line 7: '0,5' is not a number"),
        (pyramid().replace("0.5", "nan"), "line 7: a coordinate is not a finite number"),
        (pyramid().replace("2 1 0", "2 1"), "line 5: a vertex needs 3 numbers, not 2"),
        (pyramid("4OFF\n5 2 0\n", "{} {} {} 0\n"), "line 3: a vertex with w = 0 lies at infinity"),
        (binary_pyramid()[:-8], "byte 119: the file ends before its 2 faces do"),
        (binary_pyramid()[:40], "byte 11: the file is too short"),
    ],
)
def test_errors_name_the_file_the_place_and_the_cause(read, content, message):
    with pytest.raises(PaintError, match=re.escape(f"model.off: {message}")):
        read(content)


def test_faces_beyond_the_count_are_not_dropped_in_silence(read):
    with pytest.warns(PaintWarning, match="line 10"):
        assert read(pyramid() + "3 1 2 4\n").face_count == 2


def test_public_samples_have_their_published_counts_and_show(samples):
    with (samples / "SOURCES.tsv").open() as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["file"].endswith(".off")]
    assert len(rows) == len(list(samples.glob("off/*.off"))) > 0
    for row in rows:
        mesh = read_off(samples / row["file"])
        assert row["notes"].endswith(f"; {mesh.vertex_count} vertices, {mesh.face_count} faces")
        assert (Stage.of_mesh(mesh).picture((80, 80)).pixels != 255).any(2).mean() > 0.1


def damaged(data, chance):
    words = [
        b"-1",
        b"0",
        b"1e308",
        b"-1e308",
        b"1e-320",
        b"nan",
        b"inf",
        b"9" * 11,
        b"\n",
        b"#",
        b"}",
        b"\xff",
    ]
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(data) + 1)
        end = start + chance.choice([0, 1, 1, 1, 4, len(data)])
        patch = chance.choice([b"", chance.choice(words), b"%d" % chance.randrange(9), chance.randbytes(4)])
        data = data[:start] + patch + data[end:]
    return data


def test_a_damaged_file_gives_a_picture_or_a_clear_error(read):
    chance, opened = random.Random(1), 0
    originals = [*(text.encode() for text in FORMS.values()), *BINARY_FORMS.values()]
    for _ in range(3000):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            warnings.simplefilter("ignore", PaintWarning)
            try:
                stage = Stage.of_mesh(read(damaged(chance.choice(originals), chance)))
            except PaintError as error:
                assert re.search(r"model\.off: (line \d|byte \d|the file is empty|this is not text)", str(error))
                continue
            render(stage.model, stage.camera, Look(chance.choice(list(Shading))), (16, 16), 1)
            opened += 1
    assert 200 < opened < 2000
