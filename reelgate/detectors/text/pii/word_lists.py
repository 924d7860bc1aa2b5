"""The word lists that the rules for personal data are built from."""

import re
from pathlib import Path

import yaml

WORD_LISTS_FILE = Path(__file__).parents[1] / "data" / "details.yaml"
_LISTS = yaml.safe_load(WORD_LISTS_FILE.read_bytes())

DIGIT_WORDS: dict[str, str] = _LISTS["digit_words"]


def any_of(name: str) -> str:
    """A list as a group for a regular expression. YAML folds each line break into a space, which is dropped."""
    return "(?i:" + re.sub(r"(?<=[|}]) ", "", _LISTS[name]) + ")"


def whole_word(name: str) -> re.Pattern[str]:
    return re.compile(rf"\b{any_of(name)}\b")


def comes_before(cue: re.Pattern[str], text: str, position: int, reach: int) -> bool:
    return cue.search(text, max(0, position - reach), position) is not None
