from datetime import timedelta

import pytest

from reelgate.domain.enums import Level, Restriction
from reelgate.domain.errors import Conflict, Invalid
from reelgate.domain.media import BlurZone, Box
from tests.policy.judging import ALL_DONE, BOX, NOW, approved, banned, found, gist, judge, nudity, seen

CLEAN = ("publish", None, False)
ON_SCREEN = found("pii", kind="email", asset="media", source="ocr", box=BOX)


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
def test_cleared_evidence_no_longer_holds_rejects_queues_or_blurs(findings, situation):
    fields = {name: value for name, value in situation.items() if name not in ("scan", "earlier")}
    before = judge(*findings, **situation)
    after = judge(*findings, approval=approved(before, **fields), **situation)
    assert before.outcome != "publish"
    assert (gist(after), after.level, after.blur, after.notice, after.child_safety) == (CLEAN, "safe", [], None, False)
    assert after.findings == before.findings


@pytest.mark.parametrize(
    ("first", "later", "outcome"),
    [
        ([seen(0.7, seconds=(1, 2))], [seen(0.85, seconds=(0.5, 3), kind="nudity"), seen(0.5), seen(0.3)], "publish"),
        ([nudity()], [seen(0.7)], "publish"),
        ([found("hate")], [found("hate", 0.6, strong=False)], "publish"),
        (banned("hate"), banned("hate"), "publish"),
        ([seen(0.7)], [nudity()], "reject"),
        ([seen(0.5)], [seen(0.7)], "hold"),
        ([seen(0.7)], [seen(0.7, asset="overlays.0")], "hold"),
        ([found("hate", 0.6, strong=False)], [found("hate")], "reject"),
        ([found("hate")], [found("violence")], "reject"),
        (banned("hate"), banned("hate", "entry-2"), "reject"),
        (banned("sexual"), [nudity()], "reject"),
    ],
)
def test_a_denser_rescan_respects_the_approval_unless_it_brings_something_new(first, later, outcome):
    assert judge(*later, approval=approved(judge(*first))).outcome == outcome


def test_a_field_that_was_edited_is_judged_afresh():
    findings = [found("hate"), seen(0.7)]
    approval = approved(judge(*findings, surface="portfolio", earlier=0))
    assert {key.partition("|")[0] for key in approval.cleared} == {"caption", "media", "item"}
    approval.cleared = [key for key in approval.cleared if not key.startswith("caption|")]
    assert [reason.rule for reason in judge(*findings, approval=approval).reasons] == ["hate"]


@pytest.mark.parametrize("surface", ["reel", "bio"])
def test_typed_contact_details_stay_cut_out(surface):
    phone = found("pii", kind="phone", span=(2, 5))
    approval = approved(judge(phone, found("misleading"), surface=surface), surface=surface)
    after = judge(phone, found("misleading"), surface=surface, approval=approval)
    assert (gist(after), after.redacted) == (("restrict", None, False), {"caption": "A [removed] at the harbour"})


@pytest.mark.parametrize(
    ("score", "chosen", "level"),
    [
        (0.1, None, "safe"),
        (0.3, None, "mild"),
        (0.6, None, "safe"),
        (0.3, Level.SAFE, "safe"),
        (0.1, Level.SEXUALIZED, "sexualized"),
    ],
)
def test_the_level_is_the_moderators_or_by_default_the_machines_up_to_mild(score, chosen, level):
    after = judge(seen(score), approval=approved(judge(seen(score)), chosen))
    assert (after.level, "adults_only" in after.restrictions) == (level, level != "safe")


def test_blur_and_publish_uses_the_machines_zones_or_the_moderators():
    held, drawn = judge(seen(0.7, seconds=(1, 2))), [BlurZone(asset="overlays.0")]
    assert approved(held, blur=drawn).blur == drawn
    after = judge(seen(0.7), approval=approved(held, blur=[]))
    assert (gist(after), after.blur) == (("restrict", None, False), [BlurZone(box=BOX, seconds=(1, 2))])
    assert (after.restrictions, after.notice.kind) == (["blurred"], "blurred")


def test_dismissing_a_later_report_undoes_nothing_of_an_earlier_approval():
    first = approved(judge(seen(0.7)), Level.SEXUALIZED, blur=[], limits=[Restriction.NO_REMIX])
    assert approved(judge(seen(0.7), approval=first), earlier=first) == first


@pytest.mark.parametrize(("kind", "revealed"), [("nudity", True), ("genitals", False)])
def test_approved_art_is_hidden_in_previews_and_genitals_everywhere(kind, revealed):
    art = nudity(kind=kind)
    approval = approved(judge(art, surface="portfolio"), Level.SEXUALIZED, surface="portfolio")
    after = judge(art, surface="portfolio", approval=approval)
    assert (after.outcome, after.preview_blur, not after.blur) == ("restrict", [BlurZone(box=BOX)], revealed)


@pytest.mark.parametrize(
    ("decision", "cause"),
    [
        ({"level": Level.EXPLICIT}, "Explicit"),
        ({"level": Level.MILD, "sponsored": True}, "advert"),
        ({"level": Level.SEXUALIZED, "surface": "avatar"}, "avatar"),
        ({"level": Level.SEXUALIZED, "creator_age": 17}, "under 18"),
        ({"level": Level.MILD, "policy": "preset: kids"}, "above the level safe"),
        ({"blur": []}, "No zone"),
        ({"blur": [BlurZone(asset="caption")]}, "on a file"),
        ({"blur": [BlurZone(box=Box(x=0, y=0, width=0, height=1))]}, "no area"),
        ({"blur": [BlurZone(seconds=(5, 1))]}, "forwards"),
        ({"limits": [Restriction.BLURRED]}, "not a limit"),
    ],
)
def test_what_a_person_cannot_approve(decision, cause):
    with pytest.raises(Invalid, match=cause):
        approved(judge(found("misleading")), **decision)


def test_a_broken_file_cannot_be_approved():
    with pytest.raises(Conflict, match="Cut short"):
        approved(judge(scan={"invalid": "Cut short."}))


@pytest.mark.parametrize(
    ("documents", "cause"),
    [([], "alcohol_licence"), ([{"kind": "alcohol_licence", "expires_on": "2029-01-01"}], "2029-01-01")],
)
def test_an_advert_cannot_be_approved_without_valid_documents(documents, cause):
    fields = {"sponsored": True, "documents": documents}
    with pytest.raises(Conflict, match=cause):
        approved(judge(found("alcohol"), **fields), **fields)


def test_documents_that_expire_after_an_approval_hold_the_advert_again():
    fields = {"sponsored": True, "documents": [{"kind": "alcohol_licence", "expires_on": "2030-06-02"}]}
    approval = approved(judge(found("alcohol"), **fields), **fields)
    outcomes = [
        judge(found("alcohol"), approval=approval, now=NOW + timedelta(days), **fields).outcome for days in (1, 2)
    ]
    assert outcomes == ["restrict", "hold"]


def test_a_level_that_a_new_policy_forbids_goes_back_to_a_person():
    first = approved(judge(seen(0.3)))
    held = judge(seen(0.3), approval=first, policy="preset: kids")
    assert gist(held) == ("hold", "B", False)
    second = approved(held, earlier=first, policy="preset: kids")
    assert gist(judge(seen(0.3), approval=second, policy="preset: kids")) == CLEAN
