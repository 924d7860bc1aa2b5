"""Accepting a new item."""

from datetime import datetime, timedelta

from sqlmodel import col, delete, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.errors import Invalid, TooMany
from reelgate.domain.media import Asset
from reelgate.domain.next_step import Cause, ScanScope
from reelgate.domain.submission import Submission
from reelgate.moderation.review.strikes import lock_creator, refuse_if_sanctioned
from reelgate.moderation.writer.item import manifest
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, OrphanedUpload
from reelgate.store.tables.review import Creator
from reelgate.system.settings import Settings

_MINUTE = timedelta(minutes=1)
_BACKLOG_RETRY_SECONDS = 30
_PAST_ANY_FIRST_ITEMS = 1_000_000


def new_item(submission: Submission, assets: list[Asset], now: datetime) -> Item:
    return Item(
        creator_id=submission.creator_id,
        external_id=submission.external_id,
        surface=submission.surface,
        submission=submission,
        assets=assets,
        created_at=now,
        campaign_end=submission.campaign_end,
    )


async def accept(tx: Transaction, item: Item) -> None:
    """Its files are already in the media store."""
    if item.campaign_end and item.campaign_end <= tx.now:
        raise Invalid("campaign_end is in the past.")
    creator = await lock_creator(tx.session, item.creator_id)
    refuse_if_sanctioned(creator, tx.now)
    _count_upload(creator, tx.now, tx.settings)
    item.earlier_portfolio_items, creator.deletion_requested = creator.portfolio_items, False
    await _add(tx, item, "uploaded")


async def accept_import(tx: Transaction, item: Item) -> None:
    """It is already published, so no limit on posting applies, nor the hold on a creator's first items."""
    await lock_creator(tx.session, item.creator_id)
    item.earlier_portfolio_items = _PAST_ANY_FIRST_ITEMS
    await _add(tx, item, "imported")


async def _add(tx: Transaction, item: Item, event: str) -> None:
    item.want_scan(ScanScope.FULL)
    if item.assets:
        await tx.session.exec(delete(OrphanedUpload).where(col(OrphanedUpload.folder) == item.folder))
    about = {"creator_id": item.creator_id, "external_id": item.external_id}
    tx.record(item, event, about, state=item.state, surface=item.surface, manifest=manifest(item))
    tx.signal(item, Cause.UPLOADED)
    tx.session.add(item)


async def scan_backlog(session: AsyncSession, limit: int) -> int:
    """How many items wait for a scan, counted no further than `limit`."""
    waiting = select(Item.id).where(col(Item.scan_scope).is_not(None)).limit(limit).subquery()
    return (await session.exec(select(func.count()).select_from(waiting))).one()


async def refuse_if_backlogged(session: AsyncSession, settings: Settings) -> None:
    if await scan_backlog(session, settings.max_backlog) >= settings.max_backlog:
        message = f"{settings.max_backlog} items are waiting to be scanned. Try again shortly."
        raise TooMany(message, {"retry_after": _BACKLOG_RETRY_SECONDS})


def _count_upload(creator: Creator, now: datetime, settings: Settings) -> None:
    if creator.minute_began_at is None or creator.minute_began_at + _MINUTE <= now:
        creator.minute_began_at, creator.uploads_this_minute = now, 0
    limit = settings.max_uploads_per_creator_minute
    if creator.uploads_this_minute >= limit:
        wait = int((creator.minute_began_at + _MINUTE - now).total_seconds()) + 1
        raise TooMany(f"This creator has reached the limit of {limit} uploads a minute.", {"retry_after": wait})
    creator.uploads_this_minute += 1
