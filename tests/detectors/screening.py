"""The real picture detectors and the policy, without speech, whose model is slow to load."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from reelgate.detectors.subtitles import SubtitleDetector
from reelgate.domain.findings import Finding, Kind
from reelgate.domain.media import Box
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Verdict
from reelgate.policy.loading.loader import parse_policy
from reelgate.scanning.registry import Registry, default_registry
from reelgate.scanning.scanner import Scanner
from reelgate.screener import Screener

FACES_ARE_NUDITY = "nudity: {exposed_classes: [FACE_FEMALE, FACE_MALE]}"
EMAIL = "maria.lopez@example.com"

policy_of = cache(parse_policy)


@cache
def registry() -> Registry:
    return replace(default_registry(), files=[SubtitleDetector()])


def screen(files: Path | dict[str, Path], policy: str = "", **fields) -> Verdict:
    screener = Screener(policy_of(policy), Scanner(registry()))
    return screener.screen(
        Submission(creator_id="ana", **fields), {"media": files} if isinstance(files, Path) else files
    )


def findings_of(verdict: Verdict, kind: Kind) -> list[Finding]:
    return [found for found in verdict.findings if found.kind is kind]


def holds(box: Box, x: float, y: float) -> bool:
    return box.x <= x <= box.x + box.width and box.y <= y <= box.y + box.height
