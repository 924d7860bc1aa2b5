"""A video or sound that a browser can play: one picture track, one sound track and nothing else."""

import heapq
from contextlib import ExitStack

import av
from av.container import InputContainer
from av.stream import Disposition

from reelgate.domain.errors import CorruptMedia
from reelgate.media.decode.container import open_container, video_tracks
from reelgate.media.renditions.remux import NotCopyable, copied_sound, copied_video
from reelgate.media.renditions.request import Order
from reelgate.media.renditions.transcode import encoded_sound, encoded_video

_SOUND_CODECS = {"mp4": ("aac", "mp3"), "webm": ("opus", "vorbis"), "mp3": ("mp3",)}
_MUXER_OPTIONS = {"mp4": {"movflags": "+faststart"}, "webm": {}, "mp3": {"id3v2_version": "0"}}


def render_playable(order: Order) -> str:
    """Packets are copied where they can be. A track that turns out to hold more than was scanned is encoded afresh."""
    copying = {"audio"} if order.zones else {"audio", "video"}
    while True:
        try:
            return _write(order, copying)
        except NotCopyable as refusal:
            copying.remove(refusal.track)
        except av.FFmpegError as error:
            # A muxer refuses timestamps that a decoder puts up with. An OSError, such as a full disk, is not that.
            if isinstance(error, OSError):
                raise
            if not copying:
                raise CorruptMedia("The file is corrupt: no playable copy can be made of it.") from error
            copying.clear()


def _write(order: Order, copying: set[str]) -> str:
    with ExitStack() as stack:
        # Each track has a reader of its own, so a badly interleaved file needs no buffering.
        pictures, sounds = (stack.enter_context(open_container(order.source)) for _ in range(2))
        video, sound = next(iter(video_tracks(pictures)), None), _main_sound(sounds)
        codec = sound.codec_context.codec.canonical_name if sound else None
        if video is None:
            muxer = "mp3" if codec == "mp3" and "audio" in copying else "mp4"
        else:
            muxer = "webm" if "video" in copying and order.info.video_codec != "h264" else "mp4"
        options = _MUXER_OPTIONS[muxer] | {"fflags": "+bitexact"}
        output = stack.enter_context(av.open(f"file:{order.target}", "w", format=muxer, container_options=options))
        tracks = []
        if video:
            tracks.append((copied_video if "video" in copying else encoded_video)(order, pictures, video, output))
        if sound and "audio" in copying and codec in _SOUND_CODECS[muxer]:
            tracks.append(copied_sound(sounds, sound, output))
        elif sound:
            tracks.append(encoded_sound(sounds, sound, output))
        for packet in heapq.merge(*tracks, key=_second):
            order.reached(_second(packet))
            output.mux(packet)
    return f"video/{muxer}" if video else "audio/mpeg" if muxer == "mp3" else "audio/mp4"


def _main_sound(container: InputContainer) -> av.AudioStream | None:
    heard = [stream for stream in container.streams.audio if stream.codec_context]
    return min(heard, key=lambda stream: not stream.disposition & Disposition.default, default=None)


def _second(packet: "av.Packet[av.stream.Stream]") -> float:
    return float(((packet.pts if packet.dts is None else packet.dts) or 0) * packet.time_base)
