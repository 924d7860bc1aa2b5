import pytest

from reelgate.detectors.speech.detector import SpeechDetector


@pytest.fixture(scope="session")
def speech() -> SpeechDetector:
    return SpeechDetector()
