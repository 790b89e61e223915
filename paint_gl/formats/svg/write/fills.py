"""Live fills as patches of colour, and where each goes in SVG's flat order of painting.

A fill lies under the ink of the shapes below it but over their interiors and pictures, the *grounds*.
So a patch goes straight after the topmost ground that it covers, before even that shape's own outline,
and on bare page it goes before everything. A fill that spreads over several grounds has a patch on each.
"""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from xml.etree.ElementTree import Element

import numpy as np
import shapely
from shapely import Geometry

from paint_gl.algorithms.cells import EDGED, LEVEL_SHIFT
from paint_gl.canvas import Canvas
from paint_gl.canvas.fills import Region
from paint_gl.canvas.renderer import Renderer
from paint_gl.formats.svg import areas, curves
from paint_gl.formats.svg.markup import paint, path_element
from paint_gl.formats.svg.write import images
from paint_gl.formats.svg.write.trace import traced
from paint_gl.geometry.clip import within_reach
from paint_gl.geometry.path import closed_up, joined
from paint_gl.model.shapes import Fill, Picture
from paint_gl.support import imaging
from paint_gl.support.color import Color
from paint_gl.support.rect import Rect, union

PAGE = -1  # the ground under all shapes
_TUCK = 0.75  # pixels by which a patch runs on under an opaque neighbour, so that nothing shows between them
_INK_OVERLAP = 0.03  # the same where a patch has to lie over the edge of ink
_NOISE = 0.001  # more than rounding can part two copies of one edge


@dataclass(eq=False)
class _Patch:
    key: int  # of the fill, or of the ground itself when the patch stands in for its interior
    ground: int
    area: Geometry
    color: Color
    pixels: Region | None = None  # for a fill that follows a picture's colours

    @property
    def hides(self) -> bool:
        return self.color[3] == 255 and self.pixels is None


class Patches:
    """`on[ground]` lists each patch's shape id and element. Those in `redrawn` stand in for an interior."""

    def __init__(self, canvas: Canvas) -> None:
        self.on: dict[int, list[tuple[int, Element]]] = defaultdict(list)
        self.redrawn: set[int] = set()
        self._drawing, self._guide = canvas.drawing, canvas.engine.renderer
        self._page = self._drawing.page.bounds
        self._ground, self._is_opaque = cache(self._ground_area), cache(self._has_opaque_ground)
        if self._drawing.fill_count:
            self._guide.settle()
            if filled := union(region.bounds.grown(2) & self._page for region in self._guide.regions.values()):
                self._fine = Renderer(self._drawing, images.close_up(self._page, filled), self._guide)
                self._fine.settle()
                self._lay_out()

    def _lay_out(self) -> None:
        patches = [patch for key in self._drawing.stack(self._fine.regions) for patch in self._patches_of(key)]
        patches = [*self._bare_interiors(patches), *patches]
        patches.sort(key=lambda patch: self._depth(patch.ground))
        index = shapely.STRtree([patch.area for patch in patches])
        for place, patch in enumerate(patches):
            if patch.pixels:
                self.on[patch.ground].append((patch.key, images.fill_element(self._fine, patch.pixels, patch.area)))
                continue
            near = sorted(index.query(patch.area, "dwithin", _TUCK))
            area = self._tucked(patch, [patches[i] for i in near if i > place and patches[i].hides])
            if len(border := areas.border(area)):
                made = path_element(curves.fitted(border))
                made.attrib |= paint("fill", patch.color)
                self.on[patch.ground].append((patch.key, made))

    def _patches_of(self, key: int) -> list[_Patch]:
        region = self._fine.regions[key]
        below = [other for other in self._near(self._guide.regions[key].bounds) if self._depth(other) < region.depth]
        grounds = [other for other in below if self._is_ground(other)]
        on_picture = self._follows_picture(region, grounds)
        whole = self._traced(region, below)
        if on_picture:  # the pixels say where it ends, and they have a soft edge
            whole = whole.envelope.buffer(4)
        color, patches, rest = region.fill.style.color, [], whole
        for ground in reversed(grounds):
            area = areas.solid(rest & self._ground(ground))
            if area.is_empty:
                continue
            patch = _Patch(key, ground, area, color, region if on_picture else None)
            if self._is_opaque(ground) or color[3] < 255:
                rest = areas.solid(rest - self._ground(ground))
            if color[3] == 255 and not rest.is_empty:  # hide the ground's soft edge, which would be a seam
                patch.area = areas.solid(whole & areas.grown(area, _TUCK))
            if not (rest.is_empty and self._is_opaque(ground)):
                patch.area -= areas.grown(self._ink_showing(ground, patch.area), -_INK_OVERLAP)
            patches.append(patch)
        patches.append(_Patch(key, PAGE, rest, color, region if on_picture else None))
        return [patch for patch in patches if not patch.area.is_empty]

    def _traced(self, region: Region, below: list[int]) -> Geometry:
        """The region on the page."""
        lens, outlines = self._fine.lens, []
        for key in below:
            figure = self._fine.scene.figures.get(key)
            if figure and len(figure.wall):
                outlines.append(figure.outline)
            if figure and self._is_ground(key):
                shape = self._drawing.shapes[key]
                outlines.append(figure.outline if shape.closed else areas.border(self._ground(key)))
        corner = np.array(region.bounds[:2])
        area = traced(region.mask(), lens.project(joined(outlines)) - corner)
        return shapely.make_valid(shapely.transform(area, lambda points: (points + corner - lens.offset) / lens.scale))

    def _follows_picture(self, region: Region, grounds: list[int]) -> bool:
        """Whether the region ends anywhere at a change of colour inside a picture."""
        pictures = [self._ground(key) for key in grounds if isinstance(self._drawing.shapes[key], Picture)]
        if not pictures:
            return False
        rows, columns = np.nonzero((region.cells & EDGED != 0) & (region.cells >> LEVEL_SHIFT != 0))
        lens = self._fine.lens
        x, y = ((np.column_stack((columns, rows)) + region.window[:2] - lens.offset) / lens.scale).T
        return any(shapely.contains_xy(picture.buffer(-1), x, y).any() for picture in pictures)

    def _ink_showing(self, ground: int, within: Geometry) -> Geometry:
        """The ink from under a ground that is still to be seen, and so must not be painted over."""
        window = areas.grown(within.envelope, 1).bounds
        keys = [key for key in self._near(Rect.around(*window)) if self._depth(key) <= self._depth(ground)]
        hiding = [key for key in keys if self._is_opaque(key)]
        index, showing = shapely.STRtree([self._ground(key) for key in hiding]), []
        for key in keys[:-1]:  # the last is the ground itself, whose own ink comes after the patch
            shape = self._drawing.shapes[key]
            path = areas.ink_path(shape, self._drawing.at(shape), self._page, self._drawing.rims(shape))
            ink = areas.enclosed(areas.folded(path, window))
            over = [self._ground(hiding[i]) for i in index.query(ink) if self._depth(hiding[i]) > self._depth(key)]
            showing.append(areas.solid(ink - areas.merged(over) if over else ink))
        return areas.solid(areas.merged(showing))

    def _bare_interiors(self, patches: list[_Patch]) -> list[_Patch]:
        """Interiors whose old colour would show as a fringe round a patch, as no outline hides their edge."""
        found = []
        for patch in patches:
            if patch.ground == PAGE or patch.ground in self.redrawn or not patch.hides:
                continue
            shape, area = self._drawing.shapes[patch.ground], self._ground(patch.ground)
            bare = shape.outlined and not self._is_outlined(patch.ground)
            if bare and shape.style.interior and patch.area.dwithin(area.boundary, _NOISE):
                self.redrawn.add(patch.ground)
                found.append(_Patch(patch.ground, patch.ground, area, shape.style.interior))
        return found

    def _tucked(self, patch: _Patch, later: list[_Patch]) -> Geometry:
        """The patch without what `later` ones on its ground hide, and with a rim under all that hides it."""
        area = patch.area
        hiding = [other.area for other in later if other.ground == patch.ground]
        if hiding:
            area = areas.solid(area - areas.grown(areas.merged(hiding), _NOISE))
        if area.is_empty:
            return area
        covers = [other.area for other in later] + [
            self._ground(key)
            for key in self._near(Rect.around(*area.bounds))
            if self._depth(patch.ground) < self._depth(key) < self._depth(patch.key)
            and self._is_opaque(key)
            and not self._is_outlined(key)
        ]
        if not covers:
            return area
        rim = areas.solid(areas.grown(area, _TUCK) & areas.grown(areas.merged(covers), 2 * _NOISE))
        return areas.solid(area | rim).simplify(4 * _NOISE)

    def _near(self, rect: Rect) -> list[int]:
        return [key for key in self._guide.near(rect.grown(1)) if not isinstance(self._drawing.shapes[key], Fill)]

    def _depth(self, key: int) -> float:
        return self._drawing.depths.get(key, -math.inf)

    def _is_ground(self, key: int) -> bool:
        shape = self._drawing.shapes[key]
        if self._guide.scene.figures[key].stamp:  # a brush stroke draws no interior, whatever its style says
            return isinstance(shape, Picture)
        return shape.outlined and shape.style.interior is not None

    def _is_outlined(self, key: int) -> bool:
        """Whether ink hides the whole edge of a ground."""
        shape = self._drawing.shapes[key]
        style = shape.style
        return (
            shape.closed and shape.outlined and style.width >= 1 and style.color[3] == 255 and not style.stroke.dashes
        )

    def _has_opaque_ground(self, key: int) -> bool:
        if not self._is_ground(key):
            return False
        shape = self._drawing.shapes[key]
        if isinstance(shape, Picture):
            return imaging.decode(shape.data)[..., 3].min() == 255
        return shape.style.interior is not None and shape.style.interior[3] == 255

    def _ground_area(self, key: int) -> Geometry:
        shape = self._drawing.shapes[key]
        # The same flattening as the outlines that bound fills, so that edges which should meet do.
        outline = closed_up(within_reach(shape.outline(self._drawing.at(shape), self._fine.lens)))
        return areas.enclosed(areas.folded(outline, self._fine.lens.area), shape.style.even_odd)
