"""Tells a true reading from a confident wrong one: of mirrored letters, or of another alphabet's."""

import re
from collections.abc import Callable
from itertools import pairwise

from reelgate.detectors.text.normalize.frequency import COMMON, english, frequency

ALPHABETS = {"rus": "ru", "ukr": "uk", "bul": "bg", "mkd": "mk", "ell": "el"}
"""Tesseract's and wordfreq's names for the languages that have whole words which look Latin."""
_LOOK_ALIKES = frozenset("ABCEHIKMNOPRTWXYabceiklmnoprtuwxyΓΔΛΠΦλπφ")
_WORDS = re.compile(r"[^\W_]*[^\W\d_][^\W_]*")
_CHINESE_OR_JAPANESE = re.compile("[\\u3040-\\u30ff\\u4e00-\\u9fff]")
_GREEK = re.compile("[Α-ω]")
_VIETNAMESE = re.compile("[ăđĩũơư\\u1ea0-\\u1ef9]", re.IGNORECASE)
_VIETNAMESE_ACCENTS = "àáâãèéêìíòóôõùúýăĩũơưồ"
_SYLLABLE = re.compile(f"[b-df-hj-np-tv-xđ]{{0,5}}[aeiouy{_VIETNAMESE_ACCENTS}]{{0,3}}(?:[cmnpt]|n[gh]|ch)?")
_MIN_LETTERS, _EVERYDAY = 3, 5.0


def plausibility(text: str) -> float:
    """The share of its letters that are in common words. The shortest words are left out, as nearly all are common."""
    if len(_CHINESE_OR_JAPANESE.findall(text)) > max(len(text) / 2, 1):
        return 1.0
    words = [word for word in _WORDS.findall(text.lower()) if len(word) >= _MIN_LETTERS]
    return sum(len(word) for word in words if frequency(word) >= COMMON) / max(sum(map(len, words)), 1)


def has_greek(text: str) -> bool:
    """The first recognizer has Greek letters, but drops some and takes others for Latin ones."""
    return len(_GREEK.findall(text)) >= _MIN_LETTERS


def has_vietnamese_letter(text: str) -> bool:
    return bool(_VIETNAMESE.search(text))


def may_be_vietnamese(text: str) -> bool:
    """Words of one syllable, with accents or with no vowel: the first recognizer drops most that have a tone mark."""
    words = _WORDS.findall(text.lower())
    accented = any(letter in _VIETNAMESE_ACCENTS or letter == "đ" for letter in text.lower())
    vowelless = sum(word.isalpha() and not set(word) & set("aeiouy") for word in words)
    syllables = sum(bool(_SYLLABLE.fullmatch(word)) for word in words)
    return (accented or vowelless >= min(_MIN_LETTERS, len(words) / 2)) and syllables >= max(0.75 * len(words), 2)


def could_be_cyrillic(text: str) -> bool:
    """Whether all its letters have Cyrillic look-alikes, as those of "CYKA" and "caxap" have."""
    words = _WORDS.findall(text)
    letters = "".join(words)
    return len(letters) > 1 and set(letters) <= _LOOK_ALIKES | set("036") and _mean(english, words) < _EVERYDAY


def is_likelier(other: str, language: str, latin: str) -> bool:
    """Whether a reading in one of `ALPHABETS` has commoner words than the Latin reading of the same shapes."""
    from wordfreq import zipf_frequency

    own = _mean(lambda word: zipf_frequency(word, ALPHABETS[language], "small"), _WORDS.findall(other))
    words = _WORDS.findall(latin)
    dropped = sum(map(str.isalpha, other)) - len("".join(words))
    if dropped < 0:
        return False
    odd = any(word not in (word.lower(), word.upper(), word.title()) for word in words)
    if odd or (dropped and not _mean(frequency, words)):
        return own > 0 or not _mean(frequency, words)
    return own > max(_mean(english, words) + 0.5, _mean(frequency, words) - 0.5, COMMON * bool(_mean(english, words)))


def _mean(zipf: Callable[[str], float], words: list[str]) -> float:
    return sum(zipf(word.lower()) for word in words) / len(words) if words else 0.0


def mimics_cyrillic(text: str) -> bool:
    """Whether a word may be Cyrillic, read as the Latin and Greek letters and the digits that look like it."""
    for word in _WORDS.findall(text):
        letters = [letter for letter in word if letter.isalpha()]
        alike = sum(letter in _LOOK_ALIKES or (not letter.isascii() and letter < "\u0400") for letter in letters)
        mixed = any((one.islower() and not other.islower()) or one.isdigit() for one, other in pairwise(word))
        odd = mixed or not word.isascii() or word[:2].isupper()
        if len(letters) >= _MIN_LETTERS and alike >= 0.8 * len(letters) and odd and frequency(word.lower()) < COMMON:
            return True
    return False
