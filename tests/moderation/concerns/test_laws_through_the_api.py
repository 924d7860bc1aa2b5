"""The same histories and laws through the real API, workflow and database, with what is stored compared each time."""

from datetime import timedelta
from random import Random

import pytest
from pydantic_core import to_jsonable_python

from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.maintenance.retention import apply_retention
from reelgate.moderation.writer.records import read_record
from reelgate.store.tables.items import Item
from tests.moderation.concerns.histories import CAPTIONS, first_upload, next_step, with_own_rules
from tests.moderation.concerns.laws import LAWS, Snapshot, Transition
from tests.moderation.team import steps as team
from tests.support.client import jpeg, ok
from tests.support.consistency import differences

STEPS = 10


class ApiItem:
    """Each step returns the API's answer, or None if it has no request of its own."""

    def __init__(self, platform, view, findings):
        self.platform, self.view, self.path, self.policy_text = platform, view, f"/v1/items/{view['id']}", ""
        self.report_id = "none"
        self.in_files = [found for found in findings if found.source != "typed"]
        self._inject(view["caption"] or "")

    def _inject(self, caption):
        self.platform.scanner.findings[self.view["id"]] = [*self.in_files, *CAPTIONS.get(caption, ())]

    async def snapshot(self) -> Snapshot:
        self.view, services = await self.platform.settled(self.view), self.platform.services
        async with services.session() as session:
            item = await session.get_one(Item, self.view["id"])
            record, policy = await read_record(session, item), (await services.policy(session))[1]
        self._inject(record.submission.caption)
        policy = policy.for_item(item.submission)
        return Snapshot(record, derive(record, policy, services.clock()), policy, self.policy_text)

    async def decide(self, action, who, **fields):
        body = to_jsonable_python({"action": action, "reason": "Against the rules"} | fields)
        return await self.platform.call(who, "POST", f"/v1/cases/{self.view['case']['id']}/decision", body)

    async def report(self, reason, reporter):
        answer = await self.platform.try_report(self.view, f"{reporter}-{self.view['id']}", reason)
        self.report_id = answer.json().get("id", self.report_id)
        return answer

    async def contest(self):
        return await self.platform.call(
            "app", "POST", f"{self.path}/reports/{self.report_id}/contest", {"message": "?"}
        )

    async def report_to_authority(self, who):
        return await self.platform.call(who, "POST", f"{self.path}/authority-reports", {"reference": "1"})

    async def appeal(self, action_id):
        return await self.platform.call("app", "POST", f"{self.path}/appeal", {"message": "?", "action_id": action_id})

    async def edit_to(self, caption):
        self._inject(caption)
        return await self.platform.call("app", "PATCH", self.path, {"caption": caption})

    async def find_more(self, findings):
        self.platform.scanner.findings[self.view["id"]] += findings
        answer = await self.platform.call("moderator", "POST", f"{self.path}/rescan")
        self.in_files += findings if answer.is_success else []
        return answer

    async def reverse(self, who):
        return await self.platform.call(who, "POST", f"{self.path}/reversal", {"reason": "A slip"})

    async def apply_policy(self, text):
        self.policy_text = text
        await self.platform.apply_policy(text or "{}")
        await self.platform.swept(self.view)

    async def request_review(self):
        return await self.platform.call("moderator", "POST", f"{self.path}/case")

    async def set_limits(self, limits, who):
        return await self.platform.call(who, "PUT", f"{self.path}/limits", {"limits": limits})

    async def pardon(self, who):
        return await self.platform.call(who, "POST", f"{self.path}/strike/withdrawal", {"reason": "Harsh"})

    async def hold(self, held, who):
        return await self.platform.call(who, "PUT", f"{self.path}/legal-hold", {"held": held, "reason": "Court"})

    async def take_down(self, child_safety, who):
        return await self._act(who, action="take_down", category="minor_safety" if child_safety else None)

    async def restore(self, who):
        return await self._act(who, action="restore")

    async def _act(self, who, **fields):
        path = f"/v1/creators/{self.view['creator_id']}/actions"
        return await self.platform.call(who, "POST", path, {"reason": "A spam account"} | fields)

    async def block(self, countries, who):
        return await self.platform.call(who, "POST", f"{self.path}/blocks", {"countries": countries, "reason": "Law"})

    async def age_gate(self, who):
        return await self.platform.call(who, "POST", f"{self.path}/age-gates", {})

    async def lift(self, action_id, who):
        return await self.platform.call(who, "POST", f"{self.path}/actions/{action_id}/lifting", {"reason": "A slip"})

    async def order(self, **fields):
        due_at = (self.platform.services.clock() + timedelta(hours=3)).isoformat()
        return await self.platform.call(
            "senior", "POST", f"{self.path}/orders", fields | {"authority": "A", "due_at": due_at}
        )

    async def wait(self, minutes):
        await self.platform.skip(minutes=minutes)

    async def delete(self):
        return await self.platform.call("app", "DELETE", self.path)


async def run_history(
    platform, random: Random, with_takedowns: bool = False, own_rules: bool = False, aside=None, comment: bool = False
) -> None:
    findings, fields = first_upload(random, with_banks=False)
    # An advert's picture must be large, which would only make this slow.
    fields.pop("sponsored", None)
    findings = [found for found in findings if found.source == "typed" or not comment]
    platform.scanner.findings[fields["caption"]] = findings
    item, past = ApiItem(platform, ok(await platform.post(None if comment else jpeg(), **fields)), findings), []
    before = await item.snapshot()
    for _ in range(STEPS):
        step = next_step(random, before.result, with_banks=False, with_takedowns=with_takedowns)
        step = with_own_rules(random, step, before.result) if own_rules else step
        if comment and step.name == "find_more":  # It finds more in a file.
            continue
        answer = await getattr(item, step.name)(**step.fields)
        assert answer is None or answer.status_code < 500, answer.text
        after = await item.snapshot()
        if aside:
            await aside(item)
            later = (await item.snapshot()).result
            assert later.actions == after.result.actions and later.state == after.result.state
        assert await differences(platform.services) == [], (findings, fields, [one.step for one in past], step)
        if after.record.media_erased:
            break
        if answer is not None and not answer.is_success:
            assert after.result.actions == before.result.actions
        elif step.name != "report" or after.record.tallies != before.record.tallies:
            past.append(Transition(step, before, after, list(past)))
            for law in LAWS:
                law(past[-1])
            assert bool(item.view["notice"]) == bool(after.result.notice)
        before = after
    if item.policy_text:
        await item.apply_policy("{}")


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])
@pytest.mark.parametrize(
    ("first", "count"), [(0, 10), *(pytest.param(first, 20, marks=pytest.mark.slow) for first in range(0, 320, 20))]
)
async def test_the_laws_hold_and_what_is_stored_is_what_is_derived(platform, first, count):
    # Each step compares every stored item, so the time grows with the square of the histories in one database.
    seeds = range(first, first + count)
    for seed in seeds:
        await run_history(platform, Random(seed))
    assert len(await platform.sql("SELECT 1 FROM audit WHERE event = 'decision'")) > len(seeds)


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])
async def test_the_same_with_takedowns(platform):
    for seed in range(4):
        await run_history(platform, Random(seed), with_takedowns=True)
    assert await platform.sql("SELECT 1 FROM audit WHERE event = 'taken_down'")


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])
@pytest.mark.parametrize("seeds", [range(4), pytest.param(range(4, 24), marks=pytest.mark.slow)])
async def test_the_same_for_texts_with_no_file(platform, seeds):
    for seed in seeds:
        await run_history(platform, Random(seed), with_takedowns=True, comment=True)
    assert await platform.sql("SELECT 1 FROM audit WHERE event = 'decision'")


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])
@pytest.mark.parametrize("seeds", [range(3), pytest.param(range(3, 25), marks=pytest.mark.slow)])
async def test_the_same_with_own_rules_and_blocks(platform, seeds):
    for seed in seeds:
        await run_history(platform, Random(seed), own_rules=True)
    assert await platform.sql("SELECT 1 FROM audit WHERE event IN ('blocked', 'order_received')")


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])
@pytest.mark.parametrize("seeds", [range(2), pytest.param(range(2, 20), marks=pytest.mark.slow)])
async def test_second_reviews_exports_and_retention_change_no_item_at_any_step(platform, seeds):
    async def aside(item):
        for (case_id,) in await platform.sql("SELECT id FROM cases WHERE item_id = $1", item.view["id"]):
            assert (await platform.call("senior", "PUT", f"/v1/cases/{case_id}/test", {})).status_code in (
                204,
                403,
                409,
            )
        if review := await team.take(platform, "admin"):
            ok(await team.answer(platform, "admin", review, "remove"))
        assert "minor_safety" not in str(await team.export(platform, item.view["creator_id"]))
        periods = ", ".join(f"{name}_days: 0.0000001" for name in ("original", "transcript", "report"))
        await platform.apply_policy(f"{item.policy_text}\nretention: {{{periods}}}")
        await platform.sql("UPDATE items SET retained_until = NULL")
        await apply_retention(platform.services)

    for seed in seeds:
        await run_history(platform, Random(seed), aside=aside)
    assert await platform.sql("SELECT 1 FROM audit WHERE event = 'second_review'")


async def run_shared_history(platform, random: Random, name: str) -> None:
    """Three posts of one picture by two creators. What is done to one must not end another's removal."""
    picture, items, batch = jpeg(), [], "none"
    for creator in "aab":
        view = await platform.submit(media=picture, creator_id=name + creator)
        items.append(ApiItem(platform, view, []))
    ids = [item.view["id"] for item in items]
    before = [await item.snapshot() for item in items]
    for _ in range(STEPS):
        place, kind = random.randrange(3), random.choice(["step"] * 6 + ["bulk", "bulk", "undo", "erase"])
        item, purges = items[place], [len(await platform.events(one.view, "item.purge")) for one in items]
        if kind == "bulk":
            body = {"item_ids": ids[place:], "action": "remove", "category": "sexual", "reason": "Against the rules"}
            batch = ok(await platform.call("moderator", "POST", "/v1/cases/decisions", body))["batch_id"]
        elif kind == "undo":
            answer = await platform.call(
                "senior", "POST", f"/v1/cases/decisions/{batch}/reversal", {"reason": "A slip"}
            )
            assert answer.status_code in (200, 404)
        elif kind == "erase":
            ok(await platform.call("app", "DELETE", f"/v1/creators/{name}b"))
        else:
            step = next_step(random, before[place].result, with_banks=False)
            answer = await getattr(item, step.name)(**step.fields)
            assert answer is None or answer.status_code < 500, answer.text
        await platform.swept(item.view)
        after = [await one.snapshot() for one in items]
        assert await differences(platform.services, ids) == []
        for one, then, now, count in zip(items, before, after, purges, strict=True):
            kept = {decision.id for decision, _ in now.record.history.removals}
            assert (
                one is item or kind == "undo" or {decision.id for decision, _ in then.record.history.removals} <= kept
            )
            if any(context == "direct" for _, context in then.audience - now.audience):
                assert len(await platform.events(one.view, "item.purge")) > count
        before = after
    await platform.apply_policy("{}")


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])
@pytest.mark.parametrize("seeds", [range(2), pytest.param(range(2, 40), marks=pytest.mark.slow)])
async def test_histories_of_copies_with_bulk_work_and_erasure(platform, seeds):
    for seed in seeds:
        await run_shared_history(platform, Random(seed), f"seed{seed}")
    assert await platform.sql("SELECT 1 FROM audit WHERE event = 'banked'")
