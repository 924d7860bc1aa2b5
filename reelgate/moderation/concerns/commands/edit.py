"""A creator's edit. It can bring back an item that is down for its typed text alone, which keeps its strike."""

from dataclasses import replace
from datetime import datetime

from reelgate.domain.enums import Outcome, State
from reelgate.domain.errors import Conflict
from reelgate.domain.facts import Correction, RecordedDecision, Removal
from reelgate.domain.findings import FOUND, Source
from reelgate.domain.review import Origin
from reelgate.domain.subject import About, Subject
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Reason
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy

EDITED_AFTER_REMOVAL = Subject(About.STEP, "edited_after_removal")


def edit(record: Record, submission: Submission, policy: Policy, now: datetime) -> Record:
    result, history = derive(record, policy, now), record.history
    if result.state in (State.DELETED, State.EXPIRED) or record.media_erased:
        raise Conflict(f"This item is {result.state} and no longer kept, so it cannot be changed.")
    if result.child_safety or result.legal_hold:
        raise Conflict("This item cannot be edited while it is under review.")
    if submission == record.submission:
        return record
    edited = replace(record, submission=submission, assessed=False, edited=True)
    if result.outcome is Outcome.REJECT:
        if any(appeal.open for appeal in history.appeals.values()):
            raise Conflict(
                f"This item is {result.state} and under appeal, so it cannot be changed until that is decided."
            )
        if corrected := [
            decision.id for decision, removal in history.removals if _was_for_text(record, decision, removal)
        ]:
            edited = edited.add(Correction, now, decisions=corrected)
        if derive(edited, policy, now).outcome is Outcome.REJECT:
            raise Conflict(f"This item is {result.state} for something that this edit does not change.")
    return _checked_against_removals(edited, policy, now)


def _was_for_text(record: Record, decision: RecordedDecision, removal: Removal) -> bool:
    """An item with files was removed for its text only if the scan found the offence in the text and in no file."""
    if removal.bans or decision.takedown:
        return False
    if not record.assets:
        return True
    in_files = (found for found in record.findings if found.source is not Source.TYPED)
    if any(found.category is removal.category and found.score >= FOUND for found in in_files):
        return False
    upheld = [record.history.concerns[key].concern for key in decision.upheld]
    found = [concern for concern in upheld if concern.origin is Origin.VERDICT and concern.category]
    return any(concern.category is removal.category for concern in found) and all(concern.field for concern in found)


def _checked_against_removals(edited: Record, policy: Policy, now: datetime) -> Record:
    """Where a person saw more than the scan did, a person reads each later version of the text."""
    history, needs_a_person = edited.history, False
    for decision in (decision for decision, _ in history.violations if decision.id in history.corrected):
        upheld = [history.concerns[key] for key in decision.upheld]
        if any(state.concern.field and state.current for state in upheld):
            raise Conflict("This edit has the text that the item was removed for. Change that text.")
        found = any(state.concern.origin is Origin.VERDICT and state.concern.category for state in upheld)
        needs_a_person |= not found or any(state.concern.origin is Origin.REPORT for state in upheld)
    if not needs_a_person or any(state.concern.subject == EDITED_AFTER_REMOVAL for state in history.waiting):
        return edited
    explanation = "A moderator removed an earlier version of this text."
    reason = Reason(rule=EDITED_AFTER_REMOVAL.name, outcome=Outcome.HOLD, explanation=explanation)
    return edited.add_step_concern(reason, now, queue=policy.evidence.hold_queue)
