"""Re-encode a track, from the same decoded frames as the scan used."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import chain

import av
import numpy as np
from av.bitstream import BitStreamFilterContext
from av.container import InputContainer, OutputContainer
from av.video.reformatter import ColorPrimaries, ColorRange, Colorspace, ColorTrc, VideoReformatter

from reelgate.domain.media import MutedSpan
from reelgate.media.decode.container import origin
from reelgate.media.decode.raster import fit, resized
from reelgate.media.decode.video import track_frames
from reelgate.media.renditions.blur import blurred, boxes_at
from reelgate.media.renditions.remux import H264_PICTURE_ONLY, Packets
from reelgate.media.renditions.request import RenderRequest

_MAX_SIDE = 1920
_TICK = Fraction(1, 90_000)
_DEFAULT_RATE = 30
_X264 = {"preset": "veryfast", "crf": "22", "x264-params": "keyint=60"}
# Each encoder thread holds frames of its own, so memory would otherwise grow with the machine's cores.
_THREADS = 4
_SOUND_RATE = 48_000
_BITS_PER_CHANNEL = 64_000
_SOUND_GAP = _SOUND_RATE // 10
_MUTE_MARGIN_SECONDS = 0.35
"""A word's seconds are estimates."""


def encoded_video(
    request: RenderRequest, container: InputContainer, stream: av.VideoStream, output: OutputContainer
) -> Packets:
    width, height = fit((request.info.width or 2, request.info.height or 2), _MAX_SIDE)
    size = max(2, width - width % 2), max(2, height - height % 2)
    rate = stream.guessed_rate if stream.guessed_rate and 1 <= stream.guessed_rate <= 120 else _DEFAULT_RATE
    encoder = output.add_stream("libx264", rate, _X264)
    assert isinstance(encoder, av.VideoStream)
    codec = encoder.codec_context
    (codec.width, codec.height), codec.pix_fmt, codec.time_base = size, "yuv420p", _TICK
    codec.colorspace, codec.color_range = Colorspace.ITU709, ColorRange.MPEG
    codec.color_primaries, codec.color_trc = ColorPrimaries.BT709, ColorTrc.BT709
    codec.thread_type, codec.thread_count = "FRAME", _THREADS

    def packets() -> Packets:
        units = BitStreamFilterContext(H264_PICTURE_ONLY, "h264")
        for frame in chain(_blurred_frames(request, container, stream, size), [None]):
            for packet in chain.from_iterable(map(units.filter, encoder.encode(frame))):
                # Without a duration, the last frame is cut from the file's edit list.
                packet.stream, packet.time_base, packet.duration = encoder, _TICK, round(1 / (rate * _TICK))
                yield packet

    return packets()


def _blurred_frames(
    request: RenderRequest, container: InputContainer, stream: av.VideoStream, size: tuple[int, int]
) -> Iterator[av.VideoFrame]:
    scaler, last = VideoReformatter(), -1
    for shown in track_frames(container, stream, request.limits):
        # Browsers do not play transparent H.264, so keep only the frame composited on white.
        if shown.track:
            continue
        second = shown.second or 0.0
        pixels = resized(shown.pixels(_MAX_SIDE), size)
        hidden = blurred(pixels, boxes_at(request.zones, (second, second)), moving=True)
        frame = scaler.reformat(
            av.VideoFrame.from_numpy_buffer(np.ascontiguousarray(hidden), "rgb24"),
            format="yuv420p",
            dst_colorspace=Colorspace.ITU709,
            dst_color_range=ColorRange.MPEG,
            threads=1,
        )
        last = max(last + 1, round(second / _TICK))
        frame.pts, frame.time_base = last, _TICK
        yield frame


def encoded_sound(
    container: InputContainer, stream: av.AudioStream, output: OutputContainer, mute: Sequence[MutedSpan]
) -> Packets:
    layout = "mono" if stream.codec_context.layout.nb_channels == 1 else "stereo"
    name, options = ("libopus", {}) if output.format.name == "webm" else ("aac", {"aac_coder": "fast"})
    encoder = output.add_stream(name, _SOUND_RATE, options, layout=layout)
    assert isinstance(encoder, av.AudioStream)
    encoder.bit_rate = _BITS_PER_CHANNEL * encoder.layout.nb_channels

    def packets() -> Packets:
        written = 0
        for heard in _continuous(container, stream, layout):
            frame = _muted(heard, written, mute)
            frame.pts, frame.time_base = written, Fraction(1, _SOUND_RATE)
            written += frame.samples
            yield from encoder.encode(frame)
        yield from encoder.encode(None)

    return packets()


def _muted(frame: av.AudioFrame, first_sample: int, mute: Sequence[MutedSpan]) -> av.AudioFrame:
    """Silence, if any of the frame lies in a span. A frame is a few hundredths of a second in most codecs."""
    start, end = first_sample / _SOUND_RATE, (first_sample + frame.samples) / _SOUND_RATE
    spans = (span.seconds or (start, end) for span in mute)
    silenced = any(
        begins - _MUTE_MARGIN_SECONDS < end and start < ends + _MUTE_MARGIN_SECONDS for begins, ends in spans
    )
    return _silence(frame.samples, frame.layout.name) if silenced else frame


def _continuous(container: InputContainer, stream: av.AudioStream, layout: str) -> Iterator[av.AudioFrame]:
    """The audio from second zero, with its gaps filled with silence so that it stays in sync with the video."""
    start, written = origin(container), 0
    source, resampler = None, av.AudioResampler()
    for frame in _decoded(container, stream):
        due = written if frame.time is None else round((frame.time - start) * _SOUND_RATE)
        if due - written > (_SOUND_GAP if written else 0):
            while gap := min(due - written, _SOUND_RATE):
                yield _silence(gap, layout)
                written += gap
        if source != (shape := (frame.format.name, frame.layout.name, frame.sample_rate)):
            source, resampler = shape, av.AudioResampler("s16", layout, _SOUND_RATE)
        frame.pts = None
        for converted in resampler.resample(frame):
            written += converted.samples
            yield converted
    yield from resampler.resample(None)


def _decoded(container: InputContainer, stream: av.AudioStream) -> Iterator[av.AudioFrame]:
    for packet in container.demux(stream):
        try:
            yield from packet.decode()
        except av.FFmpegError:
            # Skip the same few bad packets as the scan did. It has already refused a track with real damage.
            continue


def _silence(samples: int, layout: str) -> av.AudioFrame:
    zeros = np.zeros((1, samples * av.AudioLayout(layout).nb_channels), np.int16)
    frame = av.AudioFrame.from_ndarray(zeros, "s16", layout)
    frame.sample_rate = _SOUND_RATE
    return frame
