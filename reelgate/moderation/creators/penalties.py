"""What is in force against an account, as a pure function of its strikes and its facts."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from reelgate.domain.accounts import AccountAction
from reelgate.domain.enums import Category
from reelgate.moderation.review.strikes import sanction_from
from reelgate.policy.schema.lifecycle import StrikeRules
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.review import Strike


@dataclass(frozen=True)
class Penalty:
    """What one strike or one senior's action does. Ending one leaves the others as they are."""

    id: str
    cause: Strike | AccountFact
    child_safety: bool
    suspended: bool = False
    restricted_until: datetime | None = None
    warned_until: datetime | None = None

    def lasts(self, now: datetime) -> bool:
        return self.suspended or any(until and until > now for until in (self.restricted_until, self.warned_until))


def penalties(strikes: Sequence[Strike], facts: Sequence[AccountFact], rules: StrikeRules) -> list[Penalty]:
    """Those that no later fact has ended, also if their time is over or they do nothing under these rules."""
    ended = {key for fact in facts for key in fact.ends}
    every = [*(_of_strike(strike, strikes, rules) for strike in strikes), *map(penalty_of, facts)]
    return [penalty for penalty in every if penalty and penalty.id not in ended]


def penalty_of(fact: AccountFact) -> Penalty | None:
    match fact.action:
        case AccountAction.WARN:
            return Penalty(fact.id, fact, fact.child_safety, warned_until=fact.until)
        case AccountAction.RESTRICT:
            return Penalty(fact.id, fact, fact.child_safety, restricted_until=fact.until)
        case AccountAction.SUSPEND:
            return Penalty(fact.id, fact, fact.child_safety, suspended=True)
    return None


def _of_strike(strike: Strike, strikes: Sequence[Strike], rules: StrikeRules) -> Penalty | None:
    """A strike that is confirmed again, or corrected to child safety, is a new penalty."""
    if strike.confirmed_at is None:
        return None
    sanction, child_safety = sanction_from(strike, strikes, rules), strike.category is Category.MINOR_SAFETY
    key = f"{strike.item_id}|{strike.confirmed_at.timestamp():.3f}|{'child_safety' * child_safety}"
    return Penalty(key, strike, child_safety, sanction.suspended, sanction.restricted_until)


def takedowns(facts: Sequence[AccountFact]) -> list[AccountFact]:
    """Those since the last restoration."""
    standing: list[AccountFact] = []
    for fact in facts:
        if fact.action is AccountAction.TAKE_DOWN:
            standing.append(fact)
        elif fact.action is AccountAction.RESTORE:
            standing = []
    return standing
