"""The policy in the form that a model on a phone needs."""

from pydantic import BaseModel, Field

from reelgate.domain.enums import Surface
from reelgate.domain.findings import Detection
from reelgate.domain.media import Box
from reelgate.domain.submission import Submission
from reelgate.policy.nudity import nudity_findings
from reelgate.policy.schema import Policy
from reelgate.policy.schema.pictures import BodyPart

_POINT = Box(x=0, y=0, width=0.01, height=0.01)


class ClassScores(BaseModel):
    name: BodyPart
    scores: list[float] = Field(
        description="The score at each confidence from 0 to 100 per cent. Empty for a class that does not count"
    )


class Prefilter(BaseModel):
    block_over: float
    hide_from: float
    policy_version: int
    classes: list[ClassScores] = Field(description="In the order of the exported model's `confidences`")


def prefilter(policy: Policy, version: int, surface: Surface) -> Prefilter:
    policy = policy.for_item(Submission(creator_id="any", surface=surface))
    return Prefilter(
        block_over=policy.levels.explicit_over,
        hide_from=policy.levels.sexualized_up_to,
        policy_version=version,
        classes=[ClassScores(name=part, scores=_scores(part, policy)) for part in BodyPart],
    )


def _scores(part: BodyPart, policy: Policy) -> list[float]:
    """Sampled from the server's own rule, so that no client has to reimplement it."""
    # Where the server would hold nudity for a person, the phone must not block it.
    ceiling = policy.levels.explicit_over if policy.allowances.art or policy.allowances.medical else 1
    scores = [min(_score(part, percent / 100, policy), ceiling) for percent in range(101)]
    return scores if any(scores) and not policy.surface.malware_only else []


def _score(part: BodyPart, confidence: float, policy: Policy) -> float:
    if confidence < policy.nudity.keep_confidence:
        return 0
    found = nudity_findings([Detection(asset="media", label=part, score=confidence, box=_POINT)], policy)
    return max((finding.score for finding in found), default=0)
