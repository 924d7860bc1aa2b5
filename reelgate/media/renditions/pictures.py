"""Renditions of pictures and animations, without their metadata."""

import io
import struct
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from pathlib import Path

import av
import numpy as np
from PIL import ExifTags, Image, ImageCms

from reelgate.media.decode.image import as_displayed, frame_count, open_picture
from reelgate.media.decode.jpeg import END, MARKER, START, unterminated
from reelgate.media.decode.raster import Raster, fit, resized
from reelgate.media.probe.animation import shown_for
from reelgate.media.renditions.blur import blurred, boxes_at
from reelgate.media.renditions.request import RenderRequest

_MAX_PIXELS = 12_000_000
"""A re-encoded picture with four times as many or more is shrunk, which bounds memory."""
_MAX_JPEG_SIDE = 65_500
_MAX_ANIMATION_SIDE = 1920
_MILLISECOND = Fraction(1, 1000)
_JFIF, _EXIF, _ICC, _ADOBE, _SCAN, _COMMENT = 0xE0, 0xE1, 0xE2, 0xEE, 0xDA, 0xFE
# Baseline, extended and progressive frames, and their tables. Browsers show no other kind.
_PICTURE = {0xC0, 0xC1, 0xC2, 0xC4, 0xDB, 0xDD, _SCAN}
_MAX_PROFILE_BYTES = 4096
"""Phones' colour profiles are smaller. A larger one could hide arbitrary data, so it is applied instead of kept."""


def render_picture(request: RenderRequest) -> str:
    if request.info.animated:
        return _write_animation(request)
    if request.info.format == "jpeg" and not request.zones:
        data = request.source.read_bytes()
        with open_picture(data, request.limits) as image:
            stripped = stripped_jpeg(data, image)
        # With no end marker, the coded data cannot be told from a trailer, which may hold a location.
        if stripped and not unterminated(data, request.limits.max_jpeg_scans):
            request.target.write_bytes(stripped)
            return "image/jpeg"
    with open_picture(request.source, request.limits) as image:
        pixels = in_srgb(image, _MAX_PIXELS)
    clean = Image.fromarray(blurred(pixels, boxes_at(request.zones, None)))
    if clean.mode == "RGBA" or request.info.format in ("png", "gif") or max(clean.size) > _MAX_JPEG_SIDE:
        clean.save(request.target, "PNG", compress_level=2)
        return "image/png"
    clean.save(request.target, "JPEG", quality=90)
    return "image/jpeg"


def in_srgb(image: Image.Image, enough_pixels: int) -> Raster:
    """The current frame as displayed, with an alpha channel only if some of it is transparent."""
    profile, described = image.info.get("icc_profile"), image.mode != "CMYK"
    shown = as_displayed(image, enough_pixels)
    if profile and described:
        # Viewers ignore a damaged profile too.
        with suppress(ImageCms.PyCMSError, OSError):
            source = ImageCms.ImageCmsProfile(io.BytesIO(profile))
            if not (source.profile.profile_description or "").startswith("sRGB"):
                shown = ImageCms.profileToProfile(shown, source, ImageCms.createProfile("sRGB")) or shown
    if shown.mode == "RGB" or shown.getchannel("A").getextrema()[0] == 255:
        return np.asarray(shown if shown.mode == "RGB" else shown.convert("RGB"))
    # Colour under transparent pixels was never scanned, and an app that ignores alpha would show it.
    return np.asarray(shown.convert("RGBa").convert("RGBA"))


def timed_frames(request: RenderRequest, enough_pixels: int) -> Iterator[tuple[float, float, Raster]]:
    """Each frame of an animation, with the seconds at which it starts and ends."""
    with open_picture(request.source, request.limits) as image:
        start = 0.0
        # An APNG may open with a still that is shown only by viewers that cannot animate it.
        for index in range(bool(image.info.get("default_image")), frame_count(image)):
            image.seek(index)
            pixels = in_srgb(image, enough_pixels)
            end = start + shown_for(image.info.get("duration") or 0)
            yield start, end, pixels
            start = end


def _write_animation(request: RenderRequest) -> str:
    """FFmpeg's WebP writer takes a frame at a time, whereas Pillow's wants them all at once."""
    with open_picture(request.source, request.limits) as image:
        plays = int(image.info.get("loop", 1 if image.format == "GIF" else 0))
    size = fit((request.info.width or 1, request.info.height or 1), _MAX_ANIMATION_SIDE)
    with (
        request.target.open("wb") as file,
        av.open(file, "w", format="webp", options={"loop": str(min(plays, 65_535))}) as output,
    ):
        stream = output.add_stream("libwebp_anim", options={"quality": "85", "compression_level": "1"})
        assert isinstance(stream, av.VideoStream)
        stream.width, stream.height = size
        stream.pix_fmt, stream.codec_context.time_base = "bgra", _MILLISECOND
        for start, end, pixels in timed_frames(request, _MAX_ANIMATION_SIDE**2):
            request.report_progress(start)
            hidden = blurred(resized(pixels, size), boxes_at(request.zones, (start, end)), moving=True)
            frame = av.VideoFrame.from_ndarray(hidden, "rgba" if hidden.shape[2] == 4 else "rgb24").reformat(
                format="bgra"
            )
            frame.pts, frame.time_base = round(start * 1000), _MILLISECOND
            output.mux(stream.encode(frame))
        output.mux(stream.encode(None))
    _set_length(request.target, round(end * 1000))
    return "image/webp"


def _set_length(webp: Path, milliseconds: int) -> None:
    """Patch the last frame's duration, which the encoder can only guess."""
    with webp.open("r+b") as file:
        at, last, begins, ends = 12, None, 0, 0
        while file.seek(at) and (head := file.read(23)):
            name, size = struct.unpack_from("<4sI", head)
            if name == b"ANMF":
                last, begins, ends = at + 20, ends, ends + int.from_bytes(head[20:], "little")
            at += 8 + size + size % 2
        if last:
            file.seek(last)
            file.write(min(max(1, milliseconds - begins), 2**24 - 1).to_bytes(3, "little"))


def stripped_jpeg(data: bytes, image: Image.Image) -> bytes | None:
    """The first picture with its orientation and colour profile, and nothing else. None if it must be re-encoded."""
    profile, orientation = image.info.get("icc_profile") or b"", None
    if image.mode not in ("RGB", "L") or len(profile) > _MAX_PROFILE_BYTES:
        return None
    # Viewers show a picture whose EXIF is damaged as it is stored.
    with suppress(Exception):
        orientation = image.getexif().get(ExifTags.Base.Orientation)
    head, picture = [START], []
    for marker, body, coded in _segments(data):
        if marker in _PICTURE:
            picture += [_segment(marker, body), coded]
        elif marker == _JFIF and body.startswith(b"JFIF\0"):
            # This and Adobe's segment tell a decoder whether the channels are YCbCr or RGB.
            head[1:2] = [_segment(_JFIF, b"JFIF\0\1\1\0\0\1\0\1\0\0")]
        elif marker == _ADOBE and body.startswith(b"Adobe"):
            picture.append(_segment(_ADOBE, body[:12]))
        elif marker < _JFIF or marker > _COMMENT:
            return None
    if orientation in range(2, 9):
        exif = Image.Exif()
        exif[ExifTags.Base.Orientation] = int(orientation or 1)
        head.append(_segment(_EXIF, exif.tobytes()))
    if profile:
        head.append(_segment(_ICC, b"ICC_PROFILE\0\1\1" + profile))
    return b"".join([*head, *picture, END])


def _segments(data: bytes) -> Iterator[tuple[int, bytes, bytes]]:
    """Each marker up to the first picture's end, with its body and, for a scan, the coded data that follows."""
    found = MARKER.search(data, len(START))
    while found and found.group() != END:
        marker, start = found.group()[1], found.end()
        end = start + max(2, int.from_bytes(data[start : start + 2]))
        found = MARKER.search(data, end)
        yield marker, data[start + 2 : end], data[end : found.start() if found else None] if marker == _SCAN else b""


def _segment(marker: int, body: bytes) -> bytes:
    return struct.pack(">BBH", 0xFF, marker, len(body) + 2) + body
