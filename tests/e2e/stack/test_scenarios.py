"""End-to-end scenarios on `reelgate up`, with the real models, the real Temporal server and a real webhook receiver."""

import asyncio
import io
import json
import stat

import httpx2
import pytest
from PIL import Image

from reelgate.store.outbox import EventType
from tests.e2e.stack.running import reelgate
from tests.support.client import Client, eventually, jpeg, ok
from tests.support.drawing import clip, photo, portrait, with_text
from tests.support.receiver import Receiver
from tests.support.speaking import say

FACES_ARE_NUDITY = "nudity: {exposed_classes: [FACE_FEMALE, FACE_MALE]}\n"


def command(up, *arguments):
    run = reelgate(*arguments, "--data-dir", up.data)
    assert run.returncode == 0, run.stderr
    return run.stdout


@pytest.fixture(scope="module")
def keys(first_run):
    """An admin's key does whatever a senior's does, but for child safety."""
    up = first_run[0]
    made = {role: command(up, "keys", "create", "--role", role, "--name", role) for role in ("senior", "admin")}
    assert [key.count("\n") for key in made.values()] == [1, 1]
    return {"app": up.key} | {role: key.strip() for role, key in made.items()}


@pytest.fixture
async def client(up, keys):
    async with httpx2.AsyncClient(base_url=up.url, trust_env=False, timeout=120) as http:
        yield Client(http, keys)


async def test_reel_from_publish_through_removal_and_a_stopped_copy_to_restoration(up, client, tmp_path):
    with Receiver() as receiver:
        endpoint = ok(
            await client.call("admin", "POST", "/v1/webhooks", {"url": receiver.url, "types": list(EventType)})
        )
        reel = await client.reaches(ok(await client.post(clip(tmp_path / "reel.mp4", seed=41))), "active")
        link = reel["media"]["media"]["links"]["public"]
        assert (await client.http.get(link)).headers["Content-Type"] == "video/mp4"

        ok(await client.try_report(reel, "ann", "sexual_content"))
        scans = await eventually(lambda: client.history(reel, "scanned"), lambda rows: len(rows) == 2)
        assert (scans[1]["detail"]["dense"], await client.is_visible(reel)) == (True, True)
        ok(await client.try_decision(reel, "remove", "senior"))
        assert (await client.is_visible(reel), (await client.http.get(link)).status_code) == (False, 403)
        assert (await client.creator(reel))["policy_strikes"] == 1

        copy = ok(await client.post(clip(tmp_path / "copy.mkv", seed=41)))
        assert (copy["state"], copy["categories"]["banned_media"] >= 0.5) == ("rejected", True)

        reel = ok(await client.try_appeal(reel))
        assert (await client.try_decision(reel, "approve", "senior")).status_code == 403
        ok(await client.try_decision(reel, "approve", "admin"))
        reel, copy = await asyncio.gather(client.reaches(reel, "active"), client.reaches(copy, "active"))
        assert (await client.creator(reel))["policy_strikes"] == 0
        assert (await client.get("/v1/banks/ban/entries"))["items"] == []

        async def heard():
            events = [event for event in receiver.events(endpoint["secret"]) if event["data"]["item_id"] == reel["id"]]
            return {event["data"]["sequence"]: event["data"].get("state", event["type"]) for event in events}

        events = await eventually(heard, lambda events: len(events) == reel["sequence"])
        ok(await client.call("admin", "DELETE", f"/v1/webhooks/{endpoint['id']}"))
    assert [events[number] for number in sorted(events)] == [
        *("processing", "approved", "active", "removed", "item.purge", "report.decided", "strike.added", "item.notice"),
        *("approved", "report.decided", "strike.withdrawn", "item.notice", "active"),
    ]
    assert "intact" in command(up, "audit", "verify")


async def test_clip_whose_only_fault_is_spoken_is_rejected(client, tmp_path):
    spoken = say("Pay me on PayPal, and skip the fees.")
    item = ok(await client.post(clip(tmp_path / "spoken.mp4", seconds=3, sound=spoken, seed=42), wait=110))
    assert (item["state"], item["category"]) == ("rejected", "off_platform_payment")


async def test_email_in_a_picture_goes_out_blurred_and_stays_out_of_the_logs(up, client):
    picture = with_text(photo(seed=43), "zebra.lullaby@example.com")
    item = ok(await client.post(jpeg(picture), creator_id="quentin", caption="Or call +44 7400 123456"))
    item = await client.reaches(item, "active")
    assert (item["outcome"], item["case"]["queue"], item["caption"]) == ("restrict", "B", "Or call [removed]")
    served = (await client.http.get(item["media"]["media"]["links"]["public"])).content
    assert Image.open(io.BytesIO(served)).size == picture.size
    assert ok(await client.post(served))["outcome"] == "publish"

    logs = (up.cwd / "stderr").read_text()
    assert not [word for word in ("zebra", "quentin", "7400 123456", "signature=") if word in logs]
    about_it = [json.loads(line) for line in logs.splitlines() if item["id"] in line]
    assert f"item-{item['id']}" in {line.get("workflow_id") for line in about_it}
    assert stat.S_IMODE(up.data.stat().st_mode) == 0o700


async def test_policy_applied_from_the_command_line_drives_the_real_model_to_a_nudity_verdict(up, client, tmp_path):
    item = ok(await client.post(jpeg(portrait())))
    assert item["outcome"] == "publish"
    (draft := tmp_path / "draft.yaml").write_text(FACES_ARE_NUDITY)
    assert item["id"] in command(up, "policy", "replay", draft)
    assert "Version 1" in command(up, "policy", "apply", draft)
    try:
        item = ok(await client.post(jpeg(portrait())))
    finally:
        ok(await client.call("admin", "POST", "/v1/policy/rollback", {"version": 0}))
    assert (item["state"], item["signals"]["nudity_detected"], item["case"]["queue"]) == ("rejected", True, "A")
    assert (await client.creator(item))["policy_strikes"] == 1


async def test_attachment_is_held_while_no_malware_scanner_is_set_up(client):
    item = ok(await client.post(b"any bytes at all", surface="dm_attachment"))
    assert (item["state"], item["checks"]["malware"]) == ("pending_approval", "not_configured")
