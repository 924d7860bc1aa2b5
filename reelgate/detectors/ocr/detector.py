"""OCR on frames. Each line becomes a passage for the text detector."""

import math
from collections import defaultdict
from collections.abc import Sequence

from reelgate.detectors.ocr.arcs import lines_along_a_curve, near_each_other
from reelgate.detectors.ocr.line_cache import Line
from reelgate.detectors.ocr.models import OcrModels, Words
from reelgate.detectors.ocr.other_scripts import OtherScripts
from reelgate.detectors.ocr.outline import Outline
from reelgate.detectors.ocr.reading import (
    MAYBE_TEXT,
    LineReader,
    face_alike,
    guide_for,
    in_reading_order,
    is_crisp,
    is_doubtful,
    is_subtitle,
)
from reelgate.detectors.ocr.spelling import has_greek, plausibility
from reelgate.detectors.ocr.text_regions import (
    Crop,
    Searched,
    bands_through,
    closer_crops,
    enlarged,
    fine_crops,
    likely_crops,
    lines_in,
    scale_for,
    tiles,
)
from reelgate.detectors.ocr.tickers import with_tickers_joined
from reelgate.detectors.protocol import FrameDetector, FramePass, Job
from reelgate.detectors.tracking import Tracks
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Passage, Scan, Source
from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, area, grown, merged, share_inside
from reelgate.media.frame import Frame, Pixels

# The pixels that the line finder is given for a whole frame, which is what sets its cost.
_STILL, _MOVING = 300_000, 112_000
_FINE_STILL, _FINE_MOVING = 300_000, 50_000
_CHANGE_DENSITY = 225_000
_MAX_PIXELS, _MAX_LONG_PIXELS = 4_000_000, 24_000_000
_MIN_ASPECT, _LIKELY_TEXT = 1.1, 0.8
_ROUNDS, _BLOB = 3, 0.05
_SURE, _MAX_ARCS, _LEANING = 0.97, 2, 0.15
_WELL_READ, _SURE_OF_NO_WORD, _SURE_GREEK, _UNREAD_GAP = 0.7, 0.76, 0.93, 4
_SURE_OF_A_WORD, _SURE_OF_A_FEW, _SYMBOLS = 0.87, 0.82, 0.5
"""The confidences that a short subtitle needs: from the first recognizer, from Tesseract, and as a row of symbols."""
_WORDED = ((0.94, 3.5), (0.91, 6))
"""The finder's confidence and the length, in heights, from which a line is not a pattern or a pair of eyes."""


class OcrDetector(FrameDetector):
    check = Check.OCR

    def __init__(self, models: OcrModels | None = None, other_scripts: OtherScripts | None = None) -> None:
        self._models, self._other_scripts = models or OcrModels(), other_scripts or OtherScripts()

    def warm(self) -> None:
        _ = self._models.finder, self._models.reader, self._other_scripts.engines

    def versions(self) -> dict[str, str]:
        languages = self._other_scripts.languages
        return {"ocr": self._models.version + (f"; Tesseract {'+'.join(languages)}" if languages else "")}

    def begin(self, job: Job) -> FramePass:
        return _Pass(self._models, LineReader(self._models, self._other_scripts), job, self.versions())


class _Pass:
    def __init__(self, models: OcrModels, reader: LineReader, job: Job, versions: dict[str, str]) -> None:
        self._models, self._reader, self._job, self._versions = models, reader, job, versions
        self._tracks = Tracks[Words](reach=1)
        self._showing: dict[int, list[Line]] = {}
        self._gone: list[Line] = []
        self._unreadable: set[Line] = set()
        self._searched: defaultdict[int, Searched] = defaultdict(Searched)
        self._reads_left = job.policy.ocr.lines.within(job.info.duration) * (4 if job.dense else 1)

    def see(self, frame: Frame) -> None:
        parts = tiles(frame.size) if frame.second is None else [WHOLE]
        most = min(_MAX_PIXELS * len(parts), _MAX_LONG_PIXELS)
        pixels = frame.pixels(round(math.sqrt(most * max(frame.size) / min(frame.size))))
        earlier = self._showing.get(frame.track, [])
        kept = [line for line in earlier if line.still_shows(pixels)]
        self._gone = [line for line in earlier if line not in kept and self._is_legible(line)]
        if self._gone:
            # They may be back by the next sample, which would then look as if nothing had changed.
            self._searched.pop(frame.track, None)
        changed = _changed(frame, [line.box for line in self._gone])
        examined, lines = [WHOLE] if frame.periodic else changed, kept
        thorough = frame.second is None or self._job.dense or frame.track not in self._showing
        coarse, fine = (_STILL, _FINE_STILL) if thorough else (_MOVING, _FINE_MOVING)
        scale = scale_for(pixels, coarse * len(parts))
        for part in parts:
            wholes = [Crop(part, scale)] if frame.second is None else self._windows(frame, pixels, changed, scale)
            known = [line.box for line in lines if self._is_legible(line) and len(line.outline.top) == 2]
            # The test for strokes misses some thin, faint lines, and a still gets no second chance.
            crops = (
                wholes
                if frame.second is None
                else [c for outline in wholes for c in likely_crops(pixels, outline, known)]
            )
            lines = self._with(pixels, lines, crops)
            if frame.second is None and any(self._is_blob(line, part) for line in lines):
                lines = self._with(pixels, lines, likely_crops(pixels, wholes[0], []))
            if scale < 0.8:
                known = [line.box for line in lines]
                lines = self._with(pixels, lines, fine_crops(pixels, part, known, examined, fine))
        turned = self._reader.as_one_sign(pixels, [line for line in lines if line not in kept])
        lines = self._with_arcs(pixels, [turned.get(line, line) for line in lines], kept)
        lines = self._showing[frame.track] = [self._facing_its_neighbour(pixels, line, lines, kept) for line in lines]
        for line in lines:
            # In a video, a line that does not last is usually blurred by motion or by a fade, unless it is crisp.
            lasting = frame.second is None or line in kept
            if self._is_unreadable(line, pixels) and (lasting or is_subtitle(pixels, line.outline)):
                self._unreadable.add(line)
        legible = in_reading_order([line for line in lines if self._is_legible(line)])
        seen = [("".join(line.words.text.lower().split()), line.box, line.words) for line in legible]
        self._tracks.follow(frame, seen, examined)

    def _windows(self, frame: Frame, pixels: Pixels, changed: list[Box], scale: float) -> list[Crop]:
        """Where to look for lines, and how closely."""
        if WHOLE in changed:
            return [Crop(WHOLE, scale)]
        stale = self._searched[frame.track].stale(frame) if frame.periodic else None
        closely = max(scale, scale_for(pixels, _CHANGE_DENSITY))
        return [*([Crop(stale, scale)] if stale else []), *(Crop(window, closely) for window in changed)]

    def _with(self, pixels: Pixels, lines: list[Line], crops: Sequence[Crop], rounds: int = _ROUNDS) -> list[Line]:
        """The longest are read first, so that a piece of a line is not read by itself."""
        found, worded, loose = lines_in(self._models, pixels, crops), [], []
        for outline, crop in sorted((one for one in found if not one[1].overview), key=lambda one: -one[0].length):
            if any(self._covers(line, outline) for line in lines) or not (new := self._read(pixels, outline, lines)):
                continue
            legible = self._is_legible(new)
            lines = [*(line for line in lines if not (legible and _replaces(new, line))), new]
            if legible and new.is_loose and rounds == _ROUNDS:
                loose.append(enlarged(pixels, outline, crop))
            if (legible and len(new.words.text) > 1) or self._is_unreadable(new, pixels):
                worded.append((new.box, crop))
        # A line that its crop cuts is followed to its ends, but only if it looks like words: most are shapes.
        further = loose + bands_through(worded) + closer_crops(pixels, found, [line.outline for line in lines])
        return self._with(pixels, lines, further, rounds - 1) if further and rounds > 1 else lines

    def _with_arcs(self, pixels: Pixels, lines: list[Line], kept: list[Line]) -> list[Line]:
        new = {line.outline: line for line in lines if line not in kept and line.outline.score >= MAYBE_TEXT}
        groups = [
            outline
            for outline in near_each_other(pixels, list(new))
            if _may_be_an_arc([new[piece] for piece in outline])
        ]
        for pieces in sorted(groups, key=lambda group: -sum(piece.length for piece in group))[:_MAX_ARCS]:
            for _ in range(2):
                found = [
                    outline
                    for outline in lines_along_a_curve(self._models, pixels, pieces)
                    if outline.score >= _LIKELY_TEXT
                ]
                read = [line for one in found if (line := self._read(pixels, one, [])) and self._is_legible(line)]
                for one in read:
                    if not any(_outreads(line, one) for line in lines):
                        lines = [*(line for line in lines if not _outreads(one, line)), one]
                # The whole line gives a truer curve than its pieces did.
                if not read or (len(found) == 1 and read[0].words.confidence > _SURE):
                    break
                pieces = found
        return lines

    def _covers(self, line: Line, outline: Outline) -> bool:
        """A tighter outline of a line that read badly is worth reading."""
        settled = self._is_legible(line) and not line.is_loose
        return (settled or line.outline.height < 1.2 * outline.height) and line.outline.takes_in(outline)

    def _read(self, pixels: Pixels, outline: Outline, others: list[Line]) -> Line | None:
        shortest = _MIN_ASPECT if outline.score >= _LIKELY_TEXT else 2 * _MIN_ASPECT
        short = outline.length < shortest * outline.height
        if short and not guide_for(outline, others) and not is_crisp(pixels, outline):
            return None
        if scrolled := next(filter(None, (line.moved_to(outline, pixels) for line in self._gone)), None):
            return scrolled
        self._reads_left -= 1
        return self._reader.read(pixels, outline, [*others, *self._gone]) if self._reads_left >= 0 else None

    def _facing_its_neighbour(self, pixels: Pixels, line: Line, lines: list[Line], kept: list[Line]) -> Line:
        """A short line that was read before the one that shows which way their sign faces is read again."""
        if line in kept or (line.words.confidence > 0.96 and len(line.words.text) > 4):
            return line
        guide = guide_for(line.outline, lines)
        if guide is None or face_alike(guide.outline, line.outline):
            return line
        again = self._read(pixels, line.outline, [guide])
        return again if again and again.words.confidence > line.words.confidence - 0.1 else line

    def _is_legible(self, line: Line) -> bool:
        return bool(line.words.text) and line.words.confidence >= self._job.policy.ocr.min_confidence

    def _is_blob(self, line: Line, part: Box) -> bool:
        """The finder may mark all the area of a curved line, and follow the line itself at another scale."""
        large = share_inside(line.box, part) * area(line.box) > _BLOB * area(part)
        return large and not self._is_legible(line)

    def _is_unreadable(self, line: Line, pixels: Pixels) -> bool:
        outline, words = line.outline, line.words
        if outline.height < self._job.policy.ocr.unreadable.min_height * min(pixels.shape[:2]):
            return False
        worded = any(outline.score >= score and outline.length >= shape * outline.height for score, shape in _WORDED)
        bad = words.confidence < _WELL_READ or words.gap >= _UNREAD_GAP or _is_garbled(words)
        if words.language:
            unsure = words.confidence < _SURE_OF_A_FEW and outline.levelled() is not outline
        else:
            unsure = words.confidence < _SURE_OF_A_WORD and is_doubtful(words)
        symbols = words.confidence >= _SYMBOLS and not any(map(str.isalnum, words.text))
        return (bad and worded) or ((bad or unsure) and not symbols and is_subtitle(pixels, outline))

    def finish(self) -> Scan:
        passages = {}
        for track in self._tracks.finish(self._job.info.duration):
            words = max(track.marks, key=lambda words: words.confidence)
            for text in filter(None, (words.text, words.latin)):
                # A picture with transparency is read on two backgrounds.
                key = track.key, text is words.latin, track.seconds, round(track.box.x, 1), round(track.box.y, 2)
                passages[key] = Passage(
                    asset=self._job.asset,
                    source=Source.OCR,
                    text=text,
                    confidence=round(words.confidence, 3),
                    seconds=track.seconds,
                    box=track.box,
                )
        scan = Scan(
            passages=with_tickers_joined(list(passages.values())),
            checks={Check.OCR: CheckStatus.DONE},
            models=self._versions,
            unreadable_lines=len(self._unreadable),
        )
        if self._reads_left < 0:
            scan.checks[Check.OCR] = CheckStatus.PARTIAL
            scan.check_notes[Check.OCR] = f"{self._job.asset} shows more lines of text than the policy allows reading."
        return scan


def _replaces(new: Line, old: Line) -> bool:
    surer = new.words.confidence > old.words.confidence and len(new.words.text) >= 0.9 * len(old.words.text)
    return new.outline.takes_in(old.outline) or (surer and old.outline.takes_in(new.outline))


def _is_garbled(words: Words) -> bool:
    """The first recognizer takes Hebrew letters for digits, and drops some Greek ones."""
    needed = _SURE_GREEK if has_greek(words.text) else 0 if plausibility(words.text) else _SURE_OF_NO_WORD
    return words.language is None and words.confidence < needed


def _may_be_an_arc(pieces: list[Line]) -> bool:
    """One is curved or has few or many letters for its size, or several lean and overlap or lean differently."""
    if any(
        len(outline.outline.top) > 2 or outline.words.confidence < _WELL_READ or outline.is_sparse or outline.is_loose
        for outline in pieces
    ):
        return True
    return len(pieces) > 1 and any(
        _LEANING < abs(outline.outline.axes[0, 1]) < 1 - _LEANING**2 / 2 for outline in pieces
    )


def _outreads(one: Line, other: Line) -> bool:
    """Whether it is a better reading of the same letters. Their outlines may follow different curves."""
    whole = len(one.words.text) >= len(other.words.text) or one.outline.length >= 0.9 * other.outline.length
    return whole and one.outline.crosses(other.outline) and one.words.weight >= other.words.weight


def _changed(frame: Frame, gone: list[Box]) -> list[Box]:
    """Where something appeared, and all of any line that it altered."""
    altered = [box for box in gone if any(share_inside(box, change) for change in frame.changes)]
    windows = merged([grown(box, 0.04, 0.005) for box in (*frame.changes, *altered)])
    return [WHOLE] if sum(map(area, windows)) * _CHANGE_DENSITY > _MOVING else windows
