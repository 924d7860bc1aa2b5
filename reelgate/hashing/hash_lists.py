"""Hash lists in Meta's text formats: a PDQ hash a line for pictures, and vPDQ's line a frame for clips."""

import csv
import re
from collections.abc import Iterable, Sequence
from itertools import takewhile

from reelgate.domain.banks import FrameHash
from reelgate.domain.errors import Invalid
from reelgate.system.text_files import delimiter_of

_HASH = re.compile(r"[0-9a-f]{64}")
_WHOLE = re.compile(r"[0-9]{1,9}(\.0+)?")
_DECIMAL = re.compile(r"[0-9]{1,9}(\.[0-9]*)?")
_SEPARATORS = re.compile(r"""[\s,;|"'\u200b]+""")
_PREFIX = re.compile(r"^(pdq[ :=]|hash=|0x)")
_NOT_DATA = ("#", "sep=")
"""A comment, or the line that tells Excel the separator."""
_HEADINGS = {"hash", "pdq", "pdq_hash"}


def parse_hashes(text: str, name: str) -> list[list[FrameHash]]:
    """A list of hashes for each entry. A new clip starts wherever the frame number does not rise."""
    entries: list[list[FrameHash]] = []
    last_frame: int | None = None
    lines = text.split("\n")
    top = takewhile(lambda line: line.startswith("#") or not re.search(r"[0-9a-fA-F]{8}", line), lines)
    # Any lines above the heading are a title.
    start = max((at for at, line in enumerate(top, 1) if _HEADINGS.intersection(_fields(line))), default=0)
    heading = lines[start - 1] if start else ""
    delimiter = delimiter_of(heading)
    for number, line in enumerate(lines[start:], start + 1):
        if not (fields := _fields(line)):
            continue
        try:
            frame, hashed = _parse_line([_PREFIX.sub("", field) for field in fields])
            if (stated := _cell_under("quality", heading, line, delimiter)) is not None:
                hashed.quality = _quality(stated)
        except (ValueError, csv.Error) as error:
            raise Invalid(f"{name}, line {number}: {error}") from None
        if frame is None or last_frame is None or frame <= last_frame:
            entries.append([])
        entries[-1].append(hashed)
        last_frame = frame
    if not entries:
        raise Invalid(f"{name} has no hashes.")
    return entries


def format_hashes(entries: Iterable[Sequence[FrameHash]]) -> str:
    """Variants are left out, as the formats have no place for them."""
    lines = []
    for hashes in entries:
        for number, frame in enumerate(hashes):
            if frame.second is not None:
                lines.append(f"{number},{frame.quality},{frame.pdq},{frame.second:.3f}\n")
            else:
                lines.append(f"{frame.pdq}\n" if frame.quality == 100 else f"{frame.pdq},{frame.quality}\n")
    return "".join(lines)


def _fields(line: str) -> list[str]:
    fields = [field for field in _SEPARATORS.split(line.lstrip("\ufeff").lower()) if field]
    return [] if fields and fields[0].startswith(_NOT_DATA) else fields


def _cell_under(title: str, heading: str, line: str, delimiter: str) -> str | None:
    """None unless the list has a heading, and the heading that column."""
    rows = (next(csv.reader([row], delimiter=delimiter)) for row in (heading.lower(), line))
    titles, cells = ([cell.strip() for cell in row] for row in rows)
    return dict(zip(titles, cells, strict=False)).get(title)


def _parse_line(fields: list[str]) -> tuple[int | None, FrameHash]:
    places = [place for place, field in enumerate(fields) if _HASH.fullmatch(field)]
    if len(places) != 1:
        missing = "expected a PDQ hash of 64 hex digits. Start any other line with #."
        raise ValueError("put one hash on each line." if places else missing)
    before, pdq, after = fields[: places[0]], fields[places[0]], fields[places[0] + 1 :]
    if "sha256" in before:
        raise ValueError("this is a SHA-256 digest, not a PDQ hash.")
    if len(before) == 2 and all(_DECIMAL.fullmatch(field) for field in before):
        # A spreadsheet may have written the seconds with a decimal comma.
        second = ".".join(after)
        if not _WHOLE.fullmatch(before[0]) or not _DECIMAL.fullmatch(second):
            raise ValueError("a clip's line is frame number, quality, hash, seconds.")
        return int(float(before[0])), FrameHash(pdq=pdq, quality=_quality(before[1]), second=float(second))
    stated = [field.removeprefix("quality=") for field in after if field.startswith("quality=")]
    stated += [field for field in after[:1] if _DECIMAL.fullmatch(field.removeprefix("-"))]
    return None, FrameHash(pdq=pdq, quality=_quality(stated[0]) if stated else 100)


def _quality(field: str) -> int:
    if not _WHOLE.fullmatch(field) or float(field) > 100:
        raise ValueError("the quality must be a whole number from 0 to 100.")
    return int(float(field))
