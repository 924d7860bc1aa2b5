"""Judges typed text, and the words heard in or read from files."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from reelgate.domain.findings import Finding, Passage, Scan, Source
from reelgate.domain.vocabulary import Category, Check, CheckStatus
from reelgate.policy.schema import Policy
from reelgate.policy.schema.text import LexiconRules, Strength, TextScoring
from reelgate.text.analysis import analyse
from reelgate.text.evidence import Stance
from reelgate.text.lexicon import Lexicon, lexicon_version
from reelgate.text.passages import blocks_of
from reelgate.text.reading import Form

_FORMS = {Source.SPEECH: Form.HEARD, Source.SUBTITLE: Form.CAPTIONED, Source.OCR: Form.SEEN, Source.QR: Form.CODE}
_EXACT = (Source.TYPED, Source.SUBTITLE, Source.QR)
_lexicon = lru_cache(maxsize=8)(Lexicon)


def _findings(text: str, form: Form, asset: str, source: Source, policy: Policy) -> Iterator[Finding]:
    scoring: TextScoring = policy.text_scoring
    for item in analyse(text, form, _lexicon(policy.lexicon), scoring).evidence:
        if item.strength is not Strength.CUE and item.stance is Stance.MEANT:
            yield Finding(
                category=item.category, score=scoring.scores.of(item.strength), detector="text", asset=asset,
                source=source, kind=item.kind, span=item.span, label=item.label,
                strong=item.strength.unambiguous and source in _EXACT,
            )  # fmt: skip


class TextDetector:
    def warm(self) -> None:
        _lexicon(LexiconRules(terms=(), exceptions=(), disabled_entries=())).reader.read("warming up", Form.PROSE)

    def versions(self) -> dict[str, str]:
        return {"lexicon": lexicon_version()}

    def scan(self, texts: Mapping[str, str], passages: Sequence[Passage], policy: Policy) -> Scan:
        findings: list[Finding] = []
        for name, text in texts.items():
            findings += _findings(
                text, Form.TAG if name.startswith("hashtags.") else Form.PROSE, name, Source.TYPED, policy
            )
        for block in blocks_of(passages):
            first = block.passages[0]
            for found in _findings(block.text, _FORMS[first.source], first.asset, first.source, policy):
                for index, passage, span in block.locate(found.span or (0, 1)):
                    where = {"passage": index, "span": span, "seconds": passage.seconds, "box": passage.box}
                    findings.append(found.model_copy(update=where))
        for index, passage in enumerate(passages):
            words = (
                set(_lexicon(policy.lexicon).reader.read(passage.text, Form.PROSE).texts)
                if passage.source is Source.SOUND
                else set()
            )
            if words & set(policy.text_scoring.sexual_sounds):
                findings.append(
                    Finding(
                        category=Category.SEXUAL, score=policy.text_scoring.sexual_sound_score, detector="text",
                        asset=passage.asset, source=Source.SOUND, label="sexual_sound", passage=index, seconds=passage.seconds,
                    )
                )  # fmt: skip
        return Scan(findings=findings, checks={Check.TEXT: CheckStatus.DONE}, models=self.versions())
