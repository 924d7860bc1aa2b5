"""Prompt Whisper with brand names, so that it spells them right."""

from collections.abc import Callable

from reelgate.detectors.speech.whisper import Segment, Transcript
from reelgate.policy.schema.models import SpeechRules

_MIN_HINTED_CONFIDENCE = 0.5


def with_hints(decode: Callable[[str], Transcript], rules: SpeechRules) -> Transcript:
    """If a prompted name appears, decode again without the prompt to rule out a hallucination."""
    names = rules.spelling_hints
    hinted = decode(f"{', '.join(names)}." if names else "")
    naming = [segment for segment in hinted.segments if any(name.lower() in segment.text.lower() for name in names)]
    if not naming:
        return hinted
    plain = decode("")
    more_confident = any(segment.confidence > _confidence_during(plain, segment) for segment in naming)
    sure = min(segment.confidence for segment in naming) >= _MIN_HINTED_CONFIDENCE
    return hinted if more_confident and sure else plain


def _confidence_during(transcript: Transcript, span: Segment) -> float:
    during = [other.confidence for other in transcript.segments if other.start < span.end and other.end > span.start]
    return min(during, default=1.0)
