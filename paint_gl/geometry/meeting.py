"""Where two tracks cross: in closed form for lines and circles, and otherwise by Newton's method."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.tracks import Oval, Track, cross, dot

_SLACK = 1e-9  # of a piece, so that rounding cannot lose a crossing at its very end
_PAIRS_AT_ONCE = 1 << 18


class Meeting(NamedTuple):
    """The place on each track. `turn` is 1 where the second crosses the first from its left, and else −1."""

    first: float
    second: float
    turn: int


def meetings(a: Track, b: Track) -> list[Meeting]:
    """In their order along `a`. Where a line or a circle touches a circle there are two, one of each turn."""
    if _is_full(a) and _is_straight(b):
        found = [Meeting(first, second, -turn) for second, first, turn in _lines_and_oval(b, a)]  # type: ignore[arg-type]
    elif _is_straight(a) and _is_full(b):
        found = list(_lines_and_oval(a, b))  # type: ignore[arg-type]
    elif isinstance(a, Oval) and isinstance(b, Oval) and _is_full(a) and _is_full(b) and a.is_round and b.is_round:
        found = list(_circles(a, b))
    else:
        found = list(_by_chords(a, b))
    kept: list[Meeting] = []
    for one in sorted(found):  # one at a corner is found on both its sides
        if not any(
            one.turn == other.turn and abs(a.at(one.first) - a.at(other.first)) < 1e-7 for other in kept[-2:] + kept[:1]
        ):
            kept.append(one)
    return kept


def _is_full(track: Track) -> bool:
    return isinstance(track, Oval) and abs(cross(track.u, track.v)) > 1e-12


def _is_straight(track: Track) -> bool:
    return all(len(piece) == 2 for piece in track.pieces)


def _lines_and_oval(lines: Track, oval: Oval) -> Iterator[Meeting]:
    hand = 1 if cross(oval.u, oval.v) > 0 else -1
    for number, (first, last) in enumerate(lines.pieces):
        start = oval.normalised(first)
        if not (square := dot(step := oval.normalised(last) - start, step)):
            continue
        closest = -dot(start, step) / square
        if (left := 1 - abs(start + closest * step) ** 2) >= -1e-12:
            for side in (-1, 1):
                t = closest + side * math.sqrt(max(left, 0) / square)
                if lines.endless or -_SLACK <= t <= 1 + _SLACK:
                    yield Meeting(number + t, oval.place_towards(first + t * (last - first)), side * hand)


def _circles(a: Oval, b: Oval) -> Iterator[Meeting]:
    if not (distance := abs(step := b.center - a.center)):
        return
    radius, hands = abs(a.u), 1 if cross(a.u, a.v) * cross(b.u, b.v) > 0 else -1
    along = (distance**2 + radius**2 - abs(b.u) ** 2) / (2 * distance)
    if (left := radius**2 - along**2) >= -1e-12 * radius**2:
        for side in (-1, 1):
            z = a.center + step / distance * complex(along, side * math.sqrt(max(left, 0)))
            yield Meeting(a.place_towards(z), b.place_towards(z), side * hands)


def _by_chords(a: Track, b: Track) -> Iterator[Meeting]:
    """Chords of curves are taken a little longer than they are, and Newton's method has the last word."""
    one, other = a.chords, b.chords
    rows = max(_PAIRS_AT_ONCE // len(other.starts), 1)
    for first in range(0, len(one.starts), rows):
        starts, steps, places, spans = (column[first : first + rows, None] for column in one)
        with np.errstate(all="ignore"):
            gaps, turns = (other.starts - starts).conj(), (steps.conj() * other.steps).imag
            s, t = (gaps * other.steps).imag / turns, (gaps * steps).imag / turns
            slack = np.where((spans == 1) & (other.spans == 1), _SLACK, 0.25)
            near = (a.endless | (abs(s - 0.5) <= 0.5 + slack)) & (b.endless | (abs(t - 0.5) <= 0.5 + slack))
            near &= abs(turns) > 1e-12 * abs(steps) * abs(other.steps)
        for i, j in zip(*near.nonzero(), strict=True):
            guess = places[i, 0] + s[i, j] * spans[i, 0], other.places[j] + t[i, j] * other.spans[j]
            if meeting := _refined(a, b, a.within(float(guess[0])), b.within(float(guess[1]))):
                yield meeting


def _refined(a: Track, b: Track, s: float, t: float) -> Meeting | None:
    for _ in range(20):
        gap, along_a, along_b = b.at(t) - a.at(s), a.velocity(s), b.velocity(t)
        turn = cross(along_a, along_b)
        if abs(gap) <= 1e-10 + 1e-14 * abs(a.at(s)):
            return Meeting(s, t, 1 if turn > 0 else -1)
        if not turn:
            break
        s, t = a.within(s + cross(gap, along_b) / turn), b.within(t + cross(gap, along_a) / turn)
    return None
