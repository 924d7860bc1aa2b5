"""Taking a removal request off an item that it was not about, and whether a removal that it led to has ended."""

from dataclasses import replace
from datetime import datetime

from reelgate.domain.enums import ReportReason
from reelgate.domain.errors import Conflict
from reelgate.domain.facts import Reassessment, RecordedDecision, RemovalWithdrawn, Reversal, Tally
from reelgate.moderation.concerns.history import Status
from reelgate.moderation.concerns.record import Record

_REASON = ReportReason.INTIMATE_IMAGE


def withdraw_request(record: Record, request_id: str, concern_id: str, now: datetime) -> Record:
    """A concern lapses when no other request is left in it."""
    concerns, tally = record.history.concerns, record.tallies[_REASON]
    if concerns[concern_id].status is Status.UPHELD:
        raise Conflict("The item was removed on this request. Reverse that decision first, or add the other post.")
    counts = tally.by_concern | {concern_id: tally.by_concern.get(concern_id, 0) - 1}
    record = record.add(RemovalWithdrawn, now, request=request_id)
    for key in (key for key, count in counts.items() if count <= 0):
        record = record.add(Reassessment, now, concern=key, action=None)
    tallies = {reason: one for reason, one in record.tallies.items() if reason is not _REASON}
    if left := {key: count for key, count in counts.items() if count > 0}:
        tallies[_REASON] = Tally(reporters=tally.reporters - 1, by_concern=left)
    return replace(record, tallies=tallies)


def removal_ended_since(record: Record, moment: datetime) -> bool:
    """Whether a removal that upheld a request was overturned or reversed after this moment."""
    requests = {key for key, state in record.history.concerns.items() if state.concern.report_reason is _REASON}
    decisions = [fact for fact in record.facts if isinstance(fact, RecordedDecision)]
    ended = {fact.decision for fact in record.facts if isinstance(fact, Reversal) and fact.at >= moment}
    ended |= {key for one in record.history.decisions.values() if one.at >= moment for key in one.replaces}
    return any(one.id in ended and one.removal and requests.intersection(one.upheld) for one in decisions)
