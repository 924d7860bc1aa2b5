"""Deleting what erasure left of items and accounts, once `retention.erased_record_days` have passed."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from sqlalchemy import text, tuple_
from sqlmodel import SQLModel, col, delete, select

from reelgate.moderation.creators.account import facts_of, strikes_of
from reelgate.moderation.creators.admission import is_a_post, post_decision
from reelgate.moderation.creators.standing import standing_of
from reelgate.moderation.writer.records import read_records
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store import audit
from reelgate.store.markers import EXPIRY, marker_number
from reelgate.store.tables.items import KEEPS_EVIDENCE, ExpiredPost, Item
from reelgate.store.tables.operations import AuditRow, StoredEntry
from reelgate.store.tables.review import Case, Creator, Strike

_PAGE = 200
_ALLOW_DELETES = text("SET LOCAL reelgate.expiring = 'on'")
"""Without it, triggers refuse to delete facts and audit rows."""
_DELETED_ACCOUNTS = text("""
    SELECT chain FROM audit_heads JOIN audit USING (sequence)
    WHERE starts_with(chain, 'account-') AND at < :before
        AND NOT EXISTS (SELECT FROM creators WHERE reference = substr(chain, length('account-') + 1))
    LIMIT :limit FOR UPDATE OF audit_heads SKIP LOCKED
""")


async def expire_records(services: Services, now: datetime) -> None:
    async with services.session() as session:
        _, policy = await services.policy(session)
        before = now - timedelta(days=policy.retention.erased_record_days)
        # What was erased before the upgrade gets the whole period too.
        if before.timestamp() < await marker_number(session, EXPIRY):
            return
    last: Item | None = None
    while True:
        async with services.transaction() as tx:
            items = await _due(tx, before, now, last)
            await _expire_items(tx, await _not_needed_for_standing(tx, items))
        if len(items) < _PAGE:
            break
        last = items[-1]
    while await _expire_accounts(services, before) == _PAGE:
        pass


async def _due(tx: Transaction, before: datetime, now: datetime, last: Item | None) -> Sequence[Item]:
    """A ban in force needs its item, as the record of why it was made."""
    needs = (
        select(AuditRow).where(AuditRow.item_id == Item.id, AuditRow.at >= before).exists(),
        select(StoredEntry).where(StoredEntry.item_id == Item.id, col(StoredEntry.removed_at).is_(None)).exists(),
        select(Strike).where(Strike.item_id == Item.id, Strike.expires_at > now).exists(),
    )
    order = col(Item.erased_at), col(Item.id)
    query = select(Item).where(order[0] < before, ~KEEPS_EVIDENCE, *(~need for need in needs))
    if last:
        query = query.where(tuple_(*order) > (last.erased_at, last.id))
    return (await tx.session.exec(query.order_by(*order).limit(_PAGE).with_for_update(skip_locked=True))).all()


async def _not_needed_for_standing(tx: Transaction, items: Sequence[Item]) -> list[Item]:
    """A penalty is worked out from all of an account's strikes, expired ones included."""
    ids, needed = {item.id for item in items}, set[str]()
    struck = select(Strike.creator_id).where(col(Strike.item_id).in_(ids))
    for creator in (await tx.session.exec(select(Creator).where(col(Creator.id).in_(struck)))).all():
        strikes, facts = await strikes_of(tx.session, creator.id), await facts_of(tx.session, creator.id)
        without = standing_of([strike for strike in strikes if strike.item_id not in ids], facts)
        restricted = any(until and until > tx.now for until in (creator.restricted_until, without.restricted_until))
        if restricted or creator.suspended or without.suspended:
            needed |= {strike.item_id for strike in strikes}
    return [item for item in items if item.id not in needed]


async def _expire_items(tx: Transaction, items: Sequence[Item]) -> None:
    if not items:
        return
    ids, known = [item.id for item in items], [item for item in items if item.import_key or item.post_key]
    records = await read_records(tx.session, known)
    for item in known:
        if is_a_post(record := records[item.id]):
            decision = post_decision(record)
            tx.session.add(
                ExpiredPost(item_id=item.id, import_key=item.import_key, post_key=item.post_key, decision=decision)
            )
    connection = await tx.session.connection()
    await connection.execute(_ALLOW_DELETES)
    for table in reversed(SQLModel.metadata.sorted_tables):
        for key in table.foreign_keys:
            if key.target_fullname == "items.id":
                await connection.execute(delete(table).where(key.parent.in_(ids)))
    await connection.execute(delete(Item).where(col(Item.id).in_(ids)))
    await audit.expire(tx.session, ids, tx.now)


async def _expire_accounts(services: Services, before: datetime) -> int:
    async with services.transaction() as tx:
        connection = await tx.session.connection()
        of_nobody = col(Case.item_id).is_(None), col(Case.creator_id).is_(None)
        await connection.execute(delete(Case).where(*of_nobody, col(Case.closed_at) < before))
        if chains := list(await connection.scalars(_DELETED_ACCOUNTS, {"before": before, "limit": _PAGE})):
            await connection.execute(_ALLOW_DELETES)
            await audit.expire(tx.session, chains, tx.now)
    return len(chains)
