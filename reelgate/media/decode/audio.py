"""Decode an audio track into windows, with one window in memory at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import av
import numpy as np
from av.audio.stream import AudioStream
from av.container import InputContainer
from numpy.typing import NDArray

from reelgate.domain.errors import CorruptMedia, TooLarge, UnsupportedMedia
from reelgate.media.decode.container import open_container, origin
from reelgate.media.probe.sniff import sniff
from reelgate.media.probe.truncation import require_whole

RATE = 16_000
WINDOW = 30 * RATE
"""The longest input that Whisper takes, in samples."""
OVERRUN = RATE
"""A track's last window may be this much longer, so that a 30.02 s reel is one window and not two."""

_CUT_SEARCH = 4 * RATE
_CUT_PAUSE = RATE // 5
_PAUSE_SHARE = 0.02
_OVERLAP = 2 * RATE
_GAP_SECONDS = 0.1
"""Longer gaps are filled with silence, as in a rendition, so that muting by a word's seconds finds the word."""
_MAX_BAD_PACKETS = 20
_MIN_RATE = 1000

Samples = NDArray[np.float32]


@dataclass(frozen=True)
class Window:
    start: float
    channels: Samples
    """Channels x samples, at `RATE`."""

    @property
    def end(self) -> float:
        return self.start + int(self.channels.shape[1]) / RATE


def windows(path: Path, track: int, max_seconds: float) -> Iterator[Window]:
    """The track from start to end, cut at pauses. Raises CorruptMedia on reaching damage or a missing end."""
    pieces: list[Samples] = []
    start, length, total = 0.0, 0, 0
    for second, samples in _decoded(path, track):
        total += samples.shape[1]
        if max(total / RATE, second) > max_seconds + 1:
            raise TooLarge(f"Sound track {track + 1} is longer than the limit of {max_seconds / 60:g} minutes.")
        gap = second - (start + length / RATE)
        if pieces and gap > WINDOW / RATE:
            yield Window(start, _joined(pieces))
            pieces, length = [], 0
        if not pieces:
            start = second
        elif gap > _GAP_SECONDS:
            samples = np.pad(samples, ((0, 0), (round(gap * RATE), 0)))
        pieces.append(samples)
        length += samples.shape[1]
        while length > WINDOW + OVERRUN:
            joined = _joined(pieces)
            end, resume = _cut(joined)
            yield Window(start, joined[:, :end])
            pieces, start, length = [joined[:, resume:]], start + resume / RATE, length - resume
    if pieces:
        yield Window(start, _joined(pieces))


def _joined(pieces: list[Samples]) -> Samples:
    """The number of channels can change part of the way through a track."""
    most = max(map(len, pieces))
    joined = np.hstack([piece if len(piece) == most else np.resize(piece, (most, piece.shape[1])) for piece in pieces])
    # One NaN in a float track would blank the spectrogram of its whole window.
    finite: Samples = np.nan_to_num(np.ascontiguousarray(joined).clip(-8, 8), copy=False)
    return finite


def _cut(channels: Samples) -> tuple[int, int]:
    """Where a window ends and the next starts. With no pause to cut at they overlap, so that no word is split."""
    energy = np.square(channels[:, WINDOW - _CUT_SEARCH : WINDOW], dtype=np.float64).sum(axis=0).cumsum()
    pause_energy = energy[_CUT_PAUSE:] - energy[:-_CUT_PAUSE]
    if pause_energy.min() > _PAUSE_SHARE * pause_energy.mean():
        return WINDOW, WINDOW - _OVERLAP
    cut = WINDOW - _CUT_PAUSE // 2 - int(pause_energy[::-1].argmin())
    return cut, cut


def _decoded(path: Path, track: int) -> Iterator[tuple[float, Samples]]:
    """Each piece of the track, with its second of playback."""
    require_whole(path, sniff(path))
    with open_container(path) as container:
        stream = container.streams.audio[track]
        zero, resampler, second = origin(container), _Resampler(), 0.0
        try:
            for frame in _frames(container, stream):
                if frame.time is not None:
                    second = max(frame.time - zero, 0.0)
                for samples in resampler.convert(frame):
                    yield second, samples
                    second += samples.shape[1] / RATE
        except av.FFmpegError as error:
            raise CorruptMedia(f"Sound track {track + 1} is corrupt or cut short at {second:.1f} s.") from error
        # Other formats' lengths are guessed from the bit rate, or count edits and gaps.
        if container.format.name == "flac" and stream.duration and stream.time_base:
            stated = float(stream.duration * stream.time_base)
            if second < stated - 1:
                raise CorruptMedia(
                    f"Sound track {track + 1} is cut short: it ends at {second:.1f} s of {stated:.1f} s."
                )


def _frames(container: InputContainer, stream: AudioStream) -> Iterator[av.AudioFrame]:
    """Like a player, it skips a few bad packets, such as the tags between two MP3 files that were joined."""
    good, bad, last_error = 0, 0, None
    for packet in container.demux(stream):
        try:
            frames = stream.decode(packet)
        except av.FFmpegError as error:
            bad, last_error = bad + 1, error
            if bad > _MAX_BAD_PACKETS:
                raise
            continue
        if packet.size:
            good, last_error = good + 1, None
        yield from frames
    # A bare AAC stream states no length, so half a last packet is the only sign that it was cut short.
    if last_error and (not good or container.format.name == "aac"):
        raise last_error


class _Resampler:
    """Keeps every channel, and follows a stream whose rate or channels change part of the way through."""

    def __init__(self) -> None:
        self._source: tuple[str, str, int] | None = None
        self._resampler = av.AudioResampler()

    def convert(self, frame: av.AudioFrame) -> Iterator[Samples]:
        source = (frame.format.name, frame.layout.name, frame.sample_rate)
        if source != self._source:
            if frame.sample_rate < _MIN_RATE:
                raise UnsupportedMedia(f"A sample rate of {frame.sample_rate} Hz is too low to be sound.")
            self._source, self._resampler = source, av.AudioResampler(format="flt", rate=RATE)
        frame.pts = None
        for converted in self._resampler.resample(frame):
            yield np.asarray(converted.to_ndarray(), np.float32).reshape(converted.samples, -1).T
