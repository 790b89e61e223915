"""Compiles pixel loops with numba.

A `@kernel` is called from Python. A `@helper` or `@inline` function is compiled into the kernels that
call it and stays plain Python for everyone else. Compiled code never allocates: callers pass the arrays
in, which also spares it numba's reference counting. numba itself is imported at the first call.
"""

import threading
from collections.abc import Callable
from functools import cache, wraps
from typing import Any, TypeVar, cast

import numpy as np

from paint_gl.support.kernel_cache import KernelCache

F = TypeVar("F", bound=Callable[..., Any])

# numba's int() keeps a narrow or constant type, and compiles each callee again for it.
int64 = cast(Callable[[Any], int], np.int64)
# An index that cannot be negative, so that numba need not test whether it counts from the end.
index = cast(Callable[[Any], int], np.uint64)

_OPTIONS: Any = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_unregistered: list[tuple[Callable[..., Any], bool]] = []
_lock = threading.Lock()


def helper(function: F) -> F:
    _unregistered.append((function, False))
    return function


def inline(function: F) -> F:
    """A helper that runs once a pixel, where a call would cost more than its body."""
    _unregistered.append((function, True))
    return function


def kernel(function: F) -> F:
    compiled = None

    @wraps(function)
    def call(*arguments: Any) -> Any:
        nonlocal compiled
        if compiled is None:
            with _lock:
                compiled = compiled or _compile(function)
        return compiled(*arguments)

    return cast(F, call)


def lowest_bit(word: int) -> int:
    """The position of the lowest set bit; one instruction when compiled."""
    return (int(word) & -int(word)).bit_length() - 1


def prefetch(plane: np.ndarray, y: int, x: int) -> None:
    """When compiled, starts fetching plane[y, x] into the processor's cache, without waiting for it."""


@cache
def _numba() -> Any:
    import numba
    from llvmlite import ir
    from numba.core import cgutils
    from numba.cpython.unsafe.numbers import trailing_zeros

    @numba.extending.overload(lowest_bit, strict=False, jit_options=_OPTIONS)
    def compiled_lowest_bit(word: Any) -> Callable[..., int]:
        return lambda word: trailing_zeros(np.int64(word))  # type: ignore[call-arg]

    @numba.extending.type_callable(prefetch)
    def type_of_prefetch(context: Any) -> Callable[..., Any]:
        return lambda plane, y, x: numba.void

    @numba.extending.lower_builtin(prefetch, numba.types.Array, numba.int64, numba.int64)
    def compiled_prefetch(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        plane = context.make_array(signature.args[0])(context, builder, arguments[0])
        item = cgutils.get_item_pointer(context, builder, signature.args[0], plane, arguments[1:])
        to_write, keep_nearest, is_data = map(cgutils.int32_t, (1, 3, 1))
        operands = [builder.bitcast(item, cgutils.voidptr_t), to_write, keep_nearest, is_data]
        kind = ir.FunctionType(ir.VoidType(), [operand.type for operand in operands])
        builder.call(builder.module.declare_intrinsic("llvm.prefetch", [cgutils.voidptr_t], kind), operands)
        return context.get_dummy_value()

    return numba


def _compile(function: Callable[..., Any]) -> Any:
    numba = _numba()
    while _unregistered:
        callee, inlined = _unregistered.pop()
        numba.extending.register_jitable(forceinline=inlined, **_OPTIONS)(callee)
    dispatcher = numba.njit(nogil=True, **_OPTIONS)(function)
    dispatcher._cache = KernelCache(function)
    return dispatcher
