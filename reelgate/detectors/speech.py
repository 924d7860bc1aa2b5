"""What is said in a file's sound tracks. The text detectors judge the words."""

from functools import cached_property

import numpy as np

from reelgate.detectors.protocol import Job
from reelgate.detectors.whisper import Whisper, WhisperSettings
from reelgate.domain.findings import Passage, Scan, Source
from reelgate.domain.vocabulary import Check, CheckStatus
from reelgate.media.audio import count_tracks, windows
from reelgate.media.audio_mix import mono_signals


class SpeechDetector:
    check = Check.SPEECH

    def __init__(self, settings: WhisperSettings | None = None) -> None:
        self._settings = settings or WhisperSettings()

    @cached_property
    def _whisper(self) -> Whisper:
        return Whisper(self._settings)

    def warm(self) -> None:
        _ = self._whisper

    def versions(self) -> dict[str, str]:
        return {"speech": f"{self._settings.whisper_model} {self._settings.whisper_compute_type}"}

    def scan(self, job: Job) -> Scan:
        if not job.info.has_audio:
            return Scan(checks={self.check: CheckStatus.NOT_APPLICABLE})
        rules = job.policy.speech
        scan = Scan(checks={self.check: CheckStatus.DONE}, models=self.versions())
        for track in range(count_tracks(job.path)):
            for window in windows(job.path, track, 3600):
                job.progress(min(window.start / (job.info.duration or 3600), 1))
                for signal in mono_signals(window.channels):
                    if np.abs(signal).max() < 10 ** (rules.silence_db / 20):
                        continue
                    encoded = self._whisper.encode(signal)
                    language = self._whisper.language(encoded)
                    heard = self._whisper.decode(encoded, language, "transcribe", window.end - window.start)
                    if heard.no_speech < rules.max_no_speech_without_voice:
                        scan.passages += [
                            Passage(
                                asset=job.asset,
                                source=Source.SPEECH,
                                text=segment.text,
                                confidence=heard.confidence,
                                language=language,
                                seconds=(window.start + segment.start, window.start + segment.end),
                            )
                            for segment in heard.segments
                        ]
        return scan
