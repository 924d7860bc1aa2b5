"""The item workflow of release 0.1.0, for runs that it started. Its commands and their order must not change."""

from collections.abc import Awaitable, Callable
from typing import Any

from temporalio import workflow

from workflows.item_run import ItemRun

with workflow.unsafe.imports_passed_through():
    from activities.item import ItemActivities
    from activities.media import MediaActivities
    from activities.messages import ItemRef
    from reelgate.domain.enums import State
    from reelgate.domain.next_step import Step


class LegacyRun:
    def __init__(self, run: ItemRun) -> None:
        self._run = run

    async def finish(self, ref: ItemRef) -> State:
        run = self._run
        await self._load()
        while run.signals or run.item.step or run.item.timer:
            if workflow.info().is_continue_as_new_suggested():
                workflow.continue_as_new(ref)
            if run.signals:
                await self._load()
            elif run.item.step is Step.SCAN:
                await self._on_scan_queue(MediaActivities.scan, "frames, speech, on-screen text and captions")
                await run.local(ItemActivities.policy, "policy: from findings to a verdict")
            elif run.item.step is Step.POLICY:
                await run.local(ItemActivities.policy, "policy: check again, with the current policy and banks")
            elif run.item.step is Step.RENDER:
                await self._on_scan_queue(MediaActivities.render, "copies for viewers and moderators")
                await self._publish_if_approved()
            elif run.item.step is Step.PUBLISH:
                await self._publish_if_approved()
            elif run.item.step is Step.BANK:
                await self._on_scan_queue(MediaActivities.bank, "hash the removed media")
                await run.local(ItemActivities.load, "bank: done")
            elif run.item.step is Step.ERASE:
                await run.local(ItemActivities.erase, "erase: delete what is no longer kept")
            else:
                await self._wait()
        if run.item.queue and workflow.patched("overdue-cases-stay-open"):
            workflow.continue_as_new(ref)
        return run.item.state

    async def _load(self) -> None:
        await self._run.local(ItemActivities.load, self._run.take_signals())

    async def _publish_if_approved(self) -> None:
        if self._run.item.state is State.APPROVED:
            await self._run.local(ItemActivities.publish, "publish: last check of policy, banks and standing")
        else:
            await self._run.local(ItemActivities.load, "render: done")

    async def _wait(self, until: Callable[[], bool] = lambda: False) -> None:
        if timer := await self._run.wait(until=until):
            self._run.signals.append(f"{timer.label}: reached")

    async def _on_scan_queue(self, step: Callable[..., Awaitable[Any]], summary: str) -> None:
        run, urgency = self._run, self._run.item.urgency
        running = run.start(step, summary)
        while not running.done():
            if run.signals:
                await self._load()
            else:
                await self._wait(until=running.done)
            if run.should_cancel(urgency):
                running.cancel()
                return
        await running
