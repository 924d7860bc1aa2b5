"""Reads one line whichever way it faces and whatever its script, and puts lines in reading order."""

from collections.abc import Sequence
from dataclasses import replace

from reelgate.detectors.ocr.ink import Ink, inks
from reelgate.detectors.ocr.line_cache import Line
from reelgate.detectors.ocr.models import OcrModels, Words
from reelgate.detectors.ocr.other_scripts import CYRILLIC, OtherScripts
from reelgate.detectors.ocr.outline import Outline
from reelgate.detectors.ocr.spelling import (
    ALPHABETS,
    could_be_cyrillic,
    has_greek,
    is_likelier,
    may_be_vietnamese,
    mimics_cyrillic,
    plausibility,
)
from reelgate.detectors.ocr.text_regions import score_in_context
from reelgate.media.frame import Pixels

_LATIN, _CERTAIN, _HIGH, _GUIDED, _FAIR = 0.99, 0.96, 0.93, 0.85, 0.8
"""The recognizer's confidences. Mirrored capitals can reach 0.94."""
MAYBE_TEXT, _LIKELY_TEXT, _CLEARLY_TEXT, _SURELY_TEXT = 0.7, 0.8, 0.88, 0.94
"""The finder's."""
_SHORT, _FOREIGN, _LONG, _SAMPLE, _SIGN_LENGTH = 1.8, 2.2, 4, 4, 6
"""Lengths, in line heights."""
_CRISP, _SUBTITLE = 130, 195
"""Contrasts, in grey levels. Signs in a photo seldom reach the second."""
_STATUS_BAR, _TOOLBAR = 0.04, 0.92
"""A phone's screen has rows of icons above and below these shares of its height."""
_WORDED, _ACCENTED, _MAX_SHARE = 0.6, 0.7, 0.25
_SKIPPED, _MAX_GAP = 1.1, 1.8
_MIN_PIXELS, _SIGN_LINES = 16, 6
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
        sure = outline.score >= _SURELY_TEXT and shape >= _LONG
        doubtful = poor or is_doubtful(words) or len(words.text) < 2 or words.gap > _SKIPPED
        crisp = (doubtful or could_be_cyrillic(words.text)) and is_crisp(pixels, outline)
        if poor and outline.score >= _LIKELY_TEXT and shape >= _SHORT and not is_subtitle(pixels, outline):
            in_context = max(score_in_context(self._models, pixels, outline), MAYBE_TEXT)
            # Ornate Latin letters give some reading. A clear line that gives none is in another script.
            if words.text or not sure or in_context < _CLEARLY_TEXT:
                outline = replace(outline, score=min(outline.score, in_context))
        clear = crisp or (outline.score >= _CLEARLY_TEXT and outline.height >= _MIN_PIXELS and shape >= _FOREIGN)
        if clear and (other := self._better(pixels, outline, words, whole, any_script=poor or (crisp and doubtful))):
            # Tesseract can read upside-down digits and short words fairly well as letters.
            flipped = self._flipped(pixels, outline, words) if other.confidence < _FAIR or shape < _LONG else None
            surer = flipped and flipped[1].confidence >= max(_LATIN, other.confidence)
            if flipped and (other.confidence < _FAIR or surer or _is_surely_upright(flipped[1])):
                return Line.of(pixels, *flipped)
            latin = words.confidence >= _GUIDED and plausibility(words.text) > _WORDED
            return Line.of(pixels, outline, replace(other, latin=words.text) if latin else other)
        settled = not poor and words.confidence >= (_GUIDED if guide else _CERTAIN)
        settled |= not poor and plausibility(words.text) > _WORDED
        if not settled and outline.score >= _LIKELY_TEXT and shape >= (_LONG if guide else _SHORT):
            outline, words = self._flipped(pixels, outline, words) or (outline, words)
        return Line.of(pixels, outline, words)

    def as_one_sign(self, pixels: Pixels, lines: Sequence[Line]) -> dict[Line, Line]:
        """New readings for a sign none of whose lines shows which way it faces. Together they do."""
        clear = (line for line in lines if line.outline.score >= _LIKELY_TEXT and len(line.outline.top) == 2)
        by_length = sorted((line for line in clear if line.words.text), key=lambda line: -line.outline.length)
        first = next((outline.outline for outline in by_length if len(_sign_of(outline.outline, by_length)) > 1), None)
        sign = _sign_of(first, by_length) if first else []
        doubtful = any(line.words.confidence < _CERTAIN for line in sign)
        if (
            not (first and doubtful)
            or len(sign) > _SIGN_LINES
            or any(_is_surely_upright(outline.words) for outline in sign)
        ):
            return {}
        best = max((self._all_facing(pixels, sign, way) for way in (first, *first.flips())), key=_weight_of)
        return dict(zip(sign, best, strict=True)) if _weight_of(best) > _weight_of(sign) else {}

    def _all_facing(self, pixels: Pixels, sign: Sequence[Line], way: Outline) -> list[Line]:
        """Empty if any of them reads badly that way."""
        lines = []
        for line in sign:
            outline = line.outline.turned_like(way)
            unchanged = face_alike(outline, line.outline) and line.words.language is None
            words = line.words if unchanged else self._models.read(outline.cut_out(pixels))
            if words.confidence < _GUIDED:
                return []
            lines.append(Line.of(pixels, outline, words))
        return lines

    def _flipped(self, pixels: Pixels, outline: Outline, upright: Words) -> tuple[Outline, Words] | None:
        """Mirrored as a selfie camera leaves it, or upside down. A long line is tried by its beginning."""
        tried, sample = [], round(_SAMPLE * outline.height)
        for way in outline.flips():
            tried.append((way, self._models.read(way.cut_out(pixels)[:, :sample])))
            if tried[-1][1].confidence >= _CERTAIN and plausibility(tried[-1][1].text) > _WORDED:
                break
        way, best = max(tried, key=lambda pair: pair[1].weight)
        if best.confidence < max(_FAIR, upright.confidence - 0.1):
            return None
        best = self._models.read(way.cut_out(pixels)) if outline.length > sample else best
        # Other alphabets, flipped, can read fairly well as nonsense.
        needed = _FAIR if plausibility(best.text) > _WORDED / 2 else _CERTAIN
        return (way, best) if best.confidence >= needed and best.weight > upright.weight else None

    def _better(self, pixels: Pixels, outline: Outline, first: Words, whole: bool, *, any_script: bool) -> Words | None:
        """Tesseract's reading, if it is likelier than the first recognizer's."""
        languages = [
            language for language in self._other_scripts.languages if _is_worth_trying(language, first, any_script)
        ]
        if whole and first.confidence >= _GUIDED and could_be_cyrillic(first.text):
            # These alphabets read the same shapes as surely as the Latin one, so the words decide.
            for language in filter(ALPHABETS.__contains__, self._other_scripts.languages):
                other = self._in_another_script(pixels, outline, [language])
                if other and other.confidence >= _GUIDED and is_likelier(other.text, language, first.text):
                    return other
            languages = [language for language in languages if language not in ALPHABETS]
        other = self._in_another_script(pixels, outline, languages)
        return other if other and other.confidence > first.confidence * (whole and len(first.text) > 1) - 0.1 else None

    def _in_another_script(self, pixels: Pixels, outline: Outline, languages: Sequence[str]) -> Words | None:
        likeliest_first = sorted(languages, key=lambda language: language != self._language)
        ways = dict.fromkeys((outline.levelled(), outline)) if languages else {}
        readings = (self._other_scripts.read(way.cut_out(pixels), self._models.read, likeliest_first) for way in ways)
        words = next(filter(None, readings), None)
        self._language = words.language if words else self._language
        return words


def _sign_of(first: Outline, lines: Sequence[Line]) -> list[Line]:
    """It and the short lines that are stacked on it, or on one of those."""
    short = [line for line in lines if line.outline.length < _SIGN_LENGTH * line.outline.height]
    near = [line.outline for line in short if line.outline.is_beside(first)] if first.score >= _CLEARLY_TEXT else []
    return [line for line in short if any(line.outline.is_beside(other) for other in near)]


def _is_surely_upright(words: Words) -> bool:
    if words.language:
        return words.confidence >= _GUIDED
    return words.confidence >= _CERTAIN and len(words.text) >= _SAMPLE and plausibility(words.text) > _WORDED


def _weight_of(lines: Sequence[Line]) -> float:
    return sum(line.words.weight for line in lines)


def _is_worth_trying(language: str, words: Words, any_script: bool) -> bool:
    """A fair reading may still be of this language's letters, some dropped and some taken for their look-alikes."""
    if language == "vie":
        return may_be_vietnamese(words.text) or (any_script and words.confidence >= _ACCENTED)
    if any_script or words.confidence >= _LATIN:
        return any_script
    return has_greek(words.text) if language == "ell" else language in CYRILLIC and mimics_cyrillic(words.text)


def is_doubtful(words: Words) -> bool:
    """Whether the first recognizer may have taken the letters of another script for its own."""
    worded = plausibility(words.text) > _WORDED and len(words.text) > _SAMPLE
    return words.confidence < (_GUIDED if worded else _CERTAIN)


def _strokes(pixels: Pixels, outline: Outline) -> list[Ink]:
    """None for most of a picture: the finder may mark an animal, whose fur looks like strokes at a line's scale."""
    if outline.score < _LIKELY_TEXT or not _MIN_PIXELS <= outline.height <= _MAX_SHARE * min(pixels.shape[:2]):
        return []
    return [ink for ink in inks(outline.levelled().cut_out(pixels)) if not ink.is_solid]


def is_crisp(pixels: Pixels, outline: Outline) -> bool:
    return any(ink.contrast >= _CRISP for ink in _strokes(pixels, outline))


def is_subtitle(pixels: Pixels, outline: Outline) -> bool:
    """Or any word that is lettered as plainly as one. One shape may be an icon, so it must also lie where they do."""
    (height, width, _), (x, y) = pixels.shape, outline.centre
    placed = outline.score >= _CLEARLY_TEXT and abs(x - width / 2) < outline.height / 2 and y < _TOOLBAR * height
    strokes = _strokes(pixels, outline) if y > _STATUS_BAR * height else []
    plain = (ink for ink in strokes if ink.contrast >= _SUBTITLE)
    return any(ink.is_word or (placed and not ink.is_symmetric and ink.letters.any()) for ink in plain)


def guide_for(outline: Outline, others: Sequence[Line]) -> Line | None:
    """A neighbour that read well. A short word such as "on" or "0132" reads in any direction, so it follows that."""
    sure = (line for line in others if _shows_its_direction(line.words))
    return next((line for line in sure if line.outline is not outline and outline.is_beside(line.outline)), None)


def _shows_its_direction(words: Words) -> bool:
    """Tesseract reads a few mirrored Latin letters surely as its own, so its lines must be longer."""
    if len(words.text) == _SAMPLE:
        return words.confidence >= _LATIN and plausibility(words.text) > _WORDED
    return words.confidence >= _HIGH and len(words.text) > _SAMPLE * (2 if words.language else 1)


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
