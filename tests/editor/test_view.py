"""Fitting a page into the window."""

import pytest

from paint_gl.editor.view import View
from paint_gl.support.rect import Rect


@pytest.mark.parametrize(("height", "zoom"), [(800, 1), (685, 1), (680, 1), (356, 0.5)])
def test_a_page_that_just_fits_keeps_its_size(height, zoom):
    view = View(width=1042, height=height)
    view.fit(Rect(0, 0, 960, 680), most=1)
    assert (view.zoom, view.top) == (zoom, round((height - 680 * zoom) / 2))
