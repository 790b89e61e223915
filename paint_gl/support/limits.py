"""The sizes past which input is refused."""

from paint_gl.support.errors import PaintError

MAX_SIDE = 16_384
MAX_PIXELS = 128_000_000
MAX_SHAPES = 1_000_000
MAX_BEZIER_POINTS = 1_000
MAX_FACES = 10_000_000
MAX_FILE_BYTES = 512 * 2**20
MAX_WIDTH = 10_000
MAX_STOPS = 4_096
MAX_GAP = 32
MAX_GROUP_DEPTH = 64
MAX_COORDINATE = 1e300  # larger ones are drawn as this, so that their differences stay finite


def check_size(width: float, height: float) -> None:
    """Refuse a picture that is empty or too large."""
    size = f"{width:.10g}×{height:.10g}"
    if not (width >= 1 and height >= 1):
        raise PaintError(f"the size {size} is empty: each side needs at least 1 pixel")
    if max(width, height) > MAX_SIDE:
        raise PaintError(f"the size {size} is past the limit of {MAX_SIDE:,} pixels a side")
    if width * height > MAX_PIXELS:
        raise PaintError(f"the size {size} is past the limit of 128 megapixels")
