"""A picture's size and length, checked against the limits."""

import re
from itertools import islice
from pathlib import Path

from PIL import Image

from reelgate.domain.errors import TooLarge
from reelgate.domain.media import MediaInfo, MediaKind
from reelgate.media.decode.image import displayed_size, frame_count, is_animated, open_picture, require_pixels
from reelgate.media.probe.animation import frame_headers, shown_for
from reelgate.media.probe.sniff import JPEG, PNG, Format
from reelgate.media.probe.truncation import cut_short
from reelgate.policy.schema.formats import FormatRules

_START_OF_SCAN, _END_OF_IMAGE = b"\xff\xda", b"\xff\xd9"
_NEXT_MARKER = re.compile(rb"\xff[^\x00\xd0-\xd7\xff]")


def probe_picture(path: Path, found: Format, rules: FormatRules) -> MediaInfo:
    data = path.read_bytes()
    listed = list(islice(frame_headers(data, found), rules.max_animation_frames + 1))
    _require_frames(len(listed), rules.max_animation_frames)
    extent = (
        max((header.extent[0] for header in listed), default=0),
        max((header.extent[1] for header in listed), default=0),
    )
    require_pixels(extent, rules.max_image_megapixels)
    with open_picture(data, rules) as image:
        (width, height), animated, frames = displayed_size(image), is_animated(image), frame_count(image)
        _require_frames(frames, rules.max_animation_frames if animated else rules.max_tracks)
        if frames * max(width, extent[0]) * max(height, extent[1]) > rules.max_animation_megapixels * 1e6:
            raise TooLarge(
                f"The animation is too large: {frames} frames of {width}x{height} pixels. "
                f"The limit is {rules.max_animation_megapixels:g} megapixels in all."
            )
        if found == JPEG:
            _require_valid_jpeg(data, image, rules)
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


def _require_valid_jpeg(data: bytes, image: Image.Image, rules: FormatRules) -> None:
    scans, at = 0, 2
    # Segments are stepped over, because an EXIF thumbnail has markers of its own.
    while 0 <= at < len(data) - 1 and (marker := data[at : at + 2]) != _END_OF_IMAGE:
        if marker[0] != 0xFF or marker[1] in (0x00, 0xFF):
            at = data.find(b"\xff", at + 1)
            continue
        at += 2 + int.from_bytes(data[at + 2 : at + 4])
        if marker == _START_OF_SCAN:
            scans += 1
            if scans > rules.max_jpeg_scans:
                raise TooLarge(f"The JPEG has too many progressive scans. The limit is {rules.max_jpeg_scans}.")
            at = match.start() if (match := _NEXT_MARKER.search(data, at)) else -1
    if 0 <= at < len(data) - 1:
        return
    # Some cameras leave out the end marker of a picture that is whole.
    image.draft(None, (1, 1))
    try:
        image.load()
    except OSError:
        raise cut_short(JPEG) from None
