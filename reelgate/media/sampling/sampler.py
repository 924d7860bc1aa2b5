"""Choosing the frames that the models see: regular samples, and a bounded number in which something appears."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from reelgate.media.boxes import WHOLE
from reelgate.media.decode.raster import DecodedFrame
from reelgate.media.sampling.scene_change import SceneChange, SceneChangeDetector
from reelgate.policy.schema.pictures import Sampling

_EPSILON = 0.001
_MIN_NOVELTY = 0.3


@dataclass
class _Track:
    extras: float
    low_confidence: float
    """What is left of each of the two budgets of frames."""
    detector: SceneChangeDetector
    pending: DecodedFrame
    due: float = 0.0
    last_pick: float = 0.0


class FrameSampler:
    def __init__(self, sampling: Sampling, duration: float | None) -> None:
        self._sampling, self._duration = sampling, duration
        self.exhausted_at: float | None = None
        """The second of the first confident change that the budget did not cover."""

    def pick(self, frames: Iterable[DecodedFrame], reached: Callable[[float], None]) -> Iterator[DecodedFrame]:
        """Each frame is evaluated when the next arrives, which gives its duration and its motion."""
        tracks: dict[int, _Track] = {}
        for frame in frames:
            reached(frame.second or 0.0)
            if frame.second is None:
                yield frame
            elif track := tracks.get(frame.track):
                if self._wanted(track, frame):
                    yield track.pending
                track.pending = frame
            else:
                extras = self._sampling.extra_frames.within(self._duration)
                tracks[frame.track] = _Track(
                    extras, self._sampling.low_confidence_frames.base, SceneChangeDetector(frame), frame
                )
        yield from (track.pending for track in tracks.values() if self._wanted(track, None))

    def _wanted(self, track: _Track, following: DecodedFrame | None) -> bool:
        frame, change = track.pending, track.detector.advance(following)
        second, until = frame.second or 0.0, (following.second if following else self._duration) or 0.0
        until, low_confidence = max(until, second + 2 * _EPSILON), self._sampling.low_confidence_frames
        track.low_confidence = min(
            track.low_confidence + low_confidence.per_second * (until - second), low_confidence.base
        )
        frame.periodic = until - _EPSILON > track.due
        if frame.periodic:
            rate = self._sampling.samples_per_second
            track.due = (math.floor((until - _EPSILON) * rate) + 1) / rate
        elif not (change.boxes and self._spend_budget(track, change, second)):
            return False
        frame.changes, frame.since = change.boxes, track.last_pick if change.gradual else second
        track.last_pick = second
        track.detector.mark_sampled([WHOLE] if frame.periodic else change.boxes)
        return True

    def _spend_budget(self, track: _Track, change: SceneChange, second: float) -> bool:
        if change.confident:
            if track.extras >= 1:
                track.extras -= 1
                return True
            if self.exhausted_at is None:
                self.exhausted_at = second
        if track.low_confidence < 1:
            return False
        # The novelty needed rises as the budget is spent, which keeps some for more novel frames later in the clip.
        spent = 1 - track.low_confidence / self._sampling.low_confidence_frames.base
        wanted = bool(change.novelty >= _MIN_NOVELTY + (1 - _MIN_NOVELTY) * spent)
        track.low_confidence -= wanted
        return wanted
