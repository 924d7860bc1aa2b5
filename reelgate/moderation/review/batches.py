"""Past decisions on many cases. A moderator sees their own, and a senior everyone's."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Role
from reelgate.domain.errors import NotFound
from reelgate.domain.review import Actor
from reelgate.domain.submission import Identifier
from reelgate.moderation.concerns.commands.staff_actions import UNDO_WINDOW
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Batch, Case


@dataclass(frozen=True)
class BatchSummary:
    batch: Batch
    decided: int
    undone: int
    can_undo: bool


@dataclass(frozen=True)
class BatchDetail:
    summary: BatchSummary
    cases: Sequence[Case]
    refused: list[tuple[str | None, str]]
    """The item, if there is one, and why."""


async def list_batches(
    session: AsyncSession, actor: Actor, now: datetime, cursor: str | None, limit: int
) -> Page[BatchSummary]:
    """The latest first."""
    after = [col(Batch.id) < read_cursor(cursor, Identifier)] if cursor else []
    rows = await _summaries(session, actor, now, after, limit + 1)
    return page_of(rows, limit, lambda row: row, lambda row: row.batch.id)


async def batch_detail(session: AsyncSession, actor: Actor, now: datetime, batch_id: str) -> BatchDetail:
    if not (found := await _summaries(session, actor, now, [col(Batch.id) == batch_id], 1)):
        raise NotFound("You have no batch with that id.")
    refused = found[0].batch.refused
    items = dict((await session.exec(select(Case.id, Case.item_id).where(col(Case.id).in_(refused)))).all())
    items |= {key: key for key in await session.exec(select(Item.id).where(col(Item.id).in_(refused)))}
    cases = (await session.exec(select(Case).filter_by(batch_id=batch_id).order_by(col(Case.id)))).all()
    return BatchDetail(found[0], cases, [(items.get(key), why) for key, why in refused.items()])


async def _summaries(
    session: AsyncSession, actor: Actor, now: datetime, conditions: list[ColumnElement[bool]], limit: int
) -> list[BatchSummary]:
    senior = actor.can(Role.SENIOR)
    theirs = [] if senior else [func.lower(Batch.decided_by) == func.lower(actor.name)]
    decided = select(func.count()).where(Case.batch_id == Batch.id)
    undone = decided.where(col(Case.reversed_at).is_not(None))
    query = select(Batch, decided.scalar_subquery(), undone.scalar_subquery()).where(*conditions, *theirs)
    rows = await session.exec(query.order_by(col(Batch.id).desc()).limit(limit))
    return [
        BatchSummary(batch, made, ended, ended < made and (senior or now <= batch.created_at + UNDO_WINDOW))
        for batch, made, ended in rows
    ]
