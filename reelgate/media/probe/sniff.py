"""A file's format, from its first bytes. Names and declared types are never trusted."""

import re
from dataclasses import dataclass
from pathlib import Path

from reelgate.domain.errors import CorruptMedia, UnsupportedMedia

_HEAD = 8192
_MP3_FRAME = re.compile(rb"\xff[\xe2\xe3\xf2\xf3\xfa\xfb][\x10-\xeb]")
_MPEG1_KILOBITS = (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320)
_MPEG2_KILOBITS = (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160)


@dataclass(frozen=True)
class Format:
    name: str
    subtype: str
    """The second half of its content type."""
    demuxer: str | None = None
    """The name of FFmpeg's demuxer. Pictures have none."""


JPEG, PNG, GIF, WEBP, HEIC, AVIF = (Format(name, name) for name in ("jpeg", "png", "gif", "webp", "heic", "avif"))
MP4 = Format("mp4", "mp4", "mov")
MOV = Format("mov", "quicktime", "mov")
MP3 = Format("mp3", "mpeg", "mp3")

_SIGNATURES = [
    (rb"\xff\xd8\xff", JPEG),
    (rb"\x89PNG\r\n\x1a\n", PNG),
    (rb"GIF8[79]a", GIF),
    (rb"RIFF....WEBP", WEBP),
    (rb"....ftyp(avi[fs]|m[is]f1.{4}(.{4}){0,8}avi[fs])", AVIF),
    (rb"....ftyp(he[iv][cxms]|m[is]f1)", HEIC),
    (rb"....ftyp3g", Format("3gp", "3gpp", "mov")),
    (rb"....ftypqt", MOV),
    (rb"....ftyp", MP4),
    (rb"(\x00...|....(?=mdat))(moov|mdat|wide|free|skip)", MOV),
    (rb"\x1a\x45\xdf\xa3.{0,60}webm", Format("webm", "webm", "matroska")),
    (rb"\x1a\x45\xdf\xa3", Format("mkv", "x-matroska", "matroska")),
    (rb"RIFF....AVI ", Format("avi", "x-msvideo", "avi")),
    (rb"(RIFF|RF64)....WAVE", Format("wav", "wav", "wav")),
    (rb"fLaC", Format("flac", "flac", "flac")),
    (rb"OggS", Format("ogg", "ogg", "ogg")),
    (rb"#!AMR", Format("amr", "amr", "amr")),
    (rb"\xff[\xf0\xf1\xf8\xf9]", Format("aac", "aac", "aac")),
    (rb"\xff[\xe2\xe3\xf2-\xf5\xfa-\xfd]", MP3),
]
_REFUSED = [
    (rb"(\xef\xbb\xbf)?\s*(#EXTM3U|ffconcat|file |\[playlist\]|.{0,200}<MPD)", "a playlist that points to other files"),
    (rb"(\xef\xbb\xbf)?\s*<", "markup, such as SVG or HTML"),
    (rb"%PDF", "a PDF"),
    (rb"PK\x03\x04", "a ZIP archive"),
    (rb"BM....\x00\x00", "a BMP picture"),
    (rb"II\*\x00|MM\x00\*", "a TIFF picture"),
    (rb"FLV\x01", "a Flash video"),
    (rb"G.{187}G.{187}G", "an MPEG transport stream"),
]


def tag_length(head: bytes) -> int:
    """The bytes taken up by an ID3 tag at the start of an audio file."""
    if not head.startswith(b"ID3") or len(head) < 10:
        return 0
    return 10 + sum((byte & 0x7F) << shift for byte, shift in zip(head[6:10], (21, 14, 7, 0), strict=True))


def sniff(path: Path) -> Format:
    with path.open("rb") as file:
        head = file.read(_HEAD)
        if not head:
            raise CorruptMedia("The file is empty.")
        if tagged := tag_length(head):
            file.seek(tagged)
            head = file.read(_HEAD)
    known = next((found for pattern, found in _SIGNATURES if re.match(pattern, head, re.DOTALL)), None)
    if tagged:
        # Taggers leave padding and further tags before the audio, which the MP3 demuxer skips.
        return known if known and known.name in ("aac", "flac") else MP3
    if known:
        return known
    for pattern, description in _REFUSED:
        if re.match(pattern, head, re.DOTALL):
            raise UnsupportedMedia(f"The file's format is not supported: it is {description}.")
    # A recording of a stream begins in the middle of a frame.
    if any(_mp3_frames_follow(head, sync.start()) for sync in _MP3_FRAME.finditer(head)):
        return MP3
    raise UnsupportedMedia("The file's format is not supported: its bytes are no known picture, video or sound.")


def _mp3_frames_follow(head: bytes, at: int, count: int = 4) -> bool:
    for _ in range(count):
        if not _MP3_FRAME.match(head, at) or (clock := head[at + 2] >> 2 & 3) == 3:
            return False
        halvings = {3: 0, 2: 1, 0: 2}[head[at + 1] >> 3 & 3]
        kilobits = (_MPEG2_KILOBITS if halvings else _MPEG1_KILOBITS)[head[at + 2] >> 4]
        hertz = (44_100, 48_000, 32_000)[clock] >> halvings
        at += (72_000 if halvings else 144_000) * kilobits // hertz + (head[at + 2] >> 1 & 1)
    return True
