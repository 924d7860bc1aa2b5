import pytest

from reelgate.domain.enums import Category, Restriction
from reelgate.policy.notices import appeal_notice, hidden_notice, removal_notice
from tests.policy.judging import approved, found, judge, policy_of, seen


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


@pytest.mark.parametrize(
    ("finding", "approval"),
    [(seen(0.3), None), (found("spam"), None), (seen(0.0), approved(judge(), limits=[Restriction.NO_REMIX]))],
)
def test_limits_on_reach_are_silent_unless_the_policy_says_otherwise(finding, approval):
    assert judge(finding, approval=approval).notice is None
    assert judge(finding, approval=approval, policy="notices: {notify_limits: true}").notice.kind == "limited"


def test_one_notice_covers_everything_that_was_done():
    message = judge(seen(0.6), found("pii", kind="email", span=(0, 4))).notice.message
    assert "adults only" in message and "cut out" in message


def test_a_removal_passes_on_the_moderators_reason_as_text():
    notice = removal_notice(Category.HATE, "See {0} and {{ this }}", policy_of())
    assert notice.kind == "removed" and "See {0} and {{ this }}" in notice.message


def test_child_safety_and_report_notices_tip_nobody_off():
    policy = policy_of()
    removed = removal_notice(Category.MINOR_SAFETY, "Passed to the police", policy)
    assert removed == removal_notice(None, "", policy)
    assert hidden_notice(policy) == judge(seen(0.6), creator_age=15).notice


def test_an_appeal_ends_in_one_of_two_notices():
    assert [appeal_notice(won, policy_of()).kind for won in (True, False)] == ["restored", "appeal_denied"]
