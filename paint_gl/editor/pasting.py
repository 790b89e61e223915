"""Copying to the system's clipboard, and pasting from it."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from paint_gl.canvas.copying import Copied
from paint_gl.editor import arranging, pasted
from paint_gl.editor.clipboard import TEXT
from paint_gl.editor.jobs import Job
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.editor.writing.options import for_new_text
from paint_gl.support import progress

T = TypeVar("T")

_CHANGED = "Done, with some changes"
_FIELD_PATIENCE = 0.5  # seconds


def copy(workspace: Workspace, tab: DrawingTab) -> None:
    arranging.copy(workspace, tab.desk)
    _share(workspace)


def cut(workspace: Workspace, tab: DrawingTab) -> None:
    arranging.cut(workspace, tab.desk)
    _share(workspace)


def paste(workspace: Workspace, tab: DrawingTab) -> None:
    """Whatever was copied last, here or in another program. What has no place of its own lands at the pointer."""

    def place(copied: Copied | None) -> None:
        if copied and copied.points:
            arranging.paste(tab, copied)
        else:
            workspace.notify("There is nothing to paste")

    page = tab.canvas.drawing.page.bounds
    shown = tab.view.visible() & page or page
    x, y = tab.pointer[:2] if tab.pointer else ((shown.left + shown.right) / 2, (shown.top + shown.bottom) / 2)
    spot = pasted.Spot(x, y, page, for_new_text(workspace.settings) | {"color": workspace.settings.style.color})
    ours = (workspace.clipboard_text, workspace.clipboard) if workspace.clipboard else None
    with_clipboard(workspace, "Pasting", partial(pasted.read, workspace.system_clipboard, spot, ours), place)


def _share(workspace: Workspace) -> None:
    def put(copied: Copied) -> str:
        text = pasted.as_text(copied)
        progress.report()
        workspace.system_clipboard.put(TEXT, text.encode())
        return text

    if workspace.clipboard:
        remember = partial(setattr, workspace, "clipboard_text")
        with_clipboard(workspace, "Copying", partial(put, workspace.clipboard), remember)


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
