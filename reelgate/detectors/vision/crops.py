"""Choosing the parts of a file's frames that the vision model embeds."""

import math
from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from reelgate.detectors.protocol import Job
from reelgate.detectors.vision.model import SIDE, Vectors, VisionModel
from reelgate.domain.findings import Embedding
from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, area, between, rows_and_columns, union
from reelgate.media.decode.raster import PictureFrame, resized
from reelgate.media.frame import Frame, Pixels

Thumbnail = NDArray[np.int16]

# Ratios of the longer side to the shorter.
_NEARLY_SQUARE, _READABLE, _LINE = 1.6, 3.0, 4.0
_MAX_SQUARES = 40
_CROPS_OF_A_PHOTO = 6
"""A tall picture takes three, and one with transparency is seen on two backgrounds."""
_THIN = SIDE // 4
"""Pixels. A square along a thinner picture would be mostly stretching."""
_SMALL, _LARGE = 0.015, 0.06
"""Shares of the frame. What appears is left to the wider views below the first, and has to be seen from the second."""
_NEW_COLOURS = 0.25
"""The share of a place's pixels that must be of other colours than before, or it is taken for something that moved."""
_RESERVE = 2
"""What the required crops leave of the other budget."""
_USUAL_SIDE, _SMALL_SIDE = 640, 160
_THUMBNAIL = 16
_SAME, _ALIKE, _UNLIKE = 6.0, 25.0, 70.0
"""Differences between thumbnails, in levels."""
_REMEMBERED = 96
_GAP = 1.5
"""Seconds. A view that comes back after longer is a new sighting."""
_MAX_WAITING = 12
"""Crops. The limit bounds memory, and the time for which a scan reports no progress."""
_EMBEDDER = ThreadPoolExecutor(2, thread_name_prefix="vision")
"""The model costs as much as the other detectors together, and the choice of crops does not depend on its answers."""


@dataclass
class _Seen:
    thumbnail: Thumbnail
    vector: Future[Vectors]
    embedding: Embedding
    track: int


class Crops:
    """One for each file. New scenes and large things that appear are always embedded, and the rest on a budget."""

    def __init__(self, model: VisionModel, job: Job) -> None:
        self._model, self._asset, rules = model, job.asset, job.policy.vision
        self._spare_budget = rules.dense_crops if job.dense else rules.crops
        self._spare = float(self._spare_budget.base)
        self._required = rules.required_crops.within(job.info.duration)
        self._spending, self._further_crops, self._still_crops = job.spending, rules.required_crops.base, 0
        self._seen: deque[_Seen] = deque(maxlen=_REMEMBERED)
        self._last: dict[int, tuple[float, Pixels]] = {}
        """The second and a small copy of the last frame of each track."""
        self._embeddings: list[tuple[Embedding, Future[Vectors]]] = []
        self.exhausted_at: float | None = None
        """The second of the first thing that had to be seen and was not. It is 0 for a picture."""

    def see(self, frame: Frame) -> None:
        if frame.second is None and min(frame.size) <= _THIN and max(frame.size) > 2 * SIDE:
            frame = _in_rows(frame)
        required, optional = self._views(frame)
        self._refill(frame)
        for box in required:
            self._look(frame, box, required=True)
        for box in sorted(optional, key=lambda box: -self._nearest(_thumbnail(frame, box))[0]):
            self._look(frame, box, required=False)

    def embeddings(self) -> list[Embedding]:
        """Waits for the model, and raises what it raised."""
        for embedding, vector in self._embeddings:
            embedding.vector = vector.result().astype("<f2").tobytes()
        return [embedding for embedding, _ in self._embeddings]

    def _views(self, frame: Frame) -> tuple[list[Box], list[Box]]:
        """Those that have to be seen, and those that are worth seeing."""
        scene = _scene(frame.size)
        if frame.second is None or frame.track not in self._last or WHOLE in frame.changes:
            if max(frame.size) > max(min(frame.size), SIDE) * _READABLE * (_MAX_SQUARES + 1) / 2:
                self._give_up(frame)
            return scene, []
        required: list[Box] = []
        optional = scene if frame.periodic else []
        for box in _things(frame):
            new = area(box) >= _LARGE and _has_new_colours(box, self._last[frame.track][1], frame.pixels(_SMALL_SIDE))
            (required if new else optional).append(_around(box, frame.size))
        return required, optional

    def _refill(self, frame: Frame) -> None:
        if frame.second is not None:
            passed = max(frame.second - self._last[frame.track][0], 0) if frame.track in self._last else 0
            self._spare = min(self._spare + self._spare_budget.per_second * passed, self._spare_budget.base)
            self._last[frame.track] = frame.second, frame.pixels(_SMALL_SIDE)

    def _look(self, frame: Frame, box: Box, required: bool) -> None:
        thumbnail = _thumbnail(frame, box)
        difference, nearest = self._nearest(thumbnail)
        if difference > _SAME and (self._spend_required(frame) if required else self._spend_spare(difference)):
            if len(self._seen) >= _MAX_WAITING:
                self._seen[-_MAX_WAITING].vector.result()
            vector = _EMBEDDER.submit(self._model.embed_picture, _cut(frame, box))
            self._seen.append(_Seen(thumbnail, vector, self._add(frame, vector), frame.track))
        elif nearest and difference <= _ALIKE and frame.second is not None:
            seconds = nearest.embedding.seconds
            if seconds and nearest.track == frame.track and 0 <= frame.second - seconds[1] <= _GAP:
                nearest.embedding.seconds = seconds[0], frame.second
            elif required and difference <= _SAME:
                nearest.embedding, nearest.track = self._add(frame, nearest.vector), frame.track

    def _add(self, frame: Frame, vector: Future[Vectors]) -> Embedding:
        seconds = None
        if frame.second is not None:
            seconds = (frame.since if frame.changes and frame.since is not None else frame.second), frame.second
        embedding = Embedding(asset=self._asset, vector=b"", seconds=seconds)
        self._embeddings.append((embedding, vector))
        return embedding

    def _spend_required(self, frame: Frame) -> bool:
        if frame.second is None:
            return self._spend_on_still(frame)
        if self._required < 1:
            self._give_up(frame)
            return False
        self._required, self._spare = self._required - 1, max(self._spare - 1, min(self._spare, _RESERVE))
        return True

    def _spend_on_still(self, frame: Frame) -> bool:
        """An item's pictures share the budget, as it can have 41 files and each file can hold many pictures."""
        self._still_crops += 1
        if self._still_crops > _CROPS_OF_A_PHOTO:
            if self._spending.further_crops >= self._further_crops:
                self._give_up(frame)
                return False
            self._spending.further_crops += 1
        return True

    def _spend_spare(self, difference: float) -> bool:
        """The difference needed rises as the budget is spent, which keeps some for what is newer."""
        if self._spare < 1 or difference < _UNLIKE - (_UNLIKE - _SAME) * self._spare / self._spare_budget.base:
            return False
        self._spare -= 1
        return True

    def _give_up(self, frame: Frame) -> None:
        if self.exhausted_at is None:
            self.exhausted_at = frame.second or 0.0

    def _nearest(self, thumbnail: Thumbnail) -> tuple[float, _Seen | None]:
        """Two views differ as much as the sixteenth of them that differs most, so that a small new thing counts."""
        if not self._seen:
            return math.inf, None
        levels = np.abs(np.stack([seen.thumbnail for seen in self._seen]) - thumbnail).reshape(len(self._seen), -1)
        most = levels.shape[1] // 16
        differences = np.partition(levels, -most, axis=1)[:, -most:].mean(axis=1)
        return float(differences.min()), self._seen[int(differences.argmin())]


def _in_rows(frame: Frame) -> Frame:
    """A thin strip, cut into overlapping pieces that lie side by side, so that its crops follow its area."""
    pixels, long, short = frame.pixels(max(frame.size)), max(frame.size), min(frame.size)
    along = 1 if frame.size[0] == long else 0
    count = min(SIDE // short, math.ceil(long / SIDE))
    length = math.ceil(long / count) + 2 * short
    starts = np.linspace(0, long - length, count).round().astype(int)
    pieces = [pixels.take(range(start, start + length), axis=along) for start in starts]
    return PictureFrame(np.concatenate(pieces, axis=1 - along), track=frame.track)


def _scene(size: tuple[int, int]) -> list[Box]:
    """The whole frame and, if it is long, squares along it. Those of a very long one are stretched to cover it."""
    long, short = max(size), min(size)
    side = max(short, SIDE) / long
    if side * _NEARLY_SQUARE >= 1:
        return [WHOLE]
    # With the whole frame to show its middle, a phone's frame needs only its two ends.
    count = 2 if side >= 0.55 else min(math.ceil(2 / side - 1), _MAX_SQUARES)
    side = max(side, 2 / (count + 1)) if count > 2 else side
    starts = np.linspace(0, 1 - side, count)
    squares = [between(at, 0, at + side, 1) if size[0] == long else between(0, at, 1, at + side) for at in starts]
    return [WHOLE, *squares] if long <= short * _READABLE else squares


def _things(frame: Frame) -> list[Box]:
    """What appeared, without specks and lines of text. A picture that appears is often reported in pieces."""
    boxes = list(frame.changes)
    if len(boxes) > 1 and sum(map(area, boxes)) > area(together := union(*boxes)) / 3:
        boxes = [together]
    width, height = frame.size
    return [box for box in boxes if area(box) >= _SMALL and box.width * width < _LINE * box.height * height]


def _has_new_colours(box: Box, before: Pixels, now: Pixels) -> bool:
    colours = ((view[rows_and_columns(box, view.shape)] // 32 @ (64, 8, 1)).ravel() for view in (before, now))
    old, new = (np.bincount(colour, minlength=512) / len(colour) for colour in colours)
    return bool(np.abs(new - old).sum() / 2 >= _NEW_COLOURS)


def _around(box: Box, size: tuple[int, int]) -> Box:
    """The box, widened until it is nearly square and has enough pixels, and moved to stay in the frame."""
    least = max(max(box.width * size[0], box.height * size[1]) / _NEARLY_SQUARE, min(size) / 4, SIDE * 0.75)
    width, height = (min(max(own, least / side), 1) for own, side in ((box.width, size[0]), (box.height, size[1])))
    left = min(max(box.x + (box.width - width) / 2, 0), 1 - width)
    top = min(max(box.y + (box.height - height) / 2, 0), 1 - height)
    return between(left, top, left + width, top + height)


def _cut(frame: Frame, box: Box) -> Pixels:
    """From one of few sizes of the frame, because each size is made once for all detectors."""
    needed = SIDE * max(frame.size) / max(min(box.width * frame.size[0], box.height * frame.size[1]), 1)
    pixels = frame.pixels(_USUAL_SIDE * 2 ** max(math.ceil(math.log2(needed / _USUAL_SIDE)), 0))
    return pixels[rows_and_columns(box, pixels.shape)]


def _thumbnail(frame: Frame, box: Box) -> Thumbnail:
    return resized(_cut(frame, box), (_THUMBNAIL, _THUMBNAIL)).astype(np.int16)
