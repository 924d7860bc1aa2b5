"""The one strike that an item gives its creator, if any."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from reelgate.domain.enums import Category
from reelgate.domain.facts import RecordedDecision
from reelgate.domain.review import Origin
from reelgate.moderation.concerns.history import IN_FORCE, History, Status


@dataclass(frozen=True)
class ItemStrike:
    category: Category
    since: datetime
    confirmed_at: datetime | None
    """The time at which a person confirmed it. Until then it does not restrict the account."""


def strike_of(history: History) -> ItemStrike | None:
    """An item gives one strike at most. A child-safety strike comes first, then a confirmed one, then the oldest."""
    strikes = possible_strikes(history)
    return max(
        strikes, key=lambda strike: (strike.category is Category.MINOR_SAFETY, bool(strike.confirmed_at)), default=None
    )


def possible_strikes(history: History) -> Iterator[ItemStrike]:
    for decision, removal in history.violations:
        if removal.strike and not is_pardoned(decision, removal.strike, history):
            yield ItemStrike(removal.strike, decision.at, decision.at)
    for state in history.with_status(*IN_FORCE):
        confirmed = state.answer if state.status is Status.CONFIRMED else None
        action = state.judged if confirmed else state.action
        category = state.concern.category
        if action and action.strike and category and state.id not in history.pardoned.get(category, ()):
            yield ItemStrike(category, state.concern.at, confirmed.at if confirmed else None)


def is_pardoned(decision: RecordedDecision, category: Category, history: History) -> bool:
    """A pardon also covers a later removal for the same violation, but not one for a new violation."""
    earlier = history.pardoned.get(category)
    if earlier is None or decision.id in earlier:
        return earlier is not None
    upheld = [history.concerns[key].concern for key in decision.upheld]
    asked = upheld or [state.concern for state in history.concerns.values() if state.concern.at <= decision.at]
    new = [concern for concern in asked if concern.id not in earlier]
    if any(
        concern.id in earlier and concern.category is category and concern.id not in decision.outdated
        for concern in upheld
    ):
        return not any(concern.origin is Origin.VERDICT and concern.category is category for concern in new)
    return not new
