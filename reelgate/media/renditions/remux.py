"""Copy a track's packets, without their side data and metadata."""

from collections.abc import Iterator
from typing import Any

import av
from av.bitstream import BitStreamFilterContext
from av.container import InputContainer, OutputContainer

from reelgate.media.decode.container import open_container, origin, video_tracks
from reelgate.media.decode.hdr import HLG, PQ
from reelgate.media.decode.video import Geometry
from reelgate.media.renditions.request import RenderRequest

Packets = Iterator["av.Packet[Any]"]

_CODECS = ("h264", "vp8", "vp9")
# Browsers apply these, given in degrees anticlockwise, but not all of them mirror.
_ROTATIONS = {
    Geometry(): 0,
    Geometry(transposed=True, flip_y=True): 90,
    Geometry(flip_x=True, flip_y=True): 180,
    Geometry(transposed=True, flip_x=True): -90,
}
# Slices and parameter sets. Other NAL units hold captions, encoder settings and arbitrary user data.
H264_PICTURE_ONLY = "filter_units=pass_types=1|5|7|8"
_PRIMING_SECONDS = 0.2
_MAX_MP3_FRAME_BYTES = 1441


class NotCopyable(Exception):
    def __init__(self, track: str) -> None:
        super().__init__(track)
        self.track = track


def _rotation(request: RenderRequest) -> int | None:
    """The rotation with which every browser shows the stored frames as the scan saw them. None if there is none."""
    if request.info.video_codec not in _CODECS or request.info.format == "avi":
        return None
    with open_container(request.source) as container:
        stream = video_tracks(container)[0]
        try:
            frame = next(container.decode(stream))
        except (av.FFmpegError, StopIteration):
            return None
        rotation = _ROTATIONS.get(Geometry.of(stream, frame))
        ordinary = (
            frame.format.name in ("yuv420p", "yuvj420p")
            and frame.color_trc not in (PQ, HLG)
            and not frame.interlaced_frame
            and not any(key.lower() == "alpha_mode" for key in stream.metadata)
        )
    return rotation if ordinary and (rotation == 0 or request.info.video_codec == "h264") else None


def copied_video(
    request: RenderRequest, container: InputContainer, stream: av.VideoStream, output: OutputContainer
) -> Packets:
    if (rotation := _rotation(request)) is None:
        raise NotCopyable("video")
    copy = output.add_stream_from_template(stream, opaque=True)
    copy.set_display_rotation(rotation)
    units = BitStreamFilterContext(H264_PICTURE_ONLY if request.info.video_codec == "h264" else "null", stream, copy)

    def packets() -> Packets:
        for packet in _from_zero(container, stream):
            # Frames that an edit list skips were never scanned, yet a player that ignores the list shows them.
            if packet.is_discard:
                raise NotCopyable("video")
            yield from (_without_side_data(kept, stream, copy) for kept in units.filter(packet))

    return packets()


def copied_sound(container: InputContainer, stream: av.AudioStream, output: OutputContainer) -> Packets:
    copy = output.add_stream_from_template(stream, opaque=True)
    mp3 = stream.codec_context.codec.canonical_name == "mp3"

    def packets() -> Packets:
        skipped = 0.0
        for packet in _from_zero(container, stream):
            skipped += packet.is_discard * float((packet.duration or 0) * packet.time_base)
            if skipped > _PRIMING_SECONDS or (mp3 and not _is_mp3_frame(packet, stream)):
                raise NotCopyable("audio")
            yield _without_side_data(packet, stream, copy)

    return packets()


def _is_mp3_frame(packet: "av.Packet[Any]", stream: av.AudioStream) -> bool:
    """FFmpeg's demuxer returns tags and junk between or after the frames as audio packets."""
    data = bytes(packet)
    if not 4 <= len(data) <= _MAX_MP3_FRAME_BYTES or data[0] != 0xFF or data[1] < 0xE0:
        return False
    try:
        stream.codec_context.decode(packet)
    except av.FFmpegError:
        return False
    return True


def _from_zero(container: InputContainer, stream: av.VideoStream | av.AudioStream) -> Packets:
    """The packets, with timestamps shifted to start at zero, as the findings' seconds do."""
    shift = round(origin(container) / (stream.time_base or 1))
    for packet in container.demux(stream):
        # FFmpeg marks a packet as corrupt when the file ends inside it.
        if not packet.size or packet.is_corrupt:
            continue
        if packet.pts is None:
            raise NotCopyable(stream.type)
        packet.pts -= shift
        packet.dts = None if packet.dts is None else packet.dts - shift
        yield packet


def _without_side_data(
    packet: "av.Packet[Any]", source: av.stream.Stream, stream: av.stream.Stream
) -> "av.Packet[Any]":
    """A new packet has no side data, which in Matroska can be a whole second picture."""
    if packet.has_sidedata("new_extradata"):
        raise NotCopyable(source.type)
    copy: av.Packet[Any] = av.Packet(bytes(packet))
    copy.pts, copy.dts, copy.duration, copy.is_keyframe = packet.pts, packet.dts, packet.duration, packet.is_keyframe
    copy.stream = stream
    copy.time_base = source.time_base or packet.time_base
    return copy
