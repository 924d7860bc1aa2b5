import asyncio

import pytest

from reelgate.domain.enums import Category
from reelgate.moderation.review import reports
from reelgate.moderation.review.reports import NewReport
from reelgate.scanning import tasks
from reelgate.scanning.process_pool import Crashed
from tests.support.client import ok
from tests.support.injection import explicit, racy, seen


async def test_each_reason_opens_a_case_in_its_queue_and_only_child_safety_hides(platform):
    queues = dict.fromkeys(("sexual_content", "inappropriate", "hate", "pii", "copyright"), "B")
    for reason, queue in (queues | {"minor_safety": "A", "violent_threat": "A", "spam": "C"}).items():
        item = await platform.report(await platform.submit(media=None, caption="Hello"), "ann", reason=reason)
        assert item["case"]["queue"] == queue
        assert await platform.is_visible(item, "feed") is (reason != "minor_safety")


async def test_report_starts_a_denser_rescan_that_can_condemn_the_item(platform):
    item = await platform.submit()
    link = item["media"]["media"]["links"]["public"]
    platform.scanner.findings[item["id"]] = [explicit()]
    item = await platform.report(item, "ann", reason="sexual_content")
    assert [order.dense for order in platform.scanner.orders] == [False, True]
    assert (item["state"], item["case"]["queue"]) == ("removed", "A")
    assert (await platform.http.get(link)).status_code == 403
    assert len(await platform.events(item, "item.purge")) == 1


async def test_rescan_that_breaks_off_takes_nothing_down(platform):
    item = await platform.submit()
    platform.scanner.faults[tasks.scan_files] = Crashed("The scanning process ended.")
    assert (await platform.report(item, "ann"))["state"] == "active"


async def test_earlier_scan_does_not_stand_in_for_edited_words_or_a_reported_attachment(platform):
    item, attachment = await platform.submit(caption="Hello"), await platform.submit(surface="dm_attachment")
    platform.scanner.faults[tasks.scan_files] = Crashed("The scanning process ended.")
    with platform.signals_lost():
        ok(await platform.call("app", "PATCH", f"/v1/items/{item['id']}", {"caption": "Never read"}))
    for one in (item, attachment):
        assert (await platform.report(one, "ann"))["state"] == "pending_approval"


async def test_sexual_report_moves_to_queue_a_when_the_rescan_agrees(platform):
    item = await platform.submit()
    platform.scanner.findings[item["id"]] = [racy(0.6)]
    item = await platform.report(item, "ann", reason="sexual_content")
    assert (item["state"], item["level"], item["case"]["queue"]) == ("active", "sexualized", "A")


async def test_three_reporters_stop_recommendations_but_one_reporter_thrice_does_not(platform):
    item = await platform.report(await platform.submit(), "ann", "ann", "ann", "bo", reason="sexual_content")
    assert item["case"]["queue"] == "B"
    assert await platform.is_visible(item, "feed")
    item = await platform.report(item, "cy", reason="sexual_content")
    assert item["case"]["queue"] == "A"
    assert (await platform.is_visible(item, "feed"), await platform.is_visible(item, "profile")) == (False, True)
    assert await platform.is_visible(await platform.decide(item, "approve"), "feed")


async def test_child_safety_report_hides_in_its_own_transaction_and_a_senior_brings_the_item_back(platform):
    item = await platform.submit()
    with platform.signals_lost():
        ok(await platform.try_report(item, "ann", "minor_safety"))
        assert not await platform.is_visible(item)
    item = await platform.report(item, "bo", reason="hate")
    item = await platform.decide(item, "approve", "senior")
    assert (item["state"], item["legal_hold"]) == ("active", False)


async def test_removal_hides_with_no_worker_running(platform):
    item = await platform.report(await platform.submit(), "ann")
    with platform.signals_lost():
        ok(await platform.try_decision(item, "remove"))
    assert (await platform.visibility(item))["reason"] == "removed"
    assert (await platform.http.get(item["media"]["media"]["links"]["public"])).status_code == 403


async def test_daily_cap_refuses_all_but_an_items_first_child_safety_report(platform):
    await platform.apply_policy("reports: {daily_cap: 2}")
    item = await platform.submit(media=None, caption="Hello")
    for reason in ("spam", "hate"):
        ok(await platform.try_report(item, "ann", reason))
    refused = await platform.try_report(item, "ann", "pii")
    assert (refused.status_code, int(refused.headers["Retry-After"]) > 80_000) == (429, True)
    assert (await platform.report(item, "ann", reason="minor_safety"))["case"]["queue"] == "A"
    await platform.skip(hours=25)
    ok(await platform.try_report(item, "ann", "pii"))


async def test_reporter_whose_reports_keep_being_dismissed_opens_a_case_but_hides_nothing(platform):
    for _ in range(3):
        await platform.decide(await platform.report(await platform.submit(media=None, caption="Hi"), "ann"), "approve")
    item = await platform.submit(caption="At the park")
    link = item["media"]["media"]["links"]["public"]
    item = await platform.report(item, "ann", reason="minor_safety")
    assert (item["state"], item["case"]["queue"], item["caption"]) == ("active", "A", "At the park")
    assert "public" in item["media"]["media"]["links"] and (await platform.http.get(link)).is_success
    assert (await platform.item(item, "moderator"))["media"] == {}
    item = await platform.report(item, "bo", reason="minor_safety")
    assert (item["state"], item["media"], (await platform.http.get(link)).status_code) == ("pending_approval", {}, 403)


async def test_cleared_reason_reopens_when_its_reporters_double_and_other_reasons_at_once(platform):
    item = await platform.report(await platform.submit(), "ann", "bo", reason="hate")
    await platform.decide(item, "approve")
    assert (await platform.report(item, "cy", reason="hate"))["case"] is None
    assert (await platform.report(item, "dee", reason="hate"))["case"]["queue"] == "B"
    await platform.decide(item, "approve")
    assert (await platform.report(item, "ann", reason="spam"))["case"]["queue"] == "C"


async def test_approval_clears_only_the_category_that_was_judged(platform):
    item = await platform.report(await platform.submit(), "ann", reason="hate")
    await platform.report(item, "bo", reason="copyright")
    await platform.decide(item, "approve", category="hate")
    (card,) = (await platform.get("/v1/cases", queue="B"))["items"]
    assert card["report_reasons"] == ["copyright"]


async def test_rescan_respects_an_approval_until_it_brings_a_new_finding(platform):
    item = await platform.decide(await platform.submit(explicit()), "approve")
    item = await platform.report(item, "ann", reason="sexual_content")
    assert item["state"] == "active"
    await platform.decide(item, "approve")
    platform.scanner.findings[item["id"]] = [explicit(), seen(Category.VIOLENCE, 0.99, strong=True)]
    ok(await platform.call("moderator", "POST", f"/v1/items/{item['id']}/rescan"))
    item = await platform.settled(item)
    assert (item["state"], item["category"]) == ("removed", "violence")


@pytest.mark.parametrize("count", [200, pytest.param(10_000, marks=pytest.mark.slow)])
async def test_a_flood_of_reports_makes_one_case_and_a_short_history(platform, count):
    item = await platform.submit()

    async def report_every_fourth(first):
        for number in range(first, count, 4):
            async with platform.services.transaction() as tx:
                await reports.file_report(tx, item["id"], NewReport(reporter_id=f"viewer-{number}", reason="hate"))

    await asyncio.gather(*map(report_every_fourth, range(4)))
    await platform.settle()
    assert [card["report_count"] for card in (await platform.get("/v1/cases"))["items"]] == [count]
    assert len(await platform.history(item)) < 20
    assert len((await platform.workflow_of(item).fetch_history()).events) < 80
    assert len(platform.scanner.orders) == 2
