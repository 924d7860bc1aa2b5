"""Rules about the item's handling rather than its content: checks, history and bookings."""

import zlib
from collections.abc import Iterator

from reelgate.domain.enums import Check, CheckStatus, Outcome, Queue
from reelgate.domain.media import MediaKind
from reelgate.domain.subject import About, Subject
from reelgate.domain.verdict import NoticeReason
from reelgate.policy.evidence import Evidence
from reelgate.policy.intake import malware_only
from reelgate.policy.ruling import Ruling
from reelgate.policy.schema import Policy
from reelgate.policy.schema.models import COVERED_BY

BROKEN_FILE = "broken_file"
CHECK = "check"
FIRST_ITEMS = Subject(About.ITEM, "first_items")
_NO_BOOKING = Subject(About.ITEM, "no_booking")
_SHORTFALLS = {
    CheckStatus.FAILED: "failed",
    CheckStatus.PARTIAL: "ran only in part",
    CheckStatus.NOT_CONFIGURED: "is required but not set up",
}


def check_statuses(evidence: Evidence, policy: Policy) -> dict[Check, CheckStatus]:
    """The scan's checks. A required one that it does not mention, though there was work for it, has not passed."""
    unmentioned = {
        check: CheckStatus.NOT_CONFIGURED if _had_work(check, evidence) else CheckStatus.NOT_APPLICABLE
        for check in _required(evidence, policy)
    }
    return unmentioned | evidence.scan.checks | ({Check.OCR: CheckStatus.PARTIAL} if _only_unreadable(evidence) else {})


def check_notes(evidence: Evidence) -> dict[Check, str]:
    count = evidence.scan.unreadable_lines
    note = f"{count} {'line' if count == 1 else 'lines'} of text in the pictures could not be read."
    return evidence.scan.check_notes | ({Check.OCR: note} if _only_unreadable(evidence) else {})


def _only_unreadable(evidence: Evidence) -> bool:
    return evidence.scan.unreadable_lines > 0 and evidence.scan.checks.get(Check.OCR) is CheckStatus.DONE


def broken_files_are_refused(evidence: Evidence, _policy: Policy) -> Iterator[Ruling]:
    if evidence.scan.invalid:
        yield Ruling(BROKEN_FILE, Outcome.REJECT, evidence.scan.invalid, notice_reason=NoticeReason.BROKEN_FILE)


def unfinished_checks_never_pass(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    required = _required(evidence, policy)
    for check, status in check_statuses(evidence, policy).items():
        about = Subject(About.ITEM, CHECK, (check,))
        optional = status is CheckStatus.NOT_CONFIGURED and check not in required
        optional |= check is Check.OCR and _only_unreadable(evidence) and policy.ocr.unreadable.action == "allow"
        optional |= evidence.circumstances.before_vision and check in (Check.VISION, *COVERED_BY)
        if status in _SHORTFALLS and not optional:
            note = check_notes(evidence).get(check)
            explanation = f"The {check} check {_SHORTFALLS[status]}" + (f": {note}" if note else ".")
            yield Ruling(
                "unfinished_check", Outcome.HOLD, explanation, subject=about, notice_reason=NoticeReason.ROUTINE_REVIEW
            )


def unsupported_languages_get_their_action(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    if evidence.scan.checks.get(Check.TEXT) is not CheckStatus.UNSUPPORTED_LANGUAGE:
        return
    rule, explanation = "unsupported_language", evidence.scan.check_notes.get(Check.TEXT, "")
    subject = Subject(About.ITEM, CHECK, (Check.TEXT, "language"))
    # By a hash, so that judging the item again gives the same answer.
    draw = zlib.crc32(repr((evidence.submission.creator_id, evidence.submission.texts())).encode()) / 2**32
    if policy.checks.unsupported_language == "hold" and not evidence.circumstances.text_accepted:
        yield Ruling(rule, Outcome.HOLD, explanation, subject=subject, notice_reason=NoticeReason.ROUTINE_REVIEW)
    elif policy.checks.unsupported_language == "sample" and draw < policy.checks.unsupported_sample_rate:
        yield Ruling(rule, Outcome.PUBLISH, explanation, subject=subject, queue=Queue.C)


def first_items_are_reviewed(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    count = policy.surface.first_items_held
    if evidence.circumstances.earlier_portfolio_items < count:
        explanation = f"One of the creator's first {count} items on this surface."
        yield Ruling(
            "first_items", Outcome.HOLD, explanation, subject=FIRST_ITEMS, notice_reason=NoticeReason.FIRST_ITEMS
        )


def reviews_need_a_booking(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    if policy.surface.needs_booking and not evidence.submission.booking_verified:
        explanation = "The booking is not verified."
        yield Ruling(
            "no_booking", Outcome.REJECT, explanation, subject=_NO_BOOKING, notice_reason=NoticeReason.NO_BOOKING
        )


def _required(evidence: Evidence, policy: Policy) -> list[Check]:
    if malware_only(policy, evidence.circumstances.reported):
        return [Check.MALWARE]
    return [*policy.checks.required, *([Check.MALWARE] if policy.surface.malware_only else [])]


def _had_work(check: Check, evidence: Evidence) -> bool:
    files = evidence.scan.media.values()
    match check:
        case Check.TEXT:
            return bool(evidence.submission.texts() or evidence.scan.passages)
        case Check.SPEECH:
            return any(file.has_audio for file in files)
        case Check.MALWARE | Check.BANKS:
            return bool(files)
        case _:
            return any(file.kind in (MediaKind.IMAGE, MediaKind.VIDEO) for file in files)
