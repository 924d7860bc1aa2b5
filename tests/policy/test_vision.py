"""What the policy does with the vision model's findings."""

import pytest

from tests.policy.judging import ALL_DONE, found, gist, judge, nudity

PICTURE = {"detector": "vision", "asset": "media", "source": "picture", "strong": False}
ALL = [("sexual", "sexual_act"), ("violence", None), ("hate", None), ("self_harm", None), ("drug_use", None)]


def saw(category, score=0.98, kind=None):
    return found(category, score, kind=kind, **PICTURE)


@pytest.mark.parametrize(
    ("finding", "ordinary", "advert"),
    [
        (saw("weapons"), ("restrict", None, False), ("hold", "B", False)),
        (saw("drug_use"), ("restrict", None, False), ("hold", "B", False)),
        (saw("violence"), ("hold", "A", False), ("hold", "A", False)),
        (saw("self_harm"), ("hold", "A", False), ("hold", "A", False)),
        (saw("hate"), ("hold", "B", False), ("hold", "B", False)),
        (saw("sexual", 0.9, "sexual_act"), ("hold", "B", False), ("hold", "B", False)),
        (saw("sexual", 0.3, "suggestive"), ("restrict", None, False), ("hold", "B", False)),
        (saw("alcohol", kind="object"), ("publish", None, False), ("hold", "B", False)),
        (saw("violence", 0.1, "fight"), ("publish", None, False), ("publish", None, False)),
    ],
)
def test_it_limits_or_holds(finding, ordinary, advert):
    assert (gist(judge(finding)), gist(judge(finding, sponsored=True))) == (ordinary, advert)


@pytest.mark.parametrize(("category", "kind"), ALL)
@pytest.mark.parametrize(
    ("policy", "surface"),
    [
        ("preset: kids", "reel"),
        ("", "avatar"),
        ("", "portfolio"),
        ("thresholds: {violence: {reject: 0.5}, hate: {reject: 0.5}}", "reel"),
        ("categories: {drug_use: {action: reject, strike: true}, self_harm: {action: reject}}", "reel"),
    ],
)
def test_alone_it_never_rejects_or_strikes(category, kind, policy, surface):
    verdict = judge(saw(category, 1.0, kind), policy=policy, surface=surface)
    assert verdict.outcome in ("restrict", "hold") and not verdict.strike


def test_it_lowers_nothing_that_the_nudity_model_found():
    assert gist(judge(nudity(), saw("sexual", 0.3, "suggestive"))) == gist(judge(nudity())) == ("reject", "A", True)


def test_a_gun_is_not_recommended_and_lowers_the_safety_score():
    verdict = judge(saw("weapons", 0.9))
    assert (verdict.safety_score, verdict.restrictions) == (10, ["no_trending", "no_recommendation"])


@pytest.mark.parametrize("status", ["failed", "partial", "not_configured"])
def test_an_item_that_it_did_not_see_whole_is_held(status):
    assert judge(scan={"checks": ALL_DONE | {"vision": status}}).outcome == "hold"
