"""Sentence embeddings from LaBSE, which reads 109 languages, and from two MiniLMs, each a quarter as costly."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from reelgate.domain.errors import Unavailable
from reelgate.inference.model_cache import built_once, fingerprint
from reelgate.inference.onnx import model_file, open_session
from reelgate.system.settings import EnvSettings

Vector = NDArray[np.float32]
Tokenize = Callable[[str], list[int]]

DATA_FOLDER = Path(__file__).parents[1] / "data"
ADAPTER_FILE = DATA_FOLDER / "adapter.npz"
_MAX_TOKENS = 256
_WORDS = "embeddings.word_embeddings.weight"


def _word_piece_tokenizer(model: str, prefix: str = "") -> Tokenize:
    from tokenizers import Tokenizer

    tokenizer = Tokenizer.from_file(str(model_file(model, "tokenizer.json")))
    tokenizer.no_padding()
    tokenizer.enable_truncation(_MAX_TOKENS)
    return lambda text: tokenizer.encode(prefix + text).ids


def _english_tokenizer(model: str) -> Tokenize:
    # The model was trained with this before every text that is not a search result.
    return _word_piece_tokenizer(model, "query: ")


def _multilingual_tokenizer(model: str) -> Tokenize:
    """SentencePiece holds these 250,000 pieces in a quarter of the memory that `tokenizers` takes."""
    from sentencepiece import SentencePieceProcessor

    pieces = SentencePieceProcessor(model_file=str(model_file(model, "sentencepiece.bpe.model")))
    # XLM-R's ids are SentencePiece's plus one, with 0 for the start, 2 for the end and 3 for an unknown piece.
    return lambda text: [0, *(piece + 1 if piece else 3 for piece in pieces.encode(text)[: _MAX_TOKENS - 2]), 2]


@dataclass(frozen=True)
class Pretrained:
    name: str
    fingerprint: str
    layers: tuple[int, ...]
    """The last layer is tuned to say what a text is about. Inner ones keep more of its tone and its negations."""
    tokenizer: Callable[[str], Tokenize]
    """Loads it from the model's hub name or folder."""
    adapter: Path | None = None
    """Low-rank changes to the weights, from `training.adapter`."""
    peaks: tuple[int, ...] = ()
    """Those of `layers` whose highest values are kept too. One telling word is lost in a long sentence's mean."""


ENGLISH = Pretrained("intfloat/e5-small-v2", "ab89e622f46a", (11, 5, 8), _english_tokenizer)
MULTILINGUAL = Pretrained(
    "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2",
    "8dada9eeb199",
    (11,),
    _multilingual_tokenizer,
    adapter=ADAPTER_FILE,
)
LABSE = Pretrained("sentence-transformers/LaBSE", "feaf448058a2", (7, 9, 11), _word_piece_tokenizer, peaks=(9,))

# From the multilingual model's card, in the identifier's codes. On any other language its scores mean nothing.
MULTILINGUAL_LANGUAGES = frozenset({
    "ar", "bg", "ca", "cs", "da", "de", "el", "en", "es", "et", "fa", "fi", "fr", "gl", "gu", "he", "hi", "hr", "hu",
    "hy", "id", "it", "ja", "ka", "ko", "ku", "lt", "lv", "mk", "mn", "mr", "my", "nl", "no", "pl", "pt", "ro", "ru",
    "sk", "sl", "sq", "sr", "sv", "th", "tr", "uk", "ur", "vi", "zh",
})  # fmt: skip


class TextSettings(EnvSettings):
    text_model: str = Field(
        default=ENGLISH.name,
        description="Hub name or folder of the English text encoder. The shipped heads fit only this model or a copy",
    )
    multilingual_text_model: str = Field(
        default=MULTILINGUAL.name, description="The same, for the multilingual text encoder"
    )
    labse_text_model: str = Field(default=LABSE.name, description="The same, for LaBSE")


class _WordVectors:
    """Read from the file row by row. Mapped pages would stay resident, and LaBSE's table has 1.5 GB."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with path.open("rb") as file:
            length = int.from_bytes(file.read(8), "little")
            table = json.loads(file.read(length))[_WORDS]
        self._start, self._row_bytes = 8 + length + table["data_offsets"][0], 4 * table["shape"][1]

    def of(self, tokens: list[int]) -> Vector:
        rows = []
        with self._path.open("rb", buffering=0) as file:
            for token in tokens:
                file.seek(self._start + token * self._row_bytes)
                rows.append(np.frombuffer(file.read(self._row_bytes), dtype=np.float32))
        return np.stack(rows)


class Encoder:
    def __init__(self, model: Pretrained = ENGLISH) -> None:
        settings = TextSettings()
        self._model = model
        self.name = {
            ENGLISH.name: settings.text_model,
            MULTILINGUAL.name: settings.multilingual_text_model,
            LABSE.name: settings.labse_text_model,
        }[model.name]

    @cached_property
    def version(self) -> str:
        """Names the converted model. The training's shorter graph must not be taken for the whole."""
        model = self._model
        if model is ENGLISH:
            return model.fingerprint
        return f"{model.fingerprint}-{fingerprint(model.adapter) if model.adapter else max(model.layers)}"

    @cached_property
    def _parts(self) -> tuple[Tokenize, Any, _WordVectors]:
        weights = model_file(self.name, "model.safetensors")
        # Other weights of the same shape would load, and give scores that mean nothing.
        if fingerprint(weights) != self._model.fingerprint:
            raise Unavailable(
                f"The weights of {self.name} are not those of {self._model.name} that the heads were trained on."
            )
        tokenizer = self._model.tokenizer(self.name)
        folder = built_once(f"encoder-{self.version}", lambda folder: self._convert(weights, folder))
        return tokenizer, open_session(folder / "model.onnx", int8=True), _WordVectors(weights)

    def tokens(self, text: str) -> list[int]:
        return list(self._parts[0](text))

    def token_vectors(self, tokens: list[int]) -> list[Vector]:
        """One text at a time: the model quantises by batch, which would make a score depend on its neighbours."""
        _, session, vectors = self._parts
        inputs = {"words": vectors.of(tokens), "positions": np.arange(len(tokens), dtype=np.int64)}
        return list(session.run(None, inputs))

    def embed(self, text: str) -> Vector:
        layers = dict(zip(self._model.layers, self.token_vectors(self.tokens(text)), strict=True))
        means = [layer.mean(axis=0) for layer in layers.values()]
        return np.concatenate([*means, *(layers[at].max(axis=0) for at in self._model.peaks)], dtype=np.float32)

    def _convert(self, path: Path, folder: Path) -> None:
        from safetensors import safe_open

        from reelgate.inference.convert.bert import write_graph

        with safe_open(path, "np") as file:
            weights = {name: file.get_tensor(name) for name in file.offset_keys() if name != _WORDS}
        if self._model.adapter:
            with np.load(self._model.adapter) as adapter:
                for name in (name.removesuffix(".up") for name in adapter.files if name.endswith(".up")):
                    up, down = (adapter[f"{name}.{part}"].astype(np.float32) for part in ("up", "down"))
                    weights[f"{name}.weight"] = weights[f"{name}.weight"] + up @ down
        write_graph(weights, self._model.layers, folder / "model.onnx")
