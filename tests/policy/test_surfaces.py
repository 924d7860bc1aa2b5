import pytest

from reelgate.domain.enums import Surface
from reelgate.domain.errors import Invalid
from reelgate.policy.intake import check_intake, malware_only
from reelgate.policy.prefilter import prefilter
from tests.policy.judging import ALL_DONE, found, gist, item, judge, nudity, policy_of, seen

MANIFEST = [{"name": "final.psd", "size": 10, "sha256": "0" * 64}]


@pytest.mark.parametrize("surface", ["avatar", "cover", "gig_card", "studio_page", "service_profile"])
@pytest.mark.parametrize(
    ("finding", "expected"),
    [
        (seen(0.45), ("restrict", None, False)),
        (seen(0.46), ("reject", None, False)),
        (seen(0.7), ("reject", "B", False)),
        (seen(0.7, source="sound"), ("hold", "B", False)),
        (nudity(), ("reject", "A", True)),
    ],
)
def test_profile_surfaces_take_nothing_above_mild(surface, finding, expected):
    assert gist(judge(finding, surface=surface)) == expected


@pytest.mark.parametrize(
    "kind", ["contact_handle", "fine_location", "email", "phone", "address", "bank_details", "payment_handle"]
)
def test_a_bio_with_contact_or_payment_details_is_rejected_with_no_strike(kind):
    verdict = judge(found("pii", kind=kind, span=(0, 4)), surface="bio")
    assert (gist(verdict), verdict.categories["pii"]) == (("reject", None, False), 0.99)


def test_a_weak_sign_of_a_location_in_a_bio_is_held_in_a_queue():
    assert gist(judge(found("pii", 0.6, kind="fine_location", strong=False), surface="bio")) == ("hold", "B", False)


@pytest.mark.parametrize(
    ("surface", "earlier", "outcome"),
    [("portfolio", 0, "hold"), ("portfolio", 9, "hold"), ("portfolio", 10, "publish"), ("feed_post", 0, "publish")],
)
def test_a_creators_first_ten_portfolio_items_are_held(surface, earlier, outcome):
    verdict = judge(surface=surface, earlier=earlier)
    assert (verdict.outcome, verdict.queue) == (outcome, "B" if outcome == "hold" else None)


@pytest.mark.parametrize(("surface", "marked"), [("portfolio", True), ("feed_post", True), ("reel", False)])
def test_a_sexualized_zone_is_hidden_in_previews_only(surface, marked):
    verdict = judge(seen(0.6), surface=surface)
    assert (len(verdict.preview_blur), verdict.blur, "blurred_preview" in verdict.restrictions) == (1, [], marked)


@pytest.mark.parametrize("surface", ["review", "review_response"])
@pytest.mark.parametrize(
    ("finding", "booked", "expected"),
    [
        (found("harassment", 0.3, strong=False), True, ("publish", None, False)),
        (found("harassment", 0.3, strong=False), False, ("reject", None, False)),
        (found("profanity"), True, ("reject", None, False)),
        (found("pii", kind="doxxing"), True, ("reject", "B", False)),
        (found("hate"), True, ("reject", "B", True)),
        (found("harassment"), True, ("reject", "B", True)),
    ],
)
def test_a_review_may_be_harsh_but_needs_a_booking_and_clean_language(surface, finding, booked, expected):
    assert gist(judge(finding, surface=surface, booking_verified=booked)) == expected


@pytest.mark.parametrize(
    "finding", [found("hate", kind="discrimination"), found("solicitation"), found("off_platform_payment")]
)
def test_house_rules_keep_their_prohibited_clauses_under_a_laxer_policy(finding):
    lax = "categories: {hate: &lax {action: allow}, solicitation: *lax, off_platform_payment: *lax}"
    assert judge(finding, surface="house_rules", policy=lax).outcome == "reject"
    assert judge(finding, surface="rfp_brief", policy=lax).outcome == "publish"


@pytest.mark.parametrize(
    ("finding", "scanner", "reported", "outcome"),
    [
        (nudity(), "done", False, "publish"),
        (nudity(), "done", True, "reject"),
        (found("malware", source="file"), "done", False, "reject"),
        (seen(0.0), "not_configured", False, "hold"),
        (seen(0.0), "not_configured", True, "hold"),
    ],
)
def test_a_private_attachment_is_checked_for_malware_only_until_reported(finding, scanner, reported, outcome):
    checks = (ALL_DONE if reported else {}) | {"malware": scanner}
    assert judge(finding, surface="dm_attachment", scan={"checks": checks}, reported=reported).outcome == outcome
    assert malware_only(policy_of().for_item(item(surface="dm_attachment")), reported) != reported


@pytest.mark.parametrize(
    ("fields", "assets", "cause"),
    [
        ({"caption": ""}, [], "empty"),
        ({"caption": " \n"}, [], "empty"),
        ({"surface": "deliverable_manifest", "manifest": MANIFEST}, ["media"], "takes no files"),
    ],
)
def test_intake_refuses_what_a_surface_cannot_take(fields, assets, cause):
    with pytest.raises(Invalid, match=cause):
        check_intake(item(**fields), assets, policy_of())


@pytest.mark.parametrize(
    ("fields", "assets"),
    [
        ({"caption": ""}, ["media"]),
        ({}, []),
        ({"surface": "deliverable_manifest", "caption": "", "manifest": MANIFEST}, []),
    ],
)
def test_intake_takes_a_file_a_text_or_a_manifest_alone(fields, assets):
    assert check_intake(item(**fields), assets, policy_of()) is None


def test_phones_get_the_thresholds_at_which_the_server_acts():
    rules = prefilter(policy_of(), 0, Surface.REEL)
    assert (rules.block_over, rules.hide_from) == (0.92, 0.65)
    assert prefilter(policy_of("levels: {explicit_over: 0.8}"), 0, Surface.REEL).block_over == 0.8
