"""The commands for layers and groups."""

from itertools import count

from paint_gl.canvas import filling, grouping
from paint_gl.editor.desk import Desk
from paint_gl.model.shapes import Fill
from paint_gl.model.tree import ROOT


def group(desk: Desk) -> None:
    desk.select(picked=[desk.canvas.group(desk.selection.units)])


def selected_groups(desk: Desk) -> list[int]:
    return [key for key in desk.selection.units if key in desk.drawing.groups] if desk.selection.groups else []


def ungroup(desk: Desk) -> None:
    groups = selected_groups(desk)
    others = set(desk.selection.units).difference(groups)
    desk.select(picked=[*others, *desk.canvas.ungroup(groups)])


def has_several(desk: Desk) -> bool:
    return len(desk.selection.chosen) > 1 and len(desk.selection.units) > 1


def cut_out(desk: Desk, role: str) -> None:
    """Group the selection, with its topmost shape as the "clip" or the "mask". A fill is never chosen for that."""
    units, fills = desk.selection.units, desk.drawing.of_kind[Fill]
    top = next((key for key in reversed(units) if key not in fills), units[-1])
    desk.select(picked=[desk.canvas.group(units, **{role: top})])


def can_release(desk: Desk) -> bool:
    return any(desk.drawing.groups[key].links for key in selected_groups(desk))


def release(desk: Desk) -> None:
    desk.canvas.restyle(selected_groups(desk), clip=None, mask=None)


def current_layer(desk: Desk) -> int | None:
    drawing, key = desk.drawing, desk.drawing.open_parent
    nesting = () if key == ROOT else (key, *drawing.tree.ancestors(key))
    return next((one for one in nesting if drawing.groups[one].is_layer), None)


def add_layer(desk: Desk) -> int:
    """Just above the current one. What was drawn before the first gets a layer too, so that it can be gone back to."""
    drawing, current = desk.drawing, current_layer(desk)
    with desk.engine.edit():
        if (loose := drawing.tree.members(ROOT)) and not any(group.is_layer for group in drawing.groups.values()):
            grouping.move_into(drawing, loose, desk.canvas.add_layer(_free_name(desk)))
        key = desk.canvas.add_layer(_free_name(desk))
        if current is not None:
            grouping.move_into(drawing, [key], drawing.tree.parent(current), above=current)
    desk.select()
    return key


def move_to_new_layer(desk: Desk) -> None:
    units = desk.selection.units
    with desk.engine.edit():
        desk.canvas.move_into(units, add_layer(desk))
    desk.select(picked=units)


def neighbor_layer(desk: Desk, step: int) -> int | None:
    """The layer above or below the current one."""
    drawing, current = desk.drawing, current_layer(desk)
    if current is None or not desk.selection.chosen:
        return None
    layers = drawing.stack(key for key, group in drawing.groups.items() if group.is_layer)
    place = layers.index(current) + step
    return layers[place] if 0 <= place < len(layers) else None


def move_to_neighbor(desk: Desk, step: int) -> None:
    units = desk.selection.units
    desk.canvas.move_into(units, neighbor_layer(desk, step))
    desk.select(picked=units)


def delete_layer(desk: Desk) -> None:
    """With all that is in it. The next one down then takes new shapes."""
    drawing, layer = desk.drawing, current_layer(desk)
    if layer is not None:
        layers = drawing.stack(key for key, group in drawing.groups.items() if group.is_layer)
        others = [*reversed(layers[: layers.index(layer)]), *layers[layers.index(layer) :]]
        with desk.engine.edit():
            filling.delete_with_fills(drawing, [layer])
        drawing.current_parent = next((key for key in others if key in drawing.groups), ROOT)


def _free_name(desk: Desk) -> str:
    return next(name for name in map("Layer {}".format, count(1)) if not desk.drawing.named("group", name))


def effect_bearers(desk: Desk) -> list[int]:
    """Those whose effects the panel shows: the selected groups, or with nothing selected the current layer or group."""
    if not desk.selection:
        return [] if desk.drawing.open_parent == ROOT else [desk.drawing.open_parent]
    groups = selected_groups(desk)
    return groups if groups and len(groups) == len(desk.selection.units) else []
