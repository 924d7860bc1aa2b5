"""A senior's actions on an account, and moderators' notes."""

from datetime import timedelta
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator
from sqlmodel import col, select

from reelgate.domain.accounts import AccountAction
from reelgate.domain.enums import Category
from reelgate.domain.errors import Conflict, Forbidden
from reelgate.domain.next_step import Cause
from reelgate.domain.review import Actor
from reelgate.domain.submission import Note
from reelgate.moderation.concerns.commands.takedown import restore, take_down
from reelgate.moderation.creators.account import lock_account
from reelgate.moderation.writer.account import add_fact, delete_creator_if_due
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.items import Item

_ON_ITEMS = (AccountAction.TAKE_DOWN, AccountAction.RESTORE)


class NewAction(BaseModel):
    model_config = ConfigDict(extra="forbid")

    action: Literal["warn", "restrict", "suspend", "lift", "take_down", "restore"]
    reason: Note = Field(
        description="The creator reads it, except for `lift`, `restore`, child safety and intimate images"
    )
    category: Category | None = Field(default=None, description="With `minor_safety`, only a senior can end it")
    days: float | None = Field(default=None, gt=0, le=3650, description="For `restrict`; by default, the policy's")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not self.reason.strip():
            raise ValueError("An action on an account needs a reason.")
        if self.days and self.action != "restrict":
            raise ValueError("`days` goes with the action restrict.")
        return self


class NewNote(BaseModel):
    model_config = ConfigDict(extra="forbid")

    text: Note = Field(pattern=r"\S", description="For staff. The creator never sees it")
    child_safety: bool = Field(default=False, description="For a senior's note that only seniors may read")


class ItemCounts(BaseModel):
    items_changed: int = Field(default=0, description="By `take_down` or `restore`")
    items_refused: int = Field(default=0, description="Not restored: erased, or for a senior")


async def act(tx: Transaction, creator_id: str, new: NewAction) -> str:
    """Returns the id to pass to `apply_to_items` after the commit."""
    account, action = await lock_account(tx, creator_id), AccountAction(new.action)
    creator, rules = account.creator, account.policy.strikes
    fact = AccountFact(creator_id=creator_id, action=action, reason=new.reason, by=tx.actor.name, at=tx.now)
    fact.category, fact.child_safety = new.category, new.category is Category.MINOR_SAFETY
    if action is AccountAction.WARN:
        fact.until = tx.now + timedelta(days=rules.expire_days)
    elif action is AccountAction.RESTRICT:
        fact.until = tx.now + timedelta(days=new.days or rules.restrict_days)
    elif action is AccountAction.LIFT:
        timed = (until and until > tx.now for until in (creator.restricted_until, creator.warned_until))
        if not (creator.suspended or any(timed)):
            raise Conflict("No warning, restriction or suspension is in force on this account.")
        fact.ends = [penalty.id for penalty in account.penalties]
    elif action is AccountAction.RESTORE and all(one.action is not AccountAction.TAKE_DOWN for one in account.facts):
        raise Conflict("This account's items were never taken down together.")
    await add_fact(tx, account, fact)
    if action is AccountAction.LIFT:
        await delete_creator_if_due(tx, creator_id)
    return fact.id


async def add_note(tx: Transaction, creator_id: str, new: NewNote) -> None:
    note = AccountFact(creator_id=creator_id, reason=new.text, by=tx.actor.name, at=tx.now)
    note.child_safety = new.child_safety
    await add_fact(tx, await lock_account(tx, creator_id), note)


async def apply_to_items(services: Services, actor: Actor, fact_id: str) -> ItemCounts:
    """One transaction an item, so that a creator with thousands blocks nothing. Safe to repeat."""
    counts = ItemCounts()
    async with services.session() as session:
        fact = await session.get(AccountFact, fact_id)
        if fact is None or fact.action not in _ON_ITEMS:
            return counts
        theirs = select(Item.id).where(Item.creator_id == fact.creator_id).order_by(col(Item.id).desc())
        item_ids = (await session.exec(theirs)).all()
    later = select(AccountFact.id).filter_by(creator_id=fact.creator_id).where(AccountFact.position > fact.position)
    opposite = later.where(col(AccountFact.action).in_({*_ON_ITEMS} - {fact.action}))
    for item_id in item_ids:
        try:
            async with services.transaction(actor) as tx:
                item = await tx.item(item_id)
                if (await tx.session.exec(opposite)).first():
                    break
                counts.items_changed += await _apply(tx, item, fact)
        except (Conflict, Forbidden):
            counts.items_refused += 1
    return counts


async def _apply(tx: Transaction, item: Item, fact: AccountFact) -> bool:
    previous = await record_of(tx, item)
    # The items do not become confidential, so a reason about an intimate image stays with the account.
    reason = "" if fact.category is Category.INTIMATE_IMAGE else fact.reason
    if fact.action is AccountAction.TAKE_DOWN:
        record = take_down(previous, fact.id, reason, fact.child_safety, tx.actor, tx.now)
    else:
        record = restore(previous, reason, tx.actor, tx.policy_for(item), tx.now)
    if record is not previous:
        await write(tx, item, record)
        item.needs_policy = item.needs_policy or fact.action is AccountAction.RESTORE
        tx.signal(item, Cause.REVERSED if fact.action is AccountAction.RESTORE else Cause.CHANGED)
    return record is not previous
