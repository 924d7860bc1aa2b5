"""What is sent to the judge's server, and how its replies are read."""

import socket

import pytest

from reelgate.detectors.frame_models.configured import FrameModelSettings
from reelgate.detectors.frame_models.judge_answers import read_answer
from reelgate.domain.errors import Invalid, Unavailable
from tests.detectors.frame_models.conftest import completion
from tests.detectors.media import policy

PROMPT = policy().judge.prompt


def client(url, **settings):
    [judge] = FrameModelSettings(vision=False, judge_url=url, **settings).models()
    return judge


def ask(judge, heartbeat=lambda: None):
    return judge.ask(b"jpeg", "Is it {a} cat?", PROMPT, heartbeat).yes


@pytest.mark.parametrize(
    ("reply", "yes"),
    [
        (completion("Yes", {"Yes": 0.6, "No": 0.2, "The": 0.2}), 0.75),
        (completion(" no", {" no": 0.5, "No.": 0.3, '"YES': 0.1, "▁Yes": 0.1}), 0.2),
        (completion("No", {"No": 0.9, "Nope": 0.099, "Yesterday": 0.001}), 0),
        (completion("Yes", {"Yes": 0.8}), 0.8),
        (completion("The", {"The": 0.4, "Yes": 0.3, "No": 0.3}), 0.5),
        (completion("\n**Yes", {"\n": 1}, {"**": 1}, {"Yes": 0.7, "No": 0.3}), 0.7),
        (completion("Yes, there is no doubt."), 1),
        (completion("**NO**"), 0),
        (completion('```json\n{"answer": "yes"'), 1),
    ],
)
def test_the_score_comes_from_log_probabilities_or_else_from_the_answer(reply, yes):
    assert read_answer(reply, PROMPT).yes == pytest.approx(yes, abs=0.01)


@pytest.mark.parametrize(
    "reply",
    [
        completion("I have no idea"),
        completion("Not sure"),
        completion(""),
        completion("Sorry", {"Sorry": 0.98, "No": 0.02}),
        {"choices": []},
        {"choices": [{"message": {"content": None}}]},
        {"choices": [{"message": {"content": 7}}]},
        {"error": "busy"},
        [],
    ],
)
def test_a_refusal_or_a_malformed_reply_is_not_a_no(reply):
    with pytest.raises(Unavailable, match="The judge"):
        read_answer(reply, PROMPT)


@pytest.mark.parametrize("path", ["", "/", "/v1", "/v1/ ", "/v1/chat/completions"])
def test_the_picture_precedes_the_question(server, path):
    ask(client(server.url + path, judge_model="small", judge_api_key="dummy-key\n"))
    [(route, headers)], [request] = server.heads, server.requests
    assert (route, headers["Authorization"]) == ("/v1/chat/completions", "Bearer dummy-key")
    content = [
        {"type": "image_url", "image_url": {"url": "data:image/jpeg;base64,anBlZw=="}},
        {"type": "text", "text": "Is it {a} cat? Answer yes or no."},
    ]
    assert request == {
        "model": "small",
        "messages": [{"role": "user", "content": content}],
        "max_tokens": 1,
        "temperature": 0,
        "logprobs": True,
        "top_logprobs": 5,
    }


@pytest.mark.parametrize("url", ["judge:8000", "judge", "ftp://judge", "http://", "http://judge:port"])
def test_a_mistyped_address_is_named(url):
    with pytest.raises(Invalid, match="REELGATE_JUDGE_URL"):
        client(url)


def test_a_server_that_refuses_log_probabilities_is_asked_without_them_from_then_on(server):
    server.replies = [(400, {}), (200, completion("yes")), (200, completion("no"))]
    judge = client(server.url)
    assert [ask(judge), ask(judge)] == [1, 0]
    assert ["logprobs" in request for request in server.requests] == [True, False, False]


def test_a_request_that_is_refused_for_another_reason_does_not_switch_them_off(server):
    server.replies, judge = [(400, {}), (400, {})], client(server.url)
    with pytest.raises(Unavailable, match="HTTP 400"):
        ask(judge)
    assert ask(judge) == pytest.approx(0.01)


def test_a_busy_server_is_tried_three_times_with_a_heartbeat_before_each(server):
    server.replies, heartbeats = [(503, {}), (429, {})], []
    assert ask(client(server.url), lambda: heartbeats.append(len(server.requests))) == pytest.approx(0.01)
    assert {0, 1, 2} <= set(heartbeats)


@pytest.mark.parametrize(("reply", "cause"), [((401, {}), "HTTP 401 Unauthorized"), ((200, b"<html>"), "not JSON")])
def test_a_lasting_fault_is_named_and_not_retried(server, reply, cause):
    server.replies = [reply]
    with pytest.raises(Unavailable, match=cause):
        ask(client(server.url))
    assert len(server.requests) == 1


def test_a_silent_server_times_out(server):
    with socket.create_server(("127.0.0.1", 0)) as silent, pytest.raises(Unavailable, match="The judge gave no answer"):
        ask(client(f"http://127.0.0.1:{silent.getsockname()[1]}", judge_timeout_seconds=0.05))


def thought(content, field="reasoning", first="No"):
    """The log-probabilities are those of the thinking, not of the answer."""
    reply = completion(content, {first: 0.99})
    reply["choices"][0]["message"][field] = f"{first}, wait."
    return reply


@pytest.mark.parametrize(
    ("thinking", "switch", "unknown"),
    [
        (thought(""), "reasoning_effort", None),
        (thought(None, "reasoning_content"), "chat_template_kwargs", "reasoning_effort"),
        (completion("<think>"), "reasoning_effort", "chat_template_kwargs"),
        ({"choices": [{"message": {"content": "Okay"}, "finish_reason": "length"}]}, "chat_template_kwargs", None),
    ],
)
def test_a_model_that_thinks_first_is_told_not_to(server, thinking, switch, unknown):
    def reply(*arguments, usual=server.reply):
        answer, request = usual(*arguments), arguments[-1]
        return (400, {}) if unknown in request else answer if switch in request else (200, thinking)

    server.reply, server.yes, judge = reply, {"cat": 0.49}, client(server.url)
    assert ask(judge) == pytest.approx(0.49)
    server.requests.clear()
    assert (ask(judge), len(server.requests)) == (pytest.approx(0.49), 1)


def test_thinking_is_never_read_as_the_answer_and_is_named_if_none_follows(server):
    for reply in (thought("Yes"), completion("<think>No, wait.</think>\nYes", {"No": 0.99})):
        assert read_answer(reply, PROMPT).yes == 1
    server.replies = [(200, thought(""))] * 9
    with pytest.raises(Unavailable, match=r"thinks.*REELGATE_JUDGE_EXTRA_FIELDS"):
        ask(client(server.url))


def test_extra_fields_are_added_and_null_leaves_one_out(server, monkeypatch):
    monkeypatch.setenv("REELGATE_JUDGE_EXTRA_FIELDS", '{"max_tokens": null, "max_completion_tokens": 900}')
    ask(client(server.url))
    assert (server.requests[0]["max_completion_tokens"], "max_tokens" in server.requests[0]) == (900, False)


def test_retry_after_is_waited_for_and_a_long_one_stops_all_calls(server, monkeypatch):
    monkeypatch.setattr("time.sleep", (slept := []).append)
    server.replies, judge = [(429, {}, ("Retry-After", "20"))], client(server.url)
    ask(judge)
    assert 20 <= sum(slept) < 21
    server.replies = [(503, {}, ("Retry-After", "Fri, 01 Jan 2100 00:00:00 GMT"))]
    for _ in range(2):
        with pytest.raises(Unavailable, match="HTTP 503"):
            ask(judge)
    assert len(server.requests) == 3
