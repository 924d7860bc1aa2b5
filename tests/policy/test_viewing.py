import pytest

from reelgate.domain.enums import Restriction, ViewContext
from reelgate.domain.verdict import Viewer
from reelgate.policy.visibility import may_view
from tests.policy.judging import found, judge, seen

EVERYWHERE = set(ViewContext)
SAFE, MILD, SEXUALIZED, SPAM = seen(0.1), seen(0.3), seen(0.6), found("spam")


@pytest.mark.parametrize(
    ("finding", "age", "opted_in", "contexts"),
    [
        (SAFE, 12, False, EVERYWHERE),
        (SAFE, None, False, EVERYWHERE),
        (MILD, 17, True, set()),
        (MILD, None, True, set()),
        (MILD, 18, False, EVERYWHERE - {"trending", "sponsor"}),
        (SEXUALIZED, 17, True, set()),
        (SEXUALIZED, None, True, set()),
        (SEXUALIZED, 18, False, set()),
        (SEXUALIZED, 18, True, {"search", "profile", "direct"}),
        (SPAM, 12, False, EVERYWHERE - {"feed", "trending"}),
    ],
)
def test_who_sees_an_item_and_where(finding, age, opted_in, contexts):
    viewer, restrictions = Viewer(age=age, show_restricted=opted_in), judge(finding).restrictions
    assert {context for context in ViewContext if may_view(viewer, context, restrictions).allowed} == contexts


def test_a_minor_cannot_opt_in():
    visibility = may_view(Viewer(age=15, show_restricted=True), ViewContext.DIRECT, [Restriction.OPT_IN_ONLY])
    assert (visibility.allowed, visibility.reason) == (False, "opt_in_only")


@pytest.mark.parametrize(
    ("score", "context", "blur"),
    [(0.1, "profile", False), (0.6, "profile", True), (0.6, "direct", False), (0.7, "direct", True)],
)
def test_art_is_revealed_in_detail_unless_it_awaits_review(score, context, blur):
    restrictions = judge(seen(score), surface="portfolio").restrictions
    visibility = may_view(Viewer(age=30, show_restricted=True), ViewContext(context), restrictions)
    assert (visibility.allowed, visibility.blur) == (True, blur)
