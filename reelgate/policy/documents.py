"""The restricted categories that an advert falls in, and whether it has the documents for them."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime

from reelgate.domain.enums import Category
from reelgate.domain.findings import FOUND, Finding, Kind
from reelgate.domain.submission import Submission
from reelgate.policy.schema import Policy


def declares(submission: Submission, names: Iterable[str]) -> bool:
    return submission.declared_category is not None and _plain(submission.declared_category) in map(_plain, names)


def declared_restricted(submission: Submission, policy: Policy) -> list[Category]:
    return [
        category
        for category, rules in policy.sponsored.restricted.items()
        if submission.declared is category or declares(submission, rules.declared_as)
    ]


def document_problems(
    submission: Submission, findings: Iterable[Finding], policy: Policy, now: datetime
) -> dict[Category, str]:
    """What is wrong with the documents for each restricted category that is declared or found."""
    if not submission.sponsored:
        return {}
    categories = set(declared_restricted(submission, policy)) | {
        found.category
        for found in findings
        if found.score >= FOUND and (found.kind is not Kind.OBJECT or policy.sponsored.objects_need_documents)
    }
    faults = {
        category: _fault(submission, category, rules.documents, now)
        for category, rules in policy.sponsored.restricted.items()
        if category in categories and rules.documents
    }
    return {category: fault for category, fault in faults.items() if fault}


def _fault(submission: Submission, category: Category, kinds: list[str], now: datetime) -> str | None:
    # Devices keep an advert until its campaign ends, so documents that lapse sooner could not be enforced.
    last_day = max(now, submission.campaign_end or submission.campaign_start or now).astimezone(UTC).date()
    expiries = [document.expires_on for document in submission.documents if _plain(document.kind) in map(_plain, kinds)]
    if not expiries:
        return f"An advert in the category {category} needs a document of kind {' or '.join(kinds)}."
    if any(expiry is None or expiry >= last_day for expiry in expiries):
        return None
    latest = max(expiry for expiry in expiries if expiry)
    return f"The documents for {category} expire on {latest}, and must be valid on {last_day}."


def _plain(name: str) -> str:
    """`Gambling License` and `gambling_licence` are the same thing."""
    return re.sub(r"[\W_]+", "", name.casefold()).replace("license", "licence")
