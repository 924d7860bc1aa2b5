"""What operators see of moderation: logs and counters."""

from prometheus_client import REGISTRY
from structlog.testing import capture_logs

from tests.support.injection import uncertain

COUNTERS = [
    ("reelgate_verdicts_total", {"outcome": "hold", "category": "sexual"}),
    ("reelgate_deadlines_missed_total", {"queue": "B"}),
    ("reelgate_decisions_total", {"action": "remove", "queue": "B"}),
    ("reelgate_policy_changes_total", {}),
]


async def test_a_verdict_a_missed_deadline_a_decision_and_a_policy_change_are_each_logged_and_counted_once(platform):
    before = [REGISTRY.get_sample_value(*series) for series in COUNTERS]
    with capture_logs() as logs:
        item = await platform.submit(uncertain(), caption="Private caption")
        await platform.skip(hours=25)
        await platform.decide(item, "remove", "senior", reason="Private reason")
        assert (await platform.try_decision(item, "remove", "other senior")).status_code == 409
        await platform.call("admin", "POST", "/v1/policy", {"text": "reports: {daily_cap: 9}", "note": "Private note"})
    assert [REGISTRY.get_sample_value(*series) for series in COUNTERS] == [count + 1 for count in before]
    lines = [line for line in logs if line["event"] in ("verdict", "deadline missed", "decision", "policy applied")]
    assert [line.get("item_id") for line in lines] == [item["id"]] * 3 + [None]
    assert (lines[0]["outcome"], lines[2]["action"], lines[3]["version"]) == ("hold", "remove", 1)
    assert "Private" not in str(logs)
