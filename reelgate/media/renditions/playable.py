"""Video and audio renditions that a browser can play, with at most one video track and one audio track."""

import heapq
from contextlib import ExitStack

import av

from reelgate.domain.errors import CorruptMedia
from reelgate.media.decode.container import open_container, sound_tracks, video_tracks
from reelgate.media.renditions.remux import NotCopyable, copied_sound, copied_video
from reelgate.media.renditions.request import RenderRequest
from reelgate.media.renditions.transcode import encoded_sound, encoded_video

_SOUND_CODECS = {"mp4": ("aac", "mp3"), "webm": ("opus", "vorbis"), "mp3": ("mp3",)}
_MUXER_OPTIONS = {"mp4": {"movflags": "+faststart"}, "webm": {}, "mp3": {"id3v2_version": "0"}}


def render_playable(request: RenderRequest) -> str:
    """Remux where possible. Transcode a track whose packets hold data that was not scanned."""
    copying = {track for track, edits in (("audio", request.mute), ("video", request.zones)) if not edits}
    while True:
        try:
            return _write(request, copying)
        except NotCopyable as error:
            copying.remove(error.track)
        except av.FFmpegError as error:
            # A muxer may refuse timestamps that a decoder accepts. Transcoding mends that, but not a full disk.
            if isinstance(error, OSError):
                raise
            if not copying:
                raise CorruptMedia("The file is corrupt: no playable copy can be made of it.") from error
            copying.clear()


def _write(request: RenderRequest, copying: set[str]) -> str:
    with ExitStack() as stack:
        # Each track has a reader of its own, so a badly interleaved file needs no buffering.
        pictures, sounds = (stack.enter_context(open_container(request.source)) for _ in range(2))
        video, sound = next(iter(video_tracks(pictures)), None), next(iter(sound_tracks(sounds)), None)
        if video and any(span.seconds is None for span in request.mute):
            sound = None
        codec = sound.codec_context.codec.canonical_name if sound else None
        if video is None:
            muxer = "mp3" if codec == "mp3" and "audio" in copying else "mp4"
        else:
            muxer = "webm" if "video" in copying and request.info.video_codec != "h264" else "mp4"
        options = _MUXER_OPTIONS[muxer] | {"fflags": "+bitexact"}
        output = stack.enter_context(av.open(f"file:{request.target}", "w", format=muxer, container_options=options))
        tracks = []
        if video:
            tracks.append((copied_video if "video" in copying else encoded_video)(request, pictures, video, output))
        if sound and "audio" in copying and codec in _SOUND_CODECS[muxer]:
            tracks.append(copied_sound(sounds, sound, output))
        elif sound:
            tracks.append(encoded_sound(sounds, sound, output, request.mute))
        for packet in heapq.merge(*tracks, key=_second):
            request.report_progress(_second(packet))
            output.mux(packet)
    return f"video/{muxer}" if video else "audio/mpeg" if muxer == "mp3" else "audio/mp4"


def _second(packet: "av.Packet[av.stream.Stream]") -> float:
    return float(((packet.pts if packet.dts is None else packet.dts) or 0) * packet.time_base)
