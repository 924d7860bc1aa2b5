"""The ledger's rows, from which the figures count reports, orders and appeals."""

from collections.abc import Iterator, Sequence
from typing import Any

from sqlalchemy import ARRAY, Text, any_, literal
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, update

from reelgate.domain.enums import Category, ReportOutcome
from reelgate.domain.facts import Appeal, Order, RecordedDecision, Reversal
from reelgate.moderation.concerns.change import Change
from reelgate.moderation.concerns.history import History
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item
from reelgate.store.tables.legal import Ask, LedgerRow

CONTEST = "contest of "


async def enter(tx: Transaction, key: str, kind: Ask, category: Category | None, country: str | None) -> None:
    """A report that is repeated as a notice becomes one, and still counts once."""
    row = LedgerRow(id=key, kind=kind, received_at=tx.now, category=category, country=country)
    await _store(tx, row, "kind")


async def answer(tx: Transaction, keys: Sequence[str], outcome: str | None, *, automated: bool = False) -> None:
    """The first answer stands unless it is undone, so neither an appeal nor a deletion changes an earlier figure."""
    if keys and outcome is not ReportOutcome.DELETED:
        values = {"outcome": outcome, "answered_at": tx.now if outcome else None, "automated": automated}
        changed = (
            col(LedgerRow.id) == any_(literal(list(keys), ARRAY(Text))),
            col(LedgerRow.outcome).is_(None) == bool(outcome),
        )
        await tx.session.exec(update(LedgerRow).where(*changed).values(values))


async def write_ledger(tx: Transaction, item: Item, change: Change) -> None:
    """Enters an item's appeals and orders, and each change to their answers."""
    if any(isinstance(fact, Appeal | Order | RecordedDecision | Reversal) for fact in change.added):
        before = list(_asked(change.previous.history, item))
        for fields in _asked(change.record.history, item):
            if fields not in before:
                await _store(tx, LedgerRow(**fields), "outcome", "answered_at")


def _asked(history: History, item: Item) -> Iterator[dict[str, Any]]:
    for key, state in history.appeals.items():
        appeal, outcome = state.appeal, None if state.won is None else "reversed" if state.won else "upheld"
        about = {"id": key, "kind": Ask.APPEAL, "received_at": appeal.at, "category": appeal.category}
        about |= {"country": item.submission.country, "automated": appeal.contests[0] in history.concerns}
        yield about | {"outcome": outcome, "answered_at": state.result.at if state.result and outcome else None}
    for order in history.orders:
        about = {
            "id": order.id,
            "kind": Ask.ORDER,
            "received_at": order.at,
            "country": " ".join(order.countries) or None,
        }
        # Lifting a block later does not undo the fact that the order was carried out.
        answers = (one for one in history.decisions.values() if order.concern in (*one.upheld, *one.dismissed))
        if made := next(answers, None):
            done = ReportOutcome.RESTRICTED if made.blocked_in else ReportOutcome.NO_ACTION
            about |= {"outcome": ReportOutcome.REMOVED if made.removal else done, "answered_at": made.at}
        yield about | {"category": Category.ILLEGAL_CONTENT}


async def _store(tx: Transaction, row: LedgerRow, *changing: str) -> None:
    new = insert(LedgerRow).values(dict(row))
    await tx.session.exec(
        new.on_conflict_do_update(index_elements=["id"], set_={name: new.excluded[name] for name in changing})
    )
