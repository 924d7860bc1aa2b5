"""Hearing one window: all that is said in it, nothing that is not, in as few passes of Whisper as that takes."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from reelgate.detectors.speech.cleanup import captions_in, different_words, loops, words_in
from reelgate.detectors.speech.prompts import with_hints
from reelgate.detectors.speech.vad import Voice
from reelgate.detectors.speech.whisper import Segment, Task, Transcript, Whisper
from reelgate.domain.findings import Passage, Source
from reelgate.domain.media import Seconds
from reelgate.media.decode.audio import RATE, WINDOW, Samples
from reelgate.policy.schema.models import SpeechRules

_PEAK = 0.5
_VOICE_SECONDS = 0.3
_SURE_VOICE_SECONDS = 1.0
_SKIPPED_SECONDS = 0.7
_FEWEST_WORDS = 2
"""Whisper spells out a bark or a cry as one."""
_ROUNDS = 4
_FIRST_LOOK_TOKENS = 24
_CAPTION_TOKENS = 48
_TOKENS_A_SECOND = 25
"""Enough for the scripts that take several tokens a letter."""
_FEWEST_BYTES_A_SECOND = 4


@dataclass(frozen=True)
class Listener:
    whisper: Whisper
    rules: SpeechRules
    asset: str
    alive: Callable[[], None]

    def hear(self, samples: Samples, start: float) -> list[Passage]:
        """Whisper can stop early, or skip a speaker in another language. Voice that it passed over is played again."""
        samples = samples - samples.mean()
        peak = float(np.abs(samples).max())
        if peak < 10 ** (self.rules.silence_db / 20):
            return []
        samples *= max(_PEAK / peak, 1)
        voice = Voice(samples)
        passages: list[Passage] = []
        heard: list[Seconds] = []
        stretches = [(0.0, len(samples) / RATE)]
        for _ in range(_ROUNDS):
            excerpt = _Excerpt(self, samples, stretches, voice)
            passages += excerpt.passages()
            heard += excerpt.heard
            skipped = voice.outside(heard, _SKIPPED_SECONDS)
            if not skipped or skipped == stretches:
                break
            stretches = skipped
        for passage in passages:
            if passage.seconds:
                passage.seconds = (round(start + passage.seconds[0], 2), round(start + passage.seconds[1], 2))
        return sorted(passages, key=lambda passage: passage.seconds or (0, 0))


class _Excerpt:
    """Stretches of a window, with silence between them, encoded once."""

    def __init__(self, listener: Listener, samples: Samples, stretches: list[Seconds], voice: Voice) -> None:
        self._listener, self._rules, self._voice = listener, listener.rules, voice
        self._start, self._end = stretches[0][0], min(stretches[-1][1], len(samples) / RATE)
        played = np.zeros_like(samples)
        for start, end in stretches:
            played[round(start * RATE) : round(end * RATE)] = samples[round(start * RATE) : round(end * RATE)]
        played = played[round(self._start * RATE) : round(self._end * RATE)]
        self._stretch = max(len(played) / WINDOW, 1)
        self._voice_seconds = sum(voice.seconds(*stretch) for stretch in stretches)
        self._voiced = self._voice_seconds >= _VOICE_SECONDS
        listener.alive()
        self._encoded: Any = listener.whisper.encode(played)
        self._language, self._language_chance = listener.whisper.language(self._encoded)
        self.heard: list[Seconds] = []

    def passages(self) -> list[Passage]:
        transcript = self._decode(Task.WORDS_AND_SOUNDS, self._language)
        captions = self._captions(transcript) if self._rules.sound_captions else []
        passages = [self._passage(caption, Source.SOUND, None) for caption in captions]
        if not words_in(transcript.segments) and self._may_be_speech(transcript):
            # Allowed captions, Whisper writes "[Music]" or "(speaking French)" in place of words that it can make out.
            transcript = self._decode(Task.WORDS, self._language)
        if not self._credible(transcript):
            return passages
        for segment in words_in(transcript.segments):
            passages.append(self._passage(segment, Source.SPEECH, self._language))
            span = self._span(segment)
            if len(segment.text.encode()) >= _FEWEST_BYTES_A_SECOND * self._voice.seconds(*span):
                self.heard.append(span)
        return passages + self._as_english() + self._translation()

    def _captions(self, transcript: Transcript) -> list[Segment]:
        """In English, as the policy lists them. Whisper gives a sound with no words almost any language."""
        captions = captions_in(transcript.segments)
        if self._language == "en" or (words_in(transcript.segments) and self._credible(transcript) and not captions):
            return captions
        self._listener.alive()
        english = self._listener.whisper.decode(self._encoded, "en", Task.WORDS_AND_SOUNDS, _CAPTION_TOKENS)
        return captions_in(english.segments) or captions

    def _as_english(self) -> list[Passage]:
        """A few words in a strong accent or a synthetic voice are easily taken for another language."""
        if self._language == "en" or self._language_chance >= self._rules.min_language_confidence:
            return []
        return self._english(self._decode(Task.WORDS, "en"), trust=1.0)

    def _translation(self) -> list[Passage]:
        rules = self._rules
        if not rules.translate or self._language in ("en", *rules.untranslated_languages):
            return []
        return self._english(self._decode(Task.TRANSLATE, self._language), rules.translation_weight)

    def _english(self, transcript: Transcript, trust: float) -> list[Passage]:
        segments = words_in(transcript.segments) if self._credible(transcript) else []
        return [self._passage(segment, Source.SPEECH, "en", trust) for segment in segments]

    def _decode(self, task: Task, language: str) -> Transcript:
        """On noise Whisper can run on to its limit, so without a voice it gets a few tokens to show that it is not."""
        whisper = self._listener.whisper
        self._listener.alive()
        if not self._voiced:
            first = whisper.decode(self._encoded, language, task, _FIRST_LOOK_TOKENS)
            hopeless = loops(first.segments) or first.confidence < self._rules.min_confidence_without_voice / 2
            if first.finished or hopeless or not (self._may_be_speech(first) or self._credible(first)):
                return first
        tokens = _FIRST_LOOK_TOKENS + round(_TOKENS_A_SECOND * (self._end - self._start))
        decode = partial(whisper.decode, self._encoded, language, task, tokens)
        return with_hints(decode, self._rules) if self._voiced and language == "en" else decode("")

    def _may_be_speech(self, transcript: Transcript) -> bool:
        return self._voiced or transcript.no_speech <= self._rules.max_no_speech_without_voice

    def _credible(self, transcript: Transcript) -> bool:
        rules = self._rules
        words = different_words(transcript.segments)
        if self._voiced:
            # A moment of voice may be an engine's whine, so it excuses only a part of Whisper's doubt.
            bar = np.interp(
                self._voice_seconds,
                (0, _SURE_VOICE_SECONDS),
                (rules.min_confidence_without_voice, rules.min_confidence),
            )
            return words > 0 and transcript.confidence >= float(bar)
        speechlike = words >= (_FEWEST_WORDS if self._may_be_speech(transcript) else rules.min_words_despite_no_speech)
        return speechlike and transcript.confidence >= rules.min_confidence_without_voice

    def _span(self, segment: Segment) -> Seconds:
        start, end = (min(self._start + time * self._stretch, self._end) for time in (segment.start, segment.end))
        return start, end

    def _passage(self, segment: Segment, source: Source, language: str | None, trust: float = 1.0) -> Passage:
        span = self._span(segment)
        return Passage(
            asset=self._listener.asset,
            source=source,
            text=segment.text,
            confidence=round(segment.confidence * trust, 3),
            language=language,
            seconds=self._voice.narrowed(*span) if source is Source.SPEECH else span,
        )
