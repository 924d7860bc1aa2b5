"""Detect truncated files from their container structure, as decoders report no error for them."""

import mmap
import struct
from collections.abc import Callable, Iterator
from pathlib import Path

from reelgate.domain.errors import CorruptMedia
from reelgate.media.probe.sniff import Format, tag_length

Bytes = bytes | mmap.mmap

# After this many boxes, elements or frames, parsing stops and the file counts as complete.
_MAX_PARTS = 500_000
_SEGMENT = 0x18538067


def require_whole(path: Path, found: Format) -> None:
    is_truncated = _TRUNCATION_TESTS.get(found.demuxer or found.name)
    if is_truncated is None:
        return
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        try:
            cut = is_truncated(data)
        except (IndexError, struct.error):
            cut = True
    if cut:
        raise cut_short(found)


def cut_short(found: Format) -> CorruptMedia:
    return CorruptMedia(f"The {found.name.upper()} file is truncated: it was cut short. Upload it again.")


def png_chunks(data: Bytes) -> Iterator[tuple[bytes, int]]:
    """Each chunk's name, and the offset of its content."""
    at = 8
    while at + 12 <= len(data):
        size, name = struct.unpack_from(">I4s", data, at)
        yield name, at + 8
        at += size + 12


def _png(data: Bytes) -> bool:
    return all(name != b"IEND" for name, _ in png_chunks(data))


def playable_length(path: Path, found: Format) -> int:
    """FFmpeg may refuse a whole recording that ends inside a fragment's index, so that index is left out."""
    if found.demuxer == "mov":
        with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
            for name, start, end in _top_boxes(data):
                if name == b"moof" and end > len(data):
                    return start
    return path.stat().st_size


def _top_boxes(data: Bytes) -> Iterator[tuple[bytes, int, int]]:
    """Each box's name, start and stated end."""
    at = 0
    for _ in range(_MAX_PARTS):
        if at + 8 > len(data):
            return
        size, name = struct.unpack_from(">I4s", data, at)
        if size == 1:
            size = max(int.from_bytes(data[at + 8 : at + 16]), 16 if at + 16 > len(data) else 0)
        if size < 8:
            return
        yield name, at, at + size
        at += size


def _boxes(data: Bytes) -> bool:
    """A browser's recording is a row of fragments and states no length. It plays up to a cut after its first."""
    names, end = [b""], 0
    for name, _, end in _top_boxes(data):
        names.append(name)
        if end > len(data):
            # Phones append trailers of their own, which are not boxes.
            return name in (b"moov", b"mdat", b"moof", b"meta") and not _is_recording(names)
    return end + 8 > len(data) and names[-1] == b"moof" and not _is_recording(names)


def _is_recording(names: list[bytes]) -> bool:
    """A file with an index of its fragments was finished before it was sent."""
    return names.count(b"moof") > 1 and b"sidx" not in names


def _riff(data: Bytes) -> bool:
    size: int = struct.unpack_from("<I", data, 4)[0]
    streamed = size >= 0x7FFF0000
    # Some writers count the header's own eight bytes.
    return not streamed and size > len(data)


def _matroska(data: Bytes) -> bool:
    """A browser's recording states no size. It may stop in the middle of a cluster, and plays up to there."""
    at = 0
    for _ in range(_MAX_PARTS):
        if at >= len(data):
            return True
        name_length = 9 - data[at].bit_length()
        if name_length > 4:
            break
        name = int.from_bytes(data[at : at + name_length])
        at += name_length
        size_length = 9 - data[at].bit_length()
        unknown = (1 << 7 * size_length) - 1
        size = int.from_bytes(data[at : at + size_length]) & unknown
        at += size_length + size
        if name == _SEGMENT:
            return size != unknown and at > len(data)
    return False


def _ogg(data: Bytes) -> bool:
    at = 0
    while data[at : at + 4] == b"OggS":
        segments = data[at + 26]
        at += 27 + segments + sum(data[at + 27 : at + 27 + segments])
    return at > len(data)


def _adts(data: Bytes) -> bool:
    at = tag_length(data[:10])
    for _ in range(_MAX_PARTS):
        if at >= len(data) or data[at] != 0xFF:
            break
        at += max((data[at + 3] & 3) << 11 | data[at + 4] << 3 | data[at + 5] >> 5, 7)
    return at > len(data)


_TRUNCATION_TESTS: dict[str, Callable[[Bytes], bool]] = {
    "png": _png,
    "webp": _riff,
    "heic": _boxes,
    "avif": _boxes,
    "mov": _boxes,
    "matroska": _matroska,
    "avi": _riff,
    "wav": _riff,
    "ogg": _ogg,
    "aac": _adts,
}
