"""Transcribe a file's audio tracks into passages, which the text detector then scores."""

import hashlib
from functools import cached_property, partial

from reelgate.detectors.protocol import Job
from reelgate.detectors.speech.cleanup import sentences
from reelgate.detectors.speech.malloc_tuning import use_one_arena
from reelgate.detectors.speech.transcriber import Transcriber
from reelgate.detectors.speech.vad import voice_model
from reelgate.detectors.speech.whisper import Whisper, WhisperSettings
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Passage, Scan
from reelgate.media.decode.audio import UndecodableTrack, count_tracks, windows
from reelgate.media.decode.audio_mix import mono_signals


class SpeechDetector:
    check = Check.SPEECH

    def __init__(self, settings: WhisperSettings | None = None) -> None:
        self._settings = settings or WhisperSettings()
        use_one_arena()

    @cached_property
    def _whisper(self) -> Whisper:
        return Whisper(self._settings)

    def warm(self) -> None:
        _ = self._whisper, voice_model()

    def versions(self) -> dict[str, str]:
        return {"speech": f"{self._settings.whisper_model} {self._settings.whisper_compute_type}"}

    def scan(self, job: Job) -> Scan:
        if not job.info.has_audio:
            return Scan(checks={self.check: CheckStatus.NOT_APPLICABLE})
        scan = Scan(checks={self.check: CheckStatus.DONE}, models=self.versions())
        tracks = count_tracks(job.path)
        seen: set[tuple[float, bytes]] = set()
        for track in range(tracks):
            try:
                scan.passages += self._transcribe_track(job, track, tracks, seen)
            except UndecodableTrack as error:
                scan.checks[self.check], scan.check_notes[self.check] = CheckStatus.PARTIAL, str(error)
        job.progress(1.0)
        return scan

    def _transcribe_track(self, job: Job, track: int, tracks: int, seen: set[tuple[float, bytes]]) -> list[Passage]:
        formats = job.policy.formats
        longest = 60 * max(formats.max_audio_minutes, formats.max_video_minutes)
        by_signal: dict[int, list[Passage]] = {}
        for window in windows(job.path, track, longest):
            heartbeat = partial(job.progress, (track + min(window.start / (job.info.duration or longest), 1)) / tracks)
            heartbeat()
            for index, signal in enumerate(mono_signals(window.channels)):
                # Editors often write the same sound to every track.
                key = window.start, hashlib.sha256(signal.tobytes()).digest()
                if key not in seen:
                    seen.add(key)
                    transcriber = Transcriber(self._whisper, job.policy.speech, job.asset, heartbeat)
                    by_signal.setdefault(index, []).extend(transcriber.transcribe(signal, window.start))
        return [sentence for passages in by_signal.values() for sentence in sentences(passages)]
