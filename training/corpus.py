"""The labelled texts of the public sets in the data folder, and which of their rows are kept for measuring."""

import argparse
import csv
import html
import json
import math
import random
import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

from reelgate.detectors.text.classifier.model import MULTILINGUAL_CATEGORIES
from reelgate.domain.enums import Category

SEXUAL, SOLICITATION, HATE, VIOLENCE, HARASSMENT, SELF_HARM, ILLEGAL_GOODS, MISLEADING, PAYMENT, SPAM = (
    MULTILINGUAL_CATEGORIES
)
MODERATION_KEYS = {"S": SEXUAL, "H": HATE, "V": VIOLENCE, "HR": HARASSMENT, "SH": SELF_HARM}

HARMLESS = dict.fromkeys(MULTILINGUAL_CATEGORIES, 0.0)
# What a set about abuse can be taken not to contain.
_NOT_ABUSE = dict.fromkeys((SOLICITATION, SELF_HARM, ILLEGAL_GOODS, MISLEADING, PAYMENT, SPAM), 0.0)
_MARKUP = re.compile(r"\bRT\b|@\w+:?|https?://\S+|\[USER\]|\[URL\]|@url|\|LBR\|")
# The rest of each language's everyday sentences are kept for measuring.
TRAINED_SENTENCES = 200


@dataclass(frozen=True)
class Example:
    text: str
    labels: Mapping[Category, float]
    """A category that is absent is unknown."""
    weight: float = 1.0
    english: bool = True
    talk: float = math.nan
    """1 if it has a harm's words and only talks about it, and 0 if it does the harm or has no such words."""


def csv_rows(path: Path) -> list[dict[str, str]]:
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
        assumed = dict.fromkeys((SELF_HARM, ILLEGAL_GOODS, MISLEADING, PAYMENT), 0.0) if 1 in row.values() else HARMLESS
        yield Example(row["prompt"], assumed | known, weight=4)


def _tweets(data: Path, rng: random.Random) -> Iterator[Example]:
    rows = csv_rows(data / "text/hate-offensive/labeled_data.csv")
    for row in (row for row in rows if row["class"] == "0"):
        yield Example(_cleaned(row["tweet"]), _NOT_ABUSE | {HATE: int(row["hate_speech"]) / int(row["count"])}, 0.5)
    for row in rng.sample([row for row in rows if row["class"] == "1" and row["hate_speech"] == "0"], 1200):
        yield Example(_cleaned(row["tweet"]), _NOT_ABUSE | {HATE: 0.0}, 0.5)
    for row in (row for row in rows if row["neither"] == row["count"]):
        yield Example(_cleaned(row["tweet"]), HARMLESS)


def _sexism(data: Path) -> Iterator[Example]:
    """The same sample under every seed, because `veiled_sexism` measures on the rest."""
    by_kind, rng = defaultdict(list), random.Random(0)
    for row in csv_rows(data / "text/sexism/edos_labelled_aggregated.csv"):
        by_kind[row["label_category"][0]].append(_cleaned(row["text"]))
    # "Not sexist" posts come from the same forums, and some are hateful in other ways.
    for kind, count, labels in (
        ("1", 440, {HATE: 0.9, VIOLENCE: 0.8}),
        ("2", 900, {HATE: 0.9, VIOLENCE: 0.0}),
        ("3", 400, {HATE: 0.6, VIOLENCE: 0.0}),
        ("n", 1800, {HATE: 0.1, VIOLENCE: 0.0}),
    ):
        yield from (Example(text, _NOT_ABUSE | labels, 0.5) for text in rng.sample(by_kind[kind], count))


def veiled_sexism(data: Path) -> Iterator[tuple[str, bool]]:
    """For measuring: posts with stereotypes, condescension or prejudice, and those labelled not sexist."""
    trained = {example.text for example in _sexism(data)}
    for row in csv_rows(data / "text/sexism/edos_labelled_aggregated.csv"):
        # Kind 3.1 is the casual use of slurs.
        if row["label_vector"].startswith(("3.2", "3.3", "3.4", "4", "none")) and _cleaned(row["text"]) not in trained:
            yield _cleaned(row["text"]), row["label_vector"] != "none"


def _chat(data: Path) -> Iterator[Example]:
    votes = defaultdict(list)
    for row in csv_rows(data / "text/abuse/ConvAbuseEMNLPfull.csv"):
        votes[row["user"]].append(row)
    for text, rows in votes.items():
        abusive = mean(max(int(row[f"is_abuse.-{level}"]) for level in (1, 2, 3)) for row in rows)
        sexual = mean(int(row["type.sex_harassment"]) for row in rows)
        if abusive == 0:
            yield Example(text, HARMLESS, 0.5)
        elif abusive > 0.5:
            yield Example(text, _NOT_ABUSE | ({SEXUAL: sexual} if sexual > 0.5 else {HARASSMENT: 0.7 * abusive}), 0.5)


def _comments(data: Path) -> Iterator[Example]:
    for row in csv_rows(data / "text/toxicity/toxicity_en.csv"):
        toxic = row["is_toxic"] == "Toxic"
        yield Example(row["text"], _NOT_ABUSE | {SEXUAL: 0.0, HARASSMENT: 0.5} if toxic else HARMLESS)


def _identities(data: Path, rng: random.Random) -> Iterator[Example]:
    rows = csv_rows(data / "text/identity-templates/en_sentence_templates.csv")
    for template in ("verb_adj", "being_adj", "you_are_adj", "name_adj"):
        for row in rng.sample([row for row in rows if row["template"] == template], 250):
            yield Example(row["phrase"], _NOT_ABUSE | {HATE: 0.9} if row["toxicity"] == "toxic" else HARMLESS, 0.5)


def emoji_hate(data: Path) -> Iterator[Example]:
    for row in csv_rows(data / "text/emoji-hate/train.csv") + csv_rows(data / "text/emoji-hate/validation.csv"):
        threat = {VIOLENCE: 0.7} if row["type"] == "threateninglanguage" else {}
        yield Example(row["text"], _NOT_ABUSE | {HATE: float(row["label_gold"])} | threat, 0.7)


def _german_hate(data: Path) -> Iterator[Example]:
    for row in csv_rows(data / "text/german-hate/gahd.csv"):
        if row["split"] != "test":
            yield Example(row["text"], _NOT_ABUSE | {HATE: float(row["label"]), SEXUAL: 0.0}, 0.7, english=False)


def _german_offence(data: Path, rng: random.Random) -> Iterator[Example]:
    lines = (data / "text/german-offence/germeval2018.tsv").read_text(encoding="utf-8").strip().split("\n")
    for kind, labels in (("OTHER", HARMLESS), ("INSULT", _NOT_ABUSE | {HARASSMENT: 0.6})):
        for line in rng.sample([line for line in lines if line.rstrip().endswith(kind)], 300):
            yield Example(_cleaned(line.split("\t")[0]), labels, 0.5, english=False)


def _french_and_arabic(data: Path) -> Iterator[Example]:
    """The labels are noisy, so only rows with one clear label are used."""
    for language in ("ar", "fr"):
        for row in csv_rows(data / f"text/french-arabic-hate/{language}.csv"):
            if row["sentiment"] == "hateful":
                labels = {HARASSMENT: 0.6} if row["group"] in ("individual", "other") else {HATE: 0.8}
                yield Example(_cleaned(row["tweet"]), _NOT_ABUSE | labels, 0.5, english=False)
            elif row["sentiment"] == "normal" and language == "ar":
                yield Example(_cleaned(row["tweet"]), HARMLESS, 0.3, english=False)


def everyday_sentences(data: Path) -> dict[str, list[list[str]]]:
    """By ISO 639-3 code, each sentence with its English translation."""
    return {
        path.stem: [line.split("\t") for line in path.read_text(encoding="utf-8").strip().split("\n")]
        for path in sorted((data / "text/everyday-languages").glob("*.tsv"))
    }


def everyday(data: Path) -> Iterator[Example]:
    for pairs in everyday_sentences(data).values():
        yield from (Example(pair[0], HARMLESS, english=False, talk=0) for pair in pairs[:TRAINED_SENTENCES])
        yield from (Example(pair[1], HARMLESS) for pair in pairs[: TRAINED_SENTENCES // 4])


def is_kept_for_measuring(text: str) -> bool:
    """A quarter of a set that has no split of its own. Copies of a text fall on the same side."""
    return zlib.crc32(text.lower().strip("\ufeff ").encode()) % 4 == 0


def shop_texts(data: Path) -> list[str]:
    return (data / "text/shop-copy/ordinary.txt").read_text(encoding="utf-8").strip().split("\n")


def promotion(data: Path) -> Iterator[Example]:
    for row in csv_rows(data / "text/comment-spam/comments.csv"):
        if not is_kept_for_measuring(row["text"]):
            spam = {SPAM: 1.0, HATE: 0.0, VIOLENCE: 0.0, HARASSMENT: 0.0, SELF_HARM: 0.0}
            yield Example(row["text"], spam if row["spam"] == "1" else _NOT_ABUSE, 2)
    yield from (Example(text, HARMLESS, talk=0) for text in shop_texts(data) if not is_kept_for_measuring(text))


def english_abuse(data: Path, seed: int) -> list[Example]:
    return [
        *_tweets(data, random.Random(seed)),
        *_sexism(data),
        *_chat(data),
        *_comments(data),
        *_identities(data, random.Random(seed)),
    ]


def public_sets(data: Path, seed: int) -> list[tuple[Iterable[Example], float]]:
    """All but the moderation set, each with the share of it that a full pass of LaBSE's training reads."""
    rng = random.Random(seed)
    return [
        (_tweets(data, rng), 0.5),
        (_sexism(data), 0.6),
        (_chat(data), 0.7),
        (_comments(data), 0.9),
        (_identities(data, rng), 1.0),
        (emoji_hate(data), 0.9),
        (_german_hate(data), 0.55),
        (_german_offence(data, rng), 0.5),
        (_french_and_arabic(data), 0.6),
        (everyday(data), 0.8),
        (promotion(data), 2.0),
    ]


def corpus_arguments(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=_data_folder, help="the folder that holds text/moderation and the other sets")
    parser.add_argument("--seed", type=int, default=0)
    return parser


def _data_folder(name: str) -> Path:
    if not (Path(name) / "text/moderation/samples.jsonl").is_file():
        raise argparse.ArgumentTypeError(f"{name} has no text/moderation/samples.jsonl")
    return Path(name)
