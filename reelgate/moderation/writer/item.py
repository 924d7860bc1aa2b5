"""An item's own row: its verdict, state, restrictions, holds and notice, each with its audit row and event."""

from hashlib import sha256
from typing import Any

from reelgate.domain.enums import Outcome, State
from reelgate.domain.facts import RecordedDecision
from reelgate.domain.verdict import Notice, Reason, Verdict
from reelgate.moderation.concerns.change import Change
from reelgate.moderation.concerns.derive import DerivedState
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.serving.renditions import hidden_from_viewers, public_renditions
from reelgate.policy.engine import reasons_of
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.items import Item


def write_item(tx: Transaction, item: Item, change: Change) -> None:
    record, result, policy = change.record, change.after, tx.policy_for(item)
    hidden = hidden_from_viewers(item, policy) if item.is_distributed else set()
    earlier, was_distributed, state_before = item.verdict, item.is_distributed, item.state
    item.submission, item.tallies = record.submission, dict(record.tallies)
    item.revision += record.submission != change.previous.submission
    if record.assessed:
        item.assessed_revision = item.revision
    if not item.erased_at and (record.verdict or result.outcome is Outcome.REJECT):
        item.verdict, item.category = _verdict(record, result), result.category
        item.rule_marks = rule_marks(item.verdict)
        decided = any(isinstance(fact, RecordedDecision) for fact in change.added)
        newly_assessed = record.assessed and not change.previous.assessed
        if newly_assessed or (record.assessed and not decided and _gist(earlier) != _gist(item.verdict)):
            _record_verdict(tx, item, item.verdict)
    _write_holds(tx, item, result)

    state = result.state
    if state is State.APPROVED and item.state is not State.APPROVED:
        item.renditions = {name: made for name, made in item.renditions.items() if not made.error}
    if was_distributed and state in (State.APPROVED, State.ACTIVE) and None in public_renditions(item, policy):
        # Viewers get nothing until there is a copy with the new blur or mute.
        state, item.released_at = State.APPROVED, None
    _write_restrictions(tx, item, result, announce=state is state_before is State.ACTIVE)
    write_state(tx, item, state)
    if was_distributed and (not item.is_distributed or hidden_from_viewers(item, policy) - hidden):
        item.link_epoch += 1
        purge(tx, item)
    if state_before in (State.UPLOADED, State.PROCESSING) and state not in (State.UPLOADED, State.PROCESSING):
        tx.announce_verdict(item)


def rule_marks(verdict: Verdict) -> list[str]:
    return [*(f"shadow:{name}" for name in verdict.shadowed), *(f"failed:{name}" for name in verdict.failed_rules)]


def manifest(item: Item) -> list[dict[str, object]]:
    """The hash of every file, which an audit row keeps as the evidence that was judged."""
    return [{"name": asset.name, "sha256": asset.sha256, "size": asset.info.size} for asset in item.assets]


def purge(tx: Transaction, item: Item) -> None:
    tx.emit(item, EventType.PURGE, url_prefix=tx.links.media_prefix(item))


def write_notice(tx: Transaction, item: Item, before: Notice | None, notice: Notice | None, *, send: bool) -> None:
    """A notice is not sent again merely because the policy now words it differently."""
    same_kind = (notice and notice.kind) == (item.notice and item.notice.kind)
    # While an edit is scanned, the notice about the earlier text stands.
    if item.erased_at or item.state is State.PROCESSING or notice == item.notice or (notice == before and same_kind):
        return
    item.notice = notice
    if item.verdict:
        item.verdict = item.verdict.model_copy(update={"notice": notice})
    if notice and send:
        tx.record(item, "notice_sent", {"message": notice.message}, kind=notice.kind)
        links = {"policy_url": tx.links.absolute(notice.policy_url), "appeal_url": tx.links.notice_url(item.id)}
        tx.emit(item, EventType.NOTICE, kind=notice.kind, category=notice.category, message=notice.message, **links)


def _verdict(record: Record, result: DerivedState) -> Verdict:
    """The scan's findings and scores, with the outcome that follows from all of the item's facts."""
    scanned = record.verdict or Verdict(outcome=result.outcome)
    queues = [concern.queue for concern in result.case.concerns] if result.case else []
    derived = {
        "outcome": result.outcome,
        "level": result.level,
        "restrictions": result.restrictions,
        "blocked_in": result.blocked_in,
        "reasons": _reasons(record, result, scanned),
        "category": result.category,
        "queue": queues[0] if queues else None,
        "strike": result.strike is not None,
        "child_safety": bool(result.child_safety),
        "seniors_only": bool(result.case and all(concern.for_seniors for concern in result.case.leading)),
        "blur": result.blur,
        "mute": result.mute,
    }
    return scanned.model_copy(update=derived)


def _reasons(record: Record, result: DerivedState, scanned: Verdict) -> list[Reason]:
    """Returns the reasons for the actions in force. Each cites the findings that the scan cited for its rule."""
    cited = {(reason.rule, reason.category): reason.findings for reason in scanned.reasons}
    reasons: dict[tuple[object, ...], Reason] = {}
    for action in result.actions:
        state = record.history.concerns.get(action.id)
        for reason in (state.effective.reasons if state else None) or reasons_of(action.rulings, ()):
            key = reason.rule, reason.outcome, reason.category, reason.explanation
            keys = sorted({*reason.keys, *(reasons[key].keys if key in reasons else ())})
            findings = cited.get((reason.rule, reason.category), [])
            reasons[key] = reason.model_copy(update={"findings": findings, "keys": keys})
    return sorted(reasons.values(), key=lambda reason: reason.outcome.rank, reverse=True)


def _gist(verdict: Verdict | None) -> object:
    shown = {"outcome", "level", "findings", "checks", "blur", "mute", "models", "shadowed", "failed_rules"}
    return verdict and verdict.model_dump(include=shown)


def _record_verdict(tx: Transaction, item: Item, verdict: Verdict) -> None:
    item.judged_at = item.judged_at or tx.now
    tx.record(
        item,
        "verdict",
        {"texts_sha256": sha256(repr(item.submission.texts()).encode()).hexdigest()},
        outcome=verdict.outcome,
        level=verdict.level,
        category=verdict.category,
        safety_score=verdict.safety_score,
        rules=[reason.rule for reason in verdict.reasons],
        categories={category: score for category, score in verdict.categories.items() if score},
        checks=verdict.checks,
        **verdict.model_dump(include={"shadowed", "failed_rules"}, exclude_defaults=True),
        policy_version=tx.version_for(item),
        models=verdict.models,
        manifest=manifest(item),
    )


def _write_holds(tx: Transaction, item: Item, result: DerivedState) -> None:
    item.legal_hold = result.legal_hold and not item.erased_at
    if item.confidential or result.confidential:
        item.confidential, item.confidential_at = result.confidential, max(tx.now, item.confidential_at or tx.now)
    if item.child_safety != bool(result.child_safety):
        item.child_safety = bool(result.child_safety)
        tx.record(item, "child_safety_marked" if item.child_safety else "child_safety_cleared")


def _write_restrictions(tx: Transaction, item: Item, result: DerivedState, *, announce: bool) -> None:
    if (result.restrictions, result.blocked_in) != (item.restrictions, item.blocked_in):
        item.restrictions, item.blocked_in = result.restrictions, result.blocked_in
        if announce:
            about = {"restrictions": item.restrictions, "blocked_in": item.blocked_in}
            tx.record(item, "restrictions_changed", None, **about)
            tx.emit(item, EventType.RESTRICTIONS_CHANGED, **about)


def write_state(tx: Transaction, item: Item, state: State) -> None:
    if state is item.state:
        return
    previous, was_distributed = item.state, item.is_distributed
    item.state = state
    if state is State.ACTIVE:
        item.published_at = item.published_at or tx.now
    else:
        item.released_at = None
    item.taken_down_at = (item.taken_down_at or tx.now) if item.is_taken_down else None
    item.link_epoch += item.is_final and not was_distributed
    tx.record(item, "state_changed", previous=previous, state=state)
    limits: dict[str, Any] = {
        name: getattr(item, name) if state is State.ACTIVE else [] for name in ("restrictions", "blocked_in")
    }
    tx.emit(item, EventType.STATE_CHANGED, previous=previous, state=state, **limits)
