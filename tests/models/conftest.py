import pytest

from reelgate.detectors.speech import SpeechDetector


@pytest.fixture(scope="session")
def speech() -> SpeechDetector:
    return SpeechDetector()
