"""Which past verdicts a draft policy would change, from stored findings. Nothing is written."""

import asyncio
from collections import Counter
from collections.abc import Sequence
from datetime import datetime

from pydantic import BaseModel
from sqlmodel import col, select

from reelgate.domain.enums import Category, Level, Outcome, Restriction, State, Surface
from reelgate.domain.submission import Identifier
from reelgate.domain.verdict import Verdict
from reelgate.moderation.items.apply_policy import lexicon_stamp
from reelgate.moderation.items.verdicts import verdict_for
from reelgate.moderation.policies.sweeps import effect_of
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
        differences += await asyncio.to_thread(_differences, rows, current, draft, services.clock())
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
    rows: Sequence[tuple[Item, StoredScan]], current: Policy, draft: Policy, now: datetime
) -> list[Difference]:
    found = []
    for item, stored in rows:
        before, after = (verdict_for(item, stored.scan, policy, now) for policy in (current, draft))
        if effect_of(before) != effect_of(after):
            effects = {"before": _effect(before), "after": _effect(after)}
            found.append(Difference(item_id=item.id, surface=item.surface, state=item.state, **effects))
    return found


def _effect(verdict: Verdict) -> Effect:
    return Effect.model_validate(verdict, from_attributes=True)
