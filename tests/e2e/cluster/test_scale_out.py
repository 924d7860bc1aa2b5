import asyncio
import base64
import hashlib
import io

from PIL import Image

from activities.signals import workflow_id
from reelgate.store.media import open_media_store
from tests.e2e.cluster.waiting import in_state, scans_paused
from tests.support.client import eventually, jpeg, ok

FLOOD = 24


async def test_file_sent_to_one_api_is_scanned_elsewhere_and_served_by_the_other(cluster):
    first, second = cluster.apis
    item = await in_state(cluster, ok(await first.post(jpeg())), "active")
    link = (await second.item(item))["media"]["media"]["links"]["public"]
    served = await second.http.get(link.removeprefix(cluster.services.settings.public_url))
    assert Image.open(io.BytesIO(served.content)).size == (320, 240)
    assert len({program.scratch for program in cluster.programs.values()}) == len(cluster.programs)
    assert not [path for program in cluster.programs.values() for path in program.folder.rglob(f"*{item['id']}*")]


async def test_one_key_sent_to_both_apis_makes_one_item_and_two_decisions_have_one_winner(cluster):
    fields = {"creator_id": "twice", "surface": "portfolio", "headers": {"Idempotency-Key": "twice"}}
    photo = jpeg()
    one, other = map(ok, await asyncio.gather(*(api.post(photo, **fields) for api in cluster.apis)))
    assert one["id"] == other["id"]
    item = await in_state(cluster, one, "pending_approval")
    seniors = zip(cluster.apis, ("approve", "remove"), ("senior", "other senior"), strict=True)
    answers = await asyncio.gather(*(api.try_decision(item, action, who) for api, action, who in seniors))
    assert sorted(answer.status_code for answer in answers) == [200, 409]


async def test_one_creators_flood_does_not_starve_another(cluster):
    async def queued(creator):
        item = ok(await cluster.apis[0].post(wait=0, creator_id=creator, caption="A walk in the park"))
        started = f"WorkflowId = '{workflow_id(item['id'])}'"
        await eventually(lambda: cluster.temporal.count_workflows(started), lambda found: found.count)
        return item

    with scans_paused(cluster):
        flood = await asyncio.gather(*(queued("flooder") for _ in range(FLOOD)))
        latecomer = await queued("latecomer")
    ids = [(await in_state(cluster, item, "active"))["id"] for item in [*flood, latecomer]]
    scans = await cluster.sql("SELECT item_id FROM scans WHERE item_id = any($1) ORDER BY scanned_at", ids)
    assert [scan["item_id"] for scan in scans].index(latecomer["id"]) < FLOOD // 2


def test_deleting_from_the_bucket_sends_the_md5_that_older_servers_require(cluster, tmp_path):
    store, sent = open_media_store(cluster.services.settings), []
    store._client.meta.events.register("before-send.s3.DeleteObjects", lambda request, **_: sent.append(request))
    (tmp_path / "file").write_text("content")
    store.put("spare/file", tmp_path / "file")
    store.delete_prefix("spare/")
    assert [base64.b64decode(each.headers["Content-MD5"]) for each in sent] == [hashlib.md5(sent[0].body).digest()]
    assert not list(store.list("spare/"))
