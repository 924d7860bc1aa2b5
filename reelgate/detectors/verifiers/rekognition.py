"""Amazon Rekognition as a paid second opinion."""

from collections.abc import Callable
from functools import cache
from typing import Any

from reelgate.detectors.classifiers.scoring import Prediction, to_verifier_result
from reelgate.detectors.protocol import VerifierResult
from reelgate.detectors.verifiers.frame_jpeg import frame_as_jpeg
from reelgate.domain.errors import Unavailable
from reelgate.media.frame import Frame
from reelgate.policy.schema import Policy
from reelgate.policy.schema.models import Meaning

_MIN_CONFIDENCE = 10.0
"""The service leaves out labels under 50 by default, which would make an uncertain frame score 0."""
_SAME_CONFIDENCE = 1.0


def rekognition_client(region: str, endpoint: str | None, timeout: float) -> Any:
    """botocore's standard mode backs off and tries again on throttling, server errors and timeouts."""
    import boto3
    from botocore.config import Config

    config = Config(
        connect_timeout=timeout, read_timeout=timeout, retries={"mode": "standard", "total_max_attempts": 3}
    )
    return boto3.Session().client("rekognition", region_name=region, endpoint_url=endpoint, config=config)


class Rekognition:
    name = "rekognition"
    paid = True

    def __init__(self, connect: Callable[[], Any]) -> None:
        self._client = cache(connect)

    def ask(self, asset: str, frame: Frame, policy: Policy) -> VerifierResult:
        from botocore.exceptions import BotoCoreError, ClientError

        try:
            answer = self._client().detect_moderation_labels(
                Image={"Bytes": frame_as_jpeg(frame)}, MinConfidence=_MIN_CONFIDENCE
            )
        except ClientError as error:
            raise Unavailable(f"Rekognition refused: {error.response.get('Error', {}).get('Code')}.") from error
        except BotoCoreError as error:
            raise Unavailable(f"Rekognition could not be asked: {error}") from error
        if "ModerationLabels" not in answer:
            raise Unavailable("Rekognition's answer has no list of labels.")
        predictions = self._predictions(answer["ModerationLabels"], policy.verifiers.rekognition_labels)
        return to_verifier_result(self.name, predictions, asset, frame.second, policy.classifiers)

    def _predictions(self, labels: list[dict[str, Any]], meanings: dict[str, Meaning | None]) -> list[Prediction]:
        """Keep the most specific labels. Rekognition also returns their ancestors, such as `Violence` for `Weapons`.

        An ancestor is kept when its confidence is above all of its children's, so that a weak child does not mask it.
        """
        # Amazon's own pages differ in the case of a name, as in `Kissing on the lips`.
        meanings = {name.casefold(): meaning for name, meaning in meanings.items()}
        parents = {label["Name"].casefold(): label.get("ParentName", "").casefold() for label in labels}
        predictions = []
        for label in labels:
            name, ancestors = label["Name"].casefold(), dict(parents)
            children = [child["Confidence"] for child in labels if parents[child["Name"].casefold()] == name]
            if children and max(children) >= label["Confidence"] - _SAME_CONFIDENCE:
                continue
            while name and name not in meanings:
                name = ancestors.pop(name, "")
            if not name:
                raise Unavailable(f"Rekognition gave the label {label['Name']}, which the policy does not map.")
            if meaning := meanings[name]:
                predictions.append(Prediction(self.name, label["Name"], meaning, label["Confidence"] / 100))
        return predictions
