"""The text classifier. A fine-tuned LaBSE reads every language, and a small English model adds its view of English."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from reelgate.detectors.text.classifier.encoder import ADAPTER_FILE, LABSE, Encoder, Vector
from reelgate.detectors.text.classifier.model import CATEGORIES, MULTILINGUAL_CATEGORIES, Heads, features
from reelgate.detectors.text.classifier.windows import Window
from reelgate.domain.enums import Category

# The English heads' share of the logit, at each length of the text in words. LaBSE is at its best on one sentence.
_LENGTHS, _ENGLISH_SHARES = (3, 6, 20, 40), (0.5, 0.25, 0.25, 0.6)
# A short text that LaBSE scores below this logit in every category is not worth the English model's time.
_DOUBT = -4.0
# Shop signs and labels name peoples, places and faiths far more often than they attack them.
_ON_SCREEN_HATE_OFFSET = -0.7
# Spam and scams are a small part of the training, and are missed more often than they are wrongly found.
_OFFSETS = [{Category.SPAM: 1.0, Category.MISLEADING: 0.5}.get(one, 0.0) for one in MULTILINGUAL_CATEGORIES] + [0.0]
_TALK = -1.5
_SURELY_HARMLESS, _SURELY_NO_TALK = -5.5, -4.0
# A probability of 0.3, at which a term neither rejects nor is excused.
_IN_DOUBT = -0.85
_REMEMBERED, _MAX_TOPICS = 2048, 512
_HATE = CATEGORIES.index(Category.HATE)


class Classifier:
    def __init__(
        self, english: Encoder | None = None, labse: Encoder | None = None, heads: Heads | None = None
    ) -> None:
        self._english = english or Encoder()
        self._labse = labse or Encoder(LABSE)
        self._heads = heads or Heads.load()
        self._directions = lru_cache(maxsize=_MAX_TOPICS)(self._token_directions)
        # A text is read again under each lexicon that judges it.
        self._embed = lru_cache(maxsize=_REMEMBERED)(lambda text: self._labse.embed(text))
        with np.load(ADAPTER_FILE) as adapter:
            self._head, self._head_bias = adapter["head"], adapter["head_bias"] + _OFFSETS

    def warm(self) -> None:
        for encoder in (self._labse, self._english):
            encoder.embed("warming up")

    @property
    def version(self) -> str:
        return f"{self._english.name}+{self._heads.version} {self._labse.name}+{self._labse.version}"

    def probabilities(
        self, windows: Sequence[Window], english: Sequence[bool], mixed: bool, on_screen: bool
    ) -> list[dict[Category, float]]:
        """For the windows of one text, which is `mixed` if it has another language than English."""
        read = np.array([self._labse_logits(window) for window in windows])
        own, talk = read[:, :-1], read[:, -1]
        own[:, _HATE] += _ON_SCREEN_HATE_OFFSET * on_screen
        logits = self._with_english(windows, english, own)
        if mixed:
            # English words must not water down the others.
            logits = np.maximum(logits, own)
        for at, window in enumerate(windows):
            # The English heads see the term itself, so they are no second signal.
            for term in (CATEGORIES.index(item.category) for item in window.disputable):
                logits[at, term] = _unless_talk(own[at, term], talk[at])
        probabilities = (0.5 + 0.5 * np.tanh(logits / 2)).tolist()
        return [dict(zip(MULTILINGUAL_CATEGORIES, row, strict=True)) for row in probabilities]

    def nearest_topic(self, window: Window, topics: Sequence[str]) -> tuple[float, str]:
        """With the mean cosine from each of its tokens to the window's nearest, which other words cannot dilute."""
        own = np.vstack([self._directions(piece) for piece in self._labse.pieces(window.sentence)])
        cosines = (np.einsum("tw,ow->to", self._directions(topic.lower())[1:-1], own) for topic in topics)
        return max((float(one.max(axis=1).mean()), topic) for one, topic in zip(cosines, topics, strict=True))

    def _token_directions(self, text: str) -> Vector:
        (vectors,) = self._labse.token_vectors(text)
        return np.asarray(vectors / np.linalg.norm(vectors, axis=1, keepdims=True))

    def _labse_logits(self, window: Window) -> Vector:
        """For each category, and last for whether the window only talks about a harm."""
        # `text` has the words of a hashtag apart.
        whole = window.text if window.sentence.isascii() and " " not in window.sentence else window.sentence
        texts = [*self._labse.pieces(whole), *(self._labse.pieces(window.excerpt) if window.excerpt else ())]
        # Not a matrix product, for which BLAS would wake a thread on every core.
        logits = np.einsum("rw,cw->rc", [self._embed(text) for text in texts], self._head) + self._head_bias
        return np.append(logits[:, :-1].max(axis=0), logits[-1, -1])

    def _with_english(self, windows: Sequence[Window], english: Sequence[bool], own: Vector) -> Vector:
        logits = own.copy()
        length = sum(window.length for window in windows)
        share = np.interp(length, _LENGTHS, _ENGLISH_SHARES)
        settled = length <= _LENGTHS[2] and own[:, : len(CATEGORIES)].max() < _DOUBT
        if not settled and (rows := [at for at, is_english in enumerate(english) if is_english]):
            heads = self._heads.logits(features([windows[at] for at in rows], self._english, self._heads.signals))
            logits[rows, : len(CATEGORIES)] = share * heads + (1 - share) * own[rows, : len(CATEGORIES)]
        return logits


def _unless_talk(logit: float, talk: float) -> float:
    """Slang that the model does not know scores low too, so a term stays in doubt unless it recognises talk."""
    doubted = talk < _TALK and (logit > _SURELY_HARMLESS or talk < _SURELY_NO_TALK)
    return max(logit, _IN_DOUBT) if doubted else logit
