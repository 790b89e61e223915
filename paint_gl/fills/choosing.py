"""Which faces of its walls' arrangement a fill means."""

import numpy as np
import shapely

from paint_gl.fills.arrangement import Arrangement
from paint_gl.fills.lines import PAGE, Line
from paint_gl.model.shapes.fill import Wall

Pairs = list[tuple[Wall, Line]]


def agreeing(arrangement: Arrangement, walls: Pairs) -> list[int]:
    """The faces that lie on the recorded side of every wall. Failing those, one that has turned over."""
    closed = [(wall, line) for wall, line in walls if wall.inside is not None and line.is_loop]
    faces = [
        face
        for face, probe in enumerate(arrangement.probes)
        if all(line.holds(*probe) == wall.inside for wall, line in closed)
    ]
    hands = {
        wall.shape: -1 if wall.left else 1
        for wall, line in walls
        if bool(wall.left) != bool(wall.right) and not (wall.inside is not None and line.is_loop)
    }
    if not hands or len(arrangement.faces) == 1:
        return faces
    signs = {face: _signs(arrangement, face, hands) for face in faces}
    outer = {wall.shape for wall, _ in walls if not wall.island}
    turned = [face for face in faces if signs[face].keys() >= outer & hands.keys() != set()]
    return [face for face in faces if False not in signs[face].values()] or [
        face for face in turned if True not in signs[face].values()
    ]


def chosen(arrangement: Arrangement, walls: Pairs, main: int | None = None) -> list[int]:
    """The face that the places vote for, or else `main`, and the pieces that have split off it."""
    faces = agreeing(arrangement, walls)
    if main is None and (islands := {wall.shape for wall, _ in walls if wall.island}):
        faces = [face for face in faces if arrangement.borders(face).keys() - islands]
    if len(faces) < 2:
        return faces
    areas = arrangement.faces[faces]
    own = _distances(areas, [line.beside(wall.left, wall.right) for wall, line in walls])
    if main is None:
        main = faces[np.lexsort((shapely.area(areas), ((own == 0) + 1 / (1 + own)).sum(axis=1)))[-1]]
    twins = (
        _distances(areas, [line.beside(wall.not_left, wall.not_right) for wall, line in walls]).argmin(axis=0).tolist()
    )
    # Inside a closed wall or the page, the sides say enough. Open lines may also cross far from the fill.
    is_held = any(wall.inside for wall, _ in walls) or any(line.key == PAGE for line in arrangement.lines)
    return [
        face for row, face in enumerate(faces) if face == main or (row not in twins and (is_held or not own[row].all()))
    ]


def _signs(arrangement: Arrangement, face: int, hands: dict[int, int]) -> dict[int, bool]:
    """For each open wall along a face, whether the face is on the recorded hand of it anywhere."""
    return {key: hands[key] in border.hands for key, border in arrangement.borders(face).items() if key in hands}


def _distances(areas: np.ndarray, places: list[np.ndarray]) -> np.ndarray:
    """A row for each area and a column for each place."""
    return shapely.distance(areas[:, None], shapely.points(np.concatenate([np.empty((0, 2)), *places])))
