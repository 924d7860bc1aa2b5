"""The second recognizer: Tesseract, for lines in scripts that PP-OCR has no letters for."""

import asyncio
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, product
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from reelgate.detectors.ocr.ink import Ink, inks
from reelgate.detectors.ocr.models import OcrSettings, Words
from reelgate.detectors.ocr.spelling import could_be_cyrillic, has_vietnamese_letter, mimics_cyrillic, plausibility
from reelgate.domain.errors import Unavailable
from reelgate.inference.model_cache import built_once
from reelgate.media.frame import Pixels

_PACKAGE = "tesseract-5.5.3-h7618cdf_0"
"""Of the platform linux-64. Only its language files are kept, which are the same on every platform."""
_SHA256 = "62ccb114986026a75329b3060f1a77327a699644c8fb5aed322c14fd949b5273"
CYRILLIC = ("rus", "ukr", "bel", "bul", "srp", "mkd", "kaz", "Cyrillic")
_RAW_LINE = 13
_SURE_WORD, _CERTAIN, _ACCEPTED, _PARTLY_SURE, _LATIN = 0.92, 0.88, 0.74, 0.65, 0.9
_CERTAIN_WORD, _TWO_LETTERS = 0.96, 0.1
_MIN_LETTERS, _WORD, _SENTENCE = 3, 5, 12
_FEW_WORDS, _LIKELIEST, _MARGINS = 4.5, 4, (4, 9, 15)
_SUPPORT = {1: -0.1, 2: -0.03, 3: 0.06, 4: 0.14}
_KNOWN_LETTERS = 4
"""Tesseract often doubts a word that it has right. From this length, one that is in its dictionary is doubted less."""
_OVERCONFIDENCE = {"tha": 0.1}
"""The Thai model gives a fair confidence to lines in any script."""


def language_file(language: str, own_folder: Path | None) -> Path:
    name = f"{language}.traineddata"
    if own_folder and (own_folder / name).is_file():
        return own_folder / name
    if not (path := built_once(_PACKAGE, _fetch) / name).is_file():
        raise Unavailable(f"REELGATE_OCR_LANGUAGES names {language}, for which Tesseract has no data.")
    return path


def _fetch(folder: Path) -> None:
    from huggingface_hub import is_offline_mode

    failed = f"Could not fetch Tesseract's languages, which are in conda-forge's {_PACKAGE}"
    if is_offline_mode():
        raise Unavailable(f"{failed}: HF_HUB_OFFLINE switches downloads off.")
    # The download gets its own thread because the caller's may be running an event loop.
    with TemporaryDirectory(dir=folder) as unpacked, ThreadPoolExecutor() as thread:
        try:
            thread.submit(asyncio.run, _unpack(Path(unpacked))).result()
        except Exception as error:
            raise Unavailable(f"{failed}: {error}") from error
        for path in Path(unpacked).glob("share/tessdata/*.traineddata"):
            path.rename(folder / path.name)


async def _unpack(folder: Path) -> None:
    from rattler import Channel, Client
    from rattler.package_streaming import download_and_extract

    address = f"{Channel('conda-forge').base_url}linux-64/{_PACKAGE}.conda"
    digest, _ = await download_and_extract(Client(timeout=1800), address, folder)
    if digest.hex() != _SHA256:
        raise ValueError(f"its SHA-256 is {digest.hex()}, which is not the pinned one.")


class OtherScripts:
    def __init__(self, settings: OcrSettings | None = None) -> None:
        settings = settings or OcrSettings()
        self.languages, self._own_folder = list(filter(None, settings.ocr_languages)), settings.ocr_tessdata

    @cached_property
    def engines(self) -> dict[str, Any]:
        from tesserocr import PyTessBaseAPI

        files = {language: language_file(language, self._own_folder) for language in self.languages}
        return {name: PyTessBaseAPI(path=str(path.parent), lang=name, psm=_RAW_LINE) for name, path in files.items()}

    def read(self, line: Pixels, first: Callable[[Pixels], Words], languages: Sequence[str]) -> Words | None:
        """Tries the languages in order. They have no Latin letters, so `first` gets the words that they read badly."""
        readings: dict[_Reading, Ink] = {}
        for ink, language in product(inks(line), languages):
            readings[reading := self._read(ink, language)] = ink
            if reading.is_certain:
                return reading.words(line, first)
        ranked = sorted(readings, key=_Reading.confidence, reverse=True)
        if ranked and line.shape[1] < _FEW_WORDS * line.shape[0]:
            ranked = [self._voted(one, readings[one]) for one in ranked[:_LIKELIEST]]
        # The second is a line that is partly in Latin letters.
        best = [max(ranked, key=key) for key in (_Reading.confidence, _Reading.sure_letters) if ranked]
        for one in dict.fromkeys(best):
            worded = one.sure_letters() >= _KNOWN_LETTERS
            if worded or one.confidence() >= _ACCEPTED:
                words = one.words(line, first)
                if words.confidence >= (_PARTLY_SURE if worded else _ACCEPTED):
                    return words
        return None

    def _voted(self, reading: "_Reading", ink: Ink) -> "_Reading":
        """Tesseract's confidence in a few letters is erratic. A true reading stays the same at other scales."""
        tries = [reading, *(self._read(ink.with_margin(rows), reading.language) for rows in _MARGINS)]
        votes = Counter(attempt.letters for attempt in tries)
        return max(
            (replace(attempt, support=_SUPPORT[votes[attempt.letters]]) for attempt in tries), key=_Reading.confidence
        )

    def _read(self, ink: Ink, language: str) -> "_Reading":
        from tesserocr import RIL, iterate_level

        engine, (height, width) = self.engines[language], ink.pixels.shape
        engine.SetImageBytes(ink.pixels.tobytes(), width, height, 1, width)
        rest, parts = _visible(engine.GetUTF8Text()), []
        for word in iterate_level(engine.GetIterator(), RIL.WORD) if rest.strip() else ():
            if (box := word.BoundingBox(RIL.WORD)) and (text := _visible(word.GetUTF8Text(RIL.WORD)).strip()):
                # A right-to-left word comes with its letters reversed, so they are taken from the whole line's text.
                space, rest = rest[:1].isspace(), rest.lstrip()
                text, rest = rest[: len(text)], rest[len(text) :]
                left, right = ((ink.left + x) / ink.whole_width for x in (box[0], box[2]))
                known = _letters(text) >= _KNOWN_LETTERS and word.WordIsFromDictionary()
                confidence = word.Confidence(RIL.WORD) / 100
                parts.append(_Word(" " * space + text, (confidence + 1) / 2 if known else confidence, left, right))
        return _Reading(tuple(parts), language, width / height)


class _Word(NamedTuple):
    text: str
    """With any space before it."""
    confidence: float
    left: float
    """As a share of the line."""
    right: float


@dataclass(frozen=True, eq=False)
class _Reading:
    parts: tuple[_Word, ...]
    language: str
    shape: float
    """The width of the ink, in heights."""
    support: float = 0.0
    """What its votes add to its confidence."""

    @property
    def text(self) -> str:
        return "".join(word.text for word in self.parts)

    @property
    def letters(self) -> str:
        return "".join(filter(_letters, self.text))

    @property
    def is_certain(self) -> bool:
        """A few letters may read fairly well in several alphabets."""
        needed = _CERTAIN if len(self.letters) >= _SENTENCE else _CERTAIN_WORD
        return self.confidence() + _OVERCONFIDENCE.get(self.language, 0) >= needed

    def confidence(self) -> float:
        text, letters = self.text, len(self.letters)
        if self.language == "vie":
            if not has_vietnamese_letter(text):
                return 0.0
        elif _letters(unicodedata.normalize("NFD", text)) < (2 if self.shape < 2.5 else _MIN_LETTERS):
            return 0.0
        # A line in another script comes out with many symbols and native digits.
        odd = sum(not letter.isascii() for letter in text) - letters
        mean = sum(word.confidence * len(word.text) for word in self.parts) / len(text)
        mean += self.support - _TWO_LETTERS * (len(text) < _MIN_LETTERS)
        return mean * (1 - odd / (letters + odd) / 2) - _OVERCONFIDENCE.get(self.language, 0)

    def sure_letters(self) -> int:
        runs = groupby(self.parts, lambda word: word.confidence >= _CERTAIN and _letters(word.text) > 0)
        longest = max((sum(_letters(word.text) for word in run) for sure, run in runs if sure), default=0)
        return longest // (2 if self.language in _OVERCONFIDENCE else 1)

    def words(self, line: Pixels, first: Callable[[Pixels], Words]) -> Words:
        parts: list[_Word] = []
        for doubtful, group in groupby(self.parts, lambda word: word.confidence < _SURE_WORD or word.text.isascii()):
            run, (height, width, _) = list(group), line.shape
            left, right = min(word.left for word in run), max(word.right for word in run)
            if doubtful and len(run) < len(self.parts) and (right - left) * width > height:
                latin = first(line[:, max(round(left * width) - height // 6, 0) : round(right * width) + height // 6])
                # A short word that Tesseract read fairly is more often its own than Latin, unless it is a common one.
                fair = all(word.confidence >= _ACCEPTED and _letters(word.text) for word in run)
                rare = could_be_cyrillic(latin.text) or (len(latin.text) < _WORD and plausibility(latin.text) < 1)
                if latin.confidence >= _LATIN and latin.gap < 1.2 and _is_latin(latin.text) and not (fair and rare):
                    run = [_Word(f" {latin.text} ", latin.confidence, left, right)]
            parts += run
        text = " ".join("".join(word.text for word in parts).split())
        return Words(text, min(replace(self, parts=tuple(parts)).confidence(), 1), language=self.language)


def _visible(text: str) -> str:
    return "".join(letter for letter in text if unicodedata.category(letter) != "Cf")


def _letters(text: str) -> int:
    return sum(unicodedata.category(letter)[0] in "LM" and not letter.isascii() for letter in text)


def _is_latin(text: str) -> bool:
    return text.isascii() and len(text) >= _MIN_LETTERS and (not mimics_cyrillic(text) or plausibility(text) > 0.9)
