"""Copying to the system's clipboard, and pasting from it."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from paint_gl.editor.clipboard import TEXT
from paint_gl.editor.jobs import Job
from paint_gl.editor.workspace import Workspace

T = TypeVar("T")

_CHANGED = "Done, with some changes"
_FIELD_PATIENCE = 0.5  # seconds


def with_clipboard(workspace: Workspace, title: str, work: Callable[[], T], then: Callable[[T], object]) -> None:
    if workspace.system_clipboard.needs_main_thread:
        with workspace.showing_warnings(_CHANGED):
            then(work())
    else:
        workspace.work(title, work, then, _CHANGED)


def copy_text(workspace: Workspace, text: str) -> None:
    put = partial(workspace.system_clipboard.put, TEXT, text.encode(errors="replace"))
    with_clipboard(workspace, "Copying", put, lambda _: None)


def text_at_hand(workspace: Workspace) -> str:
    """For a field of the interface, which a progress dialog would close. A slow answer counts as none."""
    clipboard, texts = workspace.system_clipboard, []
    if clipboard.needs_main_thread:
        return clipboard.text()
    job = Job("Pasting", clipboard.text, lambda text, _: texts.append(text))
    if job.is_done(_FIELD_PATIENCE):
        job.finish()
    return "".join(texts)
