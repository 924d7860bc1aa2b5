"""Reports of an account, and appeals of its suspension."""

from reelgate.moderation.maintenance.gauges import backlog_gauges
from reelgate.moderation.webhooks.endpoints import NewEndpoint, add_endpoint
from tests.moderation.creators.steps import (
    ANA,
    act,
    cases,
    events,
    held,
    standing,
    try_appeal,
    try_decision,
    try_report,
)
from tests.support.client import ok


async def test_reports_join_one_case_for_each_reason_and_keep_its_deadline(platform):
    await platform.apply_policy("reports: {daily_cap: 2}")
    first = ok(await try_report(platform, "spam"))
    assert ok(await try_report(platform, "spam")) == first
    ok(await try_report(platform, "spam", "cy"))
    ok(await try_report(platform, "violent_threat"))
    assert (await try_report(platform, "hate")).status_code == 429
    ok(await try_report(platform, "minor_safety"))
    threat, spam = await cases(platform, "moderator")
    assert [(case["queue"], case["report_count"]) for case in (threat, spam)] == [("A", 1), ("C", 2)]

    child = next(case for case in await cases(platform) if case["child_safety"])
    for who, count in (("admin", 0), ("senior", 1)):
        shown = next(case for case in (await platform.get(ANA, who))["cases"] if case["child_safety"])
        assert len(shown["messages"]) == count
    for case, action, who, status in (
        (child, "dismiss", "admin", 403),
        (spam, "uphold", "moderator", 403),
        (spam, "overturn", "senior", 422),
        (spam, "dismiss", "moderator", 200),
        (spam, "dismiss", "moderator", 409),
    ):
        assert (await try_decision(platform, case, action, who)).status_code == status, (action, who)
    assert ok(await try_report(platform, "spam")) == first

    ok(await platform.call("app", "DELETE", ANA))
    for _ in range(2):
        await platform.skip(minutes=16, reconcile=True)
    missed = await events(platform, "account.case_escalated")
    assert sorted(one["case_id"] for one in missed) == sorted([threat["id"], child["id"]])
    assert (await try_decision(platform, threat, "dismiss", "moderator")).status_code == 403
    for case in (threat, child):
        ok(await try_decision(platform, case, "dismiss", "senior", reason="Nothing in it"))
    assert await platform.sql("SELECT id FROM creators UNION SELECT id FROM account_facts") == []


async def test_a_suspension_is_appealed_once_to_a_senior_who_had_no_part_in_it(platform):
    assert (await try_appeal(platform)).status_code == 409
    await act(platform, "restrict")
    await act(platform, "suspend")
    assert not ok(await try_appeal(platform))["notice"]["can_appeal"]
    (case,) = await cases(platform)
    for who in ("moderator", "senior"):
        assert (await try_decision(platform, case, "overturn", who)).status_code == 403
    await act(platform, "suspend", "admin", reason="Something new")
    assert ok(await try_decision(platform, case, "overturn", "other senior"))["standing"] == "suspended"
    assert "stays suspended" in (await events(platform))[-1]["message"]

    ok(await try_appeal(platform))
    lost = ok(await try_decision(platform, (await cases(platform))[0], "uphold", "senior"))
    assert (lost["standing"], lost["appeal"]["won"]) == ("suspended", False)
    assert "can appeal" not in lost["notice"]["message"]
    assert (await try_appeal(platform)).status_code == 409


async def test_the_appeal_of_a_suspension_is_escalated_if_no_other_senior_may_read_it(platform):
    await platform.sql("UPDATE api_keys SET revoked_at = now() WHERE name = 'other senior'")
    await platform.add_key("vendor", "senior", queues=["C"])
    await act(platform, "suspend")
    ok(await try_appeal(platform))
    assert [event["why"] for event in await events(platform, "account.case_escalated")] == ["no_eligible_senior"]


async def test_the_appeal_of_a_suspension_from_strikes_leaves_them_and_ends_with_a_pardon(platform):
    await platform.apply_policy("strikes: {restrict_at: 1, suspend_at: 2}")
    items = [await held(platform) for _ in range(3)]
    for item in items[:2]:
        await platform.decide(item, "remove", "senior", category="hate")
    assert (await platform.get(ANA, "app"))["notice"]["can_appeal"]
    ok(await try_appeal(platform))
    (case,) = await cases(platform)
    assert (await try_decision(platform, case, "overturn", "senior")).status_code == 403
    won = ok(await try_decision(platform, case, "overturn", "admin"))
    assert (won["standing"], won["confirmed_strikes"]) == ("restricted", 2)

    await platform.decide(items[2], "remove", category="hate")
    ok(await try_appeal(platform))
    ok(await platform.call("senior", "POST", f"/v1/items/{items[2]['id']}/strike/withdrawal", {"reason": "Harsh"}))
    assert (await standing(platform), await cases(platform)) == ("restricted", [])


async def test_a_report_of_an_account_is_claimed_timed_counted_and_answered(platform):
    hook = {"url": "http://127.0.0.1/never-called-either", "types": ["report.decided"]}
    async with platform.services.transaction() as tx:
        await add_endpoint(tx, NewEndpoint(**hook))
    report = ok(await try_report(platform, "violent_threat"))
    ok(await try_report(platform, "spam"))
    threat, spam = await cases(platform)
    path = f"/v1/account-cases/{spam['id']}/claim"
    assert ok(await platform.call("moderator", "POST", path))["claimed_by"] == "moderator"
    assert (await platform.call("other moderator", "POST", path)).status_code == 409
    assert (await try_decision(platform, spam, "dismiss", "other moderator")).status_code == 409
    ok(await platform.call("moderator", "DELETE", path))
    ok(await try_decision(platform, spam, "dismiss", "other moderator"))
    assert (await platform.get("/v1/cases"))["items"] == []
    assert (await platform.call("senior", "GET", f"/v1/cases/{threat['id']}")).status_code == 404

    for minutes, counts in ((13, [1, 0]), (3, [1, 1]), (15, [1, 2]), (15, [1, 2])):
        await platform.skip(minutes=minutes, reconcile=True)
        assert [len(await events(platform, f"case.deadline_{kind}")) for kind in ("warning", "missed")] == counts
    async with platform.services.session() as session:
        gauges = await backlog_gauges(session, platform.services.clock())
    assert gauges.get_sample_value("reelgate_overdue_cases", {"queue": "A"}) == 1
    await act(platform, "restrict")
    ok(await try_decision(platform, threat, "uphold", "senior"))
    told = {one["reason"]: one for one in await events(platform, "report.decided")}
    assert [told[reason]["outcome"] for reason in ("spam", "violent_threat")] == ["no_action", "restricted"]
    assert told["violent_threat"]["reports"] == [{"id": report["id"], "reporter_id": "bo", "can_contest": False}]

    ok(await platform.call("app", "DELETE", ANA))
    queues = (await platform.get("/v1/quality"))["queues"]
    assert [(queues[name]["deadlines_met"]["count"], queues[name]["deadlines_met"]["of"]) for name in "AC"] == [
        (0, 1),
        (1, 1),
    ]
