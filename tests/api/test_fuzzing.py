"""Schemathesis sends what the OpenAPI document allows, and what it forbids. No answer may be a 500."""

import asyncio

import pytest
import schemathesis
from hypothesis import given, seed
from hypothesis import strategies as st
from requests import Request

from tests.support.generating import unshrunk
from tests.support.injection import uncertain


@pytest.mark.parametrize("examples", [4, pytest.param(80, marks=pytest.mark.slow)])
async def test_no_request_gets_a_500(platform, examples):
    """Requests go to the app in this process, and no courier runs, so no generated webhook address is called."""
    loop, answered = asyncio.get_running_loop(), set()
    schema = schemathesis.openapi.from_dict(platform.app.openapi())

    def fuzz(operation, real_ids):
        cases = st.one_of([operation.as_strategy(generation_mode=mode) for mode in schemathesis.GenerationMode])

        @seed(1)
        @unshrunk(examples)
        @given(cases, st.booleans())
        def send(case, made_up_ids):
            if not made_up_ids and case.path_parameters:
                case.path_parameters |= {name: real_ids[name] for name in case.path_parameters.keys() & real_ids.keys()}
            if request := prepared(case):
                headers = dict(request.headers) | {"Authorization": f"Bearer {platform.keys['admin']}"}
                sending = platform.http.request(request.method, request.url, headers=headers, content=request.body)
                answer = asyncio.run_coroutine_threadsafe(sending, loop).result()
                assert answer.status_code != 500, f"{request.method} {request.url} {request.body!r}"
                answered.add(answer.status_code)

        send()

    for result in schema.get_all_operations():
        operation, real_ids = result.ok(), {}
        if "{item_id}" in operation.path or "{case_id}" in operation.path:
            item = await platform.submit(uncertain(), media=None)
            real_ids = {"item_id": item["id"], "case_id": item["case"]["id"]}
        await asyncio.to_thread(fuzz, operation, real_ids)
    assert {200, 201, 404, 422} <= answered


def prepared(case):
    """None where an HTTP client could not send it."""
    parts = case.as_transport_kwargs(base_url="http://reelgate")
    if "wait" in (parts.get("params") or {}) and isinstance(parts["params"]["wait"], int | float):
        parts["params"]["wait"] = min(parts["params"]["wait"], 0.01)
    try:
        request = Request(**parts).prepare()
        "".join(request.headers.values()).encode("ascii")
    except (ValueError, TypeError):
        return None
    return request
