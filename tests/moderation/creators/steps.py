"""Requests about the account of the creator `ana`."""

import json

from reelgate.domain.enums import Category
from reelgate.domain.review import SYSTEM
from reelgate.domain.submission import Submission
from reelgate.moderation.sources import imports
from tests.support.client import ok
from tests.support.injection import typed

ANA = "/v1/creators/ana"


async def try_action(platform, action: str, who: str = "senior", **fields):
    return await platform.call(who, "POST", f"{ANA}/actions", {"action": action, "reason": "Spam links"} | fields)


async def act(platform, action: str, who: str = "senior", **fields):
    account = ok(await try_action(platform, action, who, **fields))
    await platform.settle()
    return account


async def standing(platform) -> str:
    return (await platform.get(ANA))["standing"]


async def held(platform, **fields):
    return await platform.submit(typed(Category.MISLEADING), media=None, creator_id="ana", **fields)


async def try_report(platform, reason: str, reporter: str = "bo"):
    body = {"reporter_id": reporter, "reason": reason, "message": f"Words of {reporter}"}
    return await platform.call("app", "POST", f"{ANA}/reports", body)


async def try_appeal(platform):
    return await platform.call("app", "POST", f"{ANA}/appeal", {"message": "It was my cousin"})


async def cases(platform, who: str = "senior"):
    return (await platform.get("/v1/account-cases", who))["items"]


async def try_decision(platform, case, action: str, who: str, **fields):
    return await platform.call(who, "POST", f"/v1/account-cases/{case['id']}/decision", {"action": action} | fields)


async def events(platform, kind: str = "account.action") -> list[dict]:
    rows = await platform.sql("SELECT body FROM webhook_deliveries WHERE type = $1 ORDER BY id", kind)
    return [json.loads(row["body"])["data"] for row in rows]


async def pardon(platform, item):
    ok(await platform.call("senior", "POST", f"/v1/items/{item['id']}/strike/withdrawal", {"reason": "Harsh"}))


async def struck(platform, count: int) -> list[dict]:
    return [await platform.decide(await held(platform), "remove", category="hate") for _ in range(count)]


async def delete(platform, path: str) -> None:
    ok(await platform.call("app", "DELETE", path))
    await platform.settle()


async def imported(platform, probes, external_id: str, file=None, past=None, **fields) -> dict | None:
    """None if the import skipped it."""
    submission = Submission(creator_id="ana", external_id=external_id, **{"caption": "From the old site"} | fields)
    old = imports.OldItem(submission, {"media": file} if file else {}, past=past)
    item_id, is_new = await imports.import_item(platform.services, probes, SYSTEM, old, await imports.import_key(old))
    return await platform.settled({"id": item_id}) if is_new else None
