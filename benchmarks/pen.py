"""The Pen beside Skia, Cairo, OpenCV and Blend2D, for speed and for the accuracy of its coverage."""

from functools import partial

import numpy as np
import shapely

from benchmarks.painters import PEERS, Job, with_blend2d, with_pen, with_skia
from benchmarks.timing import OUT, median_ms, on_threads, print_table, take_turns
from benchmarks.workloads import COUNT, HEIGHT, WIDTH, Workload, workloads
from paint_gl.support import imaging

_SAMPLES = 16  # across and down each pixel of the reference
_BLOCK = 4  # pixels a side, over which ink is summed when pictures are compared
_LEAST_LIKENESS = 0.9
_ON_TWO_THREADS = {"Blend2D": partial(with_blend2d, threads=2)}


def time_of(job: Job) -> float:
    return median_ms(job.draw, 1, before=lambda: job.pixels.fill(255))


def jobs_for(work: Workload, peers: dict) -> dict[str, Job]:
    return {"Pen": with_pen(work)} | {name: job for name, peer in peers.items() if (job := peer(work))}


def speed(threads: int, peers: dict) -> None:
    """Each library's best turn counts, since other work on the machine can only add to a time."""
    rows: list[list[object]] = []
    for work in workloads():
        jobs = jobs_for(work, peers)
        measures = {name: partial(on_threads, threads, partial(time_of, job)) for name, job in jobs.items()}
        if len(jobs) > 1:
            times = {name: min(results) for name, results in take_turns(measures, rounds=9).items()}
            ours = times.pop("Pen")
            rows.append([work.title, ours, *(times.get(name, "") for name in peers), ours / min(times.values())])
            for name, job in jobs.items():
                (OUT / f"{work.title} - {name}.png").write_bytes(imaging.encode(job.pixels, ".png"))
    title = f"{COUNT:,} shapes on {WIDTH}×{HEIGHT}, each library on {threads} of its threads; pictures in {OUT}"
    print_table(title, ["ms", "Pen", *peers, "Pen ÷ fastest peer"], rows)


def check_agreement() -> None:
    """Every peer must put its ink where the Pen does. Few shapes are drawn, since thousands leave the page black."""
    peers, rows = PEERS | {"Blend2D, 2 threads": _ON_TWO_THREADS["Blend2D"]}, list[list[object]]()
    for work in workloads(100)[:-1]:
        inks = {}
        for name, job in jobs_for(work, peers).items():
            job.draw()
            blocks = (255 - job.pixels[..., 1]).reshape(HEIGHT // _BLOCK, _BLOCK, WIDTH // _BLOCK, _BLOCK)
            inks[name] = blocks.sum(axis=(1, 3)).ravel()
        likeness = [float(np.corrcoef(inks["Pen"], inks[name])[0, 1]) for name in peers]
        if not all(one >= _LEAST_LIKENESS for one in likeness):
            raise SystemExit(f"The pictures of {work.title} disagree: {dict(zip(peers, likeness, strict=True))}")
        rows.append([work.title, *likeness])
    print_table("Agreement of the pictures, 100 shapes a row", ["Correlation with the Pen's ink", *peers], rows)


def true_coverage(work: Workload, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The share of 256 points in each pixel that the one shape of `work` covers. No rasteriser is involved."""
    offsets = (np.arange(_SAMPLES) + 0.5) / _SAMPLES - 0.5
    x, y = np.broadcast_arrays(x[:, None, None] + offsets, y[:, None, None] + offsets[:, None])
    shape = work.shapes[0]
    if work.kind == "circles":
        inside = abs(np.hypot(x - shape[0], y - shape[1]) - shape[2]) <= work.width / 2
    elif work.kind == "fill_polygons":
        turns = np.zeros(x.shape, int)
        for (x0, y0), (x1, y1) in zip(shape, np.roll(shape, 1, axis=0), strict=True):
            turns += ((y0 <= y).astype(int) - (y1 <= y)) * (x0 + (y - y0) * (x1 - x0) / (y1 - y0) <= x)
        inside = turns != 0
    else:
        points, t = shape.reshape(-1, 1, 2), np.linspace(0, 1, 500)[:, None]
        while len(points) > 1:
            points = (1 - t) * points[:-1] + t * points[1:]
        inside = shapely.contains_xy(shapely.LineString(points[0]).buffer(work.width / 2, 32), x, y)
    return inside.mean(axis=(1, 2))


def accuracy() -> None:
    rows: list[list[object]] = []
    for work in workloads(40)[:-1]:
        errors = []
        for shape in work.shapes:
            one = work._replace(shapes=shape[None])
            jobs = [job for job in (with_pen(one), with_skia(one)) if job]
            for job in jobs:
                job.draw()
            ink = 255 - np.array([job.pixels[..., 1] for job in jobs])
            y, x = np.nonzero(ink.any(axis=0))
            truth = 255 * true_coverage(one, x, y)
            on_edge = (ink[:, y, x] < 255).any(axis=0) | (truth < 255)
            errors.append(abs(ink[:, y, x] - truth)[:, on_edge])
        ours, theirs = np.hstack(errors).mean(axis=1).tolist()
        rows.append([work.title, ours, theirs, ours / theirs])
    header = ["Mean error, in levels of 255", "Pen", "Skia", "Pen ÷ Skia"]
    print_table(f"Coverage of edge pixels against {_SAMPLES}×{_SAMPLES} samples, 40 shapes a row", header, rows)


def main() -> None:
    OUT.mkdir(parents=True, exist_ok=True)
    check_agreement()
    speed(1, PEERS)
    speed(2, _ON_TWO_THREADS)
    accuracy()
