"""The inspector's side panel: the choice of algorithm, the controls, the explanation and the table of steps."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import compress

from slimgui import imgui

from paint_gl.editor.tabs.inspector import InspectorTab
from paint_gl.editor.tabs.stepper import Detail, StepperTab
from paint_gl.inspector.constructions import Construction
from paint_gl.inspector.trace import Row
from paint_gl.inspector.wording import number
from paint_gl.window import source_view, theme, widgets

_SPEEDS = {0.25: "¼×", 1.0: "1×", 4.0: "4×", 16.0: "16×"}
_EXPLANATION_LINES = 6  # it keeps one height, so that the table stays still
_DETAILS: dict[Detail, str] = {"source": "Source", "table": "Table", "derivation": "Derivation"}
_FEWEST_ROWS, _LEAST_SOURCE_HEIGHT = 5, 120
_SPEED_WIDTH = 68
_LEFT_OUT = ("x2", "y2")  # the explanation names Wu's second pixel, and the table has no room for it
_MOST_NOTCHES = 10**9  # ImGui's slider counts in 32 bits


def inspector_panel(tab: InspectorTab) -> None:
    _algorithms(tab)
    steps_panel(tab)


def steps_panel(tab: StepperTab) -> None:
    _controls(tab)
    _explanation(tab)
    if listing := tab.trace.listing(tab.step):
        tab.detail = widgets.segments("detail", tab.detail, _DETAILS)
    if not listing or tab.detail == "table":
        _table(tab)
        return
    with _card(tab.detail, max(imgui.get_content_region_avail()[1], _LEAST_SOURCE_HEIGHT)):
        (source_view.source if tab.detail == "source" else source_view.derivation)(listing)


@contextmanager
def _card(name: str, height: float) -> Iterator[None]:
    with widgets.colored({imgui.Col.CHILD_BG: theme.SURFACE}):
        imgui.begin_child(name, (0, height), imgui.ChildFlags.BORDERS, imgui.WindowFlags.HORIZONTAL_SCROLLBAR)
    yield
    imgui.end_child()


def _algorithms(tab: InspectorTab) -> None:
    topic = widgets.choice("Show", tab.topic, {topic: topic.title for topic in tab.topics})
    if topic is not tab.topic:
        tab.choose(topic)
    if comparable := tab.comparable():
        other = widgets.choice("Compare", tab.other, {None: "Nothing"} | {topic: topic.title for topic in comparable})
        if other is not tab.other:
            tab.compare_with(other)
    if tab.comparison:
        headline, *details = tab.comparison.summary()
        imgui.align_text_to_frame_padding()
        imgui.text(headline)
        if len(tab.comparison.differing):
            imgui.same_line()
            if widgets.button("Go to the next green dot"):
                tab.next_difference()
        small_print(*details)
    else:
        small_print(tab.topic.remark, tab.trace.legend)


def small_print(*lines: str) -> None:
    with widgets.font_size(theme.SMALL_FONT_SIZE):
        for line in filter(None, lines):
            widgets.note(line)


def _controls(tab: StepperTab) -> None:
    last = tab.trace.count - 1
    buttons = [
        ("First", tab.step > 0, lambda: tab.step_by(-tab.step)),
        ("Back", tab.step > 0, lambda: tab.step_by(-1)),
        ("Pause" if tab.playing else "Play", last > 0, tab.toggle_play),
        ("Next", tab.step < last, lambda: tab.step_by(1)),
        ("Last", tab.step < last, lambda: tab.step_by(last)),
        ("Close up", True, tab.close_up),
        ("All", True, tab.fit),
    ]
    width = (imgui.get_content_region_avail()[0] - 3 * (len(buttons) - 1) - 26) / len(buttons)
    for place, (text, enabled, action) in enumerate(buttons):
        if place:
            imgui.same_line(spacing=15 if text == "Close up" else 3)
        if widgets.button(text, (width + 14 * (text == "Close up"), 0), action == tab.toggle_play, enabled):
            action()
    imgui.set_next_item_width(-_SPEED_WIDTH)
    _scrubber(tab)
    imgui.same_line()
    imgui.set_next_item_width(-1)
    tab.speed = widgets.choice("##speed", tab.speed, _SPEEDS)
    imgui.set_item_tooltip("The speed of Play")


def _scrubber(tab: StepperTab) -> None:
    trace, last = tab.trace, tab.trace.count - 1
    if isinstance(trace, Construction):
        form = "t = %.0f°" if trace.steps_per_unit == 1 else "t = %.2f"
        moved, t = imgui.slider_float("##t", trace.t(tab.step), 0, trace.last_t, form)
        step = round(t * trace.steps_per_unit) if moved else tab.step
    else:
        notch = last // _MOST_NOTCHES + 1
        text = f"Step {'%d' if notch == 1 else tab.step} of {last}{'' if trace.complete else ' so far'}"
        moved, place = imgui.slider_int("##step", tab.step // notch, 0, -(-last // notch), text)
        step = place * notch if moved else tab.step
    if step != tab.step:
        tab.step_by(step - tab.step)


def _explanation(tab: StepperTab) -> None:
    headline, *details = tab.trace.explain(tab.step)
    lines = _EXPLANATION_LINES + 2 * isinstance(tab.trace, Construction)
    height = lines * imgui.get_text_line_height_with_spacing() + 2 * imgui.get_style().window_padding[1]
    with _card("explanation", height):
        with widgets.font_size(theme.FONT_SIZE + 1):
            widgets.note(headline, theme.LINK)
        for line in details:
            widgets.note(line, theme.TEXT)


def _table(tab: StepperTab) -> None:
    """Only the rows round the current step exist, since a trace can have billions. The wheel moves through them."""
    trace, row_height = tab.trace, imgui.get_text_line_height() + 2 * imgui.get_style().cell_padding[1]
    count = max(int(imgui.get_content_region_avail()[1] / row_height) - 1, _FEWEST_ROWS)
    first = max(min(tab.step - count // 2, trace.count - count), 0)
    flags = imgui.TableFlags.ROW_BG | imgui.TableFlags.SIZING_STRETCH_PROP | imgui.TableFlags.PAD_OUTER_X
    clicked, shown = None, [name not in _LEFT_OUT for name in trace.columns]
    if imgui.begin_table(f"steps of {trace.title}", sum(shown) + 1, flags):
        for name in ("step", *compress(trace.columns, shown)):
            imgui.table_next_column()
            imgui.text_disabled(name)
        for k, row in enumerate(tab.rows(first, count), first):
            imgui.table_next_column()
            if imgui.selectable(str(k), k == tab.step, imgui.SelectableFlags.SPAN_ALL_COLUMNS)[0]:
                clicked = k
            _cells(tuple(compress(row, shown)))
        imgui.end_table()
        if imgui.is_item_hovered() and (wheel := round(imgui.get_io().mouse_wheel)):
            tab.step_by(-wheel)
    if clicked is not None:
        tab.step_by(clicked - tab.step)


def _cells(row: Row) -> None:
    for cell in row:
        imgui.table_next_column()
        imgui.text(cell or "" if cell is None or isinstance(cell, str) else number(cell, 3))
