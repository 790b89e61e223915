"""Connectors, broken behind their labels, and measures with their values."""

from collections.abc import Iterator

import numpy as np

from paint_gl.display.kinds.text import lettered
from paint_gl.display.styles import paint_of, stroke_of, styled
from paint_gl.fills import Fills
from paint_gl.geometry import affine, elbows
from paint_gl.geometry.flatten import CLOSE, MOVE, NODE
from paint_gl.geometry.meeting import meetings
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners, snapped
from paint_gl.geometry.tracks import Track, as_complex
from paint_gl.graphics.display_list import Item
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.labels import beside
from paint_gl.model.shapes.attached import Connector
from paint_gl.model.shapes.measures import Angle, Measure
from paint_gl.text.layout import lay_out
from paint_gl.text.passage import Passage

_GAP = 3  # pixels between a label and its line


def _connector(fills: Fills, key: int, connector: Connector) -> Iterator[Item]:
    drawing, style = fills.drawing, connector.style
    if (course := drawing.relations.course(key)) and style.width:
        stroke, paint = stroke_of(style, Connector, course.rims), paint_of(drawing, style.color)
        parts = _beside_label(drawing, key, course.track) or [course.outline]
        for number, outline in enumerate(parts):
            has = number == 0, number == len(parts) - 1
            heads = stroke.heads[0] if has[0] else "none", stroke.heads[1] if has[1] else "none"
            own = stroke._replace(heads=heads, rims=(stroke.rims[0] * has[0], stroke.rims[1] * has[1]))
            yield Item(outline, paint, own, algorithm=style.algorithm)


def _beside_label(drawing: Drawing, key: int, track: Track) -> list[Outline]:
    """The stretches before and after its label, or none if there is no label or it covers an end."""
    for label in drawing.dependents(key):
        setting = drawing.relations.setting(label)
        if setting and drawing.shapes[label].visible and setting.layout.passage.text.strip():
            corners = affine.apply(setting.placement, box_corners(*elbows.grown(setting.layout.box, _GAP)))
            places = [one.first for one in meetings(track, Track.through(as_complex(corners), closed=True))]
            middle = track.nearest(setting.anchor)
            before, after = [one for one in places if one < middle], [one for one in places if one > middle]
            if before and after:
                parts = track.between(0, before[-1]).outline(), track.between(after[0], len(track.pieces)).outline()
                return [Outline(verbs, snapped(points)) for verbs, points in parts]
    return []


def _measure(fills: Fills, key: int, measure: Measure) -> Iterator[Item]:
    drawing, at = fills.drawing, fills.drawing.at(measure)
    if not (outline := measure.outline(at)):
        return
    for item in styled(drawing, measure, outline):
        if item.stroke:
            yield item
        elif isinstance(measure, Angle):  # its interior is the sector
            verbs = np.concatenate(((MOVE, NODE), outline.verbs[1:], (CLOSE,))).astype(np.uint8)
            yield item._replace(outline=Outline(verbs, np.vstack((at[1], outline.points, at[1]))))
    if measure.shows_value and (reading := measure.reading(at)):
        layout = lay_out(Passage(reading.text, size=measure.value_size, align="center", middle=True))
        yield from lettered(layout, beside(layout, reading.at, reading.away), paint_of(drawing, measure.style.color))


DESCRIBERS = [(Connector, _connector), (Measure, _measure)]
