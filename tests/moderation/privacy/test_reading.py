"""Who reads what, on every route and page that the app has."""

import io
import json
import re
import zipfile

import pytest
from fastapi.routing import iter_route_contexts
from PIL import ExifTags, Image

from reelgate.domain.enums import Category
from reelgate.domain.findings import Source
from tests.api.dashboard.staff import Staff, notice_path
from tests.moderation.legal.test_through_the_api import FORM, send
from tests.support.client import jpeg, ok
from tests.support.injection import seen, uncertain

QUERIES = ("q=lantern", "category=minor_safety", "queue=A", "queue=A&view=grid", "by=creator", "child_safety=true")
LISTS = re.compile("/(items|cases|groups|search|export|dashboard)$")
"""These are also asked with each of the queries."""
DRAFT = "categories: {spam: {action: reject}}"


def text_of(response) -> str:
    if response.headers.get("content-type") != "application/zip":
        return response.text
    bundle = zipfile.ZipFile(io.BytesIO(response.content))
    return " ".join(name + bundle.read(name).decode(errors="replace") for name in bundle.namelist())


def requests_about(app, items) -> list[tuple[str, str, str]]:
    """The method, address and JSON body for each route and item. What ends an item or a session comes last."""
    found = {}
    for route in iter_route_contexts(app.routes):
        for method in (route.methods or set()) - {"HEAD"}:
            for item in items:
                case_id = item["case"]["id"] if item["case"] else "none"
                values = {"item_id": item["id"], "case_id": case_id, "creator_id": item["creator_id"]}
                values |= {"asset": "media", "bank": "ban", "kind": "review"}
                path = re.sub(r"{(\w+).*?}", lambda part, values=values: values.get(part[1], "none"), route.path)
                bodies = {
                    "replay": {"text": DRAFT},
                    "limits": {"limits": []},
                    "decisions/preview": {"action": "approve", "item_ids": [item["id"]]},
                    "preview": {"action": "approve"},
                    "notes": {"text": "Seen"},
                }
                body = next((body for end, body in bodies.items() if path.endswith(end)), {})
                queries = ["", *QUERIES] if method == "GET" and LISTS.search(path) else [""]
                queries += [f"id={item['creator_id']}"] if path.endswith("/creator") else []
                found |= {(method, f"{path}?{query}", json.dumps(body)): None for query in queries}
    return sorted(found, key=lambda one: (one[0] == "DELETE" or "sign-out" in one[1], one[0] != "GET"))


async def all_that_is_read(platform, who: str, visitor, requests) -> dict[str, str]:
    read = {}
    for method, address, body in requests:
        if not address.startswith("/dashboard"):
            response = await platform.call(who, method, address, json.loads(body) if method != "GET" else None)
        elif visitor is None:
            continue
        elif method == "GET":
            response = await visitor.get(address)
        else:
            fields = json.loads(body)
            response = await visitor.submit(address, **fields, items=fields.get("item_ids", []))
        assert response.status_code != 500, (who, method, address)
        read[f"{method} {address} {body}"] = text_of(response) + response.headers.get("location", "")
    return read


async def report(platform, path: str, reason: str, message: str):
    body = {"reporter_id": f"viewer of {reason}", "reason": reason, "message": message}
    return ok(await platform.call("app", "POST", f"{path}/reports", body))


@pytest.mark.parametrize("settings", [{"removal_form": True}])
async def test_no_route_or_page_gives_away_what_is_for_seniors_or_for_staff(platform):
    """Words that start with `secret` are for seniors, and those that start with `internal` for staff."""

    async def posted(name: str):
        spam = seen(Category.SPAM, 0.9, asset="caption", source=Source.TYPED, label=f"secretterm{name}", span=(0, 7))
        return await platform.submit(spam, caption=f"Lantern secretcaption{name}", metadata={"a": f"platforms{name}"})

    child, intimate, requested = await posted("child"), await posted("intimate"), await posted("live")
    early_link = (await platform.item(requested, "moderator"))["media"]["media"]["links"]["review"]
    await report(platform, f"/v1/items/{child['id']}", "minor_safety", "secretreport")
    for item in (intimate, requested):
        await send(platform, **FORM | {"contact": "secretcontact"}, location=item["id"], statement="secretstatement")
    await platform.decide(intimate, "remove", "senior", category="intimate_image", reason="secretreason")
    ok(await platform.call("app", "POST", f"/v1/items/{intimate['id']}/appeal", {"message": "secretappeal"}))

    cleared = await platform.submit(caption="A harbour")
    await report(platform, f"/v1/items/{cleared['id']}", "minor_safety", "secretmistake")
    await platform.decide(cleared, "approve", "senior", reason="secretdismissal")
    await report(platform, f"/v1/items/{cleared['id']}", "hate", "internalreport")
    await platform.decide(cleared, "escalate", reason="internalescalation")
    restored = await platform.submit(caption="A garden")
    account = f"/v1/creators/{restored['creator_id']}"
    for category in ("minor_safety", "intimate_image"):
        for action, fields in (("take_down", {"category": category}), ("restore", {})):
            body = {"action": action, "reason": f"secret{action}{category}"} | fields
            ok(await platform.call("senior", "POST", f"{account}/actions", body))
        await report(platform, account, category, f"secretaccount{category}")
    ok(await platform.call("moderator", "POST", f"{account}/notes", {"text": "internalnote"}))
    lost = await platform.appeal(await platform.decide(await platform.submit(uncertain()), "remove"))
    await platform.decide(lost, "remove", "senior", reason="internalappeal")

    items = [await platform.settled(item) for item in (child, intimate, requested, cleared, restored, lost)]
    requests, staff = requests_about(platform.app, items), Staff(platform)
    await staff.hire()
    plain = [one for one in requests if one[0] == "GET" and one[1].endswith("?")]
    everything = str(await all_that_is_read(platform, "senior", None, plain))
    assert len(set(re.findall(r"(?:secret|internal)[a-z_]+", everything))) >= 23

    for who in ("moderator", "admin"):
        assert (await platform.try_decision(items[2], "approve", who)).status_code == 403
        assert (await platform.try_reversal(items[1], who)).status_code == 403
        assert (await platform.get("/v1/items", who, q="lantern"))["items"] == []
    assert (await platform.http.get(early_link)).status_code == 403
    assert (await platform.http.get(items[2]["media"]["media"]["links"]["public"])).status_code == 200

    files = "|".join(f"(?:/media|files)/{item['id']}/\\w" for item in items[:3])
    lasting = [one for one in requests if one[0] != "DELETE"]
    for who, name in (("moderator", "mo"), ("admin", "ada")):
        read = await all_that_is_read(platform, who, await staff.visitor(name), lasting)
        leaks = {key: found for key, text in read.items() if (found := re.findall(f"secret[a-z]+|{files}", text))}
        assert leaks == {}, who
        assert not re.search("platforms(child|intimate|live)", str(read))
        assert "internalreport" in str(read) and "internalescalation" in str(read)

    told = [(await platform.http.get(notice_path(item))).text for item in items if item["notice"]]
    events = await platform.sql("SELECT body FROM webhook_deliveries")
    read = await all_that_is_read(platform, "app", None, requests)
    served = {"secretcaptionlive", "secrettermlive"}
    assert set(re.findall(r"(?:secret|internal)[a-z]+", str([read, told, events]))) == served


async def test_the_export_holds_copies_without_positions_ids_or_intimate_images(platform):
    exif, out = Image.Exif(), io.BytesIO()
    exif[ExifTags.IFD.GPSInfo] = {ExifTags.GPS.GPSLatitudeRef: "N", ExifTags.GPS.GPSLatitude: (52.0, 31.0, 12.0)}
    Image.open(io.BytesIO(jpeg())).save(out, "JPEG", exif=exif)
    removed = await platform.submit(uncertain(), media=out.getvalue(), metadata={"user": "quentin"})
    await platform.decide(removed, "remove")
    for action in ("remove", "approve"):
        intimate = await platform.report(await platform.submit(), "bo", reason="intimate_image")
        await platform.decide(intimate, action, "senior", category="intimate_image")
    for who, query in (("admin", ""), ("senior", "child_safety=true")):
        response = await platform.call(who, "GET", f"/v1/quality/export?{query}")
        bundle = zipfile.ZipFile(io.BytesIO(response.content))
        (row,) = map(json.loads, bundle.read("labels.jsonl").splitlines())
        assert (row["external_id"], "quentin" in text_of(response)) == (removed["id"], False)
        assert not Image.open(bundle.open(row["media"])).getexif().get_ifd(ExifTags.IFD.GPSInfo)


async def test_attachments_stay_out_of_shared_caches_and_reporters_out_of_general_endpoints(platform):
    for surface, cached in (("dm_attachment", "private"), ("reel", "public")):
        item = await platform.submit(surface=surface)
        header = (await platform.http.get(item["media"]["media"]["links"]["public"])).headers["cache-control"]
        assert (header.split(",")[0], "s-maxage" in header) == (cached, cached == "public")
    made = [
        ok(await platform.call("admin", "POST", "/v1/webhooks", {"url": f"http://127.0.0.1/{n}", "types": types}))
        for n, types in enumerate(([], ["report.decided"]))
    ]
    await platform.decide(await platform.report(item, "quentin"), "remove")
    told = await platform.sql("SELECT endpoint_id, body LIKE '%quentin%' FROM webhook_deliveries")
    assert [{row[1] for row in told if row[0] == one["id"]} for one in made] == [{False}, {True}]
