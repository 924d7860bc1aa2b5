"""Deleting items and creators' data, and the legal hold to which that yields."""

import asyncio
from datetime import datetime

from pydantic import BaseModel
from sqlalchemy import Text, cast
from sqlmodel import col, delete, select, update

from reelgate.domain.enums import State
from reelgate.domain.errors import Conflict, Forbidden
from reelgate.domain.next_step import Cause, NextStep
from reelgate.domain.review import Actor
from reelgate.domain.submission import Submission
from reelgate.moderation.items import states
from reelgate.moderation.items.next_step import erasure_due, owed_to
from reelgate.moderation.review import cases
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store import audit
from reelgate.store.tables.items import Item, StoredScan
from reelgate.store.tables.review import Appeal, Case, Creator, Report, Strike

_NOBODY = "erased"


class CreatorDeletion(BaseModel):
    items_deleted: int
    items_on_legal_hold: int


async def delete_item(tx: Transaction, item_id: str) -> Item:
    """Hidden now; erased by the item's workflow as soon as no legal hold stands in the way."""
    item = await tx.item(item_id)
    if item.state is not State.DELETED:
        await states.move(tx, item, State.DELETED)
        if not item.legal_hold:
            item.scan_scope = None
            if case := await tx.case_of(item):
                cases.lapse(tx, item, case, "the item was deleted")
        await tx.announce_verdict(item)
        tx.signal(item, Cause.CHANGED)
    return item


async def delete_creator_data(services: Services, actor: Actor, creator_id: str) -> CreatorDeletion:
    """One transaction an item, so that a creator with thousands blocks nothing. Safe to repeat."""
    async with services.session() as session:
        ids = (await session.exec(select(Item.id).where(Item.creator_id == creator_id))).all()
    held = 0
    for item_id in ids:
        async with services.transaction(actor) as tx:
            held += (await delete_item(tx, item_id)).legal_hold
    async with services.transaction(actor) as tx:
        anonymous = {"reporter_id": cast(col(Report.id), Text), "message": ""}
        on_hold = select(Item.id).where(Item.id == Report.item_id, col(Item.legal_hold)).exists()
        theirs = update(Report).where(col(Report.reporter_id) == creator_id, ~on_hold)
        await tx.session.exec(theirs.values(**anonymous))
        if not held:
            await tx.session.exec(delete(Creator).where(col(Creator.id) == creator_id))
            await tx.session.exec(delete(Strike).where(col(Strike.creator_id) == creator_id))
        tx.record(None, "creator_forgotten", items=len(ids), on_legal_hold=held)
    return CreatorDeletion(items_deleted=len(ids), items_on_legal_hold=held)


async def set_legal_hold(tx: Transaction, item_id: str, held: bool, note: str) -> None:
    item = await tx.item(item_id)
    if held and item.erased_at:
        raise Conflict("This item is already erased, so there is nothing to hold.")
    if not held and item.child_safety and not tx.actor.handles_child_safety:
        raise Forbidden("Only a senior lifts the hold on child-safety evidence.")
    if held != item.legal_hold or held != item.held_by_person:
        item.legal_hold = item.held_by_person = held
        tx.record(item, "legal_hold_set" if held else "legal_hold_lifted", {"reason": note})
        tx.signal(item, Cause.CHANGED)


async def erase(services: Services, item_id: str, now: datetime) -> NextStep:
    """The files go under the item's lock, so a legal hold either comes first or finds them gone."""
    async with services.transaction(at_least=now) as tx:
        item = await tx.item(item_id)
        if item.state is State.DELETED and not item.legal_hold and (case := await tx.case_of(item)):
            cases.lapse(tx, item, case, "the item was deleted")
        due = erasure_due(tx, item, await tx.case_of(item))
        if due and due <= tx.now:
            await asyncio.to_thread(services.media.delete_prefix, item.folder)
            item.media_erased_at, item.renditions, item.scan_scope = tx.now, {}, None
            await tx.session.exec(delete(StoredScan).where(col(StoredScan.item_id) == item.id))
            if item.state is State.DELETED:
                await _erase_record(tx, item)
            else:
                tx.record(item, "media_erased", why="retention")
        return await owed_to(tx, item)


async def _erase_record(tx: Transaction, item: Item) -> None:
    """What stays is the item's id, its states, the hashes of its files and who decided what."""
    item.creator_id, item.external_id, item.erased_at = "", None, tx.now
    item.submission = Submission(creator_id=_NOBODY, surface=item.surface)
    item.verdict = item.notice = item.approval = None
    item.assets, item.matches, item.matched_entries, item.accepted_collaborators = [], [], [], []
    session = tx.session
    await session.exec(delete(Report).where(col(Report.item_id) == item.id))
    await session.exec(update(Appeal).where(col(Appeal.item_id) == item.id).values(message=""))
    await session.exec(update(Case).where(col(Case.item_id) == item.id).values(reason=""))
    await audit.erase_private(session, item.id)
    tx.record(item, audit.ERASED)
