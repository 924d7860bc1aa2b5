"""Transcribe a file's audio tracks into passages, which the text detector then scores."""

import hashlib
from collections.abc import Iterator
from contextlib import nullcontext, suppress
from functools import cached_property, partial

from reelgate.detectors.protocol import FileDetector, Job
from reelgate.detectors.speech.cleanup import sentences
from reelgate.detectors.speech.malloc_tuning import use_one_arena
from reelgate.detectors.speech.transcriber import Transcriber
from reelgate.detectors.speech.vad import speaks_during, voice_model
from reelgate.detectors.speech.whisper import Whisper, WhisperSettings
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.errors import BadMedia
from reelgate.domain.findings import Passage, Scan
from reelgate.media.decode.audio import Samples, windows
from reelgate.media.decode.audio_mix import masked_seconds, mono_signals
from reelgate.media.decode.container import open_container, sound_tracks


class SpeechDetector(FileDetector):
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
            note = f"The sound of {job.asset} cannot be decoded, so viewers get it without sound."
            notes = {self.check: note} if job.info.audio_codec else {}
            return Scan(checks={self.check: CheckStatus.NOT_APPLICABLE}, check_notes=notes)
        scan = Scan(checks={self.check: CheckStatus.DONE}, models=self.versions())
        with open_container(job.path) as container:
            tracks = [container.streams.audio.index(stream) for stream in sound_tracks(container)]
        seen: set[tuple[float, bytes]] = set()
        for place, track in enumerate(tracks):
            by_signal: dict[str, list[Passage]] = {}
            # Viewers get the first track alone, so damage in another does not stop the item.
            with suppress(BadMedia) if place else nullcontext():
                for name, passages in self._transcribe(job, track, (place, len(tracks)), seen):
                    by_signal.setdefault(name, []).extend(passages)
            scan.passages += [sentence for passages in by_signal.values() for sentence in sentences(passages)]
        job.progress(1.0)
        return scan

    def _transcribe(
        self, job: Job, track: int, share: tuple[int, int], seen: set[tuple[float, bytes]]
    ) -> Iterator[tuple[str, list[Passage]]]:
        """Each window's passages, under the name of their signal. `share` is the track's place among how many."""
        formats = job.policy.formats
        longest = 60 * max(formats.max_audio_minutes, formats.max_video_minutes)
        for window in windows(job.path, track, longest):
            done = min(window.start / (job.info.duration or longest), 1)
            heartbeat = partial(job.progress, (share[0] + done) / share[1])
            heartbeat()
            for name, signal in _signals(window.channels).items():
                # Editors often write the same sound to every track.
                key = window.start, hashlib.sha256(signal.tobytes()).digest()
                if key not in seen:
                    seen.add(key)
                    transcriber = Transcriber(self._whisper, job.policy.speech, job.asset, heartbeat)
                    yield name, transcriber.transcribe(signal, window.start)


def _signals(channels: Samples) -> dict[str, Samples]:
    """The mix, and each channel with a voice that another channel's sound covers in the mix."""
    masked = masked_seconds(channels)
    apart = {
        f"channel {index}": channel for index, channel in enumerate(channels) if speaks_during(channel, masked[index])
    }
    if len(apart) == len(channels):
        return apart
    return {f"mix {index}": signal for index, signal in enumerate(mono_signals(channels))} | apart
