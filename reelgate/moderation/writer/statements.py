"""Stores and lists the statements of reasons."""

from datetime import datetime

from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.facts import Sanction
from reelgate.domain.submission import Identifier
from reelgate.moderation.concerns.change import Change
from reelgate.moderation.creators.standing import penalty_of
from reelgate.moderation.writer.statement_format import (
    LEGAL_NOTICE,
    REPORTED,
    Statement,
    account_statement,
    block_statement,
    scope_for,
    statement_for,
)
from reelgate.policy.schema import Policy
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.items import Item
from reelgate.store.tables.legal import StoredStatement
from reelgate.store.tables.review import Report


async def write_statement(tx: Transaction, item: Item, change: Change) -> None:
    policy, kinds = tx.policy_for(item), {asset.info.kind for asset in item.assets}
    made = (
        statement_for(change, item.sanction or Sanction(), kinds, item.created_at, policy, tx.now),
        block_statement(change, kinds, item.created_at, policy, tx.now),
    )
    for statement in filter(None, () if item.erased_at else made):
        if statement.source_type == REPORTED and await _follows_a_legal_notice(tx, item, change):
            statement.source_type = LEGAL_NOTICE
        key = _store(tx, statement, policy, item.id, item.submission.country)
        if statement.territorial_scope:
            tx.record(item, "statement_made", statement=key)


async def _follows_a_legal_notice(tx: Transaction, item: Item, change: Change) -> bool:
    """A notice that was answered before this change did not lead to it."""
    waiting = {state.id for record in (change.previous, change.record) for state in record.history.waiting}
    notices = select(Report.id).filter_by(item_id=item.id, legal_notice=True).where(col(Report.concern_id).in_(waiting))
    return (await tx.session.exec(notices.limit(1))).first() is not None


def write_account_statement(tx: Transaction, fact: AccountFact, country: str | None, policy: Policy) -> None:
    """A takedown's removals have a statement for each item instead."""
    if (penalty := penalty_of(fact)) and (penalty.suspended or penalty.restricted_until):
        statement = account_statement(fact.category, fact.until, policy, tx.now)
        _store(tx, statement.model_copy(update={"territorial_scope": scope_for(country)}), policy, None, country)


def _store(tx: Transaction, statement: Statement, policy: Policy, item_id: str | None, country: str | None) -> str:
    statement.decision_ground_reference_url = tx.links.absolute(policy.notices.policy_url)
    body = statement.model_dump(mode="json", exclude_none=True, exclude={"puid"})
    row = StoredStatement(item_id=item_id, created_at=tx.now, body=body, category=statement.code)
    row.country, row.owed = country, bool(statement.territorial_scope)
    tx.session.add(row)
    return row.id


async def list_statements(
    session: AsyncSession,
    item_id: str | None,
    created_after: datetime | None,
    created_before: datetime | None,
    cursor: str | None,
    limit: int,
) -> Page[Statement]:
    """Returns the oldest first."""
    query = select(StoredStatement).where(col(StoredStatement.owed)).order_by(col(StoredStatement.id)).limit(limit + 1)
    if item_id:
        query = query.where(StoredStatement.item_id == item_id)
    if created_after:
        query = query.where(StoredStatement.created_at >= created_after)
    if created_before:
        query = query.where(StoredStatement.created_at < created_before)
    if cursor:
        query = query.where(StoredStatement.id > read_cursor(cursor, Identifier))
    rows = (await session.exec(query)).all()
    return page_of(rows, limit, lambda row: Statement(puid=row.id, **row.body), lambda row: row.id)
