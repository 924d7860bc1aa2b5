"""The actions in force against an item: the automatic ones, and people's. Each can be appealed by itself."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import TypeVar

from reelgate.domain.enums import Category, Level, Outcome, Restriction
from reelgate.domain.facts import AutomaticAction, RecordedDecision
from reelgate.domain.media import BlurZone, Box, MutedSpan
from reelgate.domain.review import Origin
from reelgate.domain.subject import About
from reelgate.domain.verdict import NoticeReason
from reelgate.moderation.concerns.history import IN_FORCE, ConcernState, History, Status
from reelgate.policy.ruling import Ruling
from reelgate.policy.schema import Policy

MODERATOR_RULE = "moderator"
Hidden = TypeVar("Hidden", bound=BlurZone | MutedSpan)


@dataclass(frozen=True)
class ActionInForce:
    """A concern's automatic action or a person's decision, in one form, so that the two can be ranked together."""

    id: str
    """The id of the concern or the decision."""
    rulings: Sequence[Ruling]
    """The strictest comes first."""
    level: Level = Level.SAFE
    origin: Origin | None = None
    """It is None for a person's decision."""
    final: bool = False
    """An appeal confirmed it, or it is an appeal's result."""
    takedown: bool = False
    """All of the creator's items were taken down. A rejection that is about this item itself comes before it."""

    @property
    def by_a_person(self) -> bool:
        return self.origin is None

    @property
    def outcome(self) -> Outcome:
        return self.rulings[0].outcome

    @property
    def category(self) -> Category | None:
        return self.rulings[0].category

    @property
    def restrictions(self) -> set[Restriction]:
        return {restriction for ruling in self.rulings for restriction in ruling.restrictions}

    @property
    def blocked_in(self) -> set[str]:
        return {country for ruling in self.rulings for country in ruling.blocked_in}

    @property
    def is_age_gate(self) -> bool:
        """One that has nothing to do with the item's level."""
        return self.level is Level.SAFE and Restriction.ADULTS_ONLY in self.restrictions

    @property
    def blur(self) -> list[BlurZone]:
        return [zone for ruling in self.rulings for zone in ruling.blur]

    @property
    def mute(self) -> list[MutedSpan]:
        return [span for ruling in self.rulings for span in ruling.mute]

    @property
    def severity(self) -> tuple[int, ...]:
        lead = self.rulings[0]
        removal = self.by_a_person and lead.outcome is Outcome.REJECT
        changed = bool(self.blur or self.mute) or Restriction.REDACTED in self.restrictions
        gated = self.level.rank >= Level.SEXUALIZED.rank or self.is_age_gate
        queue = lead.queue.rank if lead.queue else -1
        kind = lead.outcome.rank, not self.takedown, removal
        return *kind, lead.child_safety, lead.strike, bool(self.blocked_in), gated, changed, self.level.rank, queue


def actions_in_force(history: History, policy: Policy) -> list[ActionInForce]:
    """Returns the most severe first. Among people's decisions of equal severity, the latest comes first."""
    lost = {key for appeal in history.appeals.values() if appeal.won is False for key in appeal.contests}
    decided = [
        replace(action, final=decision.id in lost or bool(decision.appeals and not decision.removal))
        for decision in reversed(history.standing.values())
        if decision.id not in history.corrected and (action := _of_decision(decision, history, policy))
    ]
    return sorted([*decided, *_automatic(history)], key=lambda action: action.severity, reverse=True)


def _automatic(history: History) -> Iterator[ActionInForce]:
    for state in history.with_status(*IN_FORCE):
        action = state.effective
        if action.outcome is Outcome.PUBLISH or not (state.current or action.child_safety):
            continue
        ruling = Ruling(
            action.reasons[0].rule if action.reasons else state.concern.origin,
            action.outcome,
            action.reasons[0].explanation if action.reasons else "",
            state.concern.category,
            queue=action.queue,
            strike=action.strike,
            child_safety=action.child_safety,
            restrictions=action.restrictions,
            blocked_in=action.blocked_in,
            blur=action.blur,
            mute=action.mute,
            notice_reason=action.notice_reason,
        )
        final = state.appeal_lost_at is not None and state.appeal_lost_at.rank >= action.outcome.rank
        yield ActionInForce(state.id, [ruling], action.level, state.concern.origin, final)


def _of_decision(decision: RecordedDecision, history: History, policy: Policy) -> ActionInForce | None:
    if removal := decision.removal:
        strike, child_safety = bool(removal.strike), removal.child_safety
        ruling = Ruling(MODERATOR_RULE, Outcome.REJECT, "", removal.category, strike=strike, child_safety=child_safety)
        return ActionInForce(decision.id, [ruling], decision.level or Level.SAFE, takedown=bool(decision.takedown))
    if decision.blocked_in or decision.age_gate:
        explanation = f"Blocked in {', '.join(decision.blocked_in)}." if decision.blocked_in else "For adults only."
        ruling = Ruling(
            "blocked" if decision.blocked_in else "age_gate",
            Outcome.RESTRICT,
            explanation,
            decision.category,
            restrictions=[Restriction.ADULTS_ONLY] if decision.age_gate else [],
            blocked_in=decision.blocked_in,
            told=decision.reason_for_the_creator,
        )
        return ActionInForce(decision.id, [ruling])
    later = history.decisions_after(decision)
    rerated = any(other.level_chosen and other.id in history.standing for other in later)
    level = Level.SAFE if rerated or decision.level is None else decision.level
    limits = [] if any(other.sets_limits for other in later) else decision.limits
    dismissed = [history.concerns[key] for key in decision.dismissed]
    rulings = [_level_ruling(level, dismissed, policy)] if level is not Level.SAFE else []
    if decision.blur or decision.mute or limits:
        rulings.append(
            Ruling(
                MODERATOR_RULE,
                Outcome.RESTRICT,
                "A moderator muted it."
                if decision.mute and not decision.blur
                else "A moderator blurred or limited it.",
                restrictions=limits,
                blur=_with_later_evidence(decision.blur, dismissed, lambda action: action.zones, covers),
                mute=_with_later_evidence(decision.mute, dismissed, lambda action: action.sounds, lasts_through),
                notice_reason=NoticeReason.MODERATOR,
            )
        )
    return ActionInForce(decision.id, rulings, level) if rulings else None


def _level_ruling(level: Level, dismissed: Sequence[ConcernState], policy: Policy) -> Ruling:
    limits = policy.levels.restrictions
    restrictions = list(limits.mild if level is Level.MILD else limits.sexualized)
    racy = (state.concern for state in dismissed if state.concern.level is not Level.SAFE)
    if any(concern.field == "lyrics" or concern.subject.about is About.SOUND for concern in racy):
        restrictions.append(Restriction.NO_AUDIO_REUSE)
    return Ruling("level", Outcome.RESTRICT, f"The level is {level}.", Category.SEXUAL, restrictions=restrictions)


def _with_later_evidence(
    chosen: Sequence[Hidden],
    dismissed: Sequence[ConcernState],
    evidence: Callable[[AutomaticAction], Sequence[Hidden]],
    includes: Callable[[Hidden, Hidden], bool],
) -> list[Hidden]:
    """Adds to the person's zones or seconds whatever more of the same evidence a later scan found outside them."""
    hidden = list(chosen)
    for state in dismissed if chosen else ():
        if state.action and state.judged and state.status is Status.DISMISSED:
            known = [*chosen, *evidence(state.judged)]
            hidden += [found for found in evidence(state.action) if not any(includes(edit, found) for edit in known)]
    return hidden


def lasts_through(outer: BlurZone | MutedSpan, inner: BlurZone | MutedSpan) -> bool:
    (start, end), (inner_start, inner_end) = outer.seconds or (0, inf), inner.seconds or (0, inf)
    return outer.asset == inner.asset and start <= inner_start <= inner_end <= end


def covers(outer: BlurZone, inner: BlurZone) -> bool:
    if not lasts_through(outer, inner):
        return False
    return outer.box is None or (inner.box is not None and _holds_centre(outer.box, inner.box))


def _holds_centre(outer: Box, inner: Box) -> bool:
    x, y = inner.x + inner.width / 2, inner.y + inner.height / 2
    return outer.x <= x <= outer.x + outer.width and outer.y <= y <= outer.y + outer.height
