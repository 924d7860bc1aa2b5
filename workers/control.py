"""The control queue: workflows, their database steps, the reconciler and sweeps. It loads no model."""

from datetime import timedelta
from typing import Any

from temporalio.api.enums.v1 import IndexedValueType
from temporalio.api.operatorservice.v1 import AddSearchAttributesRequest
from temporalio.client import Client
from temporalio.service import RPCError, RPCStatusCode
from temporalio.worker import Worker
from temporalio.worker.workflow_sandbox import SandboxedWorkflowRunner, SandboxRestrictions

from activities.interceptor import ObservabilityInterceptor
from activities.item import ItemActivities
from activities.messages import CONTROL_QUEUE, ERASE_QUEUE
from reelgate.domain.errors import Invalid
from reelgate.moderation.banks.matching import Banks
from reelgate.runtime.services import Services
from reelgate.system.settings import Settings
from workflows.item import ItemWorkflow
from workflows.search_attributes import ATTRIBUTES, EXTERNAL_ID
from workflows.sweep import SweepWorkflow

_OTHER_CONNECTIONS = 3
"""For the reconciler, sweeps, erasures and the webhooks."""


def control_worker(client: Client, services: Services, banks: Banks) -> Worker:
    steps = ItemActivities(services, banks)
    slots = max(2, services.settings.database_connections - _OTHER_CONNECTIONS)
    return Worker(
        client,
        task_queue=CONTROL_QUEUE,
        workflows=[ItemWorkflow, SweepWorkflow],
        activities=[steps.refresh, steps.escalate, steps.policy, steps.publish, steps.sweep_page],
        max_heartbeat_throttle_interval=timedelta(seconds=4),
        interceptors=[ObservabilityInterceptor()],
        max_concurrent_activities=2,
        **workflow_options(slots),
    )


def workflow_options(slots: int) -> dict[str, Any]:
    # The sandbox would otherwise import the workflows again for every run. Their modules keep no state.
    passed = SandboxRestrictions.default.with_passthrough_modules(
        "workflows", "reelgate", "activities", "pydantic", "pydantic_core"
    )
    return {
        "workflow_runner": SandboxedWorkflowRunner(restrictions=passed),
        # By default a run that cannot go on, such as an older release's, stays open and blocks its item's workflow id.
        # With this it fails, and the reconciler starts a new one.
        "workflow_failure_exception_types": [Exception],
        "max_concurrent_local_activities": slots,
        # A task that waited here for a local activity's slot could outlast its timeout, and would be done again.
        # On the server's queue it has no timeout, and creators take turns.
        "max_concurrent_workflow_tasks": slots,
        "max_cached_workflows": 300,
        "sticky_queue_schedule_to_start_timeout": timedelta(seconds=3),
    }


def media_store_slots(settings: Settings) -> int:
    """Erasures, and likewise downloads that are being stored, each hold a connection while the store answers."""
    return max(1, settings.database_connections // 6)


def erase_worker(client: Client, services: Services, banks: Banks) -> Worker:
    return Worker(
        client,
        task_queue=ERASE_QUEUE,
        activities=[ItemActivities(services, banks).erase],
        interceptors=[ObservabilityInterceptor()],
        max_heartbeat_throttle_interval=timedelta(seconds=4),
        max_concurrent_activities=media_store_slots(services.settings),
        max_concurrent_activity_task_polls=1,
    )


async def register_attributes(client: Client, external_ids: bool = False) -> None:
    for key in (*ATTRIBUTES, *[EXTERNAL_ID] * external_ids):
        kind = IndexedValueType.ValueType(int(key.indexed_value_type))
        request = AddSearchAttributesRequest(namespace=client.namespace, search_attributes={key.name: kind})
        try:
            await client.operator_service.add_search_attributes(request)
        except RPCError as error:
            # Temporal Cloud refuses this call. There, the operator adds the attributes to the namespace.
            if error.status in (RPCStatusCode.PERMISSION_DENIED, RPCStatusCode.UNIMPLEMENTED):
                await _require_attribute(client, key.name)
            elif error.status is not RPCStatusCode.ALREADY_EXISTS:
                raise


async def _require_attribute(client: Client, name: str) -> None:
    """Without it every item's workflow would stall at its first step."""
    try:
        await client.count_workflows(f"WorkflowId = 'none' AND {name} IS NULL")
    except RPCError as error:
        if error.status is not RPCStatusCode.INVALID_ARGUMENT:
            raise
        wanted = ", ".join(f"{key.name} ({key.indexed_value_type.name.title()})" for key in ATTRIBUTES)
        wanted += f", {name} (Keyword)" if name == EXTERNAL_ID.name else ""
        raise Invalid(f"Add these search attributes to the Temporal namespace {client.namespace}: {wanted}.") from None
