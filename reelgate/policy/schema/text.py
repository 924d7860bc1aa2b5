"""How text is scored, and the operator's own terms and exceptions."""

from datetime import timedelta
from difflib import get_close_matches
from enum import StrEnum
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import AfterValidator, BeforeValidator, Field

from reelgate.domain.enums import Category
from reelgate.policy.schema.section import Score, Section

LEXICON_FOLDER = Path(__file__).parents[2] / "detectors" / "text" / "data" / "lexicon"
LONGEST_REPEAT_WINDOW = timedelta(days=1)


class Strength(StrEnum):
    """How reliably a term indicates its category without context."""

    CERTAIN = "certain"
    STRONG = "strong"
    LIKELY = "likely"
    POSSIBLE = "possible"
    CUE = "cue"
    """No finding: only an input to the classifier."""

    @property
    def unambiguous(self) -> bool:
        return self in (Strength.CERTAIN, Strength.STRONG)


def _one_a_line(value: Any) -> Any:
    """A word list can be pasted in as a block of text."""
    if isinstance(value, str):
        return [line.strip() for line in value.splitlines() if line.strip()]
    return [str(item) if type(item) is int else item for item in value] if isinstance(value, list) else value


def _lower_case(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else value


def has_a_word(phrase: str) -> bool:
    return any(char.isalnum() or char >= "\u2600" for char in phrase)


def _with_a_word(phrase: str) -> str:
    if not has_a_word(phrase):
        raise ValueError("must hold a letter, a digit or an emoji")
    return phrase


def _rising(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    if any(after[0] <= before[0] or after[1] < before[1] for before, after in pairwise(points)):
        raise ValueError("each point must lie after the one before, and no lower")
    return points


@cache
def _entry_labels() -> list[str]:
    files = (yaml.load(path.read_bytes(), yaml.CBaseLoader) for path in LEXICON_FOLDER.glob("*.yaml"))
    return [label for file in files for label in file.get("entries", ())]


def _is_an_entry(label: str) -> str:
    if label not in _entry_labels():
        nearest = get_close_matches(label, _entry_labels(), n=1)
        raise ValueError("must name an entry of the lexicon" + (f", such as {nearest[0]}" if nearest else ""))
    return label


Phrases = Annotated[
    tuple[Annotated[str, Field(max_length=200), AfterValidator(_with_a_word)], ...], BeforeValidator(_one_a_line)
]
Curve = Annotated[list[tuple[Score, Score]], Field(min_length=2), AfterValidator(_rising)]


class OperatorTerms(Section):
    category: Annotated[Category, BeforeValidator(_lower_case)]
    strength: Annotated[Strength, BeforeValidator(_lower_case)]
    words: Phrases


class LexiconRules(Section):
    terms: tuple[OperatorTerms, ...]
    exceptions: Phrases
    disabled_entries: tuple[Annotated[str, AfterValidator(_is_an_entry)], ...]


class TextClassifierRules(Section):
    curve: Curve
    sexual_curve: Curve
    min_confidence: Score
    max_windows: int = Field(ge=1)


class SpamRules(Section):
    max_links: int = Field(ge=0)
    max_hashtags: int = Field(ge=0)
    max_mentions: int = Field(ge=0)
    max_repeats: int = Field(ge=1)


class RepeatRules(Section):
    enabled: bool
    minutes: int = Field(ge=1, le=LONGEST_REPEAT_WINDOW // timedelta(minutes=1))
    max_accounts: int = Field(ge=1, le=500)
    max_posts: int = Field(ge=1, le=500)
    min_letters: int = Field(ge=1)
    score: Score


class TextScoring(Section):
    sexual_sounds: Phrases
    sexual_sound_score: Score
    covered_languages: tuple[Annotated[str, Field(pattern="^[a-z]{2,3}(-Latn)?$")], ...]
    phone_regions: tuple[Annotated[str, Field(pattern="^[A-Z]{2}$")], ...]
    payment_sites: tuple[str, ...]
    adult_sites: tuple[str, ...]
    contact_sites: tuple[str, ...]
    spam: SpamRules
    repeats: RepeatRules
    classifier: TextClassifierRules


class TextPolicy(Section):
    lexicon: LexiconRules
    text_scoring: TextScoring
