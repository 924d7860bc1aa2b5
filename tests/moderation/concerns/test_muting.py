import pytest

from reelgate.domain.errors import Invalid
from reelgate.domain.media import BlurZone, Box, MutedSpan
from reelgate.domain.review import Decision
from reelgate.moderation.review.preview import Previewer
from tests.moderation.concerns.pure_item import PureItem, person
from tests.policy.judging import BOX, found, judge, policy_of, seen

AUTOMATIC = "redaction: {mute_speech: true}"
WORDS, ZONE = MutedSpan(seconds=(3, 6)), BlurZone(box=BOX)
SHOWN = found("pii", kind="phone", asset="media", source="ocr", box=BOX)


def spoken(seconds=(3, 6), kind="phone"):
    return found("pii", kind=kind, asset="media", source="speech", seconds=seconds)


@pytest.mark.parametrize(("given", "muted"), [([], [WORDS]), ([MutedSpan()], [MutedSpan()])])
def test_mute_and_publish_uses_the_findings_seconds_or_the_moderators(given, muted):
    result = PureItem(spoken()).approve(mute=given).result
    assert (result.state, result.mute, result.restrictions, result.notice.kind) == ("active", muted, ["muted"], "muted")


def test_a_won_appeal_or_a_reversal_ends_the_muting():
    appealed, undone = (PureItem(spoken()).approve(mute=[]) for _ in range(2))
    appealed.appeal()
    appealed.decide("approve", who="other senior")
    undone.reverse()
    assert [(one.result.state, one.result.mute) for one in (appealed, undone)] == [
        ("active", []),
        ("pending_approval", []),
    ]


def test_what_a_later_scan_hears_is_muted_or_held():
    item = PureItem(spoken()).approve(mute=[])
    item.rescan(spoken((3, 7)))
    assert (item.result.state, item.result.mute) == ("active", [WORDS, MutedSpan(seconds=(3, 7))])
    item.rescan(spoken(), spoken((20, 23)))
    assert item.result.state == "pending_approval"


def test_the_policy_can_mute_spoken_details_and_ask_a_person():
    verdict = judge(spoken(), policy=AUTOMATIC)
    assert (verdict.outcome, verdict.queue, verdict.mute, verdict.notice.kind) == ("restrict", "B", [WORDS], "muted")
    assert verdict.restrictions == ["muted"]
    item = PureItem(spoken(), policy=AUTOMATIC)
    assert (item.result.state, item.result.mute) == ("active", [WORDS])
    assert item.approve().result.mute == []


@pytest.mark.parametrize(
    ("finding", "policy"), [(spoken(), ""), (spoken(None), AUTOMATIC), (spoken(kind="doxxing"), AUTOMATIC)]
)
def test_otherwise_spoken_details_are_held(finding, policy):
    verdict = judge(finding, policy=policy)
    assert (verdict.outcome, verdict.mute) == ("hold", [])


@pytest.mark.parametrize("fields", [{"mute": []}, {"zones": []}])
def test_one_kind_of_edit_keeps_the_automatic_edit_of_the_other_kind(fields):
    result = PureItem(spoken(), SHOWN, policy=AUTOMATIC).approve(**fields).result
    assert (result.blur, result.mute, result.case) == ([ZONE], [WORDS], None)
    assert "blurred" in result.notice.message and "muted" in result.notice.message


@pytest.mark.parametrize(
    ("action", "mute", "cause"),
    [
        ("mute_and_publish", [], "No seconds to mute"),
        ("mute_and_publish", [MutedSpan(asset="overlays.0")], "no file named 'overlays.0' with sound"),
        ("mute_and_publish", [MutedSpan(seconds=(5, 1))], "forwards"),
        ("approve", [WORDS], "go with the action"),
    ],
)
def test_a_mute_that_would_do_nothing_is_refused(action, mute, cause):
    with pytest.raises(Invalid, match=cause):
        PureItem(seen(0.7)).decide(action, mute=mute)


@pytest.mark.parametrize(
    ("decision", "untouched"),
    [
        ({"action": "approve"}, ["sound"]),
        ({"action": "blur_and_publish"}, ["sound"]),
        ({"action": "mute_and_publish"}, ["picture"]),
        ({"action": "blur_and_publish", "mute": [WORDS]}, []),
        ({"action": "remove", "category": "pii", "reason": "A number"}, []),
    ],
)
def test_the_preview_warns_of_a_finding_that_would_go_out_untouched(decision, untouched):
    item = PureItem(spoken(), seen(0.7))
    named = Decision(**decision, concerns=[concern.id for concern in item.result.case.concerns])
    preview = Previewer(item.record, [], person("moderator"), policy_of(""), item.now).of(named)
    warnings = {
        "sound": "the personal data in the sound is not muted",
        "picture": "the sexual finding in the picture is not blurred",
    }
    assert preview.untouched == [warnings[place] for place in untouched]
    assert set(preview.untouched) <= set(preview.consequences)


LEFT, RIGHT = (Box(x=x, y=0.2, width=0.15, height=0.4) for x in (0.1, 0.25))
WHOLE_FRAME = found("violence", 0.6, strong=False, asset="media", source="picture", seconds=(4, 4))


@pytest.mark.parametrize(
    ("finding", "zones", "hides"),
    [
        (seen(0.7), [BlurZone(box=LEFT), BlurZone(box=RIGHT)], True),
        (seen(0.7), [BlurZone(box=LEFT)], False),
        (seen(0.7), [BlurZone(box=Box(x=0.24, y=0.39, width=0.02, height=0.02))], False),
        (seen(0.7), [BlurZone(asset="overlays.0")], False),
        (seen(0.7, seconds=(1, 5)), [BlurZone(seconds=(0, 3)), BlurZone(seconds=(3, 5))], True),
        (seen(0.7, seconds=(1, 5)), [BlurZone(seconds=(0, 2)), BlurZone(seconds=(4, 5))], False),
        (WHOLE_FRAME, [BlurZone(box=LEFT, seconds=(3, 5))], True),
        (WHOLE_FRAME, [BlurZone(seconds=(0, 1))], False),
    ],
)
def test_a_blur_must_cover_the_finding_in_space_and_time(finding, zones, hides):
    if hides:
        assert PureItem(finding).approve(zones=zones).result.state == "active"
    else:
        with pytest.raises(Invalid, match="misses the finding in the picture"):
            PureItem(finding).approve(zones=zones)


def test_a_blur_that_answers_an_appeal_must_cover_what_the_first_one_did():
    item = PureItem(seen(0.7)).approve(zones=[BlurZone()])
    item.appeal()
    with pytest.raises(Invalid, match="misses the finding"):
        item.decide("blur_and_publish", who="other senior", zones=[BlurZone(box=LEFT)])
    assert item.decide("blur_and_publish", who="other senior").after.blur == [ZONE]
