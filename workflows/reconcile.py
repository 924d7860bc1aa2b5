"""Version 0.1 ran the reconciler as this workflow. It is kept so that a run left open by that version can end."""

from contextlib import suppress
from datetime import timedelta

from temporalio import workflow
from temporalio.common import RetryPolicy
from temporalio.exceptions import ActivityError


@workflow.defn(name="Reconcile")
class ReconcileWorkflow:
    @workflow.run
    async def run(self) -> None:
        # No worker has these activities any more, so each fails at once.
        for name in ("wake_overdue", "revive_stopped", "start_sweep", "keep_house"):
            with suppress(ActivityError):
                await workflow.execute_activity(
                    name, start_to_close_timeout=timedelta(minutes=2), retry_policy=RetryPolicy(maximum_attempts=1)
                )
