"""The listed terms: loading them from their data files, and finding them in a text."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path
from typing import Literal

import yaml
from pydantic import BaseModel, ConfigDict

from reelgate.detectors.text.lexicon.context import Mitigation, StanceCues
from reelgate.detectors.text.lexicon.patterns import Choice, PatternParser, keys_of, literal
from reelgate.detectors.text.matches import Match
from reelgate.detectors.text.normalize.alphabets import ALPHABETS_FILE
from reelgate.detectors.text.normalize.deobfuscate import Deobfuscator
from reelgate.detectors.text.normalize.frequency import language_of
from reelgate.detectors.text.normalize.tokenizer import BREAKS, Tokenized, Tokenizer
from reelgate.detectors.text.normalize.tokens import tokens_of
from reelgate.detectors.text.normalize.unicode import fold
from reelgate.detectors.text.pii.word_lists import WORD_LISTS_FILE
from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind
from reelgate.policy.schema.text import LEXICON_FOLDER, LexiconRules, Strength

_OPERATOR = "operator."
_NEARBY = 10
# Markup, invisible characters or emoji among a term's words.
_INTERRUPTION = re.compile("[*~<\\[_|\u200b\u202e\u2600-\u27bf\U0001f000-\U0001faff]")
_MAX_EXPANSIONS = 150


class Entry(BaseModel):
    """One entry of a data file. `docs/text.md` describes the fields."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    category: Category
    strength: Strength
    terms: list[str]
    kind: Kind | None = None
    no_innocent_use: bool = False
    within: list[str] = []
    unless: list[str] = []
    needs: list[str] = []
    language: str | None = None
    written: Literal["disguised", "hashtag"] | None = None
    mitigations: frozenset[Mitigation] = frozenset({Mitigation.NEGATION, Mitigation.QUOTATION})


class LexiconFile(BaseModel):
    model_config = ConfigDict(extra="forbid")

    sets: dict[str, list[str]] = {}
    entries: dict[str, Entry] = {}
    short_forms: dict[str, str] = {}
    accented: list[str] = []
    homographs: dict[str, list[str]] = {}


@dataclass(frozen=True)
class Rule:
    label: str
    entry: Entry
    terms: Choice
    within: Choice
    unless: Choice
    needs: Choice


@dataclass(frozen=True)
class ShippedLexicon:
    """The data files, parsed."""

    rules: list[Rule]
    cues: StanceCues
    parser: PatternParser
    short_forms: dict[str, str]
    accented: frozenset[str]
    homographs: dict[str, list[str]]


def _paths() -> list[Path]:
    return sorted(LEXICON_FOLDER.glob("*.yaml"))


@cache
def lexicon_version() -> str:
    paths = [*_paths(), WORD_LISTS_FILE, ALPHABETS_FILE]
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:12]


@cache
def shipped() -> ShippedLexicon:
    # The base loader keeps "no" and "on" as words.
    files = [LexiconFile.model_validate(yaml.load(path.read_bytes(), yaml.CBaseLoader)) for path in _paths()]
    accented = frozenset(word for file in files for word in file.accented)
    parser = PatternParser(
        {name: patterns for file in files for name, patterns in file.sets.items()},
        lambda word: word if word in accented else fold(word).text.lower(),
    )
    rules = [
        Rule(label, entry, *map(parser.parse, (entry.terms, entry.within, entry.unless, entry.needs)))
        for file in files
        for label, entry in file.entries.items()
    ]
    cues = StanceCues(*(parser.parse([f"<{field.name}>"]) for field in fields(StanceCues)))
    short_forms = {short: full for file in files for short, full in file.short_forms.items()}
    homographs = {word: languages for file in files for word, languages in file.homographs.items()}
    return ShippedLexicon(rules, cues, parser, short_forms, accented, homographs)


def _deobfuscator(rules: Sequence[Rule], exceptions: Choice) -> Deobfuscator:
    seen: set[int] = set()
    words = {word for choice in (exceptions, *(rule.terms for rule in rules)) for word in choice.vocabulary(seen)}
    spellings = [
        spelling
        for rule in rules
        if rule.entry.strength is not Strength.CUE and not rule.entry.written
        for spelling in rule.terms.spellings(_MAX_EXPANSIONS)
        if "#" not in spelling
    ]
    flagged = {spelling[0] for spelling in spellings if len(spelling) == 1}
    flagged |= shipped().parser.parse(["<often_disguised>"]).words
    compounds = {"".join(spelling): spelling for spelling in spellings if 1 < len(spelling) <= 4}
    return Deobfuscator(words | flagged, flagged, compounds)


class Lexicon:
    """The shipped entries with an operator's terms, exceptions and switched-off entries."""

    def __init__(self, operator: LexiconRules) -> None:
        data = shipped()
        typed = [*operator.exceptions, *(term for listed in operator.terms for term in listed.words)]
        # The operator's own spellings are not deobfuscated.
        spellings = {token.text.lower() for phrase in typed for token in tokens_of(fold(phrase).text)}
        plain = Tokenizer(Deobfuscator(filter(str.isalnum, spellings), (), {}), data.short_forms, data.accented)
        nothing = literal(())
        rules = [rule for rule in data.rules if rule.label not in operator.disabled_entries]
        for index, listed in enumerate(operator.terms):
            entry = Entry(
                category=listed.category,
                strength=listed.strength,
                kind=_kind(listed.category, listed.strength),
                no_innocent_use=True,
                terms=[],
                mitigations=frozenset(),
            )
            terms = literal(plain.read(term).texts for term in listed.words)
            rules.append(Rule(f"{_OPERATOR}{index}", entry, terms, nothing, nothing, nothing))
        self._exceptions = literal(plain.read(phrase).texts for phrase in operator.exceptions)
        self._cues = data.cues
        self._names = data.parser.parse(["<also_a_name>"]).words
        self._colours, self._colour_topics = (data.parser.parse([name]) for name in ("<colour>", "<colour_topic>"))
        self._often_disguised = data.parser.parse(["<often_disguised>"]).words
        self._people = data.parser.parse(["<people>"])
        self._by_first_word: dict[str, list[Rule]] = defaultdict(list)
        for rule in rules:
            for word in rule.terms.first_words:
                self._by_first_word[word].append(rule)
        misheard = data.parser.parse(["<often_misheard>"]).words
        self.tokenizer = Tokenizer(_deobfuscator(rules, self._exceptions), data.short_forms, data.accented, misheard)

    def excepted(self, tokenized: Tokenized) -> set[int]:
        """The indices of the words that the operator allows."""
        phrases = self._exceptions.find(tokenized.texts, 0, len(tokenized.texts))
        return {at for first, stop in phrases for at in range(first, stop)}

    def find(self, tokenized: Tokenized) -> Iterator[Match]:
        words = tokenized.texts
        allowed = self.excepted(tokenized)
        reached: dict[str, int] = {}
        for first, word in enumerate(words):
            for rule in (rule for key in keys_of(word) for rule in self._by_first_word.get(key, ())):
                stop = max(rule.terms.ends(words, first), default=0)
                if stop <= max(first, reached.get(rule.label, 0)):
                    continue
                if not rule.label.startswith(_OPERATOR) and (
                    _is_homograph(words, first, stop)
                    or (rule.entry.category is Category.HATE and self._is_namesake(words, first, stop))
                ):
                    continue
                if allowed.isdisjoint(range(first, stop)) and _applies(rule, tokenized, first, stop):
                    reached[rule.label] = stop
                    yield self._evidence(rule, tokenized, first, stop)

    def _is_namesake(self, words: list[str], first: int, stop: int) -> bool:
        """Whether a listed word is a name in a sentence of another language, or a colour in talk about colours."""
        if stop - first == 1 and words[first] in self._names:
            return _language_around(words, first, stop) != "en"
        low, high = first - _NEARBY, stop + _NEARBY
        return (
            self._colours.occurs(words, first, stop)
            and self._colour_topics.occurs(words, low, high)
            and not self._people.occurs(words, low, high)
        )

    def _is_disguised(self, tokenized: Tokenized, at: int) -> bool:
        """An everyday short form, such as "gonna", is no disguise. Styled and stretched letters are."""
        word = tokenized.words[at]
        letters = tokenized.folded.text[word.start : word.end].lower()
        if letters in shipped().short_forms:
            return word.text in self._often_disguised
        typed = tokenized.folded.original[slice(*tokenized.span(at, at + 1))]
        styled = letters.isascii() and not any(map(str.isascii, typed))
        return word.guessed or styled or letters != word.text or tokenized.is_disguised(at)

    def _evidence(self, rule: Rule, tokenized: Tokenized, first: int, stop: int) -> Match:
        entry, word = rule.entry, tokenized.words[first]
        strength = entry.strength
        if stop - first == 1 and word.guessed and not word.tagged and strength.unambiguous:
            strength = Strength.LIKELY
        named = stop - first == 1 and word.text in self._names and not rule.label.startswith(_OPERATOR)
        if named and strength.unambiguous and _is_capitalised(tokenized, first):
            strength = Strength.LIKELY
        stance = self._cues.stance(tokenized, first, stop, entry.mitigations)
        # A hashtag files the post under the term, whatever the sentence beside it says.
        alone = entry.no_innocent_use or (entry.category is Category.SEXUAL and tokenized.is_hashtag(first, stop))
        span = tokenized.span(first, stop)
        disguised = any(self._is_disguised(tokenized, at) for at in range(first, stop))
        disguised |= bool(_INTERRUPTION.search(tokenized.folded.original, *span))
        return Match(entry.category, rule.label, strength, span, entry.kind, stance, not alone, disguised)


def _kind(category: Category, strength: Strength) -> Kind | None:
    if category is not Category.SEXUAL:
        return None
    return Kind.SUGGESTIVE if strength is Strength.POSSIBLE else Kind.EXPLICIT_LANGUAGE


def _applies(rule: Rule, tokenized: Tokenized, first: int, stop: int) -> bool:
    words = tokenized.texts
    # A three-letter term occurs by chance when a long run of letters is split.
    if stop - first == 1 and tokenized.words[first].guessed and len(words[first]) < 4:
        return False
    if rule.entry.written == "disguised" and not any(map(tokenized.is_disguised, range(first, stop))):
        return False
    if rule.entry.written == "hashtag" and not tokenized.is_hashtag(first, stop):
        return False
    if any(end > first for _, end in rule.within.find(words, first - 5, stop)):
        return False
    if rule.unless.occurs(words, first - _NEARBY, first) or rule.unless.occurs(words, stop, stop + _NEARBY):
        return False
    if rule.entry.needs and not (
        rule.needs.occurs(words, first - _NEARBY, first) or rule.needs.occurs(words, stop, stop + _NEARBY)
    ):
        return False
    return not rule.entry.language or _language_around(words, first, stop) == rule.entry.language


def _is_homograph(words: list[str], first: int, stop: int) -> bool:
    """Whether a listed word stands in a sentence of a language in which it means something harmless."""
    languages = shipped().homographs.get(words[first], ()) if stop - first == 1 else ()
    return bool(languages) and _language_around(words, first, stop, languages) in languages


def _language_around(words: list[str], first: int, stop: int, further: Sequence[str] = ()) -> str:
    around = words[max(0, first - 6) : first] + words[stop : stop + 6]
    return language_of([word for word in around if word not in BREAKS], further)


def _is_capitalised(tokenized: Tokenized, at: int) -> bool:
    return tokenized.folded.original[slice(*tokenized.span(at, at + 1))] == tokenized.texts[at].title()
