"""The life of one item. A run stays open while something is owed, and a signal starts another when more is."""

from collections.abc import Awaitable, Callable
from datetime import timedelta
from typing import Any

from temporalio import workflow
from temporalio.common import Priority, RetryPolicy

with workflow.unsafe.imports_passed_through():
    from activities.item import ItemActivities
    from activities.media import MediaActivities
    from activities.messages import LONG_QUEUE, QUICK_QUEUE, ItemMoment, ItemRef
    from activities.signals import ITEM_WORKFLOW
    from reelgate.domain.enums import State
    from reelgate.domain.next_step import ItemSignal, NextStep, Step, Urgency
    from workflows.search_attributes import attribute_updates

WITHOUT_END = RetryPolicy(initial_interval=timedelta(seconds=0.5), maximum_interval=timedelta(seconds=10))
"""Only outages reach this. A file or detector at fault gets a few tries, after which its step stores the cause."""


@workflow.defn(name=ITEM_WORKFLOW)
class ItemWorkflow:
    owed: NextStep

    @workflow.init
    def __init__(self, ref: ItemRef) -> None:
        self.item_id = ref.item_id
        self.news: list[str] = []

    @workflow.run
    async def run(self, ref: ItemRef) -> State:
        await self._catch_up()
        while self.news or self.owed.step or self.owed.timer:
            if workflow.info().is_continue_as_new_suggested():
                # Whatever a signal announces is already in the database, which the next run reads first.
                workflow.continue_as_new(ref)
            if self.news:
                await self._catch_up()
            elif self.owed.step is Step.SCAN:
                await self._on_scan_queue(MediaActivities.scan, "frames, speech, on-screen text and captions")
                await self._record(ItemActivities.policy, "policy: from findings to a verdict")
            elif self.owed.step is Step.POLICY:
                await self._record(ItemActivities.policy, "policy: check again, with the current policy and banks")
            elif self.owed.step is Step.RENDER:
                await self._on_scan_queue(MediaActivities.render, "copies for viewers and moderators")
                await self._publish_if_approved()
            elif self.owed.step is Step.PUBLISH:
                await self._publish_if_approved()
            elif self.owed.step is Step.BANK:
                await self._on_scan_queue(MediaActivities.bank, "hash the removed media")
                await self._record(ItemActivities.load, "bank: done")
            elif self.owed.step is Step.ERASE:
                await self._record(ItemActivities.erase, "erase: delete what is no longer kept")
            else:
                await self._wait()
        return self.owed.state

    # The API has committed each of these before it signals, so a handler only notes that there is news.

    @workflow.signal
    def uploaded(self, wake: ItemSignal) -> None:
        self.news.append("upload: received")

    @workflow.signal
    def review_decided(self, wake: ItemSignal) -> None:
        self.news.append(f"review: a moderator chose {wake.action}")

    @workflow.signal
    def reported(self, wake: ItemSignal) -> None:
        self.news.append("report: received")

    @workflow.signal
    def appealed(self, wake: ItemSignal) -> None:
        self.news.append("appeal: received")

    @workflow.signal
    def rescan_requested(self, wake: ItemSignal) -> None:
        self.news.append("re-scan: requested")

    @workflow.signal
    def changed(self, wake: ItemSignal) -> None:
        self.news.append("the item's record changed")

    @workflow.signal
    def reconciled(self, wake: ItemSignal) -> None:
        self.news.append("woken by the reconciler")

    async def _catch_up(self) -> None:
        summary = "; ".join(dict.fromkeys(self.news)) or "load the item"
        self.news.clear()
        await self._record(ItemActivities.load, summary[:180])

    async def _publish_if_approved(self) -> None:
        if self.owed.state is State.APPROVED:
            await self._record(ItemActivities.publish, "publish: last check of policy, banks and standing")
        else:
            await self._record(ItemActivities.load, "render: done")

    async def _wait(self, until: Callable[[], bool] = lambda: False) -> None:
        """For news or the next timer. A timer only ever warns, escalates or moves a campaign on."""
        timer = self.owed.timer
        remaining = max(timer.at - workflow.now(), timedelta(milliseconds=1)) if timer else None
        try:
            await workflow.wait_condition(
                lambda: bool(self.news) or until(), timeout=remaining, timeout_summary=timer.label if timer else None
            )
        except TimeoutError:
            self.news.append(f"{timer.label if timer else 'timer'}: reached")

    async def _on_scan_queue(self, step: Callable[..., Awaitable[Any]], summary: str) -> None:
        """Deadlines keep running meanwhile, however long the queue is."""
        urgency = self.owed.urgency
        running = workflow.start_activity_method(
            step,
            self._now(),
            task_queue=LONG_QUEUE if self.owed.long else QUICK_QUEUE,
            start_to_close_timeout=timedelta(hours=6),
            heartbeat_timeout=timedelta(seconds=15),
            retry_policy=WITHOUT_END,
            priority=Priority(priority_key=urgency, fairness_key=self.owed.fairness_key),
            summary=summary,
        )
        while not running.done():
            if self.news:
                await self._catch_up()
            else:
                await self._wait(until=running.done)
            overtaken = urgency is Urgency.BACKGROUND and self.owed.urgency is Urgency.URGENT
            if overtaken or self.owed.step is Step.ERASE or workflow.info().is_continue_as_new_suggested():
                running.cancel()
                return
        await running

    async def _record(self, step: Callable[..., Awaitable[NextStep]], summary: str) -> None:
        self.owed = await workflow.execute_local_activity_method(
            step, self._now(), start_to_close_timeout=timedelta(minutes=5), retry_policy=WITHOUT_END, summary=summary
        )
        if updates := attribute_updates(self.owed, workflow.info().typed_search_attributes):
            workflow.upsert_search_attributes(updates)

    def _now(self) -> ItemMoment:
        return ItemMoment(item_id=self.item_id, now=workflow.now())
