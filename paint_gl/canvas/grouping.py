"""Edits to the tree: making and dissolving groups and layers, and moving things between them."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas import edits
from paint_gl.canvas.moving import companions
from paint_gl.graphics.effects import Effects
from paint_gl.model.drawing import Drawing
from paint_gl.model.tree import ROOT, Group, Place
from paint_gl.support.bulk import as_ids
from paint_gl.support.errors import require
from paint_gl.support.limits import MAX_GROUP_DEPTH

PROPERTIES = ("name", "visible", "locked", *Effects.__struct_fields__, "clip", "mask")


def group(drawing: Drawing, keys: Iterable[int]) -> int:
    """The group takes the place of the topmost of them."""
    keys = outermost(drawing, keys)
    require(keys, "a group needs at least one shape")
    key = drawing.add_group(Group(), edits.places_above(drawing, keys[-1], 1)[0])
    move_into(drawing, keys, key)
    return key


def ungroup(drawing: Drawing, key: int) -> list[int]:
    """Its members take its place, and are returned. Its effects go with it."""
    members, parent = drawing.tree.members(key), drawing.tree.parent(key)
    if parent != ROOT and key in drawing.groups[parent].links:
        drawing.set_group(parent, _without(drawing.groups[parent], {key}))
    _place(drawing, members, edits.places_above(drawing, key, len(members)))
    edits.delete(drawing, [key])
    if drawing.current_parent == key:
        drawing.current_parent = parent
    return members


def move_into(drawing: Drawing, keys: Iterable[int], parent: int, above: int | None = None, top: bool = True) -> None:
    """Put shapes and groups just above one member of a parent, or else at its top or its bottom.

    The fills and labels of those that change parent go with them, and a group that is left empty goes.
    """
    tree, keys = drawing.tree, set(keys)
    nesting = [] if parent == ROOT else [parent, *tree.ancestors(parent)]
    require(keys.isdisjoint(nesting), "a group cannot go inside itself")
    asked = as_ids(keys)
    keys = outermost(drawing, keys | companions(drawing, asked[tree.parents(asked) != parent].tolist()))
    levels = len(nesting) + max((_levels(drawing, key) for key in drawing.groups.keys() & keys), default=0)
    require(levels <= MAX_GROUP_DEPTH, f"layers and groups nest at most {MAX_GROUP_DEPTH} deep")
    left = set(tree.parents(as_ids(keys)).tolist()) - {parent, ROOT}
    if above is not None:
        places = edits.places_above(drawing, above, len(keys))
    else:
        lowest = [] if top else tree.members(parent)[:1]
        first = tree.place(lowest[0]).depth - len(keys) if lowest else tree.top(parent).depth
        places = [Place(parent, first + step) for step in range(len(keys))]
    _place(drawing, keys, places)
    for key in left:
        if not set(drawing.groups[key].links).isdisjoint(keys):
            drawing.set_group(key, _without(drawing.groups[key], set(keys)))
    edits.delete(drawing, [key for key in left if not (drawing.groups[key].is_layer or tree.count(key))])


def restyle(drawing: Drawing, key: int, changes: dict[str, Any]) -> None:
    """Set any of `PROPERTIES`. A clip or a mask that is not yet a member becomes one."""
    for role in ("clip", "mask"):
        if changes.get(role) is not None and drawing.tree.parent(changes[role]) != key:
            move_into(drawing, [changes[role]], key)
    old, own = drawing.groups[key], {name: changes[name] for name in changes if name not in Effects.__struct_fields__}
    effects = replace(old.effects, **{name: changes[name] for name in changes.keys() - own.keys()})
    drawing.set_group(key, replace(old, effects=effects, **own))


def outermost(drawing: Drawing, keys: Iterable[int]) -> list[int]:
    """Those that lie in none of the others, from the bottom up."""
    keys = set(keys)
    inner = drawing.tree.below(one for key in drawing.groups.keys() & keys for one in drawing.tree.members(key))
    return drawing.stack(keys - inner)


def stencils_in(drawing: Drawing, groups: Iterable[int]) -> set[int]:
    """The shapes that clip or mask these groups, or any inside them. A group's new colour is not meant for those."""
    inner = drawing.tree.below(groups) & drawing.groups.keys()
    return drawing.shapes_in(link for key in inner for link in drawing.groups[key].links)


def _levels(drawing: Drawing, key: int) -> int:
    """How deep groups nest in this one, counting itself."""
    inner = drawing.groups.keys() & drawing.tree.members(key)
    return 1 + max((_levels(drawing, one) for one in inner), default=0)


def _place(drawing: Drawing, keys: list[int], places: list[Place]) -> None:
    drawing.set_places(as_ids(keys), np.array(places, float).reshape(-1, 2))


def _without(record: Group, gone: set[int]) -> Group:
    return record.relinked({link: link for link in record.links if link not in gone})
