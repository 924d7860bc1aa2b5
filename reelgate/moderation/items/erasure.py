"""Deleting items and creators' data. `privacy/evidence.py` says what an erasure waits for."""

import asyncio
from dataclasses import replace

from pydantic import BaseModel
from sqlalchemy import text
from sqlmodel import col, delete, select, update

from reelgate.domain.enums import State
from reelgate.domain.facts import Deletion
from reelgate.domain.next_step import Cause
from reelgate.domain.review import Actor
from reelgate.domain.submission import Submission
from reelgate.moderation.creators.account import lock_creator
from reelgate.moderation.items.snapshot import needs_erasing
from reelgate.moderation.privacy import traces
from reelgate.moderation.privacy.evidence import needs_evidence, note_account_case
from reelgate.moderation.search.words import erase_words, index_words
from reelgate.moderation.writer.account import delete_creator_if_due
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store import audit
from reelgate.store.tables.accounts import AccountReport
from reelgate.store.tables.items import Item, StoredEmbedding, StoredScan, StoredScanPart, TextFingerprint
from reelgate.store.tables.legal import ERASED_REQUEST, RemovalRequest
from reelgate.store.tables.operations import Delivery
from reelgate.store.tables.review import Case, Report

_BLANK_FACTS = text("UPDATE facts SET fact = fact - 'note' - 'target' WHERE item_id = :item_id")


class CreatorDeletion(BaseModel):
    items_deleted: int
    items_on_legal_hold: int


async def delete_item(tx: Transaction, item_id: str) -> Item:
    """The item is hidden at once, and its workflow erases it afterwards."""
    item = await tx.item(item_id)
    if item.state is not State.DELETED:
        await write(tx, item, (await record_of(tx, item)).add(Deletion, tx.now))
        await note_account_case(tx, item)
        if not item.keeps_evidence:
            item.scan_scope, item.needs_policy = None, False
        tx.signal(item, Cause.CHANGED)
    return item


async def delete_creator_data(services: Services, actor: Actor, creator_id: str) -> CreatorDeletion:
    """Each item has its own transaction, so that a creator with thousands blocks nothing. It is safe to repeat."""
    async with services.session() as session:
        ids = (await session.exec(select(Item.id).where(Item.creator_id == creator_id))).all()
    held = 0
    for item_id in ids:
        async with services.transaction(actor) as tx:
            held += (await delete_item(tx, item_id)).legal_hold
    async with services.session() as session:
        others = await traces.items_with_traces(session, creator_id)
    for item_id in others:
        async with services.transaction(actor) as tx:
            await _erase_traces(tx, item_id, creator_id)
    async with services.transaction(actor) as tx:
        await traces.erase_from_upload_links(tx, creator_id)
        await tx.session.exec(update(AccountReport).filter_by(reporter_id=creator_id).values(to_erase=True))
        await traces.erase_account_reporters(tx)
    async with services.transaction(actor) as tx:
        (await lock_creator(tx, creator_id)).deletion_requested = True
        await delete_creator_if_due(tx, creator_id)
        tx.record(None, "creator_forgotten", items=len(ids), on_legal_hold=held)
    return CreatorDeletion(items_deleted=len(ids), items_on_legal_hold=held)


async def _erase_traces(tx: Transaction, item_id: str, person: str) -> None:
    """If they have to wait, the item's workflow looks again after each change."""
    item = await tx.item(item_id)
    if not item.erased_at:
        item.people_to_erase = sorted({*item.people_to_erase, person})
        await note_account_case(tx, item)
        await traces.erase_traces_if_due(tx, item)


async def resume_erasures(services: Services) -> None:
    """Resumes the erasures that waited for a case about an account. Such a case has no workflow to wake them."""
    async with services.transaction() as tx:
        await traces.erase_account_reporters(tx)
        cases = select(Case.id).where(Case.creator_id == Item.creator_id, needs_evidence(tx.now))
        ids = (await tx.session.exec(select(Item.id).where(col(Item.kept_for_account), ~cases.exists()))).all()
    for item_id in ids:
        async with services.transaction() as tx:
            item = await tx.item(item_id)
            await note_account_case(tx, item)
            tx.signal(item, Cause.CHANGED)


async def erase(services: Services, item_id: str) -> None:
    """The files go under the item's lock, so a legal hold either comes first or finds them gone."""
    async with services.transaction() as tx:
        item = await tx.item(item_id)
        await note_account_case(tx, item)
        if needs_erasing(tx, item):
            await asyncio.to_thread(services.media.delete_prefix, item.folder)
            await write(tx, item, replace(await record_of(tx, item), media_erased=True))
            item.media_erased_at, item.renditions, item.scan_scope, item.needs_policy = tx.now, {}, None, False
            item.media_url = item.fetch_error = None
            for table in (StoredScan, StoredScanPart, StoredEmbedding, TextFingerprint):
                await tx.session.exec(delete(table).filter_by(item_id=item.id))
            if item.state is State.DELETED:
                await _erase_record(tx, item)
            else:
                await index_words(tx, item, passages=())
                tx.record(item, "media_erased", why="retention")


async def _erase_record(tx: Transaction, item: Item) -> None:
    """What stays is the item's id, its states, the hashes of its files and who decided what."""
    creator_id, session = item.creator_id, tx.session
    item.creator_id, item.external_id, item.erased_at = "", None, tx.now
    item.post_key = tx.links.post_key(item.submission)
    item.submission = Submission(creator_id=traces.NOBODY, surface=item.surface)
    item.erased_outcome = item.verdict.outcome if item.verdict else None
    item.verdict = item.category = item.notice = None
    item.assets, item.matches, item.matched_entries, item.accepted_collaborators = [], [], [], []
    item.people_to_erase, item.edited_at, item.rule_marks = [], {}, []
    tx.erase_events(col(Delivery.item_id) == item.id)
    await session.exec(delete(Report).where(col(Report.item_id) == item.id))
    await session.exec(update(RemovalRequest).filter_by(item_id=item.id).values(ERASED_REQUEST))
    await session.exec(update(Case).where(col(Case.item_id) == item.id).values(reason=""))
    await (await session.connection()).execute(_BLANK_FACTS, {"item_id": item.id})
    await erase_words(tx, item)
    await audit.erase_private(session, item.id)
    await delete_creator_if_due(tx, creator_id)
    tx.record(item, audit.ERASED)
