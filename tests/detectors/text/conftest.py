from functools import partial

import pytest

from benchmarks.text_verdicts import verdict_on
from reelgate.detectors.text.detector import TextDetector


@pytest.fixture(scope="session")
def detector():
    return TextDetector()


@pytest.fixture(scope="session")
def judge(detector):
    """The verdict on a caption, or on an item's fields, in which `heard` and `seen` stand for speech and OCR."""
    return partial(verdict_on, detector=detector)
