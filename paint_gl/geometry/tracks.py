"""Tracks: outlines that a point can run along, exact to rounding. Positions here are complex numbers, x + iy.

Place 2.25 is t = ¼ on the third piece. An ellipse is one piece, whose t is the share of a turn.
"""

import cmath
import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.flatten import CENTER, CLOSE, CONTROL, MOVE
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import Area

Piece = tuple[complex, ...]  # the control points of a Bézier curve of any degree


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def unit(z: complex) -> complex:
    return z / abs(z) if z else 0j


def as_complex(points: np.ndarray) -> list[complex]:
    return np.ascontiguousarray(points, float).view(complex).ravel().tolist()


def as_points(positions: Sequence[complex]) -> np.ndarray:
    return np.array(positions, complex).view(float).reshape(-1, 2)


class Chords(NamedTuple):
    """Short straight stretches that follow a track: where each starts, its step, and the same in places."""

    starts: np.ndarray
    steps: np.ndarray
    places: np.ndarray
    spans: np.ndarray


class Track:
    """Bézier pieces. An `endless` track is one straight piece whose places run on beyond both its ends."""

    def __init__(self, pieces: Sequence[Piece], closed: bool = False, endless: bool = False) -> None:
        self.pieces, self.closed, self.endless = pieces, closed, endless

    @staticmethod
    def of(outline: Outline) -> "Track | None":
        return _track(outline.verbs.tobytes(), np.asarray(outline.points, float).tobytes())

    @staticmethod
    def through(corners: Sequence[complex], closed: bool = False) -> "Track":
        return Track(list(pairwise([*corners, *corners[:closed]])), closed)

    def at(self, place: float) -> complex:
        piece, t = self.located(place)
        return _point(piece, t)

    def velocity(self, place: float) -> complex:
        piece, t = self.located(place)
        return (len(piece) - 1) * _point([b - a for a, b in pairwise(piece)], t)

    def located(self, place: float) -> tuple[Piece, float]:
        number = min(max(math.floor(place), 0), len(self.pieces) - 1)
        return self.pieces[number], self.within(place) - number

    def within(self, place: float) -> float:
        return place if self.endless else min(max(place, 0.0), len(self.pieces))

    def edge(self, number: int) -> Piece | None:
        """The ends of a piece, if it is straight and has a direction."""
        piece = self.pieces[number] if 0 <= number < len(self.pieces) else ()
        return piece if len(piece) == 2 and piece[0] != piece[1] else None

    def number_at(self, place: float) -> int:
        return min(max(math.floor(place), 0), len(self.pieces) - 1)

    @cached_property
    def chords(self) -> Chords:
        rows = []
        for number, piece in enumerate(self.pieces):
            count = 1 if len(piece) == 2 else min(8 * len(piece), 256)
            points = piece if count == 1 else _point(piece, np.linspace(0, 1, count + 1)).tolist()  # type: ignore[arg-type, attr-defined]
            rows += [(a, b - a, number + step / count, 1 / count) for step, (a, b) in enumerate(pairwise(points))]
        return Chords(*map(np.array, zip(*rows, strict=True)))

    @cached_property
    def box(self) -> Area:
        ends = np.concatenate((self.chords.starts, self.chords.starts + self.chords.steps))
        return float(ends.real.min()), float(ends.imag.min()), float(ends.real.max()), float(ends.imag.max())

    @cached_property
    def center(self) -> complex:
        """The centre of its area, or of its box if it has next to none. That of an open track lies halfway along."""
        if not self.closed:
            return self.at(self.share_along(0.5))
        left, top, right, bottom = self.box
        middle = complex(left + right, top + bottom) / 2
        starts, steps = self.chords.starts - middle, self.chords.steps
        areas = (starts.conj() * steps).imag
        if abs(areas.sum()) <= 0.1 * (right - left) * (bottom - top) + 1e-9:
            return middle
        return middle + complex((areas * (2 * starts + steps)).sum() / (3 * areas.sum()))

    def share_along(self, share: float) -> float:
        """The place at this share of its length."""
        return float(np.interp(share, *self._mileposts))

    def share_at(self, place: float) -> float:
        return float(np.interp(place, *self._mileposts[::-1]))

    def nearest(self, z: complex) -> float:
        """The place nearest to z: found on the chords, and then by halving until the track is square to z."""
        starts, steps, places, spans = self.chords
        shares = ((z - starts) * steps.conj()).real / np.maximum(abs(steps) ** 2, 1e-300)
        shares = shares if self.endless else shares.clip(0, 1)
        best = abs(starts + shares * steps - z).argmin()
        place, span = float(places[best] + shares[best] * spans[best]), float(spans[best])
        if span == 1:
            return place
        low, high = place - span, place + span
        for _ in range(48):
            middle = (low + high) / 2
            low, high = (middle, high) if dot(z - self.at(middle), self.velocity(middle)) > 0 else (low, middle)
        return min(self.within(low), place, key=lambda one: abs(self.at(one) - z) - 1e-9 * (one != place))

    def between(self, start: float, stop: float) -> "Track":
        """The stretch from one place to another, which may be an earlier one."""
        if stop < start:
            return self.between(stop, start).backwards()
        first = self.number_at(start + 1e-12)
        numbers = range(first, max(self.number_at(stop - 1e-12), first) + 1)
        return Track([_stretch(self.pieces[one], max(start - one, 0), min(stop - one, 1)) for one in numbers])

    def backwards(self) -> "Track":
        return Track([piece[::-1] for piece in reversed(self.pieces)], self.closed)

    def outline(self) -> Outline:
        """Of a track whose pieces follow on from each other, and are cubics at most."""
        verbs = "M" + "".join("LQC"[len(piece) - 2] for piece in self.pieces)
        return Outline.spelt(verbs, as_points([self.pieces[0][0], *(z for piece in self.pieces for z in piece[1:])]))

    @cached_property
    def _mileposts(self) -> tuple[np.ndarray, np.ndarray]:
        lengths = np.append(0, (abs(self.chords.steps) + 1e-300).cumsum())
        return lengths / lengths[-1], np.append(self.chords.places, len(self.pieces))


class Oval(Track):
    """The ellipse C + u·cos 2πt + v·sin 2πt."""

    def __init__(self, center: complex, u: complex, v: complex) -> None:
        super().__init__([(center, u, v)], closed=True)
        self.center, self.u, self.v = center, u, v
        x, y = math.hypot(u.real, v.real), math.hypot(u.imag, v.imag)
        self.box = center.real - x, center.imag - y, center.real + x, center.imag + y

    @property
    def is_round(self) -> bool:
        return min(abs(self.u * 1j - self.v), abs(self.u * 1j + self.v)) <= 1e-12 * abs(self.u)

    def at(self, place: float) -> complex:
        return self.center + self.u * math.cos(math.tau * place) + self.v * math.sin(math.tau * place)

    def velocity(self, place: float) -> complex:
        return math.tau * (self.at(place + 0.25) - self.center)

    def within(self, place: float) -> float:
        return place % 1

    def normalised(self, z: complex) -> complex:
        """Where z goes under the map that makes this the unit circle. It must not be flat."""
        return complex(cross(z - self.center, self.v), cross(self.u, z - self.center)) / cross(self.u, self.v)

    def place_towards(self, z: complex) -> float:
        return cmath.phase(self.normalised(z)) / math.tau % 1

    @cached_property
    def chords(self) -> Chords:
        places = np.linspace(0, 1, 129)
        points = self.center + self.u * np.cos(math.tau * places) + self.v * np.sin(math.tau * places)
        return Chords(points[:-1], np.diff(points), places[:-1], np.diff(places))


def _point(piece: Sequence[complex], t: float) -> complex:
    """By de Casteljau's algorithm."""
    while len(piece) > 1:
        piece = [a * (1 - t) + b * t for a, b in pairwise(piece)]
    return piece[0]


def _stretch(piece: Piece, low: float, high: float) -> Piece:
    """Each new control point is the curve's blossom at some `low`s and some `high`s."""

    def blossom(highs: int) -> complex:
        row: Sequence[complex] = piece
        for t in [high] * highs + [low] * (len(piece) - 1 - highs):
            row = [a * (1 - t) + b * t for a, b in pairwise(row)]
        return row[0]

    return tuple(map(blossom, range(len(piece))))


@lru_cache(maxsize=256)
def _track(verb_bytes: bytes, point_bytes: bytes) -> Track | None:
    verbs, points = list(verb_bytes), np.frombuffer(point_bytes, complex).tolist()
    if len(verbs) == 3 and verbs[0] == CENTER:
        return Oval(points[0], points[1] - points[0], points[2] - points[0])
    if CENTER in verbs:
        outline = Outline(np.array(verbs, np.uint8), as_points(points))
        return Track.of(Outline.of_contours(outline.contours()))
    ends = [row for row, verb in enumerate(verbs) if verb != CONTROL]
    pieces = [tuple(points[start : end + 1]) for start, end in pairwise(ends) if verbs[end] != MOVE]
    return Track(pieces, CLOSE in verbs) if pieces else None
