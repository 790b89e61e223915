"""The Canvas's edits to layers and groups."""

from collections.abc import Mapping
from typing import Any

import msgspec

from paint_gl.canvas import grouping
from paint_gl.canvas.api.core import CanvasCore, Ref, Shapes, converted
from paint_gl.graphics.effects import BLENDS, Effects, Shadow
from paint_gl.model.tree import ROOT, Group
from paint_gl.support.color import as_color
from paint_gl.support.errors import require, require_one_of


class GroupProperties(CanvasCore):
    def _restyle_group(self, key: int, properties: dict[str, Any]) -> None:
        changes = {}
        for name, value in properties.items():
            require_one_of("for a group, the property", name, grouping.PROPERTIES)
            if name in ("clip", "mask") and value is not None:
                require(len(keys := self._keys(value)) == 1, f"a {name} is one shape or one group")
                value = keys[0]
            elif name == "shadow":
                value = _shadow(value)
            elif name == "blend":
                value = value.lower() if isinstance(value, str) else value
                require_one_of("the blend mode", value, BLENDS)
            changes[name] = converted(Effects if name in Effects.__struct_fields__ else Group, name, value)
        grouping.restyle(self.drawing, key, changes)


class GroupEdits(GroupProperties):
    def add_layer(self, name: str | None = None, **properties: Any) -> int:
        """Put a layer on top. Later shapes go into it."""
        with self.engine.edit() as drawing:
            key = drawing.add_group(Group(is_layer=True), drawing.tree.top(ROOT))
            self._restyle_group(key, {"name": name, **properties})
            drawing.current_parent = key
            return key

    def use_layer(self, layer: Ref | None) -> None:
        """Later shapes go into this layer or group; with None, into none."""
        self.drawing.current_parent = self._parent(layer)

    def group(self, shapes: Shapes, **properties: Any) -> int:
        """The group takes the place of the topmost, and their fills and labels join it."""
        with self.engine.edit() as drawing:
            key = grouping.group(drawing, self._keys(shapes))
            self._restyle_group(key, properties)
            return key

    def ungroup(self, group: Shapes) -> list[int]:
        """Dissolve groups or layers, with their effects. Returns the members."""
        with self.engine.edit() as drawing:
            keys = self._keys(group)
            require(drawing.groups.keys() >= set(keys), "only a group or a layer can be ungrouped")
            members = {member for key in keys for member in grouping.ungroup(drawing, key)}
            return drawing.stack(members.difference(keys))

    def move_into(self, shapes: Shapes, group: Ref | None) -> None:
        """To the top of a layer or a group; with None, out of all."""
        with self.engine.edit() as drawing:
            grouping.move_into(drawing, self._keys(shapes), self._parent(group))

    def members(self, group: Ref | None = None) -> list[int]:
        """The shapes and groups straight inside one, or inside none, from the bottom up."""
        return self.drawing.tree.members(self._parent(group))

    def _parent(self, group: Ref | None) -> int:
        if group is None:
            return ROOT
        keys = self.drawing.named("group", group) if isinstance(group, str) else self.drawing.groups.keys() & {group}
        require(keys, f"there is no layer or group {group!r}")
        return self.drawing.stack(keys)[-1]


def _shadow(value: Any) -> dict[str, Any] | None:
    """From True for the usual one, (dx, dy[, blur[, color]]), or a dict of those."""
    if value is None or isinstance(value, bool):
        return {} if value else None
    if isinstance(value, Shadow):
        return msgspec.structs.asdict(value)
    if not isinstance(value, Mapping):
        require(isinstance(value, list | tuple) and 2 <= len(value) <= 4, "a shadow is (dx, dy, blur, color) or True")
        value = dict(zip(Shadow.__struct_fields__, value, strict=False))
    return {name: as_color(part) if name == "color" else part for name, part in value.items()}
