"""What an approval clears, what it leaves, and what no person can approve."""

import pytest
from pydantic import ValidationError

from reelgate.domain.enums import Level, Restriction
from reelgate.domain.errors import Conflict, Invalid
from reelgate.domain.media import BlurZone, Box
from tests.moderation.concerns.pure_item import PureItem, overturned
from tests.policy.judging import ALL_DONE, BOX, banned, found, nudity, seen

CLEAN = ("publish", None, None)
ON_SCREEN = found("pii", kind="email", asset="media", source="ocr", box=BOX)
DAY = 24 * 60


def gist(item):
    result = item.result
    return result.outcome, result.case and result.case.queue, result.strike


@pytest.mark.parametrize(
    ("findings", "situation"),
    [
        ([seen(0.7)], {}),
        ([nudity()], {}),
        ([found("hate"), found("self_harm"), found("spam")], {}),
        ([found("minor_safety")], {}),
        ([ON_SCREEN], {}),
        (banned("sexual"), {}),
        ([], {"scan": {"checks": ALL_DONE | {"ocr": "failed"}}}),
        ([], {"surface": "portfolio", "earlier": 0}),
        ([], {"client_nsfw_score": 0.99}),
        ([seen(0.7)], {"surface": "feed_post"}),
        ([seen(0.6)], {"creator_age": 16}),
        ([found("pii", kind="contact_handle", span=(0, 4))], {"surface": "bio"}),
        ([seen(0.3), found("hate", 0.15, strong=False)], {"sponsored": True}),
    ],
)
def test_dismissed_evidence_no_longer_holds_rejects_queues_or_blurs(findings, situation):
    item = PureItem(*findings, **situation)
    before = item.record.verdict
    after = overturned(item).result
    assert before.outcome != "publish"
    assert (gist(item), after.level, after.blur, bool(after.child_safety)) == (CLEAN, "safe", [], False)
    assert after.notice is None or after.notice.kind == "restored"
    assert item.record.verdict.findings == before.findings


@pytest.mark.parametrize(
    ("first", "later", "outcome"),
    [
        ([seen(0.7, seconds=(1, 2))], [seen(0.85, seconds=(0.5, 3), kind="nudity"), seen(0.5), seen(0.3)], "publish"),
        ([nudity()], [seen(0.7)], "publish"),
        ([found("hate")], [found("hate", 0.6, strong=False)], "publish"),
        (banned("hate"), banned("hate"), "publish"),
        (banned("hate", score=0.8, strong=False), banned("hate"), "publish"),
        ([seen(0.7)], [nudity()], "reject"),
        ([seen(0.7, seconds=(1, 2))], [seen(0.7, seconds=(1, 2)), seen(0.7, seconds=(20, 21))], "hold"),
        ([seen(0.5)], [seen(0.7)], "hold"),
        ([seen(0.7)], [seen(0.7, asset="overlays.0")], "hold"),
        ([found("hate", 0.6, strong=False)], [found("hate")], "reject"),
        ([found("hate")], [found("violence")], "reject"),
        (banned("hate"), banned("hate", "entry-2"), "reject"),
        (banned("sexual"), [nudity()], "reject"),
    ],
)
def test_a_denser_rescan_respects_the_approval_unless_it_brings_something_new(first, later, outcome):
    assert PureItem(*first).approve().rescan(*later).after.outcome == outcome


def test_a_field_that_was_edited_is_judged_afresh():
    item = PureItem(found("hate"), seen(0.7), surface="portfolio", earlier=0).approve()
    after = item.edit("Other words", found("hate")).after
    assert [action.rulings[0].rule for action in after.actions] == ["hate"]


@pytest.mark.parametrize("surface", ["reel", "bio"])
def test_typed_contact_details_stay_cut_out(surface):
    item = overturned(PureItem(found("pii", kind="phone", span=(2, 5)), found("misleading"), surface=surface))
    assert (gist(item), item.result.restrictions) == (("restrict", None, None), ["redacted"])
    assert item.record.verdict.redacted == {"caption": "A [removed] at the harbour"}


@pytest.mark.parametrize(
    ("score", "chosen", "level"),
    [
        (0.1, None, "safe"),
        (0.3, None, "mild"),
        (0.6, None, "sexualized"),
        (0.7, None, "safe"),
        (0.3, Level.SAFE, "safe"),
        (0.1, Level.SEXUALIZED, "sexualized"),
    ],
)
def test_the_level_is_the_moderators_or_else_what_no_dismissed_concern_gave(score, chosen, level):
    after = PureItem(seen(score)).approve(level=chosen).result
    assert (after.level, "adults_only" in after.restrictions) == (level, level != "safe")


def test_blur_and_publish_uses_the_machines_zones_or_the_moderators():
    held, drawn = seen(0.7, seconds=(1, 2)), [BlurZone(), BlurZone(asset="overlays.0")]
    assert PureItem(held).approve(zones=drawn).result.blur == drawn
    item = PureItem(held).approve(zones=[])
    assert (gist(item), item.result.blur) == (("restrict", None, None), [BlurZone(box=BOX, seconds=(1, 2))])
    assert (item.result.restrictions, item.result.notice.kind) == (["blurred"], "blurred")


def test_dismissing_a_later_report_undoes_nothing_of_an_earlier_approval():
    item = PureItem(seen(0.7)).approve(level=Level.SEXUALIZED, zones=[], limits=[Restriction.NO_REMIX])
    first = item.result
    item.report("spam")
    assert item.approve().result == first


def test_a_moderators_limits_are_silent_unless_the_policy_says_otherwise():
    quiet, loud = (PureItem(policy=text) for text in ("", "notices: {notify_limits: true}"))
    assert quiet.approve(limits=[Restriction.NO_REMIX]).result.notice is None
    assert loud.approve(limits=[Restriction.NO_REMIX]).result.notice.kind == "limited"


@pytest.mark.parametrize(("kind", "revealed"), [("nudity", True), ("genitals", False)])
def test_approved_art_is_hidden_in_previews_and_genitals_everywhere(kind, revealed):
    item = PureItem(nudity(kind=kind), surface="portfolio").approve(level=Level.SEXUALIZED)
    assert (item.result.outcome, not item.result.blur) == ("restrict", revealed)
    assert "blurred_preview" in item.result.restrictions and item.record.verdict.preview_blur == [BlurZone(box=BOX)]


@pytest.mark.parametrize(
    ("situation", "decision", "cause"),
    [
        ({}, {"level": Level.EXPLICIT}, "Explicit"),
        ({"sponsored": True}, {"level": Level.MILD}, "advert"),
        ({"surface": "avatar"}, {"level": Level.SEXUALIZED}, "avatar"),
        ({"creator_age": 17}, {"level": Level.SEXUALIZED}, "under 18"),
        ({"policy": "preset: kids"}, {"level": Level.MILD}, "above the level safe"),
        ({}, {"zones": []}, "No zone"),
        ({}, {"zones": [BlurZone(asset="caption")]}, "no file named"),
        ({}, {"zones": [BlurZone(box=Box(x=0, y=0, width=0, height=1))]}, "no area"),
        ({}, {"zones": [BlurZone(seconds=(5, 1))]}, "forwards"),
        ({}, {"limits": [Restriction.BLURRED]}, "cannot be set silently"),
    ],
)
def test_what_a_person_cannot_approve(situation, decision, cause):
    with pytest.raises((Invalid, ValidationError), match=cause):
        PureItem(found("misleading"), **situation).approve(**decision)


def test_a_broken_file_can_be_neither_appealed_nor_approved():
    item = PureItem(scan={"invalid": "Cut short."})
    with pytest.raises(Conflict, match="could not be read"):
        item.appeal()
    item.report("violent_threat")
    assert item.approve().result.state == "rejected"


@pytest.mark.parametrize(
    ("documents", "cause"),
    [([], "alcohol_licence"), ([{"kind": "alcohol_licence", "expires_on": "2029-01-01"}], "2029-01-01")],
)
def test_an_advert_cannot_be_approved_without_valid_documents(documents, cause):
    with pytest.raises(Conflict, match=cause):
        PureItem(found("alcohol"), sponsored=True, documents=documents).approve()


def test_documents_that_expire_after_an_approval_hold_the_advert_again():
    documents = [{"kind": "alcohol_licence", "expires_on": "2030-06-02"}]
    item, outcomes = PureItem(found("alcohol"), sponsored=True, documents=documents).approve(), []
    for _ in range(2):
        item.wait(DAY)
        outcomes.append(item.assess().after.outcome)
    assert outcomes == ["restrict", "hold"]


def test_a_persons_level_that_a_new_policy_forbids_takes_the_item_down_until_that_is_rolled_back():
    item = PureItem(seen(0.7)).approve(level=Level.MILD)
    assert item.apply_policy("preset: kids").after.state == "removed"
    assert (item.apply_policy("").after.state, item.result.level, item.result.strike) == ("approved", "mild", None)


def test_a_removal_passes_on_the_moderators_reason_as_text():
    item = PureItem(found("misleading"))
    notice = item.decide("remove", category="hate", reason="See {0} and {{ this }} {until}").after.notice
    assert notice.kind == "removed" and "See {0} and {{ this }} {until}" in notice.message


def test_child_safety_and_report_notices_warn_no_offender():
    removed = PureItem(found("misleading")).decide("remove", category="minor_safety", reason="Sent to the police")
    assert "police" not in removed.after.notice.message and "child" not in removed.after.notice.message
    assert PureItem().report("minor_safety").after.notice == PureItem(seen(0.6), creator_age=15).result.notice


def test_dismissing_what_a_stricter_policy_raised_leaves_the_limit_that_the_finding_had_before():
    item = PureItem(seen(0.3), creator_age=15)
    item.apply_policy("levels: {safe_up_to: 0.1, mild_up_to: 0.25}")
    item.apply_policy("")
    assert (item.result.state, item.approve().result.level) == ("pending_approval", "mild")
