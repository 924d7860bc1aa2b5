"""Google Cloud Vision's SafeSearch."""

import base64
from typing import Any

import httpx2
from pydantic import SecretStr

from reelgate.detectors.breaker import Breaker, Outage
from reelgate.detectors.frame_models.model import Labels, Plan, Prediction
from reelgate.detectors.frame_models.remote import CloudVerifier, frame_as_jpeg, post, refusal, waiting_at
from reelgate.detectors.protocol import Job
from reelgate.domain.errors import Unavailable
from reelgate.media.frame import Frame
from reelgate.policy.schema.models import Label

_TRANSIENT_RPC_CODES = {4, 8, 13, 14}
"""Deadline exceeded, resource exhausted, internal and unavailable."""


class SafeSearch(CloudVerifier):
    name = "safesearch"

    def __init__(self, api_key: SecretStr, endpoint: str, timeout: float) -> None:
        # In a header, the key stays out of the URLs that errors and proxies log.
        self._http = httpx2.Client(headers={"x-goog-api-key": api_key.get_secret_value().strip()}, timeout=timeout)
        self._url = f"{endpoint.rstrip('/')}/v1/images:annotate"
        self._breaker = Breaker("SafeSearch", timeout, attempts=3)

    def plan(self, job: Job) -> Plan:
        return self._plan(job.policy.verifiers.safesearch_labels, job)

    def score(self, frame: Frame, labels: Labels, job: Job) -> list[Prediction]:
        picture = base64.b64encode(frame_as_jpeg(frame)).decode()
        annotation = self._breaker.call(lambda: self._annotate(picture), waiting_at(frame, job), job.patient)
        predictions = []
        for label, meaning in labels.items():
            probability = job.policy.verifiers.safesearch_likelihoods.get(str(annotation.get(label)))
            if probability is None and meaning is Label.NUDITY:
                raise Unavailable(f"SafeSearch could not tell whether the frame is `{label}`.")
            if meaning and probability is not None:
                predictions.append(Prediction(label, meaning, probability))
        return predictions

    def _annotate(self, picture: str) -> dict[str, Any]:
        request = {"image": {"content": picture}, "features": [{"type": "SAFE_SEARCH_DETECTION"}]}
        response = post(self._http, self._url, {"requests": [request]}, "SafeSearch")
        if not response.is_success:
            raise Unavailable(refusal(response, "SafeSearch"))
        try:
            [answer] = response.json()["responses"]
            # An error for one picture arrives in a response with status 200.
            if "error" in answer:
                code = answer["error"].get("code")
                fault = Outage if code in _TRANSIENT_RPC_CODES else Unavailable
                raise fault(f"SafeSearch refused the frame, with status code {code}.")
            return dict(answer["safeSearchAnnotation"])
        except (ValueError, LookupError, TypeError, AttributeError):
            raise Unavailable("SafeSearch's answer has no annotation.") from None
