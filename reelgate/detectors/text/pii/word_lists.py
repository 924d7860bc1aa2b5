"""The word lists that the rules for personal data are built from."""

import re
from pathlib import Path

import yaml

from reelgate.detectors.text.normalize.unicode import UNSPACED, fold

WORD_LISTS_FILE = Path(__file__).parents[1] / "data" / "details.yaml"
_LISTS = yaml.safe_load(WORD_LISTS_FILE.read_bytes())

WORD_EDGE = rf"(?:\b|(?<=[{UNSPACED}\u0900-\u097f\uac00-\ud7af])|(?=[{UNSPACED}]))"
"""A word can end after any character of a script that has no spaces, ends words in marks or adds particles."""
DIGIT_WORDS: dict[str, str] = _LISTS["digit_words"]


def folded_pattern(pattern: str) -> str:
    return re.sub(r"[^\x00-\x7f]+", lambda run: fold(run[0]).text, pattern)


def any_of(name: str) -> str:
    """A list as a group for a regular expression. YAML folds each line break into a space, which is dropped."""
    return "(?i:" + re.sub(r"(?<=[|}]) ", "", folded_pattern(_LISTS[name])) + ")"


def whole_word(name: str) -> re.Pattern[str]:
    return re.compile(rf"{WORD_EDGE}{any_of(name)}{WORD_EDGE}")


def comes_before(cue: re.Pattern[str], text: str, position: int, reach: int) -> bool:
    return cue.search(text, max(0, position - reach), position) is not None
