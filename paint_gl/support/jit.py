"""Compiles pixel loops with numba.

A `@kernel` is called from Python. A `@helper` or `@inline` function is compiled into the kernels that
call it and stays plain Python for everyone else. Compiled code never allocates: callers pass the arrays
in, which also spares it numba's reference counting.

Compiling takes seconds, and even importing numba takes longer than a small drawing does. So a `@kernel_if_large`
runs as the plain Python that it is, with the same result, until its machine code is there or is worth waiting for.
"""

import inspect
import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, update_wrapper
from operator import attrgetter
from typing import Any, TypeVar, cast

import numpy as np

from paint_gl.support.kernel_cache import KernelCache

F = TypeVar("F", bound=Callable[..., Any])

# numba's int() keeps a narrow or constant type, and compiles each callee again for it.
int64 = cast(Callable[[Any], int], np.int64)
# An index that cannot be negative, so that numba need not test whether it counts from the end.
index = cast(Callable[[Any], int], np.uint64)

_OPTIONS: Any = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_LOADING, _COMPILING = 0.5, 6.0  # seconds that it takes, roughly, to get machine code from the cache or without it
_LONGEST_WAIT = 2.0  # seconds for one call, while another process compiles

_unregistered: list[Callable[[Any], object]] = []
_lock = threading.RLock()
_forced = threading.local()


class Patience:
    """How long kernels may run uncompiled. PAINT_GL_COMPILE=always or never settles it for good."""

    spent = 0.0
    has_compiled = False
    others_compile = False  # another process is filling the cache


def helper(function: F) -> F:
    _unregistered.append(lambda numba: numba.extending.register_jitable(**_OPTIONS)(function))
    return function


def inline(function: F) -> F:
    """A helper that runs once a pixel, where a call would cost more than its body."""
    _unregistered.append(lambda numba: numba.extending.register_jitable(forceinline=True, **_OPTIONS)(function))
    return function


def compiled_as(tuned: Callable[..., Any]) -> Callable[[F], F]:
    """For a helper that is quick with numpy, and has a twin of plain loops to be compiled in its place."""

    def register(function: F) -> F:
        options = {"strict": False, "jit_options": {"forceinline": True, **_OPTIONS}}
        _unregistered.append(lambda numba: numba.extending.overload(function, **options)(lambda *_: tuned))
        return function

    return register


def kernel(function: F) -> F:
    return cast(F, _Kernel(function, None))


def kernel_if_large(measure: str, seconds: float, count: Callable[[Any], float] = len) -> Callable[[F], F]:
    """Uncompiled, it takes about so many seconds for each item that `count` finds in the argument `measure`."""

    def decorate(function: F) -> F:
        name, *fields = measure.split(".")
        place = list(inspect.signature(function).parameters).index(name)
        array = attrgetter(".".join(fields)) if fields else lambda argument: argument
        return cast(F, _Kernel(function, lambda arguments: seconds * count(array(arguments[place]))))

    return decorate


@contextmanager
def compiling() -> Iterator[None]:
    """Every kernel that this thread calls inside gets its machine code."""
    _forced.is_on = True
    try:
        yield
    finally:
        _forced.is_on = False


class _Kernel:
    def __init__(self, function: Callable[..., Any], cost: Callable[[tuple[Any, ...]], float] | None) -> None:
        update_wrapper(self, function)
        self._function, self._cost, self._cache = function, cost, KernelCache(function)
        self._compiled: Callable[..., Any] | None = None

    def __call__(self, *arguments: Any) -> Any:
        if self._compiled:
            return self._compiled(*arguments)
        if self._runs_plainly(arguments):
            start = time.thread_time()
            with np.errstate(all="ignore"):
                result = self._function(*arguments)
            Patience.spent += time.thread_time() - start
            return result
        with _lock:
            compiled = self._compiled or self._compile()
            result = compiled(*arguments)
            self._compiled, Patience.has_compiled = compiled, True  # only now, so that others need not wait
        return result

    def _runs_plainly(self, arguments: tuple[Any, ...]) -> bool:
        setting = os.environ.get("PAINT_GL_COMPILE")
        if not self._cost or setting == "always" or getattr(_forced, "is_on", False):
            return False
        if setting == "never":
            return True
        if Patience.others_compile:
            return self._cost(arguments) < _LONGEST_WAIT and not (Patience.has_compiled and self._cache.has_any())
        is_cached = self._cache.has_any()
        if is_cached and Patience.has_compiled:
            return False
        return Patience.spent + self._cost(arguments) < (_LOADING if is_cached else _COMPILING)

    def _compile(self) -> Callable[..., Any]:
        numba = _numba()
        while _unregistered:
            _unregistered.pop()(numba)
        dispatcher = numba.njit(nogil=True, **_OPTIONS)(self._function)
        dispatcher._cache = self._cache
        return dispatcher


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

    import paint_gl.support.lanes_llvm  # noqa: F401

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
