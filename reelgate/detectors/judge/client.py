"""One question about one picture, over OpenAI's chat API."""

import base64
from collections.abc import Callable
from typing import Any

import httpx
from pydantic import Field, SecretStr
from tenacity import retry, retry_if_exception_type, stop_after_attempt, wait_exponential_jitter

from reelgate.detectors.judge.answers import Answer, read_answer
from reelgate.domain.errors import Invalid, Unavailable
from reelgate.policy.schema.judge import QUESTION, Prompt
from reelgate.system.settings import EnvSettings

_ROUTE = "/chat/completions"
_LOG_PROBABILITIES = {"logprobs": True, "top_logprobs": 20}
_TRANSIENT_STATUSES = {408, 429, 500, 502, 503, 504}
_BAD_REQUEST_STATUSES = {400, 422}


class JudgeSettings(EnvSettings):
    judge_url: SecretStr | None = Field(
        default=None, description="Switches on the judge: a server with OpenAI's chat API, such as http://judge:8000/v1"
    )
    judge_model: str | None = Field(default=None, description="The model to ask for, if the server needs its name")
    judge_api_key: SecretStr | None = Field(default=None, description="Sent to the judge as a bearer token")
    judge_timeout_seconds: float = Field(default=60, gt=0, description="The wait for each of three attempts")


class _Transient(Unavailable):
    pass


class JudgeClient:
    def __init__(self, url: SecretStr, settings: JudgeSettings) -> None:
        self._url, self._model = _completions_url(url.get_secret_value()), settings.judge_model
        key = settings.judge_api_key.get_secret_value().strip() if settings.judge_api_key else ""
        self._http = httpx.Client(
            headers={"Authorization": f"Bearer {key}"} if key else {}, timeout=settings.judge_timeout_seconds
        )
        self._gives_log_probabilities = True

    def ask(self, jpeg: bytes, question: str, prompt: Prompt, heartbeat: Callable[[], None]) -> Answer:
        """Raises Unavailable, with a cause that holds neither the address nor any of the server's words."""
        request = {"messages": _messages(jpeg, question, prompt), "max_tokens": prompt.max_tokens, "temperature": 0}
        if self._model:
            request["model"] = self._model
        response = self._post(request | _LOG_PROBABILITIES if self._gives_log_probabilities else request, heartbeat)
        if response.status_code in _BAD_REQUEST_STATUSES and self._gives_log_probabilities:
            # Some servers refuse a request for log-probabilities instead of ignoring it.
            response = self._post(request, heartbeat)
            self._gives_log_probabilities = not response.is_success
        if not response.is_success:
            raise Unavailable(_refusal(response))
        try:
            return read_answer(response.json(), prompt)
        except ValueError:
            raise Unavailable("The judge's reply is not JSON.") from None

    @retry(
        retry=retry_if_exception_type(_Transient),
        stop=stop_after_attempt(3),
        wait=wait_exponential_jitter(multiplier=0.25, exp_base=3, jitter=0.25),
        reraise=True,
    )
    def _post(self, request: dict[str, Any], heartbeat: Callable[[], None]) -> httpx.Response:
        heartbeat()
        try:
            response = self._http.post(self._url, json=request)
        except httpx.HTTPError as error:
            raise _Transient(f"The judge could not be reached: {type(error).__name__}.") from None
        if response.status_code in _TRANSIENT_STATUSES:
            raise _Transient(_refusal(response))
        return response


def _refusal(response: httpx.Response) -> str:
    return f"The judge refused: HTTP {response.status_code} {httpx.codes.get_reason_phrase(response.status_code)}."


def _completions_url(setting: str) -> httpx.URL:
    """From the server's address alone, its API's base or the whole route."""
    try:
        url = httpx.URL(setting.strip())
    except httpx.InvalidURL:
        url = httpx.URL()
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
