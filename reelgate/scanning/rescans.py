"""Combining a re-scan with the scan before it. Files never change, so a difference comes from sampling or a fault."""

from reelgate.domain.enums import CheckStatus
from reelgate.domain.findings import FOUND, Finding, Scan, Source

_UNFINISHED = (CheckStatus.FAILED, CheckStatus.PARTIAL)
_SCORE_NOISE = 0.005


def with_earlier_checks(earlier: Scan, later: Scan) -> Scan:
    """A re-scan that breaks off takes nothing down: the finished scan stands, with whatever the new one found."""
    finished = [check for check, status in earlier.checks.items() if status.rank <= CheckStatus.DONE.rank]
    regressed = [check for check in finished if later.checks.get(check) in _UNFINISHED]
    if not regressed and not (later.invalid and not earlier.invalid):
        return later
    both = earlier.model_copy(deep=True)
    both.absorb(later.model_copy(update={"invalid": None, "hashes": {}}))
    for check in regressed:
        both.checks[check] = earlier.checks[check]
        both.check_notes.pop(check, None)
    return both


def with_earlier_evidence(earlier: Scan, later: Scan) -> Scan:
    """A re-scan that misses something releases nothing: what the earlier scan found in the files is kept."""
    in_files = (found for found in earlier.findings if found.source is not Source.TYPED)
    missed = [found for found in in_files if not any(_repeats(new, found) for new in later.findings)]
    missed = [found for found in missed if found.passage is None or found.score >= FOUND or found.kind]
    read = list(dict.fromkeys(found.passage for found in missed if found.passage is not None))
    unseen = [
        old
        for old in earlier.sightings
        if not any(
            (new.asset, new.label) == (old.asset, old.label) and new.score >= old.score - _SCORE_NOISE
            for new in later.sightings
        )
    ]
    renumbered = [
        found if found.passage is None else found.model_copy(update={"passage": read.index(found.passage)})
        for found in missed
    ]
    both = later.model_copy(deep=True)
    both.absorb(Scan(findings=renumbered, sightings=unseen, passages=[earlier.passages[index] for index in read]))
    return both


def _repeats(new: Finding, old: Finding) -> bool:
    same = (new.asset, new.category, new.source) == (old.asset, old.category, old.source)
    return same and new.score >= old.score - _SCORE_NOISE and new.strong >= old.strong
