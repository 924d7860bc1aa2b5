"""Find items whose signal or run was lost, resume erasures, and delete expired rows and orphaned uploads."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any

from sqlmodel import col, delete, select, update

from reelgate.domain.next_step import SIGNAL_GRACE
from reelgate.moderation.items.erasure import resume_erasures
from reelgate.moderation.items.uploads import discard
from reelgate.policy.schema.text import LONGEST_REPEAT_WINDOW
from reelgate.runtime.services import Services
from reelgate.store.outbox import removed_endpoints
from reelgate.store.tables.access import IdempotencyRecord
from reelgate.store.tables.items import Item, OrphanedUpload, TextFingerprint, UploadLink
from reelgate.store.tables.operations import Delivery, DeliveryStatus

_MIN_BACKOFF, _MAX_BACKOFF = timedelta(minutes=1), timedelta(hours=1)
_BETWEEN_RUN_CHECKS = timedelta(minutes=15)
_IDEMPOTENCY_KEYS_KEPT = timedelta(days=7)
_DELIVERIES_KEPT = {DeliveryStatus.DELIVERED: timedelta(days=7), DeliveryStatus.FAILED: timedelta(days=30)}
_ORPHANED_UPLOADS_KEPT = timedelta(days=1)
_BATCH = 5000


async def overdue_items(services: Services, now: datetime, limit: int) -> list[tuple[str, datetime | None]]:
    async with services.session() as session:
        query = select(Item.id, Item.wake_at).where(col(Item.wake_at) < now - SIGNAL_GRACE)
        return list(await session.exec(query.order_by(col(Item.wake_at)).limit(limit)))


async def postpone_next_wake(services: Services, woken: list[tuple[str, datetime | None]], now: datetime) -> None:
    """Back off after signalling. An item whose `wake_at` changed in the meantime keeps the new value."""
    async with services.session() as session:
        for item_id, wake_at in woken:
            again = now + min(max(now - (wake_at or now), _MIN_BACKOFF), _MAX_BACKOFF)
            unchanged = (col(Item.id) == item_id) & (col(Item.wake_at) == wake_at)
            await session.exec(update(Item).where(unchanged).values(wake_at=again))
            await session.commit()


async def runs_to_check(services: Services, limit: int) -> Sequence[str]:
    async with services.session() as session:
        query = select(Item.id).where(col(Item.check_run_at) <= services.clock())
        return (await session.exec(query.order_by(col(Item.check_run_at)).limit(limit))).all()


async def postpone_next_check(services: Services, item_ids: Sequence[str]) -> None:
    """An item that has finished its step meanwhile, or is locked by one, is left as it is."""
    now = services.clock()
    due = select(Item.id).where(col(Item.id).in_(item_ids), col(Item.check_run_at) <= now)
    unlocked = col(Item.id).in_(due.with_for_update(skip_locked=True, key_share=True))
    async with services.session() as session:
        await session.exec(update(Item).where(unlocked).values(check_run_at=now + _BETWEEN_RUN_CHECKS))
        await session.commit()


async def clean_up(services: Services, now: datetime) -> None:
    await resume_erasures(services)
    async with services.session() as session:
        expired: list[tuple[Any, Any, Any]] = [
            (IdempotencyRecord, IdempotencyRecord.key, IdempotencyRecord.created_at < now - _IDEMPOTENCY_KEYS_KEPT),
            (TextFingerprint, TextFingerprint.item_id, TextFingerprint.posted_at < now - LONGEST_REPEAT_WINDOW),
            (UploadLink, UploadLink.id, UploadLink.expires_at < now - _ORPHANED_UPLOADS_KEPT),
            (Delivery, Delivery.id, col(Delivery.to_erase) & (Delivery.status != DeliveryStatus.PENDING)),
        ]
        for status, kept in _DELIVERIES_KEPT.items():
            expired.append((Delivery, Delivery.id, (Delivery.status == status) & (Delivery.created_at < now - kept)))
        async for endpoint_id in removed_endpoints(session):
            expired.append((Delivery, Delivery.id, Delivery.endpoint_id == endpoint_id))
        for table, key, condition in expired:
            batch = select(key).where(condition).limit(_BATCH).with_for_update(skip_locked=True)
            while (await session.exec(delete(table).where(key.in_(batch)))).rowcount:
                await session.commit()
        orphaned = select(OrphanedUpload.folder).where(OrphanedUpload.created_at < now - _ORPHANED_UPLOADS_KEPT)
        folders = (await session.exec(orphaned.limit(100))).all()
    for folder in folders:
        await discard(services, folder)
