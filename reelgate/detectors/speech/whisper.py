"""Encode and decode one window of audio with Whisper, on CTranslate2."""

import json
import math
from dataclasses import dataclass
from enum import Enum, auto
from itertools import pairwise
from statistics import fmean
from typing import Any, Literal

import numpy as np
from pydantic import Field

from reelgate.detectors.speech.malloc_tuning import reusing_memory
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import TimedWord
from reelgate.media.decode.audio import RATE, WINDOW, Samples
from reelgate.system.settings import EnvSettings

_MAX_TOKENS = 224
_MAX_HINT_TOKENS = 100
_SECONDS_PER_TIMESTAMP = 0.02
_SAMPLES_PER_FEATURE = 160
_MIN_INPUT_SECONDS, _PADDING_SECONDS = 10, 5
"""Whisper was trained on 30 s inputs. Shorter ones cost less, but with less padding than this it repeats itself."""
_MAX_ALIGNED_TOKENS = 440


class WhisperSettings(EnvSettings):
    whisper_model: str = Field(
        default="openai/whisper-base", description="Hub name or folder, with safetensors or CTranslate2 weights"
    )
    whisper_device: Literal["cpu", "cuda", "auto"] = Field(default="cpu", description="Where Whisper runs")
    whisper_compute_type: str = Field(default="int8", description="A CTranslate2 compute type, such as int8_float16")
    whisper_threads: int = Field(default=1, ge=1, description="CPU threads for each transcription")


class Task(Enum):
    WORDS_AND_SOUNDS = auto()
    WORDS = auto()
    TRANSLATE = auto()


@dataclass(frozen=True)
class Segment:
    start: float
    end: float
    text: str
    confidence: float
    """The mean probability of its words' tokens."""


@dataclass(frozen=True)
class Transcript:
    segments: list[Segment]
    confidence: float
    """The mean probability of all tokens, timestamps included, capped so that confident repetition cannot raise it."""
    no_speech: float
    finished: bool
    """False if it ran out of tokens."""


def shortest_input(samples: int) -> int:
    return min(max(math.ceil(samples / RATE) + _PADDING_SECONDS, _MIN_INPUT_SECONDS) * RATE, WINDOW)


class Whisper:
    def __init__(self, settings: WhisperSettings) -> None:
        import ctranslate2
        from faster_whisper.feature_extractor import FeatureExtractor
        from tokenizers import Tokenizer

        from reelgate.inference.convert.whisper_weights import whisper_folder

        folder = whisper_folder(settings.whisper_model)
        try:
            self._model = ctranslate2.models.Whisper(
                str(folder),
                settings.whisper_device,
                compute_type=settings.whisper_compute_type,
                intra_threads=settings.whisper_threads,
            )
        except (RuntimeError, ValueError) as error:
            raise Unavailable(
                f"Could not load {settings.whisper_model} on {settings.whisper_device}: {error}"
            ) from error
        self._runtime = ctranslate2
        self._features = FeatureExtractor(self._model.n_mels)
        self._tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
        ids = self._tokenizer.get_vocab()
        self._first_timestamp = ids["<|notimestamps|>"] + 1
        self._can_align = bool(json.loads((folder / "config.json").read_text()).get("alignment_heads"))
        self._controls = list(range(ids["<|endoftext|>"] + 1, self._first_timestamp - 1))

    def encode(self, samples: Samples, length: int) -> Any:
        """Run the encoder on audio padded to `length`. Audio a little over 30 s is sped up to fit."""
        if len(samples) > WINDOW:
            moments = np.linspace(0, len(samples) - 1, WINDOW)
            samples = np.interp(moments, np.arange(len(samples)), samples).astype(np.float32)
        features = self._features(np.pad(samples, (0, length - len(samples))), padding=0)
        with reusing_memory():
            return self._model.encode(self._runtime.StorageView.from_array(np.ascontiguousarray(features[None])))

    def language(self, encoded: Any) -> tuple[str, float]:
        """The likeliest language, and its probability."""
        token, probability = (
            self._model.detect_language(encoded)[0][0] if self._model.is_multilingual else ("<|en|>", 1.0)
        )
        return token[2:-2], probability

    def decode(self, encoded: Any, language: str, task: Task, tokens: int, hint: str = "") -> Transcript:
        """Greedy decoding of at most `tokens` steps. `hint` is passed as the previous text."""
        prompt = self._start(language, task)
        if hint:
            hinted = self._tokenizer.encode(f" {hint}", add_special_tokens=False).tokens
            prompt = ["<|startofprev|>", *hinted[:_MAX_HINT_TOKENS], *prompt]
        tokens = min(max(tokens, len(prompt)), _MAX_TOKENS)
        [result] = self._model.generate(
            encoded,
            [prompt],
            beam_size=1,
            # CTranslate2 keeps half of this for the prompt.
            max_length=2 * tokens,
            suppress_tokens=self._controls if task is Task.WORDS_AND_SOUNDS else [-1, *self._controls],
            return_scores=True,
            return_logits_vocab=True,
            return_no_speech_prob=True,
        )
        ids = result.sequences_ids[0]
        finished = len(ids) < tokens
        losses = [
            self._negative_log_probability(step, token) for token, step in zip(ids, result.logits[0], strict=False)
        ]
        confidence = min(math.exp(result.scores[0]), self._confidence_before_repeating(ids, losses))
        return Transcript(self._segments(ids, losses, finished), confidence, result.no_speech_prob, finished)

    def align(self, encoded: Any, language: str, texts: list[str], samples: int) -> list[list[TimedWord]]:
        """When each word of these consecutive texts is spoken, from one pass of the decoder. Empty if unknown."""
        encodings = [self._tokenizer.encode(f" {text}", add_special_tokens=False) for text in texts]
        ids = [token for encoding in encodings for token in encoding.ids]
        features = min(samples, WINDOW) // _SAMPLES_PER_FEATURE
        if not (self._can_align and 0 < len(ids) <= _MAX_ALIGNED_TOKENS and features >= RATE // _SAMPLES_PER_FEATURE):
            return [[] for _ in texts]
        start = [self._tokenizer.token_to_id(token) for token in self._start(language, Task.WORDS)]
        with reusing_memory():
            [result] = self._model.align(encoded, start, [ids], features, median_filter_width=3)
        tokens, steps = np.array(result.alignments).T
        begins = steps[np.searchsorted(tokens, np.arange(len(ids) + 1)).clip(max=len(steps) - 1)]
        spans = pairwise((begins * _SECONDS_PER_TIMESTAMP).tolist())
        timed = []
        for encoding in encodings:
            words: dict[int | None, TimedWord] = {}
            for word, (offset, _), (begin, end) in zip(encoding.word_ids, encoding.offsets, spans, strict=False):
                words[word] = words.get(word, TimedWord(max(offset - 1, 0), begin, end))._replace(end=end)
            timed.append(list(words.values()))
        return timed

    def _start(self, language: str, task: Task) -> list[str]:
        action = "<|translate|>" if task is Task.TRANSLATE else "<|transcribe|>"
        return ["<|startoftranscript|>", *([f"<|{language}|>", action] if self._model.is_multilingual else [])]

    def _confidence_before_repeating(self, ids: list[int], losses: list[float]) -> float:
        """The mean probability over the first occurrence of each text token."""
        first: dict[int, float] = {}
        for token, loss in zip(ids, losses, strict=True):
            if token < self._first_timestamp:
                first.setdefault(token, loss)
        return math.exp(-fmean(first.values())) if first else 1.0

    def _segments(self, ids: list[int], losses: list[float], finished: bool) -> list[Segment]:
        segments: list[Segment] = []
        words: list[int] = []
        loss, start = 0.0, 0.0
        for token, step in zip([*ids, None], [*losses, 0.0], strict=True):
            if token is not None and token < self._first_timestamp:
                words.append(token)
                loss += step
                continue
            open_end = WINDOW / RATE if finished else start
            end = open_end if token is None else (token - self._first_timestamp) * _SECONDS_PER_TIMESTAMP
            if words:
                text = self._tokenizer.decode(words).strip()
                segments.append(Segment(start, max(start, end), text, math.exp(-loss / len(words))))
            words, loss, start = [], 0.0, end
        return segments

    def _negative_log_probability(self, step: Any, token: int) -> float:
        logits = np.asarray(step.to(self._runtime.DataType.float32).to_device(self._runtime.Device.cpu)).ravel()
        return float(np.log(np.exp(logits[logits > logits[token] - 12] - logits[token]).sum()))
