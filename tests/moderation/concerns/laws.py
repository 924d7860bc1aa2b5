"""The first ten laws of docs/decisions.md, each as a check of one step in an item's history."""

from dataclasses import dataclass
from functools import cached_property

from reelgate.domain.enums import Level, Outcome, ViewContext
from reelgate.domain.facts import Concern, RecordedDecision, Reversal
from reelgate.domain.verdict import Viewer
from reelgate.moderation.concerns.derive import DerivedState
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy
from reelgate.policy.visibility import may_view
from tests.moderation.concerns.histories import CAPTIONS, Step

LIVE = ("approved", "active")
_VIEWERS = (Viewer(age=13), Viewer(age=30), Viewer(age=30, show_restricted=True), Viewer(age=30, country="DE"))
_NEW_EVIDENCE = ("apply_policy", "apply_to_new_uploads", "edit_to", "find_more", "lift_ban")


@dataclass(frozen=True)
class Snapshot:
    record: Record
    result: DerivedState
    policy: Policy
    policy_text: str

    @cached_property
    def open(self) -> dict:
        return {concern.id: concern for concern in self.result.case.concerns} if self.result.case else {}

    @property
    def audience(self) -> set:
        asked = ((place, viewer, context) for place, viewer in enumerate(_VIEWERS) for context in ViewContext)
        allowed = {
            (n, context)
            for n, viewer, context in asked
            if may_view(viewer, context, self.result.restrictions, self.result.blocked_in).allowed
        }
        return allowed if self.result.state in LIVE else set()


@dataclass
class Transition:
    """`past` holds the earlier ones of the same history."""

    step: Step
    before: Snapshot
    after: Snapshot
    past: list["Transition"]

    @cached_property
    def added(self) -> tuple:
        return self.after.record.facts[len(self.before.record.facts) :]

    @cached_property
    def decision(self) -> RecordedDecision | None:
        made = (fact for fact in self.added if isinstance(fact, RecordedDecision))
        return next(made) if self.step.name == "decide" else None

    @property
    def by_a_senior(self) -> bool:
        return (self.step.who or "").endswith("senior")

    def standing_decisions(self) -> list["Transition"]:
        """The earlier decisions that have not been reversed."""
        standing = []
        for one in [*self.past, self]:
            if one.step.name == "reverse":
                standing = standing[:-1]
            elif one.step.name == "block" and one.added and one.added[0].action:
                standing.append(one)
            elif one.step.name == "restore":
                undone = {fact.decision for fact in one.added if isinstance(fact, Reversal)}
                standing = [other for other in standing if other.decision or other.added[0].id not in undone]
            elif one is not self and (one.decision or (one.step.name == "take_down" and one.added)):
                standing.append(one)
        return [one for one in standing if one.decision]


def answering_one_concern_changes_nothing_that_rests_on_another(t: Transition):
    fields = t.step.fields
    if t.step.name in ("take_down", "restore"):
        _a_takedown_changes_nothing_else(t)
    if not t.decision or fields["action"] != "approve" or "concerns" not in fields or "level" in fields:
        return
    history, (named,) = t.before.record.history, fields["concerns"]
    if named in history.appeals:
        answered = set(history.appeals[named].contests)
    else:
        answered = {named, history.concerns[named].concern.raised_by}
    answered |= {key for one in history.decisions.values() if one.id in answered for key in one.upheld}
    answered |= {key for key, state in history.concerns.items() if state.concern.raised_by in answered - {None}}
    answered |= _bans_settled_by_a_won_appeal(t)
    # An appeal ends with the action that it contests.
    answered |= {key for key, appeal in history.appeals.items() if answered.issuperset(appeal.contests)}
    kept = {action.id: action for action in t.after.result.actions}
    for action in t.before.result.actions:
        if action.id not in answered and action.id not in kept:
            # A won appeal of a level rates the item safe, which replaces the scan's level where that is in no queue.
            by_the_scan = action.origin and action.level is not Level.SAFE and not action.rulings[0].queue
            rerated = (action.origin is None or (by_the_scan and t.decision.appeals)) and t.decision.level_chosen
            assert rerated or t.after.result.outcome == "reject" != action.outcome or _is_ceiling(history, action.id)
    for key in t.before.open.keys() - answered - {named}:
        assert key in t.after.open or t.after.result.outcome == "reject"


def _bans_settled_by_a_won_appeal(t: Transition) -> set[str]:
    """The item's matches with bans in the very category in which a senior has just cleared it."""
    history = t.before.record.history
    cleared = {history.appeals[key].appeal.category for key in t.decision.appeals if t.decision.action != "remove"}
    return {key for key, one in history.concerns.items() if one.concern.bank_entry and one.concern.category in cleared}


def _a_takedown_changes_nothing_else(t: Transition):
    before, after, last = t.before.result, t.after.result, t.past[-1] if t.past else None
    assert {ban.category for ban in [*before.bans, *after.bans] if (ban in before.bans) != (ban in after.bans)} <= {
        "minor_safety"
    }
    if t.step.name == "take_down":
        assert after.bans == before.bans or t.step.fields["child_safety"]
        assert after.strike == before.strike and after.state in ("rejected", "removed", "deleted")
    elif t.added and last and last.step.name == "take_down" and not any(a.takedown for a in last.before.result.actions):
        then = last.before
        assert (t.after.audience, t.after.open.keys()) == (then.audience, then.open.keys())
        assert (after.strike, after.legal_hold) == (then.result.strike, then.result.legal_hold)


def _is_ceiling(history, key) -> bool:
    return key in history.concerns and str(history.concerns[key].concern.subject) == "step|highest_level"


def every_open_concern_is_in_a_queue_and_keeps_its_deadline(t: Transition):
    after, history = t.after, t.after.record.history
    assert after.result.state != "pending_approval" or after.open, "hidden, with nobody to look at it"
    for key, concern in t.before.open.items():
        if key in after.open:
            assert after.open[key].deadline.due_at <= concern.deadline.due_at
            continue
        appeals = [after.open[name] for name, one in history.appeals.items() if key in one.contests and one.open]
        if appeals:
            assert appeals[0].deadline.due_at <= concern.deadline.due_at
        elif t.decision:
            named = {*t.decision.dismissed, *t.decision.upheld, *t.decision.confirmed, *t.decision.appeals}
            named |= _bans_settled_by_a_won_appeal(t)
            removed_as_such = t.decision.removal and t.decision.removal.category == concern.category
            child_safety = concern.child_safety and t.by_a_senior
            assert (
                key in named or concern.queue != "A" or removed_as_such or child_safety or _now_removed_as(t, concern)
            )
        elif t.step.name == "block":
            (order,) = (order for order in history.orders if order.concern == key)
            assert order.countries and {*order.countries} <= {*after.result.blocked_in}
        elif t.step.name == "lift":
            assert concern.origin in ("appeal", "verdict") and not concern.child_safety
        elif t.step.name in ("delete", "take_down"):
            assert concern.queue != "A"
        elif t.step.name not in ("reverse", "restore", "set_limits", "withdraw_request"):
            assert t.step.name in _NEW_EVIDENCE and (concern.origin != "report" or concern.queue != "A")
    if t.step.name == "report" and t.step.fields["reason"] == "minor_safety":
        assert "minor_safety" in t.before.record.tallies or any(one.queue == "A" for one in after.open.values())


def _now_removed_as(t: Transition, concern) -> bool:
    return any(removal.category == concern.category for _, removal in t.after.record.history.removals)


def losing_an_appeal_adds_nothing(t: Transition):
    decision, before, after = t.decision, t.before.result, t.after.result
    if not (decision and decision.action == "remove" and decision.appeals):
        return
    appealed = [t.before.open[key] for key in decision.appeals]
    if decision.category is None or (decision.category == appealed[0].category and not appealed[0].child_safety):
        if not decision.upheld:
            assert (after.outcome, after.level, after.bans) == (before.outcome, before.level, before.bans)
            assert {*after.restrictions} <= {*before.restrictions}
            # A removal for something else may have set the contested action aside, with the strike that it carried.
            concerns = t.before.record.history.concerns
            carried = any(concerns[key].effective.strike for key in decision.confirmed)
            assert bool(after.strike) == bool(before.strike) or (after.strike and carried)
        assert decision.category or not decision.removal


def an_appeals_result_is_final(t: Transition):
    caption = t.before.record.submission.caption
    for earlier in t.standing_decisions():
        for key in earlier.decision.appeals:
            appeal = earlier.before.record.history.appeals[key]
            if t.step.name == "appeal" and earlier.decision.action == "remove":
                again = {*t.added[0].contests} & {*appeal.contests}
                assert not again or t.added[0].outcome.rank > appeal.appeal.outcome.rank
            won = earlier.decision.action != "remove" and earlier.before.record.submission.caption == caption
            if not won or appeal.appeal.category is None:
                continue
            if t.decision and t.step.who.endswith("moderator") and t.decision.removal:
                new = [one for one in t.before.open.values() if one.origin == "verdict"]
                assert t.decision.category != appeal.appeal.category or any(
                    one.category == t.decision.category for one in new
                )
            if t.step.name == "report" and t.step.fields["reason"] == appeal.appeal.category:
                assert t.after.audience == t.before.audience
    if t.step.name == "apply_policy" and t.before.policy_text == t.after.policy_text:
        assert t.after.result.outcome.rank <= t.before.result.outcome.rank


def a_stricter_policy_never_widens_an_audience_and_a_rollback_ends_it(t: Transition):
    if t.step.name != "apply_policy":
        return
    if not t.before.policy_text:
        assert t.after.audience <= t.before.audience
    last = t.past[-1] if t.past else None
    if last and last.step.name == "apply_policy" and last.before.policy_text == t.after.policy_text == "":
        # What the stricter policy put before the seniors waits for them.
        waits = t.after.result.child_safety != last.before.result.child_safety
        assert waits or (t.after.audience, t.after.result.strike) == (last.before.audience, last.before.result.strike)


def only_a_senior_weakens_child_safety(t: Transition):
    before, after, record = t.before.result, t.after.result, t.after.record
    assert after.legal_hold or not record.history.authority_reports
    if before.child_safety and not t.by_a_senior:
        assert after.child_safety and after.legal_hold >= before.legal_hold
        hidden = any(one.outcome.rank >= Outcome.HOLD.rank for one in before.actions if one.id in before.child_safety)
        assert not (hidden and after.state in LIVE)
        assert [ban for ban in before.bans if ban.category == "minor_safety" and ban not in after.bans] == []
        if before.strike and before.strike.category == "minor_safety":
            assert after.strike == before.strike
    if any(isinstance(fact, Concern) and fact.bank_entry == "child-entry" for fact in t.added):
        assert after.child_safety
    removal = t.decision and t.decision.removal
    sexualized = removal and removal.category == "sexual" and t.decision.level not in (Level.SAFE, Level.MILD)
    if sexualized and record.submission.creator_age == 15:
        assert after.child_safety and after.legal_hold
        assert before.child_safety or (after.case.queue == "A" and not removal.strike)


def a_ban_covers_only_what_a_person_removed_for_what_it_shows(t: Transition):
    removals = [one.decision for one in [*t.standing_decisions(), t] if one.decision and one.decision.removal]
    corrected = {key for one in [*t.standing_decisions(), t] if one.decision for key in one.decision.replaces}
    standing = [ban for one in removals if one.id not in corrected for ban in one.removal.bans]
    taken_down = [removal for one, removal in t.after.record.history.removals if one.takedown]
    standing += [ban for removal in taken_down if removal.child_safety for ban in removal.bans]
    assert [ban for ban in t.after.result.bans if ban not in standing] == []
    if (
        t.decision
        and t.decision.removal
        and t.decision.removal.bans
        and not (t.decision.replaces or t.step.fields.get("bank"))
    ):
        category, record = t.decision.category, t.before.record
        if "intimate_image" in (
            category,
            *(record.history.concerns[key].concern.category for key in t.decision.upheld),
        ):
            return
        shown = any(one.category == category and one.source != "typed" for one in record.verdict.findings)
        typed = any(one.category == category for one in CAPTIONS[record.submission.caption])
        edited_away = any(
            one.origin == "verdict" and not record.history.concerns[one.id].current for one in t.before.open.values()
        )
        assert shown or t.decision.removal.child_safety or not (typed or edited_away)
        assert category not in ("spam", "pii")
        assert category != "sexual" or t.decision.level is None or t.decision.removal.child_safety


def a_clearance_covers_only_its_target(t: Transition):
    caption = t.after.record.submission.caption
    approvals = [one for one in [*t.standing_decisions(), t] if one.decision and one.decision.action != "escalate"]
    judged = any(one.before.record.submission.caption == caption for one in approvals)
    if not judged and any(one.category in ("hate", "violence", "self_harm") for one in CAPTIONS[caption]):
        assert t.after.result.state not in LIVE
    if not judged and t.step.name == "report" and t.before.result.state in LIVE:
        reason = t.step.fields["reason"]
        assert any(
            one.concern.report_reason == reason and one.current
            for one in t.after.record.history.with_status("open", "appealed")
        )


def a_notice_says_all_that_happened_and_nothing_else(t: Transition):
    result, words = t.after.result, t.after.policy.notices
    message = result.notice.message if result.notice else ""
    if result.state == "deleted":
        assert words.strike not in message or result.strike
        return
    # A strike for a text that was edited away was announced then, and is no part of a later notice.
    history = t.after.record.history
    edited_away = history.corrected or not all(state.current for state in history.concerns.values())
    assert (words.strike in message) == bool(result.strike and result.notice) or (result.strike and edited_away)
    assert words.strike not in message or any(action.rulings[0].strike for action in result.actions)
    assert result.notice or not result.strike or result.state in LIVE
    said = {kind for kind, headline in words.headlines.items() if headline in message}
    assert bool(said & {"rejected", "removed"}) == (result.state in ("rejected", "removed"))
    assert ("held" in said) == (result.state == "pending_approval")
    assert ("blurred" in said) == bool(result.state in LIVE and result.blur)
    assert ("muted" in said) == bool(result.state in LIVE and result.mute)
    assert ("redacted" in said) == (result.state in LIVE and "redacted" in result.restrictions)
    gated = result.level == "sexualized" or any(action.is_age_gate for action in result.actions)
    assert ("age_gated" in said) == (result.state in LIVE and gated)
    assert ("is not shown in" in message) == bool(result.state in LIVE and result.blocked_in)
    decided = [one.decision for one in [*t.standing_decisions(), t] if one.decision and one.decision.appeals]
    assert "restored" not in said or any(one.action != "remove" for one in decided)
    assert "appeal_denied" not in said or any(one.action == "remove" for one in decided)


def a_strike_needs_a_violation_that_the_policy_strikes_for(t: Transition):
    before, after = t.before.result.strike, t.after.result.strike
    if after is None or after == before or t.step.name in ("reverse", "restore", "pardon", "lift_ban"):
        return
    if before is None:
        assert t.step.name != "apply_policy" or any(one.after.result.strike for one in t.past)
    if after.confirmed_at and not (before and before.confirmed_at):
        assert t.decision, "only a person confirms a strike"
    removal = t.decision and t.decision.removal
    if removal and removal.strike:
        assert t.before.policy.rule_of(removal.strike).strike or before
        assert removal.strike != "sexual" or t.decision.level is None


LAWS = (
    answering_one_concern_changes_nothing_that_rests_on_another,
    every_open_concern_is_in_a_queue_and_keeps_its_deadline,
    losing_an_appeal_adds_nothing,
    an_appeals_result_is_final,
    a_stricter_policy_never_widens_an_audience_and_a_rollback_ends_it,
    only_a_senior_weakens_child_safety,
    a_ban_covers_only_what_a_person_removed_for_what_it_shows,
    a_clearance_covers_only_its_target,
    a_notice_says_all_that_happened_and_nothing_else,
    a_strike_needs_a_violation_that_the_policy_strikes_for,
)
