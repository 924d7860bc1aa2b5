"""Re-checks every item after a change of policy, models or banks."""

from datetime import timedelta

from temporalio import workflow

with workflow.unsafe.imports_passed_through():
    from activities.item import ItemActivities
    from activities.maintenance import SWEEP_WORKFLOW
    from activities.messages import SweepRef
    from reelgate.moderation.policies.sweeps import SweepProgress
    from workflows.calls import WITHOUT_END


@workflow.defn(name=SWEEP_WORKFLOW)
class SweepWorkflow:
    @workflow.run
    async def run(self, ref: SweepRef) -> SweepProgress:
        while True:
            progress = await workflow.execute_activity_method(
                ItemActivities.sweep_page,
                ref,
                start_to_close_timeout=timedelta(minutes=10),
                retry_policy=WITHOUT_END,
                summary="sweep: one page of items",
            )
            if progress.finished:
                return progress
            if progress.paused:
                await workflow.sleep(timedelta(seconds=30), summary="sweep: let the scan queues drain")
            if workflow.info().is_continue_as_new_suggested():
                workflow.continue_as_new(ref)
