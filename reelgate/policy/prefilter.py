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
    only_with: dict[BodyPart, float] = Field(
        description="If there are any, the class counts only when one of these reaches its confidence too"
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
        classes=[_class_scores(part, policy) for part in BodyPart],
    )


def _class_scores(part: BodyPart, policy: Policy) -> ClassScores:
    """Sampled from the server's own rule, so that no client has to reimplement it."""
    rules = policy.nudity
    only_with = rules.clothed.only_with if part in set(rules.clothed.classes) - set(rules.exposed_classes) else {}
    others = [_detection(other, confidence) for other, confidence in only_with.items()]
    # Where the server would hold nudity for a person, the phone must not block it.
    ceiling = policy.levels.explicit_over if policy.allowances.art or policy.allowances.medical else 1
    scores = [min(_score(_detection(part, percent / 100), others, policy), ceiling) for percent in range(101)]
    counts = any(scores) and not policy.surface.malware_only
    return ClassScores(name=part, scores=scores if counts else [], only_with=only_with)


def _detection(part: BodyPart, confidence: float) -> Detection:
    return Detection(asset="media", label=part, score=confidence, box=_POINT)


def _score(detection: Detection, others: list[Detection], policy: Policy) -> float:
    if detection.score < policy.nudity.keep_confidence:
        return 0
    found = nudity_findings([detection, *others], policy)
    return max((finding.score for finding in found if finding.label == detection.label), default=0)
