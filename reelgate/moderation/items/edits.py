"""Changes to an item that already exists: its text and documents, its tags, and a fresh scan."""

from datetime import datetime

from reelgate.domain.errors import Conflict, NotFound
from reelgate.domain.next_step import Cause, ScanScope
from reelgate.domain.submission import Edit, Submission
from reelgate.moderation.backlog import Backlog
from reelgate.moderation.concerns.commands import edit as commands
from reelgate.moderation.creators.account import lock_creator
from reelgate.moderation.creators.admission import Way
from reelgate.moderation.items.submit import admitted
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.policy.intake import check_intake
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item


async def edit(tx: Transaction, item_id: str, wanted: Edit, backlog: Backlog) -> None:
    """The item is hidden until its new text has been scanned."""
    item = await tx.item(item_id)
    changes = {name: value for name, value in wanted if value is not None and value != getattr(item.submission, name)}
    before, submission = item.submission, item.submission.model_copy(update=changes)
    edited = commands.edit(await record_of(tx, item), submission, tx.policy_for(item), tx.now)
    if not changes:
        return
    await backlog.admit(tx.session, item.creator_id, tx.settings.max_backlog, tx.now)
    edited = await admitted(tx, Way.EDIT, await lock_creator(tx, item.creator_id), item, edited)
    check_intake(
        submission, ["media"] if item.media_url else [asset.name for asset in item.assets], tx.policy, new=False
    )
    tx.record(item, "edited", {"before": {name: getattr(before, name) for name in changes}}, fields=sorted(changes))
    item.edited_at = _edit_times(item, submission, tx.now)
    await write(tx, item, edited)
    item.in_sweep = False
    item.want_scan(ScanScope.TEXT)
    tx.signal(item, Cause.RESCAN_REQUESTED)


def _edit_times(item: Item, edited: Submission, now: datetime) -> dict[str, datetime]:
    """A hashtag that has only moved within its list is as old as it was."""
    known = {(name.split(".")[0], text): item.edited_at.get(name) for name, text in item.submission.texts().items()}
    times = {name: known.get((name.split(".")[0], text), now) for name, text in edited.texts().items()}
    return {name: at for name, at in times.items() if at}


async def request_rescan(tx: Transaction, item_id: str) -> None:
    item = await changeable(tx, item_id)
    item.in_sweep = False
    item.want_scan(ScanScope.DENSE)
    tx.record(item, "rescan_requested")
    tx.signal(item, Cause.RESCAN_REQUESTED)


async def set_consent(tx: Transaction, item_id: str, collaborator_id: str, accepted: bool) -> None:
    item = await tx.item(item_id)
    if collaborator_id not in item.submission.collaborators:
        raise NotFound("This item does not tag that collaborator.")
    others = [name for name in item.accepted_collaborators if name != collaborator_id]
    item.accepted_collaborators = sorted([*others, collaborator_id]) if accepted else others
    tx.record(item, "consent", {"collaborator_id": collaborator_id}, accepted=accepted)


async def changeable(tx: Transaction, item_id: str) -> Item:
    item = await tx.item(item_id)
    refuse_if_final(item)
    return item


def refuse_if_final(item: Item) -> None:
    if item.is_final:
        raise Conflict(f"This item is {item.state}, so it cannot be changed.")
