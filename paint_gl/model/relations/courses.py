"""The course of a connector. It is laid from aim to aim, and then cut where it leaves each of its shapes."""

from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from paint_gl.geometry import elbows
from paint_gl.geometry.ends import Rims
from paint_gl.geometry.meeting import meetings
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import Area, snapped
from paint_gl.geometry.tracks import Track, dot, unit
from paint_gl.model.relations.hosts import Host, host_of
from paint_gl.model.relations.obstacles import Obstacles
from paint_gl.model.shapes.attached import Connector

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing

# In pixels.
LOOP_UNIT = 100  # of a loop's bend
_BOW_APART, _ELBOW_APART, _MARGIN, _LOOP = 44, 16, 20, 38
_BOW = 0.18  # of a lone curve's length
_MOST_OBSTACLES = 30  # that one route goes round


class Course(NamedTuple):
    track: Track
    outline: Outline
    rims: Rims  # how much of each end lies under the ink of its shape
    handle: complex  # what bends it
    aims: tuple[complex, complex]


class Lane(NamedTuple):
    """A connector's place among those with the same ends, and whether it runs against the lowest of them."""

    number: int = 0
    of: int = 1
    against: bool = False

    @property
    def offset(self) -> float:
        return self.number - (self.of - 1) / 2


class _End(NamedTuple):
    aim: complex
    host: Host | None = None
    cuts: bool = False  # whether the aim lies inside its outline


def lanes(drawing: "Drawing", keys: set[int]) -> dict[int, Lane]:
    """For connectors with one `ends_of`."""
    if len(keys) == 1:
        return dict.fromkeys(keys, Lane())
    order = drawing.stack(keys)
    starts = [_ends(drawing.shapes[key])[0] for key in order]  # type: ignore[arg-type]
    return {key: Lane(number, len(order), starts[number] != starts[0]) for number, key in enumerate(order)}


def ends_of(connector: Connector, key: int) -> object:
    """The same for connectors that would lie on each other. One that was bent by hand stays where it was put."""
    is_elbow = connector.route == "elbow"
    if connector.is_loop:
        return frozenset(_ends(connector)), connector.bend
    return key if connector.bend and connector.route == "curved" else (frozenset(_ends(connector)), is_elbow)


def course_of(drawing: "Drawing", key: int, lane: Lane, obstacles: Obstacles | None) -> Course | None:
    connector = drawing.shapes[key]
    assert isinstance(connector, Connector)
    start, end = _end(drawing, connector, 0), _end(drawing, connector, 1)
    if not (start and end):
        return None
    is_loop = connector.is_loop
    if connector.route == "elbow" and obstacles and not (is_loop and (start.cuts or start.aim == end.aim)):
        track = _cut(_elbow(start, end, lane, obstacles, key), start, end)
        handle = track.center
    elif start.host and is_loop:
        track = _loop(connector, start.host, start, end, lane)
        handle = track.at(len(track.pieces) / 2)
    else:
        track, handle = _bow(connector, start, end, lane)
    hosts = (drawing.shapes.get(host) if host is not None else None for host in connector.hosts)
    first, last = (host.style.width / 2 if host and host.outlined else 0.0 for host in hosts)
    verbs, points = track.outline()
    return Course(track, Outline(verbs, snapped(points)), (first, last), handle, (start.aim, end.aim))


def _ends(connector: Connector) -> list[tuple[object, ...]]:
    ends = zip(connector.hosts, connector.ports, connector.points, strict=True)
    return [(point,) if host is None else (host, port) for host, port, point in ends]


def _end(drawing: "Drawing", connector: Connector, end: int) -> _End | None:
    if (key := connector.hosts[end]) is None:
        return _End(complex(*drawing.positions([connector.points[end]])[0].clip(-1e12, 1e12)))
    if not (host := host_of(drawing, key)):
        return None
    port = connector.ports[end]
    return _End(host.at_port(port), host) if port else _End(host.center, host, host.track.closed)


def _bow(connector: Connector, start: _End, end: _End, lane: Lane) -> tuple[Track, complex]:
    chord, middle = end.aim - start.aim, (start.aim + end.aim) / 2
    if connector.route == "curved" and connector.bend:
        away = complex(*connector.bend) * chord
    elif lane.of > 1:
        away = lane.offset * _BOW_APART * unit(chord) * (-1j if lane.against else 1j)
    else:
        away = -1j * _BOW * chord * (connector.route == "curved")
    whole = Track([(start.aim, middle + 2 * away, end.aim) if away else (start.aim, end.aim)])
    track = _cut(whole, start, end)
    return track, middle + away if away else track.at(0.5)


def _cut(whole: Track, start: _End, end: _End) -> Track:
    """From where it last leaves one shape to where it enters the other. An end that misses takes the nearest place."""
    leaving, entering = (
        [meeting.first for meeting in meetings(whole, one.host.track)] if one.host and one.cuts else []
        for one in (start, end)
    )
    pieces = list(whole.between(max(leaving, default=0), min(entering, default=len(whole.pieces))).pieces)
    if start.host and start.cuts and not leaving:
        pieces[0] = (start.host.track.at(start.host.track.nearest(pieces[-1][-1])), *pieces[0][1:])
    if end.host and end.cuts and not entering:
        pieces[-1] = (*pieces[-1][:-1], end.host.track.at(end.host.track.nearest(pieces[0][0])))
    return Track(pieces)


def _loop(connector: Connector, host: Host, start: _End, end: _End, lane: Lane) -> Track:
    """Loops on one side nest. A bend that lies inside the shape gives only the side."""
    bend = complex(*connector.bend) * LOOP_UNIT if connector.bend else 0j
    ported = sum(unit(one.aim - host.center) for one in (start, end) if not one.cuts)
    way = unit(bend) or unit(ported) or -1j
    ring, far = lane.number, 2 * (abs(host.right) + abs(host.down)) + 1
    room = 0.85 * (abs(dot(host.right, way * 1j)) + abs(dot(host.down, way * 1j)))
    spread = (13 + 11 * ring) * min(room / (2 + 11 * lane.of), 1)
    feet = []
    for one, side in ((start, -1j * way), (end, 1j * way)):
        inside = host.center + side * spread
        ray = Track([(inside, inside + way * far)])
        feet.append(_cut(ray, one, _End(0j)).at(0) if one.cuts else one.aim)
    first, last = feet
    base = dot((first + last) / 2 - host.center, way)
    height = max(abs(bend) - base, 12) if abs(bend) > base else _LOOP + 20 * ring
    if connector.route == "elbow":
        top = max(dot(first, way), dot(last, way)) + 0.7 * height
        return Track.through([first, *(foot + way * (top - dot(foot, way)) for foot in feet), last])
    out, side = way * height / 0.75, (unit(last - first) or 1j * way) * 0.6 * min(height, _LOOP + 8 * ring)
    return Track([(first, first + out - side, last + out + side, last)])


def _elbow(start: _End, end: _End, lane: Lane, obstacles: Obstacles, key: int) -> Track:
    """Only the shapes that a route runs into join the search, so its cost does not grow with the drawing."""
    first, last = ends = [_terminal(one) for one in (start, end)][:: -1 if lane.against else 1]
    sizes = [min(abs(one.host.right), abs(one.host.down)) for one in (start, end) if one.host and one.cuts]
    apart = min([_ELBOW_APART, *(1.6 * size / lane.of for size in sizes)])
    spread = apart * (lane.of - 1) / 2
    a, b = first.aim, last.aim
    corners, tried, avoided = [a, complex(b.real, a.imag), b], [a, b], list[Area]()
    while len(avoided) <= _MOST_OBSTACLES:
        found = elbows.route(first, last, avoided, _MARGIN + spread) or elbows.route(first, last, avoided, 4 + spread)
        if not found or len(found) < 2:
            break
        corners = found
        tried += found
        near = (box for box in obstacles.within(_box_round(found, spread + 3)) if box not in avoided)
        others = (box for box in near if not any(_is_part_of(box, one) for one in ends))
        if not (
            hit := [
                box
                for box in others
                if any(elbows.enters(*line, elbows.grown(box, spread + 3)) for line in pairwise(found))
            ]
        ):
            break
        avoided += hit
    obstacles.note(key, _box_round(tried, spread + 3))
    corners = [z for z, after in zip(corners, [*corners[1:], None], strict=True) if z != after]
    if len(corners) < 2:
        return Track([(a, b)])
    beside = elbows.shifted(corners, lane.offset * apart)
    for own, one in zip((0, -1), (end, start) if lane.against else (start, end), strict=True):
        if not one.cuts and lane.offset:  # lanes come together again at a port or a key point
            beside[own] = corners[own]
    return Track.through(beside[:: -1 if lane.against else 1])


def _terminal(end: _End) -> elbows.Terminal:
    """Rounded, so that two shapes which are level stay so through a transform and its inverse."""
    x, y = snapped(np.array((end.aim.real, end.aim.imag)) * 1024).tolist()
    aim = complex(x, y) / 1024
    if not (end.host and end.host.track.closed):
        return elbows.Terminal(aim, (aim.real, aim.imag, aim.real, aim.imag))
    left, top, right, bottom = box = end.host.track.box
    if end.cuts:
        return elbows.Terminal(aim, box)
    gaps = [right - aim.real, bottom - aim.imag, aim.real - left, aim.imag - top]
    return elbows.Terminal(
        aim, box, tuple(way for way, gap in zip(elbows.WAYS, gaps, strict=True) if gap < min(gaps) + 0.01)
    )


def _is_part_of(box: Area, end: elbows.Terminal) -> bool:
    """Whether a box is an end's own, lies in it, or is a frame round it."""
    own = elbows.grown(end.box, 0.01)
    is_inside = own[0] <= box[0] and own[1] <= box[1] and box[2] <= own[2] and box[3] <= own[3]
    return is_inside or elbows.enters(end.aim, end.aim, elbows.grown(box, 0.01))


def _box_round(points: list[complex], margin: float) -> Area:
    xs, ys = [z.real for z in points], [z.imag for z in points]
    return elbows.grown((min(xs), min(ys), max(xs), max(ys)), margin)
