"""Opens files in FFmpeg, with the restrictions that untrusted input needs."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import av
from av.container import InputContainer
from av.stream import Disposition
from av.video.stream import VideoStream

from reelgate.domain.errors import CorruptMedia, UnsupportedMedia
from reelgate.media.probe.sniff import sniff
from reelgate.media.probe.truncation import playable_length
from reelgate.policy.schema.formats import FormatRules

# Opening decodes a few frames, before any limit of the policy can be checked.
_OPENING_LIMITS = {"max_pixels": str(8192 * 8192), "max_streams": "256"}


class _Start(io.FileIO):
    """The first bytes of a file, as if it ended there."""

    def __init__(self, path: Path, length: int) -> None:
        super().__init__(str(path))
        self._length = length

    def read(self, size: int | None = -1, /) -> bytes:
        left = max(self._length - self.tell(), 0)
        return super().read(left if size is None or size < 0 else min(size, left))

    def seek(self, offset: int, whence: int = io.SEEK_SET, /) -> int:
        return super().seek(self._length + offset) if whence == io.SEEK_END else super().seek(offset, whence)


@contextmanager
def open_container(path: Path) -> Iterator[InputContainer]:
    """FFmpeg gets one demuxer, chosen from the bytes, and no protocol, so it cannot open other files or URLs."""
    found = sniff(path)
    if found.demuxer is None:
        raise UnsupportedMedia(f"The file is a {found.name.upper()} picture, not a video or a sound.")
    confined = {"protocol_whitelist": "none", "format_whitelist": found.demuxer}
    with _Start(path, playable_length(path, found)) as file:
        try:
            container = av.open(
                file, "r", format=found.demuxer, options=confined | _OPENING_LIMITS, metadata_errors="replace"
            )
        except (av.FFmpegError, OSError, ValueError) as error:
            raise CorruptMedia(
                f"The {found.name.upper()} file is corrupt or cut short: its list of tracks cannot be read."
            ) from error
        with container:
            yield container


def is_cover(stream: VideoStream) -> bool:
    return bool(stream.disposition & Disposition.attached_pic)


def video_tracks(container: InputContainer) -> list[VideoStream]:
    """The tracks that play, without cover art. The one that a player would choose comes first."""
    tracks = [stream for stream in container.streams.video if not is_cover(stream)]
    return sorted(tracks, key=lambda stream: not stream.disposition & Disposition.default)


def scannable_video_tracks(container: InputContainer, rules: FormatRules) -> list[VideoStream]:
    """The track that viewers get, and those of the others whose codec the policy accepts."""
    tracks, accepted = video_tracks(container), rules.everywhere.video_codecs + rules.unless_sponsored.video_codecs
    others = (stream for stream in tracks[1:] if stream.codec_context)
    return tracks[:1] + [stream for stream in others if stream.codec_context.codec.canonical_name in accepted]


def sound_tracks(container: InputContainer) -> list[av.AudioStream]:
    """The tracks that can be decoded, which an iPhone's spatial audio cannot. The one that viewers get comes first."""
    tracks = [stream for stream in container.streams.audio if stream.codec_context]
    return sorted(tracks, key=lambda stream: not stream.disposition & Disposition.default)


def covers(container: InputContainer) -> list[bytes]:
    return [bytes(next(container.demux(stream))) for stream in container.streams.video if is_cover(stream)]


def origin(container: InputContainer) -> float:
    """The timestamp at which playback starts. Every time that Reelgate reports is counted from it."""
    if container.start_time is not None:
        return container.start_time / av.time_base
    # FFmpeg gives none for a Matroska file of a few frames.
    indexed = [stream for stream in container.streams if len(stream.index_entries) and stream.time_base]
    return min((float(stream.index_entries[0].timestamp * (stream.time_base or 0)) for stream in indexed), default=0.0)
