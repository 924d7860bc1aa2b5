"""One item's part of taking down all of a creator's: a removal that judges nothing, and its reversal."""

from collections.abc import Collection
from datetime import datetime

from reelgate.domain.enums import Action, Category, Outcome, State
from reelgate.domain.errors import Conflict, Forbidden
from reelgate.domain.facts import Ban, RecordedDecision, Removal, Reversal
from reelgate.domain.review import Actor
from reelgate.moderation.concerns.ceiling import with_level_ceiling
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy


def take_down(record: Record, takedown_id: str, reason: str, child_safety: bool, actor: Actor, now: datetime) -> Record:
    """It gives no strike. An item that is already down gets it too, so that it does not return alone.

    For child safety it also holds what has expired or awaits erasure, and bans the files, so that copies go to the
    seniors.
    """
    history, files = record.history, record.assets if child_safety else ()
    bans = [Ban(asset=one, category=Category.MINOR_SAFETY, unless_shared=one.startswith("overlays")) for one in files]
    standing = any(
        one.takedown and removal.child_safety >= child_safety and len(removal.bans) >= len(bans)
        for one, removal in history.removals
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
    """Whatever else was decided about the item, before or since, stands. So do the takedowns in `kept`."""
    takedowns = [one.id for one, _ in record.history.removals if one.takedown and one.takedown not in kept]
    if not takedowns:
        return record
    if record.media_erased:
        raise Conflict("This item is no longer kept, so it cannot be restored.")
    if derive(record, policy, now).child_safety and not actor.handles_child_safety:
        raise Forbidden("Only a senior restores a child-safety item.")
    for key in takedowns:
        record = record.add(Reversal, now, decision=key, by=actor.name, note=reason)
    return with_level_ceiling(record, policy, now)
