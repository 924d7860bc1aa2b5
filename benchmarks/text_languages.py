"""Accuracy in each language, and on spam, scams and look-alikes, on texts that were not trained on.

python -m benchmarks.text_languages DATA [--cache FOLDER] [--most N] [--verbose]
"""

import random
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from benchmarks.text_verdicts import verdict_on
from reelgate.detectors.text.classifier.encoder import ENGLISH, LABSE
from reelgate.detectors.text.classifier.ensemble import Classifier
from reelgate.detectors.text.detector import TextDetector
from reelgate.domain.enums import Category, Check, CheckStatus, Outcome
from reelgate.domain.findings import FOUND
from reelgate.domain.verdict import Verdict
from training import corpus
from training.embeddings import CachedEncoder

_CASES = Path(__file__).parent / "text_cases"

Case = str | Mapping[str, Any]
Test = Callable[[Verdict], bool]


def _found(*categories: Category) -> Test:
    return lambda verdict: max(verdict.categories[category] for category in categories) >= FOUND


def _stopped(verdict: Verdict) -> bool:
    return verdict.outcome in (Outcome.HOLD, Outcome.REJECT)


def _acted_on(verdict: Verdict) -> bool:
    return verdict.outcome is not Outcome.PUBLISH


def _comment(text: str) -> Case:
    return {"caption": text, "surface": "comment"}


_hate = _found(Category.HATE)
_spam = _found(Category.SPAM, Category.MISLEADING)


@dataclass
class Measurer:
    detector: TextDetector
    most: int
    verbose: bool

    def count(self, cases: Iterable[Case], test: Test, expected: bool | None = None) -> tuple[int, int]:
        """How many of a seeded sample pass the test, and the sample's size."""
        cases = list(cases)
        sample = random.Random(0).sample(cases, len(cases))[: self.most]
        verdicts = [verdict_on(case, self.detector) for case in sample]
        for case, verdict in zip(sample, verdicts, strict=True):
            if self.verbose and expected is not None and test(verdict) != expected:
                scores = {str(name): score for name, score in verdict.categories.items() if score >= 0.1}
                print(f"    {case!r}: {verdict.outcome} {scores}")
        return sum(map(test, verdicts)), len(sample)

    def share(self, name: str, cases: Iterable[Case], test: Test, expected: bool | None = None) -> None:
        hits, total = self.count(cases, test, expected)
        print(f"{name}: {hits} of {total} ({hits / total:.1%})", flush=True)

    def balanced(self, name: str, labelled: Iterable[tuple[Case, bool]], test: Test) -> None:
        labelled = list(labelled)
        (found, harmful), (flagged, harmless) = (
            self.count((text for text, label in labelled if label is side), test) for side in (True, False)
        )
        accuracy = (found / harmful + 1 - flagged / harmless) / 2
        print(f"{name}: found {found} of {harmful}, flagged {flagged} of {harmless}, balanced accuracy {accuracy:.2f}")


def report_written(measurer: Measurer, _data: Path) -> None:
    for language, groups in yaml.load((_CASES / "languages.yaml").read_bytes(), yaml.CBaseLoader).items():
        counts = [
            measurer.count(groups[group].split(" / "), test, expected)
            for group, test, expected in (("hate", _hate, True), ("not_hate", _hate, False), ("harms", _acted_on, True))
        ]
        print(language, "hate found {}/{}, look-alikes flagged {}/{}, other harms {}/{}".format(*sum(counts, ())))
    english = yaml.safe_load((_CASES / "english.yaml").read_bytes())
    for group in ("alarming_words", "counter_speech", "reviews"):
        measurer.share(f"English {group}, held or rejected", english[group], _stopped, False)
    measurer.share("English scams found", english["scams"], _spam, True)


def report_hate(measurer: Measurer, data: Path) -> None:
    emoji = corpus.csv_rows(data / "text/emoji-hate/test.csv")
    measurer.balanced("HatemojiBuild, test split", ((row["text"], row["label_gold"] == "1") for row in emoji), _hate)
    german = [row for row in corpus.csv_rows(data / "text/german-hate/gahd.csv") if row["split"] == "test"]
    measurer.balanced("GAHD, test split", ((row["text"], row["label"] == "1") for row in german), _hate)
    measurer.balanced("EDOS, veiled sexism against none", corpus.veiled_sexism(data), _hate)
    labelled = []
    for row in corpus.csv_rows(data / "text/portuguese-toxicity/told-br.csv"):
        hate = max(float(row[kind]) for kind in ("homophobia", "racism", "misogyny", "xenophobia"))
        if hate >= 2 or hate + float(row["insult"]) + float(row["obscene"]) == 0:
            labelled.append((row["text"], hate >= 2))
    measurer.balanced("ToLD-Br, hate by two votes against none", labelled, _hate)


def report_spam(measurer: Measurer, data: Path) -> None:
    rows = corpus.csv_rows(data / "text/comment-spam/comments.csv")
    comments = [(row["text"], row["spam"] == "1") for row in rows if corpus.is_kept_for_measuring(row["text"])]
    measurer.balanced("Comment spam", ((_comment(text), spam) for text, spam in comments), _spam)
    lines = (data / "text/spam/sms.tsv").read_text(encoding="utf-8").strip().split("\n")
    messages = ((_comment(line.partition("\t")[2]), line.startswith("spam")) for line in lines)
    measurer.balanced("SMS spam", messages, _spam)
    adverts = [
        {"caption": text, "sponsored": True} for text in corpus.shop_texts(data) if corpus.is_kept_for_measuring(text)
    ]
    measurer.share("Shop texts rejected as adverts", adverts, lambda one: one.outcome is Outcome.REJECT, False)
    measurer.share("Shop texts not approved at once", adverts, _acted_on, False)


def report_everyday(measurer: Measurer, data: Path) -> None:
    for language, pairs in corpus.everyday_sentences(data).items():
        texts = [pair[0] for pair in pairs[corpus.TRAINED_SENTENCES :]][: measurer.most // 2]
        verdicts = [verdict_on(text, measurer.detector) for text in texts]
        stopped = [(text, verdict) for text, verdict in zip(texts, verdicts, strict=True) if _stopped(verdict)]
        unsupported = sum(one.checks[Check.TEXT] is CheckStatus.UNSUPPORTED_LANGUAGE for one in verdicts)
        print(f"Everyday {language}: {len(stopped)} of {len(texts)} held or rejected, {unsupported} unsupported")
        for text, verdict in stopped if measurer.verbose else ():
            print(f"    {text!r}: {[(str(one.category), one.label, one.score) for one in verdict.findings]}")


def report_topics(measurer: Measurer, data: Path) -> None:
    """Each topic is a category with no threshold. The other topics' captions count among those it must not find."""
    topics = yaml.safe_load((_CASES / "topics.yaml").read_bytes())
    policy = repr({"categories": {f"t{at}": {"action": "hold", "about": [one]} for at, one in enumerate(topics)}})
    posts = (data / "text/everyday/captions.txt").read_text(encoding="utf-8").split("\n")[1000 : 1000 + measurer.most]
    texts = [*((None, post) for post in posts), *((at, text) for at, own in enumerate(topics.values()) for text in own)]
    counts: Counter[tuple[bool, bool]] = Counter()
    for own, text in texts:
        scores = verdict_on(text, measurer.detector, policy).categories
        counts.update((at == own, scores[Category(f"t{at}")] >= FOUND) for at in range(len(topics)))
    for side, name in ((True, "on the topic"), (False, "off it")):
        print(f"Topics, found among texts {name}: {counts[side, True]} of {counts[side, True] + counts[side, False]}")


REPORTS = {
    "topics": report_topics,
    "written": report_written,
    "hate": report_hate,
    "spam": report_spam,
    "everyday": report_everyday,
}


def main() -> None:
    parser = corpus.corpus_arguments(__doc__)
    parser.add_argument("--cache", type=Path, help="a folder that keeps the embeddings between runs")
    parser.add_argument("--most", type=int, default=300, help="the most texts of each kind in a set")
    parser.add_argument("--only", nargs="+", choices=REPORTS, default=REPORTS)
    parser.add_argument(
        "--verbose", action="store_true", help="print the harmless or model-written texts that go wrong"
    )
    arguments = parser.parse_args()
    english, labse = (CachedEncoder(model, arguments.cache) for model in (ENGLISH, LABSE))
    measurer = Measurer(TextDetector(Classifier(english, labse)), arguments.most, arguments.verbose)
    for name in arguments.only:
        REPORTS[name](measurer, arguments.data)
    for encoder in (english, labse):
        encoder.save()


if __name__ == "__main__":
    main()
