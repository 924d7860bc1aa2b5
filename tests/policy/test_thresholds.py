import pytest

from reelgate.domain.errors import Invalid
from reelgate.policy.loading.loader import parse_policy
from tests.policy.judging import banned, found, gist, judge, nudity


@pytest.mark.parametrize(
    ("thresholds", "finding", "expected"),
    [
        ("hate: {hold: 0.7}", found("hate", 0.69, strong=False), ("publish", None, False)),
        ("hate: {hold: 0.7}", found("hate", 0.7, strong=False), ("hold", "B", False)),
        ("hate: {hold: 0.7}", found("hate", 0.95), ("reject", "B", True)),
        ("hate: {hold: 0.7}", found("violence", 0.6, strong=False), ("hold", "A", False)),
        ("hate: {hold: 0.3}", found("hate", 0.35, strong=False), ("hold", "B", False)),
        ("hate: {reject: 0.8}", found("hate", 0.85, strong=False), ("reject", "B", False)),
        ("hate: {reject: 0.8}", found("hate", 0.85, strong=False, source="sound"), ("hold", "B", False)),
        ("hate: {reject: 1}", found("hate", 0.95), ("hold", "B", False)),
        ("spam: {hold: 0.8}", found("spam", 0.7), ("publish", None, False)),
        ("self_harm: {reject: 0.6}", found("self_harm", 0.9), ("hold", "A", False)),
        ("sexual: {hold: 0.5}", found("sexual", 0.55, strong=False), ("hold", "B", False)),
        ("sexual: {reject: 0.7}", found("sexual", 0.8, strong=False), ("reject", "A", False)),
        ("sexual: {hold: 1}", found("sexual", 0.95), ("restrict", None, False)),
        ("sexual: {hold: 1}", nudity(), ("reject", "A", True)),
    ],
)
def test_a_categorys_thresholds_decide_its_outcome(thresholds, finding, expected):
    verdict = judge(finding, policy=f"thresholds: {{{thresholds}}}")
    assert gist(verdict) == expected
    assert verdict.outcome == "reject" or verdict.level != "explicit"


def test_thresholds_leave_bank_matches_alone():
    assert judge(*banned("hate", score=0.9), policy="thresholds: {banned_media: {hold: 1}}").outcome == "reject"


def test_an_override_can_change_one_threshold():
    policy = "thresholds: {hate: {hold: 0.7}}\noverrides: {city: {Oslo: {thresholds: {hate: {reject: 0.8}}}}}"
    outcomes = [judge(found("hate", s, strong=False), policy=policy, city="Oslo").outcome for s in (0.6, 0.75, 0.85)]
    assert outcomes == ["publish", "hold", "reject"]


@pytest.mark.parametrize(
    ("thresholds", "cause"),
    [
        ("hate: {hold: 0.9, reject: 0.8}", "is above reject"),
        ("minor_safety: {hold: 0.9}", "would publish"),
        ("hate: {hold: true}", "hold"),
        ("hate: {hold: 70}", "hold"),
        ("hate: {holds: 0.7}", "not a setting"),
    ],
)
def test_mistaken_thresholds_are_refused(thresholds, cause):
    with pytest.raises(Invalid, match=cause):
        parse_policy(f"thresholds: {{{thresholds}}}")
