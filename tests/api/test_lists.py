from datetime import datetime, timedelta

from tests.support.injection import explicit


async def test_items_are_filtered_by_state_surface_and_time(platform):
    live = await platform.submit(media=None, caption="Morning at the harbour", surface="bio")
    rejected = await platform.submit(explicit())
    between = (datetime.fromisoformat(rejected["created_at"]) - timedelta(microseconds=1)).isoformat()
    for query, expected in {
        "state=rejected": [rejected],
        "state=rejected&state=active": [rejected, live],
        "surface=bio&_=1734": [live],
        f"created_after={between}": [rejected],
        f"created_before={between}": [live],
        "created_after=0001-01-01T00:00:00%2B09:00&state=removed": [],
    }.items():
        listed = (await platform.call("app", "GET", f"/v1/items?{query}")).json()["items"]
        assert [item["id"] for item in listed] == [item["id"] for item in expected], query


async def test_a_backend_that_missed_events_finds_what_changed(platform):
    changed, _ = [await platform.submit(media=None, caption=caption) for caption in ("Hills", "Boats")]
    since = platform.services.clock().isoformat()
    await platform.decide(await platform.report(changed, "bo", reason="hate"), "remove", category="hate")
    listed = (await platform.get("/v1/items", changed_after=since))["items"]
    assert [item["id"] for item in listed] == [changed["id"]]


async def test_cases_are_filtered_by_deadline_and_time(platform):
    late = await platform.submit(explicit())
    await platform.skip(minutes=16)
    between = platform.services.clock().isoformat()
    fresh = await platform.submit(explicit())
    queries = [{"overdue": True}, {"overdue": False}, {"opened_before": between}, {"opened_after": between}]
    listed = [[case["id"] for case in (await platform.get("/v1/cases", **query))["items"]] for query in queries]
    assert listed == [[item["case"]["id"]] for item in (late, fresh, late, fresh)]


async def test_a_filter_that_is_unknown_or_unreadable_is_refused(platform):
    for route, complaint in {
        "GET /v1/items?creator=nobody": "creator: there is no such filter; use creator_id",
        "GET /v1/items?creator_id=": "creator_id",
        "GET /v1/items?state=gone": "state",
        "GET /v1/items?created_after=2026-01-01T00:00:00": "timezone",
        "GET /v1/cases?team=A": "queue",
        "POST /v1/cases/next?qeue=A": "use queue",
        "GET /v1/sweeps?limit=1": "takes no filters",
        "GET /v1/banks/ban/hashes?categry=hate": "use category",
        "GET /v1/webhooks/deliveries?state=failed": "status",
    }.items():
        answer = await platform.call("admin", *route.split())
        assert answer.status_code == 422 and complaint in answer.json()["detail"], (route, answer.text)
