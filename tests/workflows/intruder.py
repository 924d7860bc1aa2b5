"""A workflow of someone who can reach Temporal: it runs Reelgate's activities with input of their choice."""

from contextlib import suppress
from datetime import timedelta

from temporalio import workflow
from temporalio.common import RetryPolicy
from temporalio.exceptions import ActivityError


@workflow.defn(sandboxed=False)
class Intruder:
    @workflow.run
    async def run(self, calls: list[tuple[str, str, dict[str, str]]]) -> list[str]:
        """Each call is a task queue, an activity and its input. Returns the activities that ran without an error."""
        ran, once = [], RetryPolicy(maximum_attempts=1)
        for queue, name, argument in calls:
            with suppress(ActivityError):
                await workflow.execute_activity(
                    name, argument, task_queue=queue, start_to_close_timeout=timedelta(minutes=1), retry_policy=once
                )
                ran.append(name)
        return ran
