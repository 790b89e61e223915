"""The seeded shapes that every library is given."""

from typing import Literal, NamedTuple

import numpy as np

WIDTH, HEIGHT = 1920, 1080
COUNT = 5000


class Workload(NamedTuple):
    """`shapes` is laid out as the Pen's batch forms take it, with pixel centres on whole numbers."""

    title: str
    kind: Literal["lines", "circles", "beziers", "fill_polygons", "flood"]
    shapes: np.ndarray
    width: float = 1


def workloads(count: int = COUNT) -> list[Workload]:
    random = np.random.default_rng(2024)

    def around_centres(points: int, reach: float) -> np.ndarray:
        return random.uniform(0, (WIDTH, HEIGHT), (count, 1, 2)) + random.uniform(-reach, reach, (count, points, 2))

    circles = np.column_stack((around_centres(1, 0)[:, 0], random.uniform(4, 128, count)))
    cubics = around_centres(4, 128)
    return [
        Workload("1 px lines", "lines", around_centres(2, 128).reshape(-1, 4)),
        Workload("1 px circles", "circles", circles),
        Workload("1 px cubic Béziers", "beziers", cubics),
        Workload("6 px cubic Béziers", "beziers", cubics, 6),
        Workload("Filled 10-gons", "fill_polygons", around_centres(10, 64)),
        Workload("Flood of the empty canvas", "flood", np.array([(WIDTH // 2, HEIGHT // 2)])),
    ]
