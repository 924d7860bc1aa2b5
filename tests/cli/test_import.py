"""`reelgate import`, and what later happens to an imported item."""

import asyncio
import json
import os

import pytest

from cli.commands.imports.rows import rows_of
from cli.commands.imports.run import Import
from reelgate.domain.enums import Category
from reelgate.domain.next_step import Urgency
from tests.support.client import eventually, jpeg, ok
from tests.support.injection import typed
from tests.support.origin import Origin, Reply


@pytest.fixture
def run(platform, tmp_path, capsys):
    async def run(text=None, source="items.csv", date_format=None, max_waiting=100, creator_id=None, notices=True):
        if text:
            (tmp_path / source).write_text(text)
        rows = rows_of(tmp_path / source, {"creator_id": creator_id, "surface": "reel"}, date_format)
        await Import(platform.services, max_waiting, as_json=True, notices=notices).run(rows)
        await platform.settle()
        return [json.loads(line) for line in capsys.readouterr().out.splitlines() if '"result"' in line]

    return run


async def test_a_library_keeps_its_dates_and_a_second_run_adds_only_what_failed(platform, run, tmp_path):
    (tmp_path / "a.jpg").write_bytes(jpeg())
    live = await platform.submit(creator_id="ana", external_id="9")
    with Origin() as origin:
        platform.services.settings.media_url_hosts = (origin.host,)
        text = f"""id;creator;file;caption;created at;surface
            1;ana;a.jpg;Hills;2019-03-04 10:30;portfolio
            2;ana;{origin.serve(Reply(status=503), jpeg())};;1551695400;
            ;ana;;No id here;;comment
            9;ana;a.jpg;;;
            1;ana;a.jpg;Another;;portfolio
            3;ana;a.jpg;;04/03/2019;
            4;;a.jpg;;;
            5;ana;gone.jpg;;;"""
        first = await run(text)
        ok(await platform.call("app", "DELETE", f"/v1/items/{first[2]['id']}"))
        await platform.settle()
        second = await run()
    assert [row["result"] for row in first] == ["imported", "failed", "imported", "skipped", *["failed"] * 4]
    assert [row["result"] for row in second] == ["skipped", "imported", "skipped", "skipped", *["failed"] * 4]
    causes = ("same external_id", "--date-format", "--creator-id", "no such file")
    assert all(cause in row["error"] for cause, row in zip(causes, first[4:], strict=True))
    assert (first[3]["id"], len((await platform.get("/v1/items"))["items"])) == (live["id"], 4)
    for item in [await platform.item(row) for row in second[:2]]:
        assert (item["state"], item["created_at"]) == ("active", "2019-03-04T10:30:00Z")
    events = (await platform.workflow_of(first[0]).fetch_history()).events
    scheduled = [one.activity_task_scheduled_event_attributes for one in events]
    assert {one.priority.priority_key for one in scheduled if one.activity_id} == {Urgency.BACKGROUND}


async def test_a_folder_has_a_folder_for_each_creator(platform, run, tmp_path):
    for name in ("ana/2019/a.jpg", "ana/.DS_Store", "loose.jpg"):
        (path := tmp_path / "library" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(jpeg())
        os.utime(path, (1551695400, 1551695400))
    imported, loose = await run(source="library")
    item = await platform.item(imported)
    assert (item["creator_id"], item["external_id"], item["created_at"][:10]) == ("ana", "ana/2019/a.jpg", "2019-03-04")
    assert "--creator-id" in loose["error"]


async def test_an_import_waits_for_the_scans_and_two_at_once_double_nothing(platform, run):
    text = "id,caption,created_at\n" + "".join(f"{number},Day {number},04/03/2019\n" for number in range(4))
    options = {"creator_id": "ana", "date_format": "%d/%m/%Y", "max_waiting": 2}
    # With no signal the reconciler has to start the workflows, so nothing is scanned until it runs.
    signals, platform.services.on_signal = platform.services.on_signal, lambda _: None
    both = asyncio.gather(run(text, **options), run(text, **options))
    await eventually(lambda: platform.sql("SELECT id FROM items"), lambda rows: len(rows) >= 2)
    await asyncio.sleep(1.5)
    assert len(await platform.sql("SELECT id FROM items")) < 4
    platform.services.on_signal = signals
    await platform.sql("UPDATE items SET wake_at = wake_at - interval '1 minute'")
    await platform.reconcile()
    await both
    assert sorted(item["external_id"] for item in (await platform.get("/v1/items"))["items"]) == list("0123")


async def test_what_a_silent_import_finds_gives_no_strike_or_notice_until_something_new_happens(platform, run):
    platform.scanner.findings |= {caption: [typed(Category.HATE)] for caption in ("Confirmed", "Appealed")}
    rows = await run(
        "caption\nConfirmed\nAppealed\nReported\nLoving the zorblax challenge", creator_id="ana", notices=False
    )
    confirmed, appealed, reported, swept = [await platform.item(row) for row in rows]
    confirmed = await platform.decide(confirmed, "remove", category="hate")
    assert (confirmed["state"], confirmed["notice"], appealed["state"]) == ("removed", None, "removed")
    assert [await platform.events(item, "item.notice") for item in (confirmed, appealed)] == [[], []]

    appealed = await platform.decide(await platform.appeal(appealed), "remove", "senior", category="hate")
    await platform.apply_policy("lexicon: {terms: [{category: hate, strength: certain, words: [zorblax]}]}")
    await platform.skip(minutes=2, reconcile=True)
    swept = await eventually(lambda: platform.item(swept), lambda item: item["notice"])
    assert (appealed["notice"]["kind"], swept["state"] != "active") == ("appeal_denied", True)
    assert (await platform.creator(confirmed))["policy_strikes"] == 0
    assert (await platform.settled(confirmed))["notice"] is None

    reported = await platform.decide(await platform.report(reported, "bo", reason="hate"), "remove", category="hate")
    assert (reported["notice"]["kind"], (await platform.creator(reported))["policy_strikes"]) == ("removed", 1)
