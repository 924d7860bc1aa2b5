"""The judge: a vision model that answers the policy's yes-or-no questions, over OpenAI's chat API."""

import base64
import re
from collections.abc import Callable
from typing import Any

import httpx2
from pydantic import SecretStr

from reelgate.detectors.frame_models.judge_answers import Answer, read_answer
from reelgate.detectors.frame_models.model import FrameModel, Labels, Plan, Prediction
from reelgate.detectors.frame_models.remote import frame_as_jpeg, post, refusal, three_attempts
from reelgate.detectors.protocol import Job
from reelgate.domain.enums import Check
from reelgate.domain.errors import Invalid, Unavailable
from reelgate.domain.findings import JUDGE
from reelgate.media.frame import Frame
from reelgate.policy.schema.judge import QUESTION, Prompt
from reelgate.policy.schema.models import Label

_ROUTE = "/chat/completions"
_LOG_PROBABILITIES = {"logprobs": True, "top_logprobs": 20}
_BAD_REQUEST_STATUSES = {400, 422}
_SECOND_OPINION = "nudity_question"


class Judge(FrameModel):
    name, check = JUDGE, Check.JUDGE

    def __init__(self, url: SecretStr, model: str | None, api_key: SecretStr | None, timeout: float) -> None:
        """Checks the address without calling it, so that a worker starts while the judge is down."""
        self._url, self._model = _completions_url(url.get_secret_value()), model
        key = api_key.get_secret_value().strip() if api_key else ""
        self._http = httpx2.Client(headers={"Authorization": f"Bearer {key}"} if key else {}, timeout=timeout)
        self._gives_log_probabilities = True

    def versions(self) -> dict[str, str]:
        return {JUDGE: self._model or "the server's default"}

    def plan(self, job: Job) -> Plan:
        rules = job.policy.judge
        labels = {name: question.means for name, question in rules.questions.items() if question.means}
        calls = [{name: labels[name]} for name in labels] if rules.prompt.takes_a_question else [labels]
        opinion = {_SECOND_OPINION: Label.NUDITY} if rules.nudity_question else None
        spread = rules.frames.count(job.sponsored, job.dense)
        return Plan(calls, rules.of, spread, opinion, rules.frames.uncertain, rules.max_calls_per_item)

    def score(self, frame: Frame, labels: Labels, job: Job) -> list[Prediction]:
        """A prompt that takes no question gets one answer for all labels, which names the codes that apply."""
        rules, fraction = job.policy.judge, min((frame.second or 0) / (job.info.duration or 1), 1)
        asks = {_SECOND_OPINION: rules.nudity_question or ""} | {
            name: question.ask for name, question in rules.questions.items()
        }
        direct = rules.prompt.takes_a_question
        question = asks[next(iter(labels))] if direct else ""
        yes, text = self.ask(frame_as_jpeg(frame), question, rules.prompt, lambda: job.progress(fraction))
        return [
            Prediction(name, meaning, yes if direct or re.search(rf"\b{re.escape(asks[name])}\b", text) else 0.0)
            for name, meaning in labels.items()
            if meaning
        ]

    def ask(self, jpeg: bytes, question: str, prompt: Prompt, heartbeat: Callable[[], None]) -> Answer:
        request = {"messages": _messages(jpeg, question, prompt), "max_tokens": prompt.max_tokens, "temperature": 0}
        if self._model:
            request["model"] = self._model
        response = self._post(request | _LOG_PROBABILITIES if self._gives_log_probabilities else request, heartbeat)
        if response.status_code in _BAD_REQUEST_STATUSES and self._gives_log_probabilities:
            # Some servers refuse a request for log-probabilities instead of ignoring it.
            response = self._post(request, heartbeat)
            self._gives_log_probabilities = not response.is_success
        if not response.is_success:
            raise Unavailable(refusal(response, "The judge"))
        try:
            return read_answer(response.json(), prompt)
        except ValueError:
            raise Unavailable("The judge's reply is not JSON.") from None

    @three_attempts
    def _post(self, request: dict[str, Any], heartbeat: Callable[[], None]) -> httpx2.Response:
        heartbeat()
        return post(self._http, self._url, request, "The judge")


def _completions_url(setting: str) -> httpx2.URL:
    """From the server's address alone, its API's base or the whole route."""
    try:
        url = httpx2.URL(setting.strip())
    except httpx2.InvalidURL:
        url = httpx2.URL()
    if url.scheme not in ("http", "https") or not url.host:
        raise Invalid("REELGATE_JUDGE_URL must be an http:// or https:// address, such as http://judge:8000/v1.")
    path = url.path.rstrip("/") or "/v1"
    return url.copy_with(path=path.removesuffix(_ROUTE) + _ROUTE)


def _messages(jpeg: bytes, question: str, prompt: Prompt) -> list[dict[str, Any]]:
    system, before, after = (
        part.replace(QUESTION, question) for part in (prompt.system, prompt.before_picture, prompt.after_picture)
    )
    content = [
        *([{"type": "text", "text": before}] if before else []),
        {"type": "image_url", "image_url": {"url": f"data:image/jpeg;base64,{base64.b64encode(jpeg).decode()}"}},
        *([{"type": "text", "text": after}] if after else []),
    ]
    return [*([{"role": "system", "content": system}] if system else []), {"role": "user", "content": content}]
