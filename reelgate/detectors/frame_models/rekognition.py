"""Amazon Rekognition's moderation labels."""

from functools import cached_property
from typing import Any

from reelgate.detectors.breaker import Breaker, NoAnswer, Outage
from reelgate.detectors.frame_models.model import Labels, Plan, Prediction
from reelgate.detectors.frame_models.remote import CloudVerifier, frame_as_jpeg, waiting_at
from reelgate.detectors.protocol import Job
from reelgate.domain.errors import Unavailable
from reelgate.media.frame import Frame

_MIN_CONFIDENCE = 10.0
"""The service leaves out labels under 50 by default, which would make an uncertain frame score 0."""
_SAME_CONFIDENCE = 1.0
_BACKOFF_SECONDS = 5
"""More than botocore pauses between three attempts."""
_THROTTLED = ("ThrottlingException", "ProvisionedThroughputExceededException")


class Rekognition(CloudVerifier):
    name = "rekognition"

    def __init__(self, region: str, endpoint: str | None, timeout: float) -> None:
        self._region, self._endpoint, self._timeout = region, endpoint, timeout
        self._breaker = Breaker("Rekognition", 3 * timeout + _BACKOFF_SECONDS)

    @cached_property
    def client(self) -> Any:
        """botocore's standard mode backs off and tries again on throttling, server errors and timeouts."""
        import boto3
        from botocore.config import Config

        retries = {"mode": "standard", "total_max_attempts": 3}
        config = Config(connect_timeout=self._timeout, read_timeout=self._timeout, retries=retries)
        return boto3.Session().client("rekognition", self._region, endpoint_url=self._endpoint, config=config)

    def plan(self, job: Job) -> Plan:
        return self._plan(job.policy.verifiers.rekognition_labels, job)

    def score(self, frame: Frame, labels: Labels, job: Job) -> list[Prediction]:
        jpeg = frame_as_jpeg(frame)
        answer = self._breaker.call(lambda: self._detect(jpeg), waiting_at(frame, job), job.patient)
        if "ModerationLabels" not in answer:
            raise Unavailable("Rekognition's answer has no list of labels.")
        return self._predictions(answer["ModerationLabels"], labels)

    def _detect(self, jpeg: bytes) -> Any:
        from botocore.exceptions import BotoCoreError, ClientError, ConnectTimeoutError, ReadTimeoutError

        try:
            return self.client.detect_moderation_labels(Image={"Bytes": jpeg}, MinConfidence=_MIN_CONFIDENCE)
        except ClientError as error:
            code = error.response.get("Error", {}).get("Code")
            status = error.response.get("ResponseMetadata", {}).get("HTTPStatusCode", 0)
            fault = Outage if code in _THROTTLED or status >= 500 else Unavailable
            raise fault(f"Rekognition refused: {code}.") from error
        except (ConnectTimeoutError, ReadTimeoutError) as error:
            raise NoAnswer("Rekognition gave no answer in time.") from error
        except BotoCoreError as error:
            raise Outage(f"Rekognition could not be asked: {error}") from error

    def _predictions(self, labels: list[dict[str, Any]], meanings: Labels) -> list[Prediction]:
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
                predictions.append(Prediction(label["Name"], meaning, label["Confidence"] / 100))
        return predictions
