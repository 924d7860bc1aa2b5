"""Reading the files that people type: policies, word lists, batches and hash lists."""

import codecs
from pathlib import Path

from reelgate.domain.errors import Invalid

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode_typed(data: bytes, name: str) -> str:
    """The text, with plain line feeds. A legacy code page is refused, as it cannot be told from another."""
    encoding = next((encoding for mark, encoding in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    if encoding is None:
        # UTF-16 with no byte order mark is recognized by the zero byte in each ASCII character.
        head = data[:200]
        even, odd = head[0::2].count(0), head[1::2].count(0)
        encoding = "utf-8-sig" if max(even, odd) * 4 <= len(head) else "utf-16-be" if even > odd else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise Invalid(f"{name}, line {line}: not UTF-8 or UTF-16 text. Save the file as UTF-8.") from None
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a")


def read_typed(path: Path) -> str:
    try:
        return decode_typed(path.read_bytes(), str(path))
    except OSError as error:
        raise Invalid(f"{path}: {error.strerror}") from None
