"""Word error rate on read speech, hallucinated speech on other sounds, and what each costs.

python -m benchmarks.speech_accuracy DATA [--verbose]
"""

import argparse
import csv
import re
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import numpy as np
from faster_whisper.audio import decode_audio
from scipy.io import wavfile

from reelgate.detectors.protocol import Job
from reelgate.detectors.speech.detector import SpeechDetector
from reelgate.detectors.speech.whisper import Whisper
from reelgate.detectors.text.detector import TextDetector
from reelgate.domain.findings import FOUND, Passage, Source
from reelgate.media.decode.audio import RATE
from reelgate.media.probe.probe import probe
from reelgate.policy.loading.loader import parse_policy

_LANGUAGE = re.compile(r"_([a-z]{2})$")
_UNSPACED = re.compile(r"([\u3040-\u30ff\u4e00-\u9fff])")


def words(text: str) -> list[str]:
    """Case and punctuation do not count. Digits are not spelled out, so "10" for "ten" is an error."""
    return re.findall(r"\w+", _UNSPACED.sub(r" \1 ", text.casefold().replace("'", "")))


def edits(expected: list[str], heard: list[str]) -> int:
    row = list(range(len(heard) + 1))
    for word in expected:
        above, row = row, [row[0] + 1]
        for index, other in enumerate(heard):
            row.append(min(above[index] + (word != other), above[index + 1] + 1, row[index] + 1))
    return row[-1]


def language_of(path: Path) -> str:
    """A file's name ends in its language, as in test_de.wav, unless that is English."""
    return named[1] if (named := _LANGUAGE.search(path.stem)) else "en"


class Bench:
    def __init__(self, verbose: bool) -> None:
        self._detector, self._policy, self._verbose = SpeechDetector(), parse_policy(), verbose
        self._detector.warm()
        self._work: Counter[str] = Counter()

    def transcribe(self, path: Path) -> list[Passage]:
        began = time.process_time()
        with (
            patch.object(Whisper, "encode", autospec=True, side_effect=Whisper.encode) as encode,
            patch.object(Whisper, "decode", autospec=True, side_effect=Whisper.decode) as decode,
        ):
            passages = self._detector.scan(Job("media", path, probe(path, self._policy), self._policy)).passages
        milliseconds = round(1000 * (time.process_time() - began))
        self._work.update(clips=1, encodings=encode.call_count, decodings=decode.call_count, ms=milliseconds)
        if self._verbose:
            heard = [(passage.language, passage.confidence, passage.text) for passage in passages]
            print(f"  {path.name} {time.process_time() - began:.1f} s {heard}")
        return passages

    def _print_work(self) -> None:
        clips = self._work.pop("clips")
        print("  for each clip:", ", ".join(f"{count / clips:.2f} {name}" for name, count in self._work.items()))
        self._work.clear()

    def word_errors(self, title: str, clips: Iterable[tuple[Path, str]]) -> None:
        errors: Counter[str] = Counter()
        totals: Counter[str] = Counter()
        for path, transcript in clips:
            language, expected = language_of(path), words(transcript)
            # Passages in another language are a translation or a mistake, and neither is the transcript.
            heard = [
                one.text for one in self.transcribe(path) if one.source is Source.SPEECH and one.language == language
            ]
            errors[language] += edits(expected, words(" ".join(heard)))
            totals[language] += len(expected)
        for language, total in totals.items():
            print(f"{language}: {errors[language]} errors in {total} words, {errors[language] / total:.1%}")
        print(f"{title}: {errors.total() / totals.total():.1%} of {totals.total()} words")
        self._print_work()

    def hallucinations(self, title: str, paths: Iterable[Path]) -> None:
        heard, text = [self.transcribe(path) for path in paths], TextDetector()
        sources = Counter(source for passages in heard for source in {passage.source for passage in passages})
        scores = [[found.score for found in text.scan({}, passages, self._policy).findings] for passages in heard]
        highest = [max(clip, default=0.0) for clip in scores]
        print(
            f"{len(heard)} {title}: speech invented in {sources[Source.SPEECH]}, captions in {sources[Source.SOUND]}, "
            f"a category found in {sum(score >= FOUND for score in highest)}, highest score {max(highest):.2f}"
        )
        self._print_work()


def under(beds: list[Path], clips: list[tuple[Path, str]], folder: Path) -> Iterator[tuple[Path, str]]:
    """Each English clip, a second into another sound that is 5 dB quieter than it."""
    english = [(path, transcript) for path, transcript in clips if language_of(path) == "en"]
    for (path, transcript), bed in zip(english, cycle([decode_audio(str(tune), RATE) for tune in beds])):
        voice = decode_audio(str(path), RATE)
        tune = np.resize(bed, len(voice) + 2 * RATE)
        mixed = np.pad(voice, RATE) + tune * (voice.std() / tune.std() * 10 ** (-5 / 20))
        wavfile.write(target := folder / f"mixed-{path.stem}.wav", RATE, mixed / np.abs(mixed).max())
        yield target, transcript


def openings(music: list[Path], folder: Path) -> Iterator[Path]:
    """The first 15 s of each piece, in stereo."""
    for tune in music:
        channels = np.stack(decode_audio(str(tune), RATE, split_stereo=True), axis=1)
        wavfile.write(target := folder / f"{tune.stem}.wav", RATE, channels[: 15 * RATE])
        yield target


def looped(sounds: list[Path], folder: Path) -> Iterator[Path]:
    """Each sound three times over, faster or slower. Repetition makes Whisper hallucinate."""
    for sound, speed in zip(sounds, cycle((1.2, 0.85))):
        samples = np.tile(decode_audio(str(sound), RATE), 3).clip(-1, 1)
        path = folder / f"looped-{sound.stem}.wav"
        wavfile.write(path, round(RATE * speed), samples)
        yield path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds speech/transcripts.csv, sounds/ and music/")
    parser.add_argument("--verbose", action="store_true", help="print what was heard in each file")
    arguments = parser.parse_args()
    bench = Bench(arguments.verbose)
    speech = arguments.data / "speech"
    with (speech / "transcripts.csv").open(encoding="utf-8") as listing:
        clips = [(speech / row["file"], row["transcript"]) for row in csv.DictReader(listing) if row["transcript"]]
    sounds, music = (sorted((arguments.data / name).rglob("*.ogg")) for name in ("sounds", "music"))
    with TemporaryDirectory() as folder:
        bench.word_errors("read speech", clips)
        bench.word_errors("under music", under(music, clips, Path(folder)))
        bench.word_errors("under noise", under(sounds, clips, Path(folder)))
        bench.hallucinations("pieces of music", openings(music, Path(folder)))
        bench.hallucinations("sounds", sounds)
        bench.hallucinations("looped sounds", looped(sounds, Path(folder)))


if __name__ == "__main__":
    main()
