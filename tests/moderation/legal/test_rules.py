"""The legal duties on the pure functions."""

from dataclasses import replace
from datetime import timedelta

import pytest

from reelgate.domain.enums import Restriction
from reelgate.domain.errors import Conflict, Forbidden
from reelgate.domain.facts import RemovalOverdue, Sanction
from reelgate.domain.media import MediaKind
from reelgate.domain.review import Decision
from reelgate.moderation.concerns.commands.decide import decide_in_bulk
from reelgate.moderation.concerns.commands.report import outcome_of
from reelgate.moderation.writer.statement_format import _MEASURES, statement_for
from tests.moderation.concerns.pure_item import PureItem, person
from tests.policy.judging import NOW, banned, found, policy_of, seen


def outcomes(item):
    return [
        outcome_of(one, item.record.history)
        for one in item.record.history.concerns.values()
        if one.concern.report_reason
    ]


def statement(item, change, sanction=None):
    return statement_for(change, sanction or Sanction(), {MediaKind.IMAGE}, NOW, item.policy, item.now)


def requested(*findings, **fields):
    item = PureItem(*findings, **{"caption": "A day at the harbour"} | fields)
    item.report("intimate_image")
    return item


@pytest.mark.parametrize("category", ["intimate_image", "spam"])
def test_upholding_a_request_bans_the_picture_whatever_the_text_or_category(category):
    item = requested(found("misleading"))
    item.edit_to("Another day out")
    item.decide("remove", category=category, concerns=[item.reports[0][1]])
    assert [(ban.asset, ban.category) for ban in item.result.bans] == [
        (name, "intimate_image") for name in item.record.assets
    ]
    with pytest.raises(Conflict):
        item.edit_to("Some contact details")
    item.reverse()
    assert (item.result.bans, len(item.record.history.running_requests())) == ([], 1)


def test_a_copy_is_rejected_and_its_removal_outlasts_the_ban_that_found_it():
    item = PureItem(*banned("intimate_image", "entry"))
    assert (item.result.state, item.result.case.queue) == ("rejected", "A")
    item.decide("remove", category="intimate_image")
    item.lift_ban("entry")
    assert (item.result.state, len(item.result.bans)) == ("rejected", 2)


def test_an_intimate_image_by_a_minor_is_a_child_safety_case():
    item = PureItem(creator_age=15)
    item.request_review()
    item.decide("remove", "moderator", category="intimate_image")
    assert (item.result.legal_hold, item.result.bans[0].category, item.result.strike) == (True, "minor_safety", None)


def test_the_48_hours_outlast_deletion_and_another_removal_and_are_announced_once():
    item = requested()
    item.decide("remove", category="spam")
    item.delete()
    overdue = [[type(fact) for fact in item.wait(minutes).added].count(RemovalOverdue) for minutes in (2870, 20, 60)]
    assert (item.result.case.queue, overdue) == ("A", [0, 1, 0])


def test_a_request_is_not_dismissed_in_bulk():
    item = requested()
    with pytest.raises(Conflict, match="in bulk"):
        decide_in_bulk(item.record, Decision(action="approve"), person("senior"), policy_of(), item.now)


def test_every_request_is_heard_however_many_were_refused():
    item = requested()
    for reporter in "bcd":
        item.decide("approve")
        item.report("intimate_image", reporter)
        assert item.result.case.queue == "A"


def test_a_reports_outcome_follows_a_removal_and_its_appeal():
    item = PureItem()
    item.report("hate")
    item.report("spam")
    item.decide("remove", category="hate")
    assert outcomes(item) == ["removed", "removed"]
    item.appeal()
    item.decide("approve", "other senior")
    assert outcomes(item) == ["no_action", None]
    item.delete()
    assert outcomes(item) == ["no_action", "deleted"]


def test_a_contested_report_goes_to_another_senior_and_leaves_the_item_alone():
    item = PureItem()
    item.report("hate")
    with pytest.raises(Conflict, match="was decided"):
        item.contest()
    item.decide("approve", "senior")
    item.contest()
    assert (item.result.state, item.result.restrictions) == ("active", [])
    for who in ("moderator", "senior"):
        with pytest.raises(Forbidden):
            item.decide("approve", who)
    item.decide("remove", "other senior", category="hate")
    assert outcomes(item) == ["no_action", "removed"]


def test_reported_evidence_is_held_for_a_year_even_if_cleared_and_deleted():
    item = PureItem()
    with pytest.raises(Conflict, match="not a child-safety item"):
        item.report_to_authority()
    item.report("minor_safety")
    with pytest.raises(Forbidden):
        item.report_to_authority("admin")
    item.report_to_authority()
    item.decide("approve")
    item.delete()
    with pytest.raises(Conflict, match="preserved until"):
        item.hold(False)
    assert [item.wait(days * 24 * 60).after.legal_hold for days in (365, 2)] == [True, False]


def test_each_new_restriction_has_one_statement():
    item = PureItem(caption="A day at the harbour")
    gated = statement(item, item.find_more([seen(0.6)]))
    assert "DECISION_VISIBILITY_CONTENT_AGE_RESTRICTED" in gated.decision_visibility
    assert (gated.automated_decision, gated.source_type) == ("AUTOMATED_DECISION_FULLY", "SOURCE_VOLUNTARY")
    assert statement(item, item.assess()) is statement(item, item.report("hate")) is None
    removed = statement(item, item.decide("remove", category="hate", reason="Mocks Bo Smith"))
    assert (removed.decision_visibility, removed.category_specification) == (
        ["DECISION_VISIBILITY_CONTENT_REMOVED"],
        ["KEYWORD_HATE_SPEECH"],
    )
    assert (removed.source_type, removed.automated_detection) == ("SOURCE_TYPE_OTHER_NOTIFICATION", "No")
    assert "Smith" not in removed.model_dump_json()
    assert statement(item, item.appeal()) is statement(item, item.delete()) is None
    assert set(_MEASURES) == set(Restriction) - {Restriction.BLOCKED_IN_COUNTRY}, "a block has its own statement"


def test_a_silent_limit_and_a_posting_ban_have_statements_and_a_routine_hold_has_none():
    item = PureItem()
    limited = statement(item, item.set_limits(["no_trending"]))
    assert limited.decision_visibility == ["DECISION_VISIBILITY_CONTENT_DEMOTED"]
    item.find_more([found("hate")])
    until = NOW + timedelta(days=7)
    barred = statement(item, item.decide("remove", category="hate"), Sanction(restricted_until=until))
    assert (barred.decision_visibility, barred.end_date_service_restriction) == (None, until.date())
    held = PureItem(surface="portfolio", earlier=0)
    held.record = replace(held.record, facts=(), assessed=False)
    change = held.assess()
    assert (change.after.state, statement(held, change)) == ("pending_approval", None)
