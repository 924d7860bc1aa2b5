"""A picture's size and length, checked against the limits."""

import io
from itertools import islice
from pathlib import Path
from zlib import crc32

from PIL import Image

from reelgate.domain.errors import TooLarge
from reelgate.domain.media import MediaInfo, MediaKind
from reelgate.media.decode.image import (
    displayed_size,
    frame_count,
    is_animated,
    open_picture,
    require_pixels,
    require_sides,
)
from reelgate.media.decode.jpeg import END, unterminated
from reelgate.media.probe.animation import frame_headers, shown_for
from reelgate.media.probe.sniff import JPEG, PNG, Format
from reelgate.media.probe.truncation import cut_short
from reelgate.policy.schema.formats import FormatRules


def probe_picture(path: Path, found: Format, rules: FormatRules) -> MediaInfo:
    data = path.read_bytes()
    listed = list(islice(frame_headers(data, found), rules.max_animation_frames + 1))
    _require_frames(len(listed), rules.max_animation_frames)
    extent = (
        max((header.extent[0] for header in listed), default=0),
        max((header.extent[1] for header in listed), default=0),
    )
    require_pixels(extent, rules.max_image_megapixels)
    require_sides(extent)
    with open_picture(data, rules) as image:
        require_sides(image.size)
        (width, height), animated, frames = displayed_size(image), is_animated(image), frame_count(image)
        _require_frames(frames, rules.max_animation_frames if animated else rules.max_tracks)
        if frames * max(width, extent[0]) * max(height, extent[1]) > rules.max_animation_megapixels * 1e6:
            raise TooLarge(
                f"The animation is too large: {frames} frames of {width}x{height} pixels. "
                f"The limit is {rules.max_animation_megapixels:g} megapixels in all."
            )
        if found == JPEG:
            _require_whole_jpeg(data, rules)
        duration = (sum(header.seconds for header in listed) or frames * _first_delay(image)) if animated else None
    if duration and duration > rules.max_video_minutes * 60:
        raise TooLarge(f"The animation is too long. The limit on duration is {rules.max_video_minutes:g} minutes.")
    return MediaInfo(
        kind=MediaKind.IMAGE,
        format="apng" if animated and found == PNG else found.name,
        content_type=f"image/{found.subtype}",
        size=len(data),
        width=width,
        height=height,
        duration=duration,
        animated=animated,
    )


def _first_delay(image: Image.Image) -> float:
    image.load()
    return shown_for(image.info.get("duration") or 0)


def _require_frames(count: int, limit: int) -> None:
    if count > limit:
        raise TooLarge(f"The picture has too many frames. The limit is {limit}.")


def _require_whole_jpeg(data: bytes, rules: FormatRules) -> None:
    """Some cameras leave out the end marker of a picture that is whole."""
    if (ending := unterminated(data, rules.max_jpeg_scans)) is None:
        return
    # The decoder cannot tell whether a progressive picture's last scan is whole. A file with a trailer was not cut.
    if ending.progressive and ending.length and (ending.length < len(data) or _ignores_what_follows(data)):
        return
    # With no end marker, the decoder fails if it runs out of data. It reads a few bytes ahead, hence the padding.
    with Image.open(io.BytesIO(data[: ending.length] + bytes(16)), formats=["JPEG"]) as image:
        image.draft(None, (1, 1))
        try:
            image.load()
        except OSError:
            raise cut_short(JPEG) from None


def _ignores_what_follows(data: bytes) -> bool:
    """A scan that was cut short takes further bytes for its own, so they change the picture."""
    digests = set()
    for further in (b"\x00", b"\x5a", b"\xc7"):
        with Image.open(io.BytesIO(data + further * 64 + END), formats=["JPEG"]) as image:
            try:
                digests.add(crc32(image.tobytes()))
            except OSError:
                return False
    return len(digests) == 1
