"""A student's file, loaded in a child process whose time and memory are limited. It is no sandbox."""

import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue

import numpy as np
import psutil

from paint_gl.check.calls import Answer, Call, Fault, printable
from paint_gl.check.child import Message, patience
from paint_gl.check.source import Source
from paint_gl.support.errors import PaintError

MOST_MEMORY = 2**30
STOPPAGES = ("time", "memory", "print", "exit")  # after these the child is started again
_LOAD_SECONDS = 5.0
_LOOK_EVERY = 0.02  # seconds
_WORDS = {
    "time": "never returns: it was stopped{place}",
    "memory": "uses more than 1 GB of memory{place}",
    "print": "prints without end: it was stopped after 10 MB{place}",
    "exit": "ends the program{place}",
    "form": "returns {detail}",
    "error": "raises {name}{place}{colon}{detail}",
}


class Cancelled(Exception):
    """Nobody wants the result any longer."""


class HandIn:
    """Use it in a `with` block. Setting `cancelled` from another thread ends any call under way."""

    def __init__(self, source: Source, cancelled: threading.Event | None = None) -> None:
        self.source, self.functions = source, frozenset[str]()
        self.seconds = 0.0  # that the student's code has taken so far
        self._cancelled = cancelled or threading.Event()
        self._folder = tempfile.TemporaryDirectory(prefix="paint-gl-check-", ignore_cleanup_errors=True)
        self._child: _Child | None = None

    def __enter__(self) -> "HandIn":
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
        self._folder.cleanup()

    def load(self) -> Fault | None:
        """Start afresh, with nothing left of earlier calls."""
        self.stop()
        self._child = _Child(self._folder.name, self._cancelled)
        path = self.source.path.absolute()
        reply = self._ask({"path": str(path), "folder": str(path.parent), "source": self.source.text}, _LOAD_SECONDS)
        if fault := self._fault(reply):
            self.stop()
            return fault
        self.functions = frozenset(reply["functions"])
        return None

    def answer(self, call: Call, seconds: float, follow: bool = False) -> Answer:
        """With `follow`, the answer tells which lines ran."""
        if not self._child and (fault := self.load()):
            return Answer(fault=fault)
        reply = self._ask({"function": call.function, "arguments": call.arguments, "follow": follow}, seconds)
        points = np.array(reply.get("points", ()), float).reshape(-1, 2)
        return Answer(points, self._fault(reply), frozenset(reply.get("lines", ())))

    def stop(self) -> None:
        if self._child:
            self._child.end()
        self._child = None

    def _ask(self, request: Message, seconds: float) -> Message:
        assert self._child
        began = time.monotonic()
        reply = self._child.ask(request | {"seconds": seconds})
        self.seconds += reply.get("seconds", time.monotonic() - began)
        if reply.get("trouble") in STOPPAGES:
            self.stop()
        return reply

    def _fault(self, reply: Message) -> Fault | None:
        if not (trouble := reply.get("trouble")):
            return None
        name, detail = (printable(reply.get(key, "")) for key in ("name", "detail"))
        place = self.source.place(self.source.loop_round(reply.get("stack", [])) or reply.get("line"))
        words = _WORDS[trouble].format(name=name, place=place, colon=": " * bool(detail), detail=detail)
        return Fault(name if trouble == "error" else trouble, words)


class _Child:
    """One run of `child.py`. A thread reads its replies, because Windows cannot wait on a pipe with a time limit."""

    def __init__(self, folder: str, cancelled: threading.Event) -> None:
        self._cancelled = cancelled
        self._process = subprocess.Popen(
            [sys.executable, "-B", "-P", str(Path(__file__).with_name("child.py"))],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd=folder,
            env=os.environ | {"PYTHONHASHSEED": "0", "OPENBLAS_NUM_THREADS": "1", "MPLBACKEND": "agg"},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._replies: SimpleQueue[bytes] = SimpleQueue()
        threading.Thread(target=self._read, daemon=True).start()
        # In a virtual environment on Windows, the process that was started is only a launcher.
        try:
            self._python = psutil.Process(json.loads(self._replies.get(timeout=60))["process"])
        except (Empty, ValueError, psutil.Error):
            self.end()
            raise PaintError(f"{sys.executable} could not be started to run the file") from None

    def ask(self, request: Message) -> Message:
        """The child stops itself when its time is up. It cannot do so inside one long operation, such as 9**9**9."""
        assert self._process.stdin
        with suppress(OSError, ValueError, psutil.Error):
            most_work = self._work() + request["seconds"] * 1.5 + 0.1
            deadline = time.monotonic() + patience(request["seconds"]) + 5
            self._process.stdin.write(json.dumps(request).encode() + b"\n")
            self._process.stdin.flush()
            while not self._cancelled.is_set():
                with suppress(Empty):
                    return dict(json.loads(self._replies.get(timeout=_LOOK_EVERY)))
                with suppress(psutil.Error):  # it has just ended, and its last reply is on the way
                    if self._python.memory_info().rss > MOST_MEMORY:
                        return {"trouble": "memory"}
                    if self._work() > most_work:
                        return {"trouble": "time"}
                if time.monotonic() > deadline:
                    return {"trouble": "time"}
            raise Cancelled
        return {"trouble": "exit"}

    def end(self) -> None:
        """Along with any process that the student's code started."""
        if self._process.poll() is None:
            with suppress(psutil.Error):
                for descendant in psutil.Process(self._process.pid).children(recursive=True):
                    with suppress(psutil.Error):
                        descendant.kill()
            self._process.kill()
        self._process.wait()
        assert self._process.stdin
        with suppress(OSError):
            self._process.stdin.close()

    def _work(self) -> float:
        return float(sum(self._python.cpu_times()[:2]))

    def _read(self) -> None:
        assert self._process.stdout
        with self._process.stdout as replies:
            for line in replies:
                self._replies.put(line)
        self._replies.put(b"")
