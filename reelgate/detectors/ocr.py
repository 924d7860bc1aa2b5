"""Words in frames, one passage to a line. The text detectors judge them."""

from dataclasses import dataclass

import cv2

from reelgate.detectors.ocr_models import Corners, OcrModels, Words, cut_out
from reelgate.detectors.ocr_search import box_of, lines_in, with_fine_print
from reelgate.detectors.protocol import Frame, FramePass, Job, Pixels
from reelgate.detectors.trails import Trails
from reelgate.domain.findings import Passage, Scan, Source
from reelgate.domain.media import Box
from reelgate.domain.vocabulary import Check, CheckStatus
from reelgate.media.boxes import WHOLE, area, grown, share_inside, union
from reelgate.media.raster import Raster, grey, resized

# The pixels that the line finder is given, which is what sets its cost.
_STILL, _MOVING = 480_000, 225_000
_FINE_STILL, _FINE_MOVING = 200_000, 40_000
_SHARPEST = 4_000_000
_LOCAL_CHANGE = 0.5
_LIKENESS_HEIGHT = 16
_ALIKE = 14


class OcrDetector:
    check = Check.OCR

    def __init__(self) -> None:
        self._models = OcrModels()

    def warm(self) -> None:
        _ = self._models.finder, self._models.reader

    def versions(self) -> dict[str, str]:
        return {"ocr": self._models.version}

    def begin(self, job: Job) -> FramePass:
        return _Pass(self._models, job, self.versions())


@dataclass(frozen=True)
class _Line:
    corners: Corners
    box: Box
    likeness: Raster
    words: Words

    def still_shows(self, pixels: Pixels) -> bool:
        """Compared a letter's width at a time, so that one changed digit is noticed."""
        difference = cv2.absdiff(self.likeness, _likeness(cut_out(pixels, self.corners)))
        return bool(cv2.blur(difference.mean(axis=0, keepdims=True), (_LIKENESS_HEIGHT // 2, 1)).max() < _ALIKE)


def _likeness(line: Pixels) -> Raster:
    return resized(grey(line), (max(1, line.shape[1] * _LIKENESS_HEIGHT // line.shape[0]), _LIKENESS_HEIGHT))


class _Pass:
    def __init__(self, models: OcrModels, job: Job, versions: dict[str, str]) -> None:
        self._models, self._job, self._versions = models, job, versions
        self._trails = Trails[Words](reach=1)
        self._showing: dict[int, list[_Line]] = {}
        self._reads_left = job.policy.ocr.lines.within(job.info.duration) * (4 if job.dense else 1)

    def see(self, frame: Frame) -> None:
        shape = max(frame.size) / min(frame.size)
        pixels = frame.pixels(round((_SHARPEST * shape) ** 0.5))
        windows, found = self._search(frame, pixels)
        lines = [line for line in self._showing.get(frame.track, []) if line.still_shows(pixels)]
        unchanged = [line.box for line in lines]
        for corners in sorted(found, key=lambda corners: (corners[:, 1].mean(), corners[:, 0].min())):
            box = box_of(corners, pixels)
            if any(_same_line(box, other) for other in unchanged):
                continue
            self._reads_left -= 1
            if self._reads_left >= 0:
                cut = cut_out(pixels, corners)
                lines.append(_Line(corners, box, _likeness(cut), self._models.read(cut)))
        self._showing[frame.track] = lines
        legible = [line for line in lines if line.words.confidence >= self._job.policy.ocr.min_confidence]
        seen = [("".join(line.words.text.lower().split()), line.box, line.words) for line in legible]
        self._trails.follow(frame, seen, windows)

    def _search(self, frame: Frame, pixels: Pixels) -> tuple[list[Box], list[Corners]]:
        """The windows that were searched, and the lines in them."""
        budget, fine = (_STILL, _FINE_STILL) if frame.second is None or self._job.dense else (_MOVING, _FINE_MOVING)
        # A line may change only in part, so the whole width of the frame is searched.
        bands = _merged([grown(change, 1, 0.01) for change in frame.changes])
        if frame.periodic or sum(map(area, bands)) > _LOCAL_CHANGE:
            bands = [WHOLE]
        found = [line for band in bands for line in lines_in(self._models, pixels, band, round(budget * area(band)))]
        if pixels.shape[0] * pixels.shape[1] > 1.5 * budget:
            found = with_fine_print(self._models, pixels, found, fine)
        return bands, found

    def finish(self) -> Scan:
        passages = {}
        for trail in self._trails.finish(self._job.info.duration):
            words = max(trail.marks, key=lambda words: words.confidence)
            # A picture with transparency is read on two pages.
            passages[trail.key, trail.seconds, round(trail.box.x, 1), round(trail.box.y, 2)] = Passage(
                asset=self._job.asset,
                source=Source.OCR,
                text=words.text,
                confidence=round(words.confidence, 3),
                seconds=trail.seconds,
                box=trail.box,
            )
        scan = Scan(passages=list(passages.values()), checks={Check.OCR: CheckStatus.DONE}, models=self._versions)
        if self._reads_left < 0:
            scan.checks[Check.OCR] = CheckStatus.PARTIAL
            scan.check_notes[Check.OCR] = f"{self._job.asset} shows more lines of text than the policy allows reading."
        return scan


def _same_line(box: Box, other: Box) -> bool:
    """A line that has grown by a letter is another line."""
    return share_inside(box, other) > 0.6 and abs(box.width - other.width) < 0.03 * other.width + 0.005


def _merged(bands: list[Box]) -> list[Box]:
    merged: list[Box] = []
    for band in sorted(bands, key=lambda band: band.y):
        if merged and share_inside(band, merged[-1]):
            merged[-1] = union(merged[-1], band)
        else:
            merged.append(band)
    return merged
