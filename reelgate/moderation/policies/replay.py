"""What enforcing a draft policy would do to stored items, and how it compares with people's decisions.

Nothing is written.
"""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from enum import StrEnum

from pydantic import BaseModel, Field
from sqlmodel import col, select

from reelgate.domain.enums import Category, Check, CheckStatus, Level, Outcome, Restriction, State, Surface
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import Finding, Scan
from reelgate.domain.review import SYSTEM, Actor
from reelgate.domain.submission import Identifier
from reelgate.moderation.banks.matching import standing_matches
from reelgate.moderation.concerns.derive import DerivedState, derive
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.policies.assessment import assessed, lexicons_for
from reelgate.moderation.policies.difference import SettingChange, setting_changes
from reelgate.moderation.policies.labels import label_of
from reelgate.moderation.policies.rule_counts import RuleCounts
from reelgate.moderation.privacy.access import Part, Sensitivity, may_read, readable
from reelgate.moderation.search.embeddings import read_embeddings
from reelgate.moderation.writer.records import read_records
from reelgate.policy.loading.loader import read_draft
from reelgate.policy.schema import Policy
from reelgate.runtime.policies import Policies
from reelgate.runtime.services import Services
from reelgate.scanning.request import Words, read_words
from reelgate.store.paging import cursor_at, read_cursor
from reelgate.store.tables.items import Item, StoredScan

MAX_ITEMS = 20_000
_BATCH = 200
_LISTED = 500
_QUOTED = 160
_LIVE = (State.ACTIVE, State.APPROVED)
_DOWN = (State.PENDING_APPROVAL, State.REJECTED, State.REMOVED)

WordReader = Callable[[Sequence[Words]], Awaitable[list[Scan]]]


class Move(StrEnum):
    COMES_DOWN = "comes_down"
    COMES_BACK = "comes_back"
    OTHER = "other"


class Effect(BaseModel):
    outcome: Outcome
    level: Level
    category: Category | None
    restrictions: list[Restriction]
    blocked_in: list[str]


class Difference(BaseModel):
    item_id: str
    surface: Surface
    state: State
    before: Effect
    after: Effect
    move: Move = Move.OTHER
    words: str = Field(default="", description="Around what was found, or else the start of the item's text")


class Agreement(BaseModel):
    """Of some decided items, how many the policy alone would hold or reject for their content."""

    items: int = 0
    stopped_now: int = 0
    stopped_by_draft: int = 0
    newly_stopped: list[str] = Field(default=[], description="The first 500 ids")
    no_longer_stopped: list[str] = Field(default=[], description="The first 500 ids")

    def add(self, item_id: str, now: bool, by_draft: bool) -> None:
        self.items += 1
        self.stopped_now += now
        self.stopped_by_draft += by_draft
        if now != by_draft and len(ids := self.newly_stopped if by_draft else self.no_longer_stopped) < _LISTED:
            ids.append(item_id)


class Replay(BaseModel):
    checked: int
    changed: int
    transitions: dict[str, int] = Field(description="Counts such as `publish > hold`")
    differences: list[Difference] = Field(description="The first 500")
    lexicon_changed: bool = Field(description="The terms differ, so the stored words were read again")
    next_cursor: str | None = Field(description="Goes on with older items")
    come_down: int = Field(default=0, description="Live items that would be held or rejected")
    come_back: int = Field(default=0, description="Held or rejected items that would be live")
    unlisted: int = Field(default=0, description="Counted but not listed, as they would become seniors' cases")
    settings: list[SettingChange] = []
    rules: RuleCounts = RuleCounts()
    warnings: list[str] = Field(default=[], description="Of doubtful lines, and of conditions that fail")
    removed_by_people: Agreement = Agreement()
    approved_by_people: Agreement = Agreement()


@dataclass
class _Row:
    item: Item
    record: Record
    scan: Scan
    stamp: str
    matches: list[Finding]


async def _in_this_process(requests: Sequence[Words]) -> list[Scan]:
    return await asyncio.to_thread(read_words, requests)


async def replay(
    services: Services,
    text: str | Policies,
    limit: int = 1000,
    cursor: str | None = None,
    name: str = "policy",
    *,
    actor: Actor = SYSTEM,
    reader: WordReader = _in_this_process,
) -> Replay:
    """Compares the newest `limit` items as they stand with what they would become. A rollback passes `Policies`."""
    draft, warnings = text, []
    if isinstance(draft, str):
        read = await asyncio.to_thread(read_draft, draft, name)
        draft, warnings = Policies(-1, read.policy), read.warnings
    position: str | None = read_cursor(cursor, Identifier) if cursor else None
    async with services.session() as session:
        version, current = await services.policy(session)
    in_force, settings = Policies(version, current), setting_changes(current, draft.current)
    reworded = any("lexicon" in change.setting.split(".") for change in settings)
    result = Replay(checked=0, changed=0, transitions={}, differences=[], lexicon_changed=reworded, next_cursor=None)
    result.settings = settings
    more = True
    while more and result.checked < limit:
        rows, more = await _batch(services, actor, position, min(_BATCH, limit - result.checked))
        result.checked, position = result.checked + len(rows), rows[-1].item.id if rows else None
        # The stored findings of an item whose edit is being scanned are about its earlier text.
        rows = [row for row in rows if row.record.assessed]
        await _read_again(rows, draft, in_force, reader)
        await asyncio.to_thread(_compare, result, rows, draft, in_force, actor, services.clock())
    failures = (f"The rule {rule!r} fails on {count:,} of these items." for rule, count in result.rules.failed.items())
    result.warnings = [*warnings, *failures]
    result.next_cursor = cursor_at(position) if more else None
    return result


async def _batch(services: Services, actor: Actor, before: str | None, size: int) -> tuple[list[_Row], bool]:
    query = select(Item, StoredScan).join(StoredScan).where(col(Item.judged_at).is_not(None))
    query = query.where(Item.id < before) if before else query
    query = query.where(*readable(actor, Part.GROUNDS, Item))
    async with services.session() as session:
        found = (await session.exec(query.order_by(col(Item.id).desc()).limit(size + 1))).all()
        records = await read_records(session, (item for item, _ in found[:size]))
        rows = []
        for item, stored in found[:size]:
            matches = await standing_matches(session, item, records[item.id].history)
            rows.append(_Row(item, records[item.id], stored.scan, stored.lexicon_stamp, matches))
        embeddings = await read_embeddings(session, [row.item.id for row in rows])
    for row in rows:
        row.scan.embeddings = embeddings.get(row.item.id, [])
    return rows, len(found) > size


async def _read_again(rows: Sequence[_Row], draft: Policies, in_force: Policies, reader: WordReader) -> None:
    """Gives each scan a reading under every lexicon that it will be weighed with."""
    wanted: list[tuple[_Row, str, Policy]] = []
    for row in rows:
        if row.item.submission.texts() or row.item.assets:
            lexicons = lexicons_for(row.item, draft)
            if label_of(row.item, row.record) is not None:
                lexicons = lexicons_for(row.item, in_force) | lexicons
            known = {row.stamp, *row.scan.readings}
            wanted += [(row, stamp, policy) for stamp, policy in lexicons.items() if stamp not in known]
    requests = [
        Words(row.item.submission.texts(), row.scan.passages, policy, row.scan.embeddings) for row, _, policy in wanted
    ]
    for (row, stamp, _), words in zip(wanted, await reader(requests) if requests else [], strict=True):
        if words.checks.get(Check.TEXT) is CheckStatus.FAILED:
            raise Unavailable(f"The words of item {row.item.id} could not be read: {words.check_notes.get(Check.TEXT)}")
        row.scan.readings[stamp] = words.findings


def _compare(
    result: Replay, rows: Sequence[_Row], draft: Policies, in_force: Policies, actor: Actor, now: datetime
) -> None:
    for row in rows:
        item, policy = row.item, draft.for_item(row.item)
        record = assessed(item, row.record, row.scan, row.matches, draft, now, may_strike=False)
        after = derive(record, policy, now)
        if verdict := record.verdict:
            for counts, names in (
                (result.rules.shadowed, verdict.shadowed),
                (result.rules.failed, verdict.failed_rules),
            ):
                counts |= {name: counts.get(name, 0) + 1 for name in names}
        withheld = not may_read(actor, Part.CONTENT, Sensitivity(after.confidential))
        if difference := _difference(row, record, after):
            transition = f"{difference.before.outcome} > {after.outcome}"
            result.transitions[transition] = result.transitions.get(transition, 0) + 1
            result.changed += 1
            result.come_down += difference.move is Move.COMES_DOWN
            result.come_back += difference.move is Move.COMES_BACK
            result.unlisted += withheld
            if not withheld and len(result.differences) < _LISTED:
                result.differences.append(difference)
        if not withheld and (label := label_of(item, row.record)) is not None:
            decided = result.removed_by_people if label else result.approved_by_people
            decided.add(item.id, _would_stop(row, in_force, now), _would_stop(row, draft, now))


def _difference(row: _Row, record: Record, after: DerivedState) -> Difference | None:
    """A change in what is blurred, muted or cut out counts too."""
    item, old, new = row.item, row.item.verdict, record.verdict
    if old is None or new is None or item.state in (State.DELETED, State.EXPIRED):
        return None
    was, becomes = (Effect.model_validate(source, from_attributes=True) for source in (old, after))
    edits = old.blur, old.mute, old.preview_blur, old.redacted
    if (was, edits) == (becomes, (after.blur, after.mute, new.preview_blur, new.redacted)):
        return None
    move = Move.OTHER
    if item.state in _LIVE and after.state in _DOWN:
        move = Move.COMES_DOWN
    elif item.state in _DOWN and after.state in _LIVE:
        move = Move.COMES_BACK
    differing = [
        found for found in (*new.findings, *old.findings) if (found in new.findings) != (found in old.findings)
    ]
    found = [found for found in (*differing, *new.findings) if found.category in (was.category, becomes.category)]
    words = _words(row, found)
    return Difference(
        item_id=item.id, surface=item.surface, state=item.state, before=was, after=becomes, move=move, words=words
    )


def _words(row: _Row, findings: Sequence[Finding]) -> str:
    texts, passages = row.item.submission.texts(), row.scan.passages
    for found in findings:
        if found.span:
            text = texts.get(found.asset, "") if found.passage is None else passages[found.passage].text
            start = max(0, found.span[0] - _QUOTED // 3)
            return ("…" if start else "") + text[start : start + _QUOTED]
    return next(iter(texts.values()), "")[:_QUOTED]


def _would_stop(row: _Row, policies: Policies, now: datetime) -> bool:
    """Whether the policy would stop the item as a new upload. A routine hold has no category, and does not count."""
    enforced = Policies(policies.version, policies.current)
    record = assessed(row.item, replace(row.record, facts=()), row.scan, row.matches, enforced, now, may_strike=False)
    actions = derive(record, enforced.for_item(row.item), now).actions
    return any(action.category and action.outcome.rank >= Outcome.HOLD.rank for action in actions)
