"""What a statement of reasons gives as its source, and the documented way to send them."""

import asyncio
import os
import re
import socket
from http.server import HTTPServer
from pathlib import Path
from threading import Thread

import uvicorn

from tests.support.client import ok
from tests.support.json_server import JsonHandler

PAGE = Path(__file__).parents[3] / "docs/legal.md"


async def test_only_a_legal_notice_that_led_to_the_action_is_an_article_16_notice(platform):
    async def report(item, reason, **more):
        body = {"reporter_id": "bo", "reason": reason} | more
        ok(await platform.call("app", "POST", f"/v1/items/{item['id']}/reports", body))
        await platform.settle()

    async def source_of_removal(item):
        await platform.decide(item, "remove", category="spam")
        return (await platform.get("/v1/statements", item_id=item["id"]))["items"][-1]["source_type"]

    plain, repeated, dismissed = [await platform.submit(media=None, caption=f"Day {n}") for n in range(3)]
    await report(plain, "spam")
    assert await source_of_removal(plain) == "SOURCE_TYPE_OTHER_NOTIFICATION"
    await report(repeated, "scam")
    await report(repeated, "scam", legal_notice=True)
    assert await source_of_removal(repeated) == "SOURCE_ARTICLE_16"
    await report(dismissed, "copyright", legal_notice=True)
    await platform.decide(dismissed, "approve")
    await report(dismissed, "spam")
    assert await source_of_removal(dismissed) == "SOURCE_TYPE_OTHER_NOTIFICATION"


class TransparencyDatabase(HTTPServer):
    """A stand-in that refuses a batch of the wrong size, as the real one does."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), JsonHandler)
        self.batches, self.up = [], True

    def reply(self, path, headers, request):
        self.batches.append([one["puid"] for one in request["statements"]])
        return (201 if self.up and 1 <= len(self.batches[-1]) <= 100 else 422), {}


async def test_the_documented_script_sends_each_statement_once_and_no_empty_batch(platform):
    action = {"action": "suspend", "reason": "Spam"}
    item = await platform.submit(media=None, caption="Hello")
    ok(await platform.call("senior", "POST", f"/v1/creators/{item['creator_id']}/actions", action))
    await platform.sql("""INSERT INTO statements (id, created_at, body)
        SELECT 's' || n, '2020-03-01T12:00Z', body FROM statements, generate_series(1, 201) n""")
    (script,) = re.findall(r"```sh\n(#!/bin/bash\n.*?)```", PAGE.read_text(), re.DOTALL)
    api = uvicorn.Server(uvicorn.Config(platform.app, lifespan="off", log_config=None))
    with TransparencyDatabase() as database, socket.create_server(("127.0.0.1", 0)) as listening:
        Thread(target=database.serve_forever, args=(0.01,), daemon=True).start()
        serving = asyncio.create_task(api.serve([listening]))
        variables = {"PATH": os.environ["PATH"], "APP": platform.keys["app"], "DSA_TOKEN": "token"}
        variables["URL"] = f"http://127.0.0.1:{listening.getsockname()[1]}"
        variables["DSA_URL"] = f"http://127.0.0.1:{database.server_port}"

        async def send(since: str, until: str) -> tuple[bool, list[int]]:
            database.batches.clear()
            period = f"{since}T00:00:00Z", f"{until}T00:00:00+00:00"
            run = await asyncio.create_subprocess_exec("bash", "-c", script, "send", *period, env=variables)
            return await run.wait() == 0, [len(batch) for batch in database.batches]

        try:
            assert await send("2020-03-01", "2020-03-02") == (True, [100, 100, 1])
            assert len({puid for batch in database.batches for puid in batch}) == 201
            assert await send("2020-03-02", "2020-03-03") == (True, [])
            assert await send("2020-03-01", "tomorrow") == (False, [])
            database.up = False
            assert await send("2020-03-01", "2020-03-02") == (False, [100])
        finally:
            api.should_exit = True
            await serving
            database.shutdown()
