"""The timeouts, retries and task queues with which workflows call activities."""

from collections.abc import Awaitable, Callable, Mapping
from datetime import timedelta
from typing import Any

from temporalio import workflow
from temporalio.common import Priority, RetryPolicy

from activities.messages import FETCH_QUEUE, LONG_QUEUE, QUICK_QUEUE, ItemMoment
from reelgate.domain.next_step import ItemSnapshot, Urgency

WITHOUT_END = RetryPolicy(initial_interval=timedelta(seconds=0.5), maximum_interval=timedelta(seconds=10))
"""Only outages reach this. A file or detector at fault gets a few tries, after which its step stores the cause."""
_FOR_DOWNLOADS = RetryPolicy(
    initial_interval=timedelta(seconds=2), backoff_coefficient=3, maximum_interval=timedelta(minutes=10)
)
"""The step itself gives up on a host, a day after the submission."""

Activity = Callable[..., Awaitable[Any]]


def scan_queue(*, long: bool) -> str:
    return LONG_QUEUE if long else QUICK_QUEUE


async def run_local(step: Callable[..., Awaitable[ItemSnapshot]], at: ItemMoment, summary: str) -> ItemSnapshot:
    """Only for steps that need nothing but Postgres: while one is retried, its run keeps one of the worker's slots."""
    return await workflow.execute_local_activity_method(
        step, at, start_to_close_timeout=timedelta(minutes=5), retry_policy=WITHOUT_END, summary=summary
    )


def start_on_queue(
    queue: str, steps: Mapping[str, Activity], at: ItemMoment, urgency: Urgency, fairness_key: str
) -> list[workflow.ActivityHandle[Any]]:
    return [
        workflow.start_activity_method(
            step,
            at,
            task_queue=queue,
            start_to_close_timeout=timedelta(hours=6),
            heartbeat_timeout=timedelta(seconds=15),
            retry_policy=_FOR_DOWNLOADS if queue == FETCH_QUEUE else WITHOUT_END,
            priority=Priority(priority_key=urgency, fairness_key=fairness_key),
            summary=summary,
        )
        for summary, step in steps.items()
    ]
