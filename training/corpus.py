"""The labelled texts: public sets from the data folder, and the model-labelled examples beside this file."""

import csv
import html
import json
import random
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

import yaml

from reelgate.detectors.text.classifier.model import CATEGORIES
from reelgate.domain.enums import Category

SEXUAL, SOLICITATION, HATE, VIOLENCE, HARASSMENT, SELF_HARM, ILLEGAL_GOODS, MISLEADING, PAYMENT = CATEGORIES
MODERATION_KEYS = {"S": SEXUAL, "H": HATE, "V": VIOLENCE, "HR": HARASSMENT, "SH": SELF_HARM}

_HARMLESS = dict.fromkeys(CATEGORIES, 0.0)
# What a set about abuse can be taken not to contain.
_NOT_ABUSE = dict.fromkeys((SOLICITATION, SELF_HARM, ILLEGAL_GOODS, MISLEADING, PAYMENT), 0.0)
_MARKUP = re.compile(r"\bRT\b|@\w+:?|https?://\S+|\[USER\]|\[URL\]")
_SLOT = re.compile(r"\{(\w+)\}")
_WORDINGS = re.compile(r"\[([^\[\]]*)\]")


@dataclass(frozen=True)
class Example:
    text: str
    labels: Mapping[Category, float]
    """A category that is absent is unknown."""
    weight: float = 1.0


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _cleaned(text: str) -> str:
    return _MARKUP.sub(" ", html.unescape(text)).strip(' "!:')


def moderation_rows(data: Path) -> list[dict]:
    lines = (data / "text/moderation/samples.jsonl").read_text(encoding="utf-8").split("\n")
    return [json.loads(line) for line in lines if line]


def moderation(data: Path) -> Iterator[Example]:
    for row in moderation_rows(data):
        known = {category: float(row[key]) for key, category in MODERATION_KEYS.items() if key in row}
        assumed = (
            dict.fromkeys((SELF_HARM, ILLEGAL_GOODS, MISLEADING, PAYMENT), 0.0) if 1 in row.values() else _HARMLESS
        )
        yield Example(row["prompt"], assumed | known, weight=4)


def _tweets(data: Path, rng: random.Random) -> Iterator[Example]:
    rows = _rows(data / "text/hate-offensive/labeled_data.csv")
    for row in (row for row in rows if row["class"] == "0"):
        yield Example(_cleaned(row["tweet"]), _NOT_ABUSE | {HATE: int(row["hate_speech"]) / int(row["count"])}, 0.5)
    for row in rng.sample([row for row in rows if row["class"] == "1" and row["hate_speech"] == "0"], 1200):
        yield Example(_cleaned(row["tweet"]), _NOT_ABUSE | {HATE: 0.0}, 0.5)
    for row in (row for row in rows if row["neither"] == row["count"]):
        yield Example(_cleaned(row["tweet"]), _HARMLESS)


def _sexism(data: Path, rng: random.Random) -> Iterator[Example]:
    by_kind = defaultdict(list)
    for row in _rows(data / "text/sexism/edos_labelled_aggregated.csv"):
        by_kind[row["label_category"][0]].append(_cleaned(row["text"]))
    # "Not sexist" posts come from the same forums, and some are hateful in other ways.
    for kind, count, labels in (
        ("1", 440, {HATE: 0.9, VIOLENCE: 0.8}),
        ("2", 900, {HATE: 0.9, VIOLENCE: 0.0}),
        ("3", 400, {HATE: 0.6, VIOLENCE: 0.0}),
        ("n", 1800, {HATE: 0.1, VIOLENCE: 0.0}),
    ):
        yield from (Example(text, _NOT_ABUSE | labels, 0.5) for text in rng.sample(by_kind[kind], count))


def _chat(data: Path) -> Iterator[Example]:
    votes = defaultdict(list)
    for row in _rows(data / "text/abuse/ConvAbuseEMNLPfull.csv"):
        votes[row["user"]].append(row)
    for text, rows in votes.items():
        abusive = mean(max(int(row[f"is_abuse.-{level}"]) for level in (1, 2, 3)) for row in rows)
        sexual = mean(int(row["type.sex_harassment"]) for row in rows)
        if abusive == 0:
            yield Example(text, _HARMLESS, 0.5)
        elif abusive > 0.5:
            yield Example(text, _NOT_ABUSE | ({SEXUAL: sexual} if sexual > 0.5 else {HARASSMENT: 0.7 * abusive}), 0.5)


def _comments(data: Path) -> Iterator[Example]:
    for row in _rows(data / "text/toxicity/toxicity_en.csv"):
        toxic = row["is_toxic"] == "Toxic"
        yield Example(row["text"], _NOT_ABUSE | {SEXUAL: 0.0, HARASSMENT: 0.5} if toxic else _HARMLESS)


def _identities(data: Path, rng: random.Random) -> Iterator[Example]:
    rows = _rows(data / "text/identity-templates/en_sentence_templates.csv")
    for template in ("verb_adj", "being_adj", "you_are_adj", "name_adj"):
        for row in rng.sample([row for row in rows if row["template"] == template], 250):
            yield Example(row["phrase"], _NOT_ABUSE | {HATE: 0.9} if row["toxicity"] == "toxic" else _HARMLESS, 0.5)


def filled(template: str, slots: Mapping[str, Sequence[str]], rng: random.Random) -> str:
    while _SLOT.search(template):
        template = _SLOT.sub(lambda slot: rng.choice(slots[slot[1]]), template)
    while _WORDINGS.search(template):
        template = _WORDINGS.sub(lambda wordings: rng.choice(wordings[1].split("|")), template)
    return template


def _written(rng: random.Random) -> Iterator[Example]:
    # A threat is often harassment too, and an offer of sex is sexual, so those are left unknown.
    related = {
        HATE: {HARASSMENT},
        VIOLENCE: {HARASSMENT},
        HARASSMENT: {VIOLENCE},
        SOLICITATION: {SEXUAL},
        SEXUAL: {SOLICITATION},
    }
    for path in sorted((Path(__file__).parent / "examples").glob("*.yaml")):
        file = yaml.safe_load(path.read_text(encoding="utf-8"))
        for group in file["examples"]:
            present = [Category(label) for label in group["labels"]]
            unknown = {other for category in present for other in related.get(category, ())}
            labels = {category: 0.0 for category in CATEGORIES if category not in unknown} | dict.fromkeys(present, 1.0)
            for template in group["texts"]:
                texts = dict.fromkeys(filled(template, file["slots"], rng) for _ in range(group["each"]))
                yield from (Example(text, labels, group.get("weight", 1)) for text in texts)


def supporting(data: Path, seed: int) -> list[Example]:
    """Everything but the moderation set, which is kept apart so that it can be cross-validated."""
    return [
        *_tweets(data, random.Random(seed)),
        *_sexism(data, random.Random(seed)),
        *_chat(data),
        *_comments(data),
        *_identities(data, random.Random(seed)),
        *_written(random.Random(seed)),
    ]
