"""The judge: a vision model that answers the policy's yes-or-no questions, over OpenAI's chat API."""

import base64
import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import httpx2
import structlog
from pydantic import SecretStr

from reelgate.detectors.breaker import Breaker, OnWait
from reelgate.detectors.frame_models.judge_answers import Answer, Unfinished, read_answer
from reelgate.detectors.frame_models.model import Labels, Plan, Prediction
from reelgate.detectors.frame_models.remote import RemoteModel, frame_as_jpeg, post, refusal, waiting_at
from reelgate.detectors.protocol import Job
from reelgate.domain.enums import Check
from reelgate.domain.errors import Invalid, Unavailable
from reelgate.domain.findings import JUDGE
from reelgate.media.frame import Frame
from reelgate.policy.schema.judge import QUESTION, Prompt
from reelgate.policy.schema.models import Label

log = structlog.get_logger()

Fields = dict[str, Any]
_ROUTE = "/chat/completions"
_LOG_PROBABILITIES = {"logprobs": True, "top_logprobs": 5}
"""Some servers refuse more than five."""
_NO_EFFORT: Fields = {"reasoning_effort": "none"}
_NO_THINKING: Fields = {"chat_template_kwargs": {"enable_thinking": False}}
_THINKING_SWITCHES = (_NO_EFFORT | _NO_THINKING, _NO_THINKING, _NO_EFFORT)
"""Ollama reads the effort, and llama.cpp and vLLM the template's argument. A server may refuse the other one."""
_BAD_REQUEST_STATUSES = {400, 422}
_SECOND_OPINION = "nudity_question"


class Judge(RemoteModel):
    name, check = JUDGE, Check.JUDGE

    def __init__(
        self, url: SecretStr, model: str | None, api_key: SecretStr | None, timeout: float, extra: Fields
    ) -> None:
        """Checks the address without calling it, so that a worker starts while the judge is down."""
        self._url, self._model = _completions_url(url.get_secret_value()), model
        key = api_key.get_secret_value().strip() if api_key else ""
        self._http = httpx2.Client(headers={"Authorization": f"Bearer {key}"} if key else {}, timeout=timeout)
        self._breaker = Breaker("The judge", timeout, attempts=3)
        self._extra = extra
        self._gives_log_probabilities = True
        self._thinking_switch: Fields = {}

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
        rules = job.policy.judge
        asks = {_SECOND_OPINION: rules.nudity_question or ""} | {
            name: question.ask for name, question in rules.questions.items()
        }
        direct = rules.prompt.takes_a_question
        question = asks[next(iter(labels))] if direct else ""
        yes, text = self.ask(frame_as_jpeg(frame), question, rules.prompt, waiting_at(frame, job), job.patient)
        return [
            Prediction(name, meaning, yes if direct or re.search(rf"\b{re.escape(asks[name])}\b", text) else 0.0)
            for name, meaning in labels.items()
            if meaning
        ]

    def ask(self, jpeg: bytes, question: str, prompt: Prompt, on_wait: OnWait, patient: bool = True) -> Answer:
        request = {"messages": _messages(jpeg, question, prompt), "max_tokens": prompt.max_tokens, "temperature": 0}
        if self._model:
            request["model"] = self._model
        send = partial(self._send, request, on_wait, patient)
        # Some servers refuse a request for log-probabilities instead of ignoring it.
        wanted = _LOG_PROBABILITIES if self._gives_log_probabilities else {}
        fields, response = _first_accepted(send, [wanted, {}] if wanted else [{}], self._thinking_switch)
        if wanted and not fields and response.is_success:
            log.warning("the judge refuses log-probabilities, so its scores are 0 or 1 until the worker restarts")
            self._gives_log_probabilities = False
        try:
            return _answer(response, prompt)
        except Unfinished:
            if self._thinking_switch:
                raise
            # Not sent from the start, because a strict server refuses them even for a model that never thinks.
            switch, response = _first_accepted(send, _THINKING_SWITCHES, fields)
            if response.status_code in _BAD_REQUEST_STATUSES:
                raise
            if response.is_success:
                log.info("the judge is asked not to think from now on", fields=list(switch))
                self._thinking_switch = switch
            return _answer(response, prompt)

    def _send(self, request: Fields, on_wait: OnWait, patient: bool, fields: Fields) -> httpx2.Response:
        body = {name: value for name, value in (request | fields | self._extra).items() if value is not None}
        return self._breaker.call(lambda: post(self._http, self._url, body, "The judge"), on_wait, patient)


def _first_accepted(
    send: Callable[[Fields], httpx2.Response], choices: Sequence[Fields], common: Fields
) -> tuple[Fields, httpx2.Response]:
    """Or else the last choice, with its refusal."""
    for fields in choices:
        response = send(common | fields)
        if response.status_code not in _BAD_REQUEST_STATUSES:
            break
    return fields, response


def _answer(response: httpx2.Response, prompt: Prompt) -> Answer:
    if not response.is_success:
        raise Unavailable(refusal(response, "The judge"))
    try:
        return read_answer(response.json(), prompt)
    except ValueError:
        raise Unavailable("The judge's reply is not JSON.") from None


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
