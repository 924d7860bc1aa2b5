"""The lexicon's unambiguous phrases as examples. With no words around it, such a phrase does the harm."""

import random
from collections.abc import Iterator

from reelgate.detectors.text.lexicon.matcher import shipped
from reelgate.detectors.text.lexicon.patterns import Choice
from reelgate.detectors.text.matches import JUDGED
from training.corpus import Example

_IN_ENGLISH, _IN_ANOTHER_LANGUAGE = 70, 20
_WEIGHT = 2


def _wording(choice: Choice, rng: random.Random) -> list[str]:
    if choice.optional and rng.random() < 0.7:
        return []
    picked = rng.choice([*sorted(choice.words), *choice.phrases])
    if isinstance(picked, str):
        return [picked.replace("#", "50")]
    return [word for step in picked if isinstance(step, Choice) for word in _wording(step, rng)]


def examples(seed: int) -> Iterator[Example]:
    for rule in shipped().rules:
        entry, english = rule.entry, "." not in rule.label
        whole = not (entry.needs or entry.written or entry.no_innocent_use)
        if entry.category in JUDGED and entry.strength.unambiguous and whole:
            rng = random.Random(f"{seed} {rule.label}")
            for _ in range(_IN_ENGLISH if english else _IN_ANOTHER_LANGUAGE):
                yield Example(" ".join(_wording(rule.terms, rng)), {entry.category: 1.0}, _WEIGHT, english)
