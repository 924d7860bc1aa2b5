"""Where a JPEG's picture ends. Some phones leave out the end marker and append a trailer that decoders misread."""

import re
from typing import NamedTuple

from reelgate.domain.errors import TooLarge

START, END = b"\xff\xd8", b"\xff\xd9"
MARKER = re.compile(rb"\xff[^\x00\xd0-\xd7\xff]")

_SCAN = 0xDA
_SEQUENTIAL_FRAMES, _PROGRESSIVE_FRAMES = {0xC0, 0xC1, 0xC9}, {0xC2, 0xCA}
_BETWEEN_SCANS = {0xC4, 0xCC, 0xDB, 0xDD, 0xFE, *range(0xE0, 0xF0)}
"""Tables, the restart interval, comments and application segments."""
_COEFFICIENTS = 64


class Unterminated(NamedTuple):
    """A JPEG with no end marker after its picture."""

    length: int | None
    """Up to the first marker after the last scan, which may lie within a trailer. None if scans are missing."""
    progressive: bool


def unterminated(data: bytes, max_scans: int) -> Unterminated | None:
    """None for a JPEG that ends as it should. Segments are stepped over, as an EXIF thumbnail has markers too."""
    at, scans, components, progressive = len(START), 0, 0, False
    coded: set[tuple[int, int]] = set()
    length: int | None = None
    while found := MARKER.search(data, at):
        marker, start = found.group()[1], found.end()
        size = int.from_bytes(data[start : start + 2])
        body = data[start + 2 : start + size]
        is_scan = marker == _SCAN and len(body) > 4 and len(body) == 4 + 2 * body[0]
        if length is not None and data[at : found.start()].strip(b"\xff"):
            break
        if found.group() == END:
            return None
        if length is not None and not is_scan and marker not in _BETWEEN_SCANS:
            break
        at = start + size
        if marker in _SEQUENTIAL_FRAMES | _PROGRESSIVE_FRAMES and len(body) > 5:
            components, progressive = body[5], marker in _PROGRESSIVE_FRAMES
        elif marker == _SCAN:
            scans += 1
            if scans > max_scans:
                raise TooLarge(f"The JPEG has too many progressive scans. The limit is {max_scans}.")
            at = following.start() if (following := MARKER.search(data, at)) else len(data)
            coded |= _completed_by(body, progressive) if is_scan else set()
            if length is None and 0 < components * _COEFFICIENTS <= len(coded):
                length = at
    return Unterminated(length, progressive)


def _completed_by(header: bytes, progressive: bool) -> set[tuple[int, int]]:
    """The components' coefficients that a scan codes down to their last bit."""
    # Some phones write zeros for these in a sequential scan, where decoders ignore them.
    first, last, approximation = header[-3:] if progressive else (0, _COEFFICIENTS - 1, 0)
    if approximation & 0x0F:
        return set()
    return {(component, index) for component in header[1:-3:2] for index in range(first, last + 1)}


def terminated(data: bytes, max_scans: int) -> bytes:
    """Any file as it is, except that a JPEG whose last scan has no end marker gets one in place of its trailer."""
    ending = unterminated(data, max_scans) if data.startswith(START) else None
    return data[: ending.length] + END if ending and ending.length else data
