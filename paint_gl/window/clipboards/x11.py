"""X11's clipboard, by the ICCCM's rules for selections, on connections of its own.

X11 stores nothing. The program that copied owns the selection, and writes to a property of each window that asks.
"""

import io
import select
import struct
import threading
import time
from collections.abc import Callable
from contextlib import closing, suppress
from typing import Any, cast

import xcffib
from xcffib import xproto

from paint_gl.editor.clipboard import FILES, SVG, TEXT, Clipboard
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_FILE_BYTES

_NAMES = {TEXT: ("UTF8_STRING", TEXT, "text/plain", "STRING"), FILES: (FILES, "x-special/gnome-copied-files")}
_PATIENCE = 5.0  # seconds
_CHUNK = 200_000  # bytes, within the smallest limit on a request
_CHANGE_PROPERTY = 18  # its number in the protocol
_NOW = _NONE = 0


class X11Clipboard(Clipboard):
    def __init__(self, display: str | None = None) -> None:
        self._display = display
        self._owner: int | None = None  # the window that serves our latest copy

    def put(self, kind: str, data: bytes) -> None:
        names = (*_NAMES[TEXT][:3], kind) if kind in (TEXT, SVG) else (kind,)
        owner = _Owner(self._display, names, data)
        self._owner = owner.window
        threading.Thread(target=owner.serve, name="paint-gl-clipboard", daemon=True).start()

    def get(self, kind: str) -> bytes | None:
        with closing(_Client(self._display)) as client:
            offered = _atoms_in(client.ask("CLIPBOARD", "TARGETS") or b"")
            name = next((name for name in _NAMES.get(kind, (kind,)) if client.atom(name) in offered), None)
            data = client.ask("CLIPBOARD", name) if name else None
        return data.decode("latin-1").encode() if data and name == "STRING" else data

    def close(self) -> None:
        with suppress(PaintError, xcffib.XcffibException), closing(_Client(self._display)) as client:
            if client.owner_of("CLIPBOARD") == self._owner:
                client.ask("CLIPBOARD_MANAGER", "SAVE_TARGETS")


class _Client:
    """A connection, with a window that never shows."""

    def __init__(self, display: str | None) -> None:
        self.connection = cast(Any, xcffib.connect(display))
        self.core = self.connection.core
        self.window: int = self.connection.generate_id()
        root, events = self.connection.get_setup().roots[0].root, [xproto.EventMask.PropertyChange]
        self.core.CreateWindow(
            0, self.window, root, 0, 0, 1, 1, 0, xproto.WindowClass.InputOnly, 0, xproto.CW.EventMask, events
        )

    def close(self) -> None:
        self.connection.disconnect()

    def owner_of(self, selection: str) -> int:
        return self.core.GetSelectionOwner(self.atom(selection)).reply().owner

    def atom(self, name: str) -> int:
        return self.core.InternAtom(False, len(name), name).reply().atom

    def ask(self, selection: str, target: str) -> bytes | None:
        place = self.atom("PAINT_GL")
        self.core.ConvertSelection(self.window, self.atom(selection), self.atom(target), place, _NOW)
        if self._wait_for(lambda event: isinstance(event, xproto.SelectionNotifyEvent)).property == _NONE:
            return None
        kind, data = self.take(self.window, place)
        if kind != self.atom("INCR"):
            return data
        whole = bytearray()  # it comes in parts, each once the last is taken, and an empty one ends it
        while len(whole) <= MAX_FILE_BYTES:
            self._wait_for(lambda event: getattr(event, "state", None) == xproto.Property.NewValue)
            if not (part := self.take(self.window, place)[1]):
                return bytes(whole)
            whole += part
        raise PaintError("what is on the clipboard is past the limit of 512 MB")

    def take(self, window: int, place: int, delete: bool = True) -> tuple[int, bytes]:
        reply = self.core.GetProperty(delete, window, place, xproto.GetPropertyType.Any, 0, 2**27).reply()
        return reply.type, reply.value.buf()

    def _wait_for(self, is_wanted: Callable[[Any], bool]) -> Any:
        self.connection.flush()
        deadline = time.monotonic() + _PATIENCE
        while time.monotonic() < deadline:
            if (event := self.connection.poll_for_event()) is None:
                select.select([self.connection.get_file_descriptor()], [], [], _PATIENCE / 10)
            elif is_wanted(event):
                return event
        raise PaintError("the program that holds the clipboard does not answer")


class _Owner(_Client):
    def __init__(self, display: str | None, names: tuple[str, ...], data: bytes) -> None:
        super().__init__(display)
        self._targets, self._data = list(dict.fromkeys(map(self.atom, names))), data
        self.core.SetSelectionOwnerChecked(self.window, self.atom("CLIPBOARD"), _NOW).check()

    def serve(self) -> None:
        """Until something else is copied."""
        with suppress(xcffib.ConnectionException), closing(self):
            event = None
            while not isinstance(event, xproto.SelectionClearEvent):
                with suppress(xcffib.Error):  # the window that asked has gone
                    if isinstance(event := self.connection.wait_for_event(), xproto.SelectionRequestEvent):
                        self._answer(event)

    def _answer(self, request: Any) -> None:
        place = request.property or request.target
        if not self._write(request.requestor, place, request.target):
            place = _NONE
        notice = xproto.SelectionNotifyEvent.synthetic(
            request.time, request.requestor, request.selection, request.target, place
        )
        self.core.SendEvent(False, request.requestor, 0, notice.pack())
        self.connection.flush()

    def _write(self, window: int, place: int, target: int) -> bool:
        if target == self.atom("TARGETS"):
            atoms = [target, self.atom("MULTIPLE"), *self._targets]
            self.core.ChangeProperty(xproto.PropMode.Replace, window, place, xproto.Atom.ATOM, 32, len(atoms), atoms)
        elif target == self.atom("MULTIPLE"):  # pairs of a target and a place, as clipboard managers ask
            pairs = _atoms_in(self.take(window, place, delete=False)[1])
            for one, its_place in zip(pairs[::2], pairs[1::2], strict=False):
                if one in self._targets:
                    self._write(window, its_place, one)
        elif target in self._targets:
            for start in range(0, len(self._data) or 1, _CHUNK):
                part = self._data[start : start + _CHUNK]
                mode = xproto.PropMode.Append if start else xproto.PropMode.Replace
                # Packed here, because xcffib's ChangeProperty takes the bytes one by one.
                head = struct.pack("=xB2xIIIB3xI", mode, window, place, target, 8, len(part))
                self.core.send_request(_CHANGE_PROPERTY, io.BytesIO(head + part))
        else:
            return False
        return True


def _atoms_in(data: bytes) -> tuple[int, ...]:
    return struct.unpack_from(f"={len(data) // 4}I", data)
