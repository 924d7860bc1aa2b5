"""The text classifier. Two small models screen English. LaBSE reads what they doubt, and every other language."""

from collections.abc import Sequence

import numpy as np

from reelgate.detectors.text.classifier.encoder import (
    ADAPTER_FILE,
    LABSE,
    MULTILINGUAL,
    MULTILINGUAL_LANGUAGES,
    Encoder,
    Vector,
)
from reelgate.detectors.text.classifier.model import (
    CATEGORIES,
    LABSE_HEADS_FILE,
    MULTILINGUAL_CATEGORIES,
    Heads,
    features,
)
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
# English that the small models score below this logit in every category is not worth LaBSE's time.
_DOUBT = -2.0
# LaBSE's share of the logit. The adapter learnt hate, scams and spam from more examples than LaBSE's heads did.
_LABSE_SHARES = {Category.HATE: 0.45, Category.MISLEADING: 0.35, Category.SPAM: 0.0}
_LABSE_SHARE = np.array([_LABSE_SHARES.get(category, 0.6) for category in MULTILINGUAL_CATEGORIES], dtype=np.float32)
# On long English windows LaBSE alone ranks harm worse than the English heads, so it keeps this much of its share.
_LABSE_SHARE_LEFT = 0.4
# On talk it counts for more, as it alone was taught to tell doing a thing from talking about it.
_LABSE_SHARE_ON_TALK = 0.8
_TALK = -1.5
_SURELY_HARMLESS, _SURELY_NO_TALK = -5.5, -4.0
# A probability of 0.3, at which a term neither rejects nor is excused.
_IN_DOUBT = -0.85
# LaBSE scores a harm that it has not met very low. Unless it recognises talk, that must not outvote the others.
_LOWEST_LOGITS = (-1.0, -4.0)
# In English the small models find more hate that is only implied, and take less mere rudeness for harassment.
_ENGLISH_ABUSE_SHARE = 0.2
_HATE = CATEGORIES.index(Category.HATE)
_ABUSE = [_HATE, CATEGORIES.index(Category.HARASSMENT)]
_SPAM = MULTILINGUAL_CATEGORIES.index(Category.SPAM)


class Classifier:
    def __init__(
        self,
        english: Encoder | None = None,
        heads: Heads | None = None,
        multilingual: Encoder | None = None,
        labse: Encoder | None = None,
        labse_heads: Heads | None = None,
    ) -> None:
        self._english = english or Encoder()
        self._heads = heads or Heads.load()
        self._multilingual = multilingual or Encoder(MULTILINGUAL)
        self._labse = labse or Encoder(LABSE)
        self._labse_heads = labse_heads or Heads.load(LABSE_HEADS_FILE)
        with np.load(ADAPTER_FILE) as adapter:
            self._head, self._head_bias = (adapter[name].astype(np.float32) for name in ("head", "head_bias"))

    def warm(self) -> None:
        for encoder in (self._labse, self._english, self._multilingual):
            encoder.embed("warming up")

    @property
    def version(self) -> str:
        return (
            f"{self._english.name}+{self._heads.version} {self._multilingual.name}+{self._multilingual.version} "
            f"{self._labse.name}+{self._labse_heads.version}"
        )

    def probabilities(
        self, windows: Sequence[Window], english: Sequence[bool], languages: Sequence[str], on_screen: bool
    ) -> list[dict[Category, float]]:
        """For the windows of one text, in which `languages` were identified."""
        if not windows:
            return []
        mixed = any(code != "en" for code in languages)
        if any(english) or not languages or languages[0] in MULTILINGUAL_LANGUAGES:
            adapted = self._adapted(windows, english, on_screen)
            screened = self._screened(windows, english, mixed, adapted)
            rows = [
                self._second_reading(window, own, blind, mixed or not is_english)
                for window, own, blind, is_english in zip(windows, screened, adapted, english, strict=True)
            ]
        else:
            rows = [self._labse_alone(window) for window in windows]
        probabilities = _probability(np.array(rows)).tolist()
        return [dict(zip(MULTILINGUAL_CATEGORIES, row, strict=True)) for row in probabilities]

    def _adapted(self, windows: Sequence[Window], english: Sequence[bool], on_screen: bool) -> Vector:
        embeddings = np.array([self._multilingual.embed(window.sentence) for window in windows])
        logits: Vector = np.einsum("rw,cw->rc", embeddings, self._head) + self._head_bias
        foreign = ~np.array(english)
        logits[:, _HATE] += (_ON_SCREEN_HATE_OFFSET if on_screen else _HATE_OFFSET) * foreign
        return logits

    def _screened(self, windows: Sequence[Window], english: Sequence[bool], mixed: bool, adapted: Vector) -> Vector:
        """With the English heads blended in. In a `mixed` text, English words must not water down the others."""
        logits = adapted.copy()
        if rows := [at for at, is_english in enumerate(english) if is_english]:
            own = self._heads.logits(features([windows[at] for at in rows], self._english, self._heads.signals))
            others = logits[rows, : len(CATEGORIES)]
            long = np.interp(sum(window.length for window in windows), _SHORT_AND_LONG, (0, 1))
            share = long * _LONG_TEXT_SHARE + (1 - long) * _ENGLISH_SHARE
            blended = share * own + (1 - share) * others
            logits[rows, : len(CATEGORIES)] = np.maximum(blended, others) if mixed else blended
        return logits

    def _second_reading(self, window: Window, screened: Vector, adapted: Vector, foreign: bool) -> Vector:
        terms = _terms(window)
        # LaBSE takes a single unknown word, such as a name that is spelt out, for a slur.
        one_word = window.sentence.isascii() and " " not in window.sentence
        if not terms and (one_word or not (foreign or screened[:_SPAM].max() > _DOUBT)):
            return screened
        labse, talk = self._labse_logits(window)
        share = np.maximum(_LABSE_SHARE, _LABSE_SHARE_ON_TALK * _probability(talk) * (_LABSE_SHARE > 0))
        if not foreign:
            share *= np.interp(window.length, _SHORT_AND_LONG, (1, _LABSE_SHARE_LEFT))
        lowest = np.interp(_probability(talk), (0, 1), _LOWEST_LOGITS)
        logits: Vector = share * np.maximum(labse, np.minimum(lowest, screened)) + (1 - share) * screened
        if not foreign:
            abuse = _ENGLISH_ABUSE_SHARE * np.maximum(labse, lowest) + (1 - _ENGLISH_ABUSE_SHARE) * screened
            logits[_ABUSE] = abuse[_ABUSE]
        # The English heads see the term itself, so they are no second signal. The adapter knows few of the terms.
        logits[terms] = (share * labse + (1 - share) * np.maximum(labse, adapted))[terms]
        return _unless_talk(logits, terms, talk)

    def _labse_alone(self, window: Window) -> Vector:
        logits, talk = self._labse_logits(window)
        return _unless_talk(logits, _terms(window), talk)

    def _labse_logits(self, window: Window) -> tuple[Vector, Vector]:
        """For each category, and for whether the window only talks about a harm."""
        texts = [window.sentence, window.excerpt] if window.excerpt else [window.sentence]
        logits = self._labse_heads.logits(np.array([self._labse.embed(text) for text in texts]))
        return logits[:, :-1].max(axis=0), logits[-1, -1]


def _probability(logits: Vector) -> Vector:
    return np.asarray(0.5 + 0.5 * np.tanh(logits / 2))


def _terms(window: Window) -> list[int]:
    return [CATEGORIES.index(item.category) for item in window.disputable]


def _unless_talk(logits: Vector, terms: list[int], talk: Vector) -> Vector:
    """Slang that the models do not know scores low too, so a term stays in doubt unless they recognise talk."""
    if talk < _TALK:
        doubted = [at for at in terms if logits[at] > _SURELY_HARMLESS or talk < _SURELY_NO_TALK]
        logits[doubted] = np.maximum(logits[doubted], _IN_DOUBT)
    return logits
