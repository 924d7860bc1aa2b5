"""The audit row, and any event, for each new fact."""

from typing import Any

from reelgate.domain import facts
from reelgate.domain.enums import Action
from reelgate.domain.facts import Stage
from reelgate.moderation.concerns.change import Change
from reelgate.moderation.writer.item import manifest
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case


def record_facts(tx: Transaction, item: Item, change: Change, case: Case | None) -> None:
    """`case` is the one that was open before the change."""
    concerns, case_id = change.record.history.concerns, case.id if case else None
    for fact in change.added:
        match fact:
            case facts.Concern():
                about: dict[str, Any] = {"origin": fact.origin, "category": fact.category, **_action(fact.action)}
                tx.record(item, "concern_raised", concern=fact.id, subject=str(fact.subject), **about)
            case facts.Reassessment():
                event = "concern_reassessed" if fact.action else "concern_lapsed"
                tx.record(item, event, concern=fact.concern, **_action(fact.action))
            case facts.BanLifted():
                tx.record(item, "ban_lifted", entries=[concerns[key].concern.bank_entry for key in fact.concerns])
            case facts.DeadlineReached():
                _record_deadline(tx, item, fact, case_id)
            case facts.RecordedDecision():
                _record_decision(tx, item, fact, case)
            case facts.Appeal():
                tx.record(item, "appealed", {"message": fact.note}, appeal=fact.id, contests=fact.contests)
            case facts.AppealEnded():
                tx.record(item, "appeal_ended", appeal=fact.appeal)
            case facts.Reversal():
                tx.record(item, "decision_reversed", {"reason": fact.note}, decision=fact.decision)
            case facts.Pardon():
                tx.record(item, "pardoned", {"reason": fact.note}, categories=fact.categories)
            case facts.Correction():
                tx.record(item, "removed_text_edited", decisions=fact.decisions)
            case facts.RemovalRequested():
                tx.record(item, "removal_requested", request=fact.request, concern=fact.concern, due_at=fact.due_at)
            case facts.RemovalWithdrawn():
                tx.record(item, "removal_request_withdrawn", request=fact.request)
            case facts.RemovalOverdue():
                tx.record(item, "removal_overdue", request=fact.request, due_at=fact.due_at)
                tx.emit(item, EventType.REMOVAL_OVERDUE, request_id=fact.request, due_at=fact.due_at)
            case facts.AuthorityReport():
                kept = {"authority": fact.authority, "preserve_until": fact.preserve_until}
                tx.record(item, "reported_to_authority", {"reference": fact.note}, **kept)
            case facts.Order():
                kept = {"concern": fact.concern, "authority": fact.authority, "countries": fact.countries}
                tx.record(item, "order_received", {"reference": fact.note}, **kept)
            case facts.LegalHold():
                tx.record(item, "legal_hold_set" if fact.held else "legal_hold_lifted", {"reason": fact.note})


def _action(action: facts.AutomaticAction | None) -> dict[str, Any]:
    return {"outcome": action.outcome, "queue": action.queue} if action else {}


def _record_deadline(tx: Transaction, item: Item, reached: facts.DeadlineReached, case_id: str | None) -> None:
    about = {"case_id": case_id, "queue": reached.queue, "due_at": reached.due_at}
    if reached.stage is Stage.WARNING:
        tx.record(item, "deadline_warning", case=case_id, queue=reached.queue, due_at=reached.due_at)
        tx.emit(item, EventType.DEADLINE_WARNING, **about)
        return
    escalation = 1 if reached.stage is Stage.MISSED else 2
    tx.record(item, "deadline_missed", case=case_id, queue=reached.queue, due_at=reached.due_at, escalation=escalation)
    tx.emit(item, EventType.DEADLINE_MISSED, **about, escalation=escalation)


def _record_decision(tx: Transaction, item: Item, decision: facts.RecordedDecision, case: Case | None) -> None:
    said = {"reason": decision.note}
    if decision.imported:
        shown = decision.model_dump(include={"action", "category", "age_gate", "dismissed"})
        tx.record(item, "decision_imported", said, decision=decision.id, decided_at=decision.at, **shown)
        return
    if decision.blocked_in or decision.age_gate:
        about = {"decision": decision.id, "category": decision.category, "countries": decision.blocked_in}
        tx.record(item, "blocked" if decision.blocked_in else "age_gated", said, **about)
    if decision.action is None and not decision.sets_limits:
        if ended := decision.replaces or decision.dismissed:
            tx.record(item, "lifted", said, decision=decision.id, action_id=ended[0])
    elif decision.takedown:
        tx.record(item, "taken_down", said, decision=decision.id, takedown=decision.takedown)
    elif decision.action is None or case is None:
        tx.record(item, "limits_set", limits=decision.limits)
    elif decision.action is Action.ESCALATE:
        tx.record(item, "escalated", said, case=case.id, decision=decision.id, why="moderator")
        tx.emit(item, EventType.ESCALATED, case_id=case.id, queue=case.queue, why="moderator")
    else:
        answers = ("dismissed", "upheld", "confirmed", "appeals", "replaces")
        tx.record(
            item,
            "decision",
            said,
            case=case.id,
            decision=decision.id,
            queue=case.queue,
            **decision.model_dump(include={"action", "category", "level", "limits", "role", *answers}),
            **({"batch": decision.batch} if decision.batch else {}),
            zones=decision.blur,
            policy_version=tx.version_for(item),
            mute=decision.mute,
            models=item.verdict.models if item.verdict else {},
            manifest=manifest(item),
        )
