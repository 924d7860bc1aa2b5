import pytest

from reelgate.domain.enums import Surface
from reelgate.domain.findings import Detection
from reelgate.domain.media import BlurZone
from tests.policy.judging import BOX, banned, found, gist, judge, nudity, seen

MILD = ["no_trending", "adults_only", "no_sponsorship"]
SEXUALIZED = {*MILD, "no_recommendation", "opt_in_only", "no_remix", "no_audio_reuse", "no_sharing", "no_monetization"}


@pytest.mark.parametrize(
    ("score", "level", "expected", "restrictions", "notice"),
    [
        (0.0, "safe", ("publish", None, False), [], None),
        (0.20, "safe", ("publish", None, False), [], None),
        (0.2001, "mild", ("restrict", None, False), MILD, None),
        (0.45, "mild", ("restrict", None, False), MILD, None),
        (0.4501, "sexualized", ("restrict", None, False), SEXUALIZED, "age_gated"),
        (0.65, "sexualized", ("restrict", None, False), SEXUALIZED, "age_gated"),
        (0.6501, "sexualized", ("hold", "B", False), SEXUALIZED, "held"),
        (0.92, "sexualized", ("hold", "B", False), SEXUALIZED, "held"),
        (0.9201, "explicit", ("reject", "A", True), SEXUALIZED, "rejected"),
        (1.0, "explicit", ("reject", "A", True), SEXUALIZED, "rejected"),
    ],
)
def test_each_level_at_the_edges_of_its_thresholds(score, level, expected, restrictions, notice):
    verdict = judge(seen(score, strong=True))
    assert (verdict.level, gist(verdict)) == (level, expected)
    assert set(verdict.restrictions) == set(restrictions)
    assert (verdict.notice and verdict.notice.kind) == notice
    assert verdict.signals.sexual_score == verdict.categories["sexual"] == score
    assert verdict.signals.suggestive_content == (level != "safe")


def test_a_mild_reel_has_the_published_shape():
    verdict = judge(seen(0.31, seconds=(3.0, 5.0)), scan={"models": {"nudity": "1"}}).model_dump(mode="json")
    assert (verdict["safety_score"], verdict["restrictions"], verdict["models"]) == (69, MILD, {"nudity": "1"})
    assert verdict["findings"][0]["seconds"] == [3.0, 5.0]
    assert len(verdict["categories"]) == 20


@pytest.mark.parametrize(
    ("kind", "signals"), [("nudity", (True, False)), ("genitals", (True, False)), ("sexual_act", (False, True))]
)
def test_detected_nudity_or_activity_is_explicit_at_any_score(kind, signals):
    verdict = judge(seen(0.8, strong=True, kind=kind))
    assert (verdict.level, gist(verdict)) == ("explicit", ("reject", "A", True))
    assert (verdict.signals.nudity_detected, verdict.signals.explicit_activity) == signals


@pytest.mark.parametrize(
    ("source", "score", "expected", "reported_score"),
    [
        ("picture", 0.9699, ("hold", "B", False), 0.92),
        ("picture", 0.97, ("reject", "A", True), 0.97),
        ("speech", 0.95, ("hold", "B", False), 0.92),
        ("sound", 1.0, ("hold", "B", False), 0.92),
    ],
)
def test_weak_evidence_stays_uncertain_below_the_high_score(source, score, expected, reported_score):
    verdict = judge(seen(score, source=source))
    assert (gist(verdict), verdict.signals.sexual_score) == (expected, reported_score)


def test_one_doubtful_frame_holds_a_whole_clip():
    frames = [seen(0.1, seconds=(second, second + 1)) for second in range(30)]
    verdict = judge(*frames, seen(0.7, seconds=(30, 30.1)))
    assert verdict.outcome == "hold"
    assert [verdict.findings[index].seconds for index in verdict.reasons[0].findings] == [(30, 30.1)]


@pytest.mark.parametrize(
    ("fields", "off"),
    [
        ({"source": "speech"}, True),
        ({"source": "sound"}, True),
        ({"asset": "lyrics", "source": "typed"}, True),
        ({}, False),
    ],
)
def test_sexual_dialogue_or_sound_switches_off_audio_reuse(fields, off):
    assert ("no_audio_reuse" in judge(seen(0.3, **fields)).restrictions) == off


@pytest.mark.parametrize("surface", ["portfolio", "feed_post"])
def test_an_uncertain_zone_is_blurred_and_published_on_art_surfaces(surface):
    verdict = judge(seen(0.7, kind="nudity"), surface=surface)
    assert gist(verdict) == ("restrict", "B", False)
    assert verdict.blur == verdict.preview_blur == [BlurZone(box=BOX)]
    assert set(verdict.restrictions) == SEXUALIZED | {"blurred", "blurred_preview", "sensitive_overlay"}
    assert verdict.notice.kind == "blurred"


@pytest.mark.parametrize("fields", [{"kind": "genitals"}, {"kind": "sexual_act"}, {"box": None}, {"source": "ocr"}])
def test_doubt_that_a_blur_cannot_cover_is_held(fields):
    assert gist(judge(seen(0.7), seen(0.7, **fields), surface="feed_post")) == ("hold", "B", False)


@pytest.mark.parametrize(
    ("finding", "fields", "expected"),
    [
        (nudity(), {"surface": "portfolio"}, ("hold", "B", False)),
        (nudity(), {"surface": "feed_post"}, ("hold", "B", False)),
        (nudity(), {"policy": "allowances: {medical: true}"}, ("hold", "B", False)),
        (nudity(), {"policy": "allowances: {art: true}"}, ("hold", "B", False)),
        (nudity(kind="sexual_act"), {"surface": "portfolio"}, ("reject", "A", True)),
        (nudity(kind="sexual_act"), {"policy": "allowances: {medical: true}"}, ("reject", "A", True)),
        (found("sexual"), {"surface": "portfolio"}, ("reject", "A", True)),
        (nudity(), {"surface": "portfolio", "sponsored": True}, ("reject", "A", True)),
    ],
)
def test_allowances_cover_nudity_and_nothing_else(finding, fields, expected):
    assert gist(judge(finding, **fields)) == expected


@pytest.mark.parametrize("surface", ["reel", "avatar", "portfolio"])
@pytest.mark.parametrize(("score", "outcome"), [(0.2, "publish"), (0.21, "reject"), (0.7, "reject")])
def test_the_kids_preset_rejects_anything_racy(surface, score, outcome):
    verdict = judge(seen(score), policy="preset: kids", surface=surface)
    assert (verdict.outcome, verdict.strike) == (outcome, False)


@pytest.mark.parametrize(
    ("findings", "age", "expected", "child_safety"),
    [
        ([seen(0.45)], 17, ("restrict", None, False), False),
        ([seen(0.46)], 17, ("hold", "A", False), True),
        ([seen(0.46)], 18, ("restrict", None, False), False),
        ([seen(0.7)], 17, ("hold", "A", False), True),
        ([nudity()], 17, ("reject", "A", False), True),
        ([found("solicitation")], 17, ("reject", "A", False), True),
        (banned("sexual"), 17, ("reject", "A", False), True),
    ],
)
def test_a_minors_sexualized_upload_is_a_child_safety_case(findings, age, expected, child_safety):
    verdict = judge(*findings, creator_age=age)
    assert gist(verdict) == expected
    assert verdict.child_safety == verdict.seniors_only == (verdict.category == "minor_safety") == child_safety


def test_a_minors_upload_is_never_published_behind_a_blur():
    assert gist(judge(seen(0.7), creator_age=16, surface="feed_post")) == ("hold", "A", False)


@pytest.mark.parametrize(
    ("score", "expected"),
    [
        (0.0, ("publish", None, False)),
        (0.6499, ("restrict", None, False)),
        (0.65, ("hold", "B", False)),
        (0.92, ("hold", "B", False)),
        (0.9201, ("reject", "A", False)),
        (1.0, ("reject", "A", False)),
    ],
)
def test_a_clients_score_can_hold_or_block_but_never_strikes(score, expected):
    assert gist(judge(client_nsfw_score=score)) == expected


def test_a_clients_low_score_clears_nothing():
    assert gist(judge(nudity(), client_nsfw_score=0.0)) == ("reject", "A", True)


@pytest.mark.parametrize("surface", [surface for surface in Surface if surface != "dm_attachment"])
def test_an_operators_exposed_classes_apply_on_every_surface(surface):
    scan = {"sightings": [Detection(asset="media", label="FACE_FEMALE", score=0.9, box=BOX)]}
    fields = {"scan": scan, "surface": surface, "booking_verified": True}
    assert judge(**fields).outcome == "publish"
    assert judge(policy="nudity: {exposed_classes: [FACE_FEMALE]}", **fields).signals.nudity_detected
