"""What holds for a category as a whole."""

from collections.abc import Iterable

from reelgate.domain.enums import Category
from reelgate.domain.findings import Finding

_OPTIONAL = (Category.PROFANITY, Category.WEAPONS, Category.DRUG_USE, Category.INTIMATE_IMAGE)
PUBLIC_CATEGORIES = tuple(category for category in Category if category not in _OPTIONAL)
"""Every verdict scores these. The others appear only when something scored in them."""


def category_scores(findings: Iterable[Finding]) -> dict[Category, float]:
    scores: dict[Category, float] = dict.fromkeys(PUBLIC_CATEGORIES, 0.0)
    for finding in findings:
        scores[finding.category] = max(finding.score, scores.get(finding.category, 0.0))
    return scores
