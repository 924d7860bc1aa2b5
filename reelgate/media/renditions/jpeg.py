"""Strip a JPEG's metadata without re-encoding it."""

import struct
from collections.abc import Iterator
from contextlib import suppress

from PIL import ExifTags, Image

from reelgate.media.decode.jpeg import END, MARKER, START

_JFIF, _EXIF, _ICC, _ADOBE, _SCAN, _COMMENT = 0xE0, 0xE1, 0xE2, 0xEE, 0xDA, 0xFE
# Baseline, extended and progressive frames, and their tables. Browsers show no other kind.
_PICTURE = {0xC0, 0xC1, 0xC2, 0xC4, 0xDB, 0xDD, _SCAN}
_MAX_PROFILE_BYTES = 4096
"""Phones' colour profiles are smaller. A larger one could hide arbitrary data, so it is applied instead of kept."""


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
