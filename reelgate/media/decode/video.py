"""Decodes a video track as a player shows it: rotated, mirrored, with square pixels and SDR colours."""

import struct
import threading
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import av
import cv2
import numpy as np
from av.container import InputContainer
from av.sidedata.sidedata import SideDataContainer
from av.video.codeccontext import VideoCodecContext
from av.video.reformatter import VideoReformatter
from av.video.stream import VideoStream

from reelgate.domain.errors import CorruptMedia, UnsupportedMedia
from reelgate.media.decode.container import origin
from reelgate.media.decode.hdr import HLG, PQ, tone_mapped
from reelgate.media.decode.raster import DecodedFrame, Raster, fit, grey, on_pages, resized
from reelgate.policy.schema.formats import FormatRules

_LUMA_FIRST = {f"yuv{full}{chroma}p" for full in ("", "j") for chroma in (420, 422, 444)} | {"nv12", "gray"}
_DEEP_LUMA_FIRST = {f"yuv{chroma}p10le" for chroma in (420, 422, 444)}
# FFmpeg's own decoders for these drop the transparency that browsers show.
_ALPHA_DECODERS = {"vp8": "libvpx", "vp9": "libvpx-vp9"}
_BAD_PACKETS_IN_A_ROW = 3
_MAX_STRETCH = 4
_DEFAULT_RATE = 30


@dataclass(frozen=True)
class Geometry:
    """How stored pixels become displayed ones."""

    stretch: float = 1.0
    transposed: bool = False
    flip_x: bool = False
    flip_y: bool = False

    @classmethod
    def of(cls, stream: VideoStream, frame: av.VideoFrame) -> "Geometry":
        stretch = min(max(float(stream.sample_aspect_ratio or 1), 1 / _MAX_STRETCH), _MAX_STRETCH)
        # `frame.side_data` would tie the frame into a cycle, which only the garbage collector frees.
        matrix = SideDataContainer(frame).get("DISPLAYMATRIX")  # type: ignore[call-arg]
        if matrix is None:
            return cls(stretch)
        a, b, _, c, d = struct.unpack_from("=5i", bytes(matrix))
        return cls(stretch, True, c < 0, b < 0) if abs(b) > abs(a) else cls(stretch, False, a < 0, d < 0)

    def displayed(self, width: int, height: int) -> tuple[int, int]:
        return self.rotated((max(1, round(width * self.stretch)), height))

    def rotated(self, size: tuple[int, int]) -> tuple[int, int]:
        return (size[1], size[0]) if self.transposed else size

    def show(self, stored: Raster, size: tuple[int, int]) -> Raster:
        image = resized(stored, self.rotated(size))
        if self.transposed:
            image = np.asarray(cv2.transpose(image), np.uint8)
        if self.flip_x or self.flip_y:
            image = np.asarray(cv2.flip(image, -1 if self.flip_x and self.flip_y else int(self.flip_x)), np.uint8)
        return np.ascontiguousarray(image)


class _Scaler(threading.local):
    """FFmpeg's converter is costly to set up and not safe to share, so each thread keeps one."""

    def __init__(self) -> None:
        self.reformat = VideoReformatter().reformat


_scaler = _Scaler()


class VideoFrame(DecodedFrame):
    def __init__(self, stored: av.VideoFrame, geometry: Geometry, second: float, track: int) -> None:
        super().__init__(geometry.displayed(stored.width, stored.height), second, track)
        self._stored, self._geometry = stored, geometry

    @cached_property
    def _rgb(self) -> Raster:
        """Converting at full size takes FFmpeg's fast path, which is quicker than letting it scale."""
        return np.asarray(_scaler.reformat(self._stored, format="rgb24", threads=1).to_ndarray(), np.uint8)

    def _draw(self, size: tuple[int, int]) -> Raster:
        if self._stored.color_trc not in (PQ, HLG):
            return self._geometry.show(self._rgb, size)
        deep = _scaler.reformat(self._stored, *self._geometry.rotated(size), "rgb48le", threads=1).to_ndarray()
        return self._geometry.show(tone_mapped(np.asarray(deep, np.uint16), self._stored.color_trc), size)

    def luma(self, longest_side: int) -> Raster:
        layout, plane = self._stored.format.name, self._stored.planes[0]
        if layout in _LUMA_FIRST:
            stored = np.frombuffer(memoryview(plane), np.uint8).reshape(-1, plane.line_size)[:, : plane.width]
        elif layout in _DEEP_LUMA_FIRST:
            deep = np.frombuffer(memoryview(plane), np.uint16).reshape(-1, plane.line_size // 2)[:, : plane.width]
            stored = np.asarray(cv2.convertScaleAbs(deep, alpha=1 / 4), np.uint8)
        else:
            stored = grey(self._rgb)
        size = fit(self.size, longest_side)
        # Memory reads dominate the cost, and at this reduction every second row gives the same result.
        return self._geometry.show(stored[::2] if len(stored) >= 5 * self._geometry.rotated(size)[1] else stored, size)


def codec_of(stream: VideoStream) -> str:
    if stream.codec_context is None:
        raise UnsupportedMedia("The video's codec is not supported: there is no decoder for it.")
    return stream.codec_context.codec.canonical_name


def _limits(rules: FormatRules) -> dict[str, str]:
    """A track can change size at any key frame, whatever its header said."""
    return {"max_pixels": str(min(int(rules.max_video_megapixels * 1e6), 2**31 - 1))}


def _decoder(stream: VideoStream, rules: FormatRules, fast: bool) -> VideoCodecContext:
    decoder, codec = stream.codec_context, codec_of(stream)
    if codec in _ALPHA_DECODERS and any(key.lower() == "alpha_mode" for key in stream.metadata):
        decoder = av.Codec(_ALPHA_DECODERS[codec], "r").create("video")
    decoder.options = _limits(rules)
    if fast:
        # No other frame is predicted from these, so the blockiness does not build up.
        decoder.options |= {"skip_loop_filter": "noref"}
    decoder.thread_type, decoder.thread_count = "AUTO", 2
    return decoder


def _decoded(container: InputContainer, stream: VideoStream, rules: FormatRules, fast: bool) -> Iterator[av.VideoFrame]:
    """Skips one or two damaged packets, as players do. More raise an error, as the gap could hide content."""
    failures = packets = frames = 0
    decoder, last = _decoder(stream, rules, fast), None
    try:
        for packet in container.demux(stream):
            packets += bool(packet.size) and not packet.is_discard
            if packet.is_corrupt:
                # The file ends inside it, and the rendition leaves it out too.
                continue
            try:
                decoded = decoder.decode(packet)
            except av.FFmpegError:
                failures += 1
                if failures >= _BAD_PACKETS_IN_A_ROW:
                    raise
                continue
            if decoded:
                failures, frames, last = 0, frames + len(decoded), decoded[-1].pts
                yield from decoded
    except av.FFmpegError as error:
        raise CorruptMedia(f"The video is corrupt: it cannot be decoded past frame {frames}.") from error
    if packets and not frames:
        raise CorruptMedia("The video is corrupt: none of its frames can be decoded.")
    if frames < packets and decoder.has_b_frames and last is not None:
        yield from _frames_after(last, container, stream, rules)


def _frames_after(
    last: int, container: InputContainer, stream: VideoStream, rules: FormatRules
) -> Iterator[av.VideoFrame]:
    """Decodes the end again on one thread. With more, a damaged last packet loses the frames held for reordering."""
    decoder = av.Codec(stream.codec_context.name, "r").create("video")
    decoder.extradata, decoder.options, decoder.thread_count = stream.codec_context.extradata, _limits(rules), 1
    with suppress(av.FFmpegError):
        container.seek(last, stream=stream)
        for packet in container.demux(stream):
            with suppress(av.FFmpegError):
                yield from (frame for frame in decoder.decode(packet) if frame.pts is not None and frame.pts > last)


def track_frames(
    container: InputContainer, stream: VideoStream, rules: FormatRules, track: int = 0, *, fast: bool = False
) -> Iterator[DecodedFrame]:
    """Timestamps always increase, even if the file's are missing or out of order. `fast` skips some deblocking."""
    start = origin(container)
    step = float(1 / (stream.guessed_rate or Fraction(_DEFAULT_RATE)))
    geometry, last = None, None
    for stored in _decoded(container, stream, rules, fast):
        geometry = geometry or Geometry.of(stream, stored)
        stamp = None if stored.pts is None or not stream.time_base else float(stored.pts * stream.time_base) - start
        if last is None:
            last = max(stamp or 0.0, 0.0)
        else:
            last = stamp if stamp is not None and stamp > last else last + min(step, 1 / _DEFAULT_RATE)
        if any(part.is_alpha for part in stored.format.components) and not stored.format.has_palette:
            rgba = np.asarray(_scaler.reformat(stored, format="rgba", threads=1).to_ndarray(), np.uint8)
            yield from on_pages(geometry.show(rgba, geometry.displayed(stored.width, stored.height)), last, track)
        else:
            yield VideoFrame(stored, geometry, last, track)
