"""Draws sheets and handles with OpenGL."""

from typing import Any

import numpy as np
from OpenGL import GL

from paint_gl.support.color import Color
from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect
from paint_gl.support.resources import resource
from paint_gl.window.textures import Textures, Tile


class _Program:
    def __init__(self, name: str) -> None:
        self.id = GL.glCreateProgram()
        for suffix, stage in ((".vert", GL.GL_VERTEX_SHADER), (".frag", GL.GL_FRAGMENT_SHADER)):
            shader = GL.glCreateShader(stage)
            GL.glShaderSource(shader, resource("shaders", name + suffix).read_text(encoding="utf-8"))
            GL.glCompileShader(shader)
            GL.glAttachShader(self.id, shader)
        GL.glLinkProgram(self.id)
        if not GL.glGetProgramiv(self.id, GL.GL_LINK_STATUS):
            raise PaintError(f"the graphics driver refused the {name} shader: {GL.glGetProgramInfoLog(self.id)!r}")

    def use(self, **uniforms: Any) -> None:
        GL.glUseProgram(self.id)
        for name, value in uniforms.items():
            values = value if isinstance(value, tuple) else (value,)
            getattr(GL, f"glUniform{len(values)}f")(GL.glGetUniformLocation(self.id, name), *values)


class Display:
    """Positions are device pixels from the top left of the window."""

    def __init__(self) -> None:
        self._sheet, self._dots = _Program("sheet"), _Program("dots")
        self._array, self._buffer = GL.glGenVertexArrays(1), GL.glGenBuffers(1)
        self.textures = Textures()
        self._screen = (1, 1)
        self._area = Rect(0, 0, 1, 1)

    def begin(self, screen: tuple[int, int], area: Rect, backdrop: Color) -> None:
        """Start a frame whose picture shows within `area`."""
        self.textures.sweep()
        self._screen, self._area = screen, area
        GL.glViewport(0, 0, *screen)
        GL.glDisable(GL.GL_SCISSOR_TEST)
        GL.glClearColor(*(channel / 255 for channel in backdrop))
        GL.glClear(GL.GL_COLOR_BUFFER_BIT)

    def draw_tile(self, tile: Tile, origin: tuple[float, float], zoom: float, checker: float, grid: float) -> None:
        """`origin` is the top left corner of the whole picture."""
        # Cut to the area here, in float64: far outside it, a float32 corner would be too coarse.
        place = np.clip(np.multiply(tile.shown, zoom) + origin * 2, self._area[:2] * 2, self._area[2:] * 2)
        first = (tile.held.left / tile.shrink, tile.held.top / tile.shrink)
        self._sheet.use(
            place=tuple(place),
            screen=self._screen,
            origin=origin,
            first=first,
            zoom=zoom * tile.shrink,
            checker=checker,
            grid=grid,
        )
        self._prepare()
        GL.glBindTexture(GL.GL_TEXTURE_2D, tile.texture)
        GL.glDisableVertexAttribArray(0)
        GL.glDrawArrays(GL.GL_TRIANGLE_STRIP, 0, 4)

    def draw_dots(
        self, centers: np.ndarray, size: float, border_width: float, square: bool, face: Color, border: Color
    ) -> None:
        colors = {
            name: tuple(channel / 255 for channel in color) for name, color in (("face", face), ("border", border))
        }
        self._dots.use(screen=self._screen, size=size, border_width=border_width, square=square, **colors)
        self._prepare()
        GL.glEnable(GL.GL_PROGRAM_POINT_SIZE)
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffer)
        GL.glBufferData(GL.GL_ARRAY_BUFFER, centers.astype(np.float32), GL.GL_STREAM_DRAW)
        GL.glEnableVertexAttribArray(0)
        GL.glVertexAttribPointer(0, 2, GL.GL_FLOAT, False, 0, None)
        GL.glDrawArrays(GL.GL_POINTS, 0, len(centers))

    def _prepare(self) -> None:
        area = self._area
        GL.glBindVertexArray(self._array)
        GL.glEnable(GL.GL_SCISSOR_TEST)
        GL.glScissor(area.left, self._screen[1] - area.bottom, max(area.width, 0), max(area.height, 0))
        GL.glEnable(GL.GL_BLEND)
        GL.glBlendFunc(GL.GL_ONE, GL.GL_ONE_MINUS_SRC_ALPHA)  # the shaders give premultiplied colours
