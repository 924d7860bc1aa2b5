"""The first ten laws over longer histories of one item, and proof that each check can fail."""

from dataclasses import replace
from datetime import timedelta
from random import Random

import pytest

from reelgate.domain.enums import Category
from reelgate.domain.errors import ReelgateError
from reelgate.moderation.concerns import actions, assess, authority, history, notices
from reelgate.moderation.concerns.commands import bans, decide, removal
from reelgate.moderation.concerns.commands.past_decision import PastDecision
from tests.moderation.concerns.histories import (
    IN_SOUND,
    Step,
    first_upload,
    next_step,
    with_newer_policies,
    with_own_rules,
    with_sound,
)
from tests.moderation.concerns.laws import LAWS, Snapshot, Transition
from tests.moderation.concerns.pure_item import NOW, PureItem
from tests.support.generating import break_in_code

STEPS = 10


def run_history(
    random: Random, laws=LAWS, imported=False, with_takedowns=False, vary=None, before_import=None
) -> list[Transition]:
    findings, fields = first_upload(random)
    findings += IN_SOUND[:1] if vary is with_sound else []
    item, past, rollback = PureItem(*findings, imported=imported, past=before_import, **fields), [], None
    item.record = replace(item.record, imported_silently=item.record.imported_silently and not before_import)
    before = Snapshot(item.record, item.result, item.policy, item.policy_text)
    for _ in range(STEPS):
        step, rollback = rollback or next_step(random, before.result, with_takedowns=with_takedowns), None
        step = vary(random, step, before.result) if vary else step
        try:
            getattr(item, step.name)(**step.fields)
        except ReelgateError:
            continue
        if step.name in ("decide", "reverse", "restore", "lift_ban"):
            item.assess()
        if step.name == "apply_policy" and step.fields["text"] and random.random() < 0.5:
            rollback = Step("apply_policy", {"text": ""})
        after = Snapshot(item.record, item.result, item.policy, item.policy_text)
        transition = Transition(step, before, after, list(past))
        past.append(transition)
        for law in laws:
            try:
                law(transition)
            except AssertionError as error:
                error.add_note("\n".join(map(repr, [law.__name__, findings, fields, *(one.step for one in past)])))
                raise
        before = after
    return past


def test_the_laws_hold_when_all_of_a_creators_items_are_taken_down_and_restored():
    for number in range(500):
        run_history(Random(number), with_takedowns=True)


def test_the_laws_hold_with_sound_and_muting():
    histories = [run_history(Random(number), vary=with_sound) for number in range(300)]
    assert sum(any(one.after.result.mute for one in past) for past in histories) > 50


def test_the_laws_hold_with_own_categories_rules_blocks_and_orders():
    steps = [one for number in range(400) for one in run_history(Random(number), vary=with_own_rules)]
    assert sum(one.after.result.category == "vaping" for one in steps) > 30
    assert sum(bool(one.before.result.blocked_in and not one.after.result.blocked_in) for one in steps) > 30


def test_the_laws_hold_after_decisions_that_were_imported():
    then = NOW - timedelta(days=9)
    kinds = (
        PastDecision("removed", then, Category.HATE, strike=True),
        PastDecision("age_gated"),
        PastDecision("approved"),
    )
    histories = [run_history(Random(number), imported=True, before_import=kinds[number % 3]) for number in range(600)]
    assert sum(any(one.after.result.state == "active" for one in past) for past in histories[::3]) > 5


def test_the_laws_hold_under_policies_for_new_uploads_which_at_most_ask_about_an_older_item():
    steps = [one for number in range(400) for one in run_history(Random(number), vary=with_newer_policies)]
    applied = [one for one in steps if one.step.name == "apply_to_new_uploads"]
    for one in applied:
        before, after = one.before.result, one.after.result
        assert after.child_safety or (after.outcome, after.strike) == (before.outcome, before.strike)
    assert sum(len(one.after.open) > len(one.before.open) for one in applied) > 10


@pytest.mark.parametrize(
    ("law", "function", "right", "wrong"),
    [
        (1, decide._named, "return [by_id[key] for key in keys]", "return list(case.concerns)"),
        (2, history.History._set_statuses, "if state.urgent:", "if False:"),
        (3, removal.removal, "if category is None or (not named", "if category is None or (False"),
        (4, actions.actions_in_force, "final=decision.id in lost or", "final=False and"),
        (5, assess._lapses, "if state.action is None or", "if True or"),
        (6, authority.check_effect, "if not actor.handles_child_safety and", "if False and"),
        (7, bans._about_the_picture, "if not (record.submission.texts() or record.edited):", "if True:"),
        (8, history.History._read, "current = fact.field is None or", "current = True or"),
        (9, notices.notice_for, "if strike:", "if lead:"),
        (10, removal._strikes, "if category is Category.SEXUAL and", "if False and"),
    ],
)
def test_breaking_a_law_in_the_code_fails_its_check(law, function, right, wrong, monkeypatch):
    break_in_code(function, right, wrong, monkeypatch)
    with pytest.raises(AssertionError):
        for number in range(5000):
            run_history(Random(number), [LAWS[law - 1]])
