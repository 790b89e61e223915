"""Teaches numba the functions of `lanes.py`, as LLVM's vector instructions.

LLVM fits them to the processor's own registers, so nothing here belongs to one kind of processor.
"""

import operator
from collections.abc import Callable
from functools import partial
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.core import cgutils

from paint_gl.support import lanes

_BIT, _NARROW, _WIDE, _REAL = ir.IntType(1), ir.IntType(32), ir.IntType(64), ir.DoubleType()


class Vector(types.Type):
    def __init__(self, number: Any, count: int) -> None:
        self.number, self.count = number, count
        self.llvm = ir.VectorType(_REAL if number == types.float64 else ir.IntType(number.bitwidth), count)
        super().__init__(f"{count} lanes of {number}")


@extending.register_model(Vector)
class _Model(extending.models.PrimitiveModel):
    def __init__(self, manager: Any, vector: Vector) -> None:
        super().__init__(manager, vector, vector.llvm)


def _numbered(element: Any, start: int, count: int) -> Any:
    return ir.VectorType(element, count)([element(number) for number in range(start, start + count)])


def _in_all(builder: Any, number: Any, count: int) -> Any:
    first = builder.insert_element(ir.VectorType(number.type, count)(ir.Undefined), number, _NARROW(0))
    return builder.shuffle_vector(first, first, ir.VectorType(_NARROW, count)(None))


def _intrinsic(builder: Any, name: str, result: Any, *operands: Any) -> Any:
    """Its full name tells the type of vector that it is for."""
    vector = result if isinstance(result, ir.VectorType) else operands[0].type
    kind = ir.FunctionType(result, [operand.type for operand in operands])
    name = f"llvm.{name}.v{vector.count}{vector.element.intrinsic_name}"
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, name), operands)


# Functions of lanes alone. Each gets the builder and its operands, with a single number already put in every lane.


def _arithmetic(name: str, builder: Any, a: Any, b: Any) -> Any:
    return getattr(builder, "f" + name if a.type.element == _REAL else name)(a, b)


def _pick(order: str, builder: Any, a: Any, b: Any) -> Any:
    compare = builder.fcmp_ordered if a.type.element == _REAL else builder.icmp_signed
    return builder.select(compare(order, a, b), a, b)


def _narrow(builder: Any, a: Any) -> Any:
    kind = ir.VectorType(_NARROW, a.type.count)
    if a.type.element == _REAL:
        return builder.fptosi(_intrinsic(builder, "rint", a.type, a), kind)
    return builder.trunc(a, kind)


def _moved_up(builder: Any, a: Any, filling: Any, by: int = 1) -> Any:
    return builder.shuffle_vector(filling, a, _numbered(_NARROW, a.type.count - by, a.type.count))


def _running_sum(builder: Any, a: Any) -> Any:
    """Hillis and Steele's scan: add the numbers 1 lane back, then 2, then 4 and so on."""
    for power in range(a.type.count.bit_length() - 1):
        a = builder.add(a, _moved_up(builder, a, a.type(None), 1 << power))
    return a


def _positive(builder: Any, a: Any) -> Any:
    return builder.zext(builder.bitcast(builder.icmp_signed(">", a, a.type(None)), ir.IntType(a.type.count)), _WIDE)


def _on_lanes(function: Any, emit: Callable[..., Any], operands: int, result: Any = lambda vector: vector) -> None:
    def vector_among(*kinds: Any) -> Any:
        return next((kind for kind in kinds if isinstance(kind, Vector)), None)

    def typed(*kinds: Any) -> Any:
        return (vector := vector_among(*kinds)) and result(vector)

    def lowered(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector, values = vector_among(*signature.args), list(values)
        for place, kind in enumerate(signature.args):
            if kind != vector:
                number = context.cast(builder, values[place], kind, vector.number)
                values[place] = _in_all(builder, number, vector.count)
        return emit(builder, *values)

    extending.type_callable(function)(lambda _: (lambda a: typed(a)) if operands == 1 else lambda a, b: typed(a, b))
    for kinds in [(Vector,)] if operands == 1 else [(Vector, Vector), (Vector, types.Number), (types.Number, Vector)]:
        extending.lower_builtin(function, *kinds)(lowered)


for _name in ("add", "sub", "mul", "and_", "or_"):
    _on_lanes(getattr(operator, _name), partial(_arithmetic, _name), 2)
_on_lanes(operator.truediv, ir.IRBuilder.fdiv, 2)
_on_lanes(operator.lshift, ir.IRBuilder.shl, 2)
_on_lanes(operator.rshift, ir.IRBuilder.ashr, 2)
_on_lanes(abs, lambda builder, a: _pick(">", builder, a, _arithmetic("sub", builder, a.type(None), a)), 1)
_on_lanes(lanes.at_most, partial(_pick, "<"), 2)
_on_lanes(lanes.at_least, partial(_pick, ">"), 2)
_on_lanes(lanes.floor, lambda builder, a: _intrinsic(builder, "floor", a.type, a), 1)
_on_lanes(lanes.sqrt, lambda builder, a: _intrinsic(builder, "sqrt", a.type, a), 1)
_on_lanes(lanes.running_sum, _running_sum, 1)
_on_lanes(lanes.moved_up, _moved_up, 2)
_on_lanes(lanes.positive, _positive, 1, lambda _: types.int64)
_on_lanes(lanes.narrow, _narrow, 1, lambda vector: Vector(types.int32, vector.count))
_on_lanes(
    lanes.wide,
    lambda builder, a: builder.sext(a, ir.VectorType(_WIDE, a.type.count)),
    1,
    lambda vector: Vector(types.int64, vector.count),
)


# Functions that make lanes, take them apart or reach into memory.


class _Call:
    """One call that is being compiled."""

    def __init__(self, context: Any, builder: Any, signature: Any, values: Any) -> None:
        self.context, self.builder, self.kinds, self.values = context, builder, signature.args, values
        self.result = signature.return_type

    def number(self, place: int, kind: Any = types.int64) -> Any:
        return self.context.cast(self.builder, self.values[place], self.kinds[place], kind)

    def items(self, count: int) -> Any:
        """The type of that many items of the array, which is the first operand."""
        return ir.VectorType(self.context.get_data_type(self.kinds[0].dtype), count)

    def address(self, start: Any, count: int) -> Any:
        """Of an item of the array. `count` items must be there, which is checked if numba checks its own bounds."""
        if (self.kinds[0].ndim, self.kinds[0].layout) != (1, "C"):
            raise TypeError(f"lanes need a flat and contiguous array, not {self.kinds[0]}")
        array = self.context.make_array(self.kinds[0])(self.context, self.builder, self.values[0])
        for end in (start, self.builder.add(start, _WIDE(count - 1))) if self.context.enable_boundscheck else ():
            cgutils.do_boundscheck(self.context, self.builder, end, array.nitems)
        return self.builder.gep(array.data, [start])


def _defines(function: Any, typer: Callable[..., Any]) -> Callable[[Callable[[_Call, Any], Any]], None]:
    def define(emit: Callable[[_Call, Any], Any]) -> None:
        extending.type_callable(function)(lambda _: typer)
        lower = extending.lower_builtin(function, types.VarArg(types.Any))
        lower(lambda context, builder, *rest: emit(_Call(context, builder, *rest), builder))

    return define


def _counted(number: Any, count: Any) -> Vector | None:
    return Vector(number, count.literal_value) if isinstance(count, types.IntegerLiteral) else None


def _whole(number: Any) -> Any:
    return types.int64 if number.bitwidth == 64 else types.int32


def _scalar(number: Any) -> Any:
    return types.float64 if number == types.float64 else types.int64


@_defines(lanes.repeated, lambda number, count: _counted(types.int32, count))
def _repeated(call: _Call, builder: Any) -> Any:
    return _in_all(builder, call.number(0, types.int32), call.result.count)


@_defines(lanes.steps, lambda start, step, count: _counted(_scalar(start), count))
def _steps(call: _Call, builder: Any) -> Any:
    vector = call.result
    start, step = (_in_all(builder, call.number(place, vector.number), vector.count) for place in (0, 1))
    offsets = _arithmetic("mul", builder, _numbered(vector.llvm.element, 0, vector.count), step)
    return _arithmetic("add", builder, start, offsets)


@_defines(lanes.item, lambda vector, lane: _scalar(vector.number))
def _item(call: _Call, builder: Any) -> Any:
    return call.context.cast(builder, builder.extract_element(*call.values), call.kinds[0].number, call.result)


@_defines(lanes.load, lambda array, start, count: _counted(_whole(array.dtype), count))
def _load(call: _Call, builder: Any) -> Any:
    items = call.items(call.result.count)
    address = builder.bitcast(call.address(call.number(1), items.count), items.as_pointer())
    return builder.zext(builder.load(address, align=1), call.result.llvm)


@_defines(lanes.store, lambda array, start, vector: types.void)
def _store(call: _Call, builder: Any) -> None:
    items = call.items(call.kinds[2].count)
    address = builder.bitcast(call.address(call.number(1), items.count), items.as_pointer())
    builder.store(call.values[2] if items.element == _REAL else builder.trunc(call.values[2], items), address, align=1)


@_defines(lanes.append, lambda array, n, vector, chosen: types.int64)
def _append(call: _Call, builder: Any) -> Any:
    count, n = call.kinds[2].count, call.number(1)
    chosen = builder.trunc(call.number(3), ir.IntType(count))
    flags = builder.bitcast(chosen, ir.VectorType(_BIT, count))
    _intrinsic(builder, "masked.compressstore", ir.VoidType(), call.values[2], call.address(n, count), flags)
    return builder.add(n, builder.zext(builder.ctpop(chosen), _WIDE))
