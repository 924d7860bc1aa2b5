"""What the models behind a server share: the copy of a frame that they get, and retries."""

from io import BytesIO
from typing import Any

import httpx2
from PIL import Image
from tenacity import retry, retry_if_exception_type, stop_after_attempt, wait_exponential_jitter

from reelgate.detectors.frame_models.model import FrameModel, Labels, Plan
from reelgate.detectors.protocol import Job
from reelgate.domain.enums import Check
from reelgate.domain.errors import Unavailable
from reelgate.media.frame import Frame

# Rekognition takes 80 to 10,000 pixels a side and 5 MB; Cloud Vision takes 10 MB of JSON. At 1,280 pixels a side,
# even pure noise is under 2 MB.
_LONGEST_SIDE = 1280
_SHORTEST_SIDE = 80
_TRANSIENT_STATUSES = {408, 429, 500, 502, 503, 504}


class Transient(Unavailable):
    """Another attempt may succeed."""


three_attempts = retry(
    retry=retry_if_exception_type(Transient),
    stop=stop_after_attempt(3),
    wait=wait_exponential_jitter(multiplier=0.25, exp_base=3, jitter=0.25),
    reraise=True,
)


class CloudVerifier(FrameModel):
    """A paid service, which gives all its labels in one call."""

    check = Check.SECOND_OPINION

    def versions(self) -> dict[str, str]:
        return {self.name: "the service's current model"}

    def _plan(self, labels: Labels, job: Job) -> Plan:
        rules = job.policy.verifiers
        spread = rules.frames.count(job.sponsored, job.dense)
        return Plan([labels], job.policy.classifiers.of, spread, labels, max_calls=rules.max_calls_per_item)


def frame_as_jpeg(frame: Frame) -> bytes:
    """Pixels only: none of the upload's metadata leaves the machine."""
    picture = Image.fromarray(frame.pixels(_LONGEST_SIDE))
    picture = picture.resize((max(picture.width, _SHORTEST_SIDE), max(picture.height, _SHORTEST_SIDE)))
    encoded = BytesIO()
    picture.save(encoded, "JPEG", quality=88)
    return encoded.getvalue()


def post(http: httpx2.Client, url: httpx2.URL | str, request: dict[str, Any], name: str) -> httpx2.Response:
    """An error's message holds neither the address nor any of the server's words."""
    try:
        response = http.post(url, json=request)
    except httpx2.HTTPError as error:
        raise Transient(f"{name} could not be reached: {type(error).__name__}.") from None
    if response.status_code in _TRANSIENT_STATUSES:
        raise Transient(refusal(response, name))
    return response


def refusal(response: httpx2.Response, name: str) -> str:
    return f"{name} refused: HTTP {response.status_code} {httpx2.codes.get_reason_phrase(response.status_code)}."
