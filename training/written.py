"""The model-written examples in `examples/`, expanded from their templates.

In a template, {name} takes a value of that slot and [a|b] one of its wordings.
"""

import random
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import yaml

from reelgate.detectors.text.classifier.model import MULTILINGUAL_CATEGORIES
from reelgate.domain.enums import Category
from training.corpus import (
    HARASSMENT,
    HATE,
    ILLEGAL_GOODS,
    MISLEADING,
    PAYMENT,
    SEXUAL,
    SOLICITATION,
    SPAM,
    VIOLENCE,
    Example,
)

_FOLDER = Path(__file__).parent / "examples"
_SLOT = re.compile(r"\{(\w+)\}")
_WORDINGS = re.compile(r"\[([^\[\]]*)\]")
# A threat is often harassment too, and an offer of sex is sexual, so those are left unknown.
_RELATED = {
    HATE: {HARASSMENT},
    VIOLENCE: {HARASSMENT},
    HARASSMENT: {VIOLENCE},
    SOLICITATION: {SEXUAL, SPAM},
    SEXUAL: {SOLICITATION},
    ILLEGAL_GOODS: {SPAM},
    MISLEADING: {SPAM},
    PAYMENT: {SPAM},
}
# A file in `languages/` has one line for each template, under these headings: the labels, and texts for a template.
_HEADINGS = {
    "hate": ([HATE], 12),
    "hate_threat": ([HATE, VIOLENCE], 10),
    "not_hate": ([], 11),
    "harmless": ([], 3),
    "scam": ([MISLEADING, SPAM], 4),
} | {category.value: ([category], 5) for category in MULTILINGUAL_CATEGORIES if category is not HATE}


def filled(template: str, slots: Mapping[str, Sequence[str]], rng: random.Random) -> str:
    while _SLOT.search(template):
        template = _SLOT.sub(lambda slot: rng.choice(slots[slot[1]]), template)
    while _WORDINGS.search(template):
        template = _WORDINGS.sub(lambda wordings: rng.choice(wordings[1].split("|")), template)
    return template


def labels_of(present: Sequence[Category]) -> dict[Category, float]:
    unknown = {other for category in present for other in _RELATED.get(category, ())}
    return {category: 0.0 for category in MULTILINGUAL_CATEGORIES if category not in unknown} | dict.fromkeys(
        present, 1.0
    )


def _texts(template: str, slots: Mapping[str, Sequence[str]], count: int, seed: int) -> list[str]:
    """Seeded by the template, so that adding one leaves the others' texts, and their cached embeddings, as they are."""
    rng = random.Random(f"{seed} {template}")
    return list(dict.fromkeys(filled(template, slots, rng) for _ in range(count)))


def in_english(seed: int, *patterns: str) -> Iterator[Example]:
    """Those in `adapter/` teach LaBSE alone."""
    for path in sorted(path for pattern in patterns or ("*.yaml", "adapter/*.yaml") for path in _FOLDER.glob(pattern)):
        file = yaml.safe_load(path.read_text(encoding="utf-8"))
        for group in file["examples"]:
            labels = labels_of([Category(label) for label in group["labels"]])
            for template in group["texts"]:
                texts = _texts(template, file["slots"], group["each"], seed)
                yield from (Example(text, labels, group.get("weight", 1)) for text in texts)


def in_other_languages(seed: int) -> Iterator[Example]:
    for path in sorted((_FOLDER / "languages").glob("*.yaml")):
        file = yaml.load(path.read_bytes(), yaml.CBaseLoader)
        slots = {name: values.split("; ") for name, values in file.pop("slots").items()}
        for heading, lines in file.items():
            present, count = _HEADINGS[heading]
            for template in lines.splitlines():
                texts = _texts(template, slots, count, seed)
                yield from (Example(text, labels_of(present), 1.5, english=False) for text in texts)
