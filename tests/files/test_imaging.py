"""Whatever a viewer shows opens, in the viewer's colours, and what cannot open is named."""

import io
import struct
import warnings
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageCms, ImageFile, ImageOps, PngImagePlugin

from paint_gl import PaintError
from paint_gl.support import imaging
from paint_gl.support.errors import PaintWarning

PICTURES = Path(__file__).parent / "pictures"
NOISE = np.random.default_rng(1).integers(0, 256, (48, 64, 3), np.uint8)


def file_of(image, kind, **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def losses(data):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", PaintWarning)
        imaging.warn_of_losses(data)
    return [str(warning.message) for warning in caught]


def adobe_rgb():
    with Image.open(PICTURES / "a98-palette.png") as image:
        return image.info["icc_profile"]


def linear_grey():
    """A grey profile whose values are light itself: sRGB's header, a white point and a gamma of 1."""
    header = bytearray(ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()[:128])
    white, curve = b"XYZ \0\0\0\0" + header[68:80], b"curv" + bytes(8)
    body = struct.pack(">I4sII4sII", 2, b"wtpt", 156, 20, b"kTRC", 176, 12) + white + curve
    header[:4], header[16:20] = (128 + len(body)).to_bytes(4), b"GRAY"
    return bytes(header) + body


def test_a_palette_picture_takes_its_profile():
    assert imaging.decode((PICTURES / "a98-palette.png").read_bytes())[0, 0] == pytest.approx((0, 161, 85, 255), abs=1)


@pytest.mark.parametrize("mode", ["P", "RGB", "RGBA"])
def test_transparency_survives_a_profile(mode):
    image = Image.fromarray(np.array([[0, 1]], np.uint8))
    image.putpalette([60, 160, 90, 9, 9, 9])
    image.info["transparency"] = 1
    pixels = imaging.decode(file_of(image.convert(mode), "PNG", icc_profile=adobe_rgb()))
    assert pixels[0, 0] == pytest.approx((0, 161, 85, 255), abs=1) and pixels[0, 1, 3] == 0


@pytest.mark.parametrize(
    ("image", "alpha"),
    [
        (Image.new("L", (4, 4), 51), 255),
        (Image.new("LA", (4, 4), (51, 99)), 99),
        (Image.fromarray(np.full((4, 4), 51 * 257, np.uint16)), 255),
    ],
)
def test_greys_take_their_profile(image, alpha):
    grey = 255 * (1.055 * 0.2 ** (1 / 2.4) - 0.055)  # sRGB's curve at a fifth of the light
    pixels = imaging.decode(file_of(image, "PNG", icc_profile=linear_grey()))
    assert pixels[0, 0] == pytest.approx((grey, grey, grey, alpha), abs=1.5)


@pytest.mark.parametrize(("kind", "mode"), [("PNG", "P"), ("PNG", "L"), ("TIFF", "RGB"), ("JPEG", "RGB")])
@pytest.mark.parametrize("orientation", range(1, 9))
def test_every_orientation_stands_upright(kind, mode, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    data = file_of(Image.fromarray(NOISE).convert(mode), kind, exif=exif)
    expected = ImageOps.exif_transpose(Image.open(io.BytesIO(data))).convert("RGBA")
    assert np.array_equal(imaging.decode(data), expected)


def test_avif_and_ppm_open():
    with Image.open(PICTURES / "photo.avif") as image:
        assert np.array_equal(imaging.decode((PICTURES / "photo.avif").read_bytes()), image.convert("RGBA"))
    assert imaging.decode(b"P3\n2 1\n255\n255 0 0  0 0 255\n").tolist() == [[[255, 0, 0, 255], [0, 0, 255, 255]]]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"\0\0\0\x18ftypheic\0\0\0\0mif1heic", "cannot read HEIC pictures"),
        (b"%!PS-Adobe-3.0 EPSF-3.0\n", "cannot read PostScript"),
        (b"hello", "this is not a JPEG, PNG"),
        (b"\x89PNG\r\n\x1a\n", "damaged: its PNG header cannot be read"),
        (file_of(Image.fromarray(NOISE), "PNG")[:45], "damaged"),
        (b"P5 20000 20000 255 ", "past the limit"),
        (b"P5 20000 2 255 ", "past the limit"),
    ],
    ids=range(7),
)
def test_what_cannot_open_is_named(data, message):
    with pytest.raises(PaintError, match=message):
        imaging.decode(data)


def test_huge_or_damaged_metadata_loses_nothing():
    huge, small = PngImagePlugin.PngInfo(), PngImagePlugin.PngInfo()
    huge.add_itxt("XML:com.adobe.xmp", "<x/>" * 500_000, zip=True)
    small.add_text("Comment", "hello")
    image = Image.fromarray(NOISE)
    for data in (
        file_of(image, "PNG", pnginfo=huge),
        file_of(image, "PNG", pnginfo=small).replace(b"hello", b"jello"),
        file_of(image, "PNG", exif=b"Exif\0\0nonsense"),
    ):
        assert not losses(data)
        assert np.array_equal(imaging.decode(data)[..., :3], NOISE)


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "GIF"])
def test_a_picture_that_is_cut_short_gives_its_top_and_says_so(kind):
    whole = file_of(Image.fromarray(NOISE), kind)
    half = whole[: len(whole) * 2 // 3]
    assert losses(half) == ["the picture is damaged or cut short, so part of it is missing"]
    assert np.array_equal(imaging.decode(half)[0], imaging.decode(whole)[0])
    assert not ImageFile.LOAD_TRUNCATED_IMAGES


@pytest.mark.parametrize(("kind", "part"), [("GIF", "frame"), ("PNG", "frame"), ("WEBP", "frame"), ("TIFF", "page")])
def test_an_animation_says_that_it_gave_its_first_frame(kind, part):
    first, *rest = (Image.new("RGB", (8, 8), color) for color in ("red", "blue", "lime"))
    data = file_of(first, kind, save_all=True, append_images=rest, lossless=True)
    assert losses(data) == [f"only the first of the picture's 3 {part}s is used"]
    assert imaging.decode(data)[0, 0].tolist() == [255, 0, 0, 255]
    assert not losses(file_of(first, kind))


@pytest.mark.parametrize("suffix", [".png", ".jpg", ".bmp", ".webp"])
def test_a_resolution_is_read_and_written(suffix):
    scan = (PICTURES / "scan300.jpg").read_bytes()
    assert imaging.resolution(scan) == 300
    assert imaging.resolution(imaging.encode(imaging.decode(scan), suffix, dpi=600)) == 600
    assert imaging.resolution(imaging.encode(imaging.decode(scan), ".png")) is None
