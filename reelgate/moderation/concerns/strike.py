"""The one strike that an item gives its creator, if any."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from reelgate.domain.enums import Category
from reelgate.moderation.concerns.history import IN_FORCE, History, Status


@dataclass(frozen=True)
class ItemStrike:
    category: Category
    since: datetime
    confirmed_at: datetime | None
    """When a person confirmed it. Until then it restricts nobody."""


def strike_of(history: History) -> ItemStrike | None:
    """Child safety counts first, then a confirmed strike, then the oldest."""
    strikes = [strike for strike in possible_strikes(history) if strike.category not in history.pardoned]
    return max(strikes, key=lambda one: (one.category is Category.MINOR_SAFETY, bool(one.confirmed_at)), default=None)


def possible_strikes(history: History) -> Iterator[ItemStrike]:
    for decision, removal in history.violations:
        if removal.strike:
            yield ItemStrike(removal.strike, decision.at, decision.at)
    for state in history.with_status(*IN_FORCE):
        confirmed = state.answer if state.status is Status.CONFIRMED else None
        action = state.judged if confirmed else state.action
        if action and action.strike and state.concern.category:
            yield ItemStrike(state.concern.category, state.concern.at, confirmed.at if confirmed else None)
