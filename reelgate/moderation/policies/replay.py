"""Which past verdicts a draft policy would change, from stored findings. Nothing is written."""

import asyncio
from collections import Counter
from collections.abc import Sequence
from datetime import datetime

from pydantic import BaseModel
from sqlmodel import col, select

from reelgate.domain.enums import Category, Level, Outcome, Restriction, State, Surface
from reelgate.domain.findings import Finding, Scan
from reelgate.domain.submission import Identifier
from reelgate.moderation.banks.matching import standing_matches
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.items.apply_policy import assessed, lexicon_stamp
from reelgate.moderation.writer.records import read_records
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema import Policy
from reelgate.runtime.services import Services
from reelgate.store.paging import cursor_at, read_cursor
from reelgate.store.tables.items import Item, StoredScan

_BATCH = 200
_LISTED = 500


class Effect(BaseModel):
    outcome: Outcome
    level: Level
    category: Category | None
    restrictions: list[Restriction]


class Difference(BaseModel):
    item_id: str
    surface: Surface
    state: State
    before: Effect
    after: Effect


class Replay(BaseModel):
    checked: int
    changed: int
    transitions: dict[str, int]
    """Counts such as `publish > hold`."""
    differences: list[Difference]
    """The first 500."""
    lexicon_changed: bool
    """Stored findings cannot show what new terms would find. The sweep after applying reads the words again."""
    next_cursor: str | None
    """Goes on with older items."""


async def replay(
    services: Services, text: str, limit: int = 1000, cursor: str | None = None, name: str = "policy"
) -> Replay:
    """Compares the draft with the policy in force, over the newest `limit` items."""
    draft = parse_policy(text, name)
    position: str | None = read_cursor(cursor, Identifier) if cursor else None
    differences: list[Difference] = []
    checked, more = 0, True
    async with services.session() as session:
        _, current = await services.policy(session)
    while more and checked < limit:
        size = min(_BATCH, limit - checked)
        query = select(Item, StoredScan).join(StoredScan).where(col(Item.judged_at).is_not(None))
        query = query.where(Item.id < position) if position else query
        async with services.session() as session:
            rows = (await session.exec(query.order_by(col(Item.id).desc()).limit(size + 1))).all()
            more, rows = len(rows) > size, rows[:size]
            records = await read_records(session, (item for item, _ in rows))
            inputs = [(item, records[item.id], one.scan, await standing_matches(session, item)) for item, one in rows]
        differences += await asyncio.to_thread(_differences, inputs, current, draft, services.clock())
        checked, position = checked + len(rows), rows[-1][0].id if rows else None
    return Replay(
        checked=checked,
        changed=len(differences),
        transitions=Counter(f"{one.before.outcome} > {one.after.outcome}" for one in differences),
        differences=differences[:_LISTED],
        lexicon_changed=lexicon_stamp(draft) != lexicon_stamp(current),
        next_cursor=cursor_at(position) if more else None,
    )


def _differences(
    rows: Sequence[tuple[Item, Record, Scan, list[Finding]]], current: Policy, draft: Policy, now: datetime
) -> list[Difference]:
    found = []
    for item, record, scan, matches in rows:
        before, after = (_effect(item, record, scan, matches, policy, now) for policy in (current, draft))
        if before != after:
            effects = {"before": before[0], "after": after[0]}
            found.append(Difference(item_id=item.id, surface=item.surface, state=item.state, **effects))
    return found


def _effect(
    item: Item, record: Record, scan: Scan, matches: list[Finding], policy: Policy, now: datetime
) -> tuple[Effect, object]:
    """Also what is blurred and cut out, which a difference counts but does not list."""
    record = assessed(item, record, scan, matches, policy, now, may_strike=False)
    result, verdict = derive(record, policy.for_item(item.submission), now), record.verdict
    hidden = result.blur, verdict and (verdict.preview_blur, verdict.redacted)
    return Effect.model_validate(result, from_attributes=True), hidden
