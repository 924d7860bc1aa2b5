"""Google Cloud Vision's SafeSearch as a paid second opinion."""

import base64
from typing import Any

import httpx
from pydantic import SecretStr
from tenacity import retry, retry_if_exception_type, stop_after_attempt, wait_exponential_jitter

from reelgate.detectors.classifiers.scoring import Prediction, to_verifier_result
from reelgate.detectors.protocol import VerifierResult
from reelgate.detectors.verifiers.frame_jpeg import frame_as_jpeg
from reelgate.domain.errors import Unavailable
from reelgate.media.frame import Frame
from reelgate.policy.schema import Policy
from reelgate.policy.schema.models import Label

_TRANSIENT_HTTP_STATUSES = {408, 429, 500, 502, 503, 504}
_TRANSIENT_RPC_CODES = {4, 8, 13, 14}
"""Deadline exceeded, resource exhausted, internal and unavailable."""


class _Transient(Unavailable):
    pass


class SafeSearch:
    name = "safesearch"
    paid = True

    def __init__(self, api_key: SecretStr, endpoint: str, timeout: float) -> None:
        self._api_key, self._timeout = api_key, timeout
        self._url = f"{endpoint.rstrip('/')}/v1/images:annotate"

    def ask(self, asset: str, frame: Frame, policy: Policy) -> VerifierResult:
        annotation = self._annotate(base64.b64encode(frame_as_jpeg(frame)).decode())
        predictions = []
        for label, meaning in policy.verifiers.safesearch_labels.items():
            probability = policy.verifiers.safesearch_likelihoods.get(str(annotation.get(label)))
            if probability is None and meaning is Label.NUDITY:
                raise Unavailable(f"SafeSearch could not tell whether the frame is `{label}`.")
            if meaning and probability is not None:
                predictions.append(Prediction(self.name, label, meaning, probability))
        return to_verifier_result(self.name, predictions, asset, frame.second, policy.classifiers)

    @retry(
        retry=retry_if_exception_type(_Transient),
        stop=stop_after_attempt(3),
        wait=wait_exponential_jitter(multiplier=0.25, exp_base=3, jitter=0.25),
        reraise=True,
    )
    def _annotate(self, picture: str) -> dict[str, Any]:
        request = {"image": {"content": picture}, "features": [{"type": "SAFE_SEARCH_DETECTION"}]}
        # In a header, the key stays out of the URLs that errors and proxies log.
        headers = {"x-goog-api-key": self._api_key.get_secret_value().strip()}
        try:
            response = httpx.post(self._url, json={"requests": [request]}, headers=headers, timeout=self._timeout)
        except httpx.HTTPError as error:
            raise _Transient(f"SafeSearch could not be reached: {type(error).__name__}.") from None
        if response.status_code != httpx.codes.OK:
            fault = _Transient if response.status_code in _TRANSIENT_HTTP_STATUSES else Unavailable
            raise fault(f"SafeSearch refused: HTTP {response.status_code} {response.reason_phrase}.")
        try:
            [answer] = response.json()["responses"]
            # An error for one picture arrives in a response with status 200.
            if "error" in answer:
                code = answer["error"].get("code")
                fault = _Transient if code in _TRANSIENT_RPC_CODES else Unavailable
                raise fault(f"SafeSearch refused the frame, with status code {code}.")
            return dict(answer["safeSearchAnnotation"])
        except (ValueError, LookupError, TypeError, AttributeError):
            raise Unavailable("SafeSearch's answer has no annotation.") from None
