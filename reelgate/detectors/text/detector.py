"""Scans typed text, transcripts, subtitles, OCR text and QR codes."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

from reelgate.detectors.text.analysis import analyse
from reelgate.detectors.text.classifier.ensemble import Classifier
from reelgate.detectors.text.classifier.windows import Window
from reelgate.detectors.text.languages import Languages, languages_of
from reelgate.detectors.text.lexicon.matcher import lexicon_version
from reelgate.detectors.text.limits import readable
from reelgate.detectors.text.normalize.tokenizer import Form
from reelgate.detectors.text.scoring import MIN_SCORE, Scored, scored_match, scored_window
from reelgate.detectors.text.texts import Text, lexicon_of, texts_of
from reelgate.domain.enums import Category, Check, CheckStatus
from reelgate.domain.findings import FOUND, TOPIC, Finding, Passage, Scan, Source
from reelgate.domain.progress import Progress, unwatched
from reelgate.policy.schema import Policy
from reelgate.policy.schema.text import LexiconRules

_EXACT = (Source.TYPED, Source.SUBTITLE, Source.QR)
# Signs, labels and hashtags are rarely sentences, and the classifier is unreliable on a few such words.
_MIN_WORDS = {Form.SEEN: 4, Form.CODE: 4, Form.TAG: 3}
_WINDOWS_A_REPORT = 20
_ON_TOPIC, _HIGHEST_TOPIC_SCORE = 0.45, 0.9
_SCAM_HINT = 0.1
"""Honest promotion scores far lower as `misleading`, and some scams are found only as spam."""


def _findings(scored: Scored, text: Text, detector: str = "text") -> Iterator[Finding]:
    finding = Finding(
        category=scored.category,
        score=round(scored.score, 4),
        detector=detector,
        asset=text.asset,
        source=text.source,
        kind=scored.kind,
        span=scored.span,
        label=scored.label,
        strong=scored.unambiguous and text.source in _EXACT,
    )
    if text.block and scored.span:
        for index, passage, span in text.block.locate(scored.span):
            where = {"passage": index, "span": span, "seconds": passage.seconds_of(span), "box": passage.box}
            yield finding.model_copy(update=where)
    else:
        yield finding


def _sexual_sounds(passages: Sequence[Passage], policy: Policy) -> Iterator[Finding]:
    tokenizer = lexicon_of(policy.lexicon).tokenizer
    names = [f" {' '.join(tokenizer.read(name).texts)} " for name in policy.text_scoring.sexual_sounds]
    for index, passage in enumerate(passages):
        if passage.source is not Source.SOUND:
            continue
        caption = f" {' '.join(tokenizer.read(passage.text).texts)} "
        if any(name in caption for name in names):
            yield Finding(
                category=Category.SEXUAL,
                score=policy.text_scoring.sexual_sound_score,
                detector="text",
                asset=passage.asset,
                source=Source.SOUND,
                label="sexual_sound",
                passage=index,
                seconds=passage.seconds,
            )


def _reported(findings: Iterable[Finding]) -> list[Finding]:
    """Every finding that has a span and, of those without one, the highest in each category."""
    placed: list[Finding] = []
    unplaced: dict[Category, Finding] = {}
    for finding in findings:
        if finding.span:
            placed.append(finding)
        elif finding.score > unplaced.setdefault(finding.category, finding).score:
            unplaced[finding.category] = finding
    return [*placed, *unplaced.values()]


class TextDetector:
    def __init__(self, classifier: Classifier | None = None) -> None:
        self._classifier = classifier or Classifier()

    def warm(self) -> None:
        unchanged = LexiconRules(terms=(), exceptions=(), disabled_entries=())
        lexicon_of(unchanged).tokenizer.read("warming up")
        languages_of("warming up", ())
        self._classifier.warm()

    def versions(self) -> dict[str, str]:
        return {"lexicon": lexicon_version(), "meaning": self._classifier.version}

    def scan(
        self, texts: Mapping[str, str], passages: Sequence[Passage], policy: Policy, progress: Progress = unwatched
    ) -> Scan:
        texts, passages, cut = readable(texts, passages, policy)
        every = list(texts_of(texts, passages, policy.surface.joined_words))
        scoring, lexicon = policy.text_scoring, lexicon_of(policy.lexicon)
        findings: list[Finding] = []
        identified: list[Languages] = []
        wanted = unclassified = 0
        for place, text in enumerate(every):
            analysis = analyse(text.text, text.form, lexicon, scoring)
            progress(place / len(every))
            legible = text.confidence >= scoring.classifier.min_confidence
            languages = languages_of(
                text.text if legible else "", scoring.covered_languages, exact=text.source in _EXACT
            )
            identified.append(languages)
            classifiable = [one for one in analysis.windows if legible and _is_classifiable(one, text, languages)]
            read = classifiable[: max(0, scoring.classifier.max_windows - wanted)]
            wanted += len(classifiable)
            probabilities: dict[int, dict[Category, float]] = {}
            for batch in _batches(read):
                probabilities |= zip(map(id, batch), self._probabilities(batch, text, languages.found), strict=True)
                progress((place + len(probabilities) / len(read)) / len(every))
            unclassified += sum(window.length for window in analysis.windows if id(window) not in probabilities)
            scores = [scored_match(item, None, scoring) for item in analysis.pattern_matches]
            for window in analysis.windows:
                scores += scored_window(window, probabilities.get(id(window), {}), scoring)
            if text.form is not Form.PROSE or (policy.surface.own_post and not any(map(_hints_at_a_scam, scores))):
                scores = [scored for scored in scores if not _is_promotion(scored)]
            findings += [found for scored in scores if scored.score >= MIN_SCORE for found in _findings(scored, text)]
            findings += [found for scored in self._topics(read, policy) for found in _findings(scored, text, TOPIC)]
        scan = Scan(
            findings=[*_reported(findings), *_sexual_sounds(passages, policy)],
            checks={Check.TEXT: CheckStatus.DONE},
            languages=list(dict.fromkeys(code for guess in identified for code in guess.found)),
            models=self.versions(),
            unclassified_words=unclassified,
        )
        if cut:
            scan.checks[Check.TEXT] = CheckStatus.PARTIAL
            scan.check_notes[Check.TEXT] = f"There is too much text to read in {', '.join(cut)}."
        elif wanted > (most := scoring.classifier.max_windows):
            scan.checks[Check.TEXT] = CheckStatus.PARTIAL
            scan.check_notes[Check.TEXT] = f"The classifier read {most} of {wanted} windows of text."
        elif unsupported := sorted({code for guess in identified for code in guess.unsupported}):
            scan.checks[Check.TEXT] = CheckStatus.UNSUPPORTED_LANGUAGE
            scan.check_notes[Check.TEXT] = f"The text is in a language that is not covered: {', '.join(unsupported)}."
        return scan

    def _topics(self, windows: Sequence[Window], policy: Policy) -> Iterator[Scored]:
        for category, rule in policy.categories.items():
            for window in windows if rule.about else ():
                cosine, topic = self._classifier.nearest_topic(window, rule.about)
                if (lead := cosine - (rule.about_threshold or _ON_TOPIC)) >= 0:
                    yield Scored(category, min(FOUND + lead, _HIGHEST_TOPIC_SCORE), topic, window.span)

    def _probabilities(
        self, windows: Sequence[Window], text: Text, found: Sequence[str]
    ) -> list[dict[Category, float]]:
        foreign = bool(found) and "en" not in found
        english = [window.is_english(_MIN_WORDS.get(text.form, 2), foreign) for window in windows]
        mixed = any(code != "en" for code in found)
        return self._classifier.probabilities(windows, english, mixed, on_screen=text.form is Form.SEEN)


def _hints_at_a_scam(scored: Scored) -> bool:
    return scored.category is Category.MISLEADING and scored.score >= _SCAM_HINT


def _is_promotion(scored: Scored) -> bool:
    """Spam only if it is typed under someone else's post. The classifier learnt spam from such comments."""
    return scored.category is Category.SPAM and scored.label in ("meaning", "self_promotion")


def _batches(windows: Sequence[Window]) -> Iterator[Sequence[Window]]:
    """Of equal sizes, because the classifier would score a short last one as a short text."""
    count = math.ceil(len(windows) / _WINDOWS_A_REPORT)
    ends = (len(windows) * (number + 1) // count for number in range(count))
    return (windows[start:end] for start, end in pairwise((0, *ends)))


def _is_classifiable(window: Window, text: Text, languages: Languages) -> bool:
    fewest = _MIN_WORDS.get(text.form, 2)
    if window.disputable:
        return True
    if text.form not in _MIN_WORDS:
        # The model takes a single unknown word, such as a name that is spelt out, for a slur.
        if window.sentence.isascii() and " " not in window.sentence and all(len(word) == 1 for word in window.words):
            return False
        # Two words in Latin letters that are not English are as often a name or a typo as another language.
        return window.is_english(fewest) or window.length >= fewest + window.text.isascii()
    return window.is_english(fewest) or (window.length >= fewest and any(code != "en" for code in languages.found))
