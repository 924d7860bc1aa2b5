"""Names the languages of a text, and those of its sentences that no model reads."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import Any

from reelgate.detectors.text.normalize.frequency import COMMON, english, frequency, is_foreign_word
from reelgate.detectors.text.normalize.sentence import prose_of
from reelgate.detectors.text.normalize.tokens import is_unspaced
from reelgate.detectors.text.normalize.unicode import fold
from reelgate.detectors.text.pii.word_lists import whole_word

# Varieties that the identifier tells apart and the classifier reads alike.
_VARIETIES = {
    "arz": "ar", "ary": "ar", "yue": "zh", "wuu": "zh", "ms": "id", "hbo": "he", "grc": "el", "pcm": "en", "nn": "no",
    "ltg": "lv", "an": "es", "ext": "es", "dz": "bo", "bcl": "tl", "gcf": "ht", "gcr": "ht", "crh": "tr",
}  # fmt: skip
# The identifier does not know these languages, and takes them for a neighbour that lacks these letters.
_OWN_LETTERS = {"sd": re.compile("[ٻٽٿڀڃڄڇڊڌڍڏڙڦڪڱڳڻ]"), "ckb": re.compile("[ڕڵ]"), "ti": re.compile("[ቐ-ቝኸ-ኾ]")}
_NO_LANGUAGE, _UNDETERMINED = "zxx", "und"
_SENTENCE_END = re.compile(r"[.!?।。؟]+(?:\s|\Z)|[\n。|]")
_ROMANIZED = {
    f"{code}-Latn": whole_word(f"romanized_{name}")
    for code, name in {"hi": "hindi", "bn": "bengali", "ta": "tamil", "te": "telugu"}.items()
}
_ARABIC = whole_word("romanized_arabic")
_IDENTIFIED_SCRIPTS = re.compile(
    "LATIN|CYRILLIC|GREEK|ARMENIAN|GEORGIAN|HEBREW|ARABIC|ETHIOPIC|DEVANAGARI|BENGALI|GURMUKHI|GUJARATI|ORIYA|TAMIL|"
    "TELUGU|KANNADA|MALAYALAM|SINHALA|THAI|LAO|TIBETAN|MYANMAR|KHMER|CJK|IDEOGRAPHIC|HANGUL"
)
_DIGIT_FOR_A_LETTER = re.compile(r"(?<![\w@#/.=-])(?=\w*[aeiou])(?:[A-Z]?[a-z]{0,9}[23579]){1,2}[a-z]{2,12}\b")
_CAPITALIZED = r"[A-ZÀ-ÞĀ-ɏḀ-ỿА-Я][^\W\d_]{1,20}"
_NAMES = re.compile(rf"\b{_CAPITALIZED}(?:[ '-]{_CAPITALIZED})+|\b{_CAPITALIZED}(?= ?(?:[,&/\n]|and\b|\Z))")
_CODE = re.compile(r"(?<!\S)(?=\S{0,80}[\d_=])\S{1,200}")
# Laughter, a hand run over the keys, and more consonants in a row than languages have.
_NOISE = re.compile(
    r"(..)\1\1|\A(..)\2.?\Z|[b-df-hj-np-tv-xz]{5}|"
    r"\A[b-df-hj-np-tv-xz]{3,}\Z|\A[asdfghjkl]{6,}\Z|qwer|asdf|sdf|zxc|uiop|hjk"
)
_MOST_WORDS_IN_A_NAME = 4
_SHORTEST_PIECE, _LONGEST_PIECE = 5, 60
_MIN_LATIN_WORDS, _MIN_OTHER_WORDS = 4, 3
_MORE_WORDS_IF_MISREAD = 2
_MIN_LETTERS = 12
_CHARACTERS_IN_A_WORD = 3
_SURE = 0.5
_MAX_COVERED_PROBABILITY = 0.15
_MAX_FAMILIAR_SHARE = 0.4
_MAINLY = 0.7


@dataclass(frozen=True)
class Languages:
    found: list[str]
    """Language codes, the one with the most words first."""
    unsupported: list[str]
    """Those that are not covered, and in which the text has a whole sentence."""


@dataclass(frozen=True)
class _Spelling:
    """What case and digits say about a text's words, which are identified without either."""

    not_prose: set[str]
    """Names and codes."""
    arabic: set[str]


@cache
def _identifier() -> Any:
    from py3langid.langid import MODEL_FILE, LanguageIdentifier

    return LanguageIdentifier.from_model_file(MODEL_FILE, norm_probs=True)


def _script(word: str) -> str:
    script = unicodedata.name(word[0], "?").split()[0]
    return "CJK" if script.startswith(("HIRAGANA", "KATAKANA")) else script


def _length(words: list[str]) -> float:
    return sum(len(word) / _CHARACTERS_IN_A_WORD if is_unspaced(word) else 1 for word in words)


def _pieces(text: str) -> Iterator[list[str]]:
    """The words of each sentence in each script. A sentence too short to identify joins the next in its script."""
    pending: dict[str, list[str]] = {}
    for sentence in _SENTENCE_END.split(prose_of(text)):
        runs = groupby(sentence, key=lambda char: unicodedata.category(char)[0] in "LM" or char == "'")
        for word in (word for is_word, run in runs if is_word and (word := "".join(run).strip("'"))):
            if len(words := pending.setdefault(_script(word), [])) >= _LONGEST_PIECE:
                yield words.copy()
                words.clear()
            words.append(word)
        yield from [pending.pop(script) for script in list(pending) if _length(pending[script]) >= _SHORTEST_PIECE]
    yield from pending.values()


def _has_digit_for_arabic_letter(word: str) -> bool:
    """Not so "h3llo", "back2school" or "5min"."""
    parts = re.findall("[a-z]+", word.lower())
    joined = all(english(part) >= COMMON + 1 and part[2:] for part in parts)
    return not joined and frequency(prose_of(word)) < COMMON and english(word.lower()) < COMMON


def _spelling(text: str) -> _Spelling:
    def words(spans: list[str]) -> set[str]:
        return {word for piece in _pieces(" ".join(spans)) for word in piece}

    names = [
        name
        for name in _NAMES.findall(text)
        if len(parts := name.split()) <= _MOST_WORDS_IN_A_NAME and all(part[0].isupper() for part in parts)
    ]
    arabic = [word for word in _DIGIT_FOR_A_LETTER.findall(text) if _has_digit_for_arabic_letter(word)]
    # A digit splits a word in two, and only the longer half is counted.
    halves = {max(words([word]), key=len, default="") for word in arabic}
    return _Spelling(words([*names, *_CODE.findall(text)]) - halves, halves)


def _romanized(words: list[str], spelling: _Spelling) -> str | None:
    text = " ".join(word for word in words if word not in spelling.not_prose)
    for code, everyday in _ROMANIZED.items():
        if len(set(hits := everyday.findall(text))) > 1 and len(hits) * 5 >= len(words):
            return code
    listed, with_digits = set(_ARABIC.findall(text)), spelling.arabic.intersection(words)
    # Several of the listed words are also Turkish, Spanish or Indonesian.
    own = with_digits or sum(frequency(word) < COMMON + 1 and not is_foreign_word(word) for word in listed) > 1
    arabic = len(listed | with_digits)
    return "ar-Latn" if own and arabic > 1 and arabic * 5 >= len(words) else None


def _language(words: list[str], spelling: _Spelling, covered: Collection[str]) -> str | None:
    text, latin = " ".join(words), _script(words[0]) == "LATIN"
    if latin and (romanized := _romanized(words, spelling)):
        return romanized
    if not _IDENTIFIED_SCRIPTS.fullmatch(_script(words[0])):
        return _UNDETERMINED if _is_a_sentence(words, spelling) else None
    for code, letters in _OWN_LETTERS.items():
        if len(letters.findall(text)) > 1 and _is_a_sentence(words, spelling):
            return code
    chances: Counter[str] = Counter()
    for code, chance in _identifier().rank(text):
        chances[_VARIETIES.get(code, code)] += chance
    known = {code: chances[code] for code in covered}
    if sum(known.values()) <= _MAX_COVERED_PROBABILITY and _is_a_sentence(words, spelling) and _is_foreign(words):
        best = chances.most_common(1)[0][0]
        return None if best == _NO_LANGUAGE else best
    best = max(known, key=known.__getitem__, default="en")
    if latin and chances[best] < _SURE and sum(english(word) >= COMMON for word in words) >= _MAINLY * len(words):
        return "en"
    return best if chances[best] >= _SURE * max(sum(known.values()), _SURE) else None


def _is_a_sentence(words: list[str], spelling: _Spelling, more: int = 0) -> bool:
    """The identifier guesses wildly on a few words, and on names, codes, repetition and gibberish."""
    plain = [word for word in words if word not in spelling.not_prose]
    prose = list({word for word in plain if word[1:] and not _NOISE.search(word)})
    noise = sum(bool(_NOISE.search(word)) for word in plain if word[3:])
    fewest = more + (_MIN_LATIN_WORDS if _script(words[0]) == "LATIN" else _MIN_OTHER_WORDS)
    return _length(prose) >= fewest and len("".join(prose)) >= _MIN_LETTERS and noise * 2 < len(prose)


def _is_foreign(words: list[str]) -> bool:
    """It also errs on slang and mixtures, which have English words, and between neighbours, which share most words."""
    if _script(words[0]) != "LATIN":
        return True
    long = [word for word in words if len(word) > 3]
    everyday = sum(frequency(fold(word).text) >= COMMON for word in long)
    return sum(english(word) >= COMMON for word in long) < _MAX_FAMILIAR_SHARE * len(long) and everyday < _MAINLY * len(
        long
    )


def _clauses_within(words: list[str]) -> Iterator[list[str]]:
    """The stretches between English words, since a foreign sentence need not have a full stop before it."""
    for is_english, run in groupby(words, key=lambda word: english(word) >= COMMON + max(0, 6 - len(word)) * 0.7):
        if not is_english and _SHORTEST_PIECE <= len(clause := list(run)) < len(words):
            yield clause


def languages_of(text: str, covered: Collection[str], *, exact: bool = True) -> Languages:
    """`exact` is false for text that was heard or read from a picture, where a few stray words mean nothing."""
    spelling, more = _spelling(text), 0 if exact else _MORE_WORDS_IF_MISREAD
    lengths: dict[str | None, float] = {}
    unread: set[str] = set()
    for piece in _pieces(text):
        parts = [(_language(piece, spelling, covered), piece)]
        if _script(piece[0]) == "LATIN" and parts[0][0] in ("en", None):
            within = ((_language(clause, spelling, covered), clause) for clause in _clauses_within(piece))
            parts += [(code, clause) for code, clause in within if code not in covered]
        for code, words in parts:
            lengths[code] = lengths.get(code, 0) + _length(words)
            if code and code not in covered and _is_a_sentence(words, spelling, more):
                unread.add(code)
    found = [code for code in sorted(lengths, key=lengths.__getitem__, reverse=True) if code]
    return Languages(found, [code for code in found if code in unread])
