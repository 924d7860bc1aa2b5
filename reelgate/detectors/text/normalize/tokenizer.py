"""Splits text into deobfuscated words, each with its offsets in the original."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import groupby

from jellyfish import metaphone

from reelgate.detectors.text.normalize.deobfuscate import Deobfuscator, Part
from reelgate.detectors.text.normalize.frequency import COMMON, english, frequency, is_foreign_word
from reelgate.detectors.text.normalize.tokens import Token, is_emoji, spaced_run, spaced_words, tokens_of
from reelgate.detectors.text.normalize.unicode import Folded, Span, fold

PAUSE = ","
STOPS = frozenset(".?!")
BREAKS = STOPS | {PAUSE}

_STOP = re.compile(r"([.?!])[\"')\]]*\s")
_PAUSE = re.compile(r"[,;:]\s|\s-+\s|[—()\[\]]")
_QUOTATION = re.compile(r"\"[^\"\n]{1,300}\"|(?<!\w)'[^\n]{1,200}?'(?!\w)")
_EVERYDAY_ZIPF = 4.3
_BEFORE_A_SERVICE = frozenset(("on", "via", "through", "with", "using", "by", "over", "my", "our"))


class Form(Enum):
    """The text's origin, which determines the spelling errors to expect."""

    PROSE = auto()
    TAG = auto()
    CAPTIONED = auto()
    HEARD = auto()
    SEEN = auto()
    CODE = auto()


def _composed(typed: str) -> str:
    return unicodedata.normalize("NFC", typed).lower()


@dataclass(slots=True)
class Word:
    """`start` and `end` are offsets into the folded text."""

    text: str
    start: int
    end: int
    guessed: bool = False
    tagged: bool = False
    quoted: bool = False


@dataclass(frozen=True)
class Tokenized:
    """Clause and sentence punctuation is kept as words, so that no phrase matches across it."""

    folded: Folded
    words: list[Word]
    texts: list[str]

    def span(self, first: int, stop: int) -> Span:
        return self.folded.span(self.words[first].start, self.words[stop - 1].end)

    def is_disguised(self, at: int) -> bool:
        """Stretched letters and a whole word in a styled alphabet do not count as obfuscation."""
        word = self.words[at]
        typed = self.folded.original[slice(*self.span(at, at + 1))]
        letters = self.folded.text[word.start : word.end].lower()
        mixed = not typed.isascii() and any(map(str.isascii, typed))
        return (mixed and not is_foreign_word(_composed(typed))) or set(letters) != set(word.text)

    def is_hashtag(self, first: int, stop: int) -> bool:
        """Whether these words are one hashtag, with nothing else in it."""
        start, end = self.words[first].start, self.words[stop - 1].end
        text = self.folded.text
        return self.words[first].tagged and text[start - 1 : start] in ("", "#") and not text[end : end + 1].isalnum()

    def extent(self, first: int, stop: int, bounds: Set[str], reach: int) -> tuple[int, int]:
        """The words around some, out to the nearest of `bounds` or to `reach` words each way."""
        low, high = first, stop
        while low > max(0, first - reach) and self.texts[low - 1] not in bounds:
            low -= 1
        while high < min(len(self.texts), stop + reach) and self.texts[high] not in bounds:
            high += 1
        return low, high


class Tokenizer:
    def __init__(
        self,
        deobfuscator: Deobfuscator,
        short_forms: Mapping[str, str],
        accented: Set[str],
        misheard: Iterable[str] = (),
    ) -> None:
        self._phonetic_index = PhoneticIndex(misheard)
        self._deobfuscator = deobfuscator
        self._short_forms = short_forms
        self._accented = accented

    def read(self, text: str, form: Form = Form.PROSE) -> Tokenized:
        folded = fold(text)
        words: list[Word] = []
        for word in self._without_separators(list(self._words(folded, form))):
            if words and word.start >= words[-1].end and (mark := self._mark(folded.text, words[-1], word)):
                words.append(Word(mark, words[-1].end - 1, words[-1].end))
            words += [replace(word, text=text) for text in self._expanded(word.text) if text]
        if form is Form.HEARD:
            words = list(self._with_names_restored(words))
        quoted = {at for quotation in _QUOTATION.finditer(folded.text) for at in range(*quotation.span())}
        for word in words:
            word.quoted = word.start in quoted
        return Tokenized(folded, words, [word.text for word in words])

    def _without_separators(self, words: list[Word]) -> Iterator[Word]:
        """Drops emoji that stand for spaces: those that touch a word on each side, or that come after every word."""
        runs = [list(run) for _, run in groupby(words, key=lambda word: is_emoji(word.text))]
        inner = {at for at in range(1, len(runs) - 1) if is_emoji(runs[at][0].text)}
        for at, run in enumerate(runs):
            if at in inner:
                beside = [runs[at + step] for step in (-2, 2) if at + step in inner and len(runs[at + step // 2]) == 1]
                touching = runs[at - 1][-1].end == run[0].start and run[-1].end == runs[at + 1][0].start
                listed = any(word.text in self._deobfuscator.words for word in run)
                regular = any(other[0].text == run[0].text or len(inner) > 2 for other in beside)
                if regular or ((touching or beside) and not listed):
                    continue
            yield from run

    def _with_names_restored(self, words: list[Word]) -> Iterator[Word]:
        """Corrects misheard service names, where the context suggests one. Never replaces one common word."""
        at = 0
        while at < len(words):
            word, count = words[at], 1
            introduced = at > 0 and words[at - 1].text in _BEFORE_A_SERVICE
            for run in (words[at : at + 2], [word]):
                texts = [part.text for part in run]
                ordered = at + len(run) < len(words) and words[at + len(run)].text == "me"
                everyday = english(texts[0]) > 4.2 if len(run) == 1 else english(texts[1]) > 5.9
                possible = introduced and len(run) > 1 if everyday else introduced or ordered
                if not (possible and all(map(str.isalpha, texts))):
                    continue
                if name := self._phonetic_index.name_for("".join(texts), loosely=introduced and not everyday):
                    word, count = Word(name, word.start, run[-1].end), len(run)
                    break
            yield word
            at += count

    def _expanded(self, word: str) -> list[str]:
        if word in self._short_forms:
            return self._short_forms[word].split()
        stem, _, ending = word.partition("'")
        if not ending:
            return [word]
        return [stem.removesuffix("n") if ending == "t" else stem, self._short_forms.get(f"'{ending}", ending)]

    @staticmethod
    def _mark(text: str, before: Word, word: Word) -> str | None:
        between = text[before.end : word.start]
        if stop := _STOP.search(between):
            return stop[1]
        return PAUSE if _PAUSE.search(between) or (before.tagged and "#" in between) else None

    def _words(self, folded: Folded, form: Form) -> Iterator[Word]:
        tokens = list(tokens_of(folded.text))
        index = unspaced_until = 0
        while index < len(tokens):
            if index >= unspaced_until:
                letters, unspaced_until = spaced_run(tokens, index)
                if len(letters) > 2 and (words := self._spelt_out(folded.text, letters)):
                    yield from words
                    index = unspaced_until
                    continue
            if rejoined := self._rejoined(tokens[index : index + 4]) or self._with_masked_letter(
                folded.text, tokens[index : index + 3]
            ):
                yield rejoined[0]
                index += rejoined[1]
            else:
                yield from self._in_token(folded, tokens[index], form)
                index += 1

    def _spelt_out(self, text: str, letters: list[Token]) -> list[Word] | None:
        spaced = spaced_words(text, letters)
        listed = [Word(self._deobfuscator.unmasked(word.text.lower()) or "", word.start, word.end) for word in spaced]
        if len(listed) > 1 and all(word.text in self._deobfuscator.words for word in listed):
            return listed
        if parts := self._deobfuscator.spelt_out("".join(letter.text.lower()[0] for letter in letters)):
            return [Word(part.text, letters[part.start].start, letters[part.end - 1].end) for part in parts]
        return self._among_letters(letters)

    def _among_letters(self, letters: list[Token]) -> list[Word] | None:
        """Finds flagged terms inside a longer run of single letters."""
        run = "".join(letter.text.lower()[0] for letter in letters)
        words: list[Word] = []
        start = 0
        while start < len(run):
            ends = range(min(len(run), start + 14), start + 3, -1)
            end = next((end for end in ends if run[start:end] in self._deobfuscator.flagged), start + 1)
            words.append(Word(run[start:end], letters[start].start, letters[end - 1].end))
            start = end
        return words if len(words) < len(run) else None

    def _rejoined(self, tokens: list[Token]) -> tuple[Word, int] | None:
        """A term split over several tokens, and their count. Common words, like "pen is", are not joined."""
        for count in range(len(tokens), 1, -1):
            fragments = [token.text.lower() for token in tokens[:count]]
            joined, width = "".join(fragments), tokens[count - 1].end - tokens[0].start
            if width - len(joined) > 2 * (count - 1):
                continue
            if all(any(map(str.isalpha, fragment)) for fragment in fragments) and any(map(str.isdigit, joined)):
                joined = self._deobfuscator.unmasked(joined) or joined
            if joined not in self._deobfuscator.flagged:
                continue
            if any(len(fragment) > 1 and frequency(fragment) < COMMON for fragment in fragments) or (
                len(joined) > 3
                and all(english(fragment) < _EVERYDAY_ZIPF for fragment in fragments if len(fragment) > 1)
                and max(map(len, fragments)) < 4
            ):
                return Word(joined, tokens[0].start, tokens[count - 1].end), count
        return None

    def _with_masked_letter(self, text: str, tokens: list[Token]) -> tuple[Word, int] | None:
        """A term with a sign or an emoji in place of one letter, and the number of tokens it spans."""
        count = 3 if len(tokens) == 3 and is_emoji(tokens[1].text) else 2
        if len(tokens) < count:
            return None
        left, right = tokens[0], tokens[count - 1]
        mask, fragments = text[left.end : right.start], (left.text.lower(), right.text.lower())
        if len(mask) != 1 or mask.isspace() or not all(map(str.isalpha, fragments)):
            return None
        if mask in ".,-/&'" and (
            len("".join(fragments)) < 3
            or all(english(fragment) > _EVERYDAY_ZIPF for fragment in fragments if fragment[1:])
        ):
            return None
        word = self._deobfuscator.unmasked("*".join(fragments))
        return (Word(word, left.start, right.end, guessed=True), count) if word else None

    def _in_token(self, folded: Folded, token: Token, form: Form) -> Iterator[Word]:
        tagged = form is Form.TAG or folded.text[token.start - 1 : token.start] == "#"
        typed = _composed(folded.original[slice(*folded.span(token.start, token.end))])
        stem, apostrophe, ending = token.text.partition("'")
        if typed in self._accented:
            parts = [Part(typed, 0, len(token.text))]
        elif token.text.lower() in self._short_forms or ending.lower() == "t" or is_foreign_word(typed):
            parts = [Part(token.text.lower(), 0, len(token.text))]
        else:
            parts = self._deobfuscator.read(stem, tagged or form in (Form.SEEN, Form.CODE))
            if apostrophe:
                full = self._short_forms.get(f"'{ending.lower()}", ending.lower())
                parts = [*parts, Part(full, len(stem), len(token.text))]
        for part in parts:
            yield Word(part.text, token.start + part.start, token.start + part.end, part.guessed, tagged)


def _sound(spelling: str) -> str:
    """Metaphone keeps B and V apart, which speech recognition confuses."""
    return metaphone(spelling.replace("b", "v"))


def _without_one(sound: str) -> set[str]:
    """The first sound is seldom misheard, so it stays."""
    return {sound[:at] + sound[at + 1 :] for at in range(1, len(sound))}


class PhoneticIndex:
    """Finds by their sound the names of services that speech recognition misspelt."""

    def __init__(self, names: Iterable[str]) -> None:
        self._names = {_sound(name): name for name in sorted(names)}

    def name_for(self, spelling: str, loosely: bool) -> str | None:
        """`loosely` lets one sound differ, or be added or lost."""
        heard = _sound(spelling)
        if heard in self._names or not loosely:
            return self._names.get(heard)
        near = {heard} | _without_one(heard)
        for sound, name in self._names.items():
            if sound in near or (len(sound) > 4 and _without_one(sound) & near):
                return name
        return None
