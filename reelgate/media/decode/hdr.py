"""Tone-maps HLG and HDR10 frames to SDR. The curves are those of ITU-R BT.2100."""

from functools import cache

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.media.decode.raster import Raster

PQ, HLG = 16, 18
"""FFmpeg's numbers for the two transfer curves."""

_WHITE_NITS = 203
_BRIGHTEST = 8
_KNEE = 0.6
_STEPS = 65535
_BT2020_TO_BT709 = np.array([[1.6605, -0.5876, -0.0728], [-0.1246, 1.1329, -0.0083], [-0.0182, -0.1006, 1.1187]])


@cache
def _light(curve: int) -> NDArray[np.uint16]:
    """From signal to linear light, where the top step is `_BRIGHTEST` times paper white."""
    signal = np.linspace(0, 1, _STEPS + 1)
    if curve == PQ:
        power = signal ** (1 / 78.84375)
        nits = 10_000 * (np.maximum(power - 0.8359375, 0) / (18.8515625 - 18.6875 * power)) ** (1 / 0.1593017578125)
    else:
        scene = np.where(signal <= 0.5, signal**2 / 3, (np.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12)
        nits = 1000 * scene**1.2
    return np.asarray(np.minimum(nits / _WHITE_NITS / _BRIGHTEST, 1) * _STEPS + 0.5, np.uint16)


@cache
def _screen() -> Raster:
    """From linear light to 8-bit SDR. Values below the knee keep their brightness; highlights roll off."""
    light = np.linspace(0, _BRIGHTEST, _STEPS + 1)
    rolled = np.where(light < _KNEE, light, _KNEE + (1 - _KNEE) * np.tanh((light - _KNEE) / (1 - _KNEE)))
    return np.asarray(rolled ** (1 / 2.3) * 255 + 0.5, np.uint8)


def tone_mapped(rgb48: NDArray[np.uint16], curve: int) -> Raster:
    light = np.asarray(cv2.transform(_light(curve).take(rgb48), _BT2020_TO_BT709), np.uint16)
    return _screen().take(light)
