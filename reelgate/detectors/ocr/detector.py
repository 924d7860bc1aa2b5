"""OCR on frames. Each line becomes a passage for the text detector."""

import math
from collections import defaultdict

import numpy as np

from reelgate.detectors.ocr.line_cache import Line, slopes_of
from reelgate.detectors.ocr.models import Corners, OcrModels, Words, cut_out
from reelgate.detectors.ocr.text_regions import Searched, bands_through, box_of, fine_print, lines_in
from reelgate.detectors.protocol import FramePass, Job
from reelgate.detectors.tracking import Tracks
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Passage, Scan, Source
from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, area, grown, merged, share_inside
from reelgate.media.frame import Frame, Pixels

# The pixels that the line finder is given, which is what sets its cost.
_STILL, _MOVING = 300_000, 112_000
_FINE_STILL, _FINE_MOVING = 300_000, 50_000
_CHANGE_DENSITY = 225_000
_MAX_PIXELS = 4_000_000
_MIN_ASPECT = 1.1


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
        self._tracks = Tracks[Words](reach=1)
        self._showing: dict[int, list[Line]] = {}
        self._searched: defaultdict[int, Searched] = defaultdict(Searched)
        self._reads_left = job.policy.ocr.lines.within(job.info.duration) * (4 if job.dense else 1)

    def see(self, frame: Frame) -> None:
        pixels = frame.pixels(round(math.sqrt(_MAX_PIXELS * max(frame.size) / min(frame.size))))
        lines: list[Line] = []
        gone: list[Line] = []
        for line in self._showing.get(frame.track, []):
            (lines if line.still_shows(pixels) else gone).append(line)
        thorough = frame.second is None or self._job.dense or frame.track not in self._showing
        coarse, fine = (_STILL, _FINE_STILL) if thorough else (_MOVING, _FINE_MOVING)
        lost = [line.box for line in gone if self._is_legible(line)]
        if lost:
            # They may be back by the next sample, which would then look as if nothing had changed.
            self._searched.pop(frame.track, None)
        changed = _changed(frame, lost)
        for window, budget in self._windows(frame, changed, coarse):
            lines = self._with_window(pixels, lines, window, budget)
        examined = [WHOLE] if frame.periodic else changed
        if pixels.shape[0] * pixels.shape[1] > 1.5 * coarse:
            known = [line.box for line in lines]
            lines = self._with(pixels, lines, fine_print(self._models, pixels, known, examined, fine))
        self._showing[frame.track] = lines
        legible = _in_reading_order([line for line in lines if self._is_legible(line)])
        seen = [("".join(line.words.text.lower().split()), line.box, line.words) for line in legible]
        self._tracks.follow(frame, seen, examined)

    def _windows(self, frame: Frame, changed: list[Box], coarse: int) -> list[tuple[Box, int]]:
        """Where to look for lines, and how closely."""
        if frame.second is None or WHOLE in changed:
            return [(WHOLE, coarse)]
        stale = self._searched[frame.track].stale(frame) if frame.periodic else None
        return [*([(stale, coarse)] if stale else []), *((window, _CHANGE_DENSITY) for window in changed)]

    def _with_window(self, pixels: Pixels, lines: list[Line], window: Box, budget: int) -> list[Line]:
        """A line that the window cuts is followed to its ends, but only if it reads as words: most are shapes."""
        after = self._with(pixels, lines, lines_in(self._models, pixels, window, budget))
        new = [line for line in after if all(line is not old for old in lines)]
        for band in bands_through(window, [line.box for line in new if len(line.words.text) > 1]):
            after = self._with(pixels, after, lines_in(self._models, pixels, band, budget))
        return after

    def _with(self, pixels: Pixels, lines: list[Line], found: list[Corners]) -> list[Line]:
        """The longest are read first, so that a piece of a line is not read by itself."""
        for corners in sorted(found, key=lambda corners: -np.linalg.norm(corners[1] - corners[0])):
            if not any(line.takes_in(corners) for line in lines) and (new := self._read(pixels, corners)):
                lines = [*(line for line in lines if not (self._is_legible(new) and new.takes_in(line.corners))), new]
        return lines

    def _is_legible(self, line: Line) -> bool:
        return bool(line.words.text) and line.words.confidence >= self._job.policy.ocr.min_confidence

    def _read(self, pixels: Pixels, corners: Corners) -> Line | None:
        cut = cut_out(pixels, corners)
        if cut.shape[1] < _MIN_ASPECT * cut.shape[0]:
            return None
        self._reads_left -= 1
        if self._reads_left < 0:
            return None
        return Line(corners, box_of(corners, pixels), slopes_of(cut), self._models.read(cut))

    def finish(self) -> Scan:
        passages = {}
        for track in self._tracks.finish(self._job.info.duration):
            words = max(track.marks, key=lambda words: words.confidence)
            # A picture with transparency is read on two backgrounds.
            passages[track.key, track.seconds, round(track.box.x, 1), round(track.box.y, 2)] = Passage(
                asset=self._job.asset,
                source=Source.OCR,
                text=words.text,
                confidence=round(words.confidence, 3),
                seconds=track.seconds,
                box=track.box,
            )
        scan = Scan(passages=list(passages.values()), checks={Check.OCR: CheckStatus.DONE}, models=self._versions)
        if self._reads_left < 0:
            scan.checks[Check.OCR] = CheckStatus.PARTIAL
            scan.check_notes[Check.OCR] = f"{self._job.asset} shows more lines of text than the policy allows reading."
        return scan


def _changed(frame: Frame, gone: list[Box]) -> list[Box]:
    """Where something appeared, and all of any line that it altered."""
    altered = [box for box in gone if any(share_inside(box, change) for change in frame.changes)]
    windows = merged([grown(box, 0.04, 0.005) for box in (*frame.changes, *altered)])
    return [WHOLE] if sum(map(area, windows)) * _CHANGE_DENSITY > _MOVING else windows


def _in_reading_order(lines: list[Line]) -> list[Line]:
    rows: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: line.box.y + line.box.height / 2):
        if rows and line.box.y + line.box.height / 2 < rows[-1][0].box.y + rows[-1][0].box.height * 0.9:
            rows[-1].append(line)
        else:
            rows.append([line])
    return [line for row in rows for line in sorted(row, key=lambda line: line.box.x)]
