"""Turning text into the words that a person would read in it, each with its place in the original."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, replace
from enum import Enum, auto

from reelgate.detectors.text.normalize.deobfuscate import Part, Speller
from reelgate.detectors.text.normalize.frequency import COMMON, english, frequency
from reelgate.detectors.text.normalize.phonetic import SoundAlikes
from reelgate.detectors.text.normalize.tokens import Piece, is_emoji, pieces_of, spaced_run, spaced_words
from reelgate.detectors.text.normalize.unicode import Folded, Span, fold

PAUSE = ","
STOPS = frozenset(".?!")
BREAKS = STOPS | {PAUSE}

_STOP = re.compile(r"([.?!])[\"')\]]*\s")
_PAUSE = re.compile(r"[,;:]\s|\s-+\s|[—()\[\]]")
_QUOTATION = re.compile(r"\"[^\"\n]{1,300}\"|(?<!\w)'[^\n]{1,200}?'(?!\w)")
_EVERYDAY = 4.3
_BEFORE_A_SERVICE = frozenset(("on", "via", "through", "with", "using", "by", "over", "my", "our"))


class Form(Enum):
    """How a text came to be written, which says what may have gone wrong with its spelling."""

    PROSE = auto()
    TAG = auto()
    CAPTIONED = auto()
    HEARD = auto()
    SEEN = auto()
    CODE = auto()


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
class Reading:
    """Punctuation that ends a clause or a sentence stands among the words, so that no phrase is read across it."""

    folded: Folded
    words: list[Word]
    texts: list[str]

    def span(self, first: int, stop: int) -> Span:
        return self.folded.span(self.words[first].start, self.words[stop - 1].end)

    def is_disguised(self, at: int) -> bool:
        """Stretched letters and a whole word in a styled alphabet are decoration, and hide nothing."""
        word = self.words[at]
        typed = self.folded.original[slice(*self.span(at, at + 1))]
        letters = self.folded.text[word.start : word.end].lower()
        mixed = not typed.isascii() and any(map(str.isascii, typed))
        return mixed or set(letters) != set(word.text)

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


class Reader:
    def __init__(
        self, speller: Speller, short_forms: Mapping[str, str], accented: Set[str], misheard: Iterable[str] = ()
    ) -> None:
        self._sound_alikes = SoundAlikes(misheard)
        self._speller = speller
        self._short_forms = short_forms
        self._accented = accented

    def read(self, text: str, form: Form = Form.PROSE) -> Reading:
        folded = fold(text)
        words: list[Word] = []
        for word in self._words(folded, form):
            if words and word.start >= words[-1].end and (mark := self._mark(folded.text, words[-1], word)):
                words.append(Word(mark, words[-1].end - 1, words[-1].end))
            words += [replace(word, text=text) for text in self._in_full(word.text) if text]
        if form is Form.HEARD:
            words = list(self._with_names_restored(words))
        quoted = {at for quotation in _QUOTATION.finditer(folded.text) for at in range(*quotation.span())}
        for word in words:
            word.quoted = word.start in quoted
        return Reading(folded, words, [word.text for word in words])

    def _with_names_restored(self, words: list[Word]) -> Iterator[Word]:
        """Only where a service's name would stand, and never in place of one everyday word."""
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
                if name := self._sound_alikes.name_for("".join(texts), loosely=introduced and not everyday):
                    word, count = Word(name, word.start, run[-1].end), len(run)
                    break
            yield word
            at += count

    def _in_full(self, word: str) -> list[str]:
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
        pieces = list(pieces_of(folded.text))
        index = unspaced_until = 0
        while index < len(pieces):
            if index >= unspaced_until:
                letters, unspaced_until = spaced_run(pieces, index)
                if len(letters) > 2 and (words := self._spelt_out(folded.text, letters)):
                    yield from words
                    index = unspaced_until
                    continue
            if mended := self._mended(pieces[index : index + 4]) or self._blotted(
                folded.text, pieces[index : index + 3]
            ):
                yield mended[0]
                index += mended[1]
            else:
                yield from self._in_piece(folded, pieces[index], form)
                index += 1

    def _spelt_out(self, text: str, letters: list[Piece]) -> list[Word] | None:
        spaced = spaced_words(text, letters)
        listed = [Word(self._speller.unmasked(word.text.lower()) or "", word.start, word.end) for word in spaced]
        if len(listed) > 1 and all(word.text in self._speller.words for word in listed):
            return listed
        if parts := self._speller.spelt_out("".join(letter.text.lower()[0] for letter in letters)):
            return [Word(part.text, letters[part.start].start, letters[part.end - 1].end) for part in parts]
        return self._among_letters(letters)

    def _among_letters(self, letters: list[Piece]) -> list[Word] | None:
        """Stray letters around a spelt-out term do not hide it."""
        run = "".join(letter.text.lower()[0] for letter in letters)
        words: list[Word] = []
        start = 0
        while start < len(run):
            ends = range(min(len(run), start + 14), start + 3, -1)
            end = next((end for end in ends if run[start:end] in self._speller.alarming), start + 1)
            words.append(Word(run[start:end], letters[start].start, letters[end - 1].end))
            start = end
        return words if len(words) < len(run) else None

    def _mended(self, pieces: list[Piece]) -> tuple[Word, int] | None:
        """A term broken into bits, and how many. Ordinary words that happen to join up, like "pen is", stay apart."""
        for count in range(len(pieces), 1, -1):
            bits = [piece.text.lower() for piece in pieces[:count]]
            joined, width = "".join(bits), pieces[count - 1].end - pieces[0].start
            if width - len(joined) > 2 * (count - 1):
                continue
            if all(any(map(str.isalpha, bit)) for bit in bits) and any(map(str.isdigit, joined)):
                joined = self._speller.unmasked(joined) or joined
            if joined not in self._speller.alarming:
                continue
            if any(len(bit) > 1 and frequency(bit) < COMMON for bit in bits) or (
                len(joined) > 3
                and all(english(bit) < _EVERYDAY for bit in bits if len(bit) > 1)
                and max(map(len, bits)) < 4
            ):
                return Word(joined, pieces[0].start, pieces[count - 1].end), count
        return None

    def _blotted(self, text: str, pieces: list[Piece]) -> tuple[Word, int] | None:
        """A term with a sign or an emoji in place of one letter, and how many pieces that made of it."""
        count = 3 if len(pieces) == 3 and is_emoji(pieces[1]) else 2
        if len(pieces) < count:
            return None
        left, right = pieces[0], pieces[count - 1]
        blot, bits = text[left.end : right.start], (left.text.lower(), right.text.lower())
        if len(blot) != 1 or blot.isspace() or not all(map(str.isalpha, bits)):
            return None
        if blot in ".,-/&'" and (len("".join(bits)) < 3 or all(english(bit) > _EVERYDAY for bit in bits if bit[1:])):
            return None
        word = self._speller.unmasked("*".join(bits))
        return (Word(word, left.start, right.end, guessed=True), count) if word else None

    def _in_piece(self, folded: Folded, piece: Piece, form: Form) -> Iterator[Word]:
        tagged = form is Form.TAG or folded.text[piece.start - 1 : piece.start] == "#"
        typed = unicodedata.normalize("NFC", folded.original[slice(*folded.span(piece.start, piece.end))]).lower()
        stem, apostrophe, ending = piece.text.partition("'")
        if typed in self._accented:
            parts = [Part(typed, 0, len(piece.text))]
        elif piece.text.lower() in self._short_forms or ending.lower() == "t":
            parts = [Part(piece.text.lower(), 0, len(piece.text))]
        else:
            parts = self._speller.read(stem, tagged or form in (Form.SEEN, Form.CODE))
            if apostrophe:
                full = self._short_forms.get(f"'{ending.lower()}", ending.lower())
                parts = [*parts, Part(full, len(stem), len(piece.text))]
        for part in parts:
            yield Word(part.text, piece.start + part.start, piece.start + part.end, part.guessed, tagged)
