"""Choosing the frames that the models see: regular samples, and a bounded number in which something appears."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from reelgate.media.decode.raster import DecodedFrame
from reelgate.media.sampling.scene_change import ChangeWatcher, SceneChange
from reelgate.policy.schema.pictures import Sampling

_INSTANT = 0.001


@dataclass
class _Track:
    extras: float
    hunches: float
    watcher: ChangeWatcher
    waiting: DecodedFrame
    due: float = 0.0
    last_pick: float = 0.0


class Picker:
    def __init__(self, sampling: Sampling, duration: float | None) -> None:
        self._sampling, self._duration = sampling, duration
        self.exhausted_at: float | None = None
        """The second at which a frame that needed looking at was first passed over."""

    def pick(self, frames: Iterable[DecodedFrame], reached: Callable[[float], None]) -> Iterator[DecodedFrame]:
        """A frame is judged when the next one arrives, which tells how long it shows and whether it holds still."""
        tracks: dict[int, _Track] = {}
        for frame in frames:
            reached(frame.second or 0.0)
            if frame.second is None:
                yield frame
            elif track := tracks.get(frame.track):
                if self._wanted(track, frame):
                    yield track.waiting
                track.waiting = frame
            else:
                extras = self._sampling.extra_frames.within(self._duration)
                tracks[frame.track] = _Track(
                    extras, self._sampling.low_confidence_frames.base, ChangeWatcher(frame), frame
                )
        yield from (track.waiting for track in tracks.values() if self._wanted(track, None))

    def _wanted(self, track: _Track, following: DecodedFrame | None) -> bool:
        frame, change = track.waiting, track.watcher.advance(following)
        second, until = frame.second or 0.0, (following.second if following else self._duration) or 0.0
        until, hunches = max(until, second + 2 * _INSTANT), self._sampling.low_confidence_frames
        track.hunches = min(track.hunches + hunches.per_second * (until - second), hunches.base)
        frame.periodic = until - _INSTANT > track.due
        if frame.periodic:
            rate = self._sampling.samples_per_second
            track.due = (math.floor((until - _INSTANT) * rate) + 1) / rate
        elif not (change.boxes and self._afford(track, change, second)):
            return False
        frame.changes, frame.since = change.boxes, track.last_pick if change.gradual else second
        track.last_pick = second
        track.watcher.looked()
        return True

    def _afford(self, track: _Track, change: SceneChange, second: float) -> bool:
        if change.sure and track.extras >= 1:
            track.extras -= 1
        elif not change.sure and track.hunches >= 1:
            track.hunches -= 1
        else:
            if change.sure and self.exhausted_at is None:
                self.exhausted_at = second
            return False
        return True
