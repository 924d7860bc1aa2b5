"""The overview, `/v1/quality` and the gauges, against known items, decisions, deletions and Undos."""

import re
from datetime import timedelta

from prometheus_client.parser import text_string_to_metric_families

from reelgate.domain.enums import Category
from reelgate.moderation.figures.queue_stats import backlog_by_day
from tests.support.client import ok
from tests.support.injection import typed


async def held(platform):
    item = await platform.submit(typed(Category.MISLEADING), media=None)
    assert (item["state"], item["case"]["queue"]) == ("pending_approval", "B")
    return item


async def undo(platform, item):
    ok(await platform.try_reversal(item, "senior"))
    await platform.settle()


async def delete(platform, item):
    ok(await platform.call("app", "DELETE", f"/v1/items/{item['id']}"))


async def deadlines(platform):
    """Met, of how many."""
    queues = (await platform.get("/v1/quality"))["queues"]
    return {name: (met["count"], met["of"]) for name, one in queues.items() if (met := one["deadlines_met"])["of"]}


async def gauge(platform, name):
    families = text_string_to_metric_families((await platform.call("admin", "GET", "/metrics")).text)
    samples = [sample for family in families for sample in family.samples if sample.name == f"reelgate_{name}"]
    return {" ".join(sample.labels.values()): sample.value for sample in samples if sample.value}


async def test_the_figures_agree_with_what_happened(platform, staff):
    redone, limited, removed, undone, late, deleted, moved = [await held(platform) for _ in range(7)]
    live = await platform.submit(media=None, caption="Good morning")
    for _ in range(2):
        await platform.decide(redone, "approve")
        await undo(platform, redone)
    await platform.decide(redone, "approve")
    await platform.decide(limited, "approve", limits=["no_trending"])
    await platform.decide(removed, "remove", category="misleading")
    await platform.decide(undone, "approve")
    await undo(platform, undone)
    assert await deadlines(platform) == {"B": (3, 3)}
    assert await gauge(platform, "decisions_last_day") == {"approve B": 2, "remove B": 1}

    await platform.skip(hours=25)
    await platform.decide(late, "approve", "senior")
    await undo(platform, late)
    await platform.decide(late, "remove", "senior", category="misleading")
    assert (await platform.appeal(moved))["case"]["queue"] == "appeal"
    before = await platform.get("/v1/quality")
    for item in (deleted, removed, live):
        await delete(platform, item)
    await platform.settle()
    assert await platform.history(live, "erased")

    figures = await platform.get("/v1/quality")
    assert figures["volume"] == before["volume"]
    assert await deadlines(platform) == {"B": (3, 7)}
    assert await gauge(platform, "deadlines_missed_last_day") == {"B": 4}
    assert figures["overruled"] == {"injected": {"count": 1, "of": 4, "rate": 0.25}}
    # Three decisions at once and one after 25 hours. With the undone ones, the 95th percentile would be 25 hours.
    assert 21 < figures["queues"]["B"]["p95_seconds_to_decision"] / 3600 < 22
    assert figures["sample_rate"] == 0

    today = platform.services.clock().date()
    async with platform.services.session() as session:
        backlog = await backlog_by_day(session, today - timedelta(days=3), today)
    assert max(sum(day.values()) for day in backlog.values()) == 4

    page = await (await staff.visitor("mo")).read("/dashboard/overview")
    assert re.findall("<dt>(.*?)</dt><dd><b>(.*?)</b><small>(.*?)</small>", page) == [
        ("Items judged", "8", "in 30 days"),
        ("Open cases", "2", "now"),
        ("Deadlines met", "43%", "3 of 7"),
        ("Appeals won", "–", "0 of 0"),
        ("Missed by the scan", "–", "Random sampling is off"),
    ]


async def test_a_miss_stays_in_its_queue_even_if_no_timer_announced_it(platform):
    deleted, moved = await held(platform), await held(platform)
    with platform.signals_lost():
        platform.services.clock.skipped += timedelta(hours=25)
        await delete(platform, deleted)
        ok(await platform.try_report(moved, "ann", "minor_safety"))
        assert await deadlines(platform) == {"B": (0, 2)}
        platform.services.clock.skipped += timedelta(hours=5)
        await delete(platform, moved)
        assert await deadlines(platform) == {"A": (0, 1), "B": (0, 2)}
