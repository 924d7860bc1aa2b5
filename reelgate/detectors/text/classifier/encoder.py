"""Sentence embeddings from LaBSE, which reads 109 languages, and from a small English model."""

import json
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import Field
from tokenizers import Tokenizer

from reelgate.domain.errors import Unavailable
from reelgate.inference.model_cache import built_once, fingerprint
from reelgate.inference.onnx import model_file, open_session
from reelgate.system.settings import EnvSettings

Vector = NDArray[np.float32]

DATA_FOLDER = Path(__file__).parents[1] / "data"
ADAPTER_FILE = DATA_FOLDER / "adapter.npz"
_WORDS = "embeddings.word_embeddings.weight"
# The tokenizer gives up on more than 100 letters in a row, which is an ordinary sentence in Thai.
_LONG_RUN = re.compile(r"\S{90}(?=\S)")
_OVERLAP = 16


@dataclass(frozen=True)
class Pretrained:
    name: str
    fingerprint: str
    layers: tuple[int, ...]
    """The last layer is tuned to say what a text is about. Inner ones keep more of its tone and its negations."""
    max_tokens: int
    prefix: str = ""
    """What the model was trained to find before a text."""
    adapter: Path | None = None
    """Low-rank changes to the weights, from `training.adapter`."""
    peaks: tuple[int, ...] = ()
    """Those of `layers` whose highest values are kept too. One telling word is lost in a long sentence's mean."""


ENGLISH = Pretrained("intfloat/e5-small-v2", "ab89e622f46a", (11, 5, 8), 256, prefix="query: ")
# Its last two layers are left out. Harm carries over between languages as well without them.
LABSE = Pretrained("sentence-transformers/LaBSE", "feaf448058a2", (9,), 110, adapter=ADAPTER_FILE, peaks=(9,))


class TextSettings(EnvSettings):
    text_model: str = Field(
        default=ENGLISH.name,
        description="Hub name or folder of the English text encoder. The shipped heads fit only this model or a copy",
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
        self.name = settings.text_model if model.name == ENGLISH.name else settings.labse_text_model

    @cached_property
    def version(self) -> str:
        """Names the converted model."""
        model = self._model
        return f"{model.fingerprint}-{fingerprint(model.adapter)}" if model.adapter else model.fingerprint

    @cached_property
    def _tokenizer(self) -> Tokenizer:
        tokenizer = Tokenizer.from_file(str(model_file(self.name, "tokenizer.json")))
        tokenizer.no_padding()
        tokenizer.enable_truncation(self._model.max_tokens, stride=_OVERLAP)
        return tokenizer

    @cached_property
    def _parts(self) -> tuple[Any, _WordVectors]:
        weights = model_file(self.name, "model.safetensors")
        # Other weights of the same shape would load, and give scores that mean nothing.
        if fingerprint(weights) != self._model.fingerprint:
            raise Unavailable(
                f"The weights of {self.name} are not those of {self._model.name} that the heads were trained on."
            )
        folder = built_once(f"encoder-{self.version}", lambda folder: self._convert(weights, folder))
        return open_session(folder / "model.onnx", int8=True), _WordVectors(weights)

    def pieces(self, text: str) -> list[str]:
        """The whole text, in overlapping parts that the model reads to their ends."""
        text = _LONG_RUN.sub(r"\g<0> ", text)
        first = self._tokenizer.encode(text)
        if not first.overflowing:
            return [text]
        return [text[part.offsets[1][0] : part.offsets[-2][1]] for part in (first, *first.overflowing)]

    def tokens(self, text: str) -> list[int]:
        return list(self._tokenizer.encode(self._model.prefix + text).ids)

    def token_vectors(self, text: str) -> list[Vector]:
        """One text at a time: the model quantises by batch, which would make a score depend on its neighbours."""
        session, vectors = self._parts
        tokens = self.tokens(text)
        inputs = {"words": vectors.of(tokens), "positions": np.arange(len(tokens), dtype=np.int64)}
        return list(session.run(None, inputs))

    def embed(self, text: str) -> Vector:
        layers = dict(zip(self._model.layers, self.token_vectors(text), strict=True))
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
        write_graph(weights, self._model.layers, folder / "model.onnx", by_token=self._model is LABSE)
