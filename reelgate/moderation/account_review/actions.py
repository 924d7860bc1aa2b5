"""A senior's actions on an account, and moderators' notes."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from functools import partial
from typing import Literal, Self

from pydantic import BaseModel, Field, model_validator
from sqlmodel import col, select

from reelgate.domain.enums import AccountAction, Category
from reelgate.domain.errors import Conflict, Forbidden
from reelgate.domain.next_step import Cause
from reelgate.domain.review import Actor
from reelgate.domain.submission import Identifier, Input, Note
from reelgate.moderation.concerns.commands.staff_actions import restore, take_down
from reelgate.moderation.creators.account import Account, facts_of, lock_account
from reelgate.moderation.creators.admission import reason_for_items, under_takedown
from reelgate.moderation.creators.standing import AccountStanding, takedowns
from reelgate.moderation.items.copies import update_copies
from reelgate.moderation.writer.account import add_fact, delete_creator_if_due
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.items import Item

UNDER_18 = "under_18"
_ON_ITEMS = (AccountAction.TAKE_DOWN, AccountAction.RESTORE)


class NewAction(Input):
    action: Literal["warn", "restrict", "suspend", "lift", "take_down", "restore"]
    reason: Note = Field(
        description="The creator reads it, except for `lift`, `restore`, child safety and intimate images"
    )
    category: Category | None = Field(default=None, description="With `minor_safety`, only a senior can end it")
    days: float | None = Field(default=None, gt=0, le=3650, description="For `restrict`; by default, the policy's")
    action_id: Identifier | None = Field(
        default=None, description="For `lift` and `restore`: one of the account's `in_force`. By default, all"
    )

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not self.reason.strip():
            raise ValueError("An action on an account needs a reason.")
        if self.days and self.action != "restrict":
            raise ValueError("`days` goes with the action restrict.")
        if self.action_id and self.action not in ("lift", "restore"):
            raise ValueError("`action_id` goes with the actions lift and restore.")
        return self


class NewNote(Input):
    text: Note = Field(pattern=r"\S", description="For staff. The creator never sees it")
    child_safety: bool = Field(default=False, description="For a senior's note that only seniors may read")


class ItemCounts(BaseModel):
    items_changed: int = Field(default=0, description="By `take_down` or `restore`")
    items_refused: int = Field(default=0, description="Not restored: erased, or for a senior")


async def act(tx: Transaction, creator_id: str, new: NewAction) -> str:
    """Returns the id to pass to `apply_to_items` after the commit."""
    account, action = await lock_account(tx, creator_id), AccountAction(new.action)
    creator, rules = account.creator, account.policy.strikes
    account.policy.check_has(new.category)
    fact = AccountFact(creator_id=creator_id, action=action, reason=new.reason, by=tx.actor.name, at=tx.now)
    fact.category, fact.child_safety = new.category, new.category is Category.MINOR_SAFETY
    if action is AccountAction.WARN:
        fact.until = tx.now + timedelta(days=rules.expire_days)
    elif action is AccountAction.RESTRICT:
        fact.until = tx.now + timedelta(days=new.days or rules.restrict_days)
    elif action is AccountAction.LIFT and new.action_id == UNDER_18:
        if not (creator.minor_until and creator.minor_until > tx.now):
            raise Conflict("This account's creator is not known to be under 18.")
        # It is stored as a note for the seniors, as the creator is told nothing.
        fact.action, fact.child_safety, fact.reason = None, True, f"No longer taken to be under 18. {new.reason}"
        creator.minor_until = None
    elif action is AccountAction.LIFT:
        fact.ends = _lifted(account.standing, new.action_id, tx.now)
    elif action is AccountAction.RESTORE:
        fact.ends = _restored(account, new.action_id)
    await add_fact(tx, account, fact)
    await delete_creator_if_due(tx, creator_id)
    return fact.id


def _lifted(standing: AccountStanding, action_id: str | None, now: datetime) -> list[str]:
    in_force = standing.in_force(now)
    if action_id and action_id not in in_force:
        raise Conflict("No warning, restriction or suspension with that id is in force on this account.")
    if not in_force:
        raise Conflict("No warning, restriction or suspension is in force on this account.")
    return [penalty.id for penalty in (in_force[action_id] if action_id else standing).penalties]


def _restored(account: Account, action_id: str | None) -> list[str]:
    """A takedown that is already restored is accepted, so that a restoration which was cut short can be repeated."""
    every = [fact.id for fact in account.facts if fact.action is AccountAction.TAKE_DOWN]
    if not every:
        raise Conflict("This account's items were never taken down together.")
    if action_id and action_id not in every:
        raise Conflict("This account has no takedown with that id.")
    return [action_id] if action_id else every


async def add_note(tx: Transaction, creator_id: str, new: NewNote) -> None:
    note = AccountFact(creator_id=creator_id, reason=new.text, by=tx.actor.name, at=tx.now)
    note.child_safety = new.child_safety
    await add_fact(tx, await lock_account(tx, creator_id), note)
    await delete_creator_if_due(tx, creator_id)


async def apply_to_items(services: Services, actor: Actor, fact_id: str) -> ItemCounts:
    """Each item has its own transaction, so that a creator with thousands blocks nothing. It is safe to repeat."""
    counts = ItemCounts()
    async with services.session() as session:
        fact = await session.get(AccountFact, fact_id)
        if fact is None or fact.action not in _ON_ITEMS:
            return counts
        theirs = select(Item.id).where(Item.creator_id == fact.creator_id).order_by(col(Item.id).desc())
        item_ids = (await session.exec(theirs)).all()
    for item_id in item_ids:
        try:
            async with services.transaction(actor) as tx:
                item = await tx.item(item_id)
                in_force = takedowns(await facts_of(tx.session, fact.creator_id))
                if fact.action is AccountAction.TAKE_DOWN and all(takedown.id != fact.id for takedown in in_force):
                    break
                counts.items_changed += await _apply(tx, item, fact, in_force)
        except (Conflict, Forbidden):
            counts.items_refused += 1
    return counts


async def _apply(tx: Transaction, item: Item, fact: AccountFact, in_force: Sequence[AccountFact]) -> bool:
    previous, reason = await record_of(tx, item), reason_for_items(fact)
    if fact.action is AccountAction.TAKE_DOWN:
        record = take_down(previous, fact.id, reason, fact.child_safety, tx.actor, tx.now)
    else:
        record = restore(
            previous, reason, tx.actor, tx.policy_for(item), tx.now, [takedown.id for takedown in in_force]
        )
        # Another takedown left no fact on an item that was already down.
        for other in in_force if record is not previous else ():
            if item.received_at <= other.at or (item.imported_at and not other.items_only):
                record = under_takedown(record, other, tx.now)
    if record is not previous:
        await write(tx, item, record)
        if item.assets:
            tx.afterwards.append(partial(update_copies, item_id=item.id))
        item.needs_policy = item.needs_policy or fact.action is AccountAction.RESTORE
        tx.signal(item, Cause.REVERSED if fact.action is AccountAction.RESTORE else Cause.CHANGED)
    return record is not previous
