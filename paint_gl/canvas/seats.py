"""Keeps ports and derived points at their places on shapes that are turned or mirrored.

A circle runs clockwise even in a mirror, and the top of a box that is upside down is still its top. So what the
records say about a place on an outline does not always survive a transform, and is found again from the picture.
"""

import numpy as np

from paint_gl.geometry import affine
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations import graph
from paint_gl.model.relations.hosts import host_of
from paint_gl.model.shapes.attached import Connector


class Seats:
    def __init__(self, drawing: Drawing, whole: set[int], matrix: np.ndarray) -> None:
        """Notes where each should go, before `matrix` transforms the `whole` shapes."""
        self._drawing, self._matrix = drawing, matrix
        drawing.relations.settle()
        near = drawing.dependents_of(whole) - drawing.relations.lost
        self._ports = {
            (key, end): self._moved(connector.points[end])
            for key in near
            if isinstance(connector := drawing.shapes.get(key), Connector)
            for end in (0, 1)
            if connector.ports[end] and connector.hosts[end] in whole
        }
        riders = () if np.linalg.det(matrix) >= 0 else drawing.bindings.keys() & near
        self._points = {key: self._moved(key) for key in riders if whole.issuperset(drawing.bindings[key].shapes)}

    def take_again(self) -> None:
        drawing = self._drawing
        for key in graph.downstream(drawing, self._points):
            if key in self._points and key in drawing.bindings:
                drawing.relations.reseat(key, self._points[key])
        drawing.relations.settle()
        for (key, end), z in self._ports.items():
            connector = drawing.shapes[key]
            assert isinstance(connector, Connector)
            if (owner := connector.hosts[end]) is not None and (host := host_of(drawing, owner)):
                drawing.set_shape(key, connector.with_end(end, owner, host.port_at(z)))

    def _moved(self, point: int) -> complex:
        return complex(*affine.apply(self._matrix, self._drawing.positions([point]))[0])
