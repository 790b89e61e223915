"""The sunset behind the pirate flag."""

from msgspec.structs import replace

from assets.sources.sketch import Sketch, evenly
from paint_gl import Canvas, Gradient

SUN_X, HORIZON = 800, 572
SKY = evenly("#ffde8c", "#ffb870", "#f78d6c", "#d66c7a", "#925c8a", "#544e86")
SILHOUETTE = "#3b2a4d"
CLOUDS = (
    ("150 528, 170 508 205 514, 222 484 272 480 290 508, 322 496 342 516, 390 514 430 528", 490, 528),
    ("838 388, 862 372 888 376, 900 348 946 346 960 370, 990 360 1020 388", 352, 388),
    ("-20 392, -4 356 34 356 44 374, 76 366 92 382, 120 382 150 392", 362, 392),
)


def draw(canvas: Canvas) -> None:
    page = Sketch(canvas)
    canvas.add_layer("Sky")
    _sky(page)
    canvas.add_layer("Sea")
    with page.group("Ship"):
        _ship(Sketch.at(canvas, 652, HORIZON + 2, 0.8))
    _sea(page)


def _sky(page: Sketch) -> None:
    sun = SUN_X, HORIZON
    ellipse = sun, (SUN_X + 1500, HORIZON), (SUN_X, HORIZON - 680)
    sunset = replace(Gradient.radial(sun, 1, SKY), places=ellipse)
    page.add("rectangle", "-10 -10 1010 600", interior=sunset, width=0, name="sunset", locked=True)
    with page.group("Sun", shadow=(0, 0, 30, "#fffbe0")):
        disc = Gradient.radial(sun, 62, evenly("#ffffff", "#fffbe8", "#fff0c0"))
        page.add("circle", f"{SUN_X} {HORIZON} {SUN_X + 62} {HORIZON}", interior=disc, width=0, name="sun")
    with page.group("Clouds", opacity=0.8, blur=1.2):
        for cloud, top, bottom in CLOUDS:
            page.patch(cloud, page.fade((0, top), (0, bottom), "#ffe6c8", "#ffc4a0", "#ffb09030"))
    with page.group("Gulls"):
        for x, y, size in ((912, 452, 1.0), (950, 424, 0.7), (890, 92, 0.8)):
            Sketch.at(page.canvas, x, y, size).curves("-18 -3, -8 -12 0 0, 7 -14 18 -8", color=SILHOUETTE, width=2.2)


def _ship(ship: Sketch) -> None:
    ship.patch("-44 -20, -24 -18, -22 -12, 10 -9 40 -18, 36 -4 26 2, -34 2", SILHOUETTE)
    ship.curves("38 -16, 60 -26", color=SILHOUETTE, width=1.6)
    for x, top in ((-14, -70), (16, -60)):
        ship.curves(f"{x} -8, {x} {top - 6}", color=SILHOUETTE, width=1.6)
        sail = f"{x - 9} {top}, {x + 9} {top}, {x + 20} -40 {x + 12} -19, {x - 13} -19, {x - 2} -40 {x - 9} {top}"
        ship.patch(sail, SILHOUETTE)
    ship.patch("28 -58, 57 -26, 36 -24", SILHOUETTE)


def _sea(page: Sketch) -> None:
    """Swells drawn right across the water, with a live fill under each that is lit from the sun."""

    def lit(*colors: str) -> Gradient:
        return Gradient.radial((SUN_X, HORIZON), 520, evenly(*colors))

    with page.group("Water"):
        page.add(
            "rectangle", f"-10 {HORIZON} 1010 690", interior=lit("#e8a88c", "#7c6c9a", "#5b6296"), width=0, name="sea"
        )
        for swell, seed, colors in (
            (
                "-10 592, 150 578 250 604 420 592, 600 580 800 602 1010 590",
                "500 604",
                ("#a07c94", "#4c578c", "#3f5287"),
            ),
            (
                "-10 614, 120 640 230 598 400 616, 580 638 760 598 1010 622",
                "500 640",
                ("#6c608c", "#324577", "#2b4173"),
            ),
            (
                "-10 660, 160 622 290 676 480 654, 680 628 820 676 1010 648",
                "500 672",
                ("#444474", "#20325e", "#1c2f5a"),
            ),
        ):
            page.curves(swell, color="#8f8fbd", width=1.5)
            page.fill(seed, lit(*colors), "swell")
    with page.group("Glints", blend="screen", blur=0.6):
        for y, shift, half in ((578, 0, 68), (586, 8, 50), (600, -8, 58), (609, 14, 30), (628, -4, 38), (641, 8, 18)):
            left, right = SUN_X + shift - half, SUN_X + shift + half
            glint = page.fade((left, y), (right, y), "#ffdf9e00", "#ffdf9e", "#ffdf9e", "#ffdf9e00")
            page.curves(f"{left} {y}, {right} {y}", color=glint, width=3.5)
