"""A glfw window that only shows a square at the pointer, for `benchmarks.window` to compare with."""

import glfw

from paint_gl.editor.settings import Settings
from paint_gl.window.system import open_window

_SIDE = 8

with open_window(lambda: Settings().window_size) as window:
    from OpenGL import GL  # it needs the context

    while not glfw.window_should_close(window):
        (x, y), (width, height) = glfw.get_cursor_pos(window), glfw.get_framebuffer_size(window)
        GL.glEnable(GL.GL_SCISSOR_TEST)
        for box, grey in (((0, 0, width, height), 1), ((int(x), height - int(y), _SIDE, _SIDE), 0)):
            GL.glScissor(*box)
            GL.glClearColor(grey, grey, grey, 1)
            GL.glClear(GL.GL_COLOR_BUFFER_BIT)
        glfw.swap_buffers(window)
        glfw.wait_events()
