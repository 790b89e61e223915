"""How a command ends: errors and warnings as single lines on standard error, and an exit status."""

import argparse
import errno
import io
import os
import sys
import warnings
from collections.abc import Callable
from typing import Any, NoReturn

from paint_gl.support.errors import PaintError, PaintWarning

PROGRAM = "paint-gl"
BAD_INPUT = 2
INTERRUPTED, PIPE_CLOSED = 130, 141  # as a shell reports SIGINT and SIGPIPE
# How Python, ctypes, llvmlite and glfw each say that a library of theirs would not load.
_NO_LIBRARY = ("DLL load failed", "Could not find module", "shared object file", "GLFW3 shared library")
_NO_RUNTIME = (
    "a library could not be loaded; install the Microsoft Visual C++ Redistributable "
    "(winget install Microsoft.VCRedist.2015+.x64) and start again"
)


class Parser(argparse.ArgumentParser):
    """Reports a mistake on the command line like any other bad input."""

    def error(self, message: str) -> NoReturn:
        raise PaintError(f"{message} (see `{self.prog} --help`)")


def reported(command: Callable[[], int]) -> int:
    """Run a command and return its exit status, whichever way it ends."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a console need not have a file name's letters
    try:
        status = _with_plain_warnings(command)
        if sys.stdout:
            sys.stdout.flush()  # a closed pipe must show here, not while Python shuts down
        return status
    except PaintError as error:
        _say(str(error))
    except MemoryError:
        _say("there is not enough memory; try a smaller size or scale")
    except KeyboardInterrupt:
        return INTERRUPTED
    except ImportError as error:
        if not _lacks_runtime(error):
            raise
        _say(_NO_RUNTIME)
    except OSError as error:  # such as a full disk behind standard output
        if _is_closed_pipe(error):
            _drop_unwritten_output()
            return PIPE_CLOSED
        cause = f"{error.filename}: {error.strerror}" if error.filename else error.strerror or str(error)
        _say(_NO_RUNTIME if _lacks_runtime(error) else cause)
        _drop_unwritten_output()
    return BAD_INPUT


def _is_closed_pipe(error: OSError) -> bool:
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return on_windows or isinstance(error, BrokenPipeError)


def _lacks_runtime(error: Exception) -> bool:
    return sys.platform == "win32" and any(words in str(error) for words in _NO_LIBRARY)


def _with_plain_warnings(command: Callable[[], int]) -> int:
    with warnings.catch_warnings():
        usual = warnings.showwarning

        def show(message: Warning | str, category: type[Warning], *details: Any, **more: Any) -> None:
            if issubclass(category, PaintWarning):
                _say(f"warning: {message}")
            else:
                usual(message, category, *details, **more)

        warnings.simplefilter("always", PaintWarning)
        warnings.showwarning = show
        try:
            return command()
        except SystemExit as stop:  # argparse's way out after --help
            return int(stop.code or 0)


def _say(message: str) -> None:
    # Messages quote files, whose control characters must not reach the terminal.
    shown = "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in message)
    print(f"{PROGRAM}: {shown}", file=sys.stderr)


def _drop_unwritten_output() -> None:
    """Or Python would try it again at exit, and complain."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
