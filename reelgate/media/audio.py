"""Decoding every sound track of a file into windows, holding no more than one window at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import av
import numpy as np
from av.audio.stream import AudioStream
from av.container import InputContainer
from numpy.typing import NDArray

from reelgate.domain.errors import CorruptMedia, TooLarge, UnsupportedMedia
from reelgate.media.container import open_container, origin

RATE = 16_000
WINDOW = 30 * RATE
"""What Whisper hears at once."""
OVERRUN = RATE
"""A track's last window may be this much longer, so that a 30.02 s reel is one window and not two."""

_CUT_SEARCH = 4 * RATE
_CUT_PAUSE = RATE // 5
_GAP_SECONDS = 1.0

Samples = NDArray[np.float32]


@dataclass(frozen=True)
class Window:
    track: int
    start: float
    channels: Samples
    """Channels x samples, at `RATE`."""

    @property
    def end(self) -> float:
        return self.start + int(self.channels.shape[1]) / RATE


def count_tracks(path: Path) -> int:
    with open_container(path) as container:
        return len(container.streams.audio)


def windows(path: Path, track: int, max_seconds: float) -> Iterator[Window]:
    """The track from start to end, cut at pauses. Raises CorruptMedia on reaching damage or a missing end."""
    held: list[Samples] = []
    start, length, total = 0.0, 0, 0
    for second, samples in _decoded(path, track):
        total += samples.shape[1]
        if total > (max_seconds + 1) * RATE:
            raise TooLarge(f"Sound track {track + 1} is longer than the limit of {max_seconds / 60:g} minutes.")
        if held and (len(samples) != len(held[0]) or second - (start + length / RATE) > WINDOW / RATE):
            yield Window(track, start, np.concatenate(held, axis=1))
            held, length = [], 0
        if not held:
            start = second
        elif (gap := second - (start + length / RATE)) > _GAP_SECONDS:
            samples = np.pad(samples, ((0, 0), (round(gap * RATE), 0)))
        held.append(samples)
        length += samples.shape[1]
        while length > WINDOW + OVERRUN:
            joined = np.concatenate(held, axis=1)
            cut = _quietest_cut(joined)
            yield Window(track, start, joined[:, :cut])
            held, start, length = [joined[:, cut:]], start + cut / RATE, length - cut
    if held:
        yield Window(track, start, np.concatenate(held, axis=1))


def _quietest_cut(channels: Samples) -> int:
    """A word that is cut in two is heard in neither window."""
    first = WINDOW - _CUT_SEARCH
    energy = np.square(channels[:, first:WINDOW], dtype=np.float64).sum(axis=0).cumsum()
    pauses = energy[_CUT_PAUSE:] - energy[:-_CUT_PAUSE]
    return WINDOW - _CUT_PAUSE // 2 - int(pauses[::-1].argmin())


def _decoded(path: Path, track: int) -> Iterator[tuple[float, Samples]]:
    """Each piece of the track, with its second of playback."""
    with open_container(path) as container:
        stream = container.streams.audio[track]
        if stream.codec_context is None:
            raise UnsupportedMedia(f"Sound track {track + 1} has a codec that cannot be decoded.")
        zero = origin(container)
        resampler = _Resampler()
        second = 0.0
        try:
            for frame in container.decode(stream):
                if frame.time is not None:
                    second = max(frame.time - zero, 0.0)
                for samples in resampler.convert(frame):
                    yield second, samples
                    second += samples.shape[1] / RATE
        except av.FFmpegError as error:
            raise CorruptMedia(f"Sound track {track + 1} is damaged or cut short at {second:.1f} s.") from error
        _require_whole(container, stream, track, second + zero)


def _require_whole(container: InputContainer, stream: AudioStream, track: int, reached: float) -> None:
    # A bare AAC stream states no length: FFmpeg guesses one from the bit rate of its first frames.
    if container.format.name == "aac" or not stream.duration or stream.time_base is None:
        return
    stated = float(((stream.start_time or 0) + stream.duration) * stream.time_base)
    if reached < stated - 1:
        raise CorruptMedia(f"Sound track {track + 1} is cut short: it ends at {reached:.1f} s of {stated:.1f} s.")


class _Resampler:
    """Keeps every channel, and follows a stream whose rate or channels change part of the way through."""

    def __init__(self) -> None:
        self._source: tuple[str, str, int] | None = None
        self._resampler = av.AudioResampler()

    def convert(self, frame: av.AudioFrame) -> Iterator[Samples]:
        source = (frame.format.name, frame.layout.name, frame.sample_rate)
        if source != self._source:
            self._source, self._resampler = source, av.AudioResampler(format="flt", rate=RATE)
        frame.pts = None
        for converted in self._resampler.resample(frame):
            interleaved = np.frombuffer(converted.planes[0], np.float32, converted.samples * frame.layout.nb_channels)
            # One NaN in a float track would blank the spectrogram of its whole window.
            yield np.nan_to_num(interleaved.clip(-8, 8), copy=False).reshape(converted.samples, -1).T
