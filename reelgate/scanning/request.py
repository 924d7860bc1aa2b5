"""What a scanning process is asked for, and what is stored when it gives no answer."""

from dataclasses import dataclass

from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Scan, Source
from reelgate.domain.next_step import ScanPart
from reelgate.policy.schema import Policy


@dataclass(frozen=True)
class ScanRequest:
    """All that a scanning process needs. With `earlier`, only the words are read again."""

    item_id: str
    request: int
    texts: dict[str, str]
    keys: dict[str, str]
    policy: Policy
    sponsored: bool
    dense: bool
    malware_only: bool
    earlier: Scan | None
    part: ScanPart | None = None
    """None for both."""


def failed_scan(order: ScanRequest, cause: str) -> Scan:
    """What is stored when the scanning process itself failed: no check that it had to run reads as passed."""
    failed = [Check.TEXT]
    if order.keys:
        due = [Check.MALWARE] if order.malware_only else [Check.NUDITY, Check.OCR, Check.SPEECH, Check.BANKS]
        failed += [check for check in due if order.part in (None, ScanPart.of(check))]
    failure = Scan(
        checks=dict.fromkeys(failed, CheckStatus.FAILED), check_notes=dict.fromkeys(failed, cause), crashed=True
    )
    return with_words_reread(order.earlier, failure) if order.earlier else failure


def with_words_reread(earlier: Scan, words: Scan) -> Scan:
    """`words` judged the typed text and the earlier scan's own passages."""
    kept = [found for found in earlier.findings if found.passage is None and found.source is not Source.TYPED]
    notes = {check: note for check, note in earlier.check_notes.items() if check is not Check.TEXT}
    return earlier.model_copy(
        update={
            "findings": [*kept, *words.findings],
            "checks": earlier.checks | words.checks,
            "check_notes": notes | words.check_notes,
            "models": earlier.models | words.models,
            "timings": words.timings,
        }
    )
