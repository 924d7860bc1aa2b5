"""What a scanning process is asked for, and what is stored when it gives no answer."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import VISION, Embedding, Passage, Scan, Source
from reelgate.domain.next_step import ScanPart
from reelgate.domain.progress import Progress, unwatched
from reelgate.policy.schema import Policy

_MEDIA_CHECKS = [Check.NUDITY, Check.VISION, Check.OCR, Check.SPEECH, Check.BANKS]


@dataclass(frozen=True)
class ScanRequest:
    """All that a scanning process needs. With `earlier`, only its words and embeddings are read again."""

    item_id: str
    request: int
    texts: dict[str, str]
    keys: dict[str, str]
    """The files to decode. With `earlier`, they are only embedded."""
    policy: Policy
    sponsored: bool
    dense: bool
    malware_only: bool
    earlier: Scan | None
    part: ScanPart | None = None
    """None for both."""
    other_lexicons: dict[str, Policy] = field(default_factory=dict)
    """With `earlier`, the words are also read under each of these, for `Scan.readings`."""
    patient: bool = True
    """Whether to wait for an outside service whose answer is overdue."""


class Words(NamedTuple):
    texts: dict[str, str]
    passages: list[Passage]
    policy: Policy
    embeddings: list[Embedding]


def read_words(requests: Sequence[Words], progress: Progress = unwatched) -> list[Scan]:
    """The detectors are imported here, to keep them out of a process that only sends this call to another."""
    from reelgate.scanning.scanner import shared_scanner

    scans: list[Scan] = []

    def report(fraction: float) -> None:
        progress((len(scans) + fraction) / len(requests))

    for request in requests:
        scan = shared_scanner().scan_text(*request, progress=report)
        report(1)
        scans.append(scan)
    return scans


def failed_scan(order: ScanRequest, cause: str) -> Scan:
    """What is stored when the scanning process itself failed: no check that it had to run reads as passed."""
    failed = [Check.TEXT]
    if order.keys and not order.earlier:
        due = [Check.MALWARE] if order.malware_only else _MEDIA_CHECKS
        failed += [check for check in due if order.part in (None, ScanPart.of(check))]
    failure = Scan(
        checks=dict.fromkeys(failed, CheckStatus.FAILED), check_notes=dict.fromkeys(failed, cause), crashed=True
    )
    return with_words_reread(order.earlier, failure) if order.earlier else failure


def with_words_reread(earlier: Scan, words: Scan) -> Scan:
    """`words` judged the typed text, and the earlier scan's own passages and embeddings."""
    unread = (found for found in earlier.findings if found.passage is None and found.source is not Source.TYPED)
    kept = [found for found in unread if found.detector != VISION]
    notes = {check: note for check, note in earlier.check_notes.items() if check is not Check.TEXT}
    return earlier.model_copy(
        update={
            "findings": [*kept, *words.findings],
            "checks": earlier.checks | words.checks,
            "check_notes": notes | words.check_notes,
            "failed_on_input": sorted({*earlier.failed_on_input} - {Check.TEXT} | {*words.failed_on_input}),
            "languages": words.languages,
            "models": earlier.models | words.models,
            "timings": words.timings,
        }
    )
