"""Following things through the picked frames, to learn where they show and for how long."""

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
    """What was seen in each frame."""
    box: Box
    """Everywhere that it has been."""
    latest: Box
    start: float | None
    end: float | None = None

    @property
    def seconds(self) -> Seconds | None:
        return None if self.start is None or self.end is None else (round(self.start, 3), round(self.end, 3))


class Tracks(Generic[Mark]):
    """A span takes in the unseen frames at both of its ends, so that a blur over it leaves nothing showing."""

    def __init__(self, reach: float) -> None:
        """`reach` is how far, as a share of the picture, a thing may move between frames and still be the same."""
        self._reach = reach
        self._all: list[Track[Mark]] = []
        self._open: dict[int, list[Track[Mark]]] = {}
        self._last_whole_look: dict[int, float] = {}

    def follow(
        self, frame: Frame, seen: Iterable[tuple[Hashable, Box, Mark]], examined: Sequence[Box] = (WHOLE,)
    ) -> None:
        """Tracks outside `examined` go on as they were."""
        unmatched, current = self._open.get(frame.track, []), []
        for key, box, mark in seen:
            near = grown(box, self._reach, self._reach)
            matches = [trail for trail in unmatched if trail.key == key and share_inside(trail.latest, near)]
            if matches:
                trail = max(matches, key=lambda trail: share_inside(trail.latest, box))
                unmatched = [other for other in unmatched if other is not trail]
                trail.marks.append(mark)
                trail.box, trail.latest, trail.end = union(trail.box, box), box, None
            else:
                trail = Track(key, [mark], box, box, self._start(frame, box))
                self._all.append(trail)
            current.append(trail)
        whole = WHOLE in examined
        for trail in unmatched:
            # A model misses a thing now and then, so a trail outlives its end by one look at the whole frame.
            if trail.end is None or not whole:
                current.append(trail)
            if trail.end is None and any(share_inside(trail.latest, window) > 0.9 for window in examined):
                trail.end = frame.second
        self._open[frame.track] = current
        if whole and frame.second is not None:
            self._last_whole_look[frame.track] = frame.second

    def _start(self, frame: Frame, box: Box) -> float | None:
        if frame.second is None:
            return None
        if frame.track in self._last_whole_look and any(share_inside(box, change) > 0.5 for change in frame.changes):
            return frame.since
        return self._last_whole_look.get(frame.track, 0.0)

    def finish(self, duration: float | None) -> list[Track[Mark]]:
        for trail in self._all:
            if trail.start is not None and trail.end is None:
                trail.end = max(duration or 0.0, trail.start + 0.1)
        return self._all
