"""The size fields of the export dialog."""

import glfw
import pytest

from paint_gl.editor.export_plan import Plan
from paint_gl.support.rect import Rect
from paint_gl.window.dialogs import export

FRAME = Rect(0, 0, 300, 200)
MILLIMETRES, WIDTH, HEIGHT = (720, 15), (520, 40), (720, 40)


@pytest.fixture
def plan(desktop):
    plan = Plan(suffix=".png")
    desktop.interface = lambda: export._size(plan, FRAME)
    return plan


def test_a_height_in_pixels_sets_the_scale(desktop, plan):
    desktop.click(*HEIGHT).type("500").tap(glfw.KEY_TAB)
    assert plan.options(FRAME, ".png").scale == 2.5


def test_millimetres_start_from_the_size_on_a_screen_and_refuse_nonsense(desktop, plan):
    desktop.click(*MILLIMETRES)
    assert plan.millimetres == pytest.approx(300 / 96 * 25.4)
    desktop.click(*WIDTH).type("127").click(*HEIGHT).type("-4").tap(glfw.KEY_TAB)
    assert plan.options(FRAME, ".png").scale * 300 == pytest.approx(5 * 300)
