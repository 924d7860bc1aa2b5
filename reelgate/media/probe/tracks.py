"""Check a video or audio file against the limits. Headers may be wrong, so packets are counted."""

from pathlib import Path

import av
from av.container import InputContainer

from reelgate.domain.errors import CorruptMedia, TooLarge, UnsupportedMedia
from reelgate.domain.media import MediaInfo, MediaKind
from reelgate.media.decode.container import open_container, origin, scannable_video_tracks, sound_tracks, video_tracks
from reelgate.media.decode.image import require_pixels, require_sides
from reelgate.media.decode.video import codec_of, track_frames
from reelgate.media.probe.sniff import MOV, MP3, MP4, Format, tag_length
from reelgate.media.probe.truncation import cut_short
from reelgate.policy.schema.formats import FormatRules

# Encoders pad the end of a track, so a file of exactly the limit measures a little more.
_SLACK_SECONDS = 0.5
_MAX_OTHER_PACKETS = 2_000_000


def probe_tracks(path: Path, found: Format, rules: FormatRules) -> MediaInfo:
    with open_container(path) as container:
        _require_tracks(container, rules)
        videos, sounds = video_tracks(container), sound_tracks(container)
        kind = MediaKind.VIDEO if videos else MediaKind.AUDIO
        minutes = rules.max_video_minutes if videos else rules.max_audio_minutes
        duration = _measure(container, found, rules, minutes)
        if _declares_duration(path, found) and duration < (container.duration or 0) / av.time_base - _SLACK_SECONDS:
            raise cut_short(found)
        m4a = not videos and found in (MP4, MOV)
        codecs = [stream.codec_context.codec.canonical_name for stream in sounds]
        info = MediaInfo(
            kind=kind,
            format="m4a" if m4a else found.name,
            content_type="audio/mp4" if m4a else f"{kind}/{found.subtype}",
            size=path.stat().st_size,
            duration=duration,
            has_audio=bool(sounds),
            video_codec=codec_of(videos[0]) if videos else None,
            audio_codec=next(iter(codecs), "unknown" if container.streams.audio else None),
        )
    if kind is MediaKind.VIDEO:
        info.width, info.height = _displayed_size(path, rules)
    return info


def _require_tracks(container: InputContainer, rules: FormatRules) -> None:
    videos, sounds = video_tracks(container), container.streams.audio
    for what, count, limit in (
        ("tracks", len(container.streams), rules.max_tracks),
        ("video tracks", len(videos), rules.max_video_tracks),
        ("audio tracks", len(sounds), rules.max_audio_tracks),
    ):
        if count > limit:
            raise TooLarge(f"The file has too many {what}: {count}. The limit is {limit}.")
    if not videos and not sounds:
        raise CorruptMedia("The file is corrupt or cut short: it has no video or audio track.")
    if not videos and not sound_tracks(container):
        raise UnsupportedMedia("The audio codec is not supported: there is no decoder for it.")
    for stream in scannable_video_tracks(container, rules):
        if (codec := codec_of(stream)) not in rules.everywhere.video_codecs + rules.unless_sponsored.video_codecs:
            raise UnsupportedMedia(f"The video codec {codec.upper()} is not supported.")
        require_pixels((stream.width, stream.height), rules.max_video_megapixels)
        require_sides((stream.width, stream.height))
    _require_frames(sum(stream.frames for stream in videos), 0, rules)


def _require_frames(frames: int, pixels: int, rules: FormatRules) -> None:
    if frames > rules.max_video_frames:
        raise TooLarge(f"The video has too many frames. The limit is {rules.max_video_frames:,}.")
    if pixels > rules.max_video_gigapixels * 1e9:
        raise TooLarge(f"The video is too large. The limit is {rules.max_video_gigapixels:g} gigapixels in all.")


def _measure(container: InputContainer, found: Format, rules: FormatRules, minutes: float) -> float:
    """The seconds that the file plays for. It stops reading as soon as a limit is passed."""
    videos = scannable_video_tracks(container, rules)
    areas = {stream.index: stream.width * stream.height for stream in videos}
    streams = [*videos, *sound_tracks(container)]
    ticks = {stream.index: float(stream.time_base or 0) for stream in streams}
    start, end, frames, pixels, others = origin(container), 0.0, 0, 0, 0
    try:
        for packet in container.demux(streams):
            if not packet.size:
                continue
            index, stamp = packet.stream_index, packet.dts if packet.pts is None else packet.pts
            if stamp is not None and not packet.is_discard:
                end = max(end, (stamp + (packet.duration or 0)) * ticks[index] - start)
            if index in areas:
                frames, pixels = frames + 1, pixels + areas[index]
                _require_frames(frames, pixels, rules)
            else:
                others += 1
            if end > minutes * 60 + _SLACK_SECONDS or others > _MAX_OTHER_PACKETS:
                raise TooLarge(f"The file plays for too long. The limit on duration is {minutes:g} minutes.")
    except av.FFmpegError as error:
        raise CorruptMedia(f"The {found.name.upper()} file is corrupt or cut short after {end:.1f} s.") from error
    if not (frames if areas else others):
        raise cut_short(found)
    return end


def _declares_duration(path: Path, found: Format) -> bool:
    """Whether the header gives an exact duration. For an MP3 with no Xing header, FFmpeg only estimates one."""
    if found != MP3:
        return found.name == "flac"
    with path.open("rb") as file:
        file.seek(tag_length(file.read(10)))
        head = file.read(48)
    return any(mark in head for mark in (b"Xing", b"Info", b"VBRI"))


def _displayed_size(path: Path, rules: FormatRules) -> tuple[int, int]:
    """PyAV gives the rotation only with a decoded frame."""
    with open_container(path) as container:
        for frame in track_frames(container, video_tracks(container)[0], rules):
            return frame.size
    raise CorruptMedia("The video is corrupt: its main track has no frames.")
