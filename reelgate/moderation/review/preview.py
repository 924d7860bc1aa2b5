"""What a decision would do, from the same functions that carry it out. Nothing is stored."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from pydantic import BaseModel

from reelgate.domain.enums import Category, Level, Outcome, Queue, Restriction, State
from reelgate.domain.errors import Conflict
from reelgate.domain.facts import RecordedDecision, Sanction
from reelgate.domain.review import Actor, Decision
from reelgate.moderation.concerns.change import Change, change_of
from reelgate.moderation.concerns.commands.approval import exposed_by
from reelgate.moderation.concerns.commands.decide import decide
from reelgate.moderation.concerns.hiding import EDITS, heard, seen, unblurred, unmuted
from reelgate.moderation.concerns.history import Status
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.creators.account import strikes_of
from reelgate.moderation.creators.standing import confirm, sanction_from
from reelgate.moderation.review.queues import ConcernView, concern_views, in_words, visible_case
from reelgate.moderation.writer.records import read_record
from reelgate.policy.schema import Policy
from reelgate.policy.schema.lifecycle import StrikeRules
from reelgate.runtime.services import Services
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Strike

_ORDINALS = ("first", "second", "third", "fourth", "fifth")
_LIVE = (State.APPROVED, State.ACTIVE)


class Preview(BaseModel):
    state: State
    """`approved` becomes `active` after a last check of the policy and the banks."""
    outcome: Outcome
    level: Level
    restrictions: list[Restriction]
    strike: Category | None
    legal_hold: bool
    bans_media: bool
    still_open: list[ConcernView]
    for_the_creator: list[str]
    """Those of `consequences` that are about the strike and the account."""
    untouched: list[str]
    """Those of `consequences` that warn of a finding which viewers would still hear or see."""
    consequences: list[str]
    """The same in words, for a moderator."""


@dataclass(frozen=True)
class Previewer:
    """Previews any number of decisions on one item."""

    record: Record
    strikes: Sequence[Strike]
    """The creator's strikes."""
    actor: Actor
    policy: Policy
    """The whole policy, before its overrides are applied for the item."""
    now: datetime

    def of(self, decision: Decision) -> Preview:
        """Raises what the decision itself would."""
        return self.with_strikes_after(decide(self.record, decision, self.actor, self.policy, self.now))[0]

    def with_strikes_after(self, decided: Record) -> tuple[Preview, Sequence[Strike]]:
        """Previews the record with a decision added. Also returns the strikes that the creator would then have."""
        change = change_of(self.record, decided, self.actor, self.policy.for_item(self.record.submission), self.now)
        after, still_open = change.after, concern_views(change.record, change.after, self.actor)
        was_open = {concern.id for concern in change.before.case.concerns} if change.before.case else set()
        new = self._newly_confirmed(change)
        others = [strike for strike in self.strikes if strike.item_id != self.record.item_id]
        for_the_creator = list(self._for_the_creator(change, new, others))
        untouched = _untouched(change)
        preview = Preview(
            state=after.state,
            outcome=after.outcome,
            level=after.level,
            restrictions=after.restrictions,
            strike=after.strike.category if after.strike else None,
            legal_hold=after.legal_hold,
            bans_media=bool(after.bans),
            still_open=still_open,
            for_the_creator=for_the_creator,
            untouched=untouched,
            consequences=[
                *_for_viewers(change),
                *untouched,
                *for_the_creator,
                *_switched("bans copies of the media", "lifts the ban", change.before.bans, after.bans),
                *_switched("puts it on legal hold", "lifts the legal hold", change.before.legal_hold, after.legal_hold),
                *(_where(concern, concern.id in was_open) for concern in still_open),
            ],
        )
        return preview, [*others, new] if new else self.strikes

    @property
    def _rules(self) -> StrikeRules:
        return self.policy.for_item(self.record.submission).strikes

    def _newly_confirmed(self, change: Change) -> Strike | None:
        before, after = change.before.strike, change.after.strike
        if after is None or after.confirmed_at is None or (before and before.confirmed_at):
            return None
        times: dict[str, Any] = {"created_at": self.now, "expires_at": self.now + timedelta(self._rules.expire_days)}
        new = Strike(item_id=self.record.item_id, creator_id="", category=after.category, **times)
        confirm(new, self.now, self._rules)
        return new

    def _for_the_creator(self, change: Change, new: Strike | None, others: Sequence[Strike]) -> Iterator[str]:
        if new is None:
            yield from _switched("gives a strike", "withdraws the strike", change.before.strike, change.after.strike)
            return
        rules = self._rules
        count = sum(1 for strike in others if strike.confirmed_at and strike.expires_at > self.now)
        yield f"gives a {_ORDINALS[count]} strike" if count < len(_ORDINALS) else f"gives strike {count + 1}"
        sanction = sanction_from(new, [*others, new])
        if sanction != Sanction():
            yield "suspends the account" if sanction.suspended else f"bars posting for {rules.restrict_days:g} days"


async def preview_decision(services: Services, actor: Actor, case_id: str, decision: Decision) -> Preview:
    async with services.session() as session:
        case = await visible_case(session, actor, case_id)
        if case.closed_at:
            raise Conflict("This case is already closed.")
        item = await session.get_one(Item, case.its_item)
        record, strikes = await read_record(session, item), await strikes_of(session, item.creator_id)
        policy = (await services.policies(session)).whole(item)
    return Previewer(record, strikes, actor, policy, services.clock()).of(decision)


def _for_viewers(change: Change) -> Iterator[str]:
    before, after = change.before, change.after
    if after.state not in _LIVE:
        word = "hidden" if after.state is State.PENDING_APPROVAL else after.state.value
        yield f"stays {word}" if after.state is before.state else f"is {word}"
        if after.state is State.PENDING_APPROVAL:
            yield from _edits(change)
        return
    yield "stays live" if before.state in _LIVE else "goes live"
    was, will = (Restriction.ADULTS_ONLY in result.restrictions for result in (before, after))
    yield from _switched("becomes 18+", "is shown to all ages", was, will, kept="stays 18+")
    yield from _switched(
        "is blocked in some countries",
        "is no longer blocked",
        before.blocked_in,
        after.blocked_in,
        f"stays blocked in {', '.join(after.blocked_in)}",
    )
    yield from _edits(change)
    was, will = (Restriction.NO_RECOMMENDATION in result.restrictions for result in (before, after))
    yield from _switched("is not recommended", "can be recommended", was, will, kept="stays out of recommendations")


def _edits(change: Change) -> Iterator[str]:
    record, before, after = change.record, change.before, change.after
    kept = "loses part of its blur" if unblurred(record, before.blur, after.blur) else "stays blurred"
    yield from _switched("is blurred", "loses its blur", before.blur, after.blur, kept)
    kept = "is no longer muted in part" if unmuted(record, before.mute, after.mute) else "stays muted"
    yield from _switched("is muted", "is no longer muted", before.mute, after.mute, kept)


def _untouched(change: Change) -> list[str]:
    """A blur or mute also warns of like findings dismissed earlier.

    A plain approval of a picture needs no warning, as the moderator sees what goes out. Sound starts muted.
    """
    previous, record, after = change.previous, change.record, change.after
    decision = next(fact for fact in change.added if isinstance(fact, RecordedDecision))
    states, edits = [record.history.concerns[key] for key in decision.dismissed], decision.action in EDITS
    if edits:
        states += exposed_by(previous.history, decision.appeals)
        categories = {state.concern.category for state in states}
        states += [
            state for state in previous.history.with_status(Status.DISMISSED) if state.concern.category in categories
        ]
    warnings = []
    for state in states:
        category = state.concern.category or "other"
        name = in_words(category) if category is Category.PII else f"{in_words(category)} finding"
        if unmuted(record, heard(record, state), after.mute):
            warnings.append(f"the {name} in the sound is not muted")
        if edits and unblurred(record, seen(record, state), after.blur):
            warnings.append(f"the {name} in the picture is not blurred")
    return list(dict.fromkeys(warnings))


def _switched(added: str, ended: str, before: object, after: object, kept: str = "") -> list[str]:
    sentence = (kept if before else added) if after else ended if before else ""
    return [sentence] if sentence else []


def _where(concern: ConcernView, was_open: bool) -> str:
    queue = "the appeals queue" if concern.queue is Queue.APPEAL else f"queue {concern.queue}"
    seniors = ", for the seniors" if concern.child_safety or concern.escalated else ""
    return f"the {concern.name} {'stays in' if was_open else 'goes to'} {queue}{seniors}"
