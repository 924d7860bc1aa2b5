"""One decision on many cases: making, previewing, listing and reversing it. Each case has its own transaction."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Self

from pydantic import BaseModel, Field, model_validator
from sqlalchemy import ColumnElement
from sqlmodel import col, func, select, update
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Action, Category, Level, Restriction, State
from reelgate.domain.errors import Conflict, Invalid, NotFound, ReelgateError
from reelgate.domain.review import Actor, Decision, Limits
from reelgate.domain.submission import Identifier, Note, at_most
from reelgate.moderation.concerns.commands.decide import NEVER_IN_BULK, decide_in_bulk
from reelgate.moderation.concerns.commands.staff_actions import UNDO_WINDOW, request_review
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.creators.account import strikes_of
from reelgate.moderation.items.edits import refuse_if_final
from reelgate.moderation.privacy.access import Part, check_read
from reelgate.moderation.review import item_actions
from reelgate.moderation.review.claims import refuse_if_claimed
from reelgate.moderation.review.decisions import decide_case
from reelgate.moderation.review.item_views import items_with_cases
from reelgate.moderation.review.preview import Previewer
from reelgate.moderation.review.queues import case_by_id, check_visible
from reelgate.moderation.writer.records import read_records, record_of
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Batch, Case, Strike

MAX_CASES = 500
_NO_CASE, _CLOSED = "There is no case with that id.", "This case is already closed."


class BulkDecision(Limits):
    case_ids: list[Identifier] = Field(default=[], max_length=MAX_CASES)
    item_ids: list[Identifier] = Field(
        default=[],
        max_length=MAX_CASES,
        description="In place of `case_ids`. A case is opened for an item that has none",
    )
    action: Action
    category: Category | None = None
    reason: Note = Field(default="", description="For a removal, each creator reads this")
    level: Level | None = None
    bank: bool | None = Field(default=None, description="Whether a removal bans the media; by default, as the evidence")
    versions: Annotated[dict[Identifier, Identifier], at_most(MAX_CASES)] = Field(
        default={}, max_length=MAX_CASES, description="By the ids given, from a preview. One that has changed is 409"
    )

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if bool(self.case_ids) == bool(self.item_ids):
            raise ValueError("Give at least one id, in either `case_ids` or `item_ids`.")
        if self.category is Category.MINOR_SAFETY:
            raise ValueError(NEVER_IN_BULK)
        if self.action is Action.REMOVE and not (self.category and self.reason.strip()):
            raise ValueError("A removal needs a category and a reason.")
        self.case_ids, self.item_ids = list(dict.fromkeys(self.case_ids)), list(dict.fromkeys(self.item_ids))
        return self

    @property
    def ids(self) -> list[str]:
        return self.case_ids or self.item_ids

    def refused(self, key: str, refusal: ReelgateError) -> "CaseResult":
        return _refused(key, refusal) if self.case_ids else _refused("", refusal, key)

    @property
    def decision(self) -> Decision:
        return Decision(**self.model_dump(exclude={"case_ids", "item_ids", "versions"}))


class CaseResult(BaseModel):
    case_id: str = Field(description="Empty for one of `item_ids` that is refused, or has no case yet")
    status: int = Field(default=200, description="200, or the status that refuses this case")
    detail: str | None = Field(default=None, description="Why it was refused")
    item_id: str | None = None
    state: State | None = Field(default=None, description="The item's. `approved` becomes `active` by itself")
    restrictions: list[Restriction] = []
    decision_id: str | None = None
    version: str | None = Field(default=None, description="From a preview")
    consequences: list[str] = Field(default=[], description="From a preview")


class BulkResult(BaseModel):
    batch_id: str | None = Field(description="For the reversal. Null in a preview")
    succeeded: int
    refused: int
    consequences: dict[str, int] = Field(description="From a preview: how many cases each is true of")
    results: list[CaseResult]

    @classmethod
    def of(cls, batch_id: str | None, results: list[CaseResult]) -> "BulkResult":
        refused = sum(result.detail is not None for result in results)
        counts = dict(Counter(text for result in results for text in result.consequences))
        totals = {"succeeded": len(results) - refused, "refused": refused}
        return cls(batch_id=batch_id, **totals, consequences=counts, results=results)


async def open_batch(tx: Transaction, request: BulkDecision) -> str:
    batch = Batch(created_at=tx.now, decided_by=tx.actor.name, action=request.action)
    tx.session.add(batch)
    about = request.model_dump(include={"action", "category"})
    tx.record(None, "bulk_decision", batch=batch.id, cases=len(request.ids), **about)
    return batch.id


async def decide_cases(services: Services, actor: Actor, request: BulkDecision, batch_id: str) -> BulkResult:
    """A repeat with the same `batch_id` decides only the cases that it has not yet decided."""
    results = []
    for key in request.ids:
        try:
            async with services.transaction(actor) as tx:
                result = await (_decide if request.case_ids else _decide_item)(tx, key, request, batch_id)
        except ReelgateError as refusal:
            result = request.refused(key, refusal)
        results.append(result)
    refused = {key: result.detail for key, result in zip(request.ids, results, strict=True) if result.detail}
    async with services.session() as session:
        await session.exec(update(Batch).filter_by(id=batch_id).values(refused=refused))
        await session.commit()
    return BulkResult.of(batch_id, results)


async def _decide(tx: Transaction, case_id: str, request: BulkDecision, batch_id: str) -> CaseResult:
    case = await case_by_id(tx.session, case_id)
    item = await tx.item(case.its_item)
    await tx.session.refresh(case)
    if case.batch_id != batch_id:
        _check_open(case, tx.actor)
        await _check_unchanged(tx, item, request.versions.get(case_id))
        await decide_case(tx, case_id, request.decision, batch_id)
    return _done(case, item)


async def _decide_item(tx: Transaction, item_id: str, request: BulkDecision, batch_id: str) -> CaseResult:
    """A refusal rolls the transaction back, so it leaves no new case behind."""
    item = await tx.item(item_id)
    case = (await tx.session.exec(select(Case).filter_by(item_id=item.id, batch_id=batch_id))).first()
    if case is None:
        check_read(tx.actor, Part.STATUS, item)
        await _check_unchanged(tx, item, request.versions.get(item_id))
        case = await tx.case_of(item) or await item_actions.request_review(tx, item_id)
        check_visible(case, tx.actor)
        await decide_case(tx, case.id, request.decision, batch_id)
    return _done(case, item)


async def _check_unchanged(tx: Transaction, item: Item, version: str | None) -> None:
    if version not in (None, _version(item, await record_of(tx, item))):
        raise Conflict("The item was edited, or has a new concern, since the preview.")


async def preview_cases(services: Services, actor: Actor, request: BulkDecision) -> BulkResult:
    """Each strike counts towards the next of the same creator, as it will when they are given."""
    async with services.session() as session:
        query = select(Case, Item).join(Item).where(col(Case.id).in_(request.case_ids))
        rows: dict[str, tuple[Case | None, Item]] = {
            item.id: (case, item) for item, case in await items_with_cases(session, request.item_ids)
        }
        rows |= {case.id: (case, item) for case, item in await session.exec(query)}
        records = await read_records(session, (item for _, item in rows.values()))
        strikes: dict[str, Sequence[Strike]] = {}
        for strike in await strikes_of(session, *{item.creator_id for _, item in rows.values()}):
            strikes[strike.creator_id] = [*strikes.get(strike.creator_id, ()), strike]
        policies, now = await services.policies(session), services.clock()

    def preview(key: str) -> CaseResult:
        if key not in rows:
            raise NotFound(_NO_CASE if request.case_ids else "There is no item with that id.")
        case, item = rows[key]
        policy, record = policies.whole(item), records[item.id]
        if case:
            _check_open(case, actor)
        else:
            check_read(actor, Part.STATUS, item)
            refuse_if_final(item)
            record = request_review(record, policies.for_item(item), now)
        previewer = Previewer(record, strikes.get(item.creator_id, ()), actor, policy, now)
        decided = decide_in_bulk(previewer.record, request.decision, actor, policy, now)
        if case:
            refuse_if_claimed(case, actor, now)
        effect, strikes[item.creator_id] = previewer.with_strikes_after(decided)
        shown = effect.model_dump(include={"state", "restrictions", "consequences"})
        return CaseResult(
            case_id=case.id if case else "", item_id=item.id, version=_version(item, records[item.id]), **shown
        )

    results = []
    for key in request.ids:
        try:
            results.append(preview(key))
        except ReelgateError as refusal:
            results.append(request.refused(key, refusal))
    return BulkResult.of(None, results)


async def reverse_cases(services: Services, actor: Actor, batch_id: str, reason: str) -> BulkResult:
    """Each decision is reversed as it would be alone, the last first. A repeat changes nothing."""
    if not reason.strip():
        raise Invalid("A reversal needs a reason.")
    async with services.session() as session:
        query = select(Case).where(Case.batch_id == batch_id).order_by(col(Case.closed_at).desc())
        cases = (await session.exec(query)).all()
    if not cases:
        raise NotFound("No decision has that batch id.")
    results = []
    for case in cases:
        try:
            async with services.transaction(actor) as tx:
                item = await tx.item(case.its_item)
                check_read(actor, Part.STATUS, item)
                if case.decision_id not in (await record_of(tx, item)).history.reversed:
                    await item_actions.reverse(tx, item.id, reason, case.decision_id)
            results.append(_done(case, item))
        except ReelgateError as refusal:
            results.append(_refused(case.id, refusal))
    return BulkResult.of(batch_id, results)


def _check_open(case: Case, actor: Actor) -> None:
    check_visible(case, actor)
    if case.closed_at:
        raise Conflict(_CLOSED)


def _version(item: Item, record: Record) -> str:
    """The version changes when the item is edited, or gets a new or more urgent concern or an appeal."""
    history = record.history
    urgent = sum(state.urgent for state in history.concerns.values())
    return f"{item.revision}.{len(history.concerns) + len(history.appeals)}.{urgent}"


def _done(case: Case, item: Item) -> CaseResult:
    return CaseResult(
        case_id=case.id, item_id=item.id, state=item.state, restrictions=item.restrictions, decision_id=case.decision_id
    )


def _refused(case_id: str, refusal: ReelgateError, item_id: str | None = None) -> CaseResult:
    return CaseResult(case_id=case_id, item_id=item_id, status=refusal.status, detail=str(refusal))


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
    """For each refused case: its item, if there is one, and the reason."""


async def list_batches(
    session: AsyncSession, actor: Actor, now: datetime, cursor: str | None, limit: int
) -> Page[BatchSummary]:
    """Returns the latest first."""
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
    senior = actor.is_unconfined_senior
    theirs = [] if senior else [func.lower(Batch.decided_by) == func.lower(actor.name)]
    decided = select(func.count()).where(Case.batch_id == Batch.id)
    undone = decided.where(col(Case.reversed_at).is_not(None))
    query = select(Batch, decided.scalar_subquery(), undone.scalar_subquery()).where(*conditions, *theirs)
    rows = await session.exec(query.order_by(col(Batch.id).desc()).limit(limit))
    return [
        BatchSummary(batch, made, ended, ended < made and (senior or now <= batch.created_at + UNDO_WINDOW))
        for batch, made, ended in rows
    ]
