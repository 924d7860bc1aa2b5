"""Reduce a track's channels to the mono signals that need transcribing."""

import numpy as np

from reelgate.media.decode.audio import RATE, Samples

_FRAME = 500
_SPEECH_BAND = slice(200 * _FRAME // RATE, 4000 * _FRAME // RATE)
_CANCELLED_BELOW = 0.2
"""The share of its power that a frequency keeps in the mix, below which it counts as cancelled."""
_MOSTLY = 0.6
_AUDIBLE = 1e-3
"""30 dB below the rest of the sound."""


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


def _cancels(channels: Samples, lost: Samples) -> bool:
    """Ordinary stereo also differs between its channels, but little of that difference is missing from the mix."""
    taper = np.hanning(_FRAME).astype(np.float32)
    for start in range(0, len(lost), RATE):
        second = np.vstack([channels[:, start : start + RATE], lost[start : start + RATE]])
        frames = np.pad(second, ((0, 0), (0, RATE - second.shape[1]))).reshape(len(second), -1, _FRAME)
        spectra = np.fft.rfft(frames * taper)[..., _SPEECH_BAND]
        total = np.square(np.abs(spectra[:-1])).sum(axis=0)
        difference = np.square(np.abs(spectra[-1]))
        cancelled = difference[np.square(np.abs(spectra[:-1].sum(axis=0))) < _CANCELLED_BELOW * total].sum()
        if cancelled > max(_MOSTLY * difference.sum(), _AUDIBLE * total.sum()):
            return True
    return False
