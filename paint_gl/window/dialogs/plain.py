"""Questions, the size of a canvas, long work and the help sheet."""

from functools import partial

from slimgui import imgui

from paint_gl.editor.dialogs import CanvasSize, HelpSheet, Question
from paint_gl.editor.jobs import Job
from paint_gl.window import widgets
from paint_gl.window.dialogs import Answer, confirm, fits, paragraph
from paint_gl.window.help_sheet import help_sheet


def _question(question: Question) -> Answer:
    paragraph(question.text)
    answer = widgets.answer_buttons(list(question.choices))
    return answer is not None, question.choices[answer] if answer else None


def _canvas_size(size: CanvasSize) -> Answer:
    if imgui.is_window_appearing():
        imgui.set_keyboard_focus_here()
    flags = imgui.InputTextFlags.AUTO_SELECT_ALL
    size.width = imgui.input_int(widgets.label("Width"), size.width, 0, 0, flags)[1]
    size.height = imgui.input_int(widgets.label("Height"), size.height, 0, 0, flags)[1]
    size.transparent = widgets.check("Transparent background", size.transparent)
    return confirm("OK", fits(size.width, size.height), partial(size.then, size))


def _job(job: Job) -> Answer:
    fraction = job.progress.fraction
    imgui.progress_bar(-imgui.get_time() / 2 if fraction is None else fraction, (-1, 6), "")  # below 0 it sweeps
    imgui.dummy((0, 6))
    if widgets.answer_buttons(["Cancel"], keys=False) or widgets.pressed(imgui.Key.KEY_ESCAPE):
        return True, job.cancel
    return job.is_done(), job.finish


def _help(sheet: HelpSheet) -> Answer:
    help_sheet()
    return widgets.answer_buttons(["Close"]) is not None or widgets.pressed(imgui.Key.KEY_F1), None


LOOKS = [(Question, _question), (CanvasSize, _canvas_size), (Job, _job), (HelpSheet, _help)]
