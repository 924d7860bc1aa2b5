"""What holds for any mix of findings on any item."""

from hypothesis import given, settings
from hypothesis import strategies as st

from reelgate.domain.enums import Category, Level, Outcome, Surface, ViewContext
from reelgate.domain.errors import Conflict
from reelgate.domain.findings import Kind, Source
from reelgate.domain.verdict import Viewer
from reelgate.policy.visibility import may_view
from tests.moderation.concerns.pure_item import PureItem, overturned
from tests.policy.judging import BOX, found, judge

FINDINGS = st.builds(
    found,
    st.just(Category.SEXUAL) | st.sampled_from(Category),
    st.integers(0, 100).map(lambda percent: percent / 100),
    asset=st.sampled_from(["caption", "media"]),
    source=st.sampled_from(Source),
    kind=st.none() | st.sampled_from(Kind),
    strong=st.booleans(),
    box=st.sampled_from([None, BOX]),
    span=st.sampled_from([None, (2, 5)]),
)
ITEMS = st.fixed_dictionaries(
    {
        "surface": st.sampled_from(Surface),
        "sponsored": st.booleans(),
        "booking_verified": st.booleans(),
        "creator_age": st.sampled_from([None, 16, 30]),
        "client_nsfw_score": st.sampled_from([None, 0.3, 0.65, 0.99]),
        "policy": st.sampled_from(
            ["", "preset: kids", "categories: {sexual: {action: redact}, hate: {action: limit}}"]
        ),
    }
)
seeded = settings(max_examples=300, derandomize=True, deadline=None, database=None)


@seeded
@given(st.lists(FINDINGS, max_size=4), ITEMS)
def test_every_verdict_is_consistent(findings, fields):
    verdict = judge(*findings, **fields)
    hidden = verdict.outcome in (Outcome.HOLD, Outcome.REJECT)
    assert verdict.queue or verdict.outcome is not Outcome.HOLD
    assert verdict.notice or not hidden
    assert hidden or not (verdict.level is Level.EXPLICIT or verdict.child_safety)
    assert verdict.outcome is Outcome.REJECT or not verdict.strike
    assert verdict.outcome is not Outcome.PUBLISH or not verdict.restrictions
    minor = may_view(Viewer(age=17, show_restricted=True), ViewContext.DIRECT, verdict.restrictions)
    assert verdict.level is Level.SAFE or not minor.allowed


@seeded
@given(st.lists(FINDINGS, max_size=3), FINDINGS, ITEMS)
def test_more_evidence_never_softens_the_outcome(findings, extra, fields):
    assert judge(*findings, extra, **fields).outcome.rank >= judge(*findings, **fields).outcome.rank


@seeded
@given(st.lists(FINDINGS, max_size=4), ITEMS)
def test_approving_each_open_concern_and_appeal_always_publishes(findings, fields):
    try:
        after = overturned(PureItem(*findings, **fields)).result
    except Conflict:
        assert fields["sponsored"]
        return
    assert (after.outcome.rank <= Outcome.RESTRICT.rank, after.case, after.strike) == (True, None, None)
