"""The real picture detectors and the policy, without speech and vision, which are slow and have tests of their own."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from reelgate.detectors.frame_models.configured import FrameModelSettings
from reelgate.detectors.subtitles import SubtitleDetector
from reelgate.domain.enums import Check
from reelgate.domain.findings import Finding, Kind
from reelgate.domain.media import Box
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Verdict
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema import Policy
from reelgate.scanning.registry import Registry, default_registry
from reelgate.scanning.scanner import Scanner
from reelgate.screener import Screener

FACES_ARE_NUDITY = "nudity: {exposed_classes: [FACE_FEMALE, FACE_MALE]}"
EMAIL = "maria.lopez@example.com"


@cache
def policy_of(text: str = "") -> Policy:
    policy = parse_policy(text)
    required = [check for check in policy.checks.required if check is not Check.VISION]
    return policy.model_copy(update={"checks": policy.checks.model_copy(update={"required": required})})


@cache
def registry() -> Registry:
    return replace(default_registry(FrameModelSettings(vision=False)), files=[SubtitleDetector()])


def screen(files: Path | dict[str, Path], policy: str = "", **fields) -> Verdict:
    screener = Screener(policy_of(policy), Scanner(registry()))
    return screener.screen(
        Submission(creator_id="ana", **fields), {"media": files} if isinstance(files, Path) else files
    )


def findings_of(verdict: Verdict, kind: Kind) -> list[Finding]:
    return [found for found in verdict.findings if found.kind is kind]


def holds(box: Box, x: float, y: float) -> bool:
    return box.x <= x <= box.x + box.width and box.y <= y <= box.y + box.height
