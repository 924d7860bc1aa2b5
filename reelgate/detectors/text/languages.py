"""Names the languages of a text, and says whether it is mainly in one that the detector does not cover."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import Any

from reelgate.detectors.text.normalize.frequency import COMMON, english
from reelgate.detectors.text.normalize.sentence import prose_of
from reelgate.detectors.text.normalize.tokens import is_unspaced
from reelgate.detectors.text.pii.word_lists import whole_word

ROMANIZED_HINDI = "hi-Latn"

# Varieties that the identifier tells apart and the classifier reads alike.
_VARIETIES = {"arz": "ar", "ary": "ar", "yue": "zh", "wuu": "zh", "ms": "id", "hbo": "he", "grc": "el", "pcm": "en"}
_NO_LANGUAGE, _UNDETERMINED = "zxx", "und"
_SENTENCE_END = re.compile(r"[.!?।。؟]+(?:\s|\Z)|[\n。|]")
_HINDI = whole_word("romanized_hindi")
_SHORTEST_PIECE, _LONGEST_PIECE = 5, 60
_MIN_LATIN_WORDS, _MIN_OTHER_WORDS = 4, 3
_MIN_LETTERS = 12
_CHARACTERS_IN_A_WORD = 3
_SURE = 0.5
_NO_BETTER_THAN_CHANCE = 0.1
_MAX_COVERED_PROBABILITY = 0.15
_MAX_FAMILIAR_SHARE = 0.4
_MAINLY = 0.7
_PARAGRAPH = 25


@dataclass(frozen=True)
class Languages:
    found: list[str]
    """Language codes, the one with the most words first."""
    unsupported: list[str]
    """Those that are not covered, if together they make up most of the text or a paragraph of it."""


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


def _language(words: list[str], covered: Collection[str]) -> str | None:
    text, latin = " ".join(words), _script(words[0]) == "LATIN"
    if latin and len(set(hindi := _HINDI.findall(text))) > 1 and len(hindi) * 5 >= len(words):
        return ROMANIZED_HINDI
    chances: Counter[str] = Counter()
    for code, chance in _identifier().rank(text):
        chances[_VARIETIES.get(code, code)] += chance
    if not latin and max(chances.values()) < _NO_BETTER_THAN_CHANCE and _is_foreign(words, latin):
        return _UNDETERMINED
    known = {code: chances[code] for code in covered}
    if sum(known.values()) <= _MAX_COVERED_PROBABILITY and _is_foreign(words, latin):
        best = chances.most_common(1)[0][0]
        return None if best == _NO_LANGUAGE else best
    best = max(known, key=known.__getitem__, default="en")
    if latin and chances[best] < _SURE and sum(english(word) >= COMMON for word in words) >= _MAINLY * len(words):
        return "en"
    return best if chances[best] >= _SURE * max(sum(known.values()), _SURE) else None


def _is_foreign(words: list[str], latin: bool) -> bool:
    """The identifier guesses wildly on a few words, on slang and on a mixture, all of which have English words."""
    if _length(words) < (_MIN_LATIN_WORDS if latin else _MIN_OTHER_WORDS) or len("".join(words)) < _MIN_LETTERS:
        return False
    long = [word for word in words if len(word) > 3]
    return not latin or sum(english(word) >= COMMON for word in long) < _MAX_FAMILIAR_SHARE * len(long)


def languages_of(text: str, covered: Collection[str]) -> Languages:
    lengths: dict[str | None, float] = {}
    for words in _pieces(text):
        code = _language(words, covered)
        lengths[code] = lengths.get(code, 0) + _length(words)
    found = [code for code in sorted(lengths, key=lengths.__getitem__, reverse=True) if code]
    others = [code for code in found if code not in covered]
    unread = sum(lengths[code] for code in others)
    mainly = unread >= min(_PARAGRAPH, _MAINLY * sum(length for code, length in lengths.items() if code))
    return Languages(found, others if mainly else [])
