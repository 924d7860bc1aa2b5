"""What people's decisions say about an item, as a label to measure the machine against."""

from collections.abc import AsyncIterator
from datetime import datetime

from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Action, Category, Level
from reelgate.domain.review import Actor
from reelgate.moderation.concerns.history import Status
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.privacy.access import Part, readable
from reelgate.moderation.writer.records import read_records
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case

_BATCH = 200
_APPROVALS = (Action.APPROVE, Action.BLUR_AND_PUBLISH, Action.MUTE_AND_PUBLISH)


async def decided_items(
    session: AsyncSession, actor: Actor, since: datetime, before: str | None = None
) -> AsyncIterator[tuple[Item, Record]]:
    """The items on which a person has decided a case since then, the newest first."""
    decided = select(Case.item_id).where(col(Case.action).is_not(None), col(Case.closed_at) >= since)
    query = select(Item).where(col(Item.id).in_(decided)).order_by(col(Item.id).desc()).limit(_BATCH)
    query = query.where(*readable(actor, Part.GROUNDS, Item))
    while items := (await session.exec(query.where(Item.id < before) if before else query)).all():
        records, before = await read_records(session, items), items[-1].id
        for item in items:
            yield item, records[item.id]


def label_of(item: Item, record: Record) -> frozenset[Category] | None:
    """The categories that people removed it for, or none for one that they passed as it is.

    None where there is no such answer: it was blurred, muted, gated or edited afterwards, or a question is still open.
    """
    history = record.history
    removed = {removal.category for _, removal in history.removals}
    removed |= {state.concern.category for state in history.with_status(Status.CONFIRMED) if state.current}
    decided = [decision for decision in history.standing.values() if decision.action in (*_APPROVALS, Action.REMOVE)]
    if not decided or any(at > decided[-1].at for at in item.edited_at.values()):
        return None
    if any(appeal.open for appeal in history.appeals.values()):
        return None
    if history.removals or (removed and item.is_taken_down):
        # A removal for text that had been edited away says nothing about the text that is stored.
        judged = [key for decision, _ in history.removals for key in decision.upheld]
        if judged and not any(history.concerns[key].current for key in judged):
            return None
        return frozenset(category for category in removed if category) or None
    changed = any(decision.blur or decision.mute or decision.level is Level.SEXUALIZED for decision in decided)
    unanswered = any(history.with_status(Status.OPEN, Status.SET_ASIDE, Status.CONFIRMED))
    return None if changed or unanswered else frozenset()
