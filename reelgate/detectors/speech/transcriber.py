"""Transcribe one window of audio, retrying speech that Whisper skipped and dropping its hallucinations."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from reelgate.detectors.speech.cleanup import captions_in, different_words, loops, words_in
from reelgate.detectors.speech.prompts import with_hints
from reelgate.detectors.speech.vad import VoiceActivity
from reelgate.detectors.speech.whisper import Segment, Task, Transcript, Whisper, shortest_input
from reelgate.domain.findings import Passage, Source, TimedWord
from reelgate.domain.media import Seconds
from reelgate.media.decode.audio import RATE, WINDOW, Samples
from reelgate.policy.schema.models import SpeechRules

_PEAK = 0.5
_VOICE_SECONDS = 0.3
_CERTAIN_VOICE_SECONDS = 1.0
_SKIPPED_SECONDS = 0.7
_MIN_WORDS = 2
"""Whisper may transcribe a bark or a cry as a single word."""
# Where no voice is detected, there may be speech under loud music, but also rain or an engine.
_MIN_CONFIDENCE_WITHOUT_VOICE = 0.4
_MAX_NO_SPEECH_WITHOUT_VOICE = 0.5
_MIN_WORDS_DESPITE_NO_SPEECH = 8
"""Whisper's "no speech" probability is often high for singing."""
_TRANSLATION_WEIGHT = 0.7
_MAX_PASSES = 4
_TRIAL_TOKENS = 24
_CAPTION_TOKENS = 48
_TOKENS_PER_SECOND = 25
"""Enough for the scripts that take several tokens a letter."""
_MIN_BYTES_PER_SECOND = 4
_WORD_SECONDS = 1.0
_GUESSED_LANGUAGE = 0.5
_CLEAR_CONFIDENCE = 0.55


@dataclass(frozen=True)
class Transcriber:
    whisper: Whisper
    rules: SpeechRules
    asset: str
    heartbeat: Callable[[], None]

    def transcribe(self, samples: Samples, start: float) -> list[Passage]:
        """Whisper can stop early, or skip a speaker in another language. Skipped speech is transcribed again."""
        samples = samples - samples.mean()
        peak = float(np.abs(samples).max())
        if peak < 10 ** (self.rules.silence_db / 20):
            return []
        samples *= max(_PEAK / peak, 1)
        voice = VoiceActivity(samples)
        passages: list[Passage] = []
        heard: list[Seconds] = []
        ranges = [(0.0, len(samples) / RATE)]
        for _ in range(_MAX_PASSES):
            excerpt = _Excerpt(self, samples, ranges, voice)
            passages += excerpt.passages()
            heard += excerpt.heard
            skipped = voice.outside(heard, _SKIPPED_SECONDS)
            if not skipped or skipped == ranges:
                break
            ranges = skipped
        for passage in passages:
            if passage.seconds:
                passage.seconds = (round(start + passage.seconds[0], 2), round(start + passage.seconds[1], 2))
            passage.words = [TimedWord(at, round(start + a, 2), round(start + b, 2)) for at, a, b in passage.words]
        return sorted(passages, key=lambda passage: passage.seconds or (0, 0))


class _Excerpt:
    """Time ranges of a window. The audio between them is replaced with silence."""

    def __init__(self, transcriber: Transcriber, samples: Samples, ranges: list[Seconds], voice: VoiceActivity) -> None:
        self._transcriber, self._rules, self._voice = transcriber, transcriber.rules, voice
        self._start, self._end = ranges[0][0], min(ranges[-1][1], len(samples) / RATE)
        excerpt = np.zeros_like(samples)
        for start, end in ranges:
            excerpt[round(start * RATE) : round(end * RATE)] = samples[round(start * RATE) : round(end * RATE)]
        excerpt = excerpt[round(self._start * RATE) : round(self._end * RATE)]
        self._samples, self._speedup = excerpt, max(len(excerpt) / WINDOW, 1)
        self._voice_seconds = sum(voice.seconds(*span) for span in ranges)
        self._voiced = self._voice_seconds >= _VOICE_SECONDS
        self.heard: list[Seconds] = []

    def _encode(self, length: int) -> None:
        """All decodings share the encoder's output."""
        whisper = self._transcriber.whisper
        self._transcriber.heartbeat()
        self._encoded: Any = whisper.encode(self._samples, length)
        self._language, self._language_probability = whisper.language(self._encoded)
        if not self._voiced and self._language_probability < _GUESSED_LANGUAGE:
            # Music and noise get a random language, and their captions would need a second decoding, in English.
            self._language = "en"

    def _first_transcript(self) -> Transcript:
        """A short input is as accurate on clear speech. Speech that is hard to make out gets the full one."""
        for length in sorted({shortest_input(len(self._samples)), WINDOW}):
            self._encode(length)
            transcript = self._decode(Task.WORDS_AND_SOUNDS, self._language)
            if not self._voiced or transcript.confidence >= _CLEAR_CONFIDENCE:
                break
        return transcript

    def passages(self) -> list[Passage]:
        transcript = self._first_transcript()
        captions = self._captions(transcript) if self._rules.sound_captions else []
        passages = [self._passage(caption, Source.SOUND, None) for caption in captions]
        if not words_in(transcript.segments) and self._may_be_speech(transcript):
            # When captions are allowed, Whisper may write "[Music]" or "(speaking French)" for intelligible words.
            transcript = self._decode(Task.WORDS, self._language)
        if not self._credible(transcript):
            return passages
        segments = words_in(transcript.segments)
        texts = [segment.text for segment in segments]
        aligned = self._transcriber.whisper.align(self._encoded, self._language, texts, len(self._samples))
        for segment, words in zip(segments, aligned, strict=True):
            passage, span = self._passage(segment, Source.SPEECH, self._language), self._span(segment)
            passage.words = [self._placed(word, passage.seconds or span) for word in words]
            passages.append(passage)
            if len(segment.text.encode()) >= _MIN_BYTES_PER_SECOND * self._voice.seconds(*span):
                self.heard.append(span)
        return passages + self._as_english() + self._translation()

    def _captions(self, transcript: Transcript) -> list[Segment]:
        """Sound captions in English, as the policy lists them. Without speech, language detection is random."""
        captions = captions_in(transcript.segments)
        if self._language == "en" or (words_in(transcript.segments) and self._credible(transcript) and not captions):
            return captions
        self._transcriber.heartbeat()
        english = self._transcriber.whisper.decode(self._encoded, "en", Task.WORDS_AND_SOUNDS, _CAPTION_TOKENS)
        return captions_in(english.segments) or captions

    def _as_english(self) -> list[Passage]:
        """Also decode as English when the language is uncertain, as it often is for a short or accented phrase."""
        if self._language == "en" or self._language_probability >= self._rules.min_language_confidence:
            return []
        return self._english(self._decode(Task.WORDS, "en"), weight=1.0)

    def _translation(self) -> list[Passage]:
        rules = self._rules
        if not rules.translate or self._language in ("en", *rules.untranslated_languages):
            return []
        return self._english(self._decode(Task.TRANSLATE, self._language), _TRANSLATION_WEIGHT)

    def _english(self, transcript: Transcript, weight: float) -> list[Passage]:
        segments = words_in(transcript.segments) if self._credible(transcript) else []
        return [self._passage(segment, Source.SPEECH, "en", weight) for segment in segments]

    def _decode(self, task: Task, language: str) -> Transcript:
        """On noise Whisper can loop to its token limit. So with no voice detected, decode a few tokens first."""
        whisper = self._transcriber.whisper
        self._transcriber.heartbeat()
        if not self._voiced:
            first = whisper.decode(self._encoded, language, task, _TRIAL_TOKENS)
            is_noise = loops(first.segments) or first.confidence < _MIN_CONFIDENCE_WITHOUT_VOICE / 2
            if first.finished or is_noise or not (self._may_be_speech(first) or self._credible(first)):
                return first
        tokens = _TRIAL_TOKENS + round(_TOKENS_PER_SECOND * (self._end - self._start))
        decode = partial(whisper.decode, self._encoded, language, task, tokens)
        return with_hints(decode, self._rules) if self._voiced and language == "en" else decode("")

    def _may_be_speech(self, transcript: Transcript) -> bool:
        return self._voiced or transcript.no_speech <= _MAX_NO_SPEECH_WITHOUT_VOICE

    def _credible(self, transcript: Transcript) -> bool:
        rules = self._rules
        words = different_words(transcript.segments)
        if self._voiced:
            # A brief detection may be an engine's whine, so the threshold falls gradually with the seconds of voice.
            limits = _MIN_CONFIDENCE_WITHOUT_VOICE, rules.min_confidence
            threshold = np.interp(self._voice_seconds, (0, _CERTAIN_VOICE_SECONDS), limits)
            return words > 0 and transcript.confidence >= float(threshold)
        speechlike = words >= (_MIN_WORDS if self._may_be_speech(transcript) else _MIN_WORDS_DESPITE_NO_SPEECH)
        return speechlike and transcript.confidence >= _MIN_CONFIDENCE_WITHOUT_VOICE

    def _placed(self, word: TimedWord, passage: Seconds) -> TimedWord:
        """Alignment gives each pause to a word beside it, so a long word is trimmed to its passage."""
        start, end = self._span(word)
        start = max(start, min(passage[0], end - _WORD_SECONDS))
        return TimedWord(word.offset, start, min(end, max(passage[1], start + _WORD_SECONDS)))

    def _span(self, heard: Segment | TimedWord) -> Seconds:
        start, end = (min(self._start + time * self._speedup, self._end) for time in (heard.start, heard.end))
        return start, end

    def _passage(self, segment: Segment, source: Source, language: str | None, weight: float = 1.0) -> Passage:
        span = self._span(segment)
        return Passage(
            asset=self._transcriber.asset,
            source=source,
            text=segment.text,
            confidence=round(segment.confidence * weight, 3),
            language=language,
            seconds=self._voice.narrowed(*span) if source is Source.SPEECH else span,
        )
