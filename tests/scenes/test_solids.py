from dataclasses import replace

import numpy as np
import pytest
import shapely
from scipy.spatial import ConvexHull
from scipy.spatial.transform import Rotation

from paint_gl.scenes.solids import light
from paint_gl.scenes.solids.camera import EYE_DISTANCE, THREE_QUARTERS, Camera, as_rotation, turn
from paint_gl.scenes.solids.cube import cube
from paint_gl.scenes.solids.mesh import Mesh, joined
from paint_gl.scenes.solids.model import PLAIN_COLOR, Model
from paint_gl.scenes.solids.render import Look, Shading, render
from paint_gl.scenes.solids.stage import Stage
from paint_gl.scenes.solids.watermelon import rind
from paint_gl.support.color import CLEAR

HEAD_ON = Camera(perspective=False)
SQUARE = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)], float)


def draw(mesh, camera=HEAD_ON, shading=Shading.SMOOTH, side=100, samples=1):
    return render(Model(mesh), camera, Look(shading, CLEAR), (side, side), samples).pixels.astype(int)


def polygon(points, color=None):
    colors = None if color is None else np.full((len(points), 3), color, np.uint8)
    return Mesh.of_polygons(points, np.arange(len(points))[None], colors)


def ball(count=1500):
    """Evenly spread points on the unit sphere. The hull winds its triangles either way."""
    z, angle = np.linspace(-1, 1, count), np.arange(count) * np.pi * (3 - 5**0.5)
    points = np.column_stack([np.sqrt(1 - z * z) * np.cos(angle), np.sqrt(1 - z * z) * np.sin(angle), z])
    return Mesh.of_polygons(points, ConvexHull(points).simplices)


def brightness(normals):
    key, fill = normals @ light.KEY_DIRECTION, normals @ light.FILL_DIRECTION
    return light.AMBIENT + light.KEY * key.clip(0) + light.FILL * fill.clip(0)


def test_a_ball_is_lit_by_lambert_s_law_from_any_side_and_has_no_cracks():
    x, y = np.meshgrid((np.arange(100) - 49.5) / 50, (49.5 - np.arange(100)) / 50)
    inside = np.hypot(x, y) < 0.95
    normals = np.column_stack([x[inside], y[inside], np.sqrt(1 - x[inside] ** 2 - y[inside] ** 2)])
    for rotation in Rotation.random(4, random_state=1).as_matrix():
        pixels = draw(ball(), replace(HEAD_ON, rotation=as_rotation(rotation)))
        assert np.abs(pixels[inside][:, :3] - brightness(normals)[:, None] * PLAIN_COLOR).max() < 5
        assert not pixels[np.hypot(x, y) > 1.01].any()


def test_in_perspective_a_ball_fills_its_tangent_cone():
    radius = 40 * EYE_DISTANCE / np.sqrt(EYE_DISTANCE**2 - 1)
    cover = draw(ball(), Camera(zoom=0.8), samples=3)[..., 3]
    assert cover.sum() / 255 == pytest.approx(np.pi * radius**2, rel=0.005)
    assert len(np.unique(cover)) == 10  # 0 to 9 samples


def test_colour_is_blended_in_space_and_not_on_the_screen():
    ramp = np.array([[0] * 3, [240] * 3, [240] * 3, [0] * 3], np.uint8)
    rotation = turn((0, 1, 0), 60)
    pixels = draw(replace(polygon(SQUARE), vertex_colors=ramp), Camera(as_rotation(rotation)), side=101)
    assert pixels[50, 50, 0] == pytest.approx(120 * brightness(rotation[:, 2]), abs=1)


@pytest.mark.parametrize("order", [1, -1])
def test_crossing_faces_each_show_where_they_are_nearer(order):
    red = polygon(SQUARE @ turn((0, 1, 0), 30).T, (255, 0, 0))  # its left side comes forward
    blue = polygon(SQUARE @ turn((0, 1, 0), -30).T, (0, 0, 255))
    row = draw(joined([red, blue][::order]))[50]
    assert row[25:50, 0].all() and not row[25:50, 2].any()
    assert row[50:75, 2].all() and not row[50:75, 0].any()


@pytest.mark.parametrize("shading", Shading)
def test_winding_makes_no_difference(shading):
    mesh = ball(200)
    faces = mesh.corners.reshape(-1, 3).copy()
    faces[::2] = faces[::2, ::-1]
    assert np.abs(draw(mesh, shading=shading) - draw(replace(mesh, corners=faces.ravel()), shading=shading)).max() <= 1


def test_a_smooth_cube_keeps_its_edges_and_a_flat_ball_its_facets():
    plain = replace(cube(), vertex_colors=None)
    assert len(np.unique(draw(plain, Camera(THREE_QUARTERS)).reshape(-1, 4), axis=0)) == 3 + 1
    assert 15 < len(np.unique(draw(ball(50), shading=Shading.FLAT).reshape(-1, 4), axis=0)) < 60


def test_hidden_line_drops_just_the_three_far_edges_of_a_cube():
    camera, model = Camera(THREE_QUARTERS), Model(cube())
    x, y, nearness = camera.project(model.points, 300, 300)
    wire, hidden = (draw(cube(), camera, shading, 300) for shading in (Shading.WIREFRAME, Shading.HIDDEN_LINE))

    def inked(pixels, a, b):
        places = np.linspace((y[a], x[a]), (y[b], x[b]), 50)[3:-3].round().astype(int)
        return np.mean([(pixels[r - 1 : r + 2, c - 1 : c + 2, 0] % 255).any() for r, c in places])

    assert len(model.edges) == 12
    for a, b in model.edges:
        assert inked(wire, a, b) == 1
        assert inked(hidden, a, b) < 0.2 if nearness.argmin() in (a, b) else inked(hidden, a, b) == 1


def test_concave_faces_are_cut_up_exactly_in_any_plane():
    random = np.random.default_rng(2)
    for _ in range(300):
        count = random.integers(4, 14)
        angles = (np.arange(count) + random.uniform(0, 0.9, count)) * 2 * np.pi / count
        outline = np.column_stack([np.cos(angles), np.sin(angles)]) * random.uniform(0.1, 1, (count, 1))
        outline = np.repeat(outline, 1 + (random.random(count) < 0.1), axis=0)[:: random.choice([1, -1])]
        rotation = Rotation.random(random_state=random).as_matrix()
        triangles = outline[Model(polygon(outline @ rotation[:2])).triangles]
        u, v = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
        areas, face = (u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]) / 2, shapely.Polygon(outline)
        assert np.abs(areas).sum() == pytest.approx(face.area)
        assert areas.sum() == pytest.approx(face.area if face.exterior.is_ccw else -face.area)


@pytest.mark.parametrize("axes", [(0, 1, 2), (0, 2, 1), (2, 1, 0)])
@pytest.mark.parametrize(("scale", "shift"), [(1, 0), (1e308, 0), (1e-300, 0), (1, 1e12)])
def test_a_flat_model_opens_face_on_centred_and_fitted_whatever_its_size(axes, scale, shift):
    mesh = polygon(SQUARE[:, axes] * scale + shift)
    mesh = replace(mesh, vertices=np.vstack([mesh.vertices, (5e13, 0, 0)]))  # a stray that no face uses
    covered = Stage.of_mesh(mesh).picture((200, 100)).pixels[..., 0] < 255
    assert covered[8:92, 58:142].all() and covered.sum() == 84 * 84


def test_a_point_cloud_shows_each_point_in_its_colour():
    colors = np.array([(255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)], np.uint8)
    cloud = Mesh(SQUARE, np.zeros(0, np.int32), np.zeros(1, np.int32), colors)
    for shading in Shading:
        pixels = draw(cloud, shading=shading, side=400)
        assert [pixels[y, x, :3].argmax() for x, y in ((58, 341), (341, 341), (341, 58))] == [0, 1, 2]
        assert 4 * 10 < (pixels[..., 3] > 0).sum() < 4 * 30


def test_a_face_of_two_corners_is_a_line():
    cover = draw(polygon(SQUARE[:2]), side=101)[..., 3]
    assert cover[50].all() and not cover[:48].any()


def test_normals_in_the_file_steer_smooth_shading():
    leaning = replace(polygon(SQUARE), vertex_normals=np.tile((0.0, -6, -8), (4, 1)))
    assert draw(leaning)[50, 50, 0] == round(PLAIN_COLOR[0] * brightness(np.array([0, 0.6, 0.8])))
    assert (draw(replace(leaning, vertex_normals=np.zeros((4, 3)))) == draw(polygon(SQUARE))).all()


@pytest.mark.parametrize("shading", Shading)
def test_bands_leave_no_seams(shading, monkeypatch):
    whole = draw(ball(200), Camera(THREE_QUARTERS, zoom=1.3), shading, samples=3)
    monkeypatch.setattr("paint_gl.scenes.solids.render._BAND_SAMPLES", 1000)
    assert (draw(ball(200), Camera(THREE_QUARTERS, zoom=1.3), shading, samples=3) == whole).all()


def test_the_watermelon_follows_its_formulas():
    mesh = rind()
    x, y, z = (mesh.vertices / (80, 80, 100)).T
    assert x * x + y * y + z * z == pytest.approx(1)
    dark = np.abs(np.sin(5 * np.arctan2(y, x) + 0.15 * np.sin(40 * np.arcsin(z)))) <= 0.5
    green, off_the_poles = mesh.vertex_colors[:, 1], np.abs(z) < 0.9999
    assert green[dark & off_the_poles].max() < green[~dark & off_the_poles].min()
