"""Laws 11 to 19 of docs/decisions.md, each as a check of one request in a history of several posts and creators."""

from types import SimpleNamespace

from reelgate.domain.facts import Concern
from reelgate.moderation.concerns.commands.report import was_right
from reelgate.moderation.privacy.access import Part, Sensitivity, may_read
from reelgate.moderation.privacy.evidence import erasure_waits
from reelgate.moderation.serving.renditions import hidden_from_viewers
from tests.moderation.concerns.laws import LAWS, LIVE, Snapshot
from tests.moderation.concerns.pure_item import person
from tests.moderation.concerns.world import Event, World

_GRAVEST = ("minor_safety", "intimate_image")
_OTHERS = person("moderator"), person("admin")


def the_first_ten(_: World, event: Event):
    for _post, transition, _asked in event.changes:
        for law in LAWS:
            law(transition)


def a_hold_for_an_unmet_condition_outlives_every_other_answer(_: World, event: Event):
    for post, t, _asked in event.changes:
        if post.has_a_condition and t.after.result.state in LIVE:
            history = t.after.record.history
            (key,) = (
                key
                for key, one in history.concerns.items()
                if str(one.concern.subject).startswith(("item|first", "item|check"))
            )
            approvals = (one for one in [*t.standing_decisions(), t] if one.decision and key in one.decision.dismissed)
            assert any(
                key in one.before.open
                or one.before.record.history.concerns[key].status == "appealed"
                or any(key in history.appeals[name].contests for name in one.decision.appeals)
                for one in approvals
            )


def a_removal_ends_only_by_a_decision_about_it(_: World, event: Event):
    for _post, t, asked in event.changes:
        before, after = ({decision.id for decision, _ in one.record.history.removals} for one in (t.before, t.after))
        assert before <= after or (asked and t.step.name in ("decide", "reverse", "restore", "edit_to"))
        assert not after or t.after.result.state not in LIVE
    assert not (event.arrived and event.arrived.removed_before and event.arrived.snapshot.result.state in LIVE)


def a_ban_follows_the_category_of_the_removal(world: World, event: Event):
    for _post, t, _asked in event.changes:
        if t.decision and t.decision.removal and t.decision.category in _GRAVEST:
            assert {ban.asset for ban in t.after.result.bans if ban.category in _GRAVEST} == set(t.after.record.assets)
    if (new := event.arrived) and new.snapshot.result.state in LIVE:
        removals = (
            one for post in world.posts if post.picture == new.picture for _, one in post.record.history.removals
        )
        assert not any(removal.child_safety or removal.category in _GRAVEST for removal in removals)


def standing_is_a_pure_function_that_nothing_undone_worsens(world: World, event: Event):
    undoes = event.name in ("win", "pardon", "rollback", "policy", "lift", "restore")
    for name, account in world.accounts.items():
        before, after = event.standings[name], account.standing
        if undoes and not any(
            t.after.result.strike and t.after.result.strike != t.before.result.strike for _, t, _ in event.changes
        ):
            assert after.suspended <= before.suspended
            assert not after.restricted_until or after.restricted_until <= (before.restricted_until or world.now)
        if event.lifted and after is not before:
            assert after.in_force(world.now).keys() == before.in_force(world.now).keys() - {event.lifted}
        confirmed = [strike for strike in account.strikes.values() if strike.confirmed_at]
        for penalty in (one for one in after.penalties if one.cause in confirmed):
            strike = penalty.cause
            count = sum(other.confirmed_at <= strike.confirmed_at < other.expires_at for other in confirmed)
            assert penalty.suspended == (count >= strike.suspend_at or strike.category == "minor_safety")
            assert bool(penalty.restricted_until) == (count >= strike.restrict_at)
    if new := event.arrived:
        standing = event.standings[new.record.submission.creator_id]
        assert new.way == "import" or not standing.suspended
        assert not (new.way == "import" and standing.takedowns and new.snapshot.result.state in LIVE)


def _hidden(snapshot: Snapshot) -> set:
    result = snapshot.result
    verdict = snapshot.record.verdict.model_copy(
        update={name: getattr(result, name) for name in ("outcome", "level", "blur", "mute")}
    )
    row = SimpleNamespace(
        verdict=verdict,
        restrictions=result.restrictions,
        blocked_in=result.blocked_in,
        assets=[SimpleNamespace(name="media")],
    )
    return hidden_from_viewers(row, snapshot.policy)


def whenever_viewers_see_less_a_purge_is_due(_: World, event: Event):
    for _post, t, _asked in event.changes:
        before, after = t.before.result, t.after.result
        if (
            before.state in LIVE
            and after.state in LIVE
            and (before.restrictions, before.blur) != (after.restrictions, after.blur)
        ):
            shut_out = any(context == "direct" for _, context in t.before.audience - t.after.audience)
            cut = "redacted" in {*after.restrictions} - {*before.restrictions}
            if shut_out or cut or {*after.blur} - {*before.blur} or {*after.mute} - {*before.mute}:
                assert _hidden(t.after) - _hidden(t.before)


def only_seniors_read_what_is_confidential(_: World, event: Event):
    for _post, t, _asked in event.changes:
        removed = any(one.child_safety or one.category in _GRAVEST for _, one in t.after.record.history.removals)
        if removed or any(concern.category in _GRAVEST for concern in t.after.open.values()):
            sensitivity = Sensitivity(t.after.result.confidential)
            assert may_read(person("senior"), Part.CONTENT, sensitivity)
            assert not any(may_read(who, part, sensitivity) for who in _OTHERS for part in (Part.CONTENT, Part.NOTES))


def erasure_waits_for_evidence_and_no_longer(_: World, event: Event):
    for _post, t, _asked in event.changes:
        if (result := t.after.result).state == "deleted":
            facts = {"legal_hold": result.legal_hold, "confidential": result.confidential, "account_case": False}
            urgent = any(one.queue == "A" or one.child_safety for one in t.after.open.values())
            assert erasure_waits(queue=result.case and result.case.queue, **facts) == (result.legal_hold or urgent)


def a_label_says_what_happened(_: World, event: Event):
    for _post, t, _asked in event.changes:
        history = t.after.record.history
        decided = {key for one in [*t.standing_decisions(), t] if one.decision for key in one.decision.appeals}
        assert {key for key, appeal in history.appeals.items() if appeal.won is not None} == decided
        assert t.before.record.history.reached.keys() <= history.reached.keys()
        if (decision := t.decision) and not decision.appeals:
            acted = bool(decision.removal or decision.blur or decision.level in ("mild", "sexualized"))
            for state in (history.concerns[key] for key in (*decision.upheld, *decision.dismissed)):
                assert not (state.concern.report_reason and acted) or was_right(state, history)


def the_earlier_post_is_the_original(world: World, event: Event):
    facts = [(post, fact) for post, t, _ in event.changes for fact in t.added]
    facts += [(event.arrived, fact) for fact in event.arrived.record.facts] if event.arrived else []
    for post, fact in facts:
        if isinstance(fact, Concern) and fact.category == "copyright" and (entry := world.entries.get(fact.bank_entry)):
            assert entry.source.posted_at <= post.posted_at


LATER_LAWS = (
    a_hold_for_an_unmet_condition_outlives_every_other_answer,
    a_removal_ends_only_by_a_decision_about_it,
    a_ban_follows_the_category_of_the_removal,
    standing_is_a_pure_function_that_nothing_undone_worsens,
    whenever_viewers_see_less_a_purge_is_due,
    only_seniors_read_what_is_confidential,
    erasure_waits_for_evidence_and_no_longer,
    a_label_says_what_happened,
    the_earlier_post_is_the_original,
)
