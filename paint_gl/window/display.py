"""All the OpenGL: it keeps a texture of each Paper, and draws sheets and handles."""

from typing import Any

import numpy as np
from OpenGL import GL

from paint_gl.paper import Paper
from paint_gl.support.color import Color
from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect
from paint_gl.support.resources import resource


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


def make_texture(pixels: np.ndarray) -> int:
    height, width, _ = pixels.shape
    if max(width, height) > (most := int(GL.glGetIntegerv(GL.GL_MAX_TEXTURE_SIZE))):
        raise PaintError(f"this graphics card shows pictures of up to {most:,} pixels a side; export still works")
    texture = int(GL.glGenTextures(1))
    GL.glBindTexture(GL.GL_TEXTURE_2D, texture)
    for name in (GL.GL_TEXTURE_MIN_FILTER, GL.GL_TEXTURE_MAG_FILTER):
        GL.glTexParameteri(GL.GL_TEXTURE_2D, name, GL.GL_LINEAR)
    for name in (GL.GL_TEXTURE_WRAP_S, GL.GL_TEXTURE_WRAP_T):
        GL.glTexParameteri(GL.GL_TEXTURE_2D, name, GL.GL_CLAMP_TO_EDGE)
    GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGBA8, width, height, 0, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, pixels)
    return texture


class Display:
    """Positions are device pixels from the top left of the window."""

    def __init__(self) -> None:
        self._sheet, self._dots = _Program("sheet"), _Program("dots")
        self._array, self._buffer = GL.glGenVertexArrays(1), GL.glGenBuffers(1)
        self._textures: dict[int, tuple[np.ndarray, int]] = {}  # by the id of the array, which they keep alive
        self._used: set[int] = set()
        self._screen = (1, 1)
        self._area = Rect(0, 0, 1, 1)

    def begin(self, screen: tuple[int, int], area: Rect, backdrop: Color) -> None:
        """Start a frame whose picture shows within `area`. Textures that the last frame did not use go."""
        for key in self._textures.keys() - self._used:
            GL.glDeleteTextures([self._textures.pop(key)[1]])
        self._screen, self._area, self._used = screen, area, set()
        GL.glViewport(0, 0, *screen)
        GL.glDisable(GL.GL_SCISSOR_TEST)
        GL.glClearColor(*(channel / 255 for channel in backdrop))
        GL.glClear(GL.GL_COLOR_BUFFER_BIT)

    def upload(self, paper: Paper) -> int:
        """The texture of a Paper, with just its dirty rectangle sent again."""
        dirty, known = paper.take_dirty(), id(paper.pixels) in self._textures
        texture = self.texture(paper.pixels)
        if known and dirty:
            GL.glBindTexture(GL.GL_TEXTURE_2D, texture)
            patch = np.ascontiguousarray(paper.pixels[dirty.within(paper.bounds)])
            GL.glTexSubImage2D(
                GL.GL_TEXTURE_2D, 0, *dirty[:2], dirty.width, dirty.height, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, patch
            )
        return texture

    def texture(self, pixels: np.ndarray) -> int:
        if id(pixels) not in self._textures:
            self._textures[id(pixels)] = (pixels, make_texture(pixels))
        self._used.add(id(pixels))
        return self._textures[id(pixels)][1]

    def draw_sheet(
        self, texture: int, size: tuple[int, int], origin: tuple[float, float], zoom: float, checker: float, grid: float
    ) -> None:
        left, top = origin
        # Cut to the area here, in float64: far outside it, a float32 corner would be too coarse.
        place = np.clip(
            (left, top, left + size[0] * zoom, top + size[1] * zoom), self._area[:2] * 2, self._area[2:] * 2
        )
        self._sheet.use(place=tuple(place), screen=self._screen, origin=origin, zoom=zoom, checker=checker, grid=grid)
        self._prepare()
        GL.glBindTexture(GL.GL_TEXTURE_2D, texture)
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
