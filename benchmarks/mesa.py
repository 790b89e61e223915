"""Draws a model with Mesa's software OpenGL, as a peer for our own Z-buffer."""

import os
import subprocess
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from unittest.mock import patch

import numpy as np

from paint_gl.scenes.solids import light
from paint_gl.scenes.solids.camera import Camera
from paint_gl.scenes.solids.model import PLAIN_COLOR, Model

Size = tuple[int, int]


@contextmanager
def software_context(size: Size) -> Iterator[str]:
    """An OpenGL context on a private Xvfb. Yields the renderer's name; raises OSError if there is none."""
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", f"{size[0]}x{size[1]}x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            settings = {
                "DISPLAY": f":{server.stdout.readline().strip()}",
                "LIBGL_ALWAYS_SOFTWARE": "1",
                "XDG_SESSION_TYPE": "x11",
                "PYOPENGL_PLATFORM": "glx",
            }
            with patch.dict(os.environ, settings), _window(size) as renderer:
                yield renderer
        finally:
            server.terminate()


@contextmanager
def _window(size: Size) -> Iterator[str]:
    import glfw
    from OpenGL import GL

    try:
        window = glfw.init() and glfw.create_window(*size, "Mesa", None, None)
        if not window:
            raise OSError("no OpenGL context could be made")
        glfw.make_context_current(window)
        yield GL.glGetString(GL.GL_RENDERER).decode()
    finally:
        glfw.terminate()


def painter(model: Model, size: Size) -> Callable[[Camera], None]:
    """Uploads the model once. The result draws a frame with our lamps and projection, and waits for it."""
    from OpenGL import GL

    normals = np.zeros(model.points.shape, np.float32)
    normals[model.mesh.corners] = model.smooth_normals
    for target, data, point_at in (
        (
            GL.GL_ARRAY_BUFFER,
            model.points.astype(np.float32),
            lambda: GL.glVertexPointer(3, GL.GL_FLOAT, 0, None),
        ),
        (GL.GL_ARRAY_BUFFER, normals, lambda: GL.glNormalPointer(GL.GL_FLOAT, 0, None)),
        (GL.GL_ELEMENT_ARRAY_BUFFER, model.triangles, lambda: None),
    ):
        GL.glBindBuffer(target, GL.glGenBuffers(1))
        GL.glBufferData(target, data, GL.GL_STATIC_DRAW)
        point_at()
    GL.glEnableClientState(GL.GL_VERTEX_ARRAY)
    GL.glEnableClientState(GL.GL_NORMAL_ARRAY)
    for feature in (GL.GL_DEPTH_TEST, GL.GL_LIGHTING, GL.GL_COLOR_MATERIAL, GL.GL_LIGHT0, GL.GL_LIGHT1):
        GL.glEnable(feature)
    GL.glLightModelfv(GL.GL_LIGHT_MODEL_AMBIENT, [light.AMBIENT] * 3 + [1])
    GL.glLightModeli(GL.GL_LIGHT_MODEL_TWO_SIDE, 1)
    for lamp, strength, direction in (
        (GL.GL_LIGHT0, light.KEY, light.KEY_DIRECTION),
        (GL.GL_LIGHT1, light.FILL, light.FILL_DIRECTION),
    ):
        GL.glLightfv(lamp, GL.GL_DIFFUSE, [strength] * 3 + [1])
        GL.glLightfv(lamp, GL.GL_POSITION, [*direction, 0])
    GL.glColor3ub(*PLAIN_COLOR)
    GL.glClearColor(1, 1, 1, 1)

    def draw(camera: Camera) -> None:
        rotation = np.eye(4)
        rotation[:3, :3] = camera.rotation
        w = np.array([0, 0, -camera.convergence, 1])
        x, y = ((camera.zoom * np.eye(4)[k] + camera.pan[k] * w) * min(size) / size[k] for k in (0, 1))
        for mode, matrix in ((GL.GL_PROJECTION, [x, y, (0, 0, -0.5, 0), w]), (GL.GL_MODELVIEW, rotation)):
            GL.glMatrixMode(mode)
            GL.glLoadTransposeMatrixd(np.array(matrix).tolist())
        GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT)
        GL.glDrawElements(GL.GL_TRIANGLES, model.triangles.size, GL.GL_UNSIGNED_INT, None)
        GL.glFinish()

    return draw


def pixels(size: Size) -> np.ndarray:
    from OpenGL import GL

    data = GL.glReadPixels(0, 0, *size, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE)
    return np.frombuffer(data, np.uint8).reshape(size[1], size[0], 4)[::-1].copy()
