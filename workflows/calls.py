"""The timeouts, retries and task queues with which workflows call activities."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from temporalio import workflow
from temporalio.common import Priority, RetryPolicy

from activities.messages import ItemMoment
from reelgate.domain.next_step import ItemSnapshot, Urgency

WITHOUT_END = RetryPolicy(initial_interval=timedelta(seconds=0.5), maximum_interval=timedelta(seconds=10))
"""Only outages reach this. A file or detector at fault gets a few tries, after which its step stores the cause."""
Activity = Callable[..., Awaitable[Any]]


@dataclass(frozen=True)
class Patience:
    """How a step is retried, and how long it may wait on its task queue."""

    retries: RetryPolicy
    longest_wait: timedelta | None = None


FOR_SCANS = Patience(WITHOUT_END)
FOR_DOWNLOADS = Patience(
    RetryPolicy(initial_interval=timedelta(seconds=2), backoff_coefficient=3, maximum_interval=timedelta(minutes=10)),
    longest_wait=timedelta(hours=6),
)
"""The step itself gives up on a host, a day after the submission. No worker serves a host that was taken off the list,
so a step that has waited for long is sent again, to the queue that then applies."""
FOR_ERASURES = Patience(RetryPolicy(maximum_interval=timedelta(minutes=10)))
"""A store may refuse thousands of them for days, while everything else works."""


async def run_local(step: Callable[..., Awaitable[ItemSnapshot]], at: ItemMoment, summary: str) -> ItemSnapshot:
    """Only for short steps that need no service but Postgres, as the run keeps one of the worker's slots meanwhile."""
    return await workflow.execute_local_activity_method(
        step,
        at,
        start_to_close_timeout=timedelta(minutes=5),
        retry_policy=WITHOUT_END,
        # A longer pause between tries becomes a timer, which gives the slot back.
        local_retry_threshold=timedelta(seconds=1),
        summary=summary,
    )


def start_on_queue(
    queue: str, steps: Mapping[str, Activity], at: ItemMoment, urgency: Urgency, fairness_key: str, patience: Patience
) -> list[workflow.ActivityHandle[Any]]:
    return [
        workflow.start_activity_method(
            step,
            at,
            task_queue=queue,
            start_to_close_timeout=timedelta(hours=6),
            heartbeat_timeout=timedelta(seconds=15),
            schedule_to_start_timeout=patience.longest_wait,
            retry_policy=patience.retries,
            priority=Priority(priority_key=urgency, fairness_key=fairness_key),
            summary=summary,
        )
        for summary, step in steps.items()
    ]
