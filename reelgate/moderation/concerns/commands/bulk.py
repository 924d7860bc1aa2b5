"""One item's part of a decision on many cases. It is an ordinary decision, refused where the item needs a look."""

from datetime import datetime

from reelgate.domain.enums import Action, Category, Queue
from reelgate.domain.errors import Conflict, Forbidden
from reelgate.domain.review import Actor, Decision
from reelgate.moderation.concerns.commands.decide import decide, matches_category
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy

NEVER_IN_BULK = "Child safety is never decided in bulk. Open the case."


def decide_in_bulk(
    record: Record, request: Decision, actor: Actor, whole_policy: Policy, now: datetime, batch: str | None = None
) -> Record:
    policy = whole_policy.for_item(record.submission)
    before = derive(record, policy, now)
    if before.child_safety:
        raise Forbidden(NEVER_IN_BULK)
    concerns = before.case.concerns if before.case else ()
    if any(concern.queue is Queue.APPEAL for concern in concerns):
        raise Conflict("An appeal is never decided in bulk. Open the case.")
    approving = request.action not in (Action.REMOVE, Action.ESCALATE)
    if approving and any(concern.category is Category.INTIMATE_IMAGE for concern in concerns):
        raise Conflict("A request to remove an intimate image is never dismissed in bulk. Open the case.")
    if approving and request.category and not any(matches_category(record, one, request.category) for one in concerns):
        raise Conflict(f"No open concern has the category {request.category}.")
    decided = decide(record, request, actor, whole_policy, now, batch)
    if derive(decided, policy, now).child_safety:
        raise Forbidden(f"This would be a child-safety removal. {NEVER_IN_BULK}")
    return decided
