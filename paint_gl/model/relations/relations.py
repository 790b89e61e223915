"""Keeps all that is derived in step with the records."""

import cmath
from collections import defaultdict
from typing import TYPE_CHECKING

import numpy as np

from paint_gl.geometry.tracks import as_complex, as_points
from paint_gl.model.relations import courses, graph, labels, rims
from paint_gl.model.relations.courses import Course, Lane
from paint_gl.model.relations.labels import Setting
from paint_gl.model.relations.obstacles import Obstacles
from paint_gl.model.shapes.attached import Connector, Label
from paint_gl.support.bulk import as_ids, sorted_ids

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing


class Relations:
    def __init__(self, drawing: "Drawing") -> None:
        self._drawing, self._watcher = drawing, drawing.watch()
        self.lost: set[int] = set()  # the points and shapes that hide because what they are built on is gone
        self.stopping: dict[int, tuple[int, int]] = {}  # the two ends of each shape that stops at rims
        self._courses: dict[int, Course | None] = {}
        self._settings: dict[int, Setting | None] = {}
        self._hosts: dict[int, int] = {}  # of the labels that have one
        self._neighbors: dict[int, set[int]] = {}  # of the labels of key points
        self._ends: dict[int, object] = {}
        self._bundles: dict[object, set[int]] = defaultdict(set)  # the connectors that have the same ends
        self._lanes: dict[int, Lane] = {}
        self._obstacles: Obstacles | None = None  # kept only once there has been an elbow
        self._moved: dict[int, complex] = {}  # derived points whose new positions are not stored yet
        self._structure, self._is_settling = -1, False

    def course(self, connector: int) -> Course | None:
        self.settle()
        return self._courses.get(connector)

    def setting(self, label: int) -> Setting | None:
        self.settle()
        return self._settings.get(label)

    def settle(self) -> None:
        """Work out what the edits since the last call reach, and touch it on the drawing's clock."""
        if self._is_settling or not self._watcher:
            return
        drawing, touched = self._drawing, self._watcher.take()
        if self._has_work():
            self._is_settling = True
            try:
                touched = sorted_ids(touched, self._derive(touched))
            except BaseException:
                drawing.clock.touch(touched)  # they are looked at again once the edit has been taken back
                raise
            finally:
                self._is_settling, self._moved = False, {}
        else:
            self._obstacles = None
        rims.settle(drawing, touched, self.stopping)
        self._watcher.skip()
        self._structure = drawing.structure

    def move(self, points: np.ndarray, positions: np.ndarray) -> None:
        """Every edit moves key points through here. A derived one stays put, unless it slides and moves alone."""
        drawing = self._drawing
        binding = drawing.bindings.get(int(points[0])) if len(points) == 1 else None
        if binding and binding.slides and np.isfinite(positions).all():
            self.reseat(int(points[0]), complex(*positions[0].clip(-1e12, 1e12)))
        else:
            drawing.move_points(points, positions)

    def reseat(self, point: int, z: complex) -> None:
        """Put a derived point as near to z as its parents allow."""
        drawing, binding = self._drawing, self._drawing.bindings[point]
        self.settle()
        drawing.set_binding(point, binding.nearest_to(drawing, as_complex(drawing.positions(binding.points)), z))

    def followers(self, points: np.ndarray) -> set[int]:
        """The other key points that go along when these are shifted, such as bare ones that they are built on."""
        drawing = self._drawing
        if self._structure != drawing.structure:  # only then can other lines stop at rims
            self.settle()
        found = rims.followers(drawing, points)
        if drawing.bindings and len(points) > 1:
            moved = set(points.tolist())
            parents = {parent for point in drawing.bindings.keys() & moved for parent in drawing.bindings[point].points}
            found.update(point for point in parents - moved if not drawing.users([point]))
        return found

    def _has_work(self) -> bool:
        drawing = self._drawing
        kinds = drawing.of_kind.get(Connector) or drawing.of_kind.get(Label)
        return bool(drawing.bindings or kinds or self.lost or self._courses or self._settings)

    def _derive(self, touched: np.ndarray) -> np.ndarray:
        """Returns all that it worked out again."""
        drawing = self._drawing
        changed = {*touched.tolist(), *drawing.reached(touched).tolist()}
        order = graph.downstream(drawing, self._stale(changed))
        lines = {self._hosts.pop(key) for key in self._hosts.keys() & order}
        for key in order:
            self._work_out(key)
        self._store_points()
        changed.update(order)
        order += self._set_point_labels(changed)
        lines.update(self._hosts[key] for key in self._hosts.keys() & order)
        derived = as_ids([*order, *lines & self._courses.keys()])  # a label breaks the connector behind it
        drawing.clock.touch(derived)
        return derived

    def _stale(self, changed: set[int]) -> set[int]:
        """Where the changes meet the graph."""
        drawing = self._drawing
        stale = graph.derived_among(drawing, drawing.dependents_of(changed))
        for own in (
            drawing.bindings,
            drawing.of_kind[Connector],
            drawing.of_kind[Label],
            self._courses,
            self._settings,
        ):
            stale |= changed & (own.keys() if isinstance(own, dict) else own)
        if self.lost:
            stale |= changed & (self.lost | drawing.users(self.lost))
        if drawing.groups:
            groups = set(drawing.groups)
            if self._structure == drawing.structure:  # no group has lost a member
                parents = set(drawing.tree.parents(drawing.tree.table.present(as_ids(changed))).tolist()) & groups
                groups = parents.union(*map(drawing.tree.ancestors, parents))
            stale |= graph.derived_among(drawing, drawing.dependents_of(groups))
        stale |= self._sort_into_lanes(stale & changed)
        if self._obstacles:
            stale.update(self._obstacles.update(changed))
        return stale

    def _sort_into_lanes(self, changed: set[int]) -> set[int]:
        """Returns the connectors whose lanes may have changed."""
        drawing, bundles = self._drawing, set()
        for key in changed:
            if key in self._ends:
                bundles.add(ends := self._ends.pop(key))
                self._bundles[ends].discard(key)
            if isinstance(connector := drawing.shapes.get(key), Connector):
                bundles.add(ends := self._ends.setdefault(key, courses.ends_of(connector, key)))
                self._bundles[ends].add(key)
                if connector.route == "elbow" and not self._obstacles:
                    self._obstacles = Obstacles(drawing)
        lanes: dict[int, Lane] = {}
        for ends in bundles:
            if self._bundles[ends]:
                lanes |= courses.lanes(drawing, self._bundles[ends])
            else:
                del self._bundles[ends]
        self._lanes |= lanes
        return set(lanes)

    def _work_out(self, key: int) -> None:
        drawing = self._drawing
        exists = not self.lost or self.lost.isdisjoint(graph.parents(drawing, key))
        if binding := drawing.bindings.get(key):
            if binding.shapes:
                self._store_points()
            z = binding.position(drawing, list(map(self._position, binding.points))) if exists else None
            if z is not None and cmath.isfinite(z):
                self._moved[key] = z
            exists = key in self._moved
        else:
            exists = self._work_out_shape(key, exists)
        (self.lost.discard if exists else self.lost.add)(key)

    def _work_out_shape(self, key: int, has_parents: bool) -> bool:
        """Returns whether it shows."""
        drawing, shape = self._drawing, self._drawing.shapes.get(key)
        if self._courses.pop(key, None) and self._obstacles:
            self._obstacles.note(key, None)
        self._settings.pop(key, None)
        self._neighbors.pop(key, None)
        if isinstance(shape, Connector):
            self._store_points()
            course = courses.course_of(drawing, key, self._lanes[key], self._obstacles) if has_parents else None
            self._courses[key] = course
            return course is not None
        if isinstance(shape, Label):
            self._settings[key] = None
            if shape.host is None:
                self._neighbors[key] = set()
            elif has_parents:
                self._store_points()
                self._hosts[key], self._settings[key] = shape.host, labels.setting_of(drawing, shape)
                return self._settings[key] is not None
        return has_parents

    def _set_point_labels(self, changed: set[int]) -> list[int]:
        """They come last, since they look at shapes that they do not hang on. Nothing hangs on them."""
        drawing, done = self._drawing, []
        is_rebuilt = self._structure != drawing.structure
        for key, before in self._neighbors.items():
            if not ((is_stale := key in changed or not changed.isdisjoint(before)) or is_rebuilt):
                continue
            label = drawing.shapes[key]
            assert isinstance(label, Label)
            if (now := labels.neighbors(drawing, label.points[0])) != before or is_stale:
                self._neighbors[key], self._settings[key] = now, labels.setting_of(drawing, label)
                done.append(key)
        return done

    def _position(self, point: int) -> complex:
        z = self._moved.get(point)
        return complex(*self._drawing.points.table.values[point].tolist()) if z is None else z

    def _store_points(self) -> None:
        """Only those that differ are written, so that settling after an undo is no new edit."""
        if self._moved:
            ids, positions, self._moved = as_ids(self._moved), as_points(list(self._moved.values())), {}
            differs = (self._drawing.positions(ids) != positions).any(axis=1)
            if differs.any():
                self._drawing.move_points(ids[differs], positions[differs])
