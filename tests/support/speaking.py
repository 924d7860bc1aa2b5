"""Spoken test sentences, from a Piper voice. Each is made once and kept on disk."""

import hashlib
import wave
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.signal import resample_poly

from reelgate.inference.model_cache import built_once
from reelgate.inference.onnx import model_file

RATE = 16_000
_VOICES = "rhasspy/piper-voices"
_VOICE = "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx"

Samples = NDArray[np.float32]


@cache
def _voice() -> Any:
    from piper import PiperVoice

    return PiperVoice.load(model_file(_VOICES, _VOICE), model_file(_VOICES, f"{_VOICE}.json"))


def _synthesize(text: str) -> Samples:
    from piper import SynthesisConfig

    # With no noise, a sentence sounds the same on every machine.
    steady = SynthesisConfig(noise_scale=0.0, noise_w_scale=0.0, length_scale=1.1)
    spoken = np.concatenate([chunk.audio_float_array for chunk in _voice().synthesize(text, steady)])
    return np.pad(0.5 * resample_poly(spoken, RATE, _voice().config.sample_rate), RATE // 4).astype(np.float32)


def say(text: str) -> Samples:
    """The sentence as mono samples at 16 kHz, with a quarter of a second of silence at each end."""
    key = hashlib.sha256(f"{_VOICE} {text}".encode()).hexdigest()[:16]
    folder = built_once(f"test-speech/{key}", lambda folder: np.save(folder / "samples.npy", _synthesize(text)))
    return np.load(folder / "samples.npy")


def silence(seconds: float) -> Samples:
    return np.zeros(round(seconds * RATE), np.float32)


def write_wav(path: Path, *channels: Samples) -> Path:
    """A 16-bit WAV file with one channel for each array."""
    with wave.open(str(path), "wb") as out:
        out.setnchannels(len(channels))
        out.setsampwidth(2)
        out.setframerate(RATE)
        out.writeframes((np.stack(channels, axis=1).clip(-1, 1) * 32767).astype("<i2").tobytes())
    return path
