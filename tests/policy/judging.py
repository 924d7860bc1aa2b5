"""Short ways to put injected findings before the policy."""

from datetime import UTC, datetime
from functools import cache
from typing import Any

from reelgate.domain.enums import Category, Check, CheckStatus
from reelgate.domain.findings import Finding, Kind, Scan, Source
from reelgate.domain.media import Box
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Circumstances, Verdict
from reelgate.policy.engine import decide
from reelgate.policy.loading.loader import parse_policy

NOW = datetime(2030, 6, 1, 12, tzinfo=UTC)
BOX = Box(x=0.1, y=0.2, width=0.3, height=0.4)
ALL_DONE = dict.fromkeys(Check, CheckStatus.DONE)

policy_of = cache(parse_policy)


def found(category: str, score: float = 0.99, **fields: Any) -> Finding:
    """A typed, unambiguous term, unless told otherwise."""
    usual = {"detector": "test", "asset": "caption", "source": Source.TYPED, "strong": True}
    return Finding(category=category, score=score, **usual | fields)


def seen(score: float, **fields: Any) -> Finding:
    """Weak sexual evidence in a picture, unless told otherwise."""
    usual = {"asset": "media", "source": Source.PICTURE, "strong": False, "box": BOX, "kind": Kind.SUGGESTIVE}
    return found("sexual", score, **usual | fields)


def nudity(**fields: Any) -> Finding:
    return seen(0.95, **{"strong": True, "kind": Kind.NUDITY} | fields)


def banned(category: str, entry: str = "entry-1", score: float = 1.0, strong: bool = True) -> list[Finding]:
    match = {"asset": "media", "source": Source.BANK, "label": entry, "strong": strong}
    return [found(Category.BANNED_MEDIA, score, **match), found(category, score, **match)]


def item(**fields: Any) -> Submission:
    return Submission(**{"creator_id": "ana", "caption": "A day at the harbour"} | fields)


def judge(
    *findings: Finding,
    policy: str = "",
    scan: dict[str, Any] | None = None,
    earlier: int = 100,
    reported: bool = False,
    now: datetime = NOW,
    **fields: Any,
) -> Verdict:
    """`fields` are the item's, and `scan` holds whatever else the detectors returned."""
    circumstances = Circumstances(now=now, earlier_portfolio_items=earlier, reported=reported)
    whole = Scan(**{"findings": findings, "checks": ALL_DONE} | (scan or {}))
    return decide(item(**fields), whole, policy_of(policy), circumstances)


def gist(verdict: Verdict) -> tuple[str, str | None, bool]:
    """The outcome, the queue and whether there is a strike."""
    return verdict.outcome, verdict.queue, verdict.strike
