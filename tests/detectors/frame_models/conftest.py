"""A stand-in for a vision model's server, on loopback."""

import math
import os
import threading
from http.server import HTTPServer

import pytest

from tests.support.json_server import JsonHandler


def completion(text: str, *tokens: dict[str, float]) -> dict:
    """Each of `tokens` gives the probabilities at one position, the chosen token first."""
    positions = []
    for token in tokens:
        listed = [{"token": word, "logprob": math.log(max(share, 1e-12))} for word, share in token.items()]
        positions.append(listed[0] | {"top_logprobs": listed})
    logprobs = {"content": positions} if tokens else None
    return {"choices": [{"message": {"role": "assistant", "content": text}, "logprobs": logprobs}]}


def words_of(request: dict) -> str:
    return " ".join(part.get("text", "") for part in request["messages"][-1]["content"])


def picture_of(request: dict) -> str:
    return next(part["image_url"]["url"] for part in request["messages"][-1]["content"] if "image_url" in part)


class ChatServer(HTTPServer):
    """Gives its `replies` first. Then the probability of yes is that of the first key of `yes` in the question."""

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), JsonHandler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.requests, self.heads, self.replies, self.yes = [], [], [], {}

    def reply(self, path, headers, request: dict):
        self.requests.append(request)
        self.heads.append((path, headers))
        if self.replies:
            return self.replies.pop(0)
        yes = next((share for word, share in self.yes.items() if word in words_of(request)), 0.01)
        ranked = dict(sorted({" Yes": yes, " No": 1 - yes}.items(), key=lambda entry: -entry[1]))
        return 200, completion(next(iter(ranked)), ranked)


@pytest.fixture(autouse=True)
def no_proxy_or_other_judge(monkeypatch):
    for name in list(os.environ):
        if name.startswith("REELGATE_JUDGE") or name.lower() in ("http_proxy", "all_proxy"):
            monkeypatch.delenv(name)


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setattr("time.sleep", lambda _seconds: None)
    with ChatServer() as running:
        threading.Thread(target=running.serve_forever, args=(0.01,), daemon=True).start()
        monkeypatch.setenv("REELGATE_JUDGE_URL", running.url)
        yield running
        running.shutdown()
