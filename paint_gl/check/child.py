"""The program that runs a student's file, in a process of its own. It needs only the standard library.

It reads requests and writes replies, a line of JSON each. The first request loads the file, and each later
one calls a function. A reply holds `points`, or else a `trouble` and the `line` of the file at which it arose.
"""

import io
import json
import linecache
import os
import reprlib
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from traceback import walk_stack, walk_tb
from types import FrameType, ModuleType
from typing import Any, NoReturn

MOST_POINTS = 1_000_000
MOST_PRINTED = 10_000_000  # bytes in one call
FARTHEST = 1e9
_ADDRESS_SPACE = 4 * 2**30  # refuses one huge request at once; the parent watches what is really used

Message = dict[str, Any]


def patience(seconds: float) -> float:
    """The time by the clock that goes with a limit on processor time. A busy machine must not fail a right answer."""
    return 5 * seconds + 2


class Malformed(Exception):
    """What came back is not a list of points. The message says what it is instead."""


class Server:
    def __init__(self) -> None:
        # The student's code gets the standard streams, but they lead nowhere.
        self._requests, self._replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
        for stream in (0, 1, 2):
            os.dup2(os.open(os.devnull, os.O_RDWR), stream)
        self._sink = _Sink(lambda: self._give_up("print"))
        self._module, self._path = ModuleType("cg_algorithms"), ""
        self._began, self._seconds = (0.0, 0.0), 0.0  # no seconds between requests
        self._replying = threading.Lock()

    def serve(self) -> NoReturn:
        threading.Thread(target=self._watch_the_time, daemon=True).start()
        self._send({"process": os.getpid()})
        for line in self._requests:
            request = json.loads(line)
            self._sink.count = 0
            self._began, self._seconds = (time.process_time(), time.monotonic()), request["seconds"]
            try:
                reply = self._load(request) if "source" in request else self._call(request)
            except BaseException as error:
                reply = self._trouble(error)
            with self._replying:
                self._seconds = 0
                self._send(reply | {"seconds": time.process_time() - self._began[0]})
        os._exit(0)  # without waiting for any thread that the file started

    def _load(self, request: Message) -> Message:
        self._path = self._module.__file__ = request["path"]
        linecache.cache[self._path] = (0, None, request["source"].splitlines(keepends=True), self._path)
        sys.argv, sys.modules[self._module.__name__] = [self._path], self._module
        sys.path.insert(0, request["folder"])
        sys.stdout = sys.stderr = io.TextIOWrapper(self._sink, "utf-8", "replace")
        exec(compile(request["source"], self._path, "exec"), vars(self._module))
        return {"functions": [name for name, value in vars(self._module).items() if callable(value)]}

    def _call(self, request: Message) -> Message:
        lines: set[int] = set()

        def follow(frame: FrameType, event: str, _: object) -> Any:
            if frame.f_code.co_filename != self._path:
                return None
            lines.add(frame.f_lineno)
            return follow

        sys.settrace(follow if request["follow"] else None)
        try:
            points = _points(getattr(self._module, request["function"])(*request["arguments"]))
            reply = {"points": list(dict.fromkeys(points)) if request["function"].startswith("draw") else points}
        except BaseException as error:
            reply = self._trouble(error)
        sys.settrace(None)
        return reply | {"lines": list(lines)}

    def _trouble(self, error: BaseException) -> Message:
        stack = [line for frame, line in walk_tb(error.__traceback__) if frame.f_code.co_filename == self._path]
        line, detail = stack[-1] if stack else None, ""
        with suppress(Exception):
            detail = str(error)[:200]
        if isinstance(error, SyntaxError) and error.filename == self._path:
            line, detail = error.lineno, error.msg
        kinds = {Malformed: "form", SystemExit: "exit", MemoryError: "memory"}
        trouble = next((name for kind, name in kinds.items() if isinstance(error, kind)), "error")
        return {"trouble": trouble, "name": type(error).__name__, "detail": detail, "line": line}

    def _watch_the_time(self) -> None:
        """Processor time is what counts. This also ends a busy child whose parent has gone."""
        while True:
            time.sleep(0.02)
            seconds, (worked, clock) = self._seconds, self._began
            if seconds and (time.process_time() - worked > seconds or time.monotonic() - clock > patience(seconds)):
                self._give_up("time")

    def _give_up(self, trouble: str) -> None:
        """An exception would not do, since the student's code might catch it."""
        frame = sys._current_frames().get(threading.main_thread().ident or 0)
        stack = [line for called, line in walk_stack(frame) if called.f_code.co_filename == self._path]
        with self._replying:
            if self._seconds:  # or else the call has just been answered
                with suppress(OSError):
                    self._send({"trouble": trouble, "line": next(iter(stack), None), "stack": stack})
                os._exit(1)

    def _send(self, reply: Message) -> None:
        self._replies.write(json.dumps(reply).encode() + b"\n")
        self._replies.flush()


class _Sink(io.RawIOBase):
    """Counts what is printed, and drops it."""

    def __init__(self, overflow: Callable[[], None]) -> None:
        self.count, self._overflow = 0, overflow

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        self.count += len(data)
        if self.count > MOST_PRINTED:
            self._overflow()
        return len(data)


def _points(result: Any) -> list[tuple[float, float]]:
    """Lists, tuples, sets, generators and arrays will all do."""
    if result is None:
        return []
    if isinstance(result, str | bytes | dict) or not hasattr(result, "__iter__"):
        raise Malformed(f"{reprlib.repr(result)}, which is not a list of points")
    points = list(islice(_pairs(result), MOST_POINTS + 1))
    if len(points) > MOST_POINTS:
        raise Malformed(f"more than {MOST_POINTS:,} points")
    return points


def _pairs(items: Any) -> Iterator[tuple[float, float]]:
    for item in items:
        try:
            x, y = item
            is_near = abs(x) <= FARTHEST and abs(y) <= FARTHEST
            point = float(x), float(y)
        except (TypeError, ValueError, OverflowError):
            raise Malformed(f"a list that holds {reprlib.repr(item)}, which is not a point [x, y]") from None
        if not is_near:
            raise Malformed(f"the point {reprlib.repr(item)}, which lies on no canvas")
        yield point


if __name__ == "__main__":
    if sys.platform == "linux":  # Windows has no such limits, and macOS does not keep to them
        import resource

        with suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (_ADDRESS_SPACE, _ADDRESS_SPACE))
    Server().serve()
