"""The text classifier: the multilingual model alone, or on English together with the English heads."""

from collections.abc import Sequence

import numpy as np

from reelgate.detectors.text.classifier.encoder import ADAPTER_FILE, MULTILINGUAL, Encoder, Vector
from reelgate.detectors.text.classifier.model import CATEGORIES, MULTILINGUAL_CATEGORIES, Heads, features
from reelgate.detectors.text.classifier.windows import Window
from reelgate.domain.enums import Category

# The English heads' share of the logit. They alone see the lexicon's evidence, but know no scams.
_SHARES = {Category.SEXUAL: 0.7, Category.SELF_HARM: 0.6, Category.MISLEADING: 0.3}
_ENGLISH_SHARE = np.array([_SHARES.get(category, 0.5) for category in CATEGORIES], dtype=np.float32)
# The multilingual model was trained on short texts, and in these categories it misjudges long English ones.
# Its share of them falls to nothing between the two lengths, in words.
_LEFT_TO_HEADS = (Category.SEXUAL, Category.VIOLENCE, Category.HARASSMENT, Category.SELF_HARM)
_LONG_TEXT_SHARE = np.where([category in _LEFT_TO_HEADS for category in CATEGORIES], 1, _ENGLISH_SHARE)
_SHORT_AND_LONG = (20, 40)
# Half of the training's sentences about groups are hateful, and far fewer real ones are.
_HATE_OFFSET = -0.35
# Fewer still on screen, where shop signs and labels name peoples, places and faiths.
_ON_SCREEN_HATE_OFFSET = -0.7


class Classifier:
    def __init__(
        self, english: Encoder | None = None, heads: Heads | None = None, multilingual: Encoder | None = None
    ) -> None:
        self._english = english or Encoder()
        self._heads = heads or Heads.load()
        self._multilingual = multilingual or Encoder(MULTILINGUAL)
        with np.load(ADAPTER_FILE) as adapter:
            self._head, self._head_bias = (adapter[name].astype(np.float32) for name in ("head", "head_bias"))

    def warm(self) -> None:
        self._english.embed("warming up")
        self._multilingual.embed("warming up")

    @property
    def version(self) -> str:
        return f"{self._english.name}+{self._heads.version} {self._multilingual.name}+{self._multilingual.version}"

    def probabilities(
        self, windows: Sequence[Window], english: Sequence[bool], mixed: bool, on_screen: bool
    ) -> list[dict[Category, float]]:
        """For the windows of one text. In a `mixed` text, English words must not water down the others."""
        if not windows:
            return []
        embeddings = np.array([self._multilingual.embed(window.sentence) for window in windows])
        logits: Vector = np.einsum("rw,cw->rc", embeddings, self._head) + self._head_bias
        foreign = ~np.array(english)
        logits[:, CATEGORIES.index(Category.HATE)] += (_ON_SCREEN_HATE_OFFSET if on_screen else _HATE_OFFSET) * foreign
        if rows := [at for at, is_english in enumerate(english) if is_english]:
            own = self._heads.logits(features([windows[at] for at in rows], self._english, self._heads.signals))
            others = logits[rows, : len(CATEGORIES)]
            long = np.interp(sum(window.length for window in windows), _SHORT_AND_LONG, (0, 1))
            share = long * _LONG_TEXT_SHARE + (1 - long) * _ENGLISH_SHARE
            blended = share * own + (1 - share) * others
            logits[rows, : len(CATEGORIES)] = np.maximum(blended, others) if mixed else blended
        probabilities = (0.5 + 0.5 * np.tanh(logits / 2)).tolist()
        return [dict(zip(MULTILINGUAL_CATEGORIES, row, strict=True)) for row in probabilities]
