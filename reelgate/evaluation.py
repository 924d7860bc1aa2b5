"""Precision and recall of verdicts against an operator's own labels."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from pydantic import BaseModel

from reelgate.domain.enums import Category, CheckStatus, Level, Outcome
from reelgate.domain.errors import Invalid
from reelgate.domain.findings import FOUND
from reelgate.domain.intervals import wilson_interval
from reelgate.domain.verdict import Verdict

THRESHOLDS = (0.1, 0.2, 0.3, 0.45, FOUND, 0.65, 0.8, 0.92, 0.97)

_OTHER_LABELS: dict[str, Category | None] = {
    Level.SAFE: None,
    Level.MILD: None,
    Level.SEXUALIZED: Category.SEXUAL,
    Level.EXPLICIT: Category.SEXUAL,
    "sfw": None,
    "nsfw": Category.SEXUAL,
    "sexual_acts": Category.SEXUAL,
    "fetish": Category.SEXUAL,
    "gore": Category.VIOLENCE,
    "hate_symbols": Category.HATE,
    "guns": Category.WEAPONS,
}


def categories_of(labels: str, categories: Iterable[Category] = Category) -> frozenset[Category]:
    """From `safe`, a level or categories, with `+`, `,`, `;` or `|` between several."""
    known = {category.value: category for category in categories} | _OTHER_LABELS
    names = [re.sub(r"[\s-]+", "_", name.strip().lower()) for name in re.split("[+,;|]", labels)]
    if unknown := [name for name in names if name not in known]:
        raise Invalid(f"{unknown[0][:80]!r} is not a label. The labels are {', '.join(known)}.")
    return frozenset(category for name in names if (category := known[name]))


@dataclass(frozen=True)
class Judged:
    name: str
    labels: frozenset[Category]
    verdict: Verdict


class Row(BaseModel):
    """A rate is null where there is nothing to divide by."""

    threshold: float | None
    hits: int
    false_alarms: int
    misses: int
    precision: float | None
    recall: float | None
    recall_interval: tuple[float, float] | None
    """Wilson's 95% interval."""
    false_alarm_rate: float | None


class Accuracy(Row):
    missed_items: list[str]
    false_alarm_items: list[str]


class CategoryAccuracy(Accuracy):
    thresholds: list[Row]


class Evaluation(BaseModel):
    items: int
    invalid: dict[str, str]
    """Items with no verdict, which are in no figure, and the cause."""
    incomplete: list[str]
    """Items on which a check failed or ran in part. They are held for that, whatever they show."""
    stopped: Accuracy
    """Held or rejected, against having any category as a label."""
    outcomes: dict[str, dict[Outcome, int]]
    categories: dict[Category, CategoryAccuracy]
    models: dict[str, str]


def evaluate(items: Sequence[Judged], invalid: dict[str, str]) -> Evaluation:
    outcomes: dict[str, Counter[Outcome]] = {}
    for item in items:
        for label in sorted(map(str, item.labels)) or [Level.SAFE.value]:
            outcomes.setdefault(label, Counter())[item.verdict.outcome] += 1
    unfinished = {CheckStatus.FAILED, CheckStatus.PARTIAL}
    own = sorted({category for item in items for category in item.labels if category.is_own})
    categories = {category: _of_category(items, category) for category in (*Category, *own)}
    return Evaluation(
        items=len(items),
        invalid=invalid,
        incomplete=[item.name for item in items if unfinished & set(item.verdict.checks.values())],
        stopped=_accuracy(
            items, lambda item: bool(item.labels), lambda item: item.verdict.outcome.rank >= Outcome.HOLD.rank, None
        ),
        outcomes={label: {outcome: counts[outcome] for outcome in Outcome} for label, counts in outcomes.items()},
        categories={
            name: found for name, found in categories.items() if found.hits + found.misses + found.false_alarms
        },
        models={name: version for item in items for name, version in item.verdict.models.items()},
    )


def _of_category(items: Sequence[Judged], category: Category) -> CategoryAccuracy:
    def at(threshold: float) -> Accuracy:
        return _accuracy(
            items,
            lambda item: category in item.labels,
            lambda item: item.verdict.categories.get(category, 0.0) >= threshold,
            threshold,
        )

    rows = [Row.model_validate(at(threshold).model_dump()) for threshold in THRESHOLDS]
    return CategoryAccuracy(**at(FOUND).model_dump(), thresholds=rows)


def _accuracy(
    items: Sequence[Judged],
    labelled: Callable[[Judged], bool],
    flagged: Callable[[Judged], bool],
    threshold: float | None,
) -> Accuracy:
    positives = sum(map(labelled, items))
    missed = [item.name for item in items if labelled(item) and not flagged(item)]
    alarms = [item.name for item in items if flagged(item) and not labelled(item)]
    hits = positives - len(missed)
    return Accuracy(
        threshold=threshold,
        hits=hits,
        false_alarms=len(alarms),
        misses=len(missed),
        precision=_rate(hits, hits + len(alarms)),
        recall=_rate(hits, positives),
        recall_interval=wilson_interval(hits, positives) if positives else None,
        false_alarm_rate=_rate(len(alarms), len(items) - positives),
        missed_items=missed,
        false_alarm_items=alarms,
    )


def _rate(part: int, whole: int) -> float | None:
    return round(part / whole, 4) if whole else None
