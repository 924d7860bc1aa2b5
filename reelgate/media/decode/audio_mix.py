"""Reduce a track's channels to the mono signals that need transcribing."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from reelgate.media.decode.audio import RATE, Samples

_FRAME = 500
_SPEECH_BAND = slice(200 * _FRAME // RATE, 4000 * _FRAME // RATE)
_CANCELLED_BELOW = 0.2
"""The share of its power that a frequency keeps in the mix, below which it counts as cancelled."""
_MOSTLY = 0.6
_AUDIBLE = 1e-3
"""30 dB below the rest of the sound."""
_MASKING = 0.03
"""Other channels disturb a channel in the mix from this share of its power, which is 15 dB below it."""
_SAME_SOUND = 0.55
"""The cosine between two power spectrograms, from which they are one sound with another level, delay or echo."""
_SILENT = 1e-7
"""A mean power a little above that of 16-bit rounding errors."""


def mono_signals(channels: Samples) -> list[Samples]:
    """The mix, and what cancels in it: channels in opposite phase play fine on a phone."""
    mix: Samples = channels.mean(axis=0)
    if len(channels) == 1:
        return [mix]
    rest = channels - mix
    lost: Samples = rest[np.square(rest).sum(axis=1).argmax()]
    if not lost.any():
        return [mix]
    if np.square(mix).sum() < _AUDIBLE * np.square(lost).sum():
        return [lost, mix]
    return [mix, lost] if _cancels(channels, lost) else [mix]


def masked_seconds(channels: Samples) -> list[list[int]]:
    """For each channel, the seconds in which the mix lays a different sound over it. Headphones keep the two apart."""
    masked: list[list[int]] = [[] for _ in channels]
    for second, spectra in enumerate(_spectra(channels) if len(channels) > 1 else ()):
        powers = np.square(np.abs(spectra), dtype=np.float64).reshape(len(channels), -1)
        total = powers.sum(axis=0)
        for seconds, own in zip(masked, powers, strict=True):
            others = total - own
            if (
                own.mean() > _SILENT
                and others.sum() > _MASKING * own.sum()
                and own @ others < _SAME_SOUND * np.linalg.norm(own) * np.linalg.norm(others)
            ):
                seconds.append(second)
    return masked


def _spectra(signals: Samples) -> Iterator[NDArray[np.complex128]]:
    """Each second's speech band, as signals x frames x frequencies."""
    taper = np.hanning(_FRAME).astype(np.float32)
    for start in range(0, signals.shape[1], RATE):
        second = signals[:, start : start + RATE]
        frames = np.pad(second, ((0, 0), (0, RATE - second.shape[1]))).reshape(len(second), -1, _FRAME)
        yield np.fft.rfft(frames * taper)[..., _SPEECH_BAND]


def _cancels(channels: Samples, lost: Samples) -> bool:
    """Ordinary stereo also differs between its channels, but little of that difference is missing from the mix."""
    for spectra in _spectra(np.vstack([channels, lost])):
        total = np.square(np.abs(spectra[:-1])).sum(axis=0)
        difference = np.square(np.abs(spectra[-1]))
        cancelled = difference[np.square(np.abs(spectra[:-1].sum(axis=0))) < _CANCELLED_BELOW * total].sum()
        if cancelled > max(_MOSTLY * difference.sum(), _AUDIBLE * total.sum()):
            return True
    return False
