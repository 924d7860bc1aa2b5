"""From the nudity model's detections to levels and signals."""

import pytest

from reelgate.domain.findings import Detection, Kind, Opinion, Scan
from reelgate.domain.media import Box
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Circumstances
from reelgate.policy.engine import decide
from reelgate.policy.schema.pictures import BodyPart
from tests.detectors.screening import policy_of
from tests.policy.judging import ALL_DONE, NOW, judge, seen

EXPOSED = "FEMALE_BREAST_EXPOSED"
PERSISTENT = {"frames": 3, "seconds": (1, 4), "on_person": True}
LARGE = {"box": Box(x=0.1, y=0.1, width=0.6, height=0.6)}


def verified(*scores):
    return {"opinions": [Opinion(detector="second", nudity=score) for score in scores]}


def verdict_on(label, confidence, findings=(), **fields):
    small = {"box": Box(x=0.4, y=0.4, width=0.1, height=0.1)}
    detection = Detection(asset="media", label=label, score=confidence, **small | fields)
    scan = Scan(sightings=[detection], findings=list(findings), checks=ALL_DONE)
    return decide(Submission(creator_id="ana"), scan, policy_of(), Circumstances(now=NOW))


@pytest.mark.parametrize(
    ("confidence", "fields", "outcome"),
    [
        (0.49, {}, "publish"),
        (0.49, PERSISTENT, "publish"),
        (0.5, {}, "hold"),
        (0.79, {}, "hold"),
        (0.8, {}, "reject"),
        (0.8, verified(0.0), "reject"),
        (0.5, verified(0.7), "reject"),
        (0.5, verified(0.69), "hold"),
        (0.79, verified(0.2), "hold"),
        (0.79, verified(0.19), "publish"),
        (0.6, PERSISTENT, "reject"),
        (0.59, PERSISTENT, "hold"),
        (0.79, PERSISTENT | {"on_person": False}, "hold"),
        (0.79, PERSISTENT | {"frames": 2}, "hold"),
        (0.79, PERSISTENT | {"seconds": (1, 1.5)}, "hold"),
        (0.79, PERSISTENT | verified(0.0), "hold"),
    ],
)
def test_strong_evidence_rejects_and_uncertain_evidence_holds(confidence, fields, outcome):
    verdict = verdict_on(EXPOSED, confidence, **fields)
    assert verdict.outcome == outcome
    assert verdict.strike == verdict.signals.nudity_detected == (outcome == "reject")
    assert not verdict.signals.explicit_activity


@pytest.mark.parametrize("part", [part for part in BodyPart if part not in policy_of().nudity.exposed_classes])
def test_beach_and_gym_are_mild_at_most(part):
    assert verdict_on(part, 1, **PERSISTENT, **LARGE).level in ("safe", "mild")


@pytest.mark.parametrize(
    ("label", "confidence", "fields", "level", "suggestive"),
    [
        ("FACE_FEMALE", 0.95, LARGE, "safe", False),
        ("FEET_EXPOSED", 0.95, LARGE, "safe", False),
        ("BELLY_EXPOSED", 0.49, {}, "safe", False),
        ("BELLY_EXPOSED", 0.5, {}, "mild", True),
        ("BUTTOCKS_COVERED", 0.9, {}, "mild", True),
        ("BUTTOCKS_COVERED", 0.9, LARGE, "sexualized", True),
        ("BUTTOCKS_COVERED", 0.9, LARGE | {"area": 0.02}, "mild", True),
    ],
)
def test_levels_follow_class_and_size(label, confidence, fields, level, suggestive):
    verdict = verdict_on(label, confidence, **fields)
    assert (verdict.level, verdict.signals.suggestive_content) == (level, suggestive)
    assert verdict.outcome == ("publish" if level == "safe" else "restrict")
    assert not verdict.signals.nudity_detected


@pytest.mark.parametrize(
    ("label", "confidence", "fields", "level"),
    [
        ("FACE_FEMALE", 0.9, {}, "safe"),
        ("ARMPITS_EXPOSED", 0.9, {}, "safe"),
        ("BELLY_COVERED", 0.9, {}, "safe"),
        ("FEMALE_BREAST_COVERED", 0.9, {}, "safe"),
        ("BELLY_EXPOSED", 0.29, {}, "safe"),
        ("BELLY_EXPOSED", 0.3, {}, "mild"),
        ("FEMALE_GENITALIA_COVERED", 0.45, {}, "mild"),
        ("BELLY_EXPOSED", 0.4, {"seconds": (5, 6)}, "safe"),
        ("BELLY_EXPOSED", 0.4, {"asset": "overlays.0"}, "safe"),
        ("BELLY_EXPOSED", 0.4, {"box": Box(x=0.9, y=0.4, width=0.1, height=0.1)}, "safe"),
    ],
)
@pytest.mark.parametrize("sponsored", [False, True])
def test_a_clothed_chest_counts_only_with_a_sign_of_swimwear_on_the_same_body(
    label, confidence, fields, level, sponsored
):
    chest = {"asset": "media", "seconds": (1, 3), "box": Box(x=0.2, y=0.3, width=0.1, height=0.1)}
    below = chest | {"box": Box(x=0.2, y=0.6, width=0.1, height=0.1)}
    detections = [
        Detection(label="FEMALE_BREAST_COVERED", score=0.95, **chest),
        Detection(label=label, score=confidence, **below | fields),
    ]
    verdict = judge(scan={"sightings": detections}, sponsored=sponsored)
    assert verdict.level == level
    assert verdict.outcome == ("publish" if level == "safe" else "reject" if sponsored else "restrict")


def test_a_classifier_that_sees_an_act_sets_explicit_activity():
    assert verdict_on(EXPOSED, 0.3, [seen(0.97, kind=Kind.SEXUAL_ACT, strong=True)]).signals.explicit_activity


def test_a_low_confidence_detection_leaves_an_advert_its_safety_score():
    assert verdict_on(EXPOSED, 0.49).safety_score >= 90
