"""The attributes by which ops find an item's run in the Temporal UI."""

from typing import Any

from temporalio import workflow
from temporalio.common import SearchAttributeKey

from activities.messages import STATE
from reelgate.domain.next_step import ItemSnapshot

SURFACE = SearchAttributeKey.for_keyword("Surface")
QUEUE = SearchAttributeKey.for_keyword("ReviewQueue")
DEADLINE = SearchAttributeKey.for_datetime("Deadline")
CAUSE = SearchAttributeKey.for_keyword("RunCause")
EXTERNAL_ID = SearchAttributeKey.for_keyword("ExternalId")
"""It is registered and set only where the operator asks for it."""
ATTRIBUTES: tuple[SearchAttributeKey[Any], ...] = (STATE, SURFACE, QUEUE, DEADLINE, CAUSE)


def update_attributes(item: ItemSnapshot, cause: str) -> None:
    """Called only before a run waits or ends, since each update is an event and a write to Temporal's index."""
    values = (item.state.value, item.surface.value, item.queue.value if item.queue else None, item.due_at, cause)
    current = workflow.info().typed_search_attributes
    updates = [
        key.value_unset() if value is None else key.value_set(value)
        for key, value in zip(ATTRIBUTES, values, strict=True)
        if current.get(key) != value
    ]
    if item.external_id and current.get(EXTERNAL_ID) != item.external_id:
        updates.append(EXTERNAL_ID.value_set(item.external_id))
    if updates:
        workflow.upsert_search_attributes(updates)
