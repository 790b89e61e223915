"""Exporting a tab to a file or to the clipboard."""

from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

import msgspec
from msgspec.structs import replace

from paint_gl.editor import pasting, saving
from paint_gl.editor.clipboard import PNG, SVG, TEXT
from paint_gl.editor.dialogs import Question
from paint_gl.editor.export_plan import Plan, Preview, Subject, subject_of
from paint_gl.editor.jobs import Job
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import exports
from paint_gl.support import progress
from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect

_ORDER = (".jpg", ".png", ".webp", ".bmp", ".svg", ".pdf", ".tex")
_ON_CLIPBOARD = {".png": (PNG, "a picture"), ".svg": (SVG, "SVG"), ".tex": (TEXT, "TikZ")}
_PREVIEW_PATIENCE = 0.04  # seconds


class ExportSettings(msgspec.Struct):
    """What carries over from one drawing to the next."""

    suffix: str = ".jpg"
    margin: int = Plan().margin
    dpi: float = Plan().dpi
    quality: int = Plan().quality


class _Export(NamedTuple):
    plan: Plan
    selected: Collection[int]
    path: Path


_latest: WeakKeyDictionary[Tab, _Export] = WeakKeyDictionary()


class ExportDialog:
    """The window edits `plan` and calls `update` in every frame. The preview is drawn on a thread."""

    title = "Export"

    def __init__(self, workspace: Workspace, plan: Plan) -> None:
        self._workspace, self.plan, self.subject = workspace, plan, subject_of(workspace.tab)
        is_drawing = isinstance(workspace.tab, DrawingTab)
        others = (one.suffixes[0] for one in exports.by_suffix().values() if ".paint" not in one.suffixes)
        formats = {suffix: exports.format_of(suffix) for suffix in (*_ORDER, *others)}
        self.formats = {suffix: one for suffix, one in formats.items() if is_drawing or not one.is_vector}
        plan.suffix = plan.suffix if plan.suffix in self.formats else _ORDER[0]
        plan.area = plan.area if plan.area in self.subject.areas else "page"
        self.preview: Preview | None = None
        self.problem = ""
        self._job: Job | None = None
        self._previewed: object = None

    @property
    def frame(self) -> Rect:
        return self.preview.frame if self.preview else self.subject.page

    @property
    def is_busy(self) -> bool:
        return self._job is not None

    @property
    def can_copy(self) -> bool:
        return self.plan.suffix in _ON_CLIPBOARD

    def update(self, room: tuple[float, float]) -> None:
        plan = replace(self.plan)
        wanted = (plan.area, plan.margin, plan.transparent and plan.format.has_alpha, room)
        if not self._job and wanted != self._previewed:
            self._job, self._previewed = Job("Preview", partial(self.subject.preview, plan, room), self._show), wanted
        if self._job and self._job.is_done(_PREVIEW_PATIENCE):
            job, self._job = self._job, None
            try:
                job.finish()
            except PaintError as error:
                self.preview, self.problem = None, str(error)

    def export(self) -> None:
        workspace, subject, plan = self._workspace, self.subject, self._remembered()
        own = (suffix for one in self.formats.values() for suffix in one.suffixes)
        write = partial(_write, workspace, subject, plan)
        latest = _latest.get(subject.tab)
        saving.ask_where(workspace, subject.tab, "Export to", (plan.suffix, *own), write, latest and latest.path)

    def copy(self) -> None:
        _copy(self._workspace, self.subject, self._remembered())

    def fit_page(self) -> None:
        fit_page(self._workspace)
        self._workspace.ask(ExportDialog(self._workspace, self.plan))

    def _show(self, preview: Preview, warnings: list[str]) -> None:
        self.preview, self.problem = preview, ""

    def _remembered(self) -> Plan:
        settings = self._workspace.settings.part(ExportSettings)
        for name in settings.__struct_fields__:
            setattr(settings, name, getattr(self.plan, name))
        return self.plan


def ask_export(workspace: Workspace) -> None:
    latest, usual = _latest.get(workspace.tab), msgspec.structs.asdict(workspace.settings.part(ExportSettings))
    workspace.ask(ExportDialog(workspace, replace(latest.plan) if latest else Plan(**usual)))


def export_again(workspace: Workspace) -> None:
    """To the same file in the same way. A selection is the same shapes as then."""
    tab = workspace.tab
    if not (latest := _latest.get(tab)):
        ask_export(workspace)
        return
    subject = subject_of(tab, latest.selected)
    if latest.plan.area not in subject.areas:
        raise PaintError(f"the shapes that went into {latest.path.name} are gone")
    write = partial(_write, workspace, subject, latest.plan, latest.path)
    if tab.is_behind(latest.path):
        text = f"{latest.path.name} has changed on disk since you exported it."
        workspace.ask(Question("Replace the file?", text, {"Replace": write, "Cancel": None}))
    else:
        write()


def copy_as(workspace: Workspace, suffix: str) -> None:
    """The selection, or else the whole page."""
    subject = subject_of(workspace.tab)
    margin = workspace.settings.part(ExportSettings).margin
    _copy(workspace, subject, Plan(suffix=suffix, area="selection" if subject.selected else "page", margin=margin))


def fit_page(workspace: Workspace) -> None:
    """Make the page the drawing's extent, with the margin of exports."""
    tab = workspace.tab
    assert isinstance(tab, DrawingTab)
    tab.canvas.fit_page(workspace.settings.part(ExportSettings).margin)
    tab.view.fit(tab.canvas.drawing.page.bounds, most=1.0)


def ask_save_animation(workspace: Workspace, make_gif: Callable[[], bytes]) -> None:
    tab = workspace.tab
    make = partial(saving.make_and_write, workspace, tab, make_gif, "Saved")
    saving.ask_where(workspace, tab, "Save animation", (".gif",), make)


def _write(workspace: Workspace, subject: Subject, plan: Plan, path: Path) -> None:
    def remember() -> None:
        _latest[subject.tab] = _Export(plan, subject.selected, path)

    saving.make_and_write(
        workspace, subject.tab, partial(subject.encode, plan, path.suffix), "Exported", path, remember
    )


def _copy(workspace: Workspace, subject: Subject, plan: Plan) -> None:
    kind, name = _ON_CLIPBOARD[plan.suffix]

    def put() -> None:
        data = subject.for_clipboard(plan)
        progress.report()
        workspace.system_clipboard.put(kind, data)

    pasting.with_clipboard(workspace, "Copying", put, lambda _: workspace.notify(f"Copied the {plan.area} as {name}"))
