"""Combining a re-scan with the scan before it. Files never change, so a difference comes from sampling or a fault."""

from collections.abc import Collection

from reelgate.domain.enums import Category, Check, CheckStatus
from reelgate.domain.findings import FOUND, Finding, Scan
from reelgate.policy.schema.models import COVERED_BY

_UNFINISHED = (CheckStatus.FAILED, CheckStatus.PARTIAL)
_SCORE_NOISE = 0.005
_TEXT_MODELS = ("meaning", "lexicon")


def with_earlier_checks(earlier: Scan, later: Scan) -> Scan:
    """A re-scan that breaks off takes nothing down: the finished scan stands, with whatever the new one found."""
    finished = [check for check, status in earlier.checks.items() if status.rank < CheckStatus.NOT_CONFIGURED.rank]
    regressed = [check for check in finished if later.checks.get(check) in _UNFINISHED]
    if not regressed and not (later.invalid and not earlier.invalid):
        return later
    both = earlier.model_copy(deep=True)
    both.absorb(later.model_copy(update={"invalid": None, "hashes": {}}))
    for check in regressed:
        both.checks[check] = earlier.checks[check]
        both.check_notes.pop(check, None)
    if later.invalid:
        both.failed_on_input = [check for check, status in both.checks.items() if status is CheckStatus.FAILED]
    return both


def with_vision_added(earlier: Scan, seen: Scan) -> Scan:
    """`seen` is from the vision model alone. Its findings come later, when the embeddings are read."""
    if seen.invalid:
        seen = Scan(checks={Check.VISION: CheckStatus.FAILED}, check_notes={Check.VISION: seen.invalid})
    uncovered = [check for check in COVERED_BY if earlier.checks.get(check) is not CheckStatus.DONE]
    checks = {check: seen.checks[check] for check in (Check.VISION, *uncovered) if check in seen.checks}
    notes = {check: note for check, note in seen.check_notes.items() if check in checks}
    added = {"checks": earlier.checks | checks, "check_notes": earlier.check_notes | notes}
    return earlier.model_copy(update=added | {"embeddings": seen.embeddings, "models": earlier.models | seen.models})


def with_earlier_evidence(earlier: Scan, later: Scan) -> Scan:
    """A re-scan that misses something releases nothing: what the earlier scan found is kept."""
    missed = [found for found in earlier.findings if not any(_repeats(new, found) for new in later.findings)]
    unseen = [
        old
        for old in earlier.sightings
        if not any(
            (new.asset, new.label) == (old.asset, old.label) and new.score >= old.score - _SCORE_NOISE
            for new in later.sightings
        )
    ]
    findings, passages = list(later.findings), list(later.passages)
    for found in missed:
        if found.passage is None:
            findings.append(found)
        elif found.score >= FOUND or found.kind:
            passage = earlier.passages[found.passage]
            passages += [] if passage in passages else [passage]
            findings.append(found.model_copy(update={"passage": passages.index(passage)}))
    return later.model_copy(update={"findings": findings, "passages": passages, "sightings": later.sightings + unseen})


def with_new_text_findings_for_review(earlier: Scan, later: Scan, edited: Collection[str]) -> Scan:
    """For a live item. What a newer text detector adds to its verdict is set aside, and stays so in later scans.

    Child safety, the operator's own terms and the `edited` fields are enforced as usual.
    """
    changed = any(earlier.models.get(name) != later.models.get(name) for name in _TEXT_MODELS if name in later.models)

    def is_new(found: Finding) -> bool:
        if found.detector != "text" or found.category is Category.MINOR_SAFETY or _is_operators(found):
            return False
        if found.asset in edited or any(_repeats(old, found) for old in earlier.findings):
            return False
        return changed or any(_repeats(old, found) for old in earlier.for_review)

    aside = [found for found in later.findings if is_new(found)]
    places = {(found.asset, found.category) for found in aside}
    standing = [old for old in earlier.findings if old.detector == "text" and (old.asset, old.category) in places]
    enforced = {
        "findings": [found for found in later.findings if not is_new(found)],
        "readings": {stamp: [one for one in read if not is_new(one)] for stamp, read in later.readings.items()},
        "for_review": aside,
    }
    return with_earlier_evidence(Scan(findings=standing, passages=earlier.passages), later.model_copy(update=enforced))


def _repeats(new: Finding, old: Finding) -> bool:
    same = (new.asset, new.category, new.source) == (old.asset, old.category, old.source)
    return same and new.score >= old.score - _SCORE_NOISE and new.strong >= old.strong


def _is_operators(found: Finding) -> bool:
    return (found.label or "").startswith("operator.")
