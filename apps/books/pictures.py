"""Pictures that people upload. Only their pixels are kept."""

import io
import struct
import warnings

from PIL import Image, ImageOps

from apps.engine.errors import Refusal
from apps.engine.text import _

LARGEST_MB, MOST_MEGAPIXELS = 15, 50
LONGEST_SIDE, LOGO_SIDE = 2000, 900  # Pixels, as stored.
LIMITS = _("A picture may have at most {limit} MB and {pixels} megapixels.", limit=LARGEST_MB, pixels=MOST_MEGAPIXELS)
_KINDS = ("JPEG", "PNG", "WEBP", "BMP", "GIF", "TIFF")
_UNREADABLE = (OSError, ValueError, SyntaxError, EOFError, struct.error)


def _opened(data: bytes) -> Image.Image:
    try:
        with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
            image = Image.open(io.BytesIO(data), formats=_KINDS) if len(data) <= LARGEST_MB * 2**20 else None
    except Image.DecompressionBombError:
        image = None
    if image is None or image.width * image.height > MOST_MEGAPIXELS * 10**6:
        raise Refusal("picture", LIMITS)
    return image


def as_jpeg(data: bytes, side: int = LONGEST_SIDE) -> bytes:
    """Upright, on white, no larger than `side`, and without the camera's metadata."""
    try:
        image = _opened(data)
        image.draft("RGB", (side, side))
        image = ImageOps.exif_transpose(image)
        if image.mode.startswith("I;16"):
            image = image.convert("I").point(lambda level: level / 256)
        image = image.convert("RGBA")
        image.thumbnail((side, side))
    except _UNREADABLE:
        raise Refusal("picture", _("The file cannot be read as a picture. Save it as JPEG or PNG.")) from None
    page, written = Image.new("RGB", image.size, "white"), io.BytesIO()
    page.paste(image, mask=image)
    page.save(written, "JPEG", quality=90, subsampling=0)
    return written.getvalue()


def carried_jpeg(data: bytes, side: int = LONGEST_SIDE) -> bytes:
    """A project file's picture. One as `as_jpeg` made it keeps its bytes, on which a revision's fingerprint rests."""
    fresh, image = as_jpeg(data, side), Image.open(io.BytesIO(data))
    is_own = (image.format, image.mode) == ("JPEG", "RGB") and max(image.size) <= side
    return data if is_own and "jfif" in image.info and "exif" not in image.info else fresh
