"""Filing an appeal, and showing its progress."""

from datetime import datetime

from pydantic import BaseModel, Field

from reelgate.domain.enums import Category, Outcome
from reelgate.domain.errors import Invalid
from reelgate.domain.next_step import Cause
from reelgate.domain.submission import Identifier, Input, Note
from reelgate.moderation.concerns.commands.appeal import appeal, why_no_appeal
from reelgate.moderation.concerns.derive import DerivedState
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.review.claims import cases_without_a_senior
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType


class NewAppeal(Input):
    message: Note
    action_id: Identifier | None = Field(default=None, description="One of the item's `actions`. By default the first")


class AppealView(BaseModel):
    created_at: datetime
    decided_at: datetime | None
    won: bool | None


class ActionView(BaseModel):
    id: str
    outcome: Outcome
    category: Category | None
    blocked_in: list[str]
    automatic: bool
    can_appeal: bool


async def file_appeal(tx: Transaction, item_id: str, new: NewAppeal) -> None:
    if not new.message.strip():
        raise Invalid("The appeal's message is empty. Say why the decision should change.")
    item = await tx.item(item_id)
    await write(tx, item, appeal(await record_of(tx, item), new.message, new.action_id, tx.policy_for(item), tx.now))
    case = await tx.case_of(item)
    assert case
    if await cases_without_a_senior(tx.session, case):
        tx.record(item, "no_eligible_senior", case=case.id)
        tx.emit(item, EventType.ESCALATED, case_id=case.id, queue=case.queue, why="no_eligible_senior")
    tx.signal(item, Cause.APPEALED, case_id=case.id)


def latest_appeal(record: Record) -> AppealView | None:
    """Returns the latest open appeal or, if none is open, the latest appeal."""
    state = max(reversed(record.history.appeals.values()), key=lambda appeal: appeal.open, default=None)
    if state is None:
        return None
    return AppealView(created_at=state.appeal.at, decided_at=state.result.at if state.result else None, won=state.won)


def action_views(record: Record, result: DerivedState) -> list[ActionView]:
    return [
        ActionView(
            id=action.id,
            outcome=action.outcome,
            category=action.category,
            blocked_in=sorted(action.blocked_in),
            automatic=action.origin is not None,
            can_appeal=why_no_appeal(record, result, action.id) is None,
        )
        for action in result.actions
    ]
