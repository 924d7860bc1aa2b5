"""Low effort and wrong category limit reach, and no more."""

import numpy as np
import pytest
import skimage.data
from PIL import Image, ImageFilter, ImageOps

from reelgate.detectors.quality import QualityDetector
from reelgate.domain.findings import Kind, Passage, PictureQuality, Source
from reelgate.domain.media import MediaInfo, MediaKind
from tests.detectors.media import screened
from tests.detectors.screening import findings_of
from tests.policy.judging import found, judge
from tests.support.drawing import photo, saved, video, with_sticker

CAT = ImageOps.fit(Image.fromarray(skimage.data.chelsea()), (400, 300))
BLURRED, BLACK = CAT.filter(ImageFilter.GaussianBlur(8)), Image.new("RGB", CAT.size)
COVERED_LENS = Image.fromarray(np.random.default_rng(0).integers(0, 24, (600, 800, 3), np.uint8))
DOT = Image.new("RGB", (10, 10), "white")

MEDIA = {
    "a photo": (CAT, None),
    "a subject before a blurred background": (with_sticker(BLURRED, CAT.crop((120, 80, 200, 160)), (0.3, 0.3)), None),
    "a slightly soft photo": (CAT.filter(ImageFilter.GaussianBlur(1)), None),
    "a backdrop of blended colours": (photo(), None),
    "the moon": (with_sticker(BLACK, DOT, (0.5, 0.5)), None),
    "a thin line": (with_sticker(Image.new("RGB", (1080, 1080), "white"), BLACK.resize((400, 1)), (0.3, 0.5)), None),
    "one colour": (Image.new("RGB", (640, 480), "teal"), "blank"),
    "a covered lens": (COVERED_LENS, "blank"),
    "an icon": (CAT.resize((64, 48)), "tiny"),
    "out of focus": (BLURRED, "blurred"),
    "a black clip": ([BLACK] * 8, "blank"),
    "a still as a clip": ([CAT] * 8, "frozen"),
    "a short still": ([CAT] * 4, None),
    "a small thing that moves": ([with_sticker(CAT, DOT, (step / 10, 0.5)) for step in range(8)], None),
    "a blurred clip after a fade": ([BLACK] * 2 + [BLURRED] * 6, "blurred"),
    "a clip that comes into focus": ([BLURRED] * 6 + [CAT] * 2, None),
}


@pytest.mark.parametrize("name", MEDIA)
def test_low_effort_media_is_published_without_recommendation(tmp_path, name):
    media, fault = MEDIA[name]
    path = video(tmp_path / "a.mp4", media, rate=2) if isinstance(media, list) else saved(media, tmp_path / "a.jpg")
    verdict = screened({"media": path}, "checks: {required: []}", frames=[QualityDetector()])
    assert [found.label for found in findings_of(verdict, Kind.LOW_EFFORT)] == ([fault] if fault else [])
    assert (verdict.outcome, verdict.queue) == (("restrict", "C") if fault else ("publish", None))
    assert verdict.restrictions == (["no_trending", "no_recommendation"] if fault else [])


def test_a_still_picture_with_sound_is_not_frozen(tmp_path):
    path = video(tmp_path / "a.mp4", [CAT] * 8, rate=2, sound=0.2 * np.sin(np.arange(64_000) * 0.2))
    assert screened({"media": path}, "checks: {required: []}", frames=[QualityDetector()]).outcome == "publish"


BLANK = {
    "media": {"media": MediaInfo(kind=MediaKind.VIDEO, format="mp4", content_type="", size=1, width=640, height=480)},
    "quality": {"media": PictureQuality(contrast=0, sharpness=0, motion=0)},
}


@pytest.mark.parametrize(
    ("scan", "fields", "outcome"),
    [
        ({}, {}, "restrict"),
        ({}, {"policy": "categories: {spam: {action: reject}}"}, "restrict"),
        ({"passages": [Passage(asset="media", source=Source.SPEECH, text="Good morning")]}, {}, "publish"),
        ({}, {"surface": "avatar"}, "publish"),
        ({}, {"sponsored": True}, "publish"),
        ({}, {"policy": "quality: {surfaces: []}"}, "publish"),
    ],
)
def test_a_blank_picture_matters_only_where_it_is_all_that_would_be_recommended(scan, fields, outcome):
    verdict = judge(scan=BLANK | scan, **fields)
    assert (verdict.outcome, verdict.notice, verdict.strike) == (outcome, None, False)


@pytest.mark.parametrize(
    ("declared", "category", "score", "wrong"),
    [
        ("cooking", "gambling", 0.9, True),
        (" Kids", "alcohol", 0.9, True),
        ("kids", "profanity", 0.9, True),
        ("kids", "alcohol", 0.4, False),
        ("cooking", "alcohol", 0.9, False),
        ("gambling", "gambling", 0.9, False),
        ("nightlife", "gambling", 0.9, False),
        (None, "gambling", 0.9, False),
    ],
)
def test_a_declared_category_that_a_finding_contradicts_limits_reach(declared, category, score, wrong):
    verdict = judge(found(category, score), declared_category=declared)
    assert [one.label for one in findings_of(verdict, Kind.WRONG_CATEGORY)] == [category] * wrong
    assert (verdict.outcome, verdict.queue) == (("restrict", "C") if wrong else ("publish", None))
