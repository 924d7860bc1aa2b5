"""Which items a search or a list of items holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, literal_column, tuple_
from sqlmodel import col, func, or_, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Category, Role, State, Surface
from reelgate.domain.errors import Forbidden, Invalid
from reelgate.domain.review import Actor
from reelgate.moderation.privacy.access import Part, readable
from reelgate.moderation.search.words import has_words
from reelgate.store.tables.items import Item, ItemWords
from reelgate.store.tables.review import Case

_FIRST_WINDOW, _WIDEST_WINDOW = 5000, 80_000


@dataclass(frozen=True)
class ItemFilter:
    words: str | None = None
    creator_id: str | None = None
    external_id: str | None = None
    any_id: str | None = None
    """An item's id, an external id or a creator's id."""
    states: Sequence[State] = ()
    category: Category | None = None
    surface: Surface | None = None
    decided_by: str | None = None
    created_after: datetime | None = None
    created_before: datetime | None = None
    changed_after: datetime | None = None


async def matching_ids(
    session: AsyncSession, actor: Actor, wanted: ItemFilter, after_id: str | None, limit: int
) -> Sequence[str]:
    """Returns the latest submitted first. With a date filter it orders by `created_at`, which an import can set."""
    dated = wanted.created_after or wanted.created_before
    keys: list[Any] = [col(Item.created_at), col(Item.id)] if dated else [col(Item.id)]
    order, after = [key.desc() for key in keys], await _after(session, keys, after_id)
    period = [*_dates(wanted), *after]
    query = select(Item.id, Item.created_at).where(*after, *conditions_of(wanted, actor))
    if not (wanted.words or wanted.decided_by):
        return [key for key, _ in await session.exec(query.order_by(*order).limit(limit))]
    # Given an order and a limit, Postgres reads every item, newest first, for a word that it wrongly expects to meet
    # soon. So only recent items are read that way. What is too rare to fill a page from those is found by its index.
    window, newest_first = _FIRST_WINDOW, select(keys[0]).where(*period).order_by(order[0])
    while window <= _WIDEST_WINDOW and (since := (await session.exec(newest_first.offset(window).limit(1))).first()):
        recent = await session.exec(query.where(keys[0] > since).order_by(*order).limit(limit))
        if len(ids := [key for key, _ in recent]) == limit:
            return ids
        # Half as many items again as would fill the page at this rate.
        window = 3 * window * limit // (2 * len(ids)) if ids else _WIDEST_WINDOW + 1
    every = query.cte().prefix_with("MATERIALIZED")
    ordered = select(every.c.id).order_by(*(every.c[key.name].desc() for key in keys))
    return (await session.exec(ordered.limit(limit))).all()


def has_id(key: str) -> ColumnElement[bool]:
    """The whole id, or its last eight characters, as the pages show it."""
    if short := re.fullmatch(r"[….]*([0-9a-f]{8})", key.lower()):
        # The length is written into the statement, or Postgres could not use the index.
        return func.right(col(Item.id), literal_column("8")) == short[1]
    return col(Item.id) == key


def _dates(wanted: ItemFilter) -> list[ColumnElement[bool]]:
    conditions = []
    if wanted.created_after:
        conditions.append(col(Item.created_at) > wanted.created_after)
    if wanted.created_before:
        conditions.append(col(Item.created_at) < wanted.created_before)
    return conditions


async def _after(session: AsyncSession, keys: list[Any], after_id: str | None) -> list[ColumnElement[bool]]:
    if after_id and len(keys) > 1:
        last = (await session.exec(select(Item.created_at).where(Item.id == after_id))).first()
        if last is None:
            raise Invalid("The cursor is not one that this list gave out.")
        return [keys[0] <= last, tuple_(*keys) < (last, after_id)]
    return [col(Item.id) < after_id] if after_id else []


def searchable_by(actor: Actor) -> list[ColumnElement[bool]]:
    """A match would give away contents that the caller may not see. Before its verdict, nobody knows if they may."""
    return [*readable(actor, Part.CONTENT, Item), col(Item.state).not_in((State.UPLOADED, State.PROCESSING))]


def conditions_of(wanted: ItemFilter, actor: Actor) -> list[ColumnElement[bool]]:
    columns = {name: getattr(wanted, name) for name in ("creator_id", "external_id", "category", "surface")}
    conditions = [*_dates(wanted), *(getattr(Item, name) == value for name, value in columns.items() if value)]
    if key := wanted.any_id:
        conditions.append(or_(has_id(key), Item.external_id == key, Item.creator_id == key))
    if wanted.changed_after:
        conditions.append(col(Item.changed_at) > wanted.changed_after)
    if wanted.states:
        conditions.append(col(Item.state).in_(wanted.states))
    if wanted.decided_by:
        if not actor.can(Role.MODERATOR):
            raise Forbidden("Only staff filter by who decided.")
        theirs = func.lower(Case.decided_by) == func.lower(wanted.decided_by), col(Case.reversed_at).is_(None)
        conditions.append(col(Item.id).in_(select(Case.item_id).where(*theirs)))
    if wanted.words:
        conditions.append(col(Item.id).in_(select(ItemWords.item_id).where(has_words(wanted.words))))
        return [*conditions, *searchable_by(actor)]
    return [*conditions, *readable(actor, Part.GROUNDS if wanted.category or wanted.decided_by else Part.STATUS, Item)]
