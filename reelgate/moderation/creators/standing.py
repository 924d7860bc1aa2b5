"""An account's standing, as a pure function of its strikes and the actions on it.

A strike keeps the policy's rules as they were when it was confirmed. So no later policy judges it more harshly, and
taking a strike or an action away can only improve the standing.
"""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from reelgate.domain.enums import AccountAction, Category
from reelgate.domain.facts import Sanction
from reelgate.policy.schema.lifecycle import StrikeRules
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.review import Strike

FROM_STRIKES = "strikes"


@dataclass(frozen=True)
class Penalty:
    """What one strike or one senior's action does. Ending one leaves the others as they are."""

    id: str
    cause: Strike | AccountFact
    child_safety: bool
    since: datetime
    suspended: bool = False
    restricted_until: datetime | None = None
    warned_until: datetime | None = None

    def lasts(self, now: datetime) -> bool:
        return self.suspended or any(until and until > now for until in (self.restricted_until, self.warned_until))


@dataclass(frozen=True)
class AccountStanding:
    penalties: Sequence[Penalty]
    """The penalties that no later action has ended. Those that have expired, or that do nothing, are included."""
    takedowns: Sequence[AccountFact] = ()

    @property
    def suspensions(self) -> list[Penalty]:
        return [penalty for penalty in self.penalties if penalty.suspended]

    @property
    def suspended(self) -> bool:
        return any(penalty.suspended for penalty in self.penalties)

    @property
    def restricted_until(self) -> datetime | None:
        return _latest(penalty.restricted_until for penalty in self.penalties)

    @property
    def warned_until(self) -> datetime | None:
        return _latest(penalty.warned_until for penalty in self.penalties)

    def in_force(self, now: datetime) -> dict[str, "AccountStanding"]:
        """Returns by id what can be lifted alone. Ordinary strikes are one group, as they add up."""
        ordinary = [
            penalty for penalty in self.penalties if isinstance(penalty.cause, Strike) and not penalty.child_safety
        ]
        groups = {FROM_STRIKES: ordinary} if any(penalty.lasts(now) for penalty in ordinary) else {}
        for penalty in self.penalties:
            if penalty.lasts(now) and (penalty.child_safety or isinstance(penalty.cause, AccountFact)):
                groups[penalty.cause.item_id if isinstance(penalty.cause, Strike) else penalty.id] = [penalty]
        return {key: AccountStanding(group) for key, group in groups.items()}


def standing_of(strikes: Sequence[Strike], facts: Sequence[AccountFact]) -> AccountStanding:
    """`strikes` are those that were not withdrawn. `facts` come oldest first."""
    ended = {key for fact in facts for key in fact.ends}
    # Undoing the correction of a strike to child safety must not bring back what was lifted since.
    ended |= {key.removesuffix("child_safety") for key in ended}
    every = [*_of_strikes(strikes), *filter(None, map(penalty_of, facts))]
    return AccountStanding([penalty for penalty in every if penalty.id not in ended], takedowns(facts))


def penalty_of(fact: AccountFact) -> Penalty | None:
    about = fact.id, fact, fact.child_safety, fact.at
    match fact.action:
        case AccountAction.WARN:
            return Penalty(*about, warned_until=fact.until)
        case AccountAction.RESTRICT:
            return Penalty(*about, restricted_until=fact.until)
        case AccountAction.SUSPEND:
            return Penalty(*about, suspended=True)
        case AccountAction.TAKE_DOWN if fact.child_safety and not fact.items_only:
            return Penalty(*about, suspended=True)
    return None


def takedowns(facts: Sequence[AccountFact]) -> list[AccountFact]:
    """Returns the takedowns that were not restored. A restoration that names no takedown ends all of them."""
    standing: list[AccountFact] = []
    for fact in facts:
        if fact.action is AccountAction.TAKE_DOWN:
            standing.append(fact)
        elif fact.action is AccountAction.RESTORE:
            standing = [takedown for takedown in standing if fact.ends and takedown.id not in fact.ends]
    return standing


def confirm(strike: Strike, moment: datetime, rules: StrikeRules) -> None:
    strike.confirmed_at = moment
    strike.sqlmodel_update(rules.model_dump(exclude={"expire_days"}))


def eased(strike: Strike, rules: StrikeRules) -> dict[str, object]:
    """Returns the strike's fields that a rollback to `rules` makes milder. A rollback makes no field harsher."""
    milder = {
        "restrict_at": max(strike.restrict_at, rules.restrict_at),
        "suspend_at": max(strike.suspend_at, rules.suspend_at),
        "restrict_days": min(strike.restrict_days, rules.restrict_days),
        "expires_at": min(strike.expires_at, strike.created_at + timedelta(days=rules.expire_days)),
    }
    return {name: value for name, value in milder.items() if value != getattr(strike, name)}


def sanction_from(strike: Strike, strikes: Iterable[Strike]) -> Sanction:
    """Returns what this strike did to the account when a person confirmed it. `strikes` includes it."""
    moment = strike.confirmed_at
    if moment is None or strike.withdrawn_at:
        return Sanction()
    count = sum(1 for strike in strikes if (at := strike.confirmed_at) and at <= moment < strike.expires_at)
    penalty = _of_strike(strike, moment, count)
    return Sanction(suspended=penalty.suspended, restricted_until=penalty.restricted_until)


def _of_strikes(strikes: Sequence[Strike]) -> Iterator[Penalty]:
    confirmed = [(strike, at) for strike in strikes if (at := strike.confirmed_at)]
    # A strike that was confirmed after it had expired never counts.
    starts, ends = sorted(at for _, at in confirmed), sorted(max(at, strike.expires_at) for strike, at in confirmed)
    for strike, at in confirmed:
        yield _of_strike(strike, at, bisect_right(starts, at) - bisect_right(ends, at))


def _of_strike(strike: Strike, moment: datetime, count: int) -> Penalty:
    """A strike that is confirmed again, or corrected to child safety, is a new penalty."""
    child_safety = strike.category is Category.MINOR_SAFETY
    key = f"{strike.item_id}|{moment.timestamp():.3f}|{'child_safety' * child_safety}"
    until = moment + timedelta(days=strike.restrict_days) if count >= strike.restrict_at else None
    return Penalty(key, strike, child_safety, moment, child_safety or count >= strike.suspend_at, until)


def _latest(moments: Iterable[datetime | None]) -> datetime | None:
    return max(filter(None, moments), default=None)
