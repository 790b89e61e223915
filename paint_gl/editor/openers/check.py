"""Opens a student's `cg_algorithms.py` in the checker, once the user has agreed to run it."""

from pathlib import Path

from paint_gl.editor.dialogs import Question
from paint_gl.editor.openers import Opener
from paint_gl.editor.workspace import Workspace
from paint_gl.support.errors import blame


def _open(workspace: Workspace, path: Path) -> None:
    from paint_gl.check.source import Source
    from paint_gl.editor.tabs.check import CheckTab

    if already := next((tab for tab in workspace.tabs if isinstance(tab, CheckTab) and tab.path == path), None):
        workspace.switch_to(already)
        return
    with blame(path):
        Source(path)  # no need to ask about a file that cannot be read

    def run() -> None:
        workspace.add(CheckTab(path), replace_blank=True, opened=path)

    text = (
        f"To check its algorithms, Paint GL runs {path.name} now and each time that it is saved."
        " The file can do anything that you can, so run it only if you trust it."
    )
    workspace.ask(Question("Run this file?", text, {"Run and check": run, "Cancel": None}))


OPENERS = [Opener((".py",), _open)]
