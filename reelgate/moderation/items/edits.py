"""Changes to an item that already exists: its text and papers, its tags, its silent limits, and a fresh scan."""

from reelgate.domain.enums import Queue, Restriction, State
from reelgate.domain.errors import Conflict, NotFound
from reelgate.domain.next_step import Cause, ScanScope
from reelgate.domain.review import Origin
from reelgate.domain.submission import Edit
from reelgate.moderation.items import states
from reelgate.moderation.review.cases import ensure_case
from reelgate.policy.intake import check_intake
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case


async def edit(tx: Transaction, item_id: str, wanted: Edit) -> None:
    """The item is hidden until its new text has been scanned."""
    item = await _changeable(tx, item_id)
    if item.child_safety or item.legal_hold:
        raise Conflict("This item cannot be edited while it is under review.")
    changes = {name: value for name, value in wanted if value is not None and value != getattr(item.submission, name)}
    if not changes:
        return
    before, submission = item.submission, item.submission.model_copy(update=changes)
    check_intake(submission, [asset.name for asset in item.assets], tx.policy)
    item.submission, item.revision, item.in_sweep = submission, item.revision + 1, False
    if item.approval:
        # Nobody has seen the new words, nor, on an advert, the new papers.
        stale = {*changes, "item"} if submission.sponsored else set(changes)
        cleared = [key for key in item.approval.cleared if key.partition("|")[0].partition(".")[0] not in stale]
        item.approval = item.approval.model_copy(update={"cleared": cleared})
    tx.record(item, "edited", {"before": {name: getattr(before, name) for name in changes}}, fields=sorted(changes))
    states.want_scan(item, ScanScope.TEXT)
    await states.move(tx, item, State.PROCESSING)
    tx.signal(item, Cause.RESCAN_REQUESTED)


async def request_rescan(tx: Transaction, item_id: str) -> None:
    item = await _changeable(tx, item_id)
    item.in_sweep = False
    states.want_scan(item, ScanScope.DENSE)
    tx.record(item, "rescan_requested")
    tx.signal(item, Cause.RESCAN_REQUESTED)


async def request_review(tx: Transaction, item_id: str) -> Case:
    """A moderator puts before the queue an item that nobody has flagged. An open case stays as it is."""
    item = await _changeable(tx, item_id)
    case = await tx.case_of(item) or await ensure_case(tx, item, Queue.B, Origin.MODERATOR, None)
    tx.signal(item, Cause.CHANGED)
    return case


async def set_consent(tx: Transaction, item_id: str, collaborator_id: str, accepted: bool) -> None:
    item = await tx.item(item_id)
    if collaborator_id not in item.submission.collaborators:
        raise NotFound("This item does not tag that collaborator.")
    others = [name for name in item.accepted_collaborators if name != collaborator_id]
    item.accepted_collaborators = sorted([*others, collaborator_id]) if accepted else others
    tx.record(item, "consent", {"collaborator_id": collaborator_id}, accepted=accepted)


async def set_limits(tx: Transaction, item_id: str, limits: list[Restriction]) -> None:
    """Replaces every limit that moderators have set."""
    item = await _changeable(tx, item_id)
    item.limits = list(dict.fromkeys(limits))
    item.deciders = sorted({*item.deciders, tx.actor.name.lower()})
    if item.approval and item.approval.limits:
        item.approval, item.needs_policy = item.approval.model_copy(update={"limits": []}), True
        tx.signal(item, Cause.CHANGED)
    tx.record(item, "limits_set", limits=item.limits)
    states.refresh_restrictions(tx, item)


async def _changeable(tx: Transaction, item_id: str) -> Item:
    item = await tx.item(item_id)
    if item.is_final:
        raise Conflict(f"This item is {item.state}, so it cannot be changed.")
    return item
