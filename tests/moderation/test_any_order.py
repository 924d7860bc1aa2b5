"""Random orders of everything that can happen to items, some of it at the same moment."""

import asyncio
import itertools
from collections import Counter
from dataclasses import dataclass

import pytest
from hypothesis import seed
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from reelgate.domain.enums import Action, Category, ReportReason
from tests.support.client import eventually, jpeg
from tests.support.consistency import differences
from tests.support.generating import unshrunk
from tests.support.injection import explicit, racy, seen, typed, uncertain

FINDINGS = st.sampled_from(
    [[], [racy(0.3)], [racy(0.6)], [uncertain()], [explicit()], [seen(Category.SPAM, 0.9)], [typed(Category.HATE)]]
)
POLICIES = ["{}", "preset: kids", "levels: {mild_up_to: 0.25}", "allowances: {medical: true}"]
STEPS = st.one_of(
    st.tuples(st.just("report"), st.sampled_from(ReportReason), st.sampled_from(["ann", "bo", "cy"])),
    st.tuples(st.just("decide"), st.sampled_from(Action), st.sampled_from(["moderator", "senior", "other senior"])),
    st.tuples(st.just("decide"), st.sampled_from([Action.APPROVE, Action.REMOVE]), st.just("senior")),
    st.tuples(st.just("rescan"), FINDINGS),
    st.tuples(st.just("edit"), st.sampled_from(["Nice day", "Write to ada@example.com", "Pay me on PayPal"])),
    st.tuples(st.just("appeal")),
    st.tuples(st.just("reverse")),
)
UNDER_WAY = "SELECT id FROM sweeps WHERE started_at IS NOT NULL AND finished_at IS NULL"
_runs = itertools.count()


@dataclass
class Tracked:
    """What the test knows of an item without asking Reelgate."""

    view: dict
    racy: bool
    approved: bool = False
    appeals: int = 0


class Items(RuleBasedStateMachine):
    def __init__(self, platform, loop):
        super().__init__()
        self.platform, self.loop, self.run_number = platform, loop, next(_runs)
        self.pictures, self.items = [jpeg(), jpeg()], []

    def wait(self, work):
        return asyncio.run_coroutine_threadsafe(work, self.loop).result()

    @initialize(first=FINDINGS, second=FINDINGS, same_picture=st.booleans(), age=st.sampled_from([16, 30, 30]))
    def upload_two(self, first, second, same_picture, age):
        self.wait(self.platform.apply_policy("{}"))
        for findings, picture in zip((first, second), (0, 0 if same_picture else 1), strict=True):
            fields = {"creator_id": f"creator-{self.run_number}", "creator_age": age, "media": self.pictures[picture]}
            view = self.wait(self.platform.submit(*findings, **fields))
            self.items.append(Tracked(view, racy=any(found.category is Category.SEXUAL for found in findings)))

    @rule(which=st.integers(0, 1), step=STEPS)
    def one_thing(self, which, step):
        self.wait(self.together(self.items[which], step))

    @rule(which=st.integers(0, 1), step=STEPS, other=STEPS)
    def two_things_at_once(self, which, step, other):
        self.wait(self.together(self.items[which], step, other))

    @rule(text=st.sampled_from(POLICIES), which=st.integers(0, 1), step=STEPS)
    def change_the_policy_and_sweep(self, text, which, step):
        async def change():
            await self.platform.apply_policy(text)
            await self.platform.reconcile()
            await self.together(self.items[which], step)
            await eventually(lambda: self.platform.sql(UNDER_WAY), lambda sweeps: not sweeps)
            await self.platform.settle()

        self.wait(change())

    async def together(self, item, *steps):
        for answer in await asyncio.gather(*(getattr(self, name)(item, *details) for name, *details in steps)):
            assert answer is None or answer.status_code < 500, answer.text
        await self.platform.settle()

    async def report(self, item, reason, reporter):
        return await self.platform.try_report(item.view, f"{reporter}-{self.run_number}", reason)

    async def decide(self, item, action, who):
        if item.view["case"] is None:
            return None
        answer = await self.platform.try_decision(item.view, action, who)
        item.approved |= answer.is_success and action in (Action.APPROVE, Action.BLUR_AND_PUBLISH)
        return answer

    async def rescan(self, item, findings):
        if findings:
            self.platform.scanner.findings[item.view["id"]] = findings
        return await self.platform.call("moderator", "POST", f"/v1/items/{item.view['id']}/rescan")

    async def edit(self, item, caption):
        return await self.platform.call("app", "PATCH", f"/v1/items/{item.view['id']}", {"caption": caption})

    async def appeal(self, item):
        answer = await self.platform.try_appeal(item.view)
        item.appeals += answer.is_success
        return answer

    async def reverse(self, item):
        return await self.platform.try_reversal(item.view, "senior")

    @invariant()
    def promises_hold(self):
        for item in self.items:
            self.wait(self.check(item))

    async def check(self, item):
        view = item.view = await self.platform.item(item.view)
        trail = await self.platform.history(view)
        events = Counter(row["event"] for row in trail)

        if await self.platform.is_visible(view, viewer={"age": 17, "show_restricted": True}):
            assert view["level"] == "safe"
            assert item.approved or not item.racy or events["scanned"] > 1
        if await self.platform.is_visible(view):
            assert view["state"] == "active" and view["outcome"] in ("publish", "restrict")
        if view["state"] == "pending_approval":
            assert view["case"], "hidden, with nobody to look at it"

        open_cases = events["case_opened"] - events["decision"] - events["case_lapsed"]
        assert open_cases == bool(view["case"])
        assert events["strike_added"] - events["strike_withdrawn"] in (0, 1)
        assert item.appeals == events["appealed"]
        assert await differences(self.platform.services, [view["id"]]) == []

        moves = [row["detail"] for row in trail if row["event"] == "state_changed"]
        assert ["uploaded", *(move["state"] for move in moves)] == [
            *(move["previous"] for move in moves),
            view["state"],
        ]

    def teardown(self):
        self.wait(self.platform.call("app", "DELETE", f"/v1/creators/creator-{self.run_number}"))
        self.wait(self.platform.settle())


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])
@pytest.mark.parametrize(
    ("number", "runs"), [(1, 4), *(pytest.param(number, 25, marks=pytest.mark.slow) for number in range(2, 8))]
)
async def test_promises_hold_in_any_order_of_events(platform, number, runs):
    # Each set of runs must end before its first deadline. Temporal's test server, unlike the real one, stops a workflow
    # for good if a timer fires while a signal cancels it: https://github.com/temporalio/sdk-java/issues/2606
    loop = asyncio.get_running_loop()
    machine, chosen = seed(number)(lambda: Items(platform, loop)), unshrunk(runs, stateful_step_count=12)
    await asyncio.to_thread(run_state_machine_as_test, machine, settings=chosen)
    assert await platform.sql("SELECT 1 FROM audit WHERE event = 'decision'"), "the runs reached no decision"
