"""Keeps a Paper equal to a drawing: which marks to keep, what an edit damaged, and painting that in bands."""

from paint_gl.render.renderer import Renderer

__all__ = ["Renderer"]
