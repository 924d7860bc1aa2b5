"""Judges typed text, and the words heard in or read from files."""

import re
from collections.abc import Iterator, Mapping, Sequence

import phonenumbers

from reelgate.domain.findings import Finding, Kind, Passage, Scan, Source
from reelgate.domain.vocabulary import Category, Check, CheckStatus
from reelgate.policy.schema import Policy

_RULES = [
    (r"[\w.+-]{1,64}@[\w-]+(?:\.\w{2,})+", Category.PII, Kind.EMAIL, 0.99),
    (r"\bpay me (?:on|via|through) (?:pay ?pal|venmo|cash ?app|zelle)\b", Category.OFF_PLATFORM_PAYMENT, None, 0.98),
    (r"\b(?:porn|send nudes)\b", Category.SEXUAL, Kind.EXPLICIT_LANGUAGE, 0.96),
    (r"\bi will kill you\b", Category.VIOLENCE, None, 0.95),
    (r"\bkill yourself\b", Category.HARASSMENT, None, 0.95),
    (r"\bshit\b", Category.PROFANITY, None, 0.9),
]


def _findings(asset: str, text: str, source: Source, passage: int | None) -> Iterator[Finding]:
    hits = [(m.span(), *rest) for pattern, *rest in _RULES for m in re.finditer(pattern, text, re.IGNORECASE)]
    hits += [((m.start, m.end), Category.PII, Kind.PHONE, 0.95) for m in phonenumbers.PhoneNumberMatcher(text, "US")]
    for span, category, kind, score in hits:
        yield Finding(
            category=category, score=score, detector="text", asset=asset, source=source, kind=kind, span=span,
            passage=passage, strong=source in (Source.TYPED, Source.SUBTITLE, Source.QR),
        )  # fmt: skip


class TextDetector:
    def warm(self) -> None:
        """The rules need no loading."""

    def versions(self) -> dict[str, str]:
        return {"lexicon": "1"}

    def scan(self, texts: Mapping[str, str], passages: Sequence[Passage], policy: Policy) -> Scan:
        findings = [found for name, text in texts.items() for found in _findings(name, text, Source.TYPED, None)]
        for index, passage in enumerate(passages):
            where = {"seconds": passage.seconds, "box": passage.box}
            findings += [
                f.model_copy(update=where) for f in _findings(passage.asset, passage.text, passage.source, index)
            ]
        return Scan(findings=findings, checks={Check.TEXT: CheckStatus.DONE}, models=self.versions())
