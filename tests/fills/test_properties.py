"""Seeded arrangements of crossing shapes, with every region coloured, in which one shape then moves."""

import numpy as np
import pytest
from scipy import ndimage

from paint_gl import Canvas
from tests.pictures import WHITE, assert_same_pixels, reloaded, where

SIZE = 240
Y, X = np.mgrid[:SIZE, :SIZE]
FAMILIES = ("circles", "wide outlines", "pencil loops", "closed gaps", "open curves")


class Arrangement:
    """Each shape has a side function, such as distance from its circle, which says independently where a pixel is."""

    def __init__(self, family, seed):
        self.random, self.family, self.canvas = np.random.default_rng(seed), family, Canvas(SIZE, SIZE)
        self.sides, self.shapes, self.clearance = [], [], {"wide outlines": 6, "closed gaps": 7}.get(family, 3)
        if family == "open curves":
            self.canvas.add("rectangle", [(30, 30), (210, 210)])
        for _ in range(4):
            self._add_curve() if family == "open curves" else self._add_ring()
        self.colors, self.existed = {}, set(np.unique(self.signatures()))
        for number, (signature, place) in enumerate(self.regions(), 1):
            if (color := self.canvas.render().get_pixel(*place)[:3]) != WHITE:  # it has a narrow neck
                self.colors.setdefault(signature, set()).add(color)
                continue
            color = (number * 7, 100, 200)
            self.canvas.add("fill", [place], color=color, gap=6 * (family == "closed gaps"))
            self.colors.setdefault(signature, set()).add(color)

    def signatures(self):
        return sum((side(X, Y) > 0) << number for number, side in enumerate(self.sides))

    def regions(self):
        """The sides and a roomy pixel of each region."""
        sides = np.array([side(X, Y) for side in self.sides])
        signatures = self.signatures()
        within = np.maximum(abs(X - 120), abs(Y - 120)) < 87 if self.family == "open curves" else signatures > 0
        room = abs(sides).min(axis=0) * within
        for signature in np.unique(signatures[within]):
            parts, count = ndimage.label((signatures == signature) & (room > self.clearance))
            for part in range(1, count + 1):
                y, x = divmod(int((room * (parts == part)).argmax()), SIZE)
                yield signature, (x, y)

    def move(self):
        which, (dx, dy) = self.random.integers(4), self.random.integers(-22, 23, 2).tolist()
        side = self.sides[which]
        self.sides[which] = lambda x, y: side(x - dx, y - dy)
        self.canvas.translate(self.shapes[which], dx, dy)
        return which, dx, dy

    def _add_ring(self):
        center, radius, turn = self.random.uniform(85, 155, 2), self.random.uniform(35, 60), self.random.uniform(0, 7)
        self.sides.append(lambda x, y: radius - np.hypot(x - center[0], y - center[1]))
        if self.family in ("circles", "wide outlines"):
            width = 6 if self.family == "wide outlines" else 1
            self.shapes.append(self.canvas.add("circle", [center, center + np.array((radius, 0))], width=width))
            return
        t = turn + np.linspace(0, 2 * np.pi + (0.15 if self.family == "pencil loops" else -4 / radius), 90)
        samples = (radius + 0.4 * np.sin(5.3 * t))[:, None] * np.column_stack((np.cos(t), np.sin(t)))
        self.shapes.append(self.canvas.add("pencil", [center + samples[0]], samples=samples - samples[0]))

    def _add_curve(self):
        """A parabola right across the frame, which is a quadratic Bézier curve exactly."""
        angle, offset, bend = self.random.uniform(0, np.pi), self.random.uniform(-45, 45), self.random.uniform(-50, 50)
        along, across = np.array((np.cos(angle), np.sin(angle))), np.array((-np.sin(angle), np.cos(angle)))

        def side(x, y):
            u, v = (axis[0] * (x - 120) + axis[1] * (y - 120) for axis in (along, across))
            return v - offset - bend * (u / 200) ** 2

        self.sides.append(side)
        controls = [120 + u * along + (offset + v) * across for u, v in ((-200, bend), (0, -bend), (200, bend))]
        self.shapes.append(self.canvas.add("bezier", controls))


def outcome(family, seeds):
    """How many regions lasted, how many of those kept their colour, how many are new, and how many of those blank."""
    lasting, kept, new = 0, 0, []
    for seed in seeds:
        drawn = Arrangement(family, seed)
        drawn.move()
        paper = drawn.canvas.render()
        for signature, (x, y) in drawn.regions():
            color = paper.get_pixel(x, y)[:3]
            lasting += signature in drawn.colors
            kept += color in drawn.colors.get(signature, ())
            new += [color == WHITE] * (signature not in drawn.existed)
    return lasting, kept, len(new), sum(new)


@pytest.mark.parametrize("family", FAMILIES)
def test_99_in_100_lasting_regions_keep_their_colour(family):
    lasting, kept, new, blank = outcome(family, range(16))
    assert lasting > 120 and kept >= 0.99 * lasting
    assert blank <= 0.25 * new + 1


@pytest.mark.parametrize("family", FAMILIES)
def test_a_move_and_its_inverse_with_a_reload_between_give_the_first_picture(family):
    for seed in range(100, 104):
        drawn = Arrangement(family, seed)
        first = drawn.canvas.render().pixels.copy()
        which, dx, dy = drawn.move()
        assert (where(drawn.canvas.render(), WHITE) != (first == 255).all(axis=2)).any() or family == "open curves"
        canvas = reloaded(drawn.canvas)
        canvas.translate(canvas.shapes()[drawn.canvas.shapes().index(drawn.shapes[which])], -dx, -dy)
        assert_same_pixels(canvas.render().pixels, first, f"with seed {seed}")


@pytest.mark.parametrize("seed", range(4))
def test_a_background_among_many_circles_is_the_page_without_them(seed):
    random, canvas = np.random.default_rng(seed), Canvas(600, 400)
    centres, radii = random.uniform((40, 40), (600, 400), (60, 2)), random.uniform(3, 14, 60)
    for centre, radius in zip(centres, radii, strict=True):
        canvas.add("circle", [centre, centre + np.array((radius, 0))])
    divider = canvas.add("line", [(520, -9), (520, 409)])
    canvas.add("fill", [(2, 2)], color="#f00")
    canvas.translate(divider, -200, 0)
    y, x = np.mgrid[:400, :600]
    clearance = (np.hypot(x[..., None] - centres[:, 0], y[..., None] - centres[:, 1]) - radii).min(axis=2)
    is_red = (canvas.render().pixels[..., :3] == (255, 0, 0)).all(axis=2)
    assert not is_red[(clearance < 0) | (x > 320)].any() and is_red[(clearance > 4) & (x < 318)].all()
