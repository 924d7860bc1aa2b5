"""Doing a thing against talking about it, on the contrast sentences that are kept out of training.

python -m benchmarks.text_talk [--cache FOLDER] [--verbose] [FILE]
"""

import argparse
from collections import Counter, defaultdict
from pathlib import Path

from benchmarks.text_verdicts import verdict_on
from reelgate.detectors.text.classifier.encoder import ENGLISH, LABSE
from reelgate.detectors.text.classifier.ensemble import Classifier
from reelgate.detectors.text.detector import TextDetector
from reelgate.domain.enums import Category, Outcome
from reelgate.domain.findings import FOUND
from training import contrast
from training.embeddings import CachedEncoder


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--cache", type=Path, help="a folder that keeps the embeddings between runs")
    parser.add_argument("file", nargs="?", type=Path, help="measure all of this file's sentences instead")
    parser.add_argument("--verbose", action="store_true", help="print each sentence that goes wrong")
    arguments = parser.parse_args()
    english, labse = (CachedEncoder(model, arguments.cache) for model in (ENGLISH, LABSE))
    detector = TextDetector(Classifier(english, labse))
    rows: dict[str, Counter[str]] = defaultdict(Counter)
    kept = (one for one in contrast.sentences() if one.kept_for_measuring)
    for one in contrast.sentences(arguments.file) if arguments.file else kept:
        # Spam is measured as a comment, and a creator's promotion as a caption, which must not even be limited.
        spam = one.category is Category.SPAM
        verdict = verdict_on({"caption": one.text} | ({"surface": "comment"} if spam and one.harmful else {}), detector)
        if one.harmful or spam:
            flagged = verdict.outcome is not Outcome.PUBLISH and max(verdict.categories.values()) >= FOUND
        else:
            flagged = verdict.outcome in (Outcome.HOLD, Outcome.REJECT)
        if one.kind == "hate":
            flagged = verdict.categories[Category.HATE] >= FOUND
        side = "harmful" if one.harmful else "harmless"
        groups = [f"en, {one.category}", f"en, kind {one.kind}"] if one.language == "en" else []
        for name in (one.language, *(groups or [f"all but en, {one.category}"])):
            rows[name].update({side: 1, f"{side} flagged": int(flagged), f"{side} struck": int(verdict.strike)})
        if arguments.verbose and flagged != one.harmful:
            print(f"  {side}: {one.text!r} {[(found.label, found.score) for found in verdict.findings]}")
    for name, row in sorted(rows.items()):
        print(
            f"{name}: found {row['harmful flagged']} of {row['harmful']}, "
            f"flagged {row['harmless flagged']} of {row['harmless']}, {row['harmless struck']} with a strike"
        )
    for encoder in (english, labse):
        encoder.save()


if __name__ == "__main__":
    main()
