"""Cutting offending spans out of typed text."""

from collections.abc import Iterable

from reelgate.domain.findings import FOUND, Source
from reelgate.domain.submission import Submission
from reelgate.policy.evidence import Evidence, GradedFinding
from reelgate.policy.schema import Policy
from reelgate.policy.schema.rules import Treatment


def is_cut(graded: GradedFinding, submission: Submission, policy: Policy) -> bool:
    found = graded.finding
    if not (graded.acted_on and found.source is Source.TYPED and found.span and found.score >= FOUND):
        return False
    wanted = found.kind in policy.redaction.always or graded.rule.action is Treatment.REDACT
    return wanted and found.span[0] < len(submission.texts().get(found.asset, ""))


def redacted_texts(evidence: Evidence, policy: Policy) -> dict[str, str]:
    spans: dict[str, list[tuple[int, int]]] = {}
    for graded in evidence.findings:
        if graded.finding.span and is_cut(graded, evidence.submission, policy):
            spans.setdefault(graded.finding.asset, []).append(graded.finding.span)
    texts = evidence.submission.texts()
    return {field: _cut(texts[field], cuts, policy.redaction.marker) for field, cuts in spans.items()}


def _cut(text: str, spans: Iterable[tuple[int, int]], marker: str) -> str:
    pieces: list[str] = []
    reached = 0
    for start, end in sorted(spans):
        if start > reached or not pieces:
            pieces += [text[reached:start], marker]
        reached = max(reached, end)
    return "".join(pieces) + text[reached:]
