"""Reading pictures and animations as a viewer sees them."""

import io
import math
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
import pi_heif
from PIL import ExifTags, Image, ImageCms

from reelgate.domain.errors import BadMedia, CorruptMedia, TooLarge
from reelgate.media.decode.jpeg import terminated
from reelgate.media.decode.raster import PictureFrame, on_pages
from reelgate.media.probe.animation import shown_for
from reelgate.policy.schema.formats import FormatRules

pi_heif.register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)
# The policy's limit takes the place of Pillow's, which warns about pictures that the policy allows.
Image.MAX_IMAGE_PIXELS = None

# BMP is here for cover art.
_READERS = ("JPEG", "PNG", "GIF", "WEBP", "AVIF", "HEIF", "BMP")
_MULTI_IMAGE_FORMATS = ("MPO", "HEIF")
_BAND_PIXELS = 4_000_000
_MAX_SIDE = 65_500
"""The longest that the JPEG encoder and the QR reader take."""
_EXIF_TRANSPOSES = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}


@contextmanager
def _as_corrupt_media() -> Iterator[None]:
    """Pillow's readers report damage with nearly every type of exception."""
    try:
        yield
    except (BadMedia, MemoryError):
        raise
    except Exception as error:
        raise CorruptMedia("The picture is corrupt or cut short: it cannot be decoded.") from error


@contextmanager
def open_picture(source: Path | bytes, rules: FormatRules) -> Iterator[Image.Image]:
    """Nothing is decoded yet. Any exception inside the block is raised as CorruptMedia."""
    data = source if isinstance(source, bytes) else source.read_bytes()
    _require_small_canvas(data, rules)
    data = terminated(data, rules.max_jpeg_scans)
    with _as_corrupt_media(), Image.open(io.BytesIO(data), formats=_READERS) as image:
        require_pixels(image.size, rules.max_image_megapixels)
        yield image


def _require_small_canvas(data: bytes, rules: FormatRules) -> None:
    """The readers of animations allocate the whole canvas as they open it."""
    if data.startswith(b"RIFF") and data[12:16] == b"VP8X":
        size = int.from_bytes(data[24:27], "little") + 1, int.from_bytes(data[27:30], "little") + 1
        require_pixels(size, rules.max_image_megapixels)
    elif data.startswith(b"\x89PNG") and data[12:16] == b"IHDR":
        require_pixels((int.from_bytes(data[16:20]), int.from_bytes(data[20:24])), rules.max_image_megapixels)


def require_pixels(size: tuple[int, int], megapixels: float) -> None:
    if size[0] * size[1] > megapixels * 1e6:
        raise TooLarge(f"The picture is too large: {size[0]}x{size[1]} pixels. The limit is {megapixels:g} megapixels.")


def require_sides(size: tuple[int, int]) -> None:
    if max(size) > _MAX_SIDE:
        raise TooLarge(f"The picture is too long: {size[0]}x{size[1]}. The limit for a side is {_MAX_SIDE:,} pixels.")


def frame_count(image: Image.Image) -> int:
    return int(getattr(image, "n_frames", 1))


def is_animated(image: Image.Image) -> bool:
    return image.format not in _MULTI_IMAGE_FORMATS and bool(getattr(image, "is_animated", False))


def _orientation(image: Image.Image) -> int:
    # getexif() decodes the whole PNG if no EXIF chunk came before the pixel data.
    if image.format == "PNG" and "exif" not in image.info and image.tile:  # type: ignore[attr-defined]
        return 1
    # Viewers show a picture whose EXIF is damaged as it is stored.
    with suppress(Exception):
        return int(image.getexif().get(ExifTags.Base.Orientation, 1))
    return 1


def displayed_size(image: Image.Image) -> tuple[int, int]:
    return (image.height, image.width) if _orientation(image) in (5, 6, 7, 8) else image.size


def as_displayed(image: Image.Image, enough_pixels: int | None = None) -> Image.Image:
    """The current frame, upright, in 8-bit RGB or RGBA. A large one is shrunk, though not below `enough_pixels`."""
    if (factor := _reduction_factor(image, enough_pixels)) > 1 and image.format == "JPEG":
        image.draft(None, (max(1, image.width // factor), max(1, image.height // factor)))
    image.load()
    factor = _reduction_factor(image, enough_pixels)
    shown = _reduced(image, factor) if factor > 1 else _eight_bit_colour(image)
    turn = _EXIF_TRANSPOSES.get(_orientation(image))
    return shown if turn is None else shown.transpose(turn)


def _reduction_factor(image: Image.Image, enough_pixels: int | None) -> int:
    return math.isqrt(image.width * image.height // enough_pixels) if enough_pixels else 1


def _reduced(image: Image.Image, factor: int) -> Image.Image:
    """Works in bands to limit memory, since converting and reducing each make a copy."""
    rows = factor * max(_BAND_PIXELS // (factor * image.width), 1)
    bands = (image.crop((0, top, image.width, min(top + rows, image.height))) for top in range(0, image.height, rows))
    return Image.fromarray(np.vstack([np.asarray(_eight_bit_colour(band).reduce(factor)) for band in bands]))


def _eight_bit_colour(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):
        # Pillow clips 16-bit grey to white instead of scaling it.
        levels = np.asarray(image)
        scaled = Image.fromarray((levels >> 8).astype(np.uint8))
        if "transparency" in image.info:
            scaled.putalpha(Image.fromarray(levels != image.info["transparency"]))
        image = scaled
    if image.mode == "CMYK" and (profile := image.info.get("icc_profile")):
        with suppress(ImageCms.PyCMSError):
            srgb = ImageCms.createProfile("sRGB")
            image = ImageCms.profileToProfile(image, io.BytesIO(profile), srgb, outputMode="RGB") or image
    mode = "RGBA" if image.has_transparency_data else "RGB"
    return image if image.mode == mode else image.convert(mode)


def picture_frames(
    source: Path | bytes, rules: FormatRules, enough_pixels: int | None = None, track: int = 0
) -> Iterator[PictureFrame]:
    """Every frame of an animation, or every picture of a file that holds several, the main one first."""
    with open_picture(source, rules) as image:
        if is_animated(image):
            yield from _animation(image, rules, enough_pixels, track)
            return
        main = image.tell()
        yield from on_pages(np.asarray(as_displayed(image, enough_pixels)), None, track)
        others = [index for index in range(frame_count(image)) if index != main]
    for place, index in enumerate(others, start=1):
        # Editors drop a camera's further pictures and keep their index. No viewer can show those.
        with suppress(CorruptMedia), open_picture(source, rules) as image:
            image.seek(index)
            require_pixels(image.size, rules.max_image_megapixels)
            yield from on_pages(np.asarray(as_displayed(image, enough_pixels)), None, track + 2 * place)


def _animation(image: Image.Image, rules: FormatRules, enough_pixels: int | None, track: int) -> Iterator[PictureFrame]:
    second = 0.0
    for index in range(frame_count(image)):
        image.seek(index)
        require_pixels(image.size, rules.max_image_megapixels)
        yield from on_pages(np.asarray(as_displayed(image, enough_pixels)), second, track)
        second += shown_for(image.info.get("duration") or 0)
