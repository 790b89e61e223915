import numpy as np
import pytest
from PIL import Image, ImageCms

from paint_gl import Canvas, Paper, load, save
from tests.pictures import BLUE, RED, assert_same_pixels, color_at


def opened(image, path, **options):
    image.save(path, **options)
    return load(path)


@pytest.mark.parametrize("suffix", [".png", ".BMP", ".webp", ".gif", ".tif", ".JPG"])
def test_each_format_opens_and_is_kept_inside_the_drawing(tmp_path, suffix):
    image = Image.new("RGB", (48, 32), RED)
    image.paste(BLUE, (0, 16, 48, 32))
    save(opened(image, tmp_path / f"a{suffix}", lossless=True), tmp_path / "a.paint")
    (tmp_path / f"a{suffix}").unlink()
    canvas = load(tmp_path / "a.paint")
    assert canvas.size == (48, 32)
    assert color_at(canvas, 0, 0) + color_at(canvas, 47, 31) == pytest.approx(RED + BLUE, abs=3)


def test_a_phone_photo_stands_upright(tmp_path):
    image, exif = Image.new("RGB", (64, 32), BLUE), Image.Exif()
    image.paste(RED, (0, 0, 32, 32))
    exif[0x0112] = 6  # to be turned a quarter clockwise, which takes the left side to the top
    canvas = opened(image, tmp_path / "phone.jpg", exif=exif)
    assert canvas.size == (32, 64)
    assert color_at(canvas, 16, 4) == pytest.approx(RED, abs=3)


def palette_image():
    image = Image.new("P", (8, 8), 1)
    image.putpalette([0, 0, 0, 10, 200, 30])
    return image


@pytest.mark.parametrize(
    ("image", "name", "expected"),
    [
        (Image.fromarray(np.full((8, 8), 0x4040, np.uint16)), "deep.png", (64, 64, 64, 255)),
        (Image.fromarray(np.full((8, 8), 0xC0C0, ">u2")), "deep.tif", (192, 192, 192, 255)),
        (Image.fromarray(np.full((8, 8), 0.2, np.float32)), "float.tif", (51, 51, 51, 255)),
        (palette_image(), "palette.png", (10, 200, 30, 255)),
        (Image.new("CMYK", (8, 8), (255, 0, 0, 0)), "print.jpg", (0, 255, 255, 255)),
        (Image.new("LA", (8, 8), (90, 128)), "grey.png", (90, 90, 90, 128)),
        (Image.new("1", (8, 8), 1), "fax.tif", (255, 255, 255, 255)),
    ],
)
def test_tones_are_those_of_a_viewer(tmp_path, image, name, expected):
    assert opened(image, tmp_path / name).render().get_pixel(4, 4) == pytest.approx(expected, abs=1)


def test_colour_profiles_are_applied_and_broken_ones_ignored(tmp_path):
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = srgb.replace(b"rXYZ", b"temp").replace(b"bXYZ", b"rXYZ").replace(b"temp", b"bXYZ")
    for profile, expected in ((swapped, BLUE), (b"nonsense", RED)):
        canvas = opened(Image.new("RGB", (4, 4), RED), tmp_path / "a.png", icc_profile=profile)
        assert color_at(canvas, 1, 1) == pytest.approx(expected, abs=2)


def test_a_picture_shown_small_is_averaged(tmp_path):
    stripes = np.tile(np.array([0, 255], np.uint8), (64, 32))
    canvas = opened(Image.fromarray(stripes), tmp_path / "a.png")
    assert canvas.render(0.25).pixels[..., 0] == pytest.approx(127.5, abs=1)


def test_jpeg_is_flattened_on_white_upright_and_keeps_thin_lines_coloured(tmp_path):
    canvas = Canvas(64, 64, (0, 0, 0, 0))
    canvas.add("line", [(0, 9), (63, 9)], color=RED)
    save(canvas, tmp_path / "图 a.JPG")
    image = Image.open(tmp_path / "图 a.JPG")
    assert image.format == "JPEG"
    assert image.getpixel((30, 9)) == pytest.approx(RED, abs=12)
    assert image.getpixel((30, 54)) == (255, 255, 255)


@pytest.mark.parametrize("suffix", [".png", ".webp", ".bmp"])
def test_lossless_exports_hold_the_exact_pixels(tmp_path, suffix):
    paper = Paper(9, 7)
    paper.pixels[..., : 3 if suffix == ".bmp" else 4] = np.random.default_rng(2).integers(1, 256, (7, 9, 1))
    save(paper, tmp_path / f"a{suffix}")
    assert_same_pixels(np.asarray(Image.open(tmp_path / f"a{suffix}").convert("RGBA")), paper.pixels)
