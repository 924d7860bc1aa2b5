"""Run by a Schedule, so that whatever was committed takes effect even if its signal never arrived."""

from contextlib import suppress
from datetime import timedelta

from temporalio import workflow
from temporalio.common import RetryPolicy
from temporalio.exceptions import ActivityError

with workflow.unsafe.imports_passed_through():
    from activities.maintenance import MaintenanceActivities
    from activities.messages import Moment


@workflow.defn(name="Reconcile")
class ReconcileWorkflow:
    @workflow.run
    async def run(self) -> None:
        for task, summary in (
            (MaintenanceActivities.wake_overdue, "wake items that are owed something"),
            (MaintenanceActivities.restart_terminated, "replace runs that were stopped by hand"),
            (MaintenanceActivities.start_sweep, "start a sweep that is due"),
            (MaintenanceActivities.clean_up, "delete old receipts, deliveries and loose uploads"),
        ):
            # One task's failure must not skip the others. The next run tries it again.
            with suppress(ActivityError):
                await workflow.execute_activity_method(
                    task,
                    Moment(now=workflow.now()),
                    start_to_close_timeout=timedelta(minutes=2),
                    heartbeat_timeout=timedelta(seconds=15),
                    retry_policy=RetryPolicy(maximum_attempts=1),
                    summary=summary,
                )
