"""What staff do to an item outside a case, including its part in the takedown of a whole account."""

from collections.abc import Collection, Sequence
from datetime import datetime, timedelta

from reelgate.domain.enums import Action, Category, Outcome, Queue, Restriction, Role, State
from reelgate.domain.errors import Conflict, Forbidden
from reelgate.domain.facts import (
    ALL_TEXT,
    AuthorityReport,
    AutomaticAction,
    Ban,
    BanLifted,
    Concern,
    LegalHold,
    Pardon,
    Reassessment,
    RecordedDecision,
    Removal,
    Reversal,
)
from reelgate.domain.review import Actor, Origin
from reelgate.domain.subject import About, Subject
from reelgate.moderation.concerns.assess import with_level_ceiling
from reelgate.moderation.concerns.authority import APPEAL_IS_FINAL
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.history import History, Status
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.concerns.strike import possible_strikes, strike_of
from reelgate.policy.schema import Policy

UNDO_WINDOW = timedelta(minutes=5)
PRESERVATION = timedelta(days=366)
"""It covers a year, even a leap year, as 18 U.S.C. 2258A(h) asks."""


def last_decision(history: History) -> RecordedDecision | None:
    """The last decision on a case that has not been reversed."""
    return next((decision for decision in reversed(history.decisions.values()) if decision.action), None)


def reverse(
    record: Record, decision_id: str | None, reason: str, actor: Actor, policy: Policy, now: datetime
) -> Record:
    decision = last_decision(record.history)
    if decision is None:
        raise Conflict("No person's decision stands on this item, so there is nothing to reverse.")
    if decision_id not in (None, decision.id):
        raise Conflict("That is not this item's last decision: it was reversed, or a later one has come.")
    if record.media_erased and not record.history.deleted_at:
        raise Conflict("This item is no longer kept, so its decision cannot be reversed.")
    reversed_ = record.add(Reversal, now, decision=decision.id, by=actor.name, note=reason)
    if not actor.handles_child_safety and any(
        derive(version, policy, now).child_safety for version in (record, reversed_)
    ):
        raise Forbidden("Only a senior reverses a decision on a child-safety item.")
    anothers = decision.by.lower() != actor.name.lower() and not actor.handles_child_safety
    if anothers and any(derive(version, policy, now).confidential for version in (record, reversed_)):
        raise Forbidden("Only a senior reverses another person's decision on an intimate image.")
    if not actor.can(Role.SENIOR) and (decision.by.lower() != actor.name.lower() or now > decision.at + UNDO_WINDOW):
        raise Forbidden("A moderator can reverse only their own decision, within five minutes. Ask a senior.")
    return _with_nothing_to_judge(reversed_, now) if record.media_erased else with_level_ceiling(reversed_, policy, now)


def _with_nothing_to_judge(record: Record, now: datetime) -> Record:
    """The concerns that a reversal reopens on an erased item lapse, as nobody can answer them."""
    for state in record.history.with_status(Status.OPEN, Status.AUTOMATIC):
        if state.effective.queue:
            record = record.add(Reassessment, now, concern=state.id, action=None)
    return record


def request_review(record: Record, policy: Policy, now: datetime) -> Record:
    """Opens a case in queue B. If the item has an open case, nothing changes."""
    if derive(record, policy, now).case:
        return record
    about = {"origin": Origin.MODERATOR, "subject": Subject(About.MODERATOR, "review")} | record.about(ALL_TEXT)
    return record.add(Concern, now, **about, action=AutomaticAction(queue=Queue.B))


def set_limits(record: Record, limits: Sequence[Restriction], actor: Actor, now: datetime) -> Record:
    lifted = (
        appeal for appeal in record.history.won_appeals() if appeal.outcome is Outcome.RESTRICT and not appeal.category
    )
    if limits and not actor.can(Role.SENIOR) and any(lifted):
        raise Forbidden(APPEAL_IS_FINAL)
    wanted = list(dict.fromkeys(limits))
    return record.add(RecordedDecision, now, by=actor.name, role=actor.role, action=None, limits=wanted)


def withdraw_strike_by_hand(record: Record, reason: str, actor: Actor, now: datetime) -> Record:
    if strike_of(record.history) is None:
        raise Conflict("This item has no strike to withdraw.")
    categories = sorted({strike.category for strike in possible_strikes(record.history)})
    return record.add(Pardon, now, categories=categories, by=actor.name, note=reason)


def set_legal_hold(record: Record, held: bool, reason: str, actor: Actor, policy: Policy, now: datetime) -> Record:
    result, holds = derive(record, policy, now), record.history.holds
    if not held and (until := record.history.preserved_until) and now < until:
        raise Conflict(f"This item was reported to the authorities, so it is preserved until {until:%Y-%m-%d}.")
    if held == result.legal_hold == bool(holds and holds[-1].held):
        return record
    releases = [] if held else sorted(result.child_safety)
    return record.add(LegalHold, now, held=held, releases=releases, by=actor.name, note=reason)


def report_to_authority(
    record: Record, authority: str, reference: str, actor: Actor, policy: Policy, now: datetime
) -> Record:
    if not actor.handles_child_safety:
        raise Forbidden("Only a senior records a report to the authorities.")
    earlier = record.history.authority_reports
    if not (earlier or derive(record, policy, now).child_safety):
        raise Conflict("This is not a child-safety item. Escalate or remove it as minor_safety first.")
    if any((report.authority, report.note) == (authority, reference) for report in earlier):
        return record
    until = now + PRESERVATION
    return record.add(AuthorityReport, now, authority=authority, note=reference, by=actor.name, preserve_until=until)


def lift_bans(record: Record, entries: Collection[str], now: datetime) -> Record:
    """Ends the item's matches with these bank entries, which have been removed."""
    matched = [s.id for s in record.history.concerns.values() if s.concern.bank_entry in entries and not s.ban_lifted]
    return record.add(BanLifted, now, concerns=matched) if matched and not record.media_erased else record


def take_down(record: Record, takedown_id: str, reason: str, child_safety: bool, actor: Actor, now: datetime) -> Record:
    """Removes the item with all of its creator's others, and gives no strike.

    An item that is already down gets this removal too, so that a won appeal does not bring it back alone.

    For child safety it also holds what has expired or awaits erasure, and bans the files, so that copies go to the
    seniors.
    """
    history, files = record.history, record.assets if child_safety else ()
    bans = [
        Ban(asset=name, category=Category.MINOR_SAFETY, unless_shared=name.startswith("overlays")) for name in files
    ]
    standing = any(
        decision.takedown and removal.child_safety >= child_safety and len(removal.bans) >= len(bans)
        for decision, removal in history.removals
    )
    done = any(isinstance(fact, RecordedDecision) and fact.takedown == takedown_id for fact in record.facts)
    over = history.deleted_at or record.state is State.EXPIRED
    if standing or done or record.media_erased or (over and not child_safety):
        return record
    # Setting an automatic rejection aside would withdraw its strike.
    left_open = [
        state.id
        for state in history.concerns.values()
        if state.urgent or state.effective.strike or state.effective.outcome is Outcome.REJECT
    ]
    removal = Removal(category=None, child_safety=child_safety, bans=bans, left_open=left_open)
    who = {"by": actor.name, "role": actor.role, "note": reason}
    return record.add(RecordedDecision, now, action=Action.REMOVE, removal=removal, takedown=takedown_id, **who)


def restore(
    record: Record, reason: str, actor: Actor, policy: Policy, now: datetime, kept: Collection[str] = ()
) -> Record:
    """Reverses the item's takedowns, except those in `kept`. Every other decision about the item stands."""
    takedowns = [
        decision.id for decision, _ in record.history.removals if decision.takedown and decision.takedown not in kept
    ]
    if not takedowns:
        return record
    if record.media_erased:
        raise Conflict("This item is no longer kept, so it cannot be restored.")
    if derive(record, policy, now).child_safety and not actor.handles_child_safety:
        raise Forbidden("Only a senior restores a child-safety item.")
    for key in takedowns:
        record = record.add(Reversal, now, decision=key, by=actor.name, note=reason)
    return with_level_ceiling(record, policy, now)
