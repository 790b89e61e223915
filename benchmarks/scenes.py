"""Speed and memory of models and fractals."""

import tempfile
import time
import tracemalloc
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import cycle
from pathlib import Path

import numpy as np

from benchmarks import mesa
from benchmarks.timing import OUT, median_ms, on_one_thread, print_table
from paint_gl.formats.off import read_off
from paint_gl.scenes.fractals import mandelbrot
from paint_gl.scenes.fractals.escape import escape_steps
from paint_gl.scenes.fractals.viewport import Viewport
from paint_gl.scenes.solids.camera import THREE_QUARTERS, Camera
from paint_gl.scenes.solids.mesh import Mesh
from paint_gl.scenes.solids.model import Model
from paint_gl.scenes.solids.render import FINE, Look, Shading, render
from paint_gl.scenes.solids.surfaces import tube, xyz
from paint_gl.support import imaging, threads

SIZE = (1280, 800)
FRAME_MS = 1000 / 30


def knot(triangle_count: int) -> Mesh:
    """A thick trefoil, which hides parts of itself from every side."""
    sides = round((triangle_count / 20) ** 0.5)
    t = np.linspace(0, 2 * np.pi, -(-triangle_count // (2 * sides)) + 1)
    path = xyz(np.sin(t) + 2 * np.sin(2 * t), np.cos(t) - 2 * np.cos(2 * t), -np.sin(3 * t))
    mesh = tube(path, np.full(len(t), 0.75), np.zeros((len(t), 3)), sides)
    triangles = mesh.corners.reshape(-1, 4)[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
    return Mesh.of_polygons(mesh.vertices, triangles[:triangle_count])


def turning() -> None:
    model = Model(knot(100_000))
    first = Camera(THREE_QUARTERS).fitted(model.points, *SIZE)
    cameras = [first.turned(12 * step, 0) for step in range(30)]

    def frame_ms(draw: Callable[[Camera], object]) -> float:
        views = cycle(cameras)
        return median_ms(lambda: draw(next(views)), repeats=len(cameras))

    def ours(shading: Shading, samples: int = 1) -> float:
        return frame_ms(lambda camera: render(model, camera, Look(shading), SIZE, samples))

    times = {f"Paint GL, {shading}": ours(shading) for shading in reversed(Shading)}
    times["Paint GL, smooth, one thread"] = on_one_thread(lambda: ours(Shading.SMOOTH))
    times["Paint GL, smooth, antialiased at rest"] = ours(Shading.SMOOTH, FINE)
    pictures = {"paint-gl": render(model, first, Look(), SIZE, 1).pixels}
    peer = None
    try:
        with mesa.software_context(SIZE) as renderer:
            draw = mesa.painter(model, SIZE)
            peer = times[f"Mesa {renderer}, smooth"] = frame_ms(draw)
            draw(first)
            pictures["mesa"] = mesa.pixels(SIZE)
    except OSError as error:
        print(f"\nMesa is left out: {error}")
    print_table(
        "Turning 100,000 triangles at 1280×800",
        ["Renderer", "ms a frame", "÷ a 30 Hz frame", "÷ Mesa, smooth"],
        [[name, ms, ms / FRAME_MS, ms / peer if peer else "-"] for name, ms in times.items()],
    )
    OUT.mkdir(parents=True, exist_ok=True)
    for name, pixels in pictures.items():
        (OUT / f"model-{name}.png").write_bytes(imaging.encode(pixels, ".png"))
    if peer:
        differing = np.abs(pictures["mesa"].astype(int) - pictures["paint-gl"]).max(2) > 8
        print(f"\n{differing.mean():.3%} of the pixels differ from Mesa's by more than 8 levels.")


def write_off(mesh: Mesh, path: Path) -> None:
    with path.open("w") as file:
        file.write(f"OFF\n{mesh.vertex_count} {mesh.face_count} 0\n")
        np.savetxt(file, mesh.vertices, "%.6f")
        np.savetxt(file, mesh.corners.reshape(-1, 3), "3 %d %d %d")


def load_ms(path: Path) -> float:
    """From the file to a model that is ready to draw."""
    start = time.perf_counter()
    model = Model(read_off(path))
    _ = model.triangles, model.smooth_normals, model.corner_colors
    return (time.perf_counter() - start) * 1000


def load_costs(path: Path, warm_up: Path) -> tuple[float, float, float]:
    """For a fresh process. A repeated load can reuse a small model's memory, but not a large one's."""
    load_ms(warm_up)
    first, again = load_ms(path), min(load_ms(path) for _ in range(2))
    tracemalloc.start()
    load_ms(path)
    return first, again, tracemalloc.get_traced_memory()[1] / 2**20


def loading() -> None:
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1, max_tasks_per_child=1) as fresh:
        tiny, *paths = (Path(folder, f"{count}.off") for count in (1000, 100_000, 1_000_000))
        for path in (tiny, *paths):
            write_off(knot(int(path.stem)), path)
        # The two take turns, so that a busy spell on the machine slows both.
        rounds = [[fresh.submit(load_costs, path, tiny).result() for path in paths] for _ in range(5)]
    names = ("ms, first load in a process", "ms, loaded again", "peak MB allocated")
    costs = zip(names, *np.median(rounds, axis=0), strict=True)
    print_table(
        "Loading a text OFF file",
        ["Cost", "100,000 faces", "1,000,000 faces", "Ratio (target: at most 12)"],
        [[name, small, large, large / small] for name, small, large in costs],
    )


def masked_steps(xs: np.ndarray, ys: np.ndarray, limit: int) -> np.ndarray:
    """Vectorised numpy as it is usually written, with a mask of the points still inside."""
    c = xs + 1j * ys[:, None]
    z, inside, steps = np.zeros_like(c), np.ones(c.shape, bool), np.zeros(c.shape, np.int32)
    for _ in range(limit):
        moved = z[inside] ** 2 + c[inside]
        z[inside] = moved
        steps[inside] += 1
        inside[inside] = moved.real**2 + moved.imag**2 <= 4
    return np.where(inside, 0, steps)


def compacted_steps(xs: np.ndarray, ys: np.ndarray, limit: int) -> np.ndarray:
    """Tuned numpy, which works in place and drops each point from its arrays as it leaves."""
    c = (xs + 1j * ys[:, None]).ravel()
    z, pixels, steps = np.zeros_like(c), np.arange(c.size), np.zeros(c.size, np.int32)
    for step in range(1, limit + 1):
        z *= z
        z += c
        left = z.real**2 + z.imag**2 > 4
        if left.any():
            steps[pixels[left]] = step
            inside = ~left
            z, c, pixels = z[inside], c[inside], pixels[inside]
    return steps.reshape(len(ys), len(xs))


def our_steps(xs: np.ndarray, ys: np.ndarray, limit: int) -> np.ndarray:
    steps = np.empty((len(ys), len(xs)), np.int32)

    def count(top: int) -> None:
        steps[top : top + 25] = escape_steps(xs, ys[top : top + 25], limit)[0]

    threads.for_each(count, range(0, len(ys), 25))
    return steps


def escaping() -> None:
    rows: list[list[object]] = []
    views = {"Whole set": mandelbrot.whole_set(SIZE), "Seahorse valley": Viewport(-0.743644, 0.131826, 0.002)}
    for view, viewport in views.items():
        limit = mandelbrot.iterations_for(viewport)
        task = (*viewport.pixel_centres(*SIZE), limit)
        measure = partial(median_ms, partial(our_steps, *task), 15)
        ours = measure()
        times = {"Paint GL": ours, "Paint GL, one thread": on_one_thread(measure)}
        times["Paint GL, coloured"] = median_ms(partial(mandelbrot.render, viewport, SIZE, samples=1))
        for name, peer, repeats in (("numpy, masked", masked_steps, 1), ("numpy, tuned", compacted_steps, 3)):
            equal = (peer(*task) == our_steps(*task)).mean()
            times[f"{name} ({equal:.2%} of counts equal)"] = median_ms(partial(peer, *task), repeats)
        rows += [[f"{view}, {limit} iterations", name, ms, ms / ours] for name, ms in times.items()]
    header = ["View", "Counted by", "ms", "÷ Paint GL (target for numpy: 20)"]
    print_table(f"Mandelbrot at 1280×800, on {threads.count()} threads", header, rows)


def main() -> None:
    turning()
    loading()
    escaping()
