from functools import cache

import pytest
from PIL import Image
from skimage import data

from reelgate.detectors.objects import ObjectDetector
from reelgate.domain.enums import Category, Check, CheckStatus, Outcome
from reelgate.domain.findings import FOUND, Kind
from tests.detectors.media import Still, job, screened, shown
from tests.support.data import DATA, needs_data
from tests.support.drawing import saved

detector = cache(ObjectDetector)
COFFEE = Still(Image.fromarray(data.coffee()))


def test_only_sponsored_items_are_classified_by_default():
    assert detector().begin(job()) is None
    assert detector().begin(job(changes="objects: {items: all}")) is not None


@pytest.mark.parametrize("size", [(600, 400), (1, 1), (2000, 20)])
def test_an_ordinary_advert_scores_low(size):
    scan = shown(detector(), [Still(COFFEE.picture.resize(size))], sponsored=True)
    assert all(found.score < 0.1 for found in scan.findings)
    assert scan.checks == {Check.OBJECTS: CheckStatus.DONE}


def test_the_converted_model_knows_a_listed_class():
    coffee_as_drug = "objects: {classes: {pharmaceutical: {espresso: 967}}}"
    found = max(shown(detector(), [COFFEE], coffee_as_drug, sponsored=True).findings, key=lambda one: one.score)
    assert (found.category, found.kind, found.label) == (Category.PHARMACEUTICAL, Kind.OBJECT, "espresso")
    assert found.score >= FOUND and not found.strong


@pytest.mark.parametrize(
    ("classes", "outcome"), [("{}", Outcome.PUBLISH), ("{alcohol: {espresso: 967}}", Outcome.HOLD)]
)
def test_an_advert_that_shows_a_listed_object_goes_to_review(tmp_path, classes, outcome):
    advert = saved(COFFEE.picture.resize((1920, 1080)), tmp_path / "advert.jpg")
    verdict = screened({"media": advert}, f"objects: {{classes: {classes}}}", frames=[detector()], sponsored=True)
    assert (verdict.outcome, verdict.strike) == (outcome, False)


@needs_data
@pytest.mark.parametrize(
    ("name", "category"),
    [("assault_rifle", Category.WEAPONS), ("beer_bottle", Category.ALCOHOL), ("slot", Category.GAMBLING)],
)
def test_a_restricted_object_is_found(name, category):
    [path] = (DATA / "photos").glob(f"n*[0-9]_{name}.jpg")
    scan = shown(detector(), [Still(Image.open(path))], sponsored=True)
    assert [found.category for found in scan.findings if found.score >= FOUND] == [category]
