"""Tells a true reading from a confident wrong one: of mirrored letters, or of another alphabet's."""

import re
from itertools import pairwise

from reelgate.detectors.text.normalize.frequency import COMMON, frequency

_LOOK_ALIKES = frozenset("ABCEHIKMNOPRTWXYabceiklmnoprtuwxyΓΔΛΠΦλπφ")
_WORDS = re.compile(r"[^\W_]*[^\W\d_][^\W_]*")
_CHINESE_OR_JAPANESE = re.compile("[\\u3040-\\u30ff\\u4e00-\\u9fff]")
_MIN_LETTERS = 3


def plausibility(text: str) -> float:
    """The share of its letters that are in common words. The shortest words are left out, as nearly all are common."""
    if len(_CHINESE_OR_JAPANESE.findall(text)) > max(len(text) / 2, 1):
        return 1.0
    words = [word for word in _WORDS.findall(text.lower()) if len(word) >= _MIN_LETTERS]
    return sum(len(word) for word in words if frequency(word) >= COMMON) / max(sum(map(len, words)), 1)


def mimics_cyrillic(text: str) -> bool:
    """Whether a word may be Cyrillic, read as the Latin and Greek letters and the digits that look like it."""
    for word in _WORDS.findall(text):
        letters = [one for one in word if one.isalpha()]
        alike = sum(one in _LOOK_ALIKES or (not one.isascii() and one < "\u0400") for one in letters)
        mixed = any((one.islower() and not other.islower()) or one.isdigit() for one, other in pairwise(word))
        odd = mixed or not word.isascii() or word[:2].isupper()
        if len(letters) >= _MIN_LETTERS and alike >= 0.8 * len(letters) and odd and frequency(word.lower()) < COMMON:
            return True
    return False
