"""All that follows from an item's facts, the policy and the time."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from reelgate.domain.enums import Category, Level, Outcome, ReportReason, Restriction, State
from reelgate.domain.facts import Ban
from reelgate.domain.media import BlurZone, MutedSpan
from reelgate.domain.verdict import Notice
from reelgate.moderation.concerns.actions import ActionInForce, actions_in_force
from reelgate.moderation.concerns.case import OpenCase, open_case
from reelgate.moderation.concerns.history import IN_FORCE, History, Status, is_intimate
from reelgate.moderation.concerns.notices import notice_for
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.concerns.strike import ItemStrike, strike_of
from reelgate.policy.rules.process import FIRST_ITEMS
from reelgate.policy.schema import Policy

_UNDISMISSED = (*IN_FORCE, Status.SET_ASIDE, Status.UPHELD)


@dataclass(frozen=True)
class DerivedState:
    """Where an item stands now. The writer stores it, and copies most of it into the verdict that the API shows."""

    state: State
    """It is `approved` until the publishing step makes it `active`."""
    outcome: Outcome
    level: Level
    restrictions: list[Restriction]
    blocked_in: list[str]
    blur: list[BlurZone]
    mute: list[MutedSpan]
    actions: Sequence[ActionInForce]
    """The most severe comes first."""
    case: OpenCase | None
    strike: ItemStrike | None
    bans: list[Ban]
    child_safety: frozenset[str]
    """The concerns and removals that make it a child-safety item."""
    confidential: bool
    """It is a child-safety item or an intimate image, which only seniors see and decide."""
    legal_hold: bool
    notice: Notice | None
    passed_first_review: bool
    """A person approved it as one of its creator's first items, and it has not been removed since."""

    @property
    def category(self) -> Category | None:
        if self.child_safety and self.outcome.rank >= Outcome.HOLD.rank:
            return Category.MINOR_SAFETY
        return self.actions[0].category if self.actions else None


def derive(record: Record, policy: Policy, now: datetime) -> DerivedState:
    """`policy` is the one resolved for this item."""
    history = record.history
    actions = actions_in_force(history, policy)
    level = _level(history, actions)
    # A removed item keeps only the limits that people set.
    limiting = [action for action in actions if action.by_a_person or not history.removals]
    blur = list(dict.fromkeys(zone for action in limiting for zone in action.blur))
    restrictions = _restrictions(record, limiting, level, policy)
    outcome = actions[0].outcome if actions else Outcome.RESTRICT if restrictions else Outcome.PUBLISH
    child_safety = _child_safety(history)
    released = {key for hold in history.holds for key in hold.releases}
    preserved = history.preserved_until is not None and now < history.preserved_until
    strike = strike_of(history)
    first_reviews = (state for state in history.with_status(Status.DISMISSED) if state.concern.subject == FIRST_ITEMS)
    # An appeal of a child-safety removal stays open when a senior corrects that removal's category.
    appealed = [state.appeal.category for state in history.appeals.values() if state.open]
    return DerivedState(
        state=_state(record, outcome, now),
        outcome=outcome,
        level=level,
        restrictions=restrictions,
        blocked_in=sorted({country for action in limiting for country in action.blocked_in}),
        blur=blur,
        mute=list(dict.fromkeys(span for action in limiting for span in action.mute)),
        actions=actions,
        case=open_case(history, policy, now),
        strike=strike,
        bans=[ban for _, removal in history.removals for ban in removal.bans],
        child_safety=child_safety,
        confidential=bool(child_safety) or is_intimate(history) or Category.MINOR_SAFETY in appealed,
        legal_hold=bool(preserved or child_safety - released or (history.holds and history.holds[-1].held)),
        notice=notice_for(record, actions, level, strike, policy),
        passed_first_review=any(first_reviews) and not history.violations,
    )


def _state(record: Record, outcome: Outcome, now: datetime) -> State:
    if record.history.deleted_at:
        return State.DELETED
    if record.state is State.EXPIRED and not record.history.removals:
        return State.EXPIRED
    if outcome is Outcome.REJECT or record.media_erased:
        return State.REMOVED if record.published else State.REJECTED
    if not record.assessed:
        return State.UPLOADED if record.state is State.UPLOADED else State.PROCESSING
    if outcome is Outcome.HOLD:
        return State.PENDING_APPROVAL
    if record.submission.campaign_end and record.submission.campaign_end <= now:
        return State.EXPIRED
    return State.ACTIVE if record.state is State.ACTIVE else State.APPROVED


def _level(history: History, actions: Sequence[ActionInForce]) -> Level:
    found = (state.effective.level for state in history.with_status(*_UNDISMISSED) if state.current)
    return max([Level.SAFE, *found, *(action.level for action in actions)], key=lambda level: level.rank)


def _restrictions(record: Record, actions: Sequence[ActionInForce], level: Level, policy: Policy) -> list[Restriction]:
    wanted = {restriction for action in actions for restriction in action.restrictions}
    if any(action.blur for action in actions):
        wanted.add(Restriction.BLURRED)
    if any(action.mute for action in actions):
        wanted.add(Restriction.MUTED)
    if any(action.blocked_in for action in actions):
        wanted.add(Restriction.BLOCKED_IN_COUNTRY)
    has_zones = record.verdict and record.verdict.preview_blur
    if policy.surface.blur_previews and has_zones and level.rank >= Level.SEXUALIZED.rank:
        wanted.add(Restriction.BLURRED_PREVIEW)
    waiting = record.history.waiting
    intimate = any(state.reporters and state.concern.report_reason is ReportReason.INTIMATE_IMAGE for state in waiting)
    reporters = {reporter for state in waiting for reporter, trusted in state.reporters.items() if trusted}
    if intimate or len(reporters) >= policy.reports.reporters_to_stop_recommending:
        wanted |= {Restriction.NO_RECOMMENDATION, Restriction.NO_TRENDING}
    return [restriction for restriction in Restriction if restriction in wanted]


def _child_safety(history: History) -> frozenset[str]:
    concerns = [state.id for state in history.with_status(*IN_FORCE) if state.effective.child_safety]
    return frozenset([*concerns, *(decision.id for decision, removal in history.removals if removal.child_safety)])
