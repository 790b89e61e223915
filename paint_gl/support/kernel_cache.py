"""Keeps compiled kernels on disk, one file each.

numba's own cache misses an edit to a callee in another file, and fails for good on a damaged file. Here a
file is named after all that its machine code depends on, and is compiled again if its checksum is wrong.
"""

import hashlib
import os
import pickle
import secrets
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, cached_property, lru_cache
from importlib.util import find_spec
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

import platformdirs

_CHECKSUM_BYTES = 32
_WITH_KERNELS = ("algorithms", "fills", "geometry", "pen")
_LISTING_LASTS = 0.5  # seconds


@cache
def folder() -> Path:
    """Another Python, another numba or its bounds checks get a folder of their own."""
    numba = find_spec("numba")
    version = Path(numba.origin).with_name("_version.py").read_bytes() if numba and numba.origin else b""
    compiler = (
        sys.version,
        version,
        os.environ.get("NUMBA_BOUNDSCHECK"),
        _source(str(Path(__file__).with_name("jit.py"))),
    )
    root = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("paint-gl", appauthor=False)
    return Path(root, f"kernels-{_digest(compiler)}")


def marker() -> Path:
    """A file that exists once the window's kernels have all been compiled for this copy of the program."""
    sources = sorted(file for name in _WITH_KERNELS for file in Path(__file__).parents[1].glob(f"{name}/*.py"))
    return folder() / f"complete-{_digest([(source.name, source.stat().st_size) for source in sources])}"


@lru_cache(maxsize=1)
def _listing(when: float) -> list[str]:
    """Without the empty files that a power cut can leave."""
    with suppress(OSError):
        return [file.name for file in os.scandir(folder()) if file.name.endswith(".kernel") and file.stat().st_size]
    return []


class KernelCache:
    """Takes the place of a numba dispatcher's own cache."""

    was_damaged = False  # whether any has found a file that it could not use

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function

    @property
    def cache_path(self) -> str:
        return str(folder())

    @cached_property
    def _stem(self) -> str:
        return f"{self._function.__name__}-{_digest(sorted(set(_ingredients(self._function, set()))))}"

    def has_any(self) -> bool:
        """Whether there is machine code for some signature. It costs no import of numba."""
        return any(name.startswith(self._stem) for name in _listing(time.monotonic() // _LISTING_LASTS))

    def load_overload(self, signature: Any, context: Any) -> Any:
        from numba.core.compiler import CompileResult

        context.refresh()
        with suppress(OSError):
            data = self._file(signature, context.codegen()).read_bytes()
            checksum, payload = data[:_CHECKSUM_BYTES], data[_CHECKSUM_BYTES:]
            if checksum == hashlib.sha256(payload).digest():
                return CompileResult._rebuild(context, *pickle.loads(payload))
            KernelCache.was_damaged = True
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        from numba.core.serialize import dumps

        file, payload = self._file(signature, compiled.codegen), dumps(compiled._reduce())
        draft = file.with_suffix(f".{secrets.token_hex(4)}")
        with suppress(OSError):  # with no folder to write to, every start compiles
            file.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(hashlib.sha256(payload).digest() + payload)
            draft.replace(file)

    def _file(self, signature: Any, codegen: Any) -> Path:
        return folder() / f"{self._stem}-{_digest((str(signature), codegen.magic_tuple()))}.kernel"


def _ingredients(function: Any, seen: set[Any]) -> Iterator[str]:
    """The source file of a function and of each that it calls, and the constants that they name."""
    seen.add(function)
    yield _source(function.__code__.co_filename)
    names = list(_names(function.__code__))
    values = [function.__globals__.get(name) for name in names]
    modules = [value for value in values if isinstance(value, ModuleType) and value.__name__.startswith("paint_gl")]
    for scope in (function.__globals__, *map(vars, modules)):
        for name in names:
            value = scope.get(name)
            if isinstance(value, FunctionType) and value not in seen and value.__module__.startswith("paint_gl"):
                yield from _ingredients(value, seen)
            elif isinstance(value, int | float | tuple):
                yield f"{name} = {value!r}"


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _names(inner)


@cache
def _source(path: str) -> str:
    return _digest(Path(path).read_bytes())


def _digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:16]
