"""Makes a failing call as small as it can be while it still fails."""

from collections.abc import Callable, Iterator

from paint_gl.check.calls import Call
from paint_gl.check.subjects.base import Subject


def shrunk(subject: Subject, call: Call, still_fails: Callable[[Call], bool], may_go_on: Callable[[], bool]) -> Call:
    """Take the first smaller call that fails, again and again. Each is smaller than the last, so this ends."""
    tried = {call}
    candidates = _smaller(subject, call)
    while may_go_on() and (candidate := next(candidates, None)):
        if candidate not in tried and not subject.left_open(candidate):
            tried.add(candidate)
            if still_fails(candidate):
                call, candidates = candidate, _smaller(subject, candidate)
    return call


def _smaller(subject: Subject, call: Call) -> Iterator[Call]:
    """The boldest first: fewer points, the whole nearer to the origin, and then one number at a time."""
    for i in range(len(call.points) if len(call.points) > subject.fewest_points else 0):
        yield call._replace(points=call.points[:i] + call.points[i + 1 :])

    count = 2 * len(call.points) + subject.coordinates  # x and y in turn; an angle or a factor may follow
    values: list[float] = [*(value for point in call.points for value in point), *call.numbers]
    places, others = [int(value) for value in values[:count]], values[count:]

    def rebuilt(values: list[float]) -> Call:
        flat = [int(value) for value in values[: 2 * len(call.points)]]
        return call._replace(points=tuple(zip(flat[::2], flat[1::2], strict=True)), numbers=tuple(values[len(flat) :]))

    corner = max(min(places[::2]), 0), max(min(places[1::2]), 0)
    yield rebuilt([value - corner[i % 2] for i, value in enumerate(places)] + others)
    for factor in (0.1, 0.5, 0.8):
        yield rebuilt([int(value * factor) for value in places] + others)
    for i, value in enumerate(places):
        for less in (0, int(value / 2), int(value * 0.9)):
            yield rebuilt([*places[:i], less, *places[i + 1 :], *others])
