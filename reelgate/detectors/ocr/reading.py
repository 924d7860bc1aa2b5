"""Reads one line whichever way it faces and whatever its script, and puts lines in reading order."""

from collections.abc import Sequence
from dataclasses import replace

from reelgate.detectors.ocr.line_cache import Line
from reelgate.detectors.ocr.models import OcrModels, Words
from reelgate.detectors.ocr.other_scripts import CYRILLIC, OtherScripts
from reelgate.detectors.ocr.outline import Outline
from reelgate.detectors.ocr.spelling import mimics_cyrillic, plausibility
from reelgate.detectors.ocr.text_regions import score_in_context
from reelgate.media.frame import Pixels

_LATIN, _CERTAIN, _HIGH, _GUIDED, _FAIR = 0.99, 0.96, 0.93, 0.85, 0.8
"""The recognizer's confidences. Mirrored capitals can reach 0.94."""
_LIKELY_TEXT, _CLEARLY_TEXT = 0.8, 0.88
"""The finder's."""
_SHORT, _FOREIGN, _LONG, _SAMPLE = 1.8, 2.2, 4, 4
"""Lengths, in line heights."""
_WORDED = 0.6
_MAX_GAP = 1.8
_MIN_PIXELS = 16
_SAME_WAY = 1.5


class LineReader:
    """For one file. Only a line that reads badly costs more than one run of the first recognizer."""

    def __init__(self, models: OcrModels, other_scripts: OtherScripts) -> None:
        self._models, self._other_scripts = models, other_scripts
        self._language: str | None = None

    def read(self, pixels: Pixels, outline: Outline, others: Sequence[Line]) -> Line:
        guide = guide_for(outline, others)
        outline = outline.turned_like(guide.outline) if guide else outline
        cut, shape = outline.cut_out(pixels), outline.length / outline.height
        words = self._models.read(cut)
        whole = words.gap < _MAX_GAP and len(words.text) >= 0.9 * shape
        poor = words.confidence < _FAIR or (not whole and shape >= _LONG)
        if poor and outline.score >= _LIKELY_TEXT and shape >= _SHORT:
            outline = replace(outline, score=min(outline.score, score_in_context(self._models, pixels, outline)))
        if outline.score >= _CLEARLY_TEXT and outline.height >= _MIN_PIXELS and shape >= _FOREIGN:
            languages = self._other_scripts.languages
            if not poor:
                cyrillic = words.confidence < _LATIN and mimics_cyrillic(words.text)
                languages = [language for language in languages if cyrillic and language in CYRILLIC]
            other = self._in_another_script(cut, languages)
            if other and other.confidence > words.confidence * whole - 0.1:
                return Line.of(pixels, outline, other)
        settled = not poor and words.confidence >= (_GUIDED if guide else _CERTAIN)
        settled |= not poor and plausibility(words.text) > _WORDED
        if not settled and outline.score >= _LIKELY_TEXT and shape >= (_LONG if guide else _SHORT):
            outline, words = self._flipped(pixels, outline, words) or (outline, words)
        return Line.of(pixels, outline, words)

    def _flipped(self, pixels: Pixels, outline: Outline, upright: Words) -> tuple[Outline, Words] | None:
        """Mirrored as a selfie camera leaves it, or upside down. A long line is tried by its beginning."""
        tried, sample = [], round(_SAMPLE * outline.height)
        for way in outline.flips():
            tried.append((way, self._models.read(way.cut_out(pixels)[:, :sample])))
            if tried[-1][1].confidence >= _CERTAIN and plausibility(tried[-1][1].text) > _WORDED:
                break
        way, best = max(tried, key=lambda pair: _weight(pair[1]))
        if best.confidence < max(_FAIR, upright.confidence - 0.1):
            return None
        best = self._models.read(way.cut_out(pixels)) if outline.length > sample else best
        # Other alphabets, flipped, can read fairly well as nonsense.
        needed = _FAIR if plausibility(best.text) > _WORDED / 2 else _CERTAIN
        return (way, best) if best.confidence >= needed and _weight(best) > _weight(upright) else None

    def _in_another_script(self, cut: Pixels, languages: Sequence[str]) -> Words | None:
        likeliest_first = sorted(languages, key=lambda language: language != self._language)
        words = self._other_scripts.read(cut, self._models.read, likeliest_first) if languages else None
        self._language = words.language if words else self._language
        return words


def _weight(words: Words) -> float:
    return len(words.text) * words.confidence**8 * (1 + plausibility(words.text))


def guide_for(outline: Outline, others: Sequence[Line]) -> Line | None:
    """A neighbour that read well. A short word such as "on" or "0132" reads in any direction, so it follows that."""
    sure = (line for line in others if line.words.confidence >= _HIGH and len(line.words.text) > _SAMPLE)
    return next((line for line in sure if line.outline is not outline and outline.is_beside(line.outline)), None)


def face_alike(one: Outline, other: Outline) -> bool:
    return float((one.axes * other.axes).sum()) > _SAME_WAY


def in_reading_order(lines: Sequence[Line]) -> list[Line]:
    """Lines that face the same way are ordered as they would be if they were upright."""
    groups: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: -line.outline.length):
        group = next((group for group in groups if face_alike(group[0].outline, line.outline)), None)
        if group is None:
            groups.append(group := [])
        group.append(line)
    return [line for group in groups for line in _by_rows(group)]


def _by_rows(lines: list[Line]) -> list[Line]:
    along, down = lines[0].outline.axes
    rows: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: float(line.outline.centre @ down)):
        if rows and (line.outline.centre - rows[-1][0].outline.centre) @ down < 0.4 * rows[-1][0].outline.height:
            rows[-1].append(line)
        else:
            rows.append([line])
    return [line for row in rows for line in sorted(row, key=lambda line: float(line.outline.centre @ along))]
