"""The frames of a GIF, APNG or WebP, listed without decoding any, so that a huge one is refused at once."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass

from reelgate.media.probe.sniff import GIF, PNG, WEBP, Format
from reelgate.media.probe.truncation import cut_short, png_chunks


@dataclass(frozen=True)
class FrameHeader:
    seconds: float
    extent: tuple[int, int] = (0, 0)
    """The frame's right and bottom edges. A GIF's frame may lie outside the declared canvas, which then grows."""


def shown_for(milliseconds: float) -> float:
    """Browsers show a frame that asks for 10 ms or less for 100 ms."""
    return milliseconds / 1000 if milliseconds > 10 else 0.1


def frame_headers(data: bytes, found: Format) -> Iterator[FrameHeader]:
    try:
        if found == GIF:
            yield from _gif(data)
        elif found == PNG:
            yield from _apng(data)
        elif found == WEBP:
            yield from _webp(data)
    except (IndexError, struct.error):
        raise cut_short(found) from None


def _palette_size(flags: int) -> int:
    return 3 << (flags & 7) + 1 if flags & 0x80 else 0


def _gif(data: bytes) -> Iterator[FrameHeader]:
    at, delay = 13 + _palette_size(data[10]), 0
    while at != len(data) and data[at] != ord(";"):
        if data[at] == ord("!"):
            if data[at + 1] == 0xF9:
                (delay,) = struct.unpack_from("<H", data, at + 4)
            at += 2
        elif data[at] == ord(","):
            left, top, width, height, flags = struct.unpack_from("<4HB", data, at + 1)
            yield FrameHeader(shown_for(delay * 10), (left + width, top + height))
            at += 11 + _palette_size(flags)
        else:
            at += 1
            continue
        while data[at]:
            at += data[at] + 1
        at += 1


def _apng(data: bytes) -> Iterator[FrameHeader]:
    for name, at in png_chunks(data):
        if name == b"fcTL":
            count, per_second = struct.unpack_from(">HH", data, at + 20)
            yield FrameHeader(shown_for(1000 * count / (per_second or 100)))


def _webp(data: bytes) -> Iterator[FrameHeader]:
    at = 12
    while at + 8 <= len(data):
        name, size = struct.unpack_from("<4sI", data, at)
        if name == b"ANMF":
            yield FrameHeader(shown_for(int.from_bytes(data[at + 20 : at + 23], "little")))
        at += 8 + size + size % 2
