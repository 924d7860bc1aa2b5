"""Blocks by country, age gates, and authorities' orders."""

from typing import Annotated

from pydantic import AfterValidator, Field

from reelgate.domain.enums import Category
from reelgate.domain.next_step import Cause
from reelgate.domain.places import Countries
from reelgate.domain.submission import Identifier, Input, Moment, Note, not_blank
from reelgate.moderation.concerns.commands import blocks
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item


class NewAgeGate(Input):
    category: Category | None = None
    reason: Note = Field(default="", description="The creator reads it, in place of the category's sentence")


class NewBlock(Input):
    countries: Countries = Field(min_length=1)
    reason: Annotated[Note, AfterValidator(not_blank)] = Field(description="The creator reads it")
    category: Category | None = None
    concerns: list[Identifier] = Field(default=[], max_length=50, description="The open reports that it answers")


class NewOrder(Input):
    authority: Identifier
    reference: Identifier = Field(description="The authority's own. A repeat of an order changes nothing")
    countries: Countries = Field(default=[], description="Where the item must not be shown. Empty for everywhere")
    due_at: Moment


async def _opened(tx: Transaction, item_id: str) -> tuple[Item, Record]:
    item = await tx.item(item_id)
    tx.signal(item, Cause.CHANGED)
    return item, await record_of(tx, item)


async def block(tx: Transaction, item_id: str, new: NewBlock) -> None:
    item, record = await _opened(tx, item_id)
    about = tx.actor, tx.policy_for(item), tx.now
    await write(tx, item, blocks.block(record, new.countries, new.reason, *about, new.category, new.concerns))


async def age_gate(tx: Transaction, item_id: str, new: NewAgeGate) -> None:
    item, record = await _opened(tx, item_id)
    await write(tx, item, blocks.age_gate(record, new.category, new.reason, tx.actor, tx.policy_for(item), tx.now))


async def lift(tx: Transaction, item_id: str, action_id: str, reason: str) -> None:
    item, record = await _opened(tx, item_id)
    await write(tx, item, blocks.lift(record, action_id, reason, tx.actor, tx.policy_for(item), tx.now))


async def receive_order(tx: Transaction, item_id: str, new: NewOrder) -> None:
    item, record = await _opened(tx, item_id)
    order = new.authority, new.reference, new.countries, new.due_at
    await write(tx, item, blocks.receive_order(record, *order, tx.policy_for(item), tx.now))
