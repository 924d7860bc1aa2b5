"""How a run of the item workflow calls activities, takes signals and waits."""

from collections.abc import Awaitable, Callable, Mapping
from datetime import timedelta
from typing import Any

from temporalio import workflow
from temporalio.common import Priority, RetryPolicy

with workflow.unsafe.imports_passed_through():
    from activities.item import ItemActivities
    from activities.messages import FETCH_QUEUE, LONG_QUEUE, QUICK_QUEUE, ItemMoment
    from reelgate.domain.next_step import NextStep, Step, Timer, Urgency
    from workflows.search_attributes import attribute_updates

WITHOUT_END = RetryPolicy(initial_interval=timedelta(seconds=0.5), maximum_interval=timedelta(seconds=10))
"""Only outages reach this. A file or detector at fault gets a few tries, after which its step stores the cause."""
_FOR_DOWNLOADS = RetryPolicy(
    initial_interval=timedelta(seconds=2), backoff_coefficient=3, maximum_interval=timedelta(minutes=10)
)
"""The step itself gives up on a host, a day after the submission."""

Activity = Callable[..., Awaitable[Any]]


class ItemRun:
    item: NextStep
    """As of the last local activity."""

    def __init__(self, item_id: str) -> None:
        self.item_id = item_id
        self.signals: list[str] = []
        """A summary of each signal that has not been acted on."""
        self.cause: str | None = None
        """Why the run began. None in a run of release 0.1.0, which had no such search attribute."""

    def take_signals(self) -> str:
        summary = "; ".join(dict.fromkeys(self.signals)) or "load the item"
        self.signals.clear()
        return summary[:180]

    async def local(self, step: Callable[..., Awaitable[NextStep]], summary: str) -> None:
        """Run a database step, which returns the item's next step."""
        self.item = await workflow.execute_local_activity_method(
            step, self._now(), start_to_close_timeout=timedelta(minutes=5), retry_policy=WITHOUT_END, summary=summary
        )
        if updates := attribute_updates(self.item, self.cause, workflow.info().typed_search_attributes):
            workflow.upsert_search_attributes(updates)

    def start(self, step: Activity, summary: str) -> workflow.ActivityHandle[Any]:
        """Start a step that downloads or decodes files, on its queue."""
        fetching = self.item.step is Step.FETCH
        return workflow.start_activity_method(
            step,
            self._now(),
            task_queue=FETCH_QUEUE if fetching else LONG_QUEUE if self.item.long else QUICK_QUEUE,
            start_to_close_timeout=timedelta(hours=6),
            heartbeat_timeout=timedelta(seconds=15),
            retry_policy=_FOR_DOWNLOADS if fetching else WITHOUT_END,
            priority=Priority(priority_key=self.item.urgency, fairness_key=self.item.fairness_key),
            summary=summary,
        )

    async def on_scan_queue(self, steps: Mapping[str, Activity]) -> None:
        """Run the steps, by their summaries, side by side. Signals and deadlines are handled meanwhile."""
        urgency = self.item.urgency
        running = [self.start(step, summary) for summary, step in steps.items()]

        def done() -> bool:
            return all(one.done() for one in running)

        while not done():
            await self.wait_and_advance(until=done)
            if self.should_cancel(urgency):
                for one in running:
                    one.cancel()
                return
        for one in running:
            await one

    def should_cancel(self, started_as: Urgency) -> bool:
        overtaken = started_as is Urgency.BACKGROUND and self.item.urgency is Urgency.URGENT
        return overtaken or self.item.step is Step.ERASE or workflow.info().is_continue_as_new_suggested()

    async def wait_and_advance(self, label: str = "", until: Callable[[], bool] = lambda: False) -> None:
        """Wait for a signal or the next timer, and act on it."""
        timer = None if self.signals else await self.wait(label, until)
        if timer and timer.deadline:
            await self.escalate(timer)
        elif timer or self.signals:
            await self.local(ItemActivities.advance, timer.label if timer else self.take_signals())

    async def escalate(self, timer: Timer) -> None:
        """A deadline warns, or puts the case before the seniors. It never publishes."""
        await self.local(ItemActivities.escalate, f"escalate: {timer.label}")

    async def wait(self, label: str = "", until: Callable[[], bool] = lambda: False) -> Timer | None:
        """Returns the timer if it fired, and None if a signal or `until` came first."""
        timer = self.item.timer
        try:
            await workflow.wait_condition(
                lambda: bool(self.signals) or until(),
                timeout=max(timer.at - workflow.now(), timedelta(milliseconds=1)) if timer else None,
                timeout_summary=": ".join(filter(None, (label, timer.label))) if timer else None,
            )
        except TimeoutError:
            return timer
        return None

    def _now(self) -> ItemMoment:
        return ItemMoment(item_id=self.item_id, now=workflow.now())
