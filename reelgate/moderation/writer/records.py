"""Reading an item's record for the pure functions."""

from collections.abc import Iterable

from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.facts import Fact, Sanction
from reelgate.moderation.concerns.record import Record
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, StoredFact


async def record_of(tx: Transaction, item: Item) -> Record:
    """The caller holds the item's lock. The facts are read once in a transaction."""
    if item.id not in tx.facts:
        tx.facts[item.id] = (await read_record(tx.session, item)).facts
    return _record(item, tx.facts[item.id])


async def read_record(session: AsyncSession, item: Item) -> Record:
    return (await read_records(session, [item]))[item.id]


async def read_records(session: AsyncSession, items: Iterable[Item]) -> dict[str, Record]:
    """Facts added since an item's row was read are left out, so the two are from the same moment."""
    by_id = {item.id: item for item in items}
    facts: dict[str, list[Fact]] = {item.id: [] for item in by_id.values() if item.fact_count}
    if facts:
        query = select(StoredFact).where(col(StoredFact.item_id).in_(facts)).order_by(col(StoredFact.position))
        for row in await session.exec(query):
            facts[row.item_id].append(row.fact)
    return {key: _record(item, tuple(facts.get(key, ()))[: item.fact_count]) for key, item in by_id.items()}


def _record(item: Item, facts: tuple[Fact, ...]) -> Record:
    return Record(
        item_id=item.id,
        submission=item.submission,
        facts=facts,
        state=item.state,
        assets=tuple(asset.name for asset in item.assets),
        audible=tuple(asset.name for asset in item.assets if asset.info.has_audio),
        silenced=any(asset.info.audio_codec and not asset.info.has_audio for asset in item.assets),
        durations={asset.name: asset.info.duration for asset in item.assets if asset.info.duration},
        verdict=item.verdict,
        assessed=item.assessed_revision == item.revision,
        edited=item.revision > 1,
        published=item.published_at is not None,
        imported=item.imported_at is not None,
        imported_silently=item.imported_silently,
        media_erased=item.media_erased_at is not None,
        tallies=item.tallies,
        sanction=item.sanction or Sanction(),
    )
