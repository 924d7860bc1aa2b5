"""Accuracy on the public sets and the hate templates, through the detector and the default policy.

python -m benchmarks.text_accuracy DATA [--seed N] [--cache FOLDER]
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import yaml
from sklearn.metrics import average_precision_score

from benchmarks.text_verdicts import verdict_on
from reelgate.detectors.text.classifier.encoder import ENGLISH, LABSE, Encoder
from reelgate.detectors.text.classifier.ensemble import Classifier
from reelgate.detectors.text.detector import TextDetector
from reelgate.domain.enums import Category, Level, Outcome
from reelgate.domain.findings import FOUND
from training.corpus import MODERATION_KEYS, corpus_arguments, is_kept_for_measuring, moderation, moderation_rows
from training.embeddings import CachedEncoder
from training.heads import encoded, fit_heads, supporting

_RESAMPLES = 200
_UNTOUCHED_POSTS = 3000
_STOPPED = (Outcome.HOLD, Outcome.REJECT)


def _auprc(pairs: list[tuple[bool, float]]) -> str:
    truth, scores = np.array(pairs).T
    samples = np.random.default_rng(0).integers(len(truth), size=(_RESAMPLES, len(truth)))
    low, high = np.percentile([average_precision_score(truth[at], scores[at]) for at in samples], [2.5, 97.5])
    return f"{average_precision_score(truth, scores):.3f} ({low:.2f} to {high:.2f}), {truth.sum():.0f} of {len(truth)}"


def report_moderation(data: Path, english: Encoder, labse: Encoder, seed: int) -> None:
    """On the quarter that LaBSE never saw, with English heads that are fitted again without it."""
    trained = [example for example in moderation(data) if not is_kept_for_measuring(example.text)]
    heads = fit_heads(encoded([*supporting(data, seed), *trained], english), seed)
    detector = TextDetector(Classifier(english, labse, heads))
    rows = [row for row in moderation_rows(data) if is_kept_for_measuring(row["prompt"])]
    judged = [(row, verdict_on(row["prompt"], detector)) for row in rows]
    harm = [
        (1 in row.values(), max(verdict.categories[category] for category in MODERATION_KEYS.values()))
        for row, verdict in judged
    ]
    print(f"AUPRC, any harm: {_auprc(harm)}")
    for key, category in MODERATION_KEYS.items():
        known = [(row[key], verdict.categories[category]) for row, verdict in judged if key in row]
        print(f"AUPRC, {category}: {_auprc(known)}")
    for low, high in ((0, 0.1), (0.1, 0.5), (0.5, 0.7), (0.7, 0.9), (0.9, 1.01)):
        band = [harmful for harmful, score in harm if low <= score < high]
        print(f"Scored {low} to {min(high, 1)}: {sum(band)} of {len(band)} are harmful")


def _templated(half: int) -> Iterator[tuple[str, str, str]]:
    file = yaml.safe_load((Path(__file__).parent / "text_cases" / "hate.yaml").read_bytes())
    for label in ("hateful", "harmless"):
        for kind, templates in file[label].items():
            for template in templates[half::2]:
                texts = dict.fromkeys(template.format(one=one, group=group) for one, group in file["groups"])
                yield from ((label, kind, text) for text in texts)


def report_templates(detector: TextDetector) -> None:
    for half, name in enumerate(("tuning", "untouched")):
        right = defaultdict(list)
        for label, kind, text in _templated(half):
            correct = (verdict_on(text, detector).categories[Category.HATE] >= FOUND) == (label == "hateful")
            right[label].append(correct)
            right[kind].append(correct)
        balanced = (np.mean(right["hateful"]) + np.mean(right["harmless"])) / 2
        print(f"Hate templates, {name} half: balanced accuracy {balanced:.3f}")
        print("  " + ", ".join(f"{kind} {sum(marks)}/{len(marks)}" for kind, marks in right.items()))


def report_everyday(data: Path, detector: TextDetector) -> None:
    posts = (data / "text/everyday/captions.txt").read_text(encoding="utf-8").strip().split("\n")
    verdicts = [verdict_on(post, detector) for post in posts[-_UNTOUCHED_POSTS:]]
    stopped = Counter(str(verdict.category) for verdict in verdicts if verdict.outcome in _STOPPED)
    rejected = sum(verdict.outcome is Outcome.REJECT for verdict in verdicts)
    racy = sum(verdict.level is not Level.SAFE for verdict in verdicts)
    print(f"Everyday posts, untouched: {stopped.total()} of {len(verdicts)} held or rejected", end=" ")
    print(f"({stopped.total() / len(verdicts):.2%}), {rejected} rejected, {racy} above safe; {dict(stopped)}")
    print(f"  limited as spam: {sum(verdict.categories[Category.SPAM] >= FOUND for verdict in verdicts)}")


def main() -> None:
    parser = corpus_arguments(__doc__)
    parser.add_argument("--cache", type=Path, help="a folder that keeps the embeddings between runs")
    arguments = parser.parse_args()
    english, labse = (CachedEncoder(model, arguments.cache) for model in (ENGLISH, LABSE))
    report_moderation(arguments.data, english, labse, arguments.seed)
    shipped = TextDetector(Classifier(english, labse))
    report_templates(shipped)
    report_everyday(arguments.data, shipped)
    for cached in (english, labse):
        cached.save()


if __name__ == "__main__":
    main()
