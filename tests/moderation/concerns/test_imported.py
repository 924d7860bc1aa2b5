"""Generated histories of silently imported items: the laws hold, and the import itself punishes and notifies nobody."""

from random import Random

from tests.moderation.concerns.laws import LAWS, Transition, a_notice_says_all_that_happened_and_nothing_else
from tests.moderation.concerns.test_laws import run_history

_NEW_CAUSES = {"report", "edit_to", "request_review", "apply_policy", "find_more"}


def steps_of(t: Transition) -> set[str]:
    return {one.step.name for one in [*t.past, t] if one.added or one.step.name == "edit_to"}


def only_child_safety(t: Transition) -> bool:
    return any(one.after.result.child_safety for one in [*t.past, t])


def the_import_gives_no_strike(t: Transition):
    if strike := t.after.result.strike:
        assert steps_of(t) & _NEW_CAUSES or only_child_safety(t)
        assert strike.confirmed_at or t.after.record.edited, "an automatic strike for what was there before"


def the_import_gives_no_notice_and_anything_later_gives_a_true_one(t: Transition):
    before, after = t.before.result, t.after.result
    if after.notice or after.strike:
        assert steps_of(t) & {*_NEW_CAUSES, "appeal"} or only_child_safety(t)
        a_notice_says_all_that_happened_and_nothing_else(t)
    taken_down = before.state in ("approved", "active") and after.state in ("removed", "pending_approval")
    if taken_down and t.step.name in ("report", "apply_policy", "find_more") and not steps_of(t) & {"lift_ban"}:
        assert after.notice, "taken down for a new cause, in silence"


def test_histories_of_imported_items():
    laws = [law for law in LAWS if law is not a_notice_says_all_that_happened_and_nothing_else]
    laws += [the_import_gives_no_strike, the_import_gives_no_notice_and_anything_later_gives_a_true_one]
    for seed in range(300):
        run_history(Random(seed), laws, imported=True)
