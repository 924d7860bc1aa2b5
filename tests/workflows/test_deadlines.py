import asyncio
from datetime import datetime, timedelta

import pytest

from reelgate.domain.enums import Category
from tests.support.client import ok
from tests.support.injection import explicit, seen, typed, uncertain


async def missed(platform, item):
    return [event["data"]["escalation"] for event in await platform.events(item, "case.deadline_missed")]


async def test_queue_a_warns_then_escalates_at_15_and_30_minutes_and_never_publishes(platform):
    item = await platform.submit(typed(Category.SELF_HARM))
    assert (item["state"], item["case"]["queue"]) == ("pending_approval", "A")
    await platform.skip(minutes=11)
    assert not await platform.events(item, "case.deadline_warning")
    await platform.skip(minutes=2)
    assert len(await platform.events(item, "case.deadline_warning")) == 1
    assert not (await platform.item(item))["case"]["escalated"]
    await platform.skip(minutes=3)
    assert await missed(platform, item) == [1]
    assert (await platform.item(item))["case"]["escalated"]
    await platform.skip(minutes=15)
    assert await missed(platform, item) == [1, 2]
    await platform.skip(days=30)
    assert await missed(platform, item) == [1, 2]
    assert (await platform.item(item))["state"] == "pending_approval"
    assert not await platform.is_visible(item)
    assert (await platform.try_decision(item, "approve")).status_code == 403
    assert (await platform.decide(item, "approve", "senior"))["state"] == "active"


@pytest.mark.parametrize(
    ("finding", "queue", "hours", "state"),
    [(uncertain(), "B", 24, "pending_approval"), (seen(Category.SPAM, 0.9), "C", 72, "active")],
)
async def test_overdue_case_goes_before_the_seniors_and_its_item_stays_as_it_was(
    platform, finding, queue, hours, state
):
    item = await platform.submit(finding)
    assert item["case"]["queue"] == queue
    await platform.skip(hours=hours, minutes=-2)
    assert await missed(platform, item) == []
    await platform.skip(minutes=4)
    now = await platform.item(item)
    assert (now["state"], now["restrictions"], now["case"]["overdue"]) == (state, item["restrictions"], True)
    (row,) = await platform.history(item, "deadline_missed")
    late = datetime.fromisoformat(row["at"]) - datetime.fromisoformat(item["case"]["due_at"])
    assert timedelta() <= late < timedelta(minutes=1)
    assert [card["item_id"] for card in (await platform.get("/v1/cases", escalated=True))["items"]] == [item["id"]]


async def test_decision_that_races_its_timer_is_applied_once(platform):
    item = await platform.submit(uncertain())
    await platform.skip(hours=24, seconds=-30)
    answer, _ = await asyncio.gather(platform.try_decision(item, "approve", "senior"), platform.skip(minutes=1))
    ok(answer)
    assert (await platform.settled(item))["state"] == "active"
    events = [row["event"] for row in await platform.history(item)]
    assert events.count("decision") == 1
    assert events.count("deadline_missed") <= 1
    assert "deadline_missed" not in events[events.index("decision") :]
    states = [event["data"]["state"] for event in await platform.events(item, "item.state_changed")]
    assert states.count("active") == 1


async def test_write_that_comes_before_the_timers_after_an_outage_announces_each_stage_once(platform):
    item = await platform.submit(uncertain())
    await platform.workflow_of(item).terminate()
    platform.services.clock.skipped += timedelta(hours=25)
    await platform.report(item, "ann", reason="spam")
    assert len(await platform.events(item, "case.deadline_warning")) == 1
    assert await missed(platform, item) == [1]


async def test_more_urgent_news_moves_the_one_case_up_and_its_timer_with_it(platform):
    item = await platform.submit(seen(Category.SPAM, 0.9))
    moved = await platform.report(item, "ann", reason="violent_threat")
    assert (moved["case"]["id"], moved["case"]["queue"]) == (item["case"]["id"], "A")
    await platform.skip(minutes=16)
    assert await missed(platform, item) == [1]


async def test_appeal_has_48_hours_and_its_deadline_restores_nothing(platform):
    item = await platform.appeal(await platform.decide(await platform.submit(uncertain()), "remove"))
    assert item["case"]["queue"] == "appeal"
    await platform.skip(hours=47)
    assert await missed(platform, item) == []
    await platform.skip(hours=2)
    assert await missed(platform, item) == [1]
    assert (await platform.item(item))["state"] == "rejected"


async def test_appeal_takes_over_an_open_case_and_keeps_the_earlier_deadline(platform):
    item = await platform.submit(explicit())
    case = (await platform.appeal(item))["case"]
    assert (case["id"], case["queue"], case["due_at"]) == (item["case"]["id"], "appeal", item["case"]["due_at"])
