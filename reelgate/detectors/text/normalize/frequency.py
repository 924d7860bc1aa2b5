"""Word frequencies, and the word segmentation and language guess that use them."""

from collections.abc import Collection, Sequence
from functools import cache

from reelgate.detectors.text.normalize.unicode import fold

# Italian, Dutch and Swedish have no lexicon. Knowing their words keeps them from being deobfuscated.
LANGUAGES = ("en", "es", "pt", "fr", "de", "hi", "it", "nl", "sv")
# Of these languages in Latin letters, only the everyday words are kept in memory, with their accents.
_FURTHER_LANGUAGES = ("pl", "tr", "id", "vi", "fil", "ro", "cs", "hu", "fi", "da", "nb", "lt", "lv", "sl", "sh")

# Frequencies are on the Zipf scale: 3 is once in a million words, 6 once in a thousand.
COMMON = 3.3
ESTABLISHED = 2.0
_EVERYDAY = 3.5
_MAX_ZIPF = 9.0
_LONGEST_WORD = 20
# Frequency lists hold every short string as some abbreviation, which would let any text be split.
_MIN_ZIPF_BY_LENGTH = {1: 5.1, 2: 4.7, 3: 3.5}
_MIN_ZIPF = 2.5


@cache
def _frequencies(language: str) -> dict[str, float]:
    import wordfreq

    further, table = language in _FURTHER_LANGUAGES, dict[str, float]()
    bands = wordfreq.read_cBpack(wordfreq.available_languages("large" if language == "en" else "small")[language])
    for centibels, words in enumerate(bands[: round(100 * (_MAX_ZIPF - _EVERYDAY))] if further else bands):
        zipf = _MAX_ZIPF - centibels / 100
        for word in words:
            table.setdefault(word if further or word.isascii() else fold(word).text, zipf)
    return table


def english(word: str) -> float:
    return _frequencies("en").get(word, 0.0)


def frequency(word: str) -> float:
    """In the language that uses the word most; 0 for a string that none has."""
    return max(_frequencies(language).get(word, 0.0) for language in LANGUAGES)


def is_foreign_word(typed: str) -> bool:
    """Whether it is, with its accents and in lower case, an everyday word of a language outside `LANGUAGES`."""
    unfamiliar = typed.isalpha() and english(typed) < ESTABLISHED
    return unfamiliar and any(typed in _frequencies(language) for language in _FURTHER_LANGUAGES)


def language_of(words: Sequence[str], further: Sequence[str] = ()) -> str:
    """English, unless another of `LANGUAGES` or of `further` explains the words clearly better."""
    fit = {code: sum(_frequencies(code).get(word, 2.0) for word in words) for code in (*LANGUAGES, *further)}
    fit["en"] += 1.0
    return max(fit, key=fit.__getitem__)


def split_words(run: str, listed: Collection[str]) -> list[str] | None:
    """The likeliest way to read letters with no spaces as English or listed words, if there is one."""
    table = _frequencies("en")
    best: dict[int, tuple[float, int]] = {0: (0.0, 0)}
    for start in range(len(run)):
        if start not in best:
            continue
        for end in range(start + 1, min(len(run), start + _LONGEST_WORD) + 1):
            word = run[start:end]
            zipf = table.get(word, 0.0)
            if word in listed and len(word) > 2:
                zipf = max(zipf, _MIN_ZIPF)
            elif zipf < _MIN_ZIPF_BY_LENGTH.get(len(word), _MIN_ZIPF):
                continue
            cost = best[start][0] + _MAX_ZIPF - zipf
            if end not in best or cost < best[end][0]:
                best[end] = (cost, start)
    if len(run) not in best:
        return None
    words, end = [], len(run)
    while end:
        words.append(run[best[end][1] : end])
        end = best[end][1]
    return words[::-1]
