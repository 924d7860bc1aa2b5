"""Words in frames, one passage to a line. The text detectors judge them."""

import math

import numpy as np

from reelgate.detectors.ocr_lines import Line, slopes_of
from reelgate.detectors.ocr_models import Corners, OcrModels, Words, cut_out
from reelgate.detectors.ocr_search import box_of, lines_in, lines_through, with_fine_print
from reelgate.detectors.protocol import Frame, FramePass, Job, Pixels
from reelgate.detectors.trails import Trails
from reelgate.domain.findings import Passage, Scan, Source
from reelgate.domain.media import Box
from reelgate.domain.vocabulary import Check, CheckStatus
from reelgate.media.boxes import WHOLE, area, grown, merged, share_inside

# The pixels that the line finder is given, which is what sets its cost.
_STILL, _MOVING = 300_000, 112_000
_FINE_STILL, _FINE_MOVING = 300_000, 50_000
_CHANGE_DENSITY = 225_000
_SHARPEST = 4_000_000
_NARROWEST = 1.1


class OcrDetector:
    check = Check.OCR

    def __init__(self, models: OcrModels | None = None) -> None:
        self._models = models or OcrModels()

    def warm(self) -> None:
        _ = self._models.finder, self._models.reader

    def versions(self) -> dict[str, str]:
        return {"ocr": self._models.version}

    def begin(self, job: Job) -> FramePass:
        return _Pass(self._models, job, self.versions())


class _Pass:
    def __init__(self, models: OcrModels, job: Job, versions: dict[str, str]) -> None:
        self._models, self._job, self._versions = models, job, versions
        self._trails = Trails[Words](reach=1)
        self._showing: dict[int, list[Line]] = {}
        self._reads_left = job.policy.ocr.lines.within(job.info.duration) * (4 if job.dense else 1)

    def see(self, frame: Frame) -> None:
        pixels = frame.pixels(round(math.sqrt(_SHARPEST * max(frame.size) / min(frame.size))))
        lines: list[Line] = []
        gone: list[Line] = []
        for line in self._showing.get(frame.track, []):
            (lines if line.still_shows(pixels) else gone).append(line)
        windows, found = self._search(frame, pixels, lines, gone)
        # The longest first, so that a piece of a line is never read by itself.
        for corners in sorted(found, key=lambda corners: -np.linalg.norm(corners[1] - corners[0])):
            if not any(line.takes_in(corners) for line in lines) and (new := self._read(pixels, corners)):
                outgrown = [line for line in lines if self._is_legible(new) and new.takes_in(line.corners)]
                lines = [line for line in lines if all(line is not old for old in outgrown)] + [new]
        self._showing[frame.track] = lines
        legible = _in_reading_order([line for line in lines if self._is_legible(line)])
        seen = [("".join(line.words.text.lower().split()), line.box, line.words) for line in legible]
        self._trails.follow(frame, seen, windows)

    def _is_legible(self, line: Line) -> bool:
        return bool(line.words.text) and line.words.confidence >= self._job.policy.ocr.min_confidence

    def _read(self, pixels: Pixels, corners: Corners) -> Line | None:
        cut = cut_out(pixels, corners)
        if cut.shape[1] < _NARROWEST * cut.shape[0]:
            return None
        self._reads_left -= 1
        if self._reads_left < 0:
            return None
        return Line(corners, box_of(corners, pixels), slopes_of(cut), self._models.read(cut))

    def _search(
        self, frame: Frame, pixels: Pixels, lines: list[Line], gone: list[Line]
    ) -> tuple[list[Box], list[Corners]]:
        """The windows that were searched, and the lines in them."""
        thorough = frame.second is None or self._job.dense or frame.track not in self._showing
        coarse, fine = (_STILL, _FINE_STILL) if thorough else (_MOVING, _FINE_MOVING)
        altered = [line.box for line in gone if self._is_legible(line) and _touches(line.box, frame)]
        windows = merged([grown(box, 0.04, 0.005) for box in (*frame.changes, *altered)])
        if sum(map(area, windows)) * _CHANGE_DENSITY > _MOVING:
            windows = [WHOLE]
        found = lines_in(self._models, pixels, WHOLE, coarse) if frame.periodic or WHOLE in windows else []
        if WHOLE not in windows:
            found += [
                line for window in windows for line in lines_through(self._models, pixels, window, _CHANGE_DENSITY)
            ]
        windows = [WHOLE] if frame.periodic else windows
        if pixels.shape[0] * pixels.shape[1] > 1.5 * coarse:
            known = [line.box for line in lines]
            found = with_fine_print(self._models, pixels, found, known, windows, fine)
        return windows, found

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


def _touches(box: Box, frame: Frame) -> bool:
    return any(share_inside(box, change) for change in frame.changes)


def _in_reading_order(lines: list[Line]) -> list[Line]:
    rows: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: line.box.y + line.box.height / 2):
        if rows and line.box.y + line.box.height / 2 < rows[-1][0].box.y + rows[-1][0].box.height * 0.9:
            rows[-1].append(line)
        else:
            rows.append([line])
    return [line for row in rows for line in sorted(row, key=lambda line: line.box.x)]
