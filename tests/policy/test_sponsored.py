import pytest

from reelgate.domain.errors import Conflict
from tests.moderation.concerns.pure_item import PureItem
from tests.policy.judging import found, gist, judge, nudity, seen


def advert(*findings, **fields):
    return judge(*findings, sponsored=True, **fields)


@pytest.mark.parametrize(
    ("finding", "expected"),
    [
        (seen(0.10), ("publish", None, False)),
        (seen(0.20), ("hold", "B", False)),
        (seen(0.2001), ("reject", None, False)),
        (seen(0.7), ("reject", "B", False)),
        (seen(0.5, source="speech"), ("reject", None, False)),
        (seen(0.7, source="sound"), ("hold", "B", False)),
        (found("sexual", 0.1, kind="adult_product"), ("reject", None, False)),
        (nudity(), ("reject", "A", True)),
    ],
)
def test_an_advert_must_be_free_of_anything_sexual(finding, expected):
    assert gist(advert(finding)) == expected


def test_a_declared_adult_product_is_rejected():
    assert gist(advert(declared_category="Adult products")) == ("reject", None, False)


@pytest.mark.parametrize(
    ("score", "safety", "expected"),
    [
        (0.0, 100, ("publish", None, False)),
        (0.104, 90, ("publish", None, False)),
        (0.106, 89, ("hold", "B", False)),
        (0.304, 70, ("hold", "B", False)),
        (0.306, 69, ("reject", None, False)),
        (0.6, 40, ("reject", "B", False)),
    ],
)
def test_the_safety_score_at_the_edges_of_its_bands(score, safety, expected):
    finding = found("misleading", score, strong=False)
    verdict = advert(finding, found("hate", 0.0))
    assert (verdict.safety_score, gist(verdict)) == (safety, expected)


def test_a_low_safety_score_does_not_stop_an_ordinary_item():
    assert judge(found("hate", 0.4, strong=False)).outcome == "publish"


@pytest.mark.parametrize("category", ["spam", "duplicate", "pii", "alcohol", "gambling", "pharmaceutical", "political"])
def test_categories_that_are_not_risk_leave_the_safety_score_alone(category):
    assert advert(found(category)).safety_score == 100


def test_swearing_rejects_an_advert_with_no_strike():
    assert gist(advert(found("profanity"))) == ("reject", None, False)


@pytest.mark.parametrize("declared", [True, False])
@pytest.mark.parametrize(
    ("category", "paper", "adults_only", "senior"),
    [
        ("alcohol", "alcohol_licence", True, False),
        ("gambling", "Gambling License", True, False),
        ("pharmaceutical", "regulator_approval", False, False),
        ("political", "none needed", False, True),
        ("weapons", "none needed", False, False),
    ],
)
def test_a_restricted_category_needs_a_person_even_with_its_documents(declared, category, paper, adults_only, senior):
    findings = [] if declared else [found(category, 0.5, strong=False)]
    fields = {"documents": [{"kind": paper}], "declared_category": category if declared else "food"}
    verdict = advert(*findings, **fields)
    assert (gist(verdict), verdict.seniors_only, verdict.category) == (("hold", "B", False), senior, category)
    after = PureItem(*findings, sponsored=True, **fields).approve().result
    assert (after.outcome, after.restrictions) == (("restrict", ["adults_only"]) if adults_only else ("publish", []))
    assert (after.notice and after.notice.kind) == ("age_gated" if adults_only else None)


@pytest.mark.parametrize(
    ("documents", "campaign_end", "valid"),
    [
        ([], None, False),
        ([{"kind": "gambling_licence"}], None, False),
        ([{"kind": "alcohol_licence", "expires_on": "2030-05-31"}], None, False),
        ([{"kind": "alcohol_licence", "expires_on": "2030-06-01"}], None, True),
        ([{"kind": "alcohol_licence", "expires_on": "2030-06-09"}], "2030-06-10T09:00Z", False),
        ([{"kind": "alcohol_licence", "expires_on": "2030-06-10"}], "2030-06-10T09:00Z", True),
        ([{"kind": "alcohol_licence", "expires_on": "2020-01-01"}, {"kind": "alcohol_licence"}], None, True),
    ],
)
def test_documents_must_be_of_the_right_kind_and_last_the_campaign(documents, campaign_end, valid):
    verdict = advert(declared_category="beer", documents=documents, campaign_end=campaign_end)
    assert verdict.outcome == "hold"
    assert all(reason.rule != "papers" for reason in verdict.reasons) == valid


@pytest.mark.parametrize("category", ["weapons", "alcohol", "illegal_goods"])
def test_an_object_in_an_advert_goes_to_review_and_is_not_risk(category):
    verdict = advert(found(category, kind="object", source="picture", asset="media", strong=False))
    assert (gist(verdict), verdict.safety_score) == (("hold", "B", False), 100)


def test_moderators_overrule_the_object_classifier_unless_the_operator_wants_documents():
    bottle = found("alcohol", 0.8, kind="object", source="picture", asset="media", strong=False)
    assert PureItem(bottle, sponsored=True).approve().result.outcome == "restrict"
    policy = "sponsored: {objects_need_documents: true}"
    with pytest.raises(Conflict, match="documents"):
        PureItem(bottle, policy=policy, sponsored=True).approve()


def test_an_operators_rule_for_a_category_covers_objects_on_ordinary_items():
    beer = found("alcohol", 0.6, kind="object", source="picture", asset="media", strong=False)
    held = "categories: {alcohol: {action: hold}}"
    assert judge(beer, policy="objects: {items: all}").outcome == judge(beer, policy=held).outcome == "publish"
    assert gist(judge(beer, policy=f"objects: {{items: all}}\n{held}")) == ("hold", "B", False)
