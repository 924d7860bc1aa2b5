"""What a changed ban does to other items without waiting for a sweep.

Each item has a transaction of its own, after the one that changed the ban. The reconciler finishes what a crash left.
"""

from contextlib import suppress

from sqlmodel import col, select, update

from reelgate.domain.errors import Forbidden
from reelgate.domain.next_step import Cause
from reelgate.moderation.banks.matching import exact_matches
from reelgate.moderation.concerns.commands.staff_actions import lift_bans
from reelgate.moderation.items.apply_policy import with_verdict
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, StoredScan, has_file
from reelgate.store.tables.operations import StoredEntry


async def update_copies(services: Services, **wanted: str) -> None:
    """`wanted` picks the entries by their `id` or their `item_id`."""
    changed = select(StoredEntry).filter_by(**wanted).where(col(StoredEntry.changed_by).is_not(None))
    async with services.reader() as session:
        for entry in (await session.exec(changed)).all():
            matched = col(Item.matched_entries).bool_op("&&")([entry.id])
            copies = select(Item.id).where(matched if entry.removed_at else has_file(entry.sha256 or ""))
            item_ids = (await session.exec(copies.where(Item.id != entry.item_id))).all()
            # The connection goes back to the pool, which the items' transactions need.
            await session.commit()
            for item_id in item_ids:
                await _update(services, entry, item_id)
            unchanged = update(StoredEntry).filter_by(id=entry.id, revision=entry.revision)
            await session.exec(unchanged.values(changed_by=None).execution_options(synchronize_session=False))


async def _update(services: Services, entry: StoredEntry, item_id: str) -> None:
    assert entry.changed_by
    # A child-safety outcome stays until a senior ends it.
    with suppress(Forbidden):
        async with services.transaction(entry.changed_by, item_id=item_id) as tx:
            item = await tx.item(item_id)
            if entry.removed_at:
                await write(tx, item, lift_bans(await record_of(tx, item), [entry.id], tx.now))
            else:
                await _match(tx, item, entry)
            item.needs_policy = True
            tx.signal(item, Cause.CHANGED)


async def _match(tx: Transaction, item: Item, entry: StoredEntry) -> None:
    """An item whose verdict is still to come meets the entry then."""
    stored = await tx.session.get(StoredScan, item.id)
    if stored and item.assessed_revision == item.revision:
        others = [found for found in item.matches if found.label != entry.id]
        item.matches = [*others, *exact_matches(entry, item, tx.policy_for(item))]
        await write(tx, item, await with_verdict(tx, item, stored, may_strike=False))
