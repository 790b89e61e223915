"""What hangs on what. A shape hangs on its key points and its links, and a group on the shapes in it."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from paint_gl.model.relations.bindings import Placed
from paint_gl.model.relations.hosts import shapes_a_group
from paint_gl.model.shapes.attached import Connector, Label
from paint_gl.support.errors import require

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing


def parents(drawing: "Drawing", key: int) -> tuple[int, ...]:
    """Of a key point or a shape."""
    if binding := drawing.bindings.get(key):
        return binding.links
    if not (shape := drawing.shapes.get(key)):
        return ()
    own = tuple(point for point in shape.points if not is_placed_by(drawing, point, key))
    return own + shape.links if isinstance(shape, Connector | Label) else own


def children(drawing: "Drawing", key: int) -> set[int]:
    found = derived_among(drawing, drawing.dependents(key))
    if shape := drawing.shapes.get(key):
        if drawing.groups and shapes_a_group(shape):
            found.update(group for group in drawing.tree.ancestors(key) if drawing.dependents(group))
    else:
        found.update(user for user in drawing.users([key]) if not is_placed_by(drawing, key, user))
    return found


def derived_among(drawing: "Drawing", keys: Iterable[int]) -> set[int]:
    return {key for key in keys if key in drawing.bindings or isinstance(drawing.shapes.get(key), Connector | Label)}


def is_placed_by(drawing: "Drawing", point: int, shape: int) -> bool:
    return isinstance(binding := drawing.bindings.get(point), Placed) and binding.shapes[0] == shape


def is_label_anchor(drawing: "Drawing", point: int) -> bool:
    """Whether it only says where the label of a shape is, so that the pointer has no use for it."""
    binding = drawing.bindings.get(point)
    return isinstance(binding, Placed) and isinstance(drawing.shapes.get(binding.shapes[0]), Label)


def downstream(drawing: "Drawing", keys: Iterable[int]) -> list[int]:
    """These and all that hangs on them, each after its parents. This is Kahn's algorithm, which needs no recursion."""
    waiting_for, below = dict.fromkeys(keys, 0), dict[int, set[int]]()
    queue = list(waiting_for)
    for key in queue:
        below[key] = children(drawing, key)
        for child in below[key]:
            if child not in waiting_for:
                queue.append(child)
            waiting_for[child] = waiting_for.get(child, 0) + 1
    order = [key for key, count in waiting_for.items() if not count]
    for key in order:
        for child in below[key]:
            waiting_for[child] -= 1
            if not waiting_for[child]:
                order.append(child)
    require(len(order) == len(queue), "that makes a cycle: a point or a shape would depend on itself")
    return order
