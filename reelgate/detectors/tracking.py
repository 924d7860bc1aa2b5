"""Tracks detections across sampled frames, to give each a box and a time span."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from reelgate.domain.media import Box, Seconds
from reelgate.media.boxes import WHOLE, grown, share_inside, union
from reelgate.media.frame import Frame

Mark = TypeVar("Mark")


@dataclass
class Track(Generic[Mark]):
    key: Hashable
    marks: list[Mark]
    """The detection in each frame."""
    box: Box
    """The union of its boxes in all frames."""
    latest: Box
    start: float | None
    end: float | None = None

    @property
    def seconds(self) -> Seconds | None:
        return None if self.start is None or self.end is None else (round(self.start, 3), round(self.end, 3))


class Tracks(Generic[Mark]):
    """A track's span includes the unsampled frames at both ends, so that a blur covers every frame."""

    def __init__(self, reach: float) -> None:
        """`reach` is how far, as a share of the picture, a detection may move between frames of one track."""
        self._reach = reach
        self._all: list[Track[Mark]] = []
        self._open: dict[int, list[Track[Mark]]] = {}
        self._last_full_scan: dict[int, float] = {}

    def follow(
        self, frame: Frame, seen: Iterable[tuple[Hashable, Box, Mark]], examined: Sequence[Box] = (WHOLE,)
    ) -> None:
        """Tracks outside `examined` go on as they were."""
        unmatched, current = self._open.get(frame.track, []), []
        for key, box, mark in seen:
            near = grown(box, self._reach, self._reach)
            matches = [track for track in unmatched if track.key == key and share_inside(track.latest, near)]
            if matches:
                track = max(matches, key=lambda track: share_inside(track.latest, box))
                unmatched = [other for other in unmatched if other is not track]
                track.marks.append(mark)
                track.box, track.latest, track.end = union(track.box, box), box, None
            else:
                track = Track(key, [mark], box, box, self._start(frame, box))
                self._all.append(track)
            current.append(track)
        whole = WHOLE in examined
        for track in unmatched:
            # Models miss detections now and then, so an ended track can resume at the next whole-frame scan.
            if track.end is None or not whole:
                current.append(track)
            if track.end is None and any(share_inside(track.latest, window) > 0.9 for window in examined):
                track.end = frame.second
        self._open[frame.track] = current
        if whole and frame.second is not None:
            self._last_full_scan[frame.track] = frame.second

    def _start(self, frame: Frame, box: Box) -> float | None:
        if frame.second is None:
            return None
        if frame.track in self._last_full_scan and any(share_inside(box, change) > 0.5 for change in frame.changes):
            return frame.since
        return self._last_full_scan.get(frame.track, 0.0)

    def finish(self, duration: float | None) -> list[Track[Mark]]:
        for track in self._all:
            if track.start is not None and track.end is None:
                track.end = max(duration or 0.0, track.start + 0.1)
        return self._all
