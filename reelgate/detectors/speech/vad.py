"""Voice activity detection with Silero VAD. It misses speech under music, so it never decides what is skipped."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reelgate.domain.media import Seconds
from reelgate.media.decode.audio import RATE, Samples

_STEP = 512
_STEP_SECONDS = _STEP / RATE
_MARGIN_SECONDS = 0.4
_WORD_SECONDS = 0.4


@cache
def voice_model() -> Any:
    from faster_whisper.vad import get_vad_model

    return get_vad_model()


class VoiceActivity:
    """Times are seconds from the first sample."""

    def __init__(self, samples: Samples) -> None:
        self._voiced: NDArray[np.bool_] = voice_model()(np.pad(samples, (0, -len(samples) % _STEP))).ravel() > 0.5

    def seconds(self, start: float, end: float) -> float:
        return float(self._voiced[_steps(start, end)].sum() * _STEP_SECONDS)

    def narrowed(self, start: float, end: float) -> Seconds:
        """Trim a segment's range to its voiced part, as Whisper's timestamps include the surrounding silence."""
        steps = _steps(start, end)
        times = (np.flatnonzero(self._voiced[steps]) + steps.start) * _STEP_SECONDS
        if not len(times):
            return start, end
        return max(start, float(times[0]) - _MARGIN_SECONDS), min(end, float(times[-1]) + _MARGIN_SECONDS)

    def outside(self, heard: list[Seconds], shortest: float) -> list[Seconds]:
        """The voiced ranges of at least `shortest` seconds that lie outside `heard`."""
        left = self._voiced.copy()
        for start, end in heard:
            left[_steps(start - _MARGIN_SECONDS, end + _MARGIN_SECONDS)] = False
        times = np.flatnonzero(left) * _STEP_SECONDS
        runs = np.split(times, np.flatnonzero(np.diff(times) > 2 * _MARGIN_SECONDS) + 1)
        return [
            (max(float(run[0]) - 2 * _MARGIN_SECONDS, 0.0), float(run[-1]) + _MARGIN_SECONDS)
            for run in runs
            if len(run) * _STEP_SECONDS >= shortest
        ]


def speaks_during(samples: Samples, seconds: list[int]) -> bool:
    """Whether there is a voice in these whole seconds, however quiet the signal is."""
    if not seconds:
        return False
    voice = VoiceActivity(samples / max(2 * float(np.abs(samples).max()), 1e-6))
    return sum(voice.seconds(second, second + 1) for second in seconds) >= _WORD_SECONDS


def _steps(start: float, end: float) -> slice:
    return slice(max(round(start / _STEP_SECONDS), 0), round(end / _STEP_SECONDS))
