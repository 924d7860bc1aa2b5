"""What the models behind a server share: the copy of a frame that they get, and a circuit breaker."""

from io import BytesIO
from typing import Any

import httpx2
from PIL import Image

from reelgate.detectors.breaker import Breaker, NoAnswer, OnWait, Outage
from reelgate.detectors.frame_models.model import FrameModel, Labels, Plan
from reelgate.detectors.protocol import Job
from reelgate.domain.enums import Check
from reelgate.media.frame import Frame
from reelgate.system.retry_after import retry_after

# Rekognition takes 80 to 10,000 pixels a side and 5 MB; Cloud Vision takes 10 MB of JSON. At 1,280 pixels a side,
# even pure noise is under 2 MB.
_LONGEST_SIDE = 1280
_SHORTEST_SIDE = 80
_TRANSIENT_STATUSES = {408, 429, 500, 502, 503, 504}
_LONGEST_RETRY_AFTER_SECONDS = 600


class RemoteModel(FrameModel):
    _breaker: Breaker

    def outage(self) -> str | None:
        return self._breaker.outage


class CloudVerifier(RemoteModel):
    """A paid service, which gives all its labels in one call."""

    check = Check.SECOND_OPINION

    def versions(self) -> dict[str, str]:
        return {self.name: "the service's current model"}

    def _plan(self, labels: Labels, job: Job) -> Plan:
        rules = job.policy.verifiers
        spread = rules.frames.count(job.sponsored, job.dense)
        return Plan([labels], job.policy.classifiers.of, spread, labels, max_calls=rules.max_calls_per_item)


def waiting_at(frame: Frame, job: Job) -> OnWait:
    """Reports progress during a call, so that the wait is not taken for a hung decoder."""
    return lambda: job.progress(min((frame.second or 0) / (job.info.duration or 1), 1))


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
    except httpx2.TimeoutException as error:
        raise NoAnswer(f"{name} gave no answer in time: {type(error).__name__}.") from None
    except httpx2.HTTPError as error:
        raise Outage(f"{name} could not be reached: {type(error).__name__}.") from None
    if response.status_code in _TRANSIENT_STATUSES:
        raise Outage(refusal(response, name), retry_after(response, _LONGEST_RETRY_AFTER_SECONDS))
    return response


def refusal(response: httpx2.Response, name: str) -> str:
    return f"{name} refused: HTTP {response.status_code} {httpx2.codes.get_reason_phrase(response.status_code)}."
