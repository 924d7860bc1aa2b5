"""Reading the files that people type: policies, word lists, batches and hash lists."""

import csv
import json
from pathlib import Path

from reelgate.domain.errors import Invalid


def decode_typed(data: bytes, name: str) -> str:
    """The text, with plain line feeds. A code page is refused, because a wrong guess would change its words."""
    try:
        # Despite its module, this tells UTF-8, UTF-16 and UTF-32 apart in any text.
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        cause = "not UTF-8 or UTF-16 text, so it may be in a Windows or Mac code page"
        raise Invalid(f"{name}, line {line}: {cause}. Save the file as UTF-8 (in Excel, CSV UTF-8).") from None
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a")


def read_typed(path: Path) -> str:
    try:
        return decode_typed(path.read_bytes(), str(path))
    except OSError as error:
        raise Invalid(f"{path}: {error.strerror}") from None


def delimiter_of(header: str) -> str:
    """For a header of one column it is a character that nobody types, so that the cells keep their commas."""
    sniffer = csv.Sniffer()
    # A column's name is more likely to hold a comma than any of the others.
    sniffer.preferred = ["\t", ";", "|", ","]
    try:
        return sniffer.sniff(header[:2000], "".join(sniffer.preferred)).delimiter
    except csv.Error:
        return "\x1f"
