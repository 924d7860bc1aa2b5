"""What the text benchmarks share: the product's own detector and default policy, over text alone."""

from collections.abc import Mapping
from datetime import UTC, datetime
from functools import cache
from typing import Any

from reelgate.detectors.text.detector import TextDetector
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Passage, Source
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Circumstances, Verdict
from reelgate.policy.engine import decide
from reelgate.policy.loading.loader import parse_policy

_SOURCES = {"heard": Source.SPEECH, "seen": Source.OCR}
_policy = cache(parse_policy)


def verdict_on(case: str | Mapping[str, Any], detector: TextDetector, policy_text: str = "") -> Verdict:
    """A case is a caption, or an item's fields, in which `heard` and `seen` stand for speech and OCR."""
    fields = {"caption": case} if isinstance(case, str) else dict(case)
    passages = [
        Passage(asset="media", source=source, text=fields.pop(name))
        for name, source in _SOURCES.items()
        if name in fields
    ]
    submission = Submission(creator_id="creator", **fields)
    policy = _policy(policy_text)
    scan = detector.scan(submission.texts(), passages, policy.for_item(submission))
    scan.passages = passages
    scan.checks = dict.fromkeys(Check, CheckStatus.NOT_APPLICABLE) | scan.checks
    return decide(submission, scan, policy, Circumstances(now=datetime.now(UTC)))
