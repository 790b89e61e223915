"""Opens an OFF model in the viewer."""

from functools import partial
from pathlib import Path

from paint_gl.editor.openers import Opener
from paint_gl.editor.workspace import Workspace


def _open(workspace: Workspace, path: Path) -> None:
    from paint_gl.editor.tabs.model import ModelTab
    from paint_gl.formats.off import read_off

    show = partial(workspace.add, replace_blank=True, opened=path)
    workspace.work(f"Opening {path.name}", lambda: ModelTab(path.name, read_off(path)), show)


OPENERS = [Opener((".off",), _open)]
