import pytest

from reelgate.domain.enums import Category
from tests.policy.judging import found, judge, policy_of, seen


@pytest.mark.parametrize(("category", "strike"), [("hate", True), ("off_platform_payment", False)])
def test_a_rejection_gives_the_reason_the_policy_and_a_way_to_appeal(category, strike):
    policy = "notices: {policy_url: 'https://example.com/rules'}"
    notice = judge(found(category), policy=policy).notice
    assert policy_of().notices.categories[category] in notice.message
    assert ("appeal" in notice.message, "strike" in notice.message) == (True, strike)
    assert notice.policy_url == "https://example.com/rules"
    assert not any(character.isdigit() for character in notice.message)


def test_every_category_but_child_safety_has_its_own_words():
    assert set(Category) - set(policy_of().notices.categories) == {Category.MINOR_SAFETY}


@pytest.mark.parametrize("finding", [seen(0.3), found("spam")])
def test_limits_on_reach_are_silent_unless_the_policy_says_otherwise(finding):
    assert judge(finding).notice is None
    assert judge(finding, policy="notices: {notify_limits: true}").notice.kind == "limited"


def test_one_notice_covers_everything_that_was_done():
    message = judge(seen(0.6), found("pii", kind="email", span=(0, 4))).notice.message
    assert "adults only" in message and "cut out" in message
